# The stem above its foot, where it is thinner or has fewer bars.
clause: "3"
walls: [cantilever, counterfort, masonry]
applies: wall_system != "gravity" and stem_is_solid
otherwise: {es: La cortina no es una sección llena y reforzada., en: The stem is not a solid reinforced section.}

let:
  W_u:
    title: {es: Mayor presión última sobre esa sección, en: Greatest factored pressure above that section}
    unit: kPa
    is: max((stem_shear_at(s.low) - stem_shear_at(s.high)) / (s.high - s.low) for s in level_strips)
  M_u:
    title: {es: Momento último, en: Factored moment}
    unit: kN*m/m
    is: support_moment_ratio * W_u * geometry.counterforts.spacing^2 if stem_is_strip else stem_moment_at(level_y)
  V_u:
    title: {es: Corte último, en: Factored shear}
    unit: kN/m
    is: (1 / 2 + support_moment_ratio) * W_u * geometry.counterforts.spacing if stem_is_strip else stem_shear_at(level_y)

given:
  geometry: {height: 4.5 m, base_width: 3 m, base_thickness: 0.5 m, toe_length: 1 m, stem_top: 0.2 m, stem_base: 0.6 m, battered_face: front}
  materials: {concrete: {strength: 210 kg/cm2}, steel: {yield_strength: 2810 kg/cm2}}
  rebar: {stem: {cover_to_centre: 10 cm, main: {area: 4 cm2, spacing: 10 cm}}}
  stem_level: {above_foot: 2 m}
rules:
  - name: upper-stem-steel
    title: {es: Refuerzo de la cortina en su altura, en: Steel of the stem along its height}
    for_each: stem_level
    combinations: [thrust_alone, thrust_with_earthquake]
    let:
      A_req:
        title: {es: Acero requerido en esa sección, en: Steel required at that section}
        symbol: A_s,req
        is: required_steel(M_u, level_d, stem_strength, bar_yield(level_bars))
    require: steel_per_metre(level_bars) >= A_req
    advice: &stronger {es: "Corte las barras más arriba, o engrose la cortina.", en: "Stop the bars higher up, or thicken the stem."}
    given: {stem_moment_at: 21.936 t*m/m}
    examples:  # d = 30 cm takes 31.52 cm²/m, as in chapter 3
      - {expect: pass, utilization: 0.788}
      - {given: {A_req: 40 cm2/m}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {cutoffs: [{height: 2.2 m, remaining: {area: 4 cm2, spacing: 20 cm}}]}}}, expect: fail, utilization: 1.576}
      - {given: {geometry: {counterforts: {spacing: 3 m}}, W_u: 5 t/m2}, expect: pass, values: {M_u: 4.5 t*m/m, V_u: 9 t/m}}
      - {given: {type: masonry, masonry: {system: gravity}}, expect: not_applicable}
  - name: upper-stem-shear
    title: {es: Corte de la cortina en su altura, en: Shear of the stem along its height}
    for_each: stem_level
    combinations: [thrust_alone, thrust_with_earthquake]
    require: V_u <= slab_shear_strength(level_d, stem_strength)
    advice: *stronger
    given: {stem_strength: 100 kgf/cm2}
    examples:  # 0.85 × 0.53 × √100 × 100 × 30 = 13 515 kg
      - {given: {stem_shear_at: 13.515 t/m}, expect: pass, utilization: 1}
      - {given: {stem_shear_at: 14 t/m}, expect: fail}
      - {given: {type: masonry, masonry: {system: cantilever, grouting: partial}}, expect: not_applicable}

examples:
  # The strip's middle is 2.5 m down: 1.7 × 18 × 2.5 / 3.
  - given:
      {level_strips: [{low: 1 m, high: 3 m}], soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}},
       case: {earthquake: false, load_factor: 1.7}}
    values: {W_u: 25.5 kPa}
