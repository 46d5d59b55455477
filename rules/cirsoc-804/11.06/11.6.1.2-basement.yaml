# A wall on a footing that spans between slabs, as a continuous beam. Depths are from its top.
clause: "11.6.1.2"
walls: [basement]

words:
  slab_dead: {es: carga permanente de una losa, en: dead load of a slab}
  slab_live: {es: sobrecarga de una losa, en: live load of a slab}

let:
  z_f:
    title: {es: Profundidad del arranque del fuste, en: Depth of the foot of the stem}
    is: H - geometry.base_thickness
  is_on_top:
    title: {es: La fuerza actúa en el coronamiento, en: The force acts at the top}
    takes: {f: like first(rigid_forces("stem"))}
    # A near footing's thrust may have its resultant up there, and still press on the whole stem.
    is: f.y > H - 1 cm and not is_thrust(f)
  is_thrust:
    title: {es: La fuerza es un empuje del terreno, en: The force is a thrust of the ground}
    takes: {f: like first(rigid_forces("stem"))}
    is: f.load in ["soil_thrust", "live_thrust", "permanent_thrust"]
  spread:
    title: {es: Presiones de una fuerza horizontal, en: Pressures of a horizontal force}
    takes: {f: like first(rigid_forces("stem"))}
    cases:
      - when: is_thrust(f)
        is: >-
          first(diagram_times(pressure_on(rigid_plane("stem"), load), f.H / thrust_on(rigid_plane("stem"), load).force)
                for load in ["soil" if f.load == "soil_thrust" else "live" if f.load == "live_thrust" else "permanent"])
      - when: f.load in ["water_behind", "water_in_front"]
        is: "[{top: z_f - h, bottom: z_f, p_top: 0 kPa, p_bottom: 2 * f.H / h} for h in [3 * (f.y - geometry.base_thickness)]]"
      - is: >-
          [{top: H - f.y - h, bottom: H - f.y + h, p_top: f.H / (2 * h), p_bottom: f.H / (2 * h)}
           for h in [max(min(f.y - geometry.base_thickness, H - f.y), 1 cm)]]
  pressures:
    title: {es: Presiones mayoradas sobre el fuste, en: Factored pressures on the stem}
    is: diagram_added([band for f in rigid_forces("stem") if f.H != 0 kN/m and not is_on_top(f) for band in spread(f)])
  head_pushes:
    title: {es: Fuerzas horizontales en el coronamiento, en: Horizontal forces at the top}
    is: '[{depth: 0 m, force: -f.H} for f in rigid_forces("stem") if f.H != 0 kN/m and is_on_top(f)]'
  couple:
    title: {es: Momento de las cargas del coronamiento, en: Moment of the loads on the top}
    symbol: M_Q
    unit: kN*m/m
    is: rigid_couple if rigid_has_couples else 0 kN*m/m
  H_0:
    title: {es: Suma de las fuerzas horizontales sin las losas, en: Sum of the horizontal forces without the slabs}
    symbol: ΣH_0
    unit: kN/m
    is: sum(f.H for f in rigid_forces("wall"))
  M_0:
    title: {es: Momento respecto del centro de la base sin las losas, en: Moment about the centre of the base without the slabs}
    symbol: ΣM_0
    unit: kN*m/m
    is: sum(f.H * f.y + f.V * (B / 2 - f.x) for f in rigid_forces("wall")) + couple
  is_fixed:
    title: {es: La zapata no gira, en: The footing does not turn}
    cases:
      - {when: count(upper_prop_depths) == 0, is: true}  # held at the floor alone, it is a cantilever
      - is: basement.fixed_base
  support_depths:
    title: {es: Profundidades de los apoyos, en: Depths of the supports}
    cases:
      - when: has_floor_prop
        is: sorted(own.depth for own in props)
        ruling:
          es: El piso toma toda la fuerza del pie, sin ayuda de la fricción de la base.
          en: The floor takes all the force at the foot, with no help from friction on the base.
      - is: upper_prop_depths + [z_f if is_fixed else H]
  reactions:
    title: {es: Reacciones de las losas y de la base, en: Reactions of the slabs and of the base}
    is: >-
      continuous_reactions({diagram: pressures, supports: head_pushes, head_moment: couple}, support_depths, H_0, H_0 * H - M_0, is_fixed)
    ruling:
      es: El capítulo no trata el muro apoyado en losas. Es una viga continua de rigidez uniforme, cuyo pie lleva el momento que centra la reacción del suelo, salvo que se lo declare empotrado.
      en: The chapter does not treat a wall held by slabs. It is a continuous beam of uniform stiffness, whose foot takes the moment that centres the soil's reaction, unless it is declared fixed.

quantities:
  basement_is_sealed:
    title: {es: El sótano es estanco, en: The basement is watertight}
    is: held_by_slabs and has_water and basement.watertight_floor
    ruling:
      es: Bajo un piso estanco no hay flujo, y toda la base recibe la subpresión del agua de atrás.
      en: Under a watertight floor there is no flow, and the whole base takes the uplift of the water behind.
  basement_weights:
    title: {es: Cargas verticales de las losas, en: Vertical loads of the slabs}
    is: >-
      [{load: w.load, factor: w.factor, V: w.factor * w.V, x: (stem_foot.left + stem_foot.right) / 2, H: 0 kN/m, y: H - own.depth}
       for own in props for w in [{load: "slab_dead", factor: case.DC * (1 - case.k_v), V: own.dead}, {load: "slab_live", factor: case.LL, V: own.live}]
       if w.V > 0 kN/m]
  basement_reaction:
    title: {es: Reacción de la losa, en: Reaction of the slab}
    symbol: R
    unit: kN/m
    takes: {z: m}
    is: sum(r.force for r in reactions if r.depth == z)
  basement_base_shear:
    title: {es: Fuerza horizontal que queda para la base, en: Horizontal force left for the base}
    symbol: ΣH
    unit: kN/m
    is: 0 kN/m if has_floor_prop else last(reactions).force
  basement_base_moment:
    title: {es: Momento que queda para la base, en: Moment left for the base}
    symbol: ΣM_C
    unit: kN*m/m
    is: M_0 - sum(basement_reaction(own.depth) * (H - own.depth) for own in props) if is_fixed else 0 kN*m/m
  basement_stem:
    title: {es: El fuste con sus cargas y reacciones, en: The stem with its loads and reactions}
    is: "{diagram: pressures, supports: head_pushes + reactions, head_moment: couple}"

# A stem 3 m high under 20 kPa, on a footing 0.5 m thick, held at its top.
given:
  geometry: {height: 3.5 m, base_width: 1 m, base_thickness: 0.5 m, toe_length: 0.6 m, stem_top: 0.4 m, stem_base: 0.4 m, embedment: 0.5 m}
  props: [{depth: 0 m, dead: 40 kN/m, live: 0.5 kN/m}]
  rigid_forces: [{load: seismic_thrust, factor: 1, V: 0 kN/m, x: 1 m, H: 60 kN/m, y: 2 m}]
  case: {DC: 1.25, LL: 1.75, k_v: 0.2, ES: 1, LS: 1, ES_weight: 1, live_at: behind_heel}
examples:
  - given: {rigid_forces: [{load: inertia, factor: 1, V: 0 kN/m, x: 1 m, H: 1 kN/m, y: 3.4895 m}, {load: inertia, factor: 1, V: 0 kN/m, x: 1 m, H: 1 kN/m, y: 3.5 m}]}
    values: {"diagram_peak(pressures, 0 m, 3 m)": 47.62 kPa, count(head_pushes): 1}
  - {given: {rigid_forces: [{load: inertia, factor: 1, V: 0 kN/m, x: 1 m, H: 1 kN/m, y: 0.5 m}]}, values: {"diagram_peak(pressures, 0 m, 4 m)": 50 kPa}}
  - values:
      basement_reaction(0 m): 34.286 kN/m  # 60 × 2 / 3.5
      basement_base_shear: 25.714 kN/m
      basement_base_moment: 0 kN*m/m
      basement_weights: [{load: slab_dead, V: 40 kN/m, x: 0.8 m, H: 0 kN/m, y: 3.5 m}, {load: slab_live, V: 0.875 kN/m}]
  - given: {basement: {fixed_base: true}}  # 3/8 of the load; p L²/8 + 37.5 × 0.5
    values: {basement_reaction(0 m): 22.5 kN/m, basement_base_shear: 37.5 kN/m, basement_base_moment: 41.25 kN*m/m}
  - given: {props: [{depth: 0 m}, {depth: 3 m}]}
    values: {basement_reaction(3 m): 30 kN/m, basement_base_shear: 0 kN/m, basement_weights: []}
  - {given: {props: [{depth: 3 m}]}, values: {basement_reaction(3 m): 60 kN/m, basement_base_moment: 90 kN*m/m}}
  - given: {rigid_forces: [{load: water_behind, factor: 1, V: 100 kN/m, x: 0.8 m, H: 20 kN/m, y: 1 m}]}
    values: {last(pressures): {top: 1.5 m, bottom: 3 m, p_top: 0 kPa, p_bottom: 26.667 kPa}, basement_reaction(0 m): -2.857 kN/m}
  - given:
      rigid_forces: [{load: live_push, factor: 1, V: 0 kN/m, x: 1 m, H: 0.5 kN/m, y: 3.5 m}]
      rigid_has_couples: true
      rigid_couple: 7 kN*m/m
    values: {basement_reaction(0 m): 2.5 kN/m, "beam_section(basement_stem, 1 m).moment": 5 kN*m/m}
  # A force 0.5 m below the top is spread over the top metre.
  - given: {props: [{depth: 1 m, dead: 40 kN/m}], rigid_forces: [{load: inertia, H: 60 kN/m, y: 3 m}]}
    values: {basement_weights: [{y: 2.5 m}], 'spread(first(rigid_forces("stem")))': [{top: 0 m, bottom: 1 m, p_top: 60 kPa}]}

rules:
  - name: basement-at-rest
    title: {es: Empuje en reposo sobre un muro apoyado en losas, en: At-rest pressure on a wall held by slabs}
    level: should
    applies: given(loads.earth_pressure)
    otherwise: {es: No se declara el estado del empuje., en: The state of the earth pressure is not declared.}
    require: loads.earth_pressure == "at_rest"
    ruling:
      es: Las losas no dejan que el muro ceda, y se lo verifica en reposo aunque se declare el empuje activo.
      en: The slabs keep the wall from yielding, and it is checked at rest even where active pressure is declared.
    advice: {es: Diseñe el muro para el empuje en reposo., en: Design the wall for at-rest pressure.}
    examples:
      - {given: {loads: {earth_pressure: at_rest}}, expect: pass}
      - {given: {loads: {earth_pressure: active}}, expect: warning}
      - {expect: not_applicable}
  - name: buoyancy
    title: {es: Flotación de un sótano estanco, en: Buoyancy of a watertight basement}
    applies: basement_is_sealed and u > 0 kPa
    otherwise: {es: El agua no empuja un piso estanco., en: No water pushes on a watertight floor.}
    let:
      u:
        title: {es: Presión del agua al nivel del fondo de la base, en: Pressure of the water at the underside of the base}
        unit: kPa
        is: gamma_w * rigid_head_behind
    review:
      es: ¿Resiste el piso esta subpresión, pesa el edificio lo bastante para no flotar, y se abate el agua hasta entonces?
      en: Does the floor resist this uplift, is the building heavy enough not to float, and is the water kept down until then?
    show: [u]
    about: [props, basement]
    given: {basement: {watertight_floor: true}}
    examples:
      - given: {water: {depth_behind: 3.45 m}}
        expect: review
        values: {u: 0.4903 kPa, rigid_head_in_front: 0 m, rigid_uplift("wall").force: -0.4903 kN/m}
      - {given: {water: {depth_behind: 3.5 m}}, expect: not_applicable}
      - {given: {water: {depth_behind: 2 m}, basement: null}, expect: not_applicable}
      - {given: {water: {depth_behind: 2 m}, before_slabs: true}, expect: not_applicable}
