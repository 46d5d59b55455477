clause: "3"
walls: [cantilever, masonry]
applies: wall_system == "cantilever"
otherwise: {es: La cortina no trabaja en voladizo., en: The stem does not act as a cantilever.}

quantities:
  stem_height:
    title: {es: Altura de la cortina, en: Height of the stem}
    symbol: h_c
    is: H - geometry.base_thickness
  stem_water_height:
    title: {es: Altura del agua contra la cortina, en: Height of the water against the stem}
    symbol: h_w
    is: max(water_height - geometry.base_thickness, 0 m)
  stem_thickness:
    title: {es: Espesor de la cortina en su arranque, en: Thickness of the stem at its foot}
    symbol: t
    is: stem_foot.right - stem_foot.left if given(geometry.polygon) else geometry.stem_base
  stem_depth:
    title: {es: Peralte efectivo de la cortina, en: Effective depth of the stem}
    symbol: d
    unit: cm
    is: stem_thickness - rebar.stem.cover_to_centre
    ruling:
      es: Las fuerzas del arranque se comprueban con el peralte del arranque; el ejemplo usa el de media altura.
      en: The forces at the foot are checked with the depth at the foot; the example uses that at mid-height.
    valid_if:
      that: rebar.stem.cover_to_centre < stem_thickness
      cause: {es: El recubrimiento no cabe en la cortina., en: The cover does not fit in the stem.}
  stem_strength:
    title: {es: Resistencia a la compresión de la cortina, en: Compressive strength of the stem}
    symbol: f′
    cases:
      - when: type == "masonry"
        is: materials.masonry.strength
        ruling:
          es: El capítulo 5 remite al método del concreto. Se aplica con f′m, sobre la sección llena.
          en: Chapter 5 refers to the method for concrete. It is applied with f′m, on the solid section.
      - is: materials.concrete.strength
  stem_moment:
    title: {es: "Momento en la cortina, sin mayorar", en: "Moment in the stem, unfactored"}
    symbol: M
    unit: kN*m/m
    cases:
      - when: wall_system == "counterfort"
        is: support_moment_ratio * strip_pressure * geometry.counterforts.spacing^2
      - is: stem_foot_moment
  stem_foot_moment:
    title: {es: Momento en el arranque de la cortina, en: Moment at the foot of the stem}
    symbol: M
    unit: kN*m/m
    is: stem_static_moment_at(geometry.base_thickness)
  stem_factored_shear:
    title: {es: Corte último en el arranque, en: Factored shear at the foot}
    symbol: V_u
    unit: kN/m
    is: stem_shear_at(geometry.base_thickness)
  stem_factored_moment:
    title: {es: Momento último en el arranque, en: Factored moment at the foot}
    symbol: M_u
    unit: kN*m/m
    is: stem_moment_at(geometry.base_thickness)
  W_stem:
    title: {es: Peso de la cortina, en: Weight of the stem}
    symbol: W_c
    is: weight_of(part_above(wall_outline, geometry.base_thickness), gamma_stem)

combinations:
  thrust_alone:
    title: {es: Sin sismo, en: Without earthquake}
    factors: {earthquake: false, load_factor: static_load_factor}
  thrust_with_earthquake:
    title: {es: Con sismo, en: With earthquake}
    factors: {earthquake: true, load_factor: seismic_load_factor}

given:
  geometry: {stem_base: 0.4 m}
  materials: {concrete: {strength: 210 kg/cm2}, steel: {yield_strength: 2810 kg/cm2}}
  rebar: {stem: {cover_to_centre: 10 cm}}
rules:
  - name: stem-shear
    title: {es: Corte en la cortina, en: Shear in the stem}
    applies: stem_is_solid
    otherwise: &hollow {es: La cortina es hueca o tiene columnas; véase el capítulo 5., en: The stem is hollow or has columns; see chapter 5.}
    combinations: [thrust_alone, thrust_with_earthquake]
    require: stem_factored_shear <= slab_shear_strength(stem_depth, stem_strength)
    advice: {es: Engrose la cortina en su arranque., en: Thicken the stem at its foot.}
    remedies: [geometry.stem_base]
    examples:
      - {given: {stem_factored_shear: 12.187 t/m}, expect: pass, utilization: 0.6223, source: "USAC 1997, chapter 3"}
      # 0.85 × 0.53 × √100 × 100 × 30 = 13 515 kg
      - given: {type: masonry, masonry: {system: cantilever}, materials: {masonry: {strength: 100 kg/cm2}}, stem_factored_shear: 13.515 t/m}
        expect: pass
        utilization: 1
      - {given: {stem_factored_shear: 20 t/m}, expect: fail}
      - &partial {given: {type: masonry, masonry: {system: cantilever, grouting: partial}}, expect: not_applicable}
      - {given: {stem_factored_shear: 20 t/m, stem_thickness: 0.1 m}, expect: error}
      - {given: {type: masonry, masonry: {system: gravity}}, expect: not_applicable}

  - name: stem-steel
    title: {es: Refuerzo principal de la cortina, en: Main steel of the stem}
    applies: stem_is_solid
    otherwise: *hollow
    combinations: [thrust_alone, thrust_with_earthquake]
    let:
      A_req:
        title: {es: Acero requerido en la cortina, en: Steel required in the stem}
        symbol: A_s,req
        is: required_steel(stem_factored_moment, stem_depth, stem_strength, bar_yield(rebar.stem.main))
    require: steel_per_metre(rebar.stem.main) >= A_req
    advice: {es: "Ponga más acero vertical, o engrose la cortina.", en: "Add vertical steel, or thicken the stem."}
    remedies: [rebar.stem.main.spacing, geometry.stem_base]
    given: {rebar: {stem: {main: {area: 3 cm2, spacing: 10 cm}}}}
    examples:
      - {given: {stem_factored_moment: 21.936 t*m/m}, expect: fail, values: {A_req: 31.52 cm2/m}, source: "USAC 1997, chapter 3"}
      - {given: {A_req: 30 cm2/m}, expect: pass, utilization: 1}
      - *partial

  - name: stem-secondary-steel
    title: {es: Refuerzo secundario de la cortina, en: Secondary steel of the stem}
    applies: not stem_is_framed
    otherwise: {es: El muro tiene columnas o soleras; véase el capítulo 5., en: The wall has columns or bond beams; see chapter 5.}
    require: steel_per_metre(rebar.stem.secondary) >= max(secondary_steel_ratio * stem_depth, temperature_steel)
    ruling:
      es: Rige también el mínimo por temperatura del capítulo 4, del que solo se exceptúan los muros de gravedad.
      en: The temperature steel of chapter 4 holds too, since only gravity walls are excepted from it.
    advice: {es: Ponga más acero horizontal., en: Add horizontal steel.}
    remedies: [rebar.stem.secondary.spacing]
    examples:  # 0.002 × 100 × 30 = 6 cm²
      - {given: {rebar: {stem: {secondary: {area: 1.2 cm2, spacing: 20 cm}}}}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {secondary: No. 4 @ 25 cm}}}, expect: fail}
      # 0.002 × 100 × 10 = 2 cm², under the 2.645 cm² for temperature
      - {given: {stem_depth: 10 cm, rebar: {stem: {secondary: {area: 0.5 cm2, spacing: 20 cm}}}}, expect: fail, utilization: 1.058}
      - {given: {type: masonry, masonry: {system: cantilever, bond_beams: {spacing: 1 m}}}, expect: not_applicable}

examples:
  - given: {geometry: {stem_base: null, polygon: [[0 m, 0 m], [3 m, 0 m], [1 m, 3 m]]}, stem_foot: {left: 1 m, right: 1.4 m}}
    values: {stem_thickness: 0.4 m}
