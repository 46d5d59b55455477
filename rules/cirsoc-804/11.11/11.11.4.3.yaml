clause: "11.11.4.3"
walls: [modular]

words:
  sigma: {es: presión, en: pressure}
  front_support: {es: delantero, en: front}
  rear_support: {es: posterior, en: rear}
  offset: {es: distancia a la puntera, en: distance from the toe}
  other: {es: distancia del otro apoyo, en: distance of the other support}

subjects:
  modular_support:
    title: {es: Apoyo, en: Support}
    in: modular_supports
    label: modular_support.part

let:
  share_supported:
    title: {es: Parte del relleno que cargan los apoyos, en: Share of the infill that the supports carry}
    symbol: r_a
    is: 80 %
  N_a:
    title: {es: Carga sobre los dos apoyos, en: Load on the two supports}
    unit: kN/m
    is: first(modular_N(share_supported) for modular_level in modular_levels if modular_at_base)
  x_R:
    title: {es: Distancia de la puntera a la resultante, en: From the toe to the resultant}
    unit: m
    is: first(modular_B / 2 - modular_eccentricity(share_supported) for modular_level in modular_levels if modular_at_base)
  R_a:
    title: {es: Reacción del apoyo, en: Reaction of the support}
    unit: kN/m
    is: N_a * (modular_support.other - x_R) / (modular_support.other - modular_support.offset)
    fails_unless:
      that: modular.front_support.offset <= x_R <= modular.rear_support.offset
      cause:
        es: La resultante cae fuera de los dos apoyos, y el muro vuelca sobre uno de ellos.
        en: The resultant falls outside the two supports, and the wall tips over one of them.
  W_toe:
    title: {es: Peso mayorado del suelo sobre la puntera, en: Factored weight of the soil over the toe}
    symbol: W_p
    is: "first({force: case.EV * w.force, x: w.x} for w in [toe_soil])"
  toe_soil:
    title: {es: Suelo sobre la puntera, en: Soil over the toe}
    # The water that stands there is in the table of forces already.
    is: >-
      combined_weight([soil_over_toe(modular_outline(modular_blocks), true)]
        + ([weight_of(part_below(space_in_front(modular_outline(modular_blocks)), min(H - z_wf, front_grade)), -gamma_w)] if has_water else []))
  e_toe:
    title: {es: Excentricidad con el suelo sobre la puntera, en: Eccentricity with the soil over the toe}
    symbol: e_p
    unit: m
    is: (modular_V * modular_e + W_toe.force * (modular_base_width / 2 - W_toe.x)) / (modular_V + W_toe.force)
  B_e:
    title: {es: Ancho efectivo de la base, en: Effective width of the base}
    symbol: B′
    takes: {e: m}
    is: effective_base_width(modular_base_width, e)
  sigma:
    title: {es: Presión de contacto, en: Contact pressure}
    symbol: σ_v
    unit: kPa
    takes: {V: kN/m, e: m}
    cases:
      - when: not on_rock
        is: V / B_e(e)
        equation: 11.6.3.2-1
      - is: peak_base_pressure(V, modular_base_width, e)
  unfactored:
    title: {es: Resultante sin mayorar en la base, en: Unfactored resultant at the base}
    is: >-
      first({V: modular_V, H: modular_T} for modular_level in modular_levels if modular_at_base for case in modular_service)

quantities:
  modular_plain_base:
    title: {es: Base del muro a corto plazo, en: Base of the wall in the short term}
    is: static_base(0 m, modular_base_width, 0 m, 0 m, true)
  modular_bearer:
    title: {es: Franja que apoya en el terreno, en: Strip that bears on the ground}
    takes: {left: m, width: m, drop: m}
    cases:
      - {when: case.EQ > 0, is: "shaken_base(static_base(left, width, 0 m, drop, is_short_term), k_h, case.k_v)"}
      - is: static_base(left, width, 0 m, drop, is_short_term)
  modular_base:
    title: {es: Base del muro, en: Base of the wall}
    is: modular_bearer(0 m, modular_base_width, modular_base_width * sin(modular_tilt))
  modular_support_base:
    title: {es: Base del apoyo, en: Base of the support}
    is: modular_bearer(modular_support.offset - modular_support.width / 2, modular_support.width, 0 m)
  modular_base_width:
    title: {es: Ancho de la base, en: Width of the base}
    symbol: B
    is: first(modular_blocks).right
  modular_V:
    title: {es: "Fuerza normal a la base, con todo el relleno", en: "Force normal to the base, with all the infill"}
    symbol: N
    unit: kN/m
    is: first(modular_N(1) for modular_level in modular_levels if modular_at_base)
  modular_e:
    title: {es: "Excentricidad en la base, con todo el relleno", en: "Eccentricity at the base, with all the infill"}
    symbol: e
    unit: m
    is: first(modular_e_level for modular_level in modular_levels if modular_at_base)
  modular_B_eff:
    title: {es: Ancho efectivo de la base, en: Effective width of the base}
    symbol: B′
    is: B_e(modular_e)
  modular_sigma_v:
    title: {es: Presión de contacto, en: Contact pressure}
    symbol: σ_v
    unit: kPa
    is: sigma(modular_V, modular_e)
    ruling:
      es: A falta del capítulo 10, la presión se reparte como en 11.6.3.2. La base entera se verifica siempre con todo el relleno.
      en: For want of chapter 10, the pressure is spread as in 11.6.3.2. The whole base is always checked with all the infill.
  modular_on_supports:
    title: {es: El muro apoya por delante y por detrás, en: The wall bears at the front and at the rear}
    is: modular_is_bin and not given(modular.footing)
  modular_contacts:
    title: {es: Presiones de contacto y sus anchos, en: Contact pressures and their widths}
    is: >-
      [{sigma: modular_sigma_v, width: modular_B_eff}]
      + [{sigma: modular_sigma_support, width: modular_support.width} for modular_support in modular_supports]
  modular_supports:
    title: {es: Apoyos del módulo inferior, en: Supports of the bottom module}
    is: >-
      [{part: "front_support", width: modular.front_support.width, offset: modular.front_support.offset,
        other: modular.rear_support.offset},
       {part: "rear_support", width: modular.rear_support.width, offset: modular.rear_support.offset,
        other: modular.front_support.offset}] if modular_on_supports else []
  modular_sigma_support:
    title: {es: Presión bajo el apoyo, en: Pressure under the support}
    symbol: σ_a
    unit: kPa
    is: R_a / modular_support.width

rules:
  - name: bearing
    title: {es: Capacidad portante de la base, en: Bearing of the base}
    combinations: modular_strength
    require: modular_sigma_v <= modular_phi_bearing * bearing_resistance(modular_base, modular_B_eff)
    advice:
      es: Ensanche el módulo inferior o la zapata, o funde a mayor profundidad.
      en: Widen the bottom module or the footing, or found the wall deeper.
    remedies: [modular.footing.width, geometry.embedment]
    given:
      geometry: {height: 4 m}
      soils: {foundation: {kind: granular, nominal_bearing: 400 kPa}}
      modular_base_width: 3 m
      modular_V: 360 kN/m
    examples:  # against 0.45 × 400 = 180 kPa
      - {given: {modular_e: 0.5 m}, expect: pass, utilization: 1}
      - {given: {modular_e: -0.6 m}, expect: fail, utilization: 1.1111}
      - {given: {modular_e: 1.5 m}, expect: fail}
      - {given: {modular_e: 1.45 m}, expect: fail, utilization: 20}
      - {given: {modular_e: 0.46 m, on_rock: true}, expect: fail, utilization: 1.28}  # 120 × 1.92
      - {given: {modular_e: 0.75 m, on_rock: true}, expect: fail, utilization: 1.7778}  # 720 / 2.25
      # Untested, 0.45 × (18 × 18.40 + 18 × 22.40) = 330.5 kPa; tested, 0.45 × (18 × 33.30 + 18 × 48.03) = 658.8 kPa.
      - given: &sand
          modular_e: 0.5 m
          geometry: {height: 4 m, embedment: 1 m}
          soils: {foundation: {unit_weight: 18 kN/m3, friction_angle: 35 deg, tested: false, nominal_bearing: null}}
        expect: pass
        utilization: 0.5446
      - given: {<<: *sand, soils: {foundation: {unit_weight: 18 kN/m3, friction_angle: 35 deg, tested: true, nominal_bearing: null}}}
        expect: pass
        utilization: 0.2732
      - {given: {modular_e: 0.5 m, soils: {foundation: {friction_angle: 35 deg}}}, expect: pass, utilization: 1}

  - name: soil-over-toe
    title: {es: Capacidad portante con el suelo sobre la puntera, en: Bearing with the soil over the toe}
    level: should
    applies: toe_soil.force > 0 kN/m
    otherwise: {es: No hay suelo sobre la puntera., en: No soil stands over the toe.}
    combinations: modular_strength
    require: sigma(modular_V + W_toe.force, e_toe) <= modular_phi_bearing * bearing_resistance(modular_base, B_e(e_toe))
    advice: {es: Ensanche la zapata para cargar también ese suelo., en: Widen the footing so that it carries that soil too.}
    remedies: [modular.footing.width]
    given:
      geometry: {height: 4 m}
      soils: {foundation: {kind: granular, nominal_bearing: 400 kPa}}
      modular_base_width: 3 m
      modular_V: 300 kN/m
      modular_e: 0.5 m
    examples:  # 327 / (3 − 2 × 177 / 327), against 180 kPa
      - {given: {toe_soil: {force: 20 kN/m, x: 0.5 m}}, expect: pass, utilization: 0.9475}
      - {given: {toe_soil: {force: 40 kN/m, x: 0.5 m}}, expect: warning, utilization: 1.0645}
      - {given: {toe_soil: {force: 0.5 kN/m, x: 0.5 m}, sigma: 180 kPa}, expect: pass, utilization: 1}
      - {given: {toe_soil: {force: 0 kN/m, x: 0 m}}, expect: not_applicable}

  - name: load-inclination
    title: {es: Capacidad portante con la inclinación de la carga, en: Bearing with the inclination of the load}
    level: should
    applies: not given(foundation_soil.nominal_bearing) and not on_rock
    otherwise: {es: La capacidad portante viene del estudio de suelos., en: The bearing resistance comes from the soil report.}
    combinations: modular_strength
    require: modular_sigma_v <= modular_phi_bearing * inclined_bearing(modular_base, modular_B_eff, unfactored.V, unfactored.H)
    advice:
      es: Ensanche la base, o respalde con el estudio de suelos que se omita la inclinación.
      en: Widen the base, or have the soil report support leaving the inclination out.
    remedies: [modular.footing.width, geometry.embedment]
    given:
      geometry: {height: 4 m, embedment: 1 m}
      soils: {foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}}
      modular_base_width: 3 m
      modular_V: 360 kN/m
      modular_e: 0.5 m
    examples:  # 180 kPa, against 0.45 × 18 × (18.40 r² + 22.40 r³), with r = 1 − H / V
      - {given: {unfactored: {V: 300 kN/m, H: 30 kN/m}}, expect: pass, utilization: 0.7114}
      - {given: {unfactored: {V: 300 kN/m, H: 90 kN/m}}, expect: warning, utilization: 1.3307}
      - {given: {inclined_bearing: 400 kPa}, expect: pass, utilization: 1}
      - {given: {soils: {foundation: {nominal_bearing: 400 kPa}}}, expect: not_applicable}
      - {given: {on_rock: true}, expect: not_applicable}

  - name: support-bearing
    title: {es: Capacidad portante de los apoyos, en: Bearing of the supports}
    for_each: modular_support
    applies: modular_on_supports
    otherwise: {es: El muro apoya en toda su base., en: The wall bears on its whole base.}
    combinations: modular_strength
    require: modular_sigma_support <= modular_phi_bearing * bearing_resistance(modular_support_base, modular_support.width)
    advice:
      es: Ensanche el apoyo, o disponga una zapata bajo toda el área del módulo.
      en: Widen the support, or provide a footing under the whole module.
    remedies: [modular.front_support.width, modular.rear_support.width]
    given:
      geometry: {height: 4 m}
      soils: {foundation: {kind: granular, nominal_bearing: 400 kPa}}
      modular: {front_support: {width: 1 m, offset: 0.5 m}, rear_support: {width: 0.25 m, offset: 2.5 m}}
      N_a: 240 kN/m
      x_R: 1 m
    examples:  # 180 kN/m in front and 60 kN/m behind, against 180 kPa
      - {row: 1, expect: pass, utilization: 1}
      - {row: 2, expect: fail, utilization: 1.3333}
      - {given: {x_R: 0.5 m}, row: 2, expect: pass}
      - {given: {x_R: 2.5 m}, row: 1, expect: pass}
      - {given: {x_R: 0.4 m}, row: 2, expect: fail}
      - {given: {x_R: 2.6 m}, row: 1, expect: fail}
      - {given: {modular: {footing: {width: 3 m}}, modular_support: {width: 1 m}}, expect: not_applicable}

examples:  # 1 m² of saturated soil over the toe, less the water that is counted apart
  - given:
      geometry: {height: 3 m, embedment: 1.5 m}
      water: {depth_behind: 1 m, depth_in_front: 1 m}
      modular: {footing: {width: 3 m, thickness: 0.5 m}, modules: [{width: 2 m, height: 2.5 m, setback: 1 m}]}
      soils: {foundation: {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3}}
    values: {toe_soil: {force: 10.193 kN/m, x: 0.5 m}}
  - given: {modular_base_width: 3 m, modular_support: {offset: 2 m, width: 1 m}, case: {EQ: 0}}
    values: {modular_base: {left: 0 m, width: 3 m}, modular_support_base: {left: 1.5 m, drop: 0 m}}
  - given: {modular_V: 100 kN/m, modular_e: 0.3 m, W_toe: {force: 20 kN/m, x: 0.25 m}, modular_base_width: 3 m}
    values: {e_toe: 0.4583 m}  # (30 + 20 × 1.25) / 120
  - given:
      geometry: {height: 3 m, embedment: 1.5 m}
      water: {depth_behind: 2 m, depth_in_front: 2 m}
      modular: {footing: {width: 3 m, thickness: 0.5 m}, modules: [{width: 2 m, height: 2.5 m, setback: 1 m}]}
      soils: {foundation: {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3}}
    values: {toe_soil.force: 14.1 kN/m}  # half of it under water: (18 + 10.193) / 2
