clause: "11.10.5.4"
walls: [mse]

quantities:
  mse_effective_width:
    title: {es: Ancho efectivo, en: Effective width}
    symbol: B′
    takes: {e: m}
    is: effective_base_width(mse_L, e)
  mse_B_eff:
    title: {es: Ancho efectivo de la base, en: Effective width of the base}
    symbol: L′
    is: mse_effective_width(mse_e)
  mse_bearing_stress:
    title: {es: Presión de contacto mayorada, en: Factored bearing pressure}
    symbol: σ_v
    unit: kPa
    is: mse_V / mse_B_eff

given:
  geometry: {height: 9 m}
  soils:
    reinforced: {unit_weight: 19 kN/m3}
    retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, nominal_bearing: 600 kPa}
  layers: [{length: 6.3 m}]
rules:
  - name: bearing
    title: {es: Capacidad portante, en: Bearing}
    combinations: [mse_strength_loaded, mse_strength]
    require: mse_bearing_stress <= mse_phi_bearing * bearing_resistance(mse_base, mse_B_eff)
    advice: {es: Alargue los refuerzos o mejore el suelo de fundación., en: "Lengthen the reinforcement, or improve the foundation soil."}
    remedies: soils.foundation.nominal_bearing
    examples:
      # V = 1.35 × 1077.3 + 1.75 × 75.6 = 1586.7, M = 1377, σ = 1586.7 / (6.3 − 2 × 0.868) = 347.6
      - {given: {loads: {live_surcharge: 12 kPa}}, expect: pass, utilization: 0.8913}
      - {given: {mse_bearing_stress: 390 kPa}, expect: pass, utilization: 1}
      - {given: {mse_bearing_stress: 400 kPa}, expect: fail}
      - {given: {mse_e: 3.15 m}, expect: fail, values: {mse_bearing_stress: fail, mse_effective_width(-3 m): 0.3 m}}

  - name: inclined-bearing
    title: {es: Capacidad portante con la inclinación de la carga, en: Bearing with the inclination of the load}
    level: should
    combinations: [mse_strength_loaded, mse_strength]
    applies: not given(foundation_soil.nominal_bearing) and not on_rock
    otherwise: {es: La capacidad portante viene del estudio de suelos., en: The bearing resistance comes from the soil report.}
    let:
      V_s:
        title: {es: Menor fuerza vertical sin mayorar, en: Least unfactored vertical force}
        is: min(mse_V for case in mse_service)
      H_s:
        title: {es: Fuerza horizontal sin mayorar, en: Unfactored horizontal force}
        is: max(mse_H for case in mse_service)
    require: mse_bearing_stress <= mse_phi_bearing * inclined_bearing(mse_base, mse_B_eff, V_s, H_s)
    ruling:
      es: El requisito omite los factores de inclinación, como los ejemplos de la FHWA; con ellos solo se advierte.
      en: The requirement leaves out the inclination factors, as FHWA's examples do; with them it is only a warning.
    advice:
      es: Compruebe que el estudio de suelos respalda que se omita la inclinación, o alargue los refuerzos.
      en: Make sure that the soil report supports leaving the inclination out, or lengthen the reinforcement.
    given:
      geometry: {embedment: 0 m}
      soils: {foundation: {nominal_bearing: null, unit_weight: 19 kN/m3, friction_angle: 30 deg}}
    examples:
      # With EV = 1.35, B′ = 4.796: 303.2 against 0.65 × 0.5 × 19 × 4.796 × 22.40 × (1 − 243 / 1077.3)³.
      - {expect: pass, utilization: 0.9841}
      - {given: {soils: {foundation: {unit_weight: 17 kN/m3}}}, expect: warning, utilization: 1.0999}
      - {given: {mse_bearing_stress: 65 kPa, inclined_bearing: 100 kPa}, expect: pass, utilization: 1}
      - {given: {soils: {foundation: {nominal_bearing: 600 kPa}}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: rock}}}, expect: not_applicable}

  - name: facing-bearing
    title: {es: Presión local bajo el revestimiento, en: Local pressure under the facing}
    let:
      b_p:
        title: {es: Ancho de apoyo del revestimiento, en: Width on which the facing bears}
        is: facing.pad_width if given(facing.pad_width) else facing.thickness
      sigma_f:
        title: {es: Presión mayorada del peso del revestimiento, en: Factored pressure of the facing's weight}
        unit: kPa
        is: gamma_DC_max * facing.unit_weight * facing.thickness * H / b_p
      sigma_d:
        title: {es: Presión que puede agregar el relleno al asentarse, en: Pressure that the fill may add as it settles}
        unit: kPa
        is: sum(mse_T_max for layer in mse_layers) * tan(mse_phi_r) / b_p
        ruling:
          es: Su cota es toda la fricción del relleno contra el revestimiento. Solo se consulta si el resultado depende de ella.
          en: Its bound is the whole friction of the fill against the facing. The reviewer is asked only if the result depends on it.
      q_f:
        title: {es: Capacidad portante minorada bajo el revestimiento, en: Factored bearing resistance under the facing}
        unit: kPa
        is: mse_phi_bearing * calculated_bearing(static_base(mse_base.left, b_p, mse_base.level, mse_base.drop, is_short_term), b_p)
    applies: mse_on_slope or foundation_soil.kind in ["cohesive", "silt"]
    otherwise:
      es: El terreno delante del muro es horizontal, y granular o roca.
      en: The ground in front is level, and granular or rock.
    asks_if: sigma_f <= q_f < sigma_f + sigma_d or (sigma_f > q_f and given(foundation_soil.nominal_bearing))
    require: sigma_f <= q_f
    advice: {es: Ensanche o profundice la base de nivelación., en: "Widen the levelling pad, or set it deeper."}
    remedies: [facing.pad_width, geometry.embedment]
    review:
      es: ¿La base de nivelación está empotrada lo suficiente para la presión local bajo el revestimiento?
      en: Is the levelling pad embedded enough for the local pressure under the facing?
    show: [geometry.embedment, sigma_f, sigma_d, q_f]
    about: [geometry.toe_slope, soils.foundation, ground]
    examples:
      # 1.25 × 20 × 0.3 × 9 / 0.6 = 112.5 kPa, against 0.65 × 5.14 × 50; 30 × tan 30° / 0.6 = 28.87 kPa
      - given: &padded
          facing: {thickness: 0.3 m, unit_weight: 20 kN/m3, pad_width: 0.6 m}
          geometry: {embedment: 0 m}
          soils: {foundation: {kind: cohesive, unit_weight: 18 kN/m3, undrained_strength: 50 kPa, nominal_bearing: null}}
          mse_phi_r: 30 deg
          mse_T_max: 30 kN/m
        expect: pass
        utilization: 0.6735
        values: {sigma_d: 28.87 kPa}
      - {given: {<<: *padded, q_f: 112.5 kPa, sigma_d: 0 kPa}, expect: pass, utilization: 1}
      - {given: {<<: *padded, mse_T_max: 60 kN/m}, expect: review}
      - {given: {<<: *padded, facing: {thickness: 0.3 m, unit_weight: 20 kN/m3}}, expect: fail, utilization: 1.347}
      - {given: {<<: *padded, q_f: 100 kPa, soils: {foundation: {kind: silt}}}, expect: review}
      - {given: {<<: *padded, q_f: 200 kPa, soils: {foundation: {kind: silt}}}, expect: pass}
      - {given: {geometry: {toe_slope: 0.5 deg}}, expect: review}
      - {given: {soils: {foundation: {kind: cohesive}}}, expect: review}
      - {expect: not_applicable}
      # 0.65 × 18 × 0.6 × 22.4 / 2
      - given:
          <<: *padded
          soils: {foundation: {kind: silt, unit_weight: 18 kN/m3, friction_angle: 30 deg, nominal_bearing: null}}
        expect: fail
        values: {q_f: 78.63 kPa}
