# An interior counterfort, as a T-beam that stands on the base.
clause: "4"
walls: [counterfort, masonry]
applies: wall_system == "counterfort"
otherwise: {es: El muro no tiene contrafuertes., en: The wall has no counterforts.}

quantities:
  counterfort_width:
    title: {es: Ancho de muro que carga un contrafuerte, en: Width of wall that one counterfort carries}
    symbol: cL
    is: (1 + support_moment_ratio if counterfort_spans == 3 else slab_reaction_ratio) * geometry.counterforts.spacing
    ruling:
      es: Es la mayor reacción de la losa continua. El texto pide multiplicar por cL, y el ejemplo lo omite.
      en: It is the greatest reaction of the continuous slab. The text asks to multiply by cL, and the example does not.
  counterfort_depth:
    title: {es: Peralte efectivo del contrafuerte, en: Effective depth of the counterfort}
    symbol: d
    is: min(heel_length, (heel_length + stem_thickness) * cos(lean) - rebar.counterfort.cover_to_centre)
    ruling:
      es: Es la longitud del talón, como en el ejemplo, sin pasar de la distancia perpendicular a las barras inclinadas.
      en: It is the length of the heel, as in the example, and no more than the distance square to the sloping bars.
    valid_if:
      that: heel_length > rebar.counterfort.cover_to_centre
      cause: {es: El talón no deja lugar para un contrafuerte., en: The heel leaves no room for a counterfort.}

let:
  lean:
    title: {es: Ángulo de la cara inclinada con la vertical, en: Angle of the sloping face from the vertical}
    symbol: θ
    is: atan(loaded_width / stem_height)
  stirrup_strength:
    title: {es: Fuerza de fluencia de los estribos por metro de altura, en: Yield force of the stirrups per metre of height}
    symbol: A_v·f_y/s
    unit: kN/m
    is: 2 * steel_per_metre(rebar.counterfort.stirrups) * bar_yield(rebar.counterfort.stirrups)

given:
  H: 8 m
  counterfort_depth: 2 m
  stem_thickness: 0.25 m
  stem_strength: 100 kgf/cm2
  geometry: {counterforts: {spacing: 3 m, thickness: 0.4 m}}
  materials: {steel: {yield_strength: 2000 kg/cm2}}
  rebar: {counterfort: {stirrups: &legs {area: 1 cm2, spacing: 20 cm}, hangers: *legs, main: [{area: 5 cm2, count: 4}, {area: 10 cm2}]}}
rules:
  - name: counterfort-steel
    title: {es: Refuerzo principal del contrafuerte, en: Main steel of the counterfort}
    combinations: [thrust_alone, thrust_with_earthquake]
    let:
      b:
        title: {es: Ancho del ala, en: Width of the flange}
        is: min(H / 4, geometry.counterforts.spacing)
      f_y:
        title: {es: Tensión de fluencia, en: Yield strength}
        is: min(bar_yield(bars) for bars in rebar.counterfort.main)
      M_u:
        title: {es: Momento último del contrafuerte, en: Factored moment of the counterfort}
        unit: kN*m
        is: counterfort_width * stem_factored_moment
      A_flange:
        title: {es: Acero requerido con la compresión en el ala, en: Steel required with the compression in the flange}
        symbol: A_s,T
        unit: cm2
        is: b * required_steel(M_u / b, counterfort_depth, stem_strength, f_y)
      A_req:
        title: {es: Acero requerido en el contrafuerte, en: Steel required in the counterfort}
        symbol: A_s,req
        unit: cm2
        cases:
          - when: A_flange * f_y <= block_stress(stem_strength) * b * stem_thickness
            is: A_flange
          # The compression goes deeper than the flange: only the web is counted on.
          - is: >-
              geometry.counterforts.thickness
              * required_steel(M_u / geometry.counterforts.thickness, counterfort_depth, stem_strength, f_y)
      A_s:
        title: {es: Acero colocado, en: Steel provided}
        unit: cm2
        is: sum(steel_area(bars) for bars in rebar.counterfort.main)
    require: A_s >= A_req
    advice:
      es: Ponga más barras en la cara inclinada, o acerque los contrafuertes.
      en: Add bars to the sloping face, or set the counterforts closer.
    remedies: [geometry.counterforts.spacing]
    examples:
      - {given: {A_req: 30 cm2}, expect: pass, utilization: 1}
      # M_u = 132 t·m. With b = 2 m, a = 4.36 cm and A_s = 13 200 000 / (0.9 × 2000 × 197.82); with b = 0.4 m, a = 22.88 cm.
      - {given: {stem_factored_moment: 40 t*m/m}, expect: fail, values: {b: 2 m, A_req: 37.07 cm2}}
      - {given: {stem_factored_moment: 40 t*m/m, stem_thickness: 4.2 cm}, expect: fail, values: {A_req: 38.89 cm2}}
      - {given: {type: masonry, masonry: {system: cantilever}}, expect: not_applicable}
      # 200 t of steel, against the 85 × 200 × 25 kg = 425 t of the flange.
      - {given: {A_flange: 100 cm2}, values: {A_req: 100 cm2}}

  - name: counterfort-shear
    title: {es: Corte en el contrafuerte, en: Shear in the counterfort}
    combinations: [thrust_alone, thrust_with_earthquake]
    let:
      V_u:
        title: {es: Corte último del contrafuerte, en: Factored shear of the counterfort}
        unit: kN
        is: counterfort_width * stem_factored_shear
      V_c:
        title: {es: Resistencia de diseño del concreto, en: Design strength of the concrete}
        symbol: φV_c
        unit: kN
        is: slab_shear_strength(counterfort_depth, stem_strength) * geometry.counterforts.thickness
      V_s:
        title: {es: Resistencia de diseño de los estribos, en: Design strength of the stirrups}
        symbol: φV_s
        unit: kN
        is: min(phi_shear * stirrup_strength * counterfort_depth, 4 * V_c)
        borrowed:
          es: ACI 318 (A_v·f_y·d/s, hasta cuatro veces V_c), según una sola fuente secundaria (Ochshorn); sin confirmar para la edición de 1983
          en: ACI 318 (A_v·f_y·d/s, up to four times V_c), from one secondary source (Ochshorn); not confirmed for the 1983 edition
    require: V_u <= V_c + V_s
    advice: {es: "Acerque los estribos, o engrose el contrafuerte.", en: "Set the stirrups closer, or thicken the counterfort."}
    remedies: [rebar.counterfort.stirrups.spacing, geometry.counterforts.thickness]
    examples:  # 0.85 × 5.3 × 40 × 200 = 36 040 kg; 0.85 × 2 × 2000 × 200 / 20 = 34 000 kg
      - {given: {V_u: 70.04 t}, expect: pass, utilization: 1}
      - {given: {stem_factored_shear: 22 t/m}, expect: fail, utilization: 1.0366}
      - {given: {V_u: 200 t, stirrup_strength: 500 t/m}, expect: fail, values: {V_s: 144.16 t}}

  - name: stirrup-spacing
    title: {es: Separación de los estribos, en: Spacing of the stirrups}
    require: rebar.counterfort.stirrups.spacing <= 3 / 4 * counterfort_depth / 2
    ruling:
      es: Tres cuartos del peralte medio. El ejemplo imprime 146.25 cm para 3/4 × 97.5 cm, que es 73.1 cm.
      en: Three quarters of the mean depth. The example prints 146.25 cm for 3/4 × 97.5 cm, which is 73.1 cm.
    advice: &closer {es: Acerque los estribos., en: Set the stirrups closer.}
    remedies: [rebar.counterfort.stirrups.spacing]
    examples:
      - {given: {rebar: {counterfort: {stirrups: {spacing: 75 cm}}}}, expect: pass, utilization: 1}
      - {given: {rebar: {counterfort: {stirrups: {spacing: 80 cm}}}}, expect: fail}

  - name: stem-anchorage
    title: {es: Anclaje de la cortina al contrafuerte, en: Anchorage of the stem to the counterfort}
    combinations: [thrust_alone, thrust_with_earthquake]
    require: counterfort_width * strip_factored_pressure <= phi_flexure * stirrup_strength
    unit: kN/m
    ruling:
      es: La guía pide un buen anclaje y no lo calcula. Los estribos deben tomar en tracción la reacción de la faja inferior.
      en: The guide asks for good anchorage and does not calculate it. The stirrups must take the lowest strip's reaction in tension.
    advice: *closer
    remedies: [rebar.counterfort.stirrups.spacing]
    given: {counterfort_width: 3 m}
    examples:  # 0.9 × 2 × 5 cm²/m × 2000 = 18 t/m
      - {given: {strip_factored_pressure: 6 t/m2}, expect: pass, utilization: 1}
      - {given: {strip_factored_pressure: 6.5 t/m2}, expect: fail}

  - name: heel-anchorage
    title: {es: Anclaje del talón al contrafuerte, en: Anchorage of the heel to the counterfort}
    combinations: [service_loads, seismic_loads]
    let:
      p_u:
        title: {es: Carga última neta en el extremo del talón, en: Net factored load at the end of the heel}
        unit: kPa
        is: >-
          case.load_factor * (gamma_fill_heaviest * (thrust_height - geometry.base_thickness) + slab_weight
                              + (heel_load(stem_foot.right).force - fill_behind(stem_foot.right).force) / heel_length
                              - least_pressure(case_normal_force, case_eccentricity))
      T_n:
        title: {es: Fuerza de fluencia de las barras verticales por metro, en: Yield force of the vertical bars per metre}
        unit: kN/m
        is: 2 * steel_per_metre(rebar.counterfort.hangers) * bar_yield(rebar.counterfort.hangers)
    require: counterfort_width * p_u <= phi_flexure * T_n
    unit: kN/m
    ruling:
      es: La guía pide este refuerzo y no lo calcula. Debe tomar en tracción la carga neta del extremo del talón.
      en: The guide asks for this steel and does not calculate it. It must take the net load at the end of the heel in tension.
    advice: {es: Ponga más barras verticales en el contrafuerte., en: Add vertical bars to the counterfort.}
    remedies: [rebar.counterfort.hangers.spacing]
    given: {counterfort_width: 3 m}
    examples:
      - {given: {p_u: 6 t/m2}, expect: pass, utilization: 1}
      - {given: {p_u: 6.5 t/m2}, expect: fail}

examples:
  - given: {counterfort_depth: null, heel_length: 3 m, loaded_width: 3 m, stem_height: 4 m, rebar: {counterfort: {cover_to_centre: 10 cm}}}
    values: {counterfort_depth: 2.5 m}  # 3.25 × 0.8 − 0.1
  - given: {counterfort_depth: null, heel_length: 0 m, rebar: {counterfort: {cover_to_centre: 10 cm}}}
    values: {counterfort_depth: error}
  - {given: {counterfort_spans: 3, support_moment_ratio: 0.2}, values: {counterfort_width: 3.6 m}}
