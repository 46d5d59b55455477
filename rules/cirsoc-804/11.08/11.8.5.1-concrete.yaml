# What the bars of a round pile or of a flat concrete wall resist, per metre of wall.
clause: "11.8.5.1"
walls: [embedded, anchored, propped]

quantities:
  pile_is_calculated:
    title: {es: La resistencia se calcula con las barras, en: The resistance is calculated from the bars}
    is: given(vertical_elements.bars) or (is_facing and facing_is_calculated and not (pile_is_submitted and facing_lacks_materials))
  pile_is_submitted:
    title: {es: Se declara la resistencia a flexión, en: The flexural resistance is submitted}
    is: given(vertical_elements.nominal_moment) or given(vertical_elements.pile_nominal_moment)
  pile_is_bounded:
    title: {es: Se conoce el espesor de hormigón, en: The thickness of the concrete is known}
    is: (given(vertical_elements.thickness) and not pile_by_unit) or (is_facing and facing_is_concrete and given(facing.thickness))
  pile_bar_spacing:
    title: {es: Separación de las barras, en: Spacing of the bars}
    symbol: s
    unit: mm
    is: s
  pile_thickness:
    title: {es: Altura de la sección, en: Depth of the section}
    symbol: h
    unit: mm
    cases:
      - {when: pile_by_unit, is: vertical_elements.width}
      - {when: is_facing and not given(vertical_elements.thickness), is: facing.thickness}
      - is: vertical_elements.thickness
  pile_own_moment:
    title: {es: Momento nominal que dan las barras, en: Nominal moment that the bars give}
    symbol: M_n
    unit: kN*m/m
    cases:
      - when: not given(vertical_elements.bars)
        is: min(layered_nominal_moment(facing_mats(face), f_c) for face in ["earth_face", "exposed_face"])
      - {when: pile_by_unit, is: round.nominal_moment / vertical_elements.spacing}
      - is: strip_nominal_moment(A_s, d, f_c, f_y)
  pile_own_shear:
    title: {es: Resistencia minorada al corte de la sección, en: Factored shear resistance of the section}
    symbol: φV_n
    unit: kN/m
    cases:
      - when: not given(vertical_elements.bars)
        is: min(facing_own_shear(face, pile_moment, pile_shear) for face in ["earth_face", "exposed_face"])
      - is: concrete_phi_shear * share * sectional_shear(pile_thickness, d_v, f_c, eps_s, v_s, false)
  pile_own_compression:
    title: {es: Resistencia minorada a compresión de la sección, en: Factored compressive resistance of the section}
    symbol: φP_n
    unit: kN/m
    cases:
      - when: not given(vertical_elements.bars)
        is: concrete_phi_compression * tied_axial_strength(0, f_c, concrete_best_f_y) * pile_thickness
      - is: concrete_phi_compression * tied_axial_strength(2 * A_s / A_g, f_c, f_y) * A_g

let:
  is_facing:
    title: {es: El revestimiento es el único elemento vertical, en: The facing is the only vertical element}
    is: given(vertical_elements.kind) and vertical_elements.kind == "none"
  f_c:
    title: {es: Resistencia a la compresión, en: Compressive strength}
    symbol: f′_c
    is: materials.concrete.strength
  f_y:
    title: {es: Tensión de fluencia, en: Yield strength}
    is: bar_yield(vertical_elements.bars)
  share:
    title: {es: Ancho de la sección por metro de muro, en: Width of the section per metre of wall}
    symbol: b/s
    is: min(vertical_elements.width / vertical_elements.spacing, 1) if pile_by_unit else 1
  A_g:
    title: {es: Sección bruta por metro de muro, en: Gross section per metre of wall}
    unit: m2/m
    is: share * pi * pile_thickness / 4 if pile_by_unit else pile_thickness
  A_s:
    title: {es: Armadura de una cara o de medio pilote, en: Steel of one face or of half a pile}
    unit: cm2/m
    cases:
      - {when: pile_by_unit, is: vertical_elements.bars.count * bar_area(vertical_elements.bars) / (2 * vertical_elements.spacing)}
      - is: steel_per_metre(vertical_elements.bars)
  r:
    title: {es: Recubrimiento libre, en: Clear cover}
    unit: mm
    is: vertical_elements.cover_to_centre - bar_diameter(vertical_elements.bars) / 2
  s:
    title: {es: Separación de las barras, en: Spacing of the bars}
    unit: mm
    is: pi * ring / vertical_elements.bars.count if pile_by_unit else vertical_elements.bars.spacing
  S:
    title: {es: Módulo resistente de la sección bruta, en: Modulus of the gross section}
    unit: m3/m
    is: A_g * pile_thickness / (8 if pile_by_unit else 6)
  ring:
    title: {es: Diámetro del círculo de las barras, en: Diameter of the circle of the bars}
    symbol: D_r
    is: pile_thickness - 2 * vertical_elements.cover_to_centre
  round:
    title: {es: Resistencia de un pilote, en: Strength of one pile}
    is: round_section(pile_thickness, ring, vertical_elements.bars.count, bar_area(vertical_elements.bars), f_y, stress_laws(f_c))
  d:
    title: {es: Altura útil, en: Effective depth}
    unit: mm
    cases:
      - when: pile_by_unit
        is: pile_thickness / 2 + ring / pi
        borrowed:
          es: AASHTO LRFD, comentario a 5.7.2.8, de fuentes secundarias.
          en: AASHTO LRFD, commentary to 5.7.2.8, from secondary sources.
      - is: pile_thickness - vertical_elements.cover_to_centre
  d_v:
    title: {es: Altura efectiva para el corte, en: Effective depth for shear}
    is: 0.9 * d if pile_by_unit else shear_depth(pile_thickness, d, block_depth(A_s, d, f_c, f_y))
  eps_s:
    title: {es: Deformación de la armadura traccionada, en: Strain of the tension steel}
    symbol: ε_s
    is: shear_strain(pile_moment, pile_shear, d_v, A_s)
    ruling:
      es: El mayor momento y el mayor corte se toman en la misma sección.
      en: The greatest moment and the greatest shear are taken at the same section.
  v_s:
    title: {es: Aporte de los estribos, en: Share of the stirrups}
    unit: MPa
    cases:
      - {when: not given(vertical_elements.stirrups), is: 0 MPa}
      - is: >-
          stirrup_stress(vertical_elements.stirrups, pile_thickness / 2 if pile_by_unit else vertical_elements.leg_spacing,
                         pile_shear / (concrete_phi_shear * share), d_v, f_c)

given:
  case: {EQ: 0}
  materials: {concrete: H-25, steel: ADN 420}
  pile_moment: 100 kN*m/m
  pile_shear: 80 kN/m
  vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2 m, bars: 12 Ø25, cover_to_centre: 90 mm}
examples:
  # A separate sum over fibres gives 460.6 kN·m. d_v = 0.9 × (300 + 420 / π) = 390.3 mm, ε_s = 0.0011415, β = 2.586 × 0.9350.
  - values: {pile_own_moment: 230.3 kN*m/m, pile_own_shear: 105.75 kN/m, pile_own_compression: 2507 kN/m, pile_is_calculated: true}
  # Two legs of Ø10 every 15 cm are 0.733 MPa: 0.27 × (162.0 × 2.586 + 286.1 × cot 33.0°).
  - {given: {vertical_elements: {stirrups: Ø10 c/15 cm}}, values: {pile_own_shear: 232.1 kN/m}}
  - {given: {vertical_elements: {stirrups: Ø10 c/20 cm}, pile_shear: 340 kN/m}, values: {v_s: 0 MPa}}
  - {given: {vertical_elements: {kind: tangent_piles, spacing: 0.5 m}}, values: {share: 1}}
  - {given: {vertical_elements: {bars: Ø25}}, values: {pile_own_moment: missing}}
  # d_v = 520.2 mm, ε_s = 0.0006806, β = 3.178 × 0.8552; 0.75 × 0.8 × (21.25 × 596 + 1680).
  - given: {vertical_elements: &flat {kind: diaphragm, thickness: 0.6 m, bars: {area: 3 cm2, spacing: 15 cm}, cover_to_centre: 60 mm}}
    values: {pile_own_moment: 437.0 kN*m/m, pile_own_shear: 528.0 kN/m, pile_own_compression: 8607 kN/m, pile_is_bounded: true}
  - given: {vertical_elements: {kind: diaphragm, thickness: 0.6 m, bars: Ø20 c/15 cm, stirrups: {area: 1 cm2, spacing: 20 cm}, leg_spacing: 40 cm}}
    values: {v_s: 0.525 MPa}
  - {given: {vertical_elements: {bars: null, thickness: 0.6 m}}, values: {pile_is_bounded: false, pile_is_calculated: false}}
  # One mat 80 mm from the earth face: 210 × (80 − 4.94), and β = 2 on d_v = 80 mm.
  - given:
      vertical_elements: {kind: none, bars: null}
      facing: &mat {kind: shotcrete, thickness: 20 cm, effective_depth: 12 cm, reinforcement: {area: 1 cm2, spacing: 20 cm}}
    values: {pile_own_moment: 15.762 kN*m/m, pile_own_shear: 59.76 kN/m, pile_own_compression: 2550 kN/m, pile_is_calculated: true, pile_is_bounded: true}
  - given: {vertical_elements: {kind: none, bars: null, nominal_moment: 9 kN*m/m}, facing: *mat, materials: null}
    values: {pile_is_calculated: false}
rules:
  - name: pile-least-steel
    title: {es: Armadura mínima de los elementos verticales, en: Least steel of the vertical elements}
    applies: given(vertical_elements.bars)
    otherwise: &no_bars {es: No se declaran las barras de los elementos verticales., en: The bars of the vertical elements are not declared.}
    combinations: pile_strength
    require: pile_phi_flexure * pile_own_moment >= concrete_least_moment(pile_moment, S, f_c)
    advice: {es: Aumente la armadura longitudinal., en: Add longitudinal steel.}
    examples:  # 0.75 × 1.6 × 3150 × π × 0.6³ / 32 / 2 = 40.08 kN·m/m
      - {expect: pass, utilization: 0.1934}
      - {given: {pile_moment: 9 kN*m/m, pile_own_moment: 13.3 kN*m/m}, expect: pass, utilization: 1}
      - {given: {vertical_elements: *flat, pile_own_moment: 100 kN*m/m}, expect: fail, values: {S: 0.06 m3/m}}
      - {given: {vertical_elements: {bars: null}}, expect: not_applicable}
  - name: pile-cover
    title: {es: Recubrimiento de los elementos verticales, en: Cover of the vertical elements}
    level: should
    applies: given(vertical_elements.bars)
    otherwise: *no_bars
    require: r >= concrete_cover(vertical_elements.kind != "sheet_pile")
    advice: {es: Aumente el recubrimiento., en: Increase the cover.}
    examples:
      - {given: {vertical_elements: {cover_to_centre: 87.5 mm}}, expect: pass, utilization: 1}
      - {given: {vertical_elements: {cover_to_centre: 62.5 mm}}, expect: warning, utilization: 1.5}
      - {given: {vertical_elements: {kind: sheet_pile, cover_to_centre: 62.5 mm}}, expect: pass, utilization: 1}
      - {given: {vertical_elements: {bars: null}}, expect: not_applicable}
  - name: pile-least-cover
    title: {es: Recubrimiento mínimo de los elementos verticales, en: Least cover of the vertical elements}
    applies: given(vertical_elements.bars)
    otherwise: *no_bars
    require: r >= least_cover(bar_diameter(vertical_elements.bars), vertical_elements.kind != "sheet_pile")
    advice: {es: Aumente el recubrimiento., en: Increase the cover.}
    examples:
      - {given: {vertical_elements: {cover_to_centre: 62.5 mm}}, expect: fail, utilization: 1.1}
      - {given: {vertical_elements: {kind: sheet_pile, cover_to_centre: 52.5 mm}}, expect: pass, utilization: 1}
      - {given: {vertical_elements: {bars: null}}, expect: not_applicable}
  - name: pile-bar-spacing
    title: {es: Separación de las barras de los elementos verticales, en: Spacing of the bars of the vertical elements}
    applies: given(vertical_elements.bars)
    otherwise: *no_bars
    require: s <= concrete_widest_main(pile_thickness) and s >= closest_bars(bar_diameter(vertical_elements.bars))
    advice: {es: Cambie el diámetro de las barras para corregir su separación., en: Change the size of the bars to correct their spacing.}
    examples:  # π × 420 / 30 = 43.98 mm
      - {given: {vertical_elements: {bars: 30 Ø25}}, expect: fail, utilization: 1.1444}
      - {given: {vertical_elements: {kind: diaphragm, thickness: 0.6 m, bars: Ø20 c/45 cm}}, expect: pass, utilization: 1}
      - {given: {vertical_elements: {kind: diaphragm, thickness: 0.6 m, bars: Ø32 c/64 mm}}, expect: pass, utilization: 1}
      - {given: {vertical_elements: {bars: null}}, expect: not_applicable}
  - name: pile-crack-control
    title: {es: Control de la fisuración de los elementos verticales, en: Control of cracking in the vertical elements}
    applies: given(vertical_elements.bars) and service.duration == "permanent"
    otherwise: {es: "El muro es temporario, o no se declaran las barras.", en: "The wall is temporary, or the bars are not declared."}
    combinations: pile_service
    let:
      p_n:
        title: {es: Presión neta de servicio, en: Net service pressure}
        is: diagram_added(pile_driving + diagram_times(pile_passive, -1))
      M_s:
        title: {es: Momento de servicio, en: Service moment}
        unit: kN*m/m
        cases:
          - {when: 'type in ["anchored", "propped"]', is: anchored_moment}
          - is: beam_forces_below(p_n, [], pile_head_depth, min(balance_about_toe(p_n, pile_grade, pile_reach).depth, pile_tip)).moment
      f_ss:
        title: {es: Tensión del acero en servicio, en: Stress of the steel in service}
        unit: MPa
        is: M_s / pile_cracked.modulus
    require: >-
      f_ss <= concrete_service_limit(s, pile_thickness, vertical_elements.cover_to_centre, f_y)
      or M_s / S <= concrete_uncracked_limit(f_c)
    unit: MPa
    ruling:
      es: Las fisuras dañan con los años, y no se controlan en un muro temporario.
      en: Cracks do their harm over the years, and are not controlled in a temporary wall.
    advice: {es: Aumente la armadura longitudinal., en: Add longitudinal steel.}
    given: {service: {duration: permanent}, vertical_elements: *flat}
    examples:  # jd = 500.2 mm, on 20 cm²/m
      - {given: {type: anchored, anchored_moment: 300 kN*m/m, pile_conditions: [drained]}, expect: fail, utilization: 1.190}
      - {given: {M_s: 300 kN*m/m, f_ss: 252 MPa, pile_conditions: [drained]}, expect: pass, utilization: 1}
      - {given: {M_s: 151.2 kN*m/m, f_ss: 400 MPa, pile_conditions: [drained]}, expect: pass, utilization: 1}
      # The shear is zero 2 m below the floor: 6 × 6³ / 6 − 54 × 2³ / 6.
      - given:
          geometry: {height: 4 m, embedment: 8 m}
          soils: {retained: &sand {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}, foundation: *sand}
        expect: pass
        values: {M_s: 144 kN*m/m}
      - {given: {service: {duration: temporary}}, expect: not_applicable}
      - {given: {vertical_elements: {bars: null}}, expect: not_applicable}
      - {given: {type: anchored, anchored_moment: 80 kN*m/m}, values: {M_s: 80 kN*m/m}}
      - {given: {type: propped, anchored_moment: 80 kN*m/m}, values: {M_s: 80 kN*m/m}}
  - name: pile-details
    title: {es: Detalles de la armadura de los elementos verticales, en: Details of the bars of the vertical elements}
    applies: given(vertical_elements.bars)
    otherwise: *no_bars
    review:
      es: ¿Corren estas barras y estribos en toda la longitud, con los empalmes de CIRSOC 802?
      en: Do these bars and stirrups run the whole length, with the laps of CIRSOC 802?
    show: [pile_thickness, vertical_elements.cover_to_centre]
    about: [vertical_elements, geometry.height, geometry.embedment, materials]
    examples:
      - {expect: review}
      - {given: {vertical_elements: {bars: null}}, expect: not_applicable}
