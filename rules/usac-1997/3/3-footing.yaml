# The toe and the heel as cantilevers from the stem. Chapter 4 calculates those of a counterfort wall in the same way.
# In a diagram along the base, `top` and `bottom` are distances from the toe, and pressure is positive upwards.
clause: "3"
walls: [cantilever, counterfort, masonry]
applies: wall_system != "gravity"
otherwise: {es: Un muro de gravedad no lleva refuerzo., en: A gravity wall has no reinforcement.}

quantities:
  heel_length:
    title: {es: Longitud del talón, en: Length of the heel}
    symbol: L_t
    is: B - stem_foot.right if B > stem_foot.right else 0 m
  slab_weight:
    title: {es: Peso propio de la base, en: Own weight of the base}
    symbol: w_b
    unit: kPa
    is: gamma_footing * geometry.base_thickness
  heel_load:
    title: {es: Relleno y cargas detrás de una vertical, en: Fill and loads behind a vertical}
    symbol: W_r
    takes: {x: m}
    cases:
      - when: has_loads("permanent") or has_loads("live")
        is: combined_weight([fill_behind(x), load_carried("permanent", x, heel_plane), case_live_load(x)])
      - is: fill_behind(x)
  toe_moment:
    title: {es: "Mayor momento en el pie sin sismo, sin mayorar", en: "Greatest moment in the toe without earthquake, unfactored"}
    symbol: M
    is: max(M_toe for case in service_loads)
  heel_moment:
    title: {es: "Mayor momento en el talón sin sismo, sin mayorar", en: "Greatest moment in the heel without earthquake, unfactored"}
    symbol: M
    is: max(M_heel for case in service_loads)
  projection_moment:
    title: {es: Mayor momento en el pie o el talón, en: Greatest moment in the toe or the heel}
    symbol: M
    unit: kN*m/m
    is: max(M_toe, M_heel)
  toe_shear:
    title: {es: "Mayor corte en el pie sin sismo, sin mayorar", en: "Greatest shear in the toe without earthquake, unfactored"}
    symbol: V
    is: max(V_toe for case in service_loads)
  heel_shear:
    title: {es: "Mayor corte en el talón sin sismo, sin mayorar", en: "Greatest shear in the heel without earthquake, unfactored"}
    symbol: V
    is: max(V_heel for case in service_loads)

let:
  contact:
    title: {es: Longitud de base apoyada, en: Length of the base in contact}
    symbol: B_c
    is: min(B, 3 * (B / 2 - abs(case_eccentricity)))
  P_2:
    title: {es: Presión mínima sobre el suelo, en: Least pressure on the ground}
    is: least_pressure(case_normal_force, case_eccentricity)
  reaction:
    title: {es: Presión bajo la base, en: Pressure under the base}
    is: >-
      [{top: 0 m, bottom: contact, p_top: case_pressure, p_bottom: P_2} if case_eccentricity >= 0 m
       else {top: B - contact, bottom: B, p_top: P_2, p_bottom: case_pressure}]
      + ([{top: 0 m, bottom: B, p_top: uplift_at_toe, p_bottom: uplift_at_heel}] if has_pore_pressure else [])
  w_toe:
    title: {es: Carga sobre el pie, en: Load on the toe}
    symbol: w_p
    unit: kPa
    cases:
      - when: wall_system == "counterfort" or stem_foot.left == 0 m
        is: slab_weight  # chapter 4 counts only the slab's own weight
      - is: slab_weight + weight_in_front(stem_foot.left).force / stem_foot.left
  d_toe:
    title: {es: Peralte efectivo del pie, en: Effective depth of the toe}
    symbol: d
    unit: cm
    is: geometry.base_thickness - rebar.toe.cover_to_centre
    ruling: &one_depth
      es: El corte y el acero usan el mismo peralte; el ejemplo toma 50 cm para uno y 20 cm para el otro.
      en: Shear and steel use the same depth; the example takes 50 cm for one and 20 cm for the other.
  x_toe:
    title: {es: Longitud del pie más allá de un peralte de la cortina, en: Length of the toe beyond one depth from the stem}
    symbol: a
    is: max(stem_foot.left - d_toe, 0 m)
  V_toe:
    title: {es: Corte en el pie a un peralte de la cortina, en: Shear in the toe at one depth from the stem}
    symbol: V
    unit: kN/m
    is: abs(diagram_force(reaction, 0 m, x_toe) - w_toe * x_toe)
  M_toe:
    title: {es: Momento en el pie en la cara de la cortina, en: Moment in the toe at the face of the stem}
    symbol: M
    unit: kN*m/m
    is: abs(diagram_moment(reaction, 0 m, stem_foot.left, stem_foot.left) - w_toe * stem_foot.left^2 / 2)

  P_heel:
    title: {es: Componente vertical del empuje en el extremo del talón, en: Vertical part of the thrust at the end of the heel}
    symbol: P_v
    is: vertical_thrust * (1 + seismic_increase) if case.earthquake else vertical_thrust
  d_heel:
    title: {es: Peralte efectivo del talón, en: Effective depth of the heel}
    symbol: d
    unit: cm
    is: geometry.base_thickness - rebar.heel.cover_to_centre
    ruling: *one_depth
  x_heel:
    title: {es: Posición de la sección a un peralte de la cortina, en: Position of the section at one depth from the stem}
    symbol: x
    is: min(stem_foot.right + d_heel, B)
  V_heel:
    title: {es: Corte en el talón a un peralte de la cortina, en: Shear in the heel at one depth from the stem}
    symbol: V
    unit: kN/m
    is: abs(heel_load(x_heel).force + slab_weight * (B - x_heel) + P_heel - diagram_force(reaction, x_heel, B))
  W_on_heel:
    title: {es: Relleno y cargas sobre el talón, en: Fill and loads over the heel}
    symbol: W_r
    is: heel_load(stem_foot.right)
  M_heel:
    title: {es: Momento en el talón en la cara de la cortina, en: Moment in the heel at the face of the stem}
    symbol: M
    unit: kN*m/m
    is: abs(M_down - M_up)
  M_down:
    title: {es: Momento de las cargas sobre el talón, en: Moment of the loads on the heel}
    symbol: M_w
    unit: kN*m/m
    is: W_on_heel.force * (W_on_heel.x - stem_foot.right) + slab_weight * heel_length^2 / 2 + P_heel * heel_length
  M_up:
    title: {es: Momento de la reacción bajo el talón, en: Moment of the reaction under the heel}
    symbol: M_p
    unit: kN*m/m
    # The reaction lies beyond the section, so the diagram's moment comes out negative.
    is: -diagram_moment(reaction, stem_foot.right, B, stem_foot.right)

given:
  B: 3 m
  stem_foot: {left: 0.5 m, right: 2.5 m}
  geometry: {base_thickness: 0.6 m}
  materials: {concrete: {strength: 100 kg/cm2}, steel: {yield_strength: 2810 kg/cm2}}
  rebar:
    toe: &slab {cover_to_centre: 10 cm, main: {area: 2 cm2, spacing: 10 cm}, secondary: {area: 1 cm2, spacing: 10 cm}}
    heel: *slab
rules:
  - name: toe-shear
    title: {es: Corte en el pie, en: Shear in the toe}
    applies: stem_foot.left > 0 m
    otherwise: &no_toe {es: La base no tiene pie., en: The base has no toe.}
    combinations: [service_loads, seismic_loads]
    let:
      V_u: {title: &factored_shear {es: Corte último, en: Factored shear}, is: case.load_factor * V_toe}
    require: V_u <= slab_shear_strength(d_toe, materials.concrete.strength)
    advice: &thicken {es: Engrose la base., en: Thicken the base.}
    remedies: [geometry.base_thickness]
    examples:  # 0.85 × 0.53 × √100 × 100 × 50 = 22 525 kg = 1.7 × 13 250 kg
      - {given: {V_toe: 13.25 t/m}, expect: pass, utilization: 1}
      - {given: {V_toe: 13.5 t/m}, expect: fail}
      - &toeless {given: {stem_foot: {left: 0 m}}, expect: not_applicable}
      - {given: {type: masonry, masonry: {system: gravity}}, expect: not_applicable}

  - name: toe-steel
    title: {es: Refuerzo principal del pie, en: Main steel of the toe}
    applies: stem_foot.left > 0 m
    otherwise: *no_toe
    combinations: [service_loads, seismic_loads]
    let:
      M_u: {title: &factored_moment {es: Momento último, en: Factored moment}, is: case.load_factor * M_toe}
      A_req:
        title: {es: Acero requerido en el pie, en: Steel required in the toe}
        symbol: A_s,req
        is: required_steel(M_u, d_toe, materials.concrete.strength, bar_yield(rebar.toe.main))
    require: steel_per_metre(rebar.toe.main) >= A_req
    advice: &more_steel {es: "Ponga más acero, o engrose la base.", en: "Add steel, or thicken the base."}
    remedies: [rebar.toe.main.spacing, geometry.base_thickness]
    examples:
      - {given: {A_req: 20 cm2/m}, expect: pass, utilization: 1}
      - given: {M_toe: 24.3295 t*m/m, materials: {concrete: {strength: 210 kg/cm2}}}
        expect: fail
        values: {A_req: 34.59 cm2/m}
        source: USAC 1997, chapter 4
      - *toeless

  - name: toe-secondary-steel
    title: {es: Refuerzo secundario del pie, en: Secondary steel of the toe}
    applies: stem_foot.left > 0 m
    otherwise: *no_toe
    require: steel_per_metre(rebar.toe.secondary) >= secondary_steel_ratio * d_toe
    advice: &along_wall {es: Ponga más acero a lo largo del muro., en: Add steel along the wall.}
    remedies: [rebar.toe.secondary.spacing]
    examples:  # 0.002 × 100 × 50 = 10 cm²
      - {expect: pass, utilization: 1}
      - &thicker {given: {geometry: {base_thickness: 0.7 m}}, expect: fail, utilization: 1.2}
      - *toeless

  - name: heel-shear
    title: {es: Corte en el talón, en: Shear in the heel}
    applies: heel_length > 0 m
    otherwise: &no_heel {es: La base no tiene talón., en: The base has no heel.}
    combinations: [service_loads, seismic_loads]
    let:
      V_u: {title: *factored_shear, is: case.load_factor * V_heel}
    require: V_u <= slab_shear_strength(d_heel, materials.concrete.strength)
    advice: *thicken
    remedies: [geometry.base_thickness]
    examples:
      - {given: {V_heel: 13.25 t/m}, expect: pass, utilization: 1}
      - {given: {V_heel: 13.5 t/m}, expect: fail}
      - &heelless {given: {B: 2.5 m}, expect: not_applicable}

  - name: heel-steel
    title: {es: Refuerzo principal del talón, en: Main steel of the heel}
    applies: heel_length > 0 m
    otherwise: *no_heel
    combinations: [service_loads, seismic_loads]
    let:
      M_u: {title: *factored_moment, is: case.load_factor * M_heel}
      A_req:
        title: {es: Acero requerido en el talón, en: Steel required in the heel}
        symbol: A_s,req
        is: required_steel(M_u, d_heel, materials.concrete.strength, bar_yield(rebar.heel.main))
    require: steel_per_metre(rebar.heel.main) >= A_req
    advice: *more_steel
    remedies: [rebar.heel.main.spacing, geometry.base_thickness]
    examples:
      - {given: {A_req: 20 cm2/m}, expect: pass, utilization: 1}
      - given: {M_heel: 20.8706 t*m/m, materials: {concrete: {strength: 210 kg/cm2}}}
        expect: fail
        values: {A_req: 29.42 cm2/m}
        source: USAC 1997, chapter 4
      - *heelless

  - name: heel-secondary-steel
    title: {es: Refuerzo secundario del talón, en: Secondary steel of the heel}
    applies: heel_length > 0 m
    otherwise: *no_heel
    require: steel_per_metre(rebar.heel.secondary) >= secondary_steel_ratio * d_heel
    advice: *along_wall
    remedies: [rebar.heel.secondary.spacing]
    examples:
      - {expect: pass, utilization: 1}
      - *thicker
      - *heelless

examples:
  # The resultant is 0.7 m from the heel's end, so 2.1 m bear.
  - given: {case_eccentricity: -0.8 m, case_pressure: 100 kPa, P_2: 0 kPa, has_pore_pressure: false}
    values: {reaction: [{top: 0.9 m, bottom: 3 m}]}
