# The lowest strip of the stem, as a slab continuous over the counterforts.
clause: "4"
walls: [counterfort, masonry]
applies: wall_system == "counterfort"
otherwise: {es: El muro no tiene contrafuertes., en: The wall has no counterforts.}

quantities:
  least_fluid_weight:
    title: {es: Peso mínimo del líquido equivalente, en: Least weight of the equivalent fluid}
    symbol: γ_eq
    is: 479 kgf/m3
  fluid_scale:
    title: {es: Factor que lleva el empuje al del líquido equivalente mínimo, en: Factor that brings the thrust up to that of the least equivalent fluid}
    symbol: c_eq
    cases:
      - when: wall_system == "counterfort"
        is: max(1, least_fluid_weight / (amended_ka_ratio * thrust_coefficient(stem_plane) * cos(stem_plane.friction) * gamma_mean))
      - is: 1
  strip_pressure:
    title: {es: Presión en la faja inferior, en: Pressure on the lowest strip}
    symbol: W
    unit: kPa
    is: strip_earth_pressure + gamma_w * stem_water_height
  strip_factored_pressure:
    title: {es: Presión última en la faja inferior, en: Factored pressure on the lowest strip}
    symbol: W_u
    unit: kPa
    cases:
      - when: case.earthquake
        is: >-
          case.load_factor * (strip_pressure + seismic_increase_on(stem_plane) * strip_earth_pressure + p_wd
                              + seismic_kh * gamma_stem * stem_thickness)
      - is: case.load_factor * strip_pressure
    ruling:
      es: El ejemplo no mayora la cortina ni los contrafuertes. Aquí llevan el mismo factor de carga que el pie y el talón.
      en: The example does not factor the stem or the counterforts. Here they take the same load factor as the toe and heel.
  support_moment_ratio:
    title: {es: Coeficiente de momento sobre un contrafuerte, en: Moment coefficient over a counterfort}
    symbol: c_b
    is: slab_support_ratio
  temperature_steel:
    title: {es: Refuerzo mínimo por temperatura, en: Least temperature steel}
    symbol: A_s,min
    is: 2.645 cm2/m

let:
  strip_earth_pressure:
    title: {es: Presión horizontal del suelo y la sobrecarga, en: Horizontal pressure of the soil and surcharge}
    symbol: p
    unit: kPa
    # The greatest: a load near the wall may press harder above the lowest strip.
    is: diagram_peak(stem_earth_pressure, H - stem_plane.top.y, stem_height)
  gamma_mean:
    title: {es: Peso unitario medio del relleno, en: Mean unit weight of the fill}
    symbol: γ
    is: sum(s.soil.unit_weight * (s.bottom - s.top) for s in retained_strata) / H
  p_wd:
    title: {es: Presión hidrodinámica en la faja inferior, en: Hydrodynamic pressure on the lowest strip}
    unit: kPa
    # Westergaard's parabola peaks at 3/2 of its mean.
    is: 3 / 2 * pore_water_thrust_on(stem_plane, seismic_kh).force / stem_water_height if stem_water_height > 0 m else 0 kPa

given:
  geometry: {stem_base: 0.25 m, counterforts: {spacing: 3 m}}
  materials: {concrete: {strength: 210 kg/cm2}, steel: {yield_strength: 2810 kg/cm2}}
  rebar: {stem: {cover_to_centre: 10 cm, main: &bars {area: 1 cm2, spacing: 10 cm}, front: *bars}}
rules:
  - name: stem-shear
    title: {es: Corte en la cortina junto al contrafuerte, en: Shear in the stem beside a counterfort}
    combinations: [thrust_alone, thrust_with_earthquake]
    let:
      V_u:
        title: {es: Corte último, en: Factored shear}
        unit: kN/m
        is: (1 / 2 + support_moment_ratio) * strip_factored_pressure * geometry.counterforts.spacing
    require: V_u <= slab_shear_strength(stem_depth, stem_strength)
    advice: {es: "Engrose la cortina, o acerque los contrafuertes.", en: "Thicken the stem, or set the counterforts closer."}
    remedies: [geometry.stem_base, geometry.counterforts.spacing]
    given: {stem_strength: 100 kgf/cm2}
    examples:  # 0.85 × 0.53 × √100 × 100 × 15 = 6757.5 kg
      - {given: {V_u: 6.7575 t/m}, expect: pass, utilization: 1}
      - {given: {strip_factored_pressure: 4 t/m2}, expect: fail, values: {V_u: 7.2 t/m}}
      - {given: {type: masonry, masonry: {system: cantilever}}, expect: not_applicable}

  - name: stem-steel
    title: {es: Refuerzo de la cortina sobre los contrafuertes, en: Steel of the stem over the counterforts}
    combinations: [thrust_alone, thrust_with_earthquake]
    let:
      M_u:
        title: {es: Momento último sobre el contrafuerte, en: Factored moment over the counterfort}
        unit: kN*m/m
        is: support_moment_ratio * strip_factored_pressure * geometry.counterforts.spacing^2
      A_req:
        title: {es: Acero requerido en la cara posterior, en: Steel required in the back face}
        symbol: A_s,req
        is: required_steel(M_u, stem_depth, stem_strength, bar_yield(rebar.stem.main))
    require: steel_per_metre(rebar.stem.main) >= A_req
    advice: &more_steel
      es: Ponga más acero horizontal, engrose la cortina o acerque los contrafuertes.
      en: Add horizontal steel, thicken the stem, or set the counterforts closer.
    remedies: [rebar.stem.main.spacing, geometry.counterforts.spacing]
    examples:
      - {given: {strip_factored_pressure: 3832 kgf/m2}, expect: pass, values: {A_req: 9.57 cm2/m}, source: "USAC 1997, chapter 4"}
      - {given: {A_req: 10 cm2/m}, expect: pass, utilization: 1}
      - {given: {A_req: 11 cm2/m}, expect: fail}

  - name: stem-span-steel
    title: {es: Refuerzo de la cortina entre contrafuertes, en: Steel of the stem between the counterforts}
    combinations: [thrust_alone, thrust_with_earthquake]
    let:
      M_u:
        title: {es: Momento último en el tramo extremo, en: Factored moment in the end span}
        unit: kN*m/m
        is: slab_span_ratio * strip_factored_pressure * geometry.counterforts.spacing^2
      A_req:
        title: {es: Acero requerido en la cara expuesta, en: Steel required in the exposed face}
        symbol: A_s,req
        is: max(required_steel(M_u, stem_depth, stem_strength, bar_yield(rebar.stem.front)), temperature_steel)
    require: steel_per_metre(rebar.stem.front) >= A_req
    advice: *more_steel
    remedies: [rebar.stem.front.spacing, geometry.counterforts.spacing]
    examples:
      - {given: {strip_factored_pressure: 3832 kgf/m2}, expect: pass, values: {A_req: 7.57 cm2/m}, source: "USAC 1997, chapter 4"}
      - {given: {strip_factored_pressure: 479 kgf/m2}, expect: pass, values: {A_req: 2.645 cm2/m}}
      - {given: {A_req: 10 cm2/m}, expect: pass, utilization: 1}
      - {given: {A_req: 11 cm2/m}, expect: fail}

  - name: stem-vertical-bending
    title: {es: Flexión vertical de la cortina entre contrafuertes, en: Vertical bending of the stem between counterforts}
    level: should
    combinations: thrust_alone
    let:
      M_v:
        title: {es: Momento vertical último en el arranque, en: Factored vertical moment at the foot}
        unit: kN*m/m
        is: min(slab_foot_ratio * strip_factored_pressure * geometry.counterforts.spacing^2, stem_factored_moment)
      M_r:
        title: {es: Resistencia del refuerzo vertical posterior, en: Strength of the vertical steel at the back}
        symbol: φM_n
        unit: kN*m/m
        is: phi_flexure * strip_nominal_moment(steel_per_metre(rebar.stem.secondary), stem_depth, stem_strength, bar_yield(rebar.stem.secondary))
    require: M_v <= M_r
    advice: {es: Ponga más acero vertical en la cara posterior del arranque., en: Add vertical steel at the back of the foot.}
    given: {rebar: {stem: {secondary: *bars}}, strip_factored_pressure: 5 t/m2, stem_factored_moment: 50 t*m/m}
    examples:  # 4.05 against 0.9 × 28.1 × (0.15 − 0.00787) = 3.594 t·m/m
      - {expect: warning, utilization: 1.1267}
      - {given: {stem_factored_moment: 3 t*m/m, M_r: 3 t*m/m}, expect: pass, utilization: 1}

  - name: stem-secondary-steel
    title: {es: Refuerzo secundario de la cortina, en: Secondary steel of the stem}
    require: steel_per_metre(rebar.stem.secondary) >= temperature_steel
    ruling:
      es: La guía da este mínimo para el refuerzo horizontal. Se pide también al vertical, para el que no da otro.
      en: The guide gives this minimum for horizontal steel. It is asked of the vertical steel too, for which it gives no other.
    advice: {es: Ponga más acero vertical., en: Add vertical steel.}
    remedies: [rebar.stem.secondary.spacing]
    examples:
      - {given: {rebar: {stem: {secondary: {area: 0.529 cm2, spacing: 20 cm}}}}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {secondary: No. 3 @ 30 cm}}}, expect: fail}

examples:
  - given:
      geometry: &tall {height: 8.6 m, base_width: 4 m, base_thickness: 0.6 m, toe_length: 1.8 m, stem_top: 0.25 m, length: 9 m}
      soils: {retained: {unit_weight: 1600 kgf/m3, friction_angle: 34 deg}}
    values: {strip_pressure: 3832 kgf/m2, stem_moment: 3448.8 kgf*m/m}
    source: USAC 1997, chapter 4
  - {given: {geometry: *tall, soils: {retained: {unit_weight: 1600 kgf/m3, friction_angle: 30 deg}}}, values: {fluid_scale: 1}}
  - {given: {geometry: {length: 8.9 m}}, values: {support_moment_ratio: 0.125, counterfort_width: 3.75 m}}
  # 7/8 × 0.2 × 9.807 × 0.5
  - given:
      geometry: *tall
      soils: {retained: {unit_weight: 1600 kgf/m3, friction_angle: 30 deg}}
      water: {depth_behind: 7.5 m}
      seismic: {kh: 0.2}
    values: {p_wd: 0.8581 kPa}
  - given: {geometry: {height: 4 m}, ground: {strata: [{bottom_depth: 1 m, unit_weight: 16 kN/m3}, {unit_weight: 20 kN/m3}]}}
    values: {gamma_mean: 19 kN/m3}
  - given:
      {case: {earthquake: true, load_factor: 1.3}, strip_pressure: 30 kPa, strip_earth_pressure: 20 kPa, seismic_increase_on: 0.25,
       p_wd: 2 kPa, seismic_kh: 0.2, gamma_stem: 24 kN/m3}
    values: {strip_factored_pressure: 49.66 kPa}  # 1.3 × (30 + 5 + 2 + 1.2)
