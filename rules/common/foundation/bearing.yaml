# Bearing, on each stratum that the load reaches. Each resistance is a pressure on the effective width of the base.
quantities:
  bearing_resistance:
    title: {es: Capacidad portante nominal, en: Nominal bearing resistance}
    symbol: q_n
    unit: kPa
    takes: {base: like any_base, B_eff: m}
    cases:
      - when: count(bearing_beds(base)) == 0
        is: nominal_on(contact_bed(base), base, B_eff)
      - is: >-
          min([nominal_on(contact_bed(base), base, B_eff)]
              + [nominal_on(b, base, B_eff) * spreading(b, B_eff) for b in bearing_beds(base)])
        ruling: &strata
          es: Rige el estrato que menos resiste, con la carga repartida hasta su techo.
          en: The stratum that resists least governs, with the load spread down to its top.
  can_calculate_bearing:
    title: {es: Hay datos para la ecuación general, en: There are data for the general equation}
    takes: {base: like any_base}
    is: is_calculable(contact_bed(base))
  calculated_bearing:
    title: {es: Capacidad portante calculada, en: Calculated bearing resistance}
    symbol: q_n
    unit: kPa
    # Whatever is submitted, so that it can be compared.
    takes: {base: like any_base, B_eff: m}
    is: >-
      min([q_n(contact_bed(base), base, B_eff)]
          + [q_n(b, base, B_eff) * spreading(b, B_eff) for b in lower_beds(base) if is_calculable(b)])
  inclined_bearing:
    title: {es: Capacidad portante con carga inclinada, en: Bearing resistance under an inclined load}
    symbol: q_ni
    unit: kPa
    # V and T, the vertical and horizontal forces, are unfactored. A submitted resistance is left as it is.
    takes: {base: like any_base, B_eff: m, V: kN/m, T: kN/m}
    is: >-
      min((b.soil.nominal_bearing if is_submitted(b) else q_inclined(b, base, B_eff, V, abs(T))) * spreading(b, B_eff)
          for b in [contact_bed(base)] + bearing_beds(base))
  has_allowable_bearing:
    title: {es: Se declara un valor soporte admisible, en: An allowable bearing pressure is given}
    takes: {base: like any_base}
    is: any(given(b.soil.allowable_bearing) for b in [contact_bed(base)] + lower_beds(base))
  allowable_bearing_under:
    title: {es: Presión admisible bajo la base, en: Allowable pressure under the base}
    symbol: q_adm
    unit: kPa
    # The least of those that the soil report gives.
    takes: {base: like any_base, B_eff: m}
    cases:
      - when: not any(given(b.soil.allowable_bearing) for b in lower_beds(base))
        is: allowable_on(contact_bed(base), base, B_eff)
      - is: min(allowable_on(b, base, B_eff) * spreading(b, B_eff) for b in [contact_bed(base)] + lower_beds(base) if given(b.soil.allowable_bearing))
        ruling: *strata
  unrated_beds:
    title: {es: Estratos inferiores sin valor soporte, en: Lower strata with no allowable pressure}
    takes: {base: like any_base}
    is: >-
      [b for b in lower_beds(base)
       if b.depth > 0 m and not given(b.soil.allowable_bearing) and (given(b.soil.nominal_bearing) or is_calculable(b))]
  unrated_bearing:
    title: {es: Capacidad portante de los estratos sin valor soporte, en: Bearing resistance of the strata with no allowable pressure}
    symbol: q_n
    unit: kPa
    # For allowable stress, where there are `unrated_beds`: the standard divides it by its factor of safety.
    takes: {base: like any_base, B_eff: m}
    is: min(nominal_on(b, base, B_eff) * spreading(b, B_eff) for b in unrated_beds(base))
    ruling: *strata
  can_check_bearing:
    title: {es: La ecuación general puede contrastar el estudio de suelos, en: The general equation can be set beside the soil report}
    takes: {bed: like any_bed}
    is: is_calculable(bed)
  credits_undeclared_cohesion:
    title: {es: Se admite una cohesión que el diseño no declara, en: A cohesion that the design does not declare is credited}
    is: "false"
  leans_on_cohesion:
    title: {es: El valor presentado se apoya en una cohesión no declarada, en: The submitted value leans on an undeclared cohesion}
    takes: {bed: like any_bed}
    is: >-
      credits_undeclared_cohesion and not (bed.undrained or given(bed.soil.cohesion))
      and given(bed.soil.kind) and bed.soil.kind != "granular"
    ruling:
      es: La ecuación subestima una arcilla o un limo cuya cohesión no se declara. Si no alcanza, se pregunta al revisor.
      en: The equation underrates a clay or a silt whose cohesion is not declared. If it falls short, the reviewer is asked.
  bearing_tolerance:
    title: {es: Tolerancia de la capacidad portante presentada, en: Tolerance of a submitted bearing resistance}
    symbol: tol_q
    unit: "%"
    is: 100 %
    ruling:
      es: Un estudio de suelos puede contar los factores de forma y profundidad y todo el ancho de la base, y llegar así al doble.
      en: A soil report may count the factors for shape and depth and the whole width of the base, and so reach twice as much.
  bearing_safety_factors:
    title: {es: Factores de seguridad usuales de la capacidad portante, en: Usual factors of safety on bearing}
    is: "{least: 2, greatest: 3}"
    borrowed:
      es: FHWA GEC 6 recomienda 3, y admite que baje a 2 con cargas transitorias; según una transcripción.
      en: FHWA GEC 6 recommends 3, and lets it fall to 2 under transient loads; from a transcription.
  calculated_allowable:
    title: {es: Presión admisible por la ecuación general, en: Allowable pressure by the general equation}
    symbol: q_adm,c
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    is: q_n(bed, base, B_eff) / (bearing_safety_factors.least if given(bed.soil.allowable_bearing) else bearing_safety_factors.greatest)
    ruling:
      es: Para contrastar un valor soporte se usa el menor factor usual, y para suplirlo, el mayor.
      en: The least usual factor is used to compare with an allowable pressure, and the greatest to stand in for one.
  overburden_beside:
    title: {es: Presión efectiva del suelo junto a la base, en: Effective overburden beside the base}
    symbol: q_0
    unit: kPa
    takes: {base: like any_base}
    cases:
      - {when: not given(contact_bed(base).soil.unit_weight), is: 0 kPa}
      - when: (foundation_water_level > base.level) if has_water else false
        is: >-
          contact_bed(base).soil.unit_weight * max(D_f(base) + base.level - foundation_water_level, 0 m)
          + buoyant_weight(contact_bed(base).soil) * min(foundation_water_level - base.level, D_f(base))
      - is: contact_bed(base).soil.unit_weight * D_f(base)
  bearing_factor_c:
    title: {es: Factor de capacidad portante por cohesión, en: Bearing factor for cohesion}
    symbol: N_c
    takes: {phi: deg}
    is: (N_q(phi) - 1) / tan(phi) if phi > 0 deg else 5.14
    borrowed: &aashto
      es: AASHTO LRFD 2012, 10.6.3.1.2, según fuentes secundarias.
      en: AASHTO LRFD 2012, 10.6.3.1.2, from secondary sources.

let:
  N_q:
    title: {es: Factor de capacidad portante por sobrecarga, en: Bearing factor for overburden}
    takes: {phi: deg}
    is: exp(pi * tan(phi)) * tan(45 deg + phi / 2)^2
    borrowed: *aashto
  N_gamma:
    title: {es: Factor de capacidad portante por peso propio, en: Bearing factor for the soil's weight}
    symbol: N_γ
    takes: {phi: deg}
    is: 2 * (N_q(phi) + 1) * tan(phi)
    borrowed: *aashto
  is_submitted:
    title: {es: La capacidad portante viene del estudio de suelos, en: The bearing resistance comes from the soil report}
    takes: {bed: like any_bed}
    is: given(bed.soil.nominal_bearing) or is_rock(bed.soil)
  is_calculable:
    title: {es: Hay datos para la ecuación general, en: There are data for the general equation}
    takes: {bed: like any_bed}
    is: not is_rock(bed.soil) and has_strength(bed) and (given(bed.soil.unit_weight) or (bed.undrained and front_is_level))
  bearing_beds:
    title: {es: Estratos inferiores que se verifican, en: Lower strata that are checked}
    takes: {base: like any_base}
    is: >-
      [b for b in lower_beds(base)
       if given(b.soil.nominal_bearing) or is_calculable(b) or (must_be_described(b.depth, base) and not is_rock(b.soil))]
  spreading:
    title: {es: Presión en la base sobre la que llega al estrato, en: Pressure at the base over that which reaches the stratum}
    symbol: B_z/B′
    takes: {bed: like any_bed, B_eff: m}
    is: spread_width(B_eff, bed.depth) / B_eff if bed.depth > 0 m else 1
  nominal_on:
    title: {es: Capacidad portante del estrato, en: Bearing resistance of the stratum}
    symbol: q_n
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    cases:
      - {when: not is_submitted(bed), is: "q_n(bed, base, B_eff)"}
      - {when: can_check_bearing(bed), is: "weighed_nominal(bed, base, B_eff)"}
      - is: bed.soil.nominal_bearing
  weighed_nominal:
    title: {es: Capacidad portante presentada o calculada, en: Submitted or calculated bearing resistance}
    symbol: q_n
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    is: bed.soil.nominal_bearing if leans_on_cohesion(bed) else q_n(bed, base, B_eff)
    submitted: {is: bed.soil.nominal_bearing, tolerance: bearing_tolerance, conventions: [credits_undeclared_cohesion]}
  allowable_on:
    title: {es: Valor soporte del estrato, en: Allowable pressure of the stratum}
    symbol: q_adm
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    is: weighed_allowable(bed, base, B_eff) if given(bed.soil.allowable_bearing) and can_check_bearing(bed) else bed.soil.allowable_bearing
  weighed_allowable:
    title: {es: Valor soporte presentado o calculado, en: Submitted or calculated allowable pressure}
    symbol: q_adm
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    is: bed.soil.allowable_bearing if leans_on_cohesion(bed) else calculated_allowable(bed, base, B_eff)
    submitted: {is: bed.soil.allowable_bearing, tolerance: bearing_tolerance, conventions: [credits_undeclared_cohesion]}
  q_n:
    title: {es: Capacidad portante por la ecuación general, en: Bearing resistance by the general equation}
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    cases:
      - when: bed.undrained and front_is_level
        is: bed.soil.undrained_strength * bearing_factor_c(0 deg) + overburden_beside(base)
      - when: bed.undrained
        is: max(0 kPa, cohesion_term(bed, base, B_eff) + overburden_term(bed, base, B_eff) + weight_term(bed, base, B_eff))
      - when: front_is_level and bed.depth == 0 m and bed.ru == 0
        is: >-
          bed.soil.cohesion * bearing_factor_c(phi(bed)) + overburden_beside(base) * N_q(phi(bed))
          + 0.5 * gamma_e(bed, base, B_eff) * B_eff * N_gamma(phi(bed))
      - is: cohesion_term(bed, base, B_eff) + overburden_term(bed, base, B_eff) + weight_term(bed, base, B_eff)
    borrowed:
      es: AASHTO LRFD 2012, 10.6.3.1.2, según fuentes secundarias; zapata corrida, sin factores de forma, profundidad ni inclinación de la carga.
      en: AASHTO LRFD 2012, 10.6.3.1.2, from secondary sources; a strip, with no factors for shape, depth or load inclination.
  phi:
    title: {es: Ángulo de fricción, en: Friction angle}
    takes: {bed: like any_bed}
    is: 0 deg if bed.undrained else foundation_friction_angle(bed.soil)
  cohesion_term:
    title: {es: Término de la cohesión, en: Term of the cohesion}
    symbol: q_c
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    cases:
      - when: bed.undrained
        is: bed.soil.undrained_strength * (bearing_factor_c(0 deg) - 2 * toe_fall(base, B_eff, phi(bed)) / 1 rad)
        ruling: &clay
          es: En arcilla no drenada, un talud acorta el abanico de Prandtl en su ángulo, y resta el peso del suelo que falta en un ancho.
          en: In undrained clay a slope shortens Prandtl's fan by its angle, and takes off the weight of the soil missing over one width.
      - is: bed.soil.cohesion * bearing_factor_c(phi(bed)) * g_c(g(base, B_eff, phi(bed)), phi(bed))
  overburden_term:
    title: {es: Término de la sobrecarga, en: Term of the overburden}
    symbol: q_q
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    cases:
      - when: bed.undrained or (bed.depth == 0 m and bed.ru == 0)
        is: overburden_beside(base) * N_q(phi(bed)) * g(base, B_eff, phi(bed))
      # The soil between the base and the stratum both confines it and loads it.
      - is: >-
          (overburden_beside(base) * N_q(phi(bed)) + weight_under(base, 0 m, bed.depth) / base.width * (N_q(phi(bed)) - 1))
          * (1 - bed.ru) * g(base, B_eff, phi(bed))
  weight_term:
    title: {es: Término del peso propio, en: Term of the soil's weight}
    symbol: q_γ
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    cases:
      - when: bed.undrained
        is: -bed.soil.unit_weight * B_eff * sin(toe_fall(base, B_eff, phi(bed)))
        ruling: *clay
      - is: >-
          0.5 * max(gamma_e(bed, base, B_z(bed, B_eff)) - (bed.ru * bed.soil.unit_weight), 0 kN/m3) * B_z(bed, B_eff)
          * N_gamma(phi(bed)) * g(base, B_eff, phi(bed))
  B_z:
    title: {es: Ancho cargado del estrato, en: Loaded width of the stratum}
    takes: {bed: like any_bed, B_eff: m}
    is: spread_width(B_eff, bed.depth) if bed.depth > 0 m else B_eff
  reach:
    title: {es: Alcance del mecanismo de Prandtl, en: Reach of Prandtl's mechanism}
    symbol: L_P
    takes: {B_eff: m, phi: deg}
    is: B_eff * tan(45 deg + phi / 2) * exp(pi / 2 * tan(phi))
  toe_fall:
    title: {es: Talud equivalente delante del muro, en: Equivalent slope in front}
    symbol: β_e
    takes: {base: like any_base, B_eff: m, phi: deg}
    cases:
      - {when: front_is_level, is: 0 deg}
      - is: atan(2 * mean_fall(front_surface, base.left, reach(B_eff, phi)) / reach(B_eff, phi))
        ruling:
          es: Es el talud sin berma al que le falta el mismo suelo que al terreno real, hasta donde alcanza el mecanismo de falla.
          en: It is the slope with no berm that lacks as much soil as the real ground does, as far as the failure reaches.
  g:
    title: {es: Reducción por el talud delante del muro, en: Reduction for the slope in front}
    takes: {base: like any_base, B_eff: m, phi: deg}
    cases:
      - {when: front_is_level, is: 1}
      - is: (1 - tan(toe_fall(base, B_eff, phi)))^2
        borrowed:
          es: Factor de inclinación del terreno de Vesić (1975), según una sola fuente secundaria.
          en: Vesić's (1975) ground factor, from a single secondary source.
    valid_if:
      that: toe_fall(base, B_eff, phi) < 45 deg
      cause:
        es: Con un talud de 45° o más delante del muro, la capacidad portante debe venir del estudio de suelos.
        en: With a slope of 45° or more in front, the bearing resistance must come from the soil report.
  g_c:
    title: {es: Reducción del término de la cohesión, en: Reduction of the cohesion's term}
    symbol: r_c
    # From that of the overburden's term, for a slope or for an inclined load.
    takes: {r_q: number, phi: deg}
    is: max(r_q - (1 - r_q) / (N_q(phi) - 1), 0) if phi > 0 deg else r_q
  D_f:
    title: {es: Profundidad de fundación tras la socavación, en: Depth of the base after scour}
    takes: {base: like any_base}
    is: max(grade_before(base) - base.level - scour_in_front, 0 m)
  gamma_e:
    title: {es: Peso unitario efectivo bajo la base, en: Effective unit weight under the base}
    symbol: γ′
    unit: kN/m3
    takes: {bed: like any_bed, base: like any_base, B_eff: m}
    cases:
      - when: not has_water
        is: bed.soil.unit_weight
      - is: >-
          interpolate([{x: 0 m, y: buoyant_weight(bed.soil)}, {x: 1.5 * B_eff, y: bed.soil.unit_weight}],
                      base.level - bed.depth - foundation_water_level)
        borrowed:
          es: El agua influye hasta 1,5 anchos bajo la base, según una transcripción de FHWA GEC 6, tabla 5-3.
          en: Water matters down to 1.5 widths below the base, from a transcription of FHWA GEC 6, table 5-3.
  q_inclined:
    title: {es: Capacidad portante con los factores de inclinación, en: Bearing resistance with the factors for inclination}
    symbol: q_ni
    unit: kPa
    takes: {bed: like any_bed, base: like any_base, B_eff: m, V: kN/m, T: kN/m}
    cases:
      # c Nc ic, where ic = 1 − 2 T / (c B Nc).
      - when: phi(bed) == 0 deg
        is: >-
          max(0 kPa, q_n(bed, base, B_eff) - min(cohesion_term(bed, base, B_eff), 2 * T / B_z(bed, B_eff)))
      - is: >-
          cohesion_term(bed, base, B_eff) * g_c(r(bed, base, B_eff, V, T)^2, phi(bed))
          + overburden_term(bed, base, B_eff) * r(bed, base, B_eff, V, T)^2 + weight_term(bed, base, B_eff) * r(bed, base, B_eff, V, T)^3
    borrowed: *aashto
  r:
    title: {es: Base de los factores de inclinación, en: Base of the factors for inclination}
    takes: {bed: like any_bed, base: like any_base, B_eff: m, V: kN/m, T: kN/m}
    is: max(0, 1 - T / (V + weight_under(base, 0 m, bed.depth) + bed.soil.cohesion * B_z(bed, B_eff) / tan(phi(bed))))

given:
  type: mse
  geometry: {height: 4 m, embedment: 1 m}
  any_base: {left: 0 m, width: 3 m, level: 0 m, drop: 0 m, short_term: true, k_h: 0, k_v: 0}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
examples:
  # At 30°, Nc = 30.14, Nq = 18.40 and Nγ = 22.40. The buoyant weight is 10.19 kN/m3.
  - values: {"bearing_resistance(any_base, 2 m)": 734.5 kPa,  # 18 × 18.40 + 0.5 × 18 × 2 × 22.40
             "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 418.4 kPa,  # × 0.8² and 0.8³
             "inclined_bearing(any_base, 2 m, 300 kN/m, 400 kN/m)": 0 kPa,
             has_allowable_bearing(any_base): false, "allowable_bearing_under(any_base, 2 m)": missing, bearing_factor_c(0.5 deg): 5.259}
  - given: {soils: &c {foundation: {cohesion: 10 kPa}}}
    values: {"bearing_resistance(any_base, 2 m)": 1035.9 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 643.4 kPa}
  - given: {soils: {foundation: {nominal_bearing: 300 kPa, allowable_bearing: 100 kPa}}}
    values: {"bearing_resistance(any_base, 2 m)": 300 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 300 kPa, "allowable_bearing_under(any_base, 2 m)": 100 kPa, "calculated_bearing(any_base, 2 m)": 734.5 kPa, can_calculate_bearing(any_base): true}
  - given: {soils: {foundation: {kind: rock}}}
    values: {"bearing_resistance(any_base, 2 m)": missing, can_calculate_bearing(any_base): false}
  - given: {soils: {foundation: {unit_weight: null}}}
    values: {"bearing_resistance(any_base, 2 m)": missing, can_calculate_bearing(any_base): false}
  - given: {soils: &firm_clay {foundation: {kind: cohesive, undrained_strength: 50 kPa}}}
    values: {"bearing_resistance(any_base, 2 m)": 275 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 215 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, 300 kN/m)": 18 kPa}  # 5.14 × 50 + 18
  - {given: {soils: *firm_clay, any_base: {short_term: false}}, values: {"bearing_resistance(any_base, 2 m)": 734.5 kPa}}
  - given: {soils: {foundation: {kind: cohesive, undrained_strength: 50 kPa, unit_weight: null}}}
    values: {"bearing_resistance(any_base, 2 m)": 257 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 197 kPa}
  - given: {soils: {foundation: {friction_angle: 0 deg}}}
    values: {"bearing_resistance(any_base, 2 m)": 18 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 18 kPa}
  - given: {soils: {foundation: {friction_angle: 0 deg, cohesion: 50 kPa}}}
    values: {"bearing_resistance(any_base, 2 m)": 275 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 215 kPa}
  - {given: {geometry: {toe_slope: 20 deg}}, values: {"bearing_resistance(any_base, 2 m)": 297.1 kPa}}  # × (1 − 0.364)²
  - given: {geometry: {toe_slope: 20 deg}, soils: *c}
    values: {"bearing_resistance(any_base, 2 m)": 408.7 kPa, "g_c(0.4, 5 deg)": 0, "g_c(0.4, 0 deg)": 0.4, "g_c(0.99, 0.5 deg)": 0.7721}
  # The mechanism reaches 8.58 m.
  - {given: {geometry: {toe_slope: 20 deg, berm_width: 4 m}}, values: {"bearing_resistance(any_base, 2 m)": 590.0 kPa}}
  - {given: {geometry: {toe_slope: 60 deg, berm_width: 8.6 m}}, values: {"bearing_resistance(any_base, 2 m)": 734.5 kPa}}
  - {given: {geometry: {toe_slope: 45 deg}}, values: {"bearing_resistance(any_base, 2 m)": error}}
  - {given: {geometry: {toe_slope: 44.5 deg}}, values: {"bearing_resistance(any_base, 2 m)": 0.2199 kPa}}
  - given: {geometry: {toe_slope: 20 deg}, soils: *firm_clay}
    values: {"bearing_resistance(any_base, 2 m)": 217.06 kPa}  # 50 (5.14 − 0.698) + 7.28 − 12.31
  - given: {geometry: {toe_slope: 40 deg}, soils: {foundation: {kind: cohesive, undrained_strength: 4 kPa}}}
    values: {"bearing_resistance(any_base, 2 m)": 0 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 0 kPa}
  - {given: {site: {scour_depth: 1.5 m}}, values: {"bearing_resistance(any_base, 2 m)": 403.2 kPa}}
  - {given: {ground: {ru: 0.25}}, values: {"bearing_resistance(any_base, 2 m)": 550.8 kPa}}
  - {given: {ground: {water_table: 5.5 m}}, values: {"bearing_resistance(any_base, 2 m)": 647.0 kPa}}  # γ′ = (18 + 10.19) / 2
  - given: {water: {depth_behind: 6 m, depth_in_front: 3.5 m}}
    values: {"bearing_resistance(any_base, 2 m)": 487.8 kPa}  # (9 + 5.10) × 18.40 + 10.19 × 22.40
  - {given: {ground: {water_table: 1 m}}, values: {"bearing_resistance(any_base, 2 m)": 415.9 kPa}}  # 10.19 × (18.40 + 22.40)
  - given: {ground: {water_table: 4 m}, any_base: {level: -0.5 m}}
    values: {"bearing_resistance(any_base, 2 m)": 653.4 kPa}  # (18 + 5.10) × 18.40 + 10.19 × 22.40
  # A stratum 1 m down takes the load over 3 m in place of 2.
  - given: {ground: {strata: [&sand {bottom_depth: 5 m, kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}, &soft {undrained_strength: 50 kPa}]}}
    values: {"bearing_resistance(any_base, 2 m)": 412.5 kPa, "calculated_bearing(any_base, 2 m)": 412.5 kPa, "inclined_bearing(any_base, 2 m, 300 kN/m, -60 kN/m)": 352.5 kPa, "unrated_bearing(any_base, 2 m)": 412.5 kPa, count(unrated_beds(any_base)): 1}
  - given: {soils: null, ground: {strata: [{<<: *sand, nominal_bearing: 600 kPa, allowable_bearing: 200 kPa}, *soft]}}
    values: {"bearing_resistance(any_base, 2 m)": 412.5 kPa, "allowable_bearing_under(any_base, 2 m)": 200 kPa}
  - given: {ground: {strata: [*sand, {nominal_bearing: 200 kPa, allowable_bearing: 80 kPa}]}}
    values: {"bearing_resistance(any_base, 2 m)": 300 kPa, "allowable_bearing_under(any_base, 2 m)": 120 kPa, "calculated_bearing(any_base, 2 m)": 734.5 kPa, has_allowable_bearing(any_base): true, unrated_beds(any_base): []}
  - given: {ground: {strata: [{<<: *sand, bottom_depth: 4.5 m}, {nominal_bearing: 200 kPa}]}}
    values: {"bearing_resistance(any_base, 2 m)": 250 kPa, "unrated_bearing(any_base, 2 m)": 250 kPa}
  # At 25°, Nq = 10.66 and Nγ = 10.88: 1.5 × (18 × 10.66 + 18 × 9.66 + ½ × 17 × 3 × 10.88).
  - given: {ground: {strata: [*sand, &loose {unit_weight: 17 kN/m3, friction_angle: 25 deg}]}}
    values: {"bearing_resistance(any_base, 2 m)": 734.5 kPa, "unrated_bearing(any_base, 2 m)": 964.8 kPa, "q_inclined(last(lower_beds(any_base)), any_base, 2 m, 300 kN/m, 60 kN/m)": 411.2 kPa}
  - {given: {ground: {strata: [*sand, *loose]}, geometry: {toe_slope: 20 deg}}, values: {"unrated_bearing(any_base, 2 m)": 390.3 kPa}}
  - {given: {ground: {strata: [*sand, {<<: *loose, ru: 0.2}]}}, values: {"unrated_bearing(any_base, 2 m)": 771.8 kPa}}
  - {given: {ground: {strata: [*sand, *loose], water_table: 7 m}}, values: {"unrated_bearing(any_base, 2 m)": 831.4 kPa}}
  - {given: {ground: {strata: [*sand, {kind: rock}]}}, values: {"bearing_resistance(any_base, 2 m)": 734.5 kPa}}
  - {given: {ground: {strata: [*sand, {kind: granular}]}}, values: {"bearing_resistance(any_base, 2 m)": missing}}
  - given: {ground: {strata: [{<<: *sand, bottom_depth: 7 m}, {kind: granular}]}}
    values: {"bearing_resistance(any_base, 2 m)": 734.5 kPa}
  - given: {soils: {foundation: {nominal_bearing: 900 kPa}}, ground: {strata: [{bottom_depth: 4 m}, {nominal_bearing: 200 kPa}]}}
    values: {"bearing_resistance(any_base, 2 m)": 200 kPa}
  - {given: {ground: {ru: 1, water_table: 1 m}}, values: {"bearing_resistance(any_base, 2 m)": 0 kPa}}
  - {given: {ground: {ru: 0.1}}, values: {"bearing_resistance(any_base, 2 m)": 661.0 kPa}}
  - given: {geometry: {toe_slope: 5 deg}, soils: {foundation: {kind: cohesive, undrained_strength: 50 kPa, unit_weight: null}}}
    values: {can_calculate_bearing(any_base): false}
  - values: {"calculated_allowable(any_bed, any_base, 2 m)": 244.8 kPa, can_check_bearing(any_bed): true, bearing_tolerance: 100 %}
  - {given: {soils: {foundation: {allowable_bearing: 100 kPa}}}, values: {"calculated_allowable(any_bed, any_base, 2 m)": 367.2 kPa}}
  - {given: {soils: {foundation: {kind: silt}}}, values: {can_check_bearing(any_bed): true, leans_on_cohesion(any_bed): false}}
  - {given: {<<: &credited {credits_undeclared_cohesion: true}, soils: {foundation: {kind: silt}}}, values: {leans_on_cohesion(any_bed): true}}
  - {given: {<<: *credited, soils: {foundation: {kind: silt, cohesion: 5 kPa}}}, values: {leans_on_cohesion(any_bed): false}}
  - {given: {<<: *credited, soils: {foundation: {kind: null}}}, values: {leans_on_cohesion(any_bed): false}}
  - {given: {<<: *credited, soils: {foundation: {kind: granular}}}, values: {leans_on_cohesion(any_bed): false}}
  - {given: {<<: *credited, soils: *firm_clay}, values: {leans_on_cohesion(any_bed): false}}
