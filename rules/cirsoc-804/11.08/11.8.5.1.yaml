clause: "11.8.5.1"
walls: [embedded]

quantities:
  pile_moment:
    title: {es: Momento mayorado, en: Factored moment}
    symbol: M_u
    unit: kN*m/m
    is: computed_moment
    submitted:
      is: typed_moment
      when: given(results.seismic_wall_moment) if case.EQ > 0 else given(results.wall_moment)
      tolerance: 0 %
      impossible_if:
        that: typed_moment < computed_moment
        cause: &understated
          es: El esfuerzo presentado es menor que el calculado.
          en: The submitted force is below the calculated one.
  pile_shear:
    title: {es: Corte mayorado, en: Factored shear}
    symbol: V_u
    unit: kN/m
    is: computed_shear
    submitted:
      is: typed_shear
      when: given(results.seismic_wall_shear) if case.EQ > 0 else given(results.wall_shear)
      tolerance: 0 %
      impossible_if:
        that: typed_shear < computed_shear
        cause: *understated
  pile_nominal_moment:
    title: {es: Resistencia nominal a flexión por metro de muro, en: Nominal flexural resistance per metre of wall}
    symbol: M_n
    unit: kN*m/m
    is: pile_own_moment
    valid_if:
      that: pile_is_calculated
      cause: &undescribed
        es: La sección no es de hormigón, o no se declaran sus barras, su recubrimiento o sus materiales.
        en: The section is not of concrete, or its bars, cover or materials are not declared.
    submitted:
      is: M_counted
      when: pile_is_submitted or not pile_is_calculated
      tolerance: 0 %
      impossible_if:
        that: pile_is_calculated and M_submitted > pile_own_moment
        cause: &overstated
          es: La resistencia declarada supera la que da la sección.
          en: The submitted resistance is above what the section gives.
  pile_moment_resistance:
    title: {es: Resistencia minorada a flexión, en: Factored flexural resistance}
    symbol: M_r
    unit: kN*m/m
    is: (phi_extreme if case.EQ > 0 else pile_phi_flexure) * pile_nominal_moment
  pile_shear_resistance:
    title: {es: Resistencia declarada al corte por metro de muro, en: Submitted shear resistance per metre of wall}
    symbol: V_r,d
    unit: kN/m
    cases:
      - when: given(vertical_elements.pile_shear_resistance) or (pile_by_unit and not given(vertical_elements.shear_resistance))
        is: vertical_elements.pile_shear_resistance / vertical_elements.spacing
      - is: vertical_elements.shear_resistance
    ruling:
      es: La tabla 11.5.7-1 no da un factor para el corte, así que la resistencia se declara ya minorada y vale también con sismo.
      en: Table 11.5.7-1 has no factor for shear, so the resistance is submitted already factored, and holds in an earthquake too.
  pile_V_r:
    title: {es: Resistencia minorada al corte por metro de muro, en: Factored shear resistance per metre of wall}
    symbol: V_r
    unit: kN/m
    is: pile_own_shear
    valid_if:
      that: pile_is_calculated
      cause: *undescribed
    submitted:
      is: V_counted
      when: given(vertical_elements.shear_resistance) or given(vertical_elements.pile_shear_resistance) or not pile_is_calculated
      tolerance: 0 %
      impossible_if:
        that: pile_is_calculated and pile_shear_resistance > pile_own_shear
        cause: *overstated

let:
  M_submitted:
    title: {es: Resistencia nominal declarada por metro de muro, en: Submitted nominal flexural resistance per metre of wall}
    symbol: M_n,d
    unit: kN*m/m
    cases:
      - when: given(vertical_elements.pile_nominal_moment) or (pile_by_unit and not given(vertical_elements.nominal_moment))
        is: vertical_elements.pile_nominal_moment / vertical_elements.spacing
      - is: vertical_elements.nominal_moment
  M_counted:
    title: {es: Resistencia declarada a flexión con que se cuenta, en: Submitted flexural resistance that is counted on}
    symbol: M_n,d
    unit: kN*m/m
    cases:
      - when: pile_is_calculated
        is: min(M_submitted, pile_own_moment)
        ruling: &lesser
          es: Rige la menor entre la resistencia declarada y la que da la sección.
          en: The lesser governs, of the submitted resistance and that which the section gives.
      - when: pile_is_bounded
        is: min(M_submitted, concrete_moment_ceiling(pile_thickness))
        ruling: &bounded
          es: Sin las barras, la resistencia declarada vale hasta la mayor que cabe en la sección.
          en: Without the bars, the submitted resistance counts up to the greatest that the section can hold.
      - is: M_submitted
  V_counted:
    title: {es: Resistencia declarada al corte con que se cuenta, en: Submitted shear resistance that is counted on}
    symbol: V_r,d
    unit: kN/m
    cases:
      - when: pile_is_calculated
        is: min(pile_shear_resistance, pile_own_shear)
        ruling: *lesser
      - when: pile_is_bounded
        is: min(pile_shear_resistance, concrete_shear_ceiling(pile_thickness))
        ruling: *bounded
      - is: pile_shear_resistance
  typed_moment:
    title: {es: Momento presentado, en: Submitted moment}
    symbol: M_u,d
    is: results.seismic_wall_moment if case.EQ > 0 else results.wall_moment
  typed_shear:
    title: {es: Corte presentado, en: Submitted shear}
    symbol: V_u,d
    is: results.seismic_wall_shear if case.EQ > 0 else results.wall_shear
  cantilever:
    title: {es: Esfuerzos hasta el punto de giro, en: Forces down to the pivot}
    symbol: S
    is: beam_forces_below(pile_net, [], pile_head_depth, pile_pivot)
  computed_moment:
    title: {es: Mayor momento calculado, en: Greatest computed moment}
    symbol: M_max
    unit: kN*m/m
    cases:
      - {when: floor_holds_toe, is: 'max(anchored_moment, floor_overhang_moment)'}
      - is: anchored_moment if type in ["anchored", "propped"] else cantilever.moment
  computed_shear:
    title: {es: Mayor corte calculado, en: Greatest computed shear}
    symbol: V_max
    unit: kN/m
    cases:
      - {when: floor_holds_toe, is: 'max(anchored_shear, diagram_force(pile_net, H, pile_tip))'}
      - is: anchored_shear if type in ["anchored", "propped"] else cantilever.shear

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
rules:
  - name: flexure
    title: {es: Flexión de los elementos verticales, en: Flexure of the vertical elements}
    combinations: pile_strength
    require: pile_moment <= pile_moment_resistance
    advice: &stronger
      es: Use una sección más resistente, o acerque los pilotes.
      en: Use a stronger section, or set the piles closer.
    remedies: [vertical_elements.nominal_moment, vertical_elements.pile_nominal_moment]
    examples:
      # The shear is nil 4 / (√4.5 − 1) = 3.567 m down, where M = 1.5 × 7.567³ − 6.75 × 3.567³.
      - {given: {vertical_elements: {nominal_moment: 400 kN*m/m}}, expect: pass, utilization: 0.9544}
      - {given: {vertical_elements: {nominal_moment: 350 kN*m/m}}, expect: fail, utilization: 1.091}
      - given:
          vertical_elements: {nominal_moment: 400 kN*m/m}
          results: {wall_moment: 360 kN*m/m, seismic_wall_moment: 900 kN*m/m}
        expect: pass
        utilization: 1
      - given: {vertical_elements: {nominal_moment: 400 kN*m/m}, results: {wall_moment: 100 kN*m/m}}
        expect: pass
        utilization: 0.9544
      - given:
          vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m, pile_nominal_moment: 1000 kN*m}
        expect: pass
        utilization: 0.6483
      - given: {vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m, nominal_moment: 400 kN*m/m}}
        expect: pass
        utilization: 0.6483
      - {expect: missing, values: {pile_by_unit: false}}
      - {given: {vertical_elements: {bars: Ø20}, pile_own_moment: 400 kN*m/m}, expect: pass, utilization: 0.9544}
      - {given: {vertical_elements: {bars: Ø20, nominal_moment: 900 kN*m/m}, pile_own_moment: 350 kN*m/m}, expect: fail, utilization: 1.091}
      - given: {vertical_elements: {thickness: 0.2 m, nominal_moment: 900 kN*m/m}, concrete_moment_ceiling: 350 kN*m/m}
        expect: fail
        utilization: 1.091

  - name: shear
    title: {es: Corte de los elementos verticales, en: Shear of the vertical elements}
    combinations: pile_strength
    require: pile_shear <= pile_V_r
    advice: *stronger
    remedies: [vertical_elements.shear_resistance, vertical_elements.pile_shear_resistance]
    examples:
      # At the pivot, 20.25 × 6.145² − 4.5 × 10.145².
      - {given: {vertical_elements: {shear_resistance: 320 kN/m}}, expect: pass, utilization: 0.9421}
      - {given: {vertical_elements: {shear_resistance: 250 kN/m}}, expect: fail, utilization: 1.206}
      - {given: {vertical_elements: {bars: Ø20}, pile_own_shear: 320 kN/m}, expect: pass, utilization: 0.9421}
      - {given: {vertical_elements: {bars: Ø20, shear_resistance: 900 kN/m}, pile_own_shear: 250 kN/m}, expect: fail, utilization: 1.206}
      - {given: {vertical_elements: {thickness: 0.2 m, shear_resistance: 900 kN/m}, concrete_shear_ceiling: 250 kN/m}, expect: fail, utilization: 1.206}
      - given:
          vertical_elements: {shear_resistance: 320 kN/m}
          results: {wall_shear: 320 kN/m, seismic_wall_shear: 900 kN/m}
        expect: pass
        utilization: 1
      - given:
          vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m, pile_shear_resistance: 800 kN}
        expect: pass
        utilization: 0.6973

examples:
  - {given: {type: anchored, floor_holds_toe: false, anchored_moment: 80 kN*m/m, anchored_shear: 60 kN/m, case: {EQ: 0}}, values: {computed_moment: 80 kN*m/m, computed_shear: 60 kN/m}}
  - {given: {type: propped, floor_holds_toe: false, anchored_moment: 80 kN*m/m, anchored_shear: 60 kN/m, case: {EQ: 0}}, values: {computed_moment: 80 kN*m/m, computed_shear: 60 kN/m}}
