clause: "11.9.5.1"
walls: [anchored]

subjects:
  support:  # a row of anchors, or a level of slabs or struts
    title: {es: Apoyo, en: Support}
    in: "[{depth: z} for z in anchor_depths]"
    label: support.depth

quantities:
  anchored_has_toe:
    title: {es: El empotramiento sirve de apoyo, en: The embedment acts as a support}
    is: pile_tip > pile_grade
  anchored_base:
    title: {es: Profundidad del apoyo en el terreno o del borde inferior del muro, en: Depth of the support in the ground or of the wall's lower edge}
    symbol: z_s
    is: min(pile_grade, pile_tip)
  anchored_one_row:
    title: {es: Hay un solo nivel de anclajes, en: There is one level of anchors}
    is: anchored_top == anchored_lowest
  anchored_hinged_load:
    title: {es: Reacción de la única fila por momentos respecto del fondo, en: Reaction of the only row by moments about the floor}
    symbol: T_M
    unit: kN/m
    is: diagram_moment(pile_pressure, 0 m, anchored_base, anchored_base) / (anchored_base - anchored_top)
    fails_unless:
      that: anchored_has_toe
      cause:
        es: Un muro con una sola fila de anclajes y sin empotramiento efectivo gira alrededor de ella.
        en: A wall with one row of anchors and no effective embedment turns about that row.
  anchored_free_earth:
    title: {es: Equilibrio de momentos respecto de la única fila, en: Balance of moments about the only row}
    symbol: ΣM
    is: balance_about_tie(pile_net, anchored_top, anchored_base, pile_tip)
  anchored_toe_swings:
    title: {es: La punta tiende a salir hacia la excavación, en: The toe tends to swing towards the excavation}
    is: not floor_holds_toe and (anchored_free_earth.balanced or diagram_moment(pile_net, 0 m, pile_tip, anchored_top) < 0 kN*m/m)
  anchored_free_earth_load:
    title: {es: Reacción de la única fila con soporte de tierra libre, en: Reaction of the only row with free earth support}
    symbol: T_L
    unit: kN/m
    cases:
      - {when: floor_holds_toe, is: 0 kN/m}
      - when: anchored_free_earth.balanced
        is: diagram_force(pile_net, 0 m, anchored_free_earth.depth)
      # Too short a toe fails 11.9.4.3, and is taken here as held at its tip.
      - when: anchored_toe_swings
        is: diagram_moment(pile_net, 0 m, pile_tip, pile_tip) / (pile_tip - anchored_top)
      - is: 0 kN/m
  support_reaction:
    title: {es: Fuerza horizontal del nivel de anclajes, en: Horizontal force at the level of the anchors}
    symbol: T_h
    unit: kN/m
    cases:
      - {when: is_benched, is: benched_reaction(support.depth)}
      - when: anchored_one_row
        is: max(share, anchored_hinged_load, anchored_free_earth_load)
        ruling:
          es: Con una sola fila rige la mayor entre el área tributaria, la reacción con apoyo en el fondo y la del soporte de tierra libre.
          en: With one row, the greatest governs of the tributary area, the reaction with a support at the floor, and that of free earth support.
      - when: not anchored_has_toe and support.depth == anchored_top
        is: max(share, first_by_moments)
        ruling: &hanging
          es: Sin apoyo en el terreno, las filas extremas equilibran los voladizos, y rige la mayor entre su reacción por momentos y el área tributaria.
          en: With no support in the ground, the end rows balance the overhangs, and the greater of their reaction by moments and the tributary area governs.
      - when: not anchored_has_toe and support.depth == anchored_lowest
        is: max(share, last_by_moments)
        ruling: *hanging
      - when: pile_head_is_loaded and support.depth == anchored_top
        is: share + diagram_moment(pile_head_loads, 0 m, H, anchored_top) / (second - anchored_top)
      - is: share
  anchor_reaction:
    title: {es: Fuerza horizontal del nivel de anclajes, en: Horizontal force at the level of the anchors}
    symbol: T_h
    unit: kN/m
    is: first(support_reaction for support in [anchor])
  anchor_load:
    title: {es: Carga de un anclaje, en: Load on one anchor}
    symbol: T_u
    unit: kN
    is: anchor_reaction * anchor_head_spacing / cos(anchor.inclination)

let:
  share_from:
    title: {es: Borde superior del área tributaria, en: Upper edge of the tributary area}
    symbol: z_1
    is: 0 m if support.depth == anchored_top else (previous(anchor_depths, support.depth, anchored_top) + support.depth) / 2
  share_to:
    title: {es: Borde inferior del área tributaria, en: Lower edge of the tributary area}
    symbol: z_2
    cases:
      - when: support.depth == anchored_lowest and not anchored_has_toe
        is: anchored_base
      - is: (support.depth + following(anchor_depths, support.depth, anchored_base)) / 2
  share:
    title: {es: Empuje en el área tributaria, en: Thrust on the tributary area}
    symbol: T_t
    unit: kN/m
    is: diagram_force(pile_pressure, share_from, share_to)
    borrowed:
      es: Método del área tributaria de FHWA GEC 4.
      en: The tributary area method of FHWA GEC 4.
  second:
    title: {es: Profundidad de la segunda fila, en: Depth of the second row}
    symbol: z_(2)
    is: following(anchor_depths, anchored_top, anchored_lowest)
  last_but_one:
    title: {es: Profundidad de la penúltima fila, en: Depth of the last row but one}
    symbol: z_n−1
    is: previous(anchor_depths, anchored_lowest, anchored_top)
  # Two rows are statically determinate. With more, the wall is hinged at the inner ones.
  first_by_moments:
    title: {es: Reacción de la primera fila por momentos respecto de la segunda, en: Reaction of the first row by moments about the second}
    symbol: T_M
    unit: kN/m
    is: diagram_moment(pile_pressure, 0 m, anchored_base if second == anchored_lowest else second, second) / (second - anchored_top)
  last_by_moments:
    title: {es: Reacción de la última fila por momentos respecto de la anterior, en: Reaction of the last row by moments about the one above}
    symbol: T_M
    unit: kN/m
    is: >-
      diagram_moment(pile_pressure, 0 m if last_but_one == anchored_top else last_but_one, anchored_base, last_but_one)
      / (last_but_one - anchored_lowest)

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 10 m, embedment: 5 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
rules:
  - name: tendon
    title: {es: Tracción del tendón, en: Tension in the tendon}
    for_each: anchor
    combinations: pile_strength
    let:
      T_max:
        title: {es: Mayor entre la carga mayorada y la de prueba, en: Greater of the factored load and the test load}
        unit: kN
        is: max(anchor_load, anchor.test_load) if given(anchor.test_load) else anchor_load
        ruling:
          es: El factor del tendón se aplica a la carga de prueba (tabla 11.5.7-1, nota 3). Si falta, se toma la menor que se admite, y 11.9.4.2 la pide.
          en: The tendon's factor applies to the test load (table 11.5.7-1, note 3). If it is missing, the least allowed is taken, and 11.9.4.2 asks for it.
      T_r:
        title: {es: Resistencia minorada del tendón, en: Factored resistance of the tendon}
        unit: kN
        is: anchor_phi_tendon[anchor.tendon.kind] * anchor_tendon_strength
    require: T_max <= T_r
    advice:
      es: Agregue cables, use una barra mayor o acerque los anclajes.
      en: Add strands, use a larger bar, or set the anchors closer.
    remedies: [anchor.tendon.count, anchor.tendon.area]
    examples:
      # 0.80 × 4 × 140 × 1.86 = 833.28 kN
      - given:
          anchor_load: 600 kN
          anchor: {tendon: {kind: strand, count: 4, area: 140 mm2, ultimate_strength: 1860 MPa}}
        expect: pass
        utilization: 0.72
      - given:
          anchor_load: 600 kN
          anchor:
            tendon: {kind: strand, count: 4, area: 140 mm2, ultimate_strength: 1860 MPa}
            test_load: 833.28 kN
        expect: pass
        utilization: 1
      - given:
          anchor_load: 600 kN
          anchor: {tendon: {kind: strand, count: 4, area: 140 mm2, ultimate_strength: 1860 MPa}, test_load: 850 kN}
        expect: fail
        utilization: 1.02
      # 0.90 × 1257 × 0.42
      - given:
          anchor_load: 600 kN
          anchor: {tendon: {kind: mild_bar, count: 1, area: 1257 mm2, yield_strength: 420 MPa}}
        expect: fail
        utilization: 1.263

  - name: design-load
    title: {es: Carga de diseño declarada, en: Submitted design load}
    level: should
    for_each: anchor
    applies: given(anchor.design_load)
    otherwise:
      es: No se declara una carga de diseño; las verificaciones usan siempre la calculada.
      en: No design load is submitted; the checks always use the computed one.
    combinations: pile_service
    require: anchor.design_load >= anchor_load
    advice:
      es: La carga declarada es menor que la que dan los empujes sin mayorar. Revise los empujes del proyecto.
      en: The submitted load is less than the unfactored pressures give. Look again at the design's pressures.
    remedies: [anchor.design_load]
    examples:
      # 357.65 × 2, by free earth support.
      - given: {anchors: [{depth: 3 m, inclination: 0 deg, spacing: 2 m, design_load: 800 kN}]}
        expect: pass
        utilization: 0.8941
      - {given: {anchor_load: 600 kN, anchor: {design_load: 600 kN}}, expect: pass, utilization: 1}
      - {given: {anchor_load: 600 kN, anchor: {design_load: 500 kN}}, expect: warning, utilization: 1.2}
      - {given: {anchor: {depth: 3 m, inclination: 15 deg, spacing: 2.5 m}}, expect: not_applicable}

examples:
  # 1.35 × 50.53 × 2.5 / cos 15°, times (1.875 + 23/48 × 3.75) and (2/3 × 2.5 + 1.875)
  - given:
      anchors:
        - {depth: 6.25 m, inclination: 15 deg, spacing: 2.5 m}
        - {depth: 2.5 m, inclination: 15 deg, spacing: 2.5 m}
    values: {"[max(anchor_load for case in pile_strength) for anchor in anchors]": [648.24 kN, 625.25 kN]}
  - given:
      anchors:
        - {depth: 2 m, inclination: 15 deg, spacing: 2.5 m}
        - {depth: 8 m, inclination: 25 deg, spacing: 2 m}
        - {depth: 5 m, inclination: 15 deg, spacing: 2.5 m}
      loads: {live_surcharge: 12 kPa}
    values: {"[max(anchor_load for case in pile_strength) for anchor in anchors]": [520.33 kN, 376.63 kN, 538.14 kN]}
  # The toe is too short, and held at its tip: 547.16 × 2.5 / cos 15°
  - given: {anchors: [{depth: 4 m, inclination: 15 deg, spacing: 2.5 m}]}
    values: {"[max(anchor_load for case in pile_strength) for anchor in anchors]": [1416.2 kN]}
  - given:
      anchors:
        - {depth: 2.5 m, inclination: 15 deg, spacing: 2.5 m}
        - {depth: 2.5 m, inclination: 25 deg, spacing: 2.5 m}
        - {depth: 6.25 m, inclination: 15 deg, spacing: 2.5 m}
    values: {"[max(anchor_load for case in pile_strength) for anchor in anchors]": [312.63 kN, 333.19 kN, 648.24 kN]}
  - given:
      anchors:
        - {depth: 2.5 m, inclination: 15 deg, spacing: 2.5 m}
        - {depth: 7.5 m, inclination: 15 deg, spacing: 2.5 m}
      geometry: {embedment: 0 m}
    values: {"[max(anchor_load for case in pile_strength) for anchor in anchors]": [698.81 kN, 698.81 kN]}
  - given: {anchors: [{depth: 4 m, inclination: 15 deg, spacing: 2.5 m}], geometry: {embedment: 0 m}}
    values: {max(anchored_hinged_load for case in pile_strength): fail}
  # Rows too high on a wall that hangs: 1.35 × 400 kN/m act 4.481 m down, so the second takes 540 × 2.481 / 2.5.
  - given:
      anchors: [{depth: 2 m, inclination: 0 deg, spacing: 1 m}, {depth: 4.5 m, inclination: 0 deg, spacing: 1 m}]
      geometry: {embedment: 0 m}
    values: {"[max(anchor_load for case in pile_strength) for anchor in anchors]": [186 kN, 536 kN]}
  # And too low, which is its mirror image.
  - given:
      anchors: [{depth: 5.5 m, inclination: 0 deg, spacing: 1 m}, {depth: 8 m, inclination: 0 deg, spacing: 1 m}]
      geometry: {embedment: 0 m}
    values: {"[max(anchor_load for case in pile_strength) for anchor in anchors]": [536 kN, 186 kN]}
  # p = 1.35 × 50 kPa. The end rows take p × (1 × 3.667 + 3² / 2) / 2, and the middle one 2 p.
  - given:
      anchors:
        - {depth: 3 m, inclination: 0 deg, spacing: 1 m}
        - {depth: 5 m, inclination: 0 deg, spacing: 1 m}
        - {depth: 7 m, inclination: 0 deg, spacing: 1 m}
      geometry: {embedment: 0 m}
    values: {"[max(anchor_load for case in pile_strength) for anchor in anchors]": [275.6 kN, 135 kN, 275.6 kN]}
  # About the row, 10 × 2.5 − 0.52 × 5 × 9.5 = 0.3 kN·m/m turns the toe inwards.
  - given:
      anchors: [{depth: 3 m}]
      pile_net: [{top: 0 m, bottom: 1 m, p_top: 10 kPa, p_bottom: 10 kPa}, {top: 10 m, bottom: 15 m, p_top: 0.52 kPa, p_bottom: 0.52 kPa}]
      case: &unfactored {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}
    values: {anchored_toe_swings: false, anchored_free_earth_load: 0 kN/m}
  # A barrier adds 20 + 20 × (1.5 + 2.5) / 3.75 to the first row's 178.95 kN/m.
  - given:
      anchors: [{depth: 2.5 m}, {depth: 6.25 m}]
      loads: {line_loads: [{kind: live, vertical: 0 kN/m, horizontal: 20 kN/m, height: 1.5 m, distance: 0 m}]}
      case: *unfactored
    values: {"[anchor_reaction for anchor in anchors]": [220.28 kN/m, 185.53 kN/m]}
  - {given: {floor_holds_toe: true, case: {EQ: 0}}, values: {anchored_free_earth_load: 0 kN/m}}
