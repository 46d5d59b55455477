clause: "11.8.5.2"
walls: [embedded, anchored, propped]

quantities:
  pile_has_facing:
    title: {es: Hay un revestimiento entre apoyos, en: A facing spans between supports}
    is: vertical_elements.kind in ["soldier_pile", "none"] or pile_gap_is_wide

applies: pile_has_facing
otherwise:
  es: Los elementos verticales forman una pared continua.
  en: The vertical elements form a continuous wall.

let:
  span:
    title: {es: Luz del revestimiento, en: Span of the facing}
    symbol: L
    is: max(a.spacing for a in anchors) if type == "anchored" and not pile_discrete else vertical_elements.spacing
  arches:
    title: {es: El suelo puede formar arco, en: The soil can arch}
    is: facing.soil_arching and z_w >= H and not any(s.soil.kind == "cohesive" for s in retained_strata)
    ruling:
      es: No se cuenta con el arco en arcilla ni con agua detrás del revestimiento.
      en: Arching is not counted on in clay, or with water behind the facing.
  coefficient:
    title: {es: Coeficiente de momento, en: Moment coefficient}
    symbol: C
    cases:
      - when: arches
        is: 1 / 12
        borrowed:
          es: AASHTO LRFD, C11.8.5.2, según una sola fuente secundaria.
          en: AASHTO LRFD, C11.8.5.2, from one secondary source.
      - when: facing.support == "continuous"
        is: 1 / 10
        borrowed: {es: "FHWA GEC 4, ejemplo 1.", en: "FHWA GEC 4, example 1."}
      - is: 1 / 8
  pressure:
    title: {es: Mayor presión sobre el revestimiento, en: Greatest pressure on the facing}
    symbol: p
    unit: kPa
    is: diagram_peak(pile_ground_pressure, 0 m, H)
  M_u:
    title: {es: Momento mayorado en el revestimiento, en: Factored moment in the facing}
    unit: kN*m/m
    is: coefficient * pressure * span^2
  V_u:
    title: {es: Corte mayorado en el revestimiento, en: Factored shear in the facing}
    unit: kN/m
    is: (0.6 if facing.support == "continuous" else 0.5) * pressure * span
    ruling:
      es: El arco del suelo no reduce el corte. En un tramo continuo se suma el que causa el momento del apoyo.
      en: Arching does not lessen the shear. A continuous span also takes that caused by the moment at its support.
  is_detailed:
    title: {es: Se detallan las barras de un revestimiento permanente, en: The bars of a permanent facing are detailed}
    is: >-
      facing_is_calculated and not given(facing.steel_area) and not (given(facing.span_moment_resistance) and facing_lacks_materials)
      and service.duration == "permanent"
  r_earth:
    title: {es: Recubrimiento de la cara tierra, en: Cover at the earth face}
    symbol: r_t
    unit: mm
    is: facing.earth_cover if given(facing.earth_cover) else facing.thickness - facing_depth - bar_diameter(earth_mat) / 2
  r_exposed:
    title: {es: Recubrimiento de la cara expuesta, en: Cover at the exposed face}
    symbol: r_e
    unit: mm
    is: facing.cover if has_two_mats else facing_depth - bar_diameter(earth_mat) / 2
  outer_mat:
    title: {es: Barras más próximas a la cara expuesta, en: Bars nearest the exposed face}
    is: exposed_mat if has_two_mats else earth_mat

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  facing: {support: simple, span_moment_resistance: 28.125 kN*m/m}
rules:
  - name: facing-flexure
    title: {es: Flexión del revestimiento entre apoyos, en: Flexure of the facing between supports}
    combinations: pile_strength
    require: M_u <= facing_M_r
    advice: &thicken
      es: Refuerce el revestimiento, o acerque sus apoyos.
      en: Strengthen the facing, or set its supports closer.
    remedies: [facing.span_moment_resistance, vertical_elements.spacing]
    examples:
      # 1.5 × 18 × 4 / 3 = 36 kPa, and 36 × 2.5² / 8.
      - {expect: pass, utilization: 1}
      - {given: {loads: {live_surcharge: 6 kPa}}, expect: fail, utilization: 1.097}
      - {given: {facing: {support: continuous}}, expect: pass, utilization: 0.8}
      - {given: {facing: {soil_arching: true}}, expect: pass, utilization: 0.6667}
      # No arch in clay: 1.5 × 5.5 × 4 = 33 kPa.
      - given:
          facing: {soil_arching: true}
          service: {duration: temporary}
          soils: {retained: {kind: cohesive, undrained_strength: 90 kPa}}
        expect: pass
        utilization: 0.9167
      # Nor with water: 1.5 × 64.19 / 3 + 9.81 kPa.
      - given:
          facing: {soil_arching: true}
          soils: {retained: {saturated_unit_weight: 20 kN/m3}, foundation: {saturated_unit_weight: 20 kN/m3}}
          water: {depth_behind: 3 m}
        expect: fail
        utilization: 1.164
      # 1.35 × 96 / 5 kPa of apparent pressure, over the widest spacing.
      - given:
          type: anchored
          anchors:
            - {depth: 1 m, inclination: 15 deg, spacing: 2 m}
            - {depth: 3 m, inclination: 15 deg, spacing: 1.5 m}
          vertical_elements: {kind: none}
          geometry: {embedment: 0 m}
        expect: pass
        utilization: 0.4608
      - {given: {geometry: {height: 0.8 m}}, expect: pass, utilization: 0.2}
      - {given: {vertical_elements: {kind: sheet_pile}}, expect: not_applicable}

  - name: seismic-facing-flexure
    title: {es: Flexión del revestimiento con sismo, en: Flexure of the facing in an earthquake}
    applies: seismic_checked
    otherwise: &exempt
      es: El muro está exento del diseño sísmico (11.5.4.2).
      en: The wall is exempt from seismic design (11.5.4.2).
    combinations: pile_seismic
    require: M_u <= facing_M_r
    advice: *thicken
    remedies: [facing.span_moment_resistance, vertical_elements.spacing]
    examples:
      - given:
          seismic: {kh: 0.15}
          vertical_elements: {weight: 20 kN/m}
          facing: {span_moment_resistance: 30 kN*m/m}
        expect: pass
        utilization: 0.7378
      - given:
          seismic: {kh: 0.15}
          vertical_elements: {weight: 20 kN/m}
          facing: {span_moment_resistance: 20 kN*m/m}
        expect: fail
        utilization: 1.107
      - {given: {seismic: {kh: 0.15}, M_u: 28.125 kN*m/m}, expect: pass, utilization: 1}
      - {given: {seismic: {zone: 1}}, expect: not_applicable}
      - {given: {vertical_elements: {kind: sheet_pile}}, expect: not_applicable}

  - name: facing-shear
    title: {es: Corte del revestimiento en los apoyos, en: Shear of the facing at its supports}
    combinations: pile_strength
    require: V_u <= facing_V_r(M_u, V_u)
    advice: *thicken
    remedies: [facing.span_shear_resistance, vertical_elements.spacing]
    given: {facing: {span_shear_resistance: 45 kN/m}}
    examples:
      # 36 × 2.5 / 2
      - {given: {facing: {soil_arching: true}}, expect: pass, utilization: 1}
      - {given: {facing: {support: continuous}}, expect: fail, utilization: 1.2}
      - {given: {facing: {span_shear_resistance: null}}, expect: missing}
      - {given: {vertical_elements: {kind: sheet_pile}}, expect: not_applicable}

  - name: seismic-facing-shear
    title: {es: Corte del revestimiento con sismo, en: Shear of the facing in an earthquake}
    applies: seismic_checked
    otherwise: *exempt
    combinations: pile_seismic
    require: V_u <= facing_V_r(M_u, V_u)
    advice: *thicken
    remedies: [facing.span_shear_resistance, vertical_elements.spacing]
    given: {seismic: {kh: 0.15}, vertical_elements: {weight: 20 kN/m}, facing: {span_shear_resistance: 35 kN/m}}
    examples:
      # K_AE = 0.4329, so p = 24 + ((0.4329 − 1/3) × 144 + 3) / 4 = 28.34 kPa.
      - {expect: fail, utilization: 1.012}
      - {given: {V_u: 35 kN/m}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}
      - {given: {vertical_elements: {kind: sheet_pile}}, expect: not_applicable}

  - name: facing-least-steel
    title: {es: Armadura mínima del revestimiento, en: Least steel of the facing}
    applies: facing_is_calculated and not (given(facing.span_moment_resistance) and facing_lacks_materials)
    otherwise: {es: El revestimiento no se calcula con sus barras., en: The facing is not calculated from its bars.}
    combinations: pile_strength
    require: facing_own_moment >= concrete_least_moment(M_u, facing.thickness^2 / 6, materials.concrete.strength)
    advice: {es: Use una malla más gruesa o barras más juntas., en: Use a heavier mesh or closer bars.}
    given: {facing: {thickness: 20 cm, effective_depth: 8 cm, reinforcement: Ø10 c/20 cm}, materials: {concrete: H-25, steel: ADN 420}}
    examples:  # 0.75 × 1.6 × 3150 × 0.04 / 6 = 25.2, against 0.9 × 164.9 × (120 − 3.88) = 17.24 kN·m/m
      - {given: {facing_own_moment: 25.2 kN*m/m}, expect: pass, utilization: 1}
      - {expect: fail, utilization: 1.462}
      - {given: {materials: {concrete: null}}, expect: not_applicable}
      - {given: {vertical_elements: {kind: sheet_pile}}, expect: not_applicable}
      - {given: {facing: {reinforcement: null, span_moment_resistance: null}}, expect: not_applicable}

  - name: facing-bar-spacing
    title: {es: Separación de las barras del revestimiento, en: Spacing of the facing's bars}
    applies: facing_is_calculated and not given(facing.steel_area)
    otherwise: {es: No se nombran las barras del revestimiento., en: The facing's bars are not named.}
    require: (max(earth_mat.spacing, exposed_mat.spacing) if has_two_mats else earth_mat.spacing) <= concrete_widest_main(facing.thickness)
    advice: {es: Use barras más delgadas y más juntas., en: "Use thinner bars, closer together."}
    given: {facing: {thickness: 20 cm}}
    examples:
      - {given: {facing: {reinforcement: Ø10 c/30 cm}}, expect: pass, utilization: 1}
      - {given: {facing: {earth_face_bars: Ø10 c/20 cm, exposed_face_bars: Ø10 c/33 cm}}, expect: fail, utilization: 1.1}
      - {given: {facing: {steel_area: 5 cm2/m}}, expect: not_applicable}
      - {given: {facing: {reinforcement: Ø10 c/30 cm}, vertical_elements: {kind: sheet_pile}}, expect: not_applicable}
      - {expect: not_applicable}

  - name: facing-cover
    title: {es: Recubrimiento mínimo del revestimiento, en: Least cover of the facing}
    applies: is_detailed
    otherwise: &undetailed
      es: El muro es temporario, o el revestimiento no se calcula con barras nombradas.
      en: The wall is temporary, or the facing is not calculated from named bars.
    require: r_earth >= least_cover(bar_diameter(earth_mat), false) and r_exposed >= least_cover(bar_diameter(outer_mat), false)
    advice: &cover {es: Aumente el recubrimiento., en: Increase the cover.}
    given: &detailed
      service: {duration: permanent}
      facing: {kind: shotcrete, thickness: 20 cm, effective_depth: 8 cm, reinforcement: Ø10 c/20 cm}
      materials: {concrete: H-25, steel: ADN 420}
    examples:
      - {given: {facing: {effective_depth: 4 cm}}, expect: pass, utilization: 1}
      - {given: {facing: {effective_depth: 16 cm}}, expect: pass, utilization: 1}
      - {given: {facing: {effective_depth: null, earth_cover: 25 mm}}, expect: fail, utilization: 1.4}
      - {given: {facing: {reinforcement: null, earth_face_bars: Ø10 c/20 cm, exposed_face_bars: Ø20 c/20 cm, cover: 32 mm}}, expect: fail, utilization: 1.25}
      - &temporary {given: {service: {duration: temporary}}, expect: not_applicable}
      - {given: {facing: {reinforcement: null, steel_area: 5 cm2/m}}, expect: not_applicable}
      - {given: {materials: {concrete: null}}, expect: not_applicable}
      - {given: {materials: {concrete: null}, facing: {span_moment_resistance: null}}, expect: pass}
      - &continuous {given: {vertical_elements: {kind: sheet_pile}}, expect: not_applicable}

  - name: facing-bridge-cover
    title: {es: Recubrimiento del revestimiento propio de un puente, en: Cover of the facing proper to a bridge}
    level: should
    applies: is_detailed
    otherwise: *undetailed
    require: r_earth >= concrete_cover(facing.kind != "panel") and r_exposed >= concrete_cover(false)
    advice: *cover
    given: *detailed
    examples:
      - {given: {facing: {effective_depth: 55 mm}}, expect: pass, utilization: 1}
      - {given: {facing: {effective_depth: 145 mm}}, expect: warning, utilization: 1.5}
      - {given: {facing: {effective_depth: 145 mm, kind: panel}}, expect: pass, utilization: 1}
      - *temporary
      - *continuous

  - name: facing-crack-control
    title: {es: Control de la fisuración del revestimiento, en: Control of cracking in the facing}
    applies: is_detailed
    otherwise: *undetailed
    combinations: pile_service
    let:
      M_s:
        title: {es: Momento de servicio, en: Service moment}
        unit: kN*m/m
        is: coefficient * pressure * span^2
      faces:
        title: {es: Caras traccionadas, en: Faces in tension}
        is: '["exposed_face", "earth_face"] if facing.support == "continuous" else ["exposed_face"]'
      mat:
        title: {es: Armadura más traccionada, en: Outermost steel}
        takes: &face {face: text}
        is: last(sorted_by(facing_mats(face), "steel_depth"))
      f_ss:
        title: {es: Tensión del acero en servicio, en: Stress of the steel in service}
        unit: MPa
        takes: *face
        is: M_s / (mat(face).steel * cracked_arm(mat(face).steel, mat(face).steel_depth, modular_ratio(materials.concrete.strength)))
      f_max:
        title: {es: Tensión admisible del acero, en: Allowable stress of the steel}
        unit: MPa
        takes: *face
        is: >-
          concrete_service_limit((earth_mat if face == "earth_face" else outer_mat).spacing, facing.thickness,
                                 facing.thickness - mat(face).steel_depth, mat(face).yield_strength)
    require: >-
      all(f_ss(face) <= f_max(face) for face in faces)
      or 6 * M_s / facing.thickness^2 <= concrete_uncracked_limit(materials.concrete.strength)
    unit: MPa
    advice: {es: "Use barras más juntas, o una malla en cada cara.", en: "Set the bars closer, or use a mat at each face."}
    given: *detailed
    examples:  # 24 × 2.5² / 8 = 18.75 kN·m/m is 2.81 MPa uncracked; jd = 111.6 mm, and the spacing allows 174.4 MPa
      - {expect: fail, utilization: 1.116, values: {'f_ss("exposed_face")': 427.8 MPa, 'f_max("exposed_face")': 174.4 MPa}}
      - {given: {M_s: 16.8 kN*m/m}, expect: pass, utilization: 1}
      - {given: {f_ss: 200 MPa, f_max: 200 MPa}, expect: pass, utilization: 1}
      - given: {facing: {support: continuous, reinforcement: null, earth_face_bars: Ø10 c/10 cm, exposed_face_bars: Ø10 c/20 cm, cover: 5 cm}}
        values: {count(faces): 2, 'f_max("earth_face")': 114.7 MPa, 'f_max("exposed_face")': 220.1 MPa}
        expect: pass
      - *temporary
      - *continuous
