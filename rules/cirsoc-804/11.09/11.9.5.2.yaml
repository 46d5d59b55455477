clause: "11.9.5.2"
walls: [anchored, propped]

words:
  span: {es: luz, en: span}
  pressure: {es: presión, en: pressure}

quantities:
  span_moment_of:
    title: {es: Momento de un vano continuo, en: Moment of a continuous span}
    symbol: M
    unit: kN*m/m
    takes: &span {p: kPa, L: m}
    is: p * L^2 / 10
    borrowed: {es: El método del área tributaria de FHWA GEC 4., en: The tributary area method of FHWA GEC 4.}
  span_shear_of:
    title: {es: Corte de un vano continuo, en: Shear of a continuous span}
    symbol: V
    unit: kN/m
    takes: *span
    is: 0.6 * p * L
  anchored_moment:
    title: {es: Mayor momento entre apoyos y en los voladizos, en: Greatest moment in the spans and overhangs}
    symbol: M_a
    unit: kN*m/m
    cases:
      - {when: is_benched, is: benched_moment}
      - when: anchored_one_row
        is: max(one_span.moment, whole_pile.moment) if anchored_toe_swings else one_span.moment
        ruling: &whole_pile
          es: El fondo solo es un apoyo hasta donde el terreno lo permite, así que se verifica también el pilote entero con soporte de tierra libre.
          en: The floor is a support only as far as the ground allows, so the whole pile is also checked by free earth support.
      - is: max(top_moment, span_moment, bottom_moment)
  anchored_shear:
    title: {es: Mayor corte entre apoyos y en los voladizos, en: Greatest shear in the spans and overhangs}
    symbol: V_a
    unit: kN/m
    cases:
      - {when: is_benched, is: benched_shear}
      - when: anchored_one_row
        is: max(one_span.shear, whole_pile.shear) if anchored_toe_swings else one_span.shear
        ruling: *whole_pile
      - is: max(diagram_force(pile_pressure, 0 m, anchored_top), span_shear, diagram_force(pile_pressure, last_support, anchored_base))
  anchored_interaction:
    title: {es: Interacción de compresión y flexión, en: Interaction of compression and flexure}
    symbol: I
    is: (anchored_vertical_load / P_checked if anchored_is_pushed_down else 0) + pile_moment / pile_moment_resistance
    ruling:
      es: El artículo no da una ecuación de interacción. Se usa la lineal, sin efectos de segundo orden.
      en: The article gives no interaction equation. The linear one is used, without second-order effects.

let:
  one_span:
    title: {es: Esfuerzos con apoyos en el anclaje y en el fondo, en: Forces with supports at the anchor and at the floor}
    symbol: S
    is: "beam_forces_below(pile_pressure, [{depth: anchored_top, force: anchored_hinged_load}], pile_head_depth, anchored_base)"
  whole_pile:
    title: {es: Esfuerzos con soporte de tierra libre, en: Forces with free earth support}
    symbol: S_L
    is: "beam_forces_below(pile_net, [{depth: anchored_top, force: anchored_free_earth_load}], pile_head_depth, anchored_free_earth.depth)"
  last_support:
    title: {es: Profundidad del último apoyo, en: Depth of the last support}
    symbol: z_u
    is: anchored_base if anchored_has_toe else anchored_lowest
  spans:
    title: {es: Tramos entre apoyos, en: Spans between supports}
    is: >-
      [{span: following(anchor_depths, z, last_support) - z,
        pressure: diagram_peak(pile_ground_pressure, z, following(anchor_depths, z, last_support))}
       for z in anchor_depths]
  top_moment:
    title: {es: Momento del voladizo superior, en: Moment of the top overhang}
    symbol: M_1
    unit: kN*m/m
    is: diagram_moment(pile_pressure, 0 m, anchored_top, anchored_top)
  bottom_moment:
    title: {es: Momento del voladizo inferior, en: Moment of the bottom overhang}
    symbol: M_b
    unit: kN*m/m
    is: abs(diagram_moment(pile_pressure, last_support, anchored_base, last_support))
  span_moment:
    title: {es: Mayor momento en un tramo, en: Greatest moment in a span}
    symbol: M_t
    unit: kN*m/m
    is: max(span_moment_of(s.pressure, s.span) for s in spans)
    borrowed:
      es: Método del área tributaria de FHWA GEC 4.
      en: The tributary area method of FHWA GEC 4.
  span_shear:
    title: {es: Mayor corte en un tramo, en: Greatest shear in a span}
    symbol: V_t
    unit: kN/m
    # p L / 2, and the shear that a moment of p L² / 10 at one end adds.
    is: max(span_shear_of(s.pressure, s.span) for s in spans)
  P_checked:
    title: {es: Resistencia minorada a compresión por metro de muro, en: Factored compressive resistance per metre of wall}
    symbol: P_r
    unit: kN/m
    is: pile_own_compression
    valid_if:
      that: pile_is_calculated
      cause:
        es: La sección no es de hormigón, o no se declaran sus barras, su recubrimiento o sus materiales.
        en: The section is not of concrete, or its bars, cover or materials are not declared.
    submitted:
      is: min(P_r, pile_own_compression) if pile_is_calculated else P_r
      when: given(vertical_elements.axial_resistance) or given(vertical_elements.pile_axial_resistance) or not pile_is_calculated
      tolerance: 0 %
      impossible_if:
        that: pile_is_calculated and P_r > pile_own_compression
        cause:
          es: La resistencia declarada supera la que da la sección.
          en: The submitted resistance is above what the section gives.
  P_r:
    title: {es: Resistencia declarada a compresión por metro de muro, en: Submitted compressive resistance per metre of wall}
    symbol: P_r,d
    unit: kN/m
    cases:
      - when: given(vertical_elements.pile_axial_resistance) or (pile_by_unit and not given(vertical_elements.axial_resistance))
        is: vertical_elements.pile_axial_resistance / vertical_elements.spacing
      - is: vertical_elements.axial_resistance

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 10 m, embedment: 5 m}
  vertical_elements:
    kind: sheet_pile
    weight: 20 kN/m
    nominal_moment: 200 kN*m/m
    shear_resistance: 200 kN/m
    axial_resistance: 800 kN/m
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  anchors: [{depth: 2.5 m, inclination: 15 deg, spacing: 2.5 m}, {depth: 6.25 m, inclination: 15 deg, spacing: 2.5 m}]
rules:
  - name: flexure
    title: {es: Flexión de los elementos verticales, en: Flexure of the vertical elements}
    combinations: pile_strength
    require: pile_moment <= pile_moment_resistance
    advice: &stronger
      es: Use una sección más resistente, o agregue una fila de anclajes.
      en: Use a stronger section, or add a row of anchors.
    remedies: [vertical_elements.nominal_moment, vertical_elements.pile_nominal_moment]
    examples:
      # 13/54 × 68.21 × 2.5² in the overhang, against 68.21 × 3.75² / 10 in the spans.
      - {expect: pass, utilization: 0.5702}
      - given:
          anchors:
            - {depth: 1.5 m, inclination: 15 deg, spacing: 2.5 m}
            - {depth: 7 m, inclination: 15 deg, spacing: 2.5 m}
        expect: fail
        utilization: 1.068
      - {given: {anchors: [{depth: 3 m, inclination: 15 deg, spacing: 2.5 m}]}, expect: fail, utilization: 3.488}
      - given:
          anchors:
            - {depth: 2 m, inclination: 15 deg, spacing: 2.5 m}
            - {depth: 4.5 m, inclination: 15 deg, spacing: 2.5 m}
          geometry: {embedment: 0 m}
        expect: fail
        utilization: 2.913
      - {given: {results: {wall_moment: 180 kN*m/m}}, expect: pass, utilization: 1}

  - name: shear
    title: {es: Corte de los elementos verticales, en: Shear of the vertical elements}
    combinations: pile_strength
    require: pile_shear <= pile_V_r
    advice: *stronger
    remedies: [vertical_elements.shear_resistance, vertical_elements.pile_shear_resistance]
    examples:
      # 0.6 × 68.21 × 3.75
      - {expect: pass, utilization: 0.7674}
      - given:
          anchors:
            - {depth: 5 m, inclination: 15 deg, spacing: 2.5 m}
            - {depth: 7.5 m, inclination: 15 deg, spacing: 2.5 m}
        expect: fail
        utilization: 1.2
      - {given: {anchors: [{depth: 3 m, inclination: 15 deg, spacing: 2.5 m}]}, expect: fail, utilization: 1.759}
      - given:
          anchors:
            - {depth: 2 m, inclination: 15 deg, spacing: 2.5 m}
            - {depth: 4.5 m, inclination: 15 deg, spacing: 2.5 m}
          geometry: {embedment: 0 m}
        expect: fail
        utilization: 1.32
      - {given: {results: {wall_shear: 200 kN/m}}, expect: pass, utilization: 1}

  - name: compression-and-flexure
    title: {es: Flexocompresión de los elementos verticales, en: Compression with flexure of the vertical elements}
    applies: anchored_is_pushed_down
    otherwise: {es: La pantalla solo lleva su propio peso., en: The wall carries only its own weight.}
    combinations: pile_strength
    require: anchored_interaction <= 1
    advice: *stronger
    remedies: [vertical_elements.nominal_moment, vertical_elements.pile_nominal_moment]
    examples:
      - {expect: pass, utilization: 0.7662}
      - given:
          vertical_elements:
            kind: soldier_pile
            width: 0.6 m
            spacing: 2.5 m
            axial_resistance: null
            pile_axial_resistance: 750 kN
        expect: fail
        utilization: 1.093
      - {given: {anchored_interaction: 1}, expect: pass, utilization: 1}
      - {given: {anchored_is_pushed_down: false}, expect: not_applicable}

  - name: construction-stages
    title: {es: Etapas de excavación, en: Stages of excavation}
    walls: [anchored]
    review:
      es: ¿Limitan las especificaciones la excavación a las etapas calculadas hasta tensar cada fila, y resisten el muro y el terreno la carga de prueba de los anclajes?
      en: Do the specifications keep the digging to the stages that were calculated until each row is stressed, and do the wall and the ground withstand the anchors' test load?
    show: [anchor_depths]
    about: [geometry.height, soils, ground, water, loads, geometry.backslope, geometry.backslope_height,
            geometry.toe_slope, anchors, vertical_elements]
    examples:
      - {expect: review}
