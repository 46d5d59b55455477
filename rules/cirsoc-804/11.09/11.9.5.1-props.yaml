# The load on each slab or strut. Those of an embedded wall take it as rows of anchors would.
clause: "11.9.5.1"
walls: [basement, propped]
applies: not before_slabs
otherwise: {es: Las losas todavía no están construidas., en: The slabs are not built yet.}

let:
  R_u:
    title: {es: Fuerza mayorada en la losa, en: Factored force on the slab}
    symbol: R_u
    unit: kN/m
    is: abs(basement_reaction(prop.depth))
  is_strut:
    title: {es: Es un puntal, en: It is a strut}
    is: prop.kind == "strut"
  P_u:
    title: {es: Carga mayorada en un puntal, en: Factored load on one strut}
    symbol: P_u
    unit: kN
    is: prop_reaction * prop.spacing
  P_max:
    title: {es: Mayor carga mayorada en un puntal, en: Greatest factored load on one strut}
    symbol: P_u
    unit: kN
    is: max([P_u for case in pile_strength] + ([P_u for case in pile_seismic] if seismic_checked else []))
  held:
    title: {es: Fuerza con que el apoyo sostiene el terreno, en: Force with which the support holds the ground}
    symbol: R
    unit: kN/m
    takes: {shaking: flag}
    cases:
      - when: type == "basement"
        is: >-
          max(basement_reaction(prop.depth) for case in rigid_extreme) if shaking and seismic_checked
          else max(basement_reaction(prop.depth) for case in rigid_service)
      - is: >-
          max(prop_reaction for case in pile_seismic) if shaking and seismic_checked else max(prop_reaction for case in pile_service)
    ruling:
      es: Cada apoyo aporta la reacción sin mayorar para la que se lo verificó, como fuerza activa, y no su resistencia.
      en: Each support gives the unfactored reaction that it was checked for, as an active force, and not its resistance.

quantities:
  prop_reaction:
    title: {es: Reacción del apoyo, en: Reaction of the support}
    symbol: R_u
    unit: kN/m
    cases:
      - when: not is_at_floor(prop.depth)
        is: first(support_reaction for support in [prop])
      - when: floor_holds_toe
        is: >-
          max(anchored_toe_reaction, diagram_force(pile_pressure, (anchored_lowest + prop.depth) / 2, anchored_base))
          + max(diagram_force(pile_net, anchored_base, pile_tip), 0 kN/m) + floor_overhang_moment / (prop.depth - anchored_lowest)
        ruling:
          es: El piso toma la reacción del último tramo, y lo que el terreno no equilibra debajo de él.
          en: The floor takes the reaction of the lowest span, and what the ground does not balance below it.
      - is: 0 kN/m
  floor_holds_toe:
    title: {es: El piso sostiene el pie de la pantalla, en: The floor holds the foot of the wall}
    is: type == "propped" and has_floor_prop and (propped_at_rest or case.EQ > 0)
    ruling:
      es: La pantalla debe sostenerse sin el piso al terminar de excavar. El piso cuenta en reposo y con sismo.
      en: The wall must stand without its floor when the digging ends. The floor counts at rest and in an earthquake.
  floor_overhang_moment:
    title: {es: Momento de lo que el terreno no equilibra bajo el piso, en: Moment of what the ground does not balance below the floor}
    symbol: M_p
    unit: kN*m/m
    is: first(max(-diagram_moment(pile_net, z, pile_tip, z), 0 kN*m/m) for z in [max(own.depth for own in props)])
  prop_line_resistance:
    title: {es: Resistencia minorada del apoyo por metro de muro, en: Factored resistance of the support per metre of wall}
    symbol: R_r
    unit: kN/m
    is: prop.strut_resistance / prop.spacing if is_strut else prop.resistance
  slope_props:
    title: {es: Fuerzas de las losas y los puntales, en: Forces of the slabs and struts}
    takes: {shaking: flag, built: m}
    is: >-
      [{point: {x: crest.x, y: H - prop.depth}, force: -held(shaking)} for prop in props if prop.depth < built or built >= H]
      if held_by_slabs or type == "propped" else []

given:
  type: propped
  geometry: {height: 8 m}
  vertical_elements: {kind: sheet_pile}
  seismic: {kh: 0.2, live_load_factor: 0.5}
  pile_conditions: [drained]
  props:
    - {kind: slab, depth: 1 m, resistance: 100 kN/m}
    - {kind: strut, depth: 4 m, spacing: 4 m, strut_resistance: 400 kN, waler: {nominal_moment: 200 kN*m, shear_resistance: 200 kN}}
  support_reaction: 100 kN/m
  basement_reaction: -100 kN/m
examples:
  - values: {"slope_props(false, 4 m)": [{point: {x: 0 m, y: 7 m}, force: -100 kN/m}], "count(slope_props(true, 8 m))": 2}
  - {given: {type: embedded}, values: {"slope_props(false, 8 m)": []}}
  - {given: {prop: {kind: strut, spacing: 4 m, strut_resistance: 400 kN}}, values: {prop_line_resistance: 100 kN/m}}
  # 10 kPa over the last span and over 2 m below the floor: 20 + 20 + 20 / 4.
  - given: &floor
      geometry: {height: 8 m, embedment: 2 m}
      props: [{depth: 4 m}, {depth: 8 m}]
      prop: {depth: 8 m}
      pile_tip: 10 m
      pile_pressure: &even [{top: 0 m, bottom: 10 m, p_top: 10 kPa, p_bottom: 10 kPa}]
      pile_net: *even
      case: {EQ: 1}
    values: {prop_reaction: 45 kN/m, floor_holds_toe: true}
  - given:
      <<: *floor
      pile_net: [{top: 8 m, bottom: 10 m, p_top: -10 kPa, p_bottom: -10 kPa}]
      anchored_toe_reaction: 50 kN/m
      propped_at_rest: true
      case: {EQ: 0}
    values: {prop_reaction: 50 kN/m}
  - {given: {<<: *floor, case: {EQ: 0}}, values: {prop_reaction: 0 kN/m}}

rules:
  - name: basement-slab
    title: {es: Fuerza del muro sobre la losa, en: Force of the wall on the slab}
    walls: [basement]
    for_each: prop
    combinations: rigid_strength
    require: R_u <= prop.resistance
    ruling: &like_anchors
      es: El capítulo no trata losas ni puntales. Se verifican con los mismos factores de carga que los anclajes.
      en: The chapter treats neither slabs nor struts. They are checked with the same load factors as anchors.
    advice: &slab {es: Refuerce la losa y su unión con el muro., en: Strengthen the slab and its joint with the wall.}
    remedies: [prop.resistance]
    given: &basement {type: basement, soils: {retained: {unit_weight: 18 kN/m3}}}
    examples:
      - {row: 1, expect: pass, utilization: 1}
      - {row: 1, given: {basement_reaction: 110 kN/m}, expect: fail, utilization: 1.1}
      - {given: {before_slabs: true}, expect: not_applicable}
  - name: seismic-basement-slab
    title: {es: Fuerza del muro sobre la losa con sismo, en: Force of the wall on the slab in an earthquake}
    walls: [basement]
    for_each: prop
    applies: seismic_checked
    otherwise: &exempt {es: El muro está exento del diseño sísmico (11.5.4.2)., en: The wall is exempt from seismic design (11.5.4.2).}
    combinations: rigid_extreme
    require: R_u <= prop.resistance
    advice: *slab
    remedies: [prop.resistance]
    given: *basement
    examples:
      - {row: 1, expect: pass, utilization: 1}
      - {row: 1, given: {basement_reaction: 110 kN/m}, expect: fail, utilization: 1.1}
      - {given: &calm {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: prop-load
    title: {es: Carga en el puntal o la losa, en: Load on the strut or slab}
    walls: [propped]
    for_each: prop
    combinations: pile_strength
    require: P_u <= prop.strut_resistance if is_strut else prop_reaction <= prop.resistance
    ruling: *like_anchors
    advice: &prop {es: "Refuerce el apoyo, acerque los puntales o agregue un nivel.", en: "Strengthen the support, set the struts closer, or add a level."}
    remedies: [prop.strut_resistance, prop.resistance]
    examples: &both
      - {row: 1, expect: pass, utilization: 1}
      - {row: 2, expect: pass, utilization: 1}
      - {row: 1, given: {support_reaction: 110 kN/m}, expect: fail, utilization: 1.1}
      - {row: 2, given: {support_reaction: 110 kN/m}, expect: fail, utilization: 1.1}
  - name: seismic-prop-load
    title: {es: Carga en el puntal o la losa con sismo, en: Load on the strut or slab in an earthquake}
    walls: [propped]
    for_each: prop
    applies: seismic_checked
    otherwise: *exempt
    combinations: pile_seismic
    require: P_u <= prop.strut_resistance if is_strut else prop_reaction <= prop.resistance
    advice: *prop
    remedies: [prop.strut_resistance, prop.resistance]
    examples: *both
  - name: strut-waler
    title: {es: Flexión y corte de la viga de reparto de los puntales, en: Bending and shear of the struts' waler}
    walls: [propped]
    for_each: prop
    applies: is_strut and (given(prop.waler) or waler_is_needed(prop.spacing))
    otherwise: {es: El apoyo no necesita una viga de reparto., en: The support needs no waler.}
    require: >-
      waler_moment(P_max, prop.spacing, prop.waler.continuous) <= pile_phi_flexure * nominal_moment_of_waler(prop.waler)
      and waler_shear(P_max, prop.spacing, prop.waler.continuous) <= shear_resistance_of_waler(prop.waler)
    advice: {es: Refuerce la viga o acerque los puntales., en: "Strengthen the waler, or set the struts closer."}
    remedies: [prop.waler.nominal_moment]
    examples:
      - {row: 2, expect: fail, utilization: 1.1111}
      - {row: 2, given: {P_max: 360 kN}, expect: pass, utilization: 1}
      - {given: {props: [{kind: strut, depth: 4 m, spacing: 2 m, waler: {nominal_moment: 900 kN*m, shear_resistance: 100 kN}}]}, expect: pass, utilization: 1}
      - {given: {props: [{kind: strut, depth: 4 m, spacing: 2 m}]}, expect: missing}
      - {given: {props: [{kind: strut, depth: 4 m, spacing: 2 m}], vertical_elements: {kind: diaphragm}}, expect: not_applicable}
      - {row: 2, given: {vertical_elements: {kind: diaphragm}}, expect: fail}
      - {row: 1, expect: not_applicable}
  - name: load-path
    title: {es: Camino de las fuerzas de los apoyos, en: Path of the supports' forces}
    review:
      es: ¿Llevan las losas y los puntales estas fuerzas, con sus uniones y aberturas, hasta el lado opuesto o hasta muros que las resistan, y fijan los planos el orden en que se colocan y se retiran?
      en: Do the slabs and struts carry these forces, through their joints and openings, to the far side or to walls that resist them, and do the drawings fix the order in which they go in and come out?
    let:
      forces:
        title: {es: Mayor fuerza mayorada en cada nivel, en: Greatest factored force at each level}
        unit: kN/m
        is: >-
          [max([R_u for case in rigid_strength] + ([R_u for case in rigid_extreme] if seismic_checked else [])) if type == "basement"
           else max([prop_reaction for case in pile_strength] + ([prop_reaction for case in pile_seismic] if seismic_checked else []))
           for prop in props]
    show: [forces]
    about: [props, basement]
    examples:
      - {given: {basement_reaction: 1 kN/m}, expect: review, values: {forces: [100 kN/m, 100 kN/m]}}
