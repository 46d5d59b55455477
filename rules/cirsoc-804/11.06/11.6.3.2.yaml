clause: "11.6.3.2"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]
applies: not on_piles
otherwise: {es: La base apoya en pilotes., en: The base stands on piles.}

quantities:
  effective_base_width:
    title: {es: Ancho efectivo de la base, en: Effective width of the base}
    symbol: B′
    takes: {B: m, e: m}
    is: B - 2 * abs(e)
    fails_unless: &on-the-base
      that: abs(e) < B / 2
      cause:
        es: La resultante cae fuera de la base, y el muro vuelca.
        en: The resultant falls outside the base, and the wall overturns.
  peak_base_pressure:
    title: {es: Presión máxima con distribución lineal, en: Greatest pressure of a linear distribution}
    symbol: σ_vmax
    unit: kPa
    takes: {V: kN/m, B: m, e: m}
    cases:
      - when: abs(e) <= B / 6
        is: V / B * (1 + 6 * abs(e) / B)
        equation: 11.6.3.2-2
      - is: 2 * V / (3 * (B / 2 - abs(e)))
        equation: 11.6.3.2-4
    fails_unless: *on-the-base
  rigid_B_eff:
    title: {es: Ancho efectivo de la base, en: Effective width of the base}
    symbol: B′
    is: effective_base_width(B, rigid_e)
  rigid_sigma_max:
    title: {es: Presión máxima con distribución lineal, en: Greatest pressure of a linear distribution}
    symbol: σ_vmax
    unit: kPa
    is: peak_base_pressure(rigid_V, B, rigid_e)
  rigid_sigma_min:
    title: {es: Presión mínima con distribución lineal, en: Least pressure of a linear distribution}
    symbol: σ_vmin
    unit: kPa
    cases:
      - when: abs(rigid_e) <= B / 6
        is: rigid_V / B * (1 - 6 * abs(rigid_e) / B)
        equation: 11.6.3.2-3
      - is: 0 kPa
        equation: 11.6.3.2-5
  rigid_sigma_v:
    title: {es: Presión de contacto, en: Contact pressure}
    symbol: σ_v
    unit: kPa
    cases:
      - when: on_rock
        is: rigid_sigma_max
      - is: rigid_V / rigid_B_eff
        equation: 11.6.3.2-1
  rigid_q_n:
    title: {es: Capacidad portante nominal bajo la base, en: Nominal bearing resistance under the base}
    symbol: q_n
    unit: kPa
    cases:
      - when: type == "pier" and not given(foundation_soil.nominal_bearing)
        is: foundation_soil.nominal_bearing
        ruling:
          es: La zapata de una pila no es corrida, así que su capacidad portante debe venir del estudio de suelos.
          en: A pier's footing is not a strip, so its bearing resistance must come from the soil report.
      - is: bearing_resistance(rigid_base, rigid_B_eff)

given:
  geometry: {height: 4 m, base_width: 3 m}
  soils: {foundation: {kind: granular, nominal_bearing: 400 kPa}}
  rigid_V: 440 kN/m
rules:
  - name: bearing
    title: {es: Capacidad portante, en: Bearing resistance}
    combinations: rigid_strength
    let:
      q_R:
        title: {es: Capacidad portante minorada, en: Factored bearing resistance}
        is: rigid_phi_bearing * rigid_q_n
    require: rigid_sigma_v <= q_R
    advice:
      es: Ensanche la base, sobre todo la puntera, o funde a mayor profundidad.
      en: Widen the base, the toe above all, or found it deeper.
    remedies: [geometry.base_width, geometry.toe_length]
    examples:  # 0.55 × 400 = 220 kPa
      - {given: {rigid_e: 0.5 m}, expect: pass, utilization: 1}  # 440 / (3 − 1)
      - {given: {rigid_e: -0.6 m}, expect: fail, utilization: 1.1111}  # 440 / 1.8
      - {given: {rigid_e: 1.5 m}, expect: fail, values: {rigid_B_eff: fail}}
      - given: {rigid_e: 0.2 m, soils: {foundation: {kind: rock}}}
        expect: pass
        values: {rigid_sigma_v: 205.33 kPa, rigid_sigma_min: 88 kPa}  # 146.67 × (1 ± 0.4)
      - given: {rigid_e: 0.48 m, soils: {foundation: {kind: rock}}}
        values: {rigid_sigma_v: 287.47 kPa, rigid_sigma_min: 5.867 kPa}  # 146.67 × (1 ± 0.96)
      - given: {rigid_e: 0.7 m, soils: {foundation: {kind: rock}}}
        expect: fail
        values: {rigid_sigma_v: 366.67 kPa, rigid_sigma_min: 0 kPa}  # 2 × 440 / (3 × 0.8)
      - {given: {rigid_e: 1.4 m}, expect: fail, utilization: 10}  # 440 / 0.2
      - {given: {rigid_e: 0.46 m}, values: {rigid_sigma_max - rigid_sigma_min - 269 kPa: 0.8667 kPa}}  # 146.67 × 1.84
      - {given: {type: pier, rigid_e: 0 m}, expect: pass, utilization: 0.8148}  # 146.67 / (0.45 × 400)
      - {given: {rigid_e: 1.5 m, soils: {foundation: {kind: rock}}}, expect: fail, values: {rigid_sigma_max: fail}}
      - {given: {rigid_e: 1.4 m, soils: {foundation: {kind: rock}}}, expect: fail, utilization: 13.333}  # 880 / 0.3
  - name: drained-bearing
    title: {es: Capacidad portante a largo plazo sobre arcilla, en: Long-term bearing resistance on clay}
    walls: &strips [gravity, cantilever, counterfort, basement, abutment]
    applies: rigid_on_lasting_clay and rigid_drained_known
    otherwise:
      es: No es una obra permanente sobre una arcilla con ángulo de fricción declarado.
      en: It is not a permanent wall on a clay with a submitted friction angle.
    combinations: rigid_strength
    let:
      q_R:
        title: {es: Capacidad portante drenada minorada, en: Factored drained bearing resistance}
        is: rigid_phi_bearing * bearing_resistance(rigid_drained_base, rigid_B_eff)
        ruling:
          es: El ángulo de fricción y la cohesión de la arcilla se toman como efectivos.
          en: The clay's friction angle and cohesion are taken as effective.
    require: rigid_sigma_v <= q_R
    advice: {es: Ensanche la base o funde a mayor profundidad., en: Widen the base or found it deeper.}
    remedies: [geometry.base_width]
    given:
      service: {duration: permanent}
      soils: {foundation: {kind: cohesive, friction_angle: 22 deg, nominal_bearing: null}}
      bearing_resistance: 400 kPa
    examples:
      - {given: {rigid_e: 0.5 m}, expect: pass, utilization: 1}
      - {given: {rigid_e: 0.6 m}, expect: fail, utilization: 1.1111}
      - {given: {rigid_e: 0.5 m, soils: {foundation: {nominal_bearing: 300 kPa}}}, expect: pass}
      - {given: {soils: {foundation: {friction_angle: null}}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: granular}}}, expect: not_applicable}
      - {given: {service: {duration: temporary}}, expect: not_applicable}
  - name: load-inclination
    title: {es: Capacidad portante con la inclinación de la carga, en: Bearing resistance under the inclined load}
    walls: *strips
    level: should
    applies: not given(foundation_soil.nominal_bearing) and not on_rock
    otherwise:
      es: La capacidad portante viene del estudio de suelos.
      en: The bearing resistance comes from the soil report.
    combinations: rigid_strength
    let:
      V_0:
        title: {es: Suma de las fuerzas verticales sin mayorar, en: Sum of the unfactored vertical forces}
        unit: kN/m
        is: sum(f.V / abs(f.factor) for f in rigid_forces("wall") if f.factor != 0)
      H_0:
        title: {es: Suma de las fuerzas horizontales sin mayorar, en: Sum of the unfactored horizontal forces}
        unit: kN/m
        is: >-
          rigid_H / max(case.EH, 1) if held_by_slabs
          else sum(f.H / abs(f.factor) for f in rigid_forces("wall") if f.factor != 0)
      q_R:
        title: {es: Capacidad portante minorada bajo la carga inclinada, en: Factored bearing resistance under the inclined load}
        is: rigid_phi_bearing * inclined_bearing(rigid_base, rigid_B_eff, V_0, H_0)
    require: rigid_sigma_v <= q_R
    ruling:
      es: La inclinación de la carga no entra en el requisito de capacidad portante, como en los ejemplos de la FHWA; con ella solo se advierte.
      en: Load inclination is left out of the bearing requirement, as in FHWA's examples; with it, there is only a warning.
    advice:
      es: Confirme con el estudio de suelos que la inclinación puede omitirse, o ensanche la base o fúndela a mayor profundidad.
      en: Confirm with the soil report that the inclination may be left out, or widen the base or found it deeper.
    given:
      geometry: {embedment: 0 m}
      soils: {foundation: {nominal_bearing: null, unit_weight: 20 kN/m3, friction_angle: 35 deg}}
      rigid_e: 0 m
    examples:  # 0.55 × 0.5 × 20 × 3 × 48.03 = 792.5 kPa, times (1 − H / V)³
      - given: {rigid_forces: [{factor: 1.25, V: 440 kN/m, H: 0 kN/m}, {factor: -1.5, V: 0 kN/m, H: -105.6 kN/m}, {factor: 0}]}
        expect: pass
        utilization: 0.3615
      - {given: {q_R: 100 kPa, rigid_sigma_v: 100 kPa}, expect: pass, utilization: 1}
      - {given: {rigid_forces: [{factor: 1, V: 440 kN/m, H: 220 kN/m}]}, expect: warning, utilization: 1.4806}
      - {given: {soils: {foundation: {nominal_bearing: 300 kPa}}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: rock}}}, expect: not_applicable}
      - {given: {held_by_slabs: true, rigid_H: 90 kN/m, q_R: 400 kPa, case: {EH: 0.9}}, values: {H_0: 90 kN/m}}
      - {given: {held_by_slabs: true, rigid_H: 90 kN/m, q_R: 400 kPa, case: {EH: 1.5}}, values: {H_0: 60 kN/m}}
