# The wall while it is dug out, just before each row is stressed.
clause: "11.9.5.2"
walls: [anchored]

words:
  built: {es: ya construido hasta, en: already built down to}

let:
  M_u:
    title: {es: Momento en la etapa, en: Moment in the stage}
    symbol: M_u
    unit: kN*m/m
    is: first(M_stage for support in [anchor])
  M_prop:
    title: {es: Momento en la etapa, en: Moment in the stage}
    symbol: M_u
    unit: kN*m/m
    is: first(M_stage for support in [prop])
  stage:
    title: {es: Etapa que descubre la fila, en: Stage that uncovers the row}
    is: first(s for s in slope_stages if s.depth > support.depth or s.depth >= H)
  h:
    title: {es: Profundidad de la excavación en esta etapa, en: Depth of the excavation at this stage}
    is: min(H, stage.depth)
  stressed:
    title: {es: Profundidades de las filas ya tensadas, en: Depths of the rows already stressed}
    is: "[z for z in anchor_depths if z < min(stage.built, support.depth)]"
  phi_stage:
    title: {es: Factor sobre el empuje pasivo en esta etapa, en: Factor on the passive pressure at this stage}
    symbol: φ_ep
    # The soil's resistance is factored where its thrust is.
    is: pile_passive_factor if case.EH > 1 else 1
  z_front:
    title: {es: Nivel del agua delante en esta etapa, en: Water level in front at this stage}
    symbol: z_w2
    is: min(pile_water_in_front, max(pile_water_behind, h))
  pushing:
    title: {es: Presión en esta etapa, en: Pressure at this stage}
    symbol: p_e
    is: >-
      diagram_times(pile_active, case.EH) + pile_loads + (pile_head_loads if pile_head_is_loaded else [])
      + (diagram_times(pile_net_water(z_front), case.WA) if has_water else [])
  net:
    title: {es: Presión neta en esta etapa, en: Net pressure at this stage}
    symbol: p_n
    is: >-
      diagram_added(diagram_part(pushing, 0 m, h) + diagram_times(diagram_part(pushing, h, pile_tip), pile_active_share)
                    + diagram_times(diagram_part(pile_passive_from(h, z_front), h, pile_tip), -phi_stage))
  pivot:
    title: {es: Equilibrio de momentos respecto de la punta, en: Balance of moments about the toe}
    symbol: ΣM
    is: balance_about_toe(net, h, pile_tip)
    fails_unless:
      that: balance_about_toe(net, h, pile_tip).balanced
      cause:
        es: Antes de tensar la primera fila, el muro en voladizo no se sostiene.
        en: Before the first row is stressed, the wall does not stand as a cantilever.
  z_s:
    title: {es: Profundidad de la última fila tensada, en: Depth of the last row stressed}
    is: max(stressed)
  span:
    title: {es: Presión neta sobre la parte que gira con la última fila tensada, en: Net pressure on the part that turns about the last row stressed}
    symbol: p_s
    is: diagram_part(net, 0 m if z_s == anchored_top else z_s, pile_tip)
  z_e:
    title: {es: Profundidad hasta la que trabaja el empotramiento, en: Depth down to which the embedment works}
    is: >-
      first(b.depth if b.balanced or diagram_moment(span, 0 m, pile_tip, z_s) < 0 kN*m/m else h
            for b in [balance_about_tie(span, z_s, h, pile_tip)])
  M_s:
    title: {es: Momento en la última fila tensada, en: Moment at the last row stressed}
    unit: kN*m/m
    is: -diagram_moment(span, z_s, z_e, z_s)
  M_t:
    title: {es: Momento bajo la última fila tensada, en: Moment below the last row stressed}
    unit: kN*m/m
    is: >-
      beam_forces(span, [{depth: z_s, force: diagram_force(span, 0 m, z_e)}], z_e).moment
      - max(0 kN*m/m, -diagram_moment(span, 0 m, z_e, z_s))
  M_stage:
    title: {es: Mayor momento en esta etapa, en: Greatest moment at this stage}
    unit: kN*m/m
    cases:
      - when: count(stressed) == 0
        is: beam_forces(net, [], pivot.depth).moment
      - is: max(M_s, M_t)
        ruling:
          es: El muro se apoya en la última fila tensada, donde se articula si no es la única, y en el terreno. Lo que este no equilibra lo toma en voladizo.
          en: The wall leans on the last row stressed, where it is hinged unless that is the only one, and on the ground. What the ground does not balance, it takes as an overhang.

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 10 m, embedment: 5 m}
  vertical_elements: {kind: sheet_pile, nominal_moment: 400 kN*m/m}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  anchors: [{depth: 3.5 m}, {depth: 6.5 m}]
rules:
  - name: stage-flexure
    title: {es: Flexión antes de tensar la fila, en: Flexure before the row is stressed}
    for_each: anchor
    applies: vertical_elements.kind != "none"
    otherwise: &nothing_to_bend
      es: No hay elementos verticales que contengan el corte mientras se excava.
      en: There are no vertical elements to hold the cut while it is dug.
    combinations: pile_service
    require: M_u <= pile_moment_resistance
    ruling:
      es: El artículo no da cargas ni factores para la construcción. Se exige que cada etapa resista las cargas sin mayorar, y se recomienda que resista las de Resistencia I.
      en: The article gives no loads or factors for construction. Each stage must hold the unfactored loads, and should hold those of Strength I.
    advice: &raise_the_row
      es: Suba esta fila, excave menos antes de tensarla, o use una sección más resistente.
      en: Raise this row, dig less before it is stressed, or use a stronger section.
    remedies: [vertical_elements.nominal_moment, vertical_elements.pile_nominal_moment]
    examples:
      # A cantilever of 4 m. Shear is nil at 6 m, where M = 6³ − 9 × 2³ = 144.
      - {row: 1, expect: pass, utilization: 0.4}
      - {row: 1, given: {vertical_elements: {nominal_moment: 150 kN*m/m}}, expect: fail, utilization: 1.0667}
      - {row: 1, given: {M_u: 360 kN*m/m}, expect: pass, utilization: 1}
      # A first lift of 7 m uncovers both rows: 144 × (7 / 4)³.
      - {row: 2, given: {ground: {stages: [{depth: 7 m}]}, geometry: {embedment: 8 m}}, expect: fail, utilization: 2.1438}
      # A row at the floor of a lift is uncovered by the next.
      - {row: 1, given: {ground: {stages: [{depth: 3.5 m}, {depth: 4 m}]}}, expect: pass, utilization: 0.4}
      - {row: 1, given: {geometry: {embedment: 0 m}, anchors: [{depth: 6.5 m}]}, expect: fail}
      - {row: 1, given: {vertical_elements: {kind: none}}, expect: not_applicable}

  - name: factored-stage-flexure
    title: {es: "Flexión antes de tensar la fila, con cargas mayoradas", en: "Flexure before the row is stressed, under factored loads"}
    level: should
    for_each: anchor
    applies: vertical_elements.kind != "none"
    otherwise: *nothing_to_bend
    combinations: pile_strength
    require: M_u <= pile_moment_resistance
    advice: *raise_the_row
    examples:
      # A cantilever of 4 m, as in 11.8.5.1.
      - {row: 1, expect: pass, utilization: 0.9544}
      - {row: 1, given: {vertical_elements: {nominal_moment: 350 kN*m/m}}, expect: warning, utilization: 1.091}
      - {row: 1, given: {M_u: 360 kN*m/m}, expect: pass, utilization: 1}
      - {row: 2, given: &lifts {anchors: [{depth: 3.4 m}, {depth: 6.4 m}, {depth: 8.4 m}], ground: {stages: [{depth: 4 m}, {depth: 7 m}, {depth: 9 m}]}}, expect: pass, utilization: 0.6359}
      - {row: 3, given: *lifts, expect: pass, utilization: 0.7942}
      - {row: 2, given: {anchors: [{depth: 3.4 m}, {depth: 6.5 m}], geometry: {embedment: 0 m}}, expect: warning, utilization: 1.4121}
      # Under so close a row the toe does not swing out, and the overhang governs: 1.5 × 6 × 5³ / 6.
      - {row: 2, given: {anchors: [{depth: 5 m}, {depth: 5.2 m}], geometry: {embedment: 20 m}}, expect: pass, utilization: 0.5208}
      - {row: 1, given: {geometry: {embedment: 0 m}}, expect: warning}
      - {row: 1, given: {vertical_elements: {kind: none}}, expect: not_applicable}

  - name: prop-stage-flexure
    title: {es: Flexión antes de colocar el apoyo, en: Flexure before the support is placed}
    walls: [propped]
    for_each: prop
    applies: not is_at_floor(prop.depth) and (not propped_at_rest or is_at_rest)
    otherwise: &not_dug
      es: Es el piso, o el empuje en reposo solo llega con la obra terminada.
      en: It is the floor, or the pressure comes to rest only once the works are done.
    combinations: pile_service
    require: M_prop <= pile_moment_resistance
    advice: &raise_the_prop
      es: Suba este apoyo, excave menos antes de colocarlo, o use una sección más resistente.
      en: Raise this support, dig less before it is placed, or use a stronger section.
    remedies: [vertical_elements.nominal_moment, vertical_elements.pile_nominal_moment]
    given: &propped {type: propped, anchors: null, props: [{depth: 3.5 m}, {depth: 10 m}]}
    examples:
      - {row: 1, expect: pass, utilization: 0.4}
      - {row: 1, given: {M_prop: 360 kN*m/m}, expect: pass, utilization: 1}
      - {row: 1, given: {M_prop: 396 kN*m/m, propped_at_rest: true, loads: {earth_pressure: at_rest}}, expect: fail, utilization: 1.1}
      - {row: 1, given: {propped_at_rest: true}, expect: not_applicable}
      - {row: 2, expect: not_applicable}

  - name: factored-prop-stage-flexure
    title: {es: "Flexión antes de colocar el apoyo, con cargas mayoradas", en: "Flexure before the support is placed, under factored loads"}
    level: should
    walls: [propped]
    for_each: prop
    applies: not is_at_floor(prop.depth) and not propped_at_rest
    otherwise: *not_dug
    combinations: pile_strength
    require: M_prop <= pile_moment_resistance
    advice: *raise_the_prop
    given: *propped
    examples:
      - {row: 1, expect: pass, utilization: 0.9544}
      - {row: 1, given: {M_prop: 360 kN*m/m}, expect: pass, utilization: 1}
      - {row: 1, given: {M_prop: 396 kN*m/m}, expect: warning, utilization: 1.1}
      - {row: 1, given: {propped_at_rest: true}, expect: not_applicable}
      - {row: 2, expect: not_applicable}

examples:
  - {given: {anchors: [{depth: 3.5 m}, {depth: 10 m}], support: {depth: 10 m}}, values: {h: 10 m, z_s: 3.5 m}}
  # About the first row, 10 × 3 − 0.66 × 5 × 9 = 0.3 kN·m/m turns the toe inwards, and the embedment does no work.
  - given:
      support: {depth: 6.5 m}
      span: [{top: 0 m, bottom: 1 m, p_top: 10 kPa, p_bottom: 10 kPa}, {top: 10 m, bottom: 15 m, p_top: 0.66 kPa, p_bottom: 0.66 kPa}]
      case: {soil_state: drained, DC: 1, EH: 1.05, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}
    values: {z_e: 7 m, phi_stage: 0.75}
