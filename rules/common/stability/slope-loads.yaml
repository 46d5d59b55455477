# What loads the slope and what holds it, unfactored and per metre of wall. A standard may define anew those marked `default`.
words:
  point: {es: punto, en: point}
  head: {es: cabeza, en: head}
  tip: {es: extremo, en: tip}
  tension: {es: resistencia a tracción, en: tensile strength}
  head_capacity: {es: resistencia de la cabeza, en: strength of the head}
  is_active: {es: fuerza activa, en: active force}
  shear: {es: corte, en: shear}
  bond: {es: adherencia, en: bond}

quantities:
  slope_kh:
    title: {es: Coeficiente sísmico horizontal del análisis, en: Horizontal seismic coefficient of the analysis}
    symbol: k_h
    default: true
    is: seismic.kh
  slope_concentrated_loads:
    title: {es: Cargas concentradas del análisis, en: Concentrated loads of the analysis}
    default: true
    is: concentrated_loads
  slope_end:
    title: {es: Abscisa donde termina la sección, en: Abscissa at which the section ends}
    bookkeeping: true
    is: max(p.x for p in slope_surface_finished)
  slope_strips:
    title: {es: Presiones sobre el terreno, en: Pressures on the ground}
    is: >-
      [{start: s.start, end: min(s.end, slope_end), pressure: s.pressure, has_mass: s.kind != "live"}
       for s in (on_plateau + drawn_strips if slope_is_drawn else ground_surcharges) if s.start < slope_end]
      + [{start: p.x - p.width / 2, end: p.x + p.width / 2, pressure: p.vertical / p.width, has_mass: p.has_mass}
         for p in slope_concentrated_loads if p.width > 0 m and p.x - p.width / 2 < slope_end]
    ruling:
      es: Las sobrecargas actúan enteras también con sismo; solo las permanentes reciben su inercia.
      en: Surcharges act in full in an earthquake too; only the permanent ones take its inertia.
  bridge_bears_on_piles:
    title: {es: El peso del puente baja por pilotes, en: The bridge's weight goes down piles}
    asks_for: {}
    cases:
      - when: given(piles)
        is: true
        ruling:
          es: Los pilotes llevan el peso del puente bajo la masa que desliza. No se cuenta con su corte, ni con que sostengan el estribo y su relleno.
          en: The piles take the bridge's weight below the sliding mass. Their shear is not counted on, nor their holding up the abutment and its fill.
      - is: false
  slope_forces:
    title: {es: Fuerzas verticales, en: Vertical forces}
    is: >-
      [{x: p.x, force: p.vertical, has_mass: p.has_mass} for p in slope_concentrated_loads if p.width == 0 m]
      + ([{x: superstructure.bearing_offset, force: superstructure.dead + superstructure.wearing + superstructure.live,
           has_mass: false}] if carries_bridge and not bridge_bears_on_piles else [])
      + [{x: p.x, force: p.vertical, has_mass: p.has_mass} for p in placed_loads]
      + ([{x: (stem_foot.left + stem_foot.right) / 2, force: own.dead + own.live, has_mass: false} for own in props] if held_by_slabs else [])
  slope_props:
    title: {es: Fuerzas de las losas y los puntales, en: Forces of the slabs and struts}
    takes: {shaking: flag, built: m}
    default: true
    is: "[{point: crest, force: 0 kN/m} for own in [0] if false]"
    valid_if:
      that: not given(props)
      cause:
        es: Esta norma no da las fuerzas de las losas y los puntales. Use CIRSOC 804.
        en: This standard does not give the forces of slabs and struts. Use CIRSOC 804.
  slope_pushes:
    title: {es: Fuerzas horizontales hacia el frente, en: "Horizontal forces, outwards"}
    # The moment of a load on the wall is a couple of two of them.
    takes: {shaking: flag}
    is: >-
      [{point: {x: p.x, y: last(levels_beside(slope_surface_finished, p.x))}, force: p.horizontal}
       for p in slope_concentrated_loads if p.horizontal > 0 kN/m]
      + [{point: {x: p.x, y: H + arm}, force: sign * p.moment / H}
         for p in concentrated_loads if p.moment > 0 kN*m/m for arm in [0 m, H] for sign in [1 if arm == H else -1]]
      + ([{point: {x: superstructure.bearing_offset, y: superstructure.bearing_height},
           force: superstructure.seismic if shaking else superstructure.braking + superstructure.thermal}]
         if carries_bridge else [])
      + [{point: {x: p.x, y: p.y}, force: -p.horizontal} for p in placed_loads if p.horizontal != 0 kN/m]
    ruling:
      es: Las fuerzas horizontales del puente actúan en los apoyos, que es más desfavorable que más arriba.
      en: The bridge's horizontal forces act at the bearings, which is worse than any higher.

  slope_layers:
    title: {es: Resistencias nominales de las capas, en: Nominal resistances of the layers}
    default: true
    is: "[{depth: l.depth, length: l.length, tension: 0 kN/m, resistance: 0 kPa} for l in layers]"
    valid_if:
      that: "false"
      cause:
        es: Esta norma no da la resistencia de las capas de refuerzo. Use CIRSOC 804.
        en: This standard does not give the resistance of reinforcement layers. Use CIRSOC 804.
  slope_is_misdescribed:
    title: {es: El diseño tiene partes que el análisis no puede ubicar, en: The design has parts that the analysis cannot place}
    asks_for: {}
    is: >-
      (type == "slope" and (given(nails) or given(anchors) or given(layers)))
      or (slope_is_drawn and (given(water.depth_in_front) or not surcharge_has_room))
      or (given(ground.bedrock) and (slope_is_drawn or given(geometry.height)) and min(p.y for p in ground.bedrock) >= slope_top)
  slope_head_share:
    title: {es: Parte de la resistencia de la barra que toma su cabeza, en: Share of a bar's strength that its head takes}
    symbol: η
    is: 1
    ruling:
      es: Una cabeza toma a lo sumo lo que su barra. La de un soil nail, además, no más que lo que resiste el revestimiento.
      en: A head takes at most what its bar does. That of a nail also takes no more than the facing resists.
  anchor_working_load:
    title: {es: Carga del anclaje en el análisis, en: Load of the anchor in the analysis}
    symbol: T
    unit: kN
    cases:
      - when: given(anchor.design_load)
        is: anchor.design_load
        ruling:
          es: Un anclaje aporta su carga de diseño, como fuerza activa, y no su carga de rotura.
          en: An anchor gives its design load, as an active force, and not its breaking load.
      - is: min([0.6 * anchor_tendon_strength] + ([anchor.test_load / anchor_test_margin] if given(anchor.test_load) else []))
        borrowed: {es: "0.6 de la rotura del tendón: propuesta AMSIG, V.B.3.c", en: "0.6 of the tendon's strength: AMSIG proposal, V.B.3.c"}
        ruling:
          es: Sin carga de diseño, un anclaje aporta la mayor que admiten su tendón y su carga de ensayo.
          en: With no design load, an anchor gives the greatest that its tendon and its test load allow.
  anchor_test_margin:
    title: {es: Menor razón entre la carga de ensayo y la de diseño, en: Least ratio of the test load to the design load}
    symbol: r_p
    default: true
    is: "1"
  slope_bars_are_active:
    title: {es: soil nails y capas como fuerzas activas o pasivas, en: nails and layers as active or passive forces}
    is: given(ground.bar_forces) and ground.bar_forces == "active"
    ruling:
      es: Salvo que se elija lo contrario, los soil nails y las capas son fuerzas pasivas, que el factor de seguridad divide.
      en: Unless chosen otherwise, nails and layers are passive forces, which the factor of safety divides.
  slope_bars:
    title: {es: Refuerzos que trabajan, en: Reinforcement at work}
    takes: {built: m}
    cases:
      - when: type == "soil_nail"
        is: "[nail_bar for nail in nails if nail.depth < built] + (anchor_bars(built) if given(anchors) else [])"
      - when: type == "anchored" and given(deadman)
        is: "[]"
        ruling:
          es: No se cuenta con el tirante de un muerto de anclaje, que suele quedar dentro de la masa que desliza.
          en: The tie of a deadman is not counted on, since it mostly lies within the sliding mass.
      - when: type == "anchored"
        is: "anchor_bars(built) + ([nail_bar for nail in nails if nail.depth < built] if given(nails) else [])"
      - when: type == "mse"
        is: >-
          [tie(l.depth, 0 deg, l.length, l.tension, [{start: 0 m, end: l.length, resistance: l.resistance}], l.tension,
               slope_bars_are_active) for l in slope_layers]
      - when: slope_is_drawn and given(ground.bars)
        is: >-
          [{head: {x: b.head.x, y: b.head.y}, tip: {x: b.tip.x, y: b.tip.y}, tension: b.tension, head_capacity: b.head_capacity,
            bond: [{start: z.start, end: z.end, resistance: z.resistance} for z in b.bond], is_active: b.active, shear: b.shear}
           for b in ground.bars]
      - is: "[]"
    valid_if:
      that: type != "slope" or not (given(nails) or given(anchors) or given(layers))
      cause:
        es: Un talud con refuerzos se describe como soil_nail, anchored o mse, con geometry.face_batter; o con ground.bars.
        en: A reinforced slope is described as soil_nail, anchored or mse, with geometry.face_batter; or with ground.bars.

let:
  placed_loads:
    title: {es: Cargas concentradas del talud, en: Line loads on the slope}
    is: >-
      [{x: p.point.x, y: p.point.y, vertical: p.vertical, horizontal: p.horizontal, has_mass: not (given(p.kind) and p.kind == "live")}
       for p in ground.line_loads] if slope_is_drawn and given(ground.line_loads) else []
  carries_bridge:
    title: {es: El muro lleva un puente, en: The wall carries a bridge}
    is: type == "abutment" or (slope_is_solid and type != "basement" and given(superstructure))
  plateau:
    title: {es: Abscisas de la corona del talud, en: Abscissae of the top of the slope}
    is: "[p.x for p in slope_surface_finished if p.y == slope_top]"
  surcharge_has_room:
    title: {es: "Hay una corona horizontal, o no hay sobrecarga", en: "There is a level top, or no surcharge"}
    is: max(plateau) > min(plateau) or (count(uniform_surcharges) == 0 and traffic_surcharge == 0 kPa)
  on_plateau:
    title: {es: Sobrecargas sobre la corona del talud, en: Surcharges on the top of the slope}
    is: >-
      [{kind: q.kind, start: min(plateau), end: max(plateau), pressure: q.pressure}
       for q in uniform_surcharges + [{kind: "live", pressure: traffic_surcharge - uniform_live_surcharge}] if q.pressure > 0 kPa]
    valid_if:
      that: surcharge_has_room
      cause:
        es: El talud no tiene una corona horizontal para la sobrecarga. Ubíquela con ground.strip_loads.
        en: The slope has no level top for the surcharge. Place it with ground.strip_loads.
  tie:
    title: {es: Refuerzo, en: Bar}
    takes: {z: m, i: deg, L: m, T: kN/m, bond: 'like [{start: 0 m, end: 0 m, resistance: 0 kPa}]', R: kN/m, active: flag}
    is: >-
      {head: slope_face_point(z), tip: {x: slope_face_point(z).x + L * cos(i), y: H - z - L * sin(i)},
       tension: T, head_capacity: min(slope_head_share * T, R), bond: bond, is_active: active,
       shear: 0 kN/m}
  nail_bar:
    title: {es: Soil nail, en: Nail}
    is: >-
      tie(nail.depth, nail.inclination, nail.length, steel_area(nail.bar) * bar_yield(nail.bar) / nail.spacing,
          [{start: s.start, end: s.end, resistance: pi * nail.hole_diameter * s.bond_stress / nail.spacing} for s in nail_bond(nail)],
          nail_head_strength / nail.spacing, slope_bars_are_active)
  anchor_pull:
    title: {es: Fuerza de la fila por metro de muro, en: Force of the row per metre of wall}
    symbol: T_m
    unit: kN/m
    is: min(anchor_working_load, anchor_tendon_strength) / anchor.spacing
  anchor_bars:
    title: {es: Anclajes, en: Anchors}
    takes: {built: m}
    is: >-
      [tie(anchor.depth, anchor.inclination, anchor.free_length + anchor.bond_length, anchor_pull,
           [{start: s.start, end: s.end, resistance: pi * bulb_diameter(anchor) * s.bond_stress / anchor.spacing}
            for s in anchor_bond(anchor)], anchor_pull, true)
       for anchor in anchors if anchor.depth < built]

given:
  type: embedded
  geometry: {height: 4 m, embedment: 2 m}
examples:
  - values: {slope_strips: [], slope_forces: [], slope_pushes(false): [], slope_bars(H): [], slope_head_share: 1}
  - given:
      loads:
        live_surcharge: 0.5 kPa
        permanent_surcharge: 5 kPa
        line_loads:
          - {kind: live, vertical: 20 kN/m, distance: 3 m, width: 0.5 m}
          - {kind: permanent, vertical: 30 kN/m, horizontal: 0.5 kN/m, distance: 2 m}
      ground: {strip_loads: [{start: -5 m, end: -2 m, pressure: 8 kPa}, {start: 1 m, end: 2 m, pressure: 9 kPa, kind: live}]}
    values:
      slope_strips:
        - {start: 0 m, end: 18 m, pressure: 0.5 kPa, has_mass: false}
        - {start: 0 m, end: 18 m, pressure: 5 kPa, has_mass: true}
        - {start: -5 m, end: -2 m, pressure: 8 kPa, has_mass: true}
        - {pressure: 9 kPa, has_mass: false}
        - {start: 2.75 m, end: 3.25 m, pressure: 40 kPa, has_mass: false}
      slope_forces: [{x: 2 m, force: 30 kN/m, has_mass: true}]
      slope_pushes(false): [{point: {x: 2 m, y: 4 m}, force: 0.5 kN/m}]
  - given: {loads: {line_loads: [{vertical: 0 kN/m, moment: 0.8 kN*m/m, distance: 0 m}]}}
    values: {slope_pushes(false): [{point: {y: 4 m}, force: -0.2 kN/m}, {point: {y: 8 m}, force: 0.2 kN/m}]}
  - given: {type: slope, loads: {live_surcharge: 0.5 kPa}, ground: {surface: [[0 m, 0 m], [6 m, 3 m], [9 m, 3 m]]}}
    values: {slope_strips: [{start: 6 m, end: 9 m, pressure: 0.5 kPa}]}
  - {given: {type: slope, ground: {surface: [[0 m, 0 m], [6 m, 3 m]]}}, values: {slope_strips: []}}
  - given: {type: slope, loads: {live_surcharge: 10 kPa}, ground: {surface: [[0 m, 0 m], [6 m, 3 m]]}}
    values: {slope_strips: error}
  - given: {type: slope, loads: {line_loads: [{vertical: 9 kN/m, distance: 1 m}]}, ground: {surface: [[0 m, 0 m], [6 m, 3 m]]}}
    values: {slope_forces: error}
  - given:
      type: abutment
      superstructure: {dead: 100 kN/m, wearing: 10 kN/m, live: 50 kN/m, braking: 7 kN/m, thermal: 3 kN/m, seismic: 25 kN/m,
                       bearing_offset: 1 m, bearing_height: 3 m}
    values:
      slope_forces: [{x: 1 m, force: 160 kN/m}]
      slope_pushes(false): [{point: {x: 1 m, y: 3 m}, force: 10 kN/m}]
      slope_pushes(true): [{force: 25 kN/m}]
  # 4 cm² × 500 MPa / 2 m, and π × 0.1 m × 100 kPa / 2 m.
  - given:
      type: soil_nail
      nail_head_strength: 120 kN
      nails:
        - {depth: 1 m, length: 6 m, inclination: 30 deg, spacing: 2 m, hole_diameter: 100 mm, bond_stress: 100 kPa,
           bar: {area: 4 cm2, yield_strength: 500 MPa}}
        - {depth: 3 m}
    values:
      slope_bars(2 m):
        - {head: {x: 0 m, y: 3 m}, tip: {x: 5.196 m, y: 0 m}, tension: 100 kN/m, head_capacity: 60 kN/m, is_active: false,
           bond: [{start: 0 m, end: 6 m, resistance: 15.71 kPa}]}
      last(slope_bars(H)).tension: missing
  # 0.6 × 4 × 140 mm² × 1860 MPa / 2.5 m, and π × 1.2 × 0.15 m × 250 kPa / 2.5 m.
  - given:
      type: anchored
      anchors:
        - {depth: 1 m, inclination: 0 deg, spacing: 2.5 m, free_length: 5 m, bond_length: 6 m, hole_diameter: 150 mm,
           diameter_factor: 1.2, bond_stress: 250 kPa, tendon: {kind: strand, count: 4, area: 140 mm2, ultimate_strength: 1860 MPa}}
        - {depth: 3 m, spacing: 2 m, design_load: 500 kN, tendon: {kind: mild_bar, count: 1, area: 5 cm2, yield_strength: 420 MPa}}
      nails: [{depth: 3.5 m}]
    values:
      slope_bars(2 m): [{tip: {x: 11 m, y: 3 m}, tension: 250 kN/m, is_active: true, bond: [{start: 5 m, end: 11 m, resistance: 56.55 kPa}]}]
      last(slope_bars(3.2 m)).tension: 105 kN/m
      count(slope_bars(H)): 3
  - {given: {anchor: {design_load: 300 kN, lock_off_load: 200 kN}}, values: {anchor_working_load: 300 kN}}
  - given: {anchor: {test_load: 450 kN}, anchor_test_margin: 1.5, anchor_tendon_strength: 900 kN}
    values: {anchor_working_load: 300 kN}
  - {given: {ground: {bar_forces: active}}, values: {slope_bars_are_active: true}}
  - {given: {ground: {bar_forces: passive}}, values: {slope_bars_are_active: false}}
  - given: {type: mse, slope_layers: [{depth: 1 m, length: 3 m, tension: 20 kN/m, resistance: 8 kPa}]}
    values: {slope_bars(H): [{tip: {x: 3 m, y: 3 m}, tension: 20 kN/m, bond: [{start: 0 m, end: 3 m, resistance: 8 kPa}]}]}
  - {given: {type: slope, nails: [{depth: 1 m}]}, values: {slope_bars(H): error, slope_is_misdescribed: true}}
  - {given: {type: slope, anchors: [{depth: 1 m}]}, values: {slope_is_misdescribed: true}}
  - {given: {type: slope, layers: [{depth: 1 m}]}, values: {slope_is_misdescribed: true}}
  - {given: {nails: [{depth: 1 m}], water: {depth_in_front: 3 m}}, values: {slope_is_misdescribed: false}}
  - {given: &rising {type: slope, ground: {surface: [[0 m, 0 m], [9 m, 4 m]]}}, values: {slope_is_misdescribed: false}}
  - {given: {<<: *rising, loads: {live_surcharge: 5 kPa}}, values: {slope_is_misdescribed: true}}
  - {given: {<<: *rising, water: {depth_in_front: 3 m}}, values: {slope_is_misdescribed: true}}
  - {given: {ground: {bedrock: [[0 m, 4 m], [9 m, 5 m]]}}, values: {slope_is_misdescribed: true}}
  - {given: {ground: {bedrock: [[0 m, 3.9 m], [9 m, 5 m]]}}, values: {slope_is_misdescribed: false}}
  - {given: {type: anchored, anchors: [{depth: 1 m}], deadman: {distance: 8 m}}, values: {slope_bars(H): []}}
  - given:
      type: slope
      ground:
        surface: [[0 m, 0 m], [6 m, 3 m], [20 m, 3 m]]
        bars:
          - {head: [4 m, 2 m], tip: [12 m, 1 m], tension: 90 kN/m, head_capacity: 60 kN/m, shear: 5 kN/m, active: true,
             bond: [{start: 3 m, end: 8 m, resistance: 20 kPa}]}
        line_loads: [{point: [8 m, 3 m], vertical: 15 kN/m}, {point: [9 m, 3 m], horizontal: -0.5 kN/m, kind: live}]
    values:
      slope_bars(3 m):
        - {head: {x: 4 m, y: 2 m}, tip: {x: 12 m, y: 1 m}, tension: 90 kN/m, head_capacity: 60 kN/m, shear: 5 kN/m, is_active: true,
           bond: [{start: 3 m, end: 8 m, resistance: 20 kPa}]}
      slope_forces: [{x: 8 m, force: 15 kN/m, has_mass: true}, {force: 0 kN/m, has_mass: false}]
      slope_pushes(false): [{point: {x: 9 m, y: 3 m}, force: 0.5 kN/m}]
  - {given: {type: mse, slope_layers: [{depth: 1 m, length: 3 m, tension: 20 kN/m, resistance: 8 kPa}]}, values: {slope_bars(H): [{shear: 0 kN/m}]}}
  # A footing that starts just inside the section's end.
  - given: {slope_end: 18 m, loads: {line_loads: [{kind: live, vertical: 20 kN/m, distance: 18.95 m, width: 2 m}]}}
    values: {slope_strips: [{start: 17.95 m}]}
  - {given: {type: cantilever, superstructure: {dead: 100 kN/m}}, values: {carries_bridge: true}}
  - given: {type: basement, held_by_slabs: true, stem_foot: {left: 0.5 m, right: 0.9 m}, props: [{kind: slab, dead: 30 kN/m, live: 10 kN/m}]}
    values: {slope_forces: [{x: 0.7 m, force: 40 kN/m}]}
  - given: {slope_end: 18 m, loads: {line_loads: [{kind: live, vertical: 20 kN/m, distance: 19.05 m, width: 2 m}]}}
    values: {slope_strips: []}
