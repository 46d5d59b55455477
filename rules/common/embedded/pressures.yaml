# What pushes on an embedded wall, as unfactored diagrams of horizontal pressure per metre of wall.
let:
  plane_to:
    title: {es: Trasdós de la pantalla hasta esa profundidad, en: Back of the wall down to that depth}
    takes: {z: m, at_rest: flag}
    is: "thrust_plane({x: crest.x, y: H - z}, crest, pile_friction, pile_is_short_term, at_rest)"
  yielding_plane:
    title: {es: Trasdós de la pantalla cuando cede, en: Back of the wall when it yields}
    takes: {z: m}
    is: pile_plane if z == pile_tip and not pile_at_rest else plane_to(z, false)
  pushing:
    title: {es: Presión a lo largo del trasdós, en: Pressure along the back}
    symbol: p
    takes: {load: text}
    cases:
      - when: pile_at_rest and pile_is_short_term
        is: diagram_envelope(pressure_on(pile_plane, load), pressure_on(yielding_plane(pile_tip), load))
        ruling:
          es: Una arcilla blanda empuja sin drenar más que en reposo, y rige la mayor de las dos presiones.
          en: A soft clay pushes harder undrained than at rest, and the greater of the two pressures governs.
      - when: any(min(b.p_top, b.p_bottom) < 0 kPa for b in pressure_on(pile_plane, load))
        is: diagram_envelope(pressure_on(pile_plane, load), [])
        ruling:
          es: Una carga cercana no alivia la parte baja de la pantalla.
          en: A nearby load does not relieve the lower part of the wall.
      - is: pressure_on(pile_plane, load)
  footings:
    title: {es: Cargas de ancho limitado detrás de la pantalla, en: Loads of limited width behind the wall}
    takes: {load: text}
    is: "[s for s in loaded_strips if s.kind == load and crest.x < s.end < unbounded_depth]"
  elastic:
    title: {es: Presión elástica sobre un muro que no cede, en: Elastic pressure on a wall that does not yield}
    symbol: p_el
    takes: {load: text}
    is: >-
      footing_pressure(footings(load), crest.x, pile_tip)
      + [{top: s.top, bottom: min(s.bottom, pile_tip), p_top: p, p_bottom: p}
         for q in uniform_surcharges if q.kind == load
         for s in pile_strata for p in [at_rest_k0(s.soil.friction_angle, 0 deg) * q.pressure]]
  horizontal:
    title: {es: Componente horizontal de la presión, en: Horizontal part of the pressure}
    symbol: p_h
    takes: {load: text}
    is: diagram_times(pushing(load), cos(pile_friction)) if pile_friction > 0 deg else pushing(load)
  head_force:
    title: {es: Fuerza horizontal en el coronamiento, en: Horizontal force at the top}
    symbol: F_c
    unit: kN/m
    takes: {load: text}
    is: push_between(load, -unbounded_depth, crest.x).force
  head_moment:
    title: {es: Momento en el coronamiento, en: Moment at the top}
    symbol: M_c
    unit: kN*m/m
    takes: {load: text}
    is: couple_between(load, -unbounded_depth, crest.x) + pile_carried(load).force * (crest.x - pile_carried(load).x)
  gain:
    title: {es: Incremento sísmico del empuje, en: Seismic increment of the thrust}
    symbol: ΔP_AE
    unit: kN/m
    takes: {z: m, live_share: number}
    is: >-
      (seismic_thrust_on(yielding_plane(z), live_share, pile_kh, pile_kv) - active_thrust_on(yielding_plane(z), live_share)) * cos(pile_friction)
      + pore_water_thrust_on(yielding_plane(z), pile_kh).force
  gain_above:
    title: {es: Incremento sísmico sobre el fondo, en: Seismic increase above the floor}
    unit: kN/m
    takes: {live_share: number}
    cases:
      - when: type == "propped" and propped_at_rest
        is: max(gain(H, live_share), unyielding_increment(yielding_plane(H), pile_kh))
      - is: gain(H, live_share)
  gain_below:
    title: {es: Incremento sísmico de la presión bajo la excavación, en: Seismic increment of the pressure below the excavation}
    symbol: Δp_AE
    takes: {live_share: number}
    is: >-
      first(diagram_times(static, max(0 kN/m, gain(pile_tip, live_share) - gain(H, live_share)) / diagram_force(static, H, pile_tip))
            for static in [diagram_part(pile_pressure_of("soil") + pile_pressure_of("permanent")
                                        + diagram_times(pile_pressure_of("live"), live_share), H, pile_reach)])
  suction:
    title: {es: Succión del agua libre de adelante, en: Suction of the free water in front}
    symbol: p_hd
    is: "[{top: pile_water_in_front, bottom: H, p_top: p, p_bottom: p} for p in [westergaard(pile_kh, H - pile_water_in_front)]]"

quantities:
  pile_claims_friction:
    title: {es: Se cuenta con la fricción declarada en el trasdós, en: The friction declared on the back is counted on}
    is: given(loads.wall_friction) and claims_wall_friction and not pile_at_rest
  pile_friction_limit:
    title: {es: "Mayor fricción en el trasdós, como parte de φ", en: "Greatest friction on the back, as a share of φ"}
    symbol: δ/φ
    is: 2 / 3
    borrowed:
      es: La que CIRSOC 804, 11.8.6.3, da a la cara de una pantalla.
      en: That which CIRSOC 804, 11.8.6.3, gives to the face of an embedded wall.
  pile_unclaimed_friction:
    title: {es: Inclinación del empuje si no se declara fricción, en: Inclination of the thrust where no friction is declared}
    symbol: δ_0
    default: true
    is: 0 deg
  pile_friction:
    title: {es: Inclinación del empuje sobre la pantalla, en: Inclination of the thrust on the wall}
    symbol: δ
    unit: deg
    cases:
      - when: pile_is_short_term and any(pile_undrained(s.soil) for s in pile_strata)
        is: 0 deg
      - when: pile_claims_friction
        is: min(loads.wall_friction, pile_friction_limit * min(s.soil.friction_angle for s in pile_strata))
      - is: pile_unclaimed_friction
  pile_plane:
    title: {es: Trasdós de la pantalla, en: Back of the wall}
    # Vertical through the crest, so a battered face earns nothing.
    is: plane_to(pile_tip, pile_at_rest)
    valid_if:
      - that: not given(superstructure)
        cause:
          es: No se calculan las cargas de un puente apoyado sobre una pantalla. Declárelas como cargas lineales sobre el muro.
          en: The loads of a bridge that rests on an embedded wall are not calculated. Declare them as line loads on the wall.
      - that: type == "anchored" or not given(anchors)
        cause:
          es: Una pantalla con anclajes es un muro anclado; declare ese tipo.
          en: An embedded wall with anchors is an anchored wall; submit it as that type.
  pile_pressure_of:
    title: {es: Presión sobre la pantalla, en: Pressure on the wall}
    symbol: p
    takes: {load: text}
    cases:
      - when: load != "soil" and not has_loads(load)
        is: "[]"
      - when: pile_at_rest and count(footings(load)) > 0
        is: diagram_extended(diagram_of_greater_thrust(horizontal(load), elastic(load)), pile_reach)
        ruling:
          es: Un muro en reposo siente una carga cercana según la elasticidad, hasta donde eso dé más empuje que las cuñas.
          en: A wall at rest feels a nearby load as elasticity says, wherever that gives more thrust than the wedges.
      - is: diagram_extended(horizontal(load), pile_reach)
  pile_carried:
    title: {es: Carga vertical sobre la pantalla misma, en: Vertical load on the wall itself}
    symbol: V_c
    takes: {load: text}
    is: load_between(load, -unbounded_depth, crest.x)
  pile_head_is_loaded:
    title: {es: Hay cargas sobre la pantalla misma, en: Loads stand on the wall itself}
    is: any(p.x - p.width / 2 <= crest.x for p in concentrated_loads)
  pile_head_depth:
    title: {es: Altura en que entran las cargas del coronamiento, en: Height over which the loads at the top enter}
    symbol: t_c
    is: 0.1 m if pile_head_is_loaded else 0 m
  pile_head_pressure:
    title: {es: Presión equivalente a las cargas del coronamiento, en: Pressure equivalent to the loads at the top}
    symbol: p_c
    takes: {load: text}
    is: >-
      [{top: 0 m, bottom: t, p_top: 4 * head_force(load) / t + 6 * head_moment(load) / t^2,
        p_bottom: -2 * head_force(load) / t - 6 * head_moment(load) / t^2} for t in [pile_head_depth]]
    ruling:
      es: No es una presión del suelo. Tiene la fuerza y el momento de las cargas que van sobre el muro.
      en: It is no pressure of the soil. It has the force and the moment of the loads that stand on the wall.
  pile_net_water:
    title: {es: Presión neta del agua, en: Net water pressure}
    symbol: p_w
    takes: {z_front: m}
    is: >-
      [b for p in [gamma_w * (min(z_front, pile_reach) - pile_water_behind)] if p > 0 kPa
       for b in [{top: pile_water_behind, bottom: min(z_front, pile_reach), p_top: 0 kPa, p_bottom: p},
                 {top: min(z_front, pile_reach), bottom: pile_reach, p_top: p, p_bottom: p}]]
    ruling:
      es: Hidrostática a cada lado, sin alivio por filtración. El agua más alta adelante que atrás no sostiene al muro.
      en: Hydrostatic on each side, with no relief from seepage. Water higher in front than behind does not prop the wall.
  pile_seismic_pressure:
    title: {es: Presión que agrega el sismo, en: Pressure that the earthquake adds}
    symbol: p_EQ
    takes: {live_share: number, weight: kN/m}
    is: >-
      [{top: 0 m, bottom: H, p_top: p, p_bottom: p} for p in [(gain_above(live_share) + pile_kh * weight) / H]]
      + (gain_below(live_share) if pile_tip > H else []) + (suction if pile_water_in_front < H else [])
    ruling:
      es: Sobre la excavación, el incremento y la inercia del muro se reparten uniformes. Debajo, el incremento sigue al empuje estático.
      en: Above the excavation, the increment and the wall's inertia are spread evenly. Below it, the increment follows the static pressure.
    valid_if:
      that: not seismic.ground_failure
      cause:
        es: No se calculan los empujes de un suelo que se licúa o pierde resistencia en el sismo.
        en: The pressures of soil that liquefies or loses strength in an earthquake are not calculated.

given:
  type: embedded
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
  pile_is_short_term: false
  pile_kh: 0
  pile_kv: 0
  pile_floor: 4 m
examples:
  # 6 × 14² / 2, past the tip; 12 × 4 / 3
  - given: {loads: {live_surcharge: 12 kPa}}
    values:
      'diagram_force(pile_pressure_of("soil"), 0 m, 14 m)': 588 kN/m
      'diagram_force(pile_pressure_of("live"), 0 m, 4 m)': 16 kN/m
      'count(pile_pressure_of("permanent"))': 0
      pile_head_depth: 0 m
  # Coulomb's 0.3014 × cos 15° × 144; δ stops at 20°, with 0.2973.
  - {given: {loads: {wall_friction: 15 deg}}, values: {'diagram_force(pile_pressure_of("soil"), 0 m, 4 m)': 41.92 kN/m}}
  - {given: {loads: {wall_friction: 25 deg}}, values: {'diagram_force(pile_pressure_of("soil"), 0 m, 4 m)': 40.23 kN/m}}
  - {given: {loads: {wall_friction: 15 deg}, claims_wall_friction: false}, values: {pile_friction: 0 deg}}
  - {given: {loads: {wall_friction: 15 deg, earth_pressure: at_rest}}, values: {pile_friction: 0 deg}}
  - {given: {loads: {wall_friction: 15 deg}, soils: {foundation: {kind: cohesive, undrained_strength: 50 kPa}}, pile_is_short_term: true}, values: {pile_friction: 0 deg}}
  # At rest 9 z, which 18 z − 20 passes at 2.222 m: 22.22 + 64.
  - given: {loads: {earth_pressure: at_rest}, soils: {retained: {kind: cohesive, undrained_strength: 10 kPa}}, pile_is_short_term: true}
    values: {'diagram_force(pile_pressure_of("soil"), 0 m, 4 m)': 86.22 kN/m}
  # No wedge 2 m deep reaches the footing. Elasticity gives (2/π) × 25 × 2 × (atan 3 − atan 2), and K₀ q adds 10.
  - given:
      loads: {earth_pressure: at_rest, permanent_surcharge: 10 kPa, line_loads: [{kind: permanent, vertical: 50 kN/m, distance: 5 m, width: 2 m}]}
    values: {'diagram_force(pile_pressure_of("permanent"), 0 m, 2 m)': 14.517 kN/m}
  - given: {loads: {line_loads: [{kind: permanent, vertical: 50 kN/m, distance: 5 m, width: 2 m}]}}
    # From a separate search over plane wedges.
    values: {'diagram_force(pile_pressure_of("permanent"), 0 m, 2 m)': 0 kN/m, 'diagram_force(pile_pressure_of("permanent"), 0 m, 9 m)': 22.01 kN/m}
  # Its thrust is greatest near the top, and is not given back lower down.
  - given: {loads: {line_loads: [{kind: permanent, vertical: 50 kN/m, distance: 0.5 m, width: 1 m}]}}
    values: {'min(min(b.p_top, b.p_bottom) for b in pile_pressure_of("permanent"))': 0 kPa}
  # About the floor, 5 × (1.2 + 4) + 2 + 10 × 0.3.
  - given: {loads: {line_loads: [{kind: live, vertical: 10 kN/m, horizontal: 5 kN/m, height: 1.2 m, moment: 2 kN*m/m, distance: -0.3 m}]}}
    values: {'diagram_force(pile_head_pressure("live"), 0 m, 4 m)': 5 kN/m, 'diagram_moment(pile_head_pressure("live"), 0 m, 4 m, 4 m)': 31 kN*m/m}
  - {given: {loads: {line_loads: [{kind: live, vertical: 10 kN/m, distance: 0 m}]}}, values: {pile_head_depth: 0.1 m}}
  - {given: {superstructure: {dead: 100 kN/m}}, values: {pile_plane.friction: error}}
  - {given: {anchors: [{depth: 1 m}]}, values: {pile_plane.friction: error}}
  # 9.807 × (2² / 2 + 2 × 2)
  - {given: {water: {depth_behind: 2 m}}, values: {"diagram_force(pile_net_water(4 m), 0 m, 6 m)": 58.84 kN/m, count(pile_net_water(1 m)): 0}}
  # K_AE = 0.4329. Half of (K_AE − 1/3) × 144 + 0.15 × 20 acts on each half of the cut.
  - given: {pile_kh: 0.15}
    values:
      "diagram_force(pile_seismic_pressure(0, 20 kN/m), 0 m, 2 m)": 8.6716 kN/m
      "diagram_force(pile_seismic_pressure(0, 20 kN/m), 4 m, 6 m)": 17.929 kN/m
  # Free-draining: kh grows by 18 / 10.193 and K_AE = 0.5328; water adds 7/12 × 0.15 × 9.807 × (4² + 3²).
  - given: {pile_kh: 0.15, water: {depth_behind: 0 m, depth_in_front: 1 m}}
    values: {"diagram_force(pile_seismic_pressure(0, 0 kN/m), 0 m, 4 m)": 37.721 kN/m}
  - {given: {pile_kh: 0.15, seismic: {ground_failure: true}}, values: {"count(pile_seismic_pressure(0, 0 kN/m))": error}}
  - {given: {loads: {line_loads: [{kind: live, vertical: 10 kN/m, distance: 0.5 m, width: 1 m}]}}, values: {pile_head_is_loaded: true}}
  - {given: {water: {depth_behind: 2 m}}, values: {count(pile_net_water(2.05 m)): 2}}
  - values: {"diagram_force(gain_below(0), 4 m, 12 m)": 0 kN/m}
  - given: {seismic_thrust_on: 150 kN/m, active_thrust_on: 100 kN/m, pile_friction: 20 deg}
    values: {"gain(4 m, 0)": 46.98 kN/m}  # 50 cos 20°
  - given: {loads: {line_loads: [{kind: live, vertical: 10 kN/m, distance: 0.6 m, width: 1 m}]}}
    values: {pile_head_is_loaded: false}
  - given: {type: propped, propped_at_rest: true, gain: 30 kN/m, unyielding_increment: 50 kN/m}
    values: {gain_above(0): 50 kN/m}
