# The resistance of the stem, the toe and the heel, per metre of wall.
clause: "11.6.4"

quantities:
  rigid_M_r:
    title: {es: Resistencia minorada a flexión, en: Factored flexural resistance}
    symbol: M_r
    unit: kN*m/m
    is: member_own_moment
    valid_if:
      that: member_is_calculated
      cause: &undescribed
        es: La sección no es de hormigón, o no se declaran sus barras, su recubrimiento o sus materiales.
        en: The section is not of concrete, or its bars, cover or materials are not declared.
    submitted:
      is: M_counted
      when: submits_moment or member_is_masonry
      tolerance: 0 %
      impossible_if:
        that: is_described and member_is_calculated and M_submitted > member_own_moment
        cause: &overstated
          es: La resistencia declarada supera la que da la sección.
          en: The submitted resistance is above what the section gives.
  rigid_V_r:
    title: {es: Resistencia minorada al corte, en: Factored shear resistance}
    symbol: V_r
    unit: kN/m
    is: member_own_shear
    valid_if:
      that: member_is_calculated
      cause: *undescribed
    submitted:
      is: V_counted
      when: submits_shear or member_is_masonry
      tolerance: 0 %
      impossible_if:
        that: is_described and member_is_calculated and V_submitted > member_own_shear
        cause: *overstated
  member_V_u:
    title: {es: Corte mayorado en la sección crítica, en: Factored shear at the critical section}
    symbol: V_u
    unit: kN/m
    cases:
      - when: on_piles and member_part != "stem" and member_has_bars
        is: cap_shear(member_part, member_d_v)
      - when: member_has_bars and member_is_borne
        is: shear_beyond(rigid_V_u(member_part), rigid_M_u(member_part), member_length, min(member_d_v, member_length))
        ruling:
          es: Donde el suelo sostiene la losa, se lo toma a d_v del fuste, con la carga lineal que da el mismo corte y el mismo momento.
          en: Where the soil holds the slab up, it is taken at d_v from the stem, with the linear load that gives the same shear and moment.
      - when: member_has_bars and member_spans
        is: rigid_V_u(member_part) * (1 - geometry.counterforts.thickness / 2 / (slab_shear_ratio * rigid_span))
        ruling: {es: Se lo toma en la cara del contrafuerte., en: It is taken at the face of the counterfort.}
      - is: rigid_V_u(member_part)

  member_part:
    title: {es: Elemento, en: Member}
    is: rigid_member.part
  member_bars:
    title: {es: Armadura del elemento, en: Bars of the member}
    is: rebar.stem if member_part == "stem" else rebar.toe if member_part == "toe" else rebar.heel
  member_is_submitted:
    title: {es: Se declaran las resistencias del elemento, en: The member's resistances are submitted}
    is: given(rigid_member.resistance.moment) and given(rigid_member.resistance.shear)
  member_has_bars:
    title: {es: Se declaran las barras principales, en: The main bars are declared}
    is: given(member_bars.main.spacing) if member_is_submitted else given(member_bars.main)
  member_is_masonry:
    title: {es: El elemento es de mampostería, en: The member is of masonry}
    is: given(materials.masonry) and (type == "gravity" or member_part == "stem")
  member_is_plain:
    title: {es: El elemento no tiene armadura, en: The member is unreinforced}
    is: type == "gravity" and not member_has_bars and (member_part == "stem" or given(materials.concrete.strength) or not member_is_submitted)
  member_is_calculated:
    title: {es: La resistencia se calcula con datos declarados, en: The resistance is calculated from declared inputs}
    cases:
      - {when: member_is_masonry, is: "false"}
      - {when: not member_is_submitted, is: "true"}
      - {when: member_is_plain, is: given(materials.concrete.strength)}
      - is: >-
          member_has_bars and given(member_bars.cover_to_centre) and given(materials.concrete.strength)
          and (given(member_bars.main.yield_strength) or given(materials.steel.yield_strength))
  member_is_detailed:
    title: {es: Se conocen las barras y los materiales del elemento, en: The member's bars and materials are known}
    is: member_has_bars and member_is_calculated
  member_spans:
    title: {es: El elemento salva la luz entre contrafuertes, en: The member spans between counterforts}
    is: rigid_has_counterforts and member_part != "toe"
  member_is_borne:
    title: {es: El suelo sostiene la losa, en: The soil holds the slab up}
    is: member_part == "toe" or (member_part == "heel" and type == "pier")

  member_h:
    title: {es: Espesor, en: Thickness}
    symbol: h
    unit: mm
    is: stem_foot.right - stem_foot.left if member_part == "stem" else geometry.base_thickness
  member_length:
    title: {es: Vuelo de la losa, en: Projection of the slab}
    symbol: L
    is: stem_foot.left if member_part == "toe" else B - stem_foot.right
  member_d:
    title: {es: Altura útil, en: Effective depth}
    symbol: d
    unit: mm
    cases:
      - {when: member_is_submitted and not given(member_bars.cover_to_centre), is: concrete_best_depth(member_h)}
      - is: member_h - member_bars.cover_to_centre
    valid_if:
      that: not given(member_bars.cover_to_centre) or member_bars.cover_to_centre < member_h
      cause: {es: El recubrimiento no cabe en el espesor., en: The cover does not fit in the thickness.}
  member_A_s:
    title: {es: Armadura principal, en: Main steel}
    symbol: A_s
    is: steel_per_metre(member_bars.main)
  member_f_c:
    title: {es: Resistencia a la compresión, en: Compressive strength}
    symbol: f′_c
    cases:
      - {when: member_is_masonry and given(materials.masonry.strength), is: materials.masonry.strength}
      - {when: member_is_submitted or member_is_masonry, is: concrete_best_f_c}
      - is: materials.concrete.strength
  member_f_y:
    title: {es: Tensión de fluencia, en: Yield strength}
    symbol: f_y
    is: concrete_best_f_y if member_is_submitted and not given(member_bars.main.yield_strength) else bar_yield(member_bars.main)
  member_d_v:
    title: {es: Altura efectiva para el corte, en: Effective depth for shear}
    symbol: d_v
    is: shear_depth(member_h, member_d, block_depth(member_A_s, member_d, member_f_c, member_f_y))
  member_share:
    title: {es: Longitud del elemento por metro de zapata, en: Length of the member per metre of footing}
    symbol: r_L
    is: bridge.shaft_length / geometry.length if type == "pier" and member_part == "stem" and given(bridge.shaft_length) else 1
  member_P_u:
    title: {es: Compresión mayorada con que se cuenta, en: Factored compression that is counted on}
    symbol: P_u
    unit: kN/m
    cases:
      - when: member_part == "stem" and (type == "pier" or member_is_plain)
        is: sum(f.V for f in rigid_forces("stem"))
      - is: 0 kN/m

  member_own_moment:
    title: {es: Resistencia minorada a flexión de la sección, en: Factored flexural resistance of the section}
    symbol: φM_n
    unit: kN*m/m
    cases:
      - {when: member_is_plain, is: "plain_moment_strength(h_plain, member_f_c, member_P_u)"}
      - when: type == "pier" and member_part == "stem"
        is: member_share * concrete_shaft_M_r(member_A_s, member_h, member_d, member_f_c, member_f_y, member_P_u / member_share)
      - is: concrete_M_r(member_A_s, member_d, member_f_c, member_f_y)
  member_own_shear:
    title: {es: Resistencia minorada al corte de la sección, en: Factored shear resistance of the section}
    symbol: φV_n
    unit: kN/m
    cases:
      - {when: member_is_plain, is: "plain_shear_strength(h_plain, member_f_c)"}
      - {when: type == "pier", is: member_share * concrete_phi_shear * V_n}
      - is: concrete_phi_shear * V_n
  member_stirrups:
    title: {es: Aporte de los estribos, en: Share of the stirrups}
    symbol: v_s
    unit: MPa
    takes: {V_u: kN/m, d_v: mm}
    cases:
      - when: given(member_bars.stirrups)
        is: stirrup_stress(member_bars.stirrups, member_bars.leg_spacing, V_u / concrete_phi_shear, d_v, member_f_c)
      - is: 0 MPa

let:
  submits_moment:
    title: {es: Se declara la resistencia a flexión, en: The flexural resistance is submitted}
    is: given(rigid_member.resistance.moment) or (case.EQ > 0 and given(rigid_member.resistance.seismic_moment))
  submits_shear:
    title: {es: Se declara la resistencia al corte, en: The shear resistance is submitted}
    is: given(rigid_member.resistance.shear) or (case.EQ > 0 and given(rigid_member.resistance.seismic_shear))
  M_submitted:
    title: {es: Resistencia declarada a flexión, en: Submitted flexural resistance}
    symbol: M_r,d
    is: default(rigid_member.resistance.seismic_moment, rigid_member.resistance.moment) if case.EQ > 0 else rigid_member.resistance.moment
  V_submitted:
    title: {es: Resistencia declarada al corte, en: Submitted shear resistance}
    symbol: V_r,d
    is: default(rigid_member.resistance.seismic_shear, rigid_member.resistance.shear) if case.EQ > 0 else rigid_member.resistance.shear
  is_described:
    title: {es: "Se conoce la armadura, o que no la hay", en: "The steel is known, or that there is none"}
    is: member_has_bars or member_is_plain
  M_counted:
    title: {es: Resistencia declarada a flexión con que se cuenta, en: Submitted flexural resistance that is counted on}
    symbol: M_r,d
    unit: kN*m/m
    cases:
      - when: is_described
        is: min(M_submitted, member_own_moment)
        ruling: &lesser
          es: Rige la menor entre la resistencia declarada y la que da la sección.
          en: The lesser governs, of the submitted resistance and that which the section gives.
      - is: min(M_submitted, concrete_phi_tension * concrete_moment_ceiling(member_h) + member_P_u * member_h / 2)
        ruling: &bounded
          es: Sin las barras, la resistencia declarada vale hasta la mayor que cabe en la sección.
          en: Without the bars, the submitted resistance counts up to the greatest that the section can hold.
  V_counted:
    title: {es: Resistencia declarada al corte con que se cuenta, en: Submitted shear resistance that is counted on}
    symbol: V_r,d
    unit: kN/m
    cases:
      - when: is_described
        is: min(V_submitted, member_own_shear)
        ruling: *lesser
      - is: min(V_submitted, concrete_shear_ceiling(member_h))
        ruling: *bounded
  h_plain:
    title: {es: Espesor útil, en: Useful thickness}
    symbol: h
    is: member_h if member_part == "stem" else plain_thickness_on_ground(member_h)
  shear_beyond:
    title: {es: Corte a esa distancia de la cara, en: Shear at that distance from the face}
    symbol: V
    unit: kN/m
    takes: {V: kN/m, M: kN*m/m, L: m, x: m}
    is: abs((1 - x / L) * (V + (6 * M / L - 3 * V) * x / L))
  eps_s:
    title: {es: Deformación de la armadura traccionada, en: Strain of the tension steel}
    symbol: ε_s
    is: shear_strain(rigid_M_u(member_part), member_V_u, member_d_v, member_share * member_A_s)
    ruling:
      es: Se toma el momento en la cara, y no se cuenta con la compresión axial.
      en: The moment at the face is taken, and axial compression is not counted on.
  stocky:
    title: {es: El corte de la zapata se anula a menos de 3 d_v del fuste, en: The footing's shear dies out within 3 d_v of the stem}
    is: member_part != "stem" and not member_spans and member_length < 3 * member_d_v
  V_n:
    title: {es: Corte nominal, en: Nominal shear}
    unit: kN/m
    is: sectional_shear(member_h, member_d_v, member_f_c, eps_s, member_stirrups(member_V_u / member_share, member_d_v), stocky)

# H-25 and 20 cm²/m of ADN 420 at d = 540 mm: a = 39.53 mm, M_n = 437.0 kN·m/m, d_v = 520.2 mm.
given:
  type: cantilever
  case: {EQ: 0}
  B: 4 m
  stem_foot: {left: 1.2 m, right: 1.8 m}
  geometry: {base_thickness: 0.6 m}
  materials: {concrete: H-25, steel: {yield_strength: ADN 420}}
  rebar:
    stem: &bars {cover_to_centre: 60 mm, main: {area: 3 cm2, spacing: 15 cm}}
    toe: *bars
    heel: *bars
  rigid_member: {part: stem, resistance: {}}
  rigid_M_u: 300 kN*m/m
  rigid_V_u: 150 kN/m
  rigid_forces: [{V: 500 kN/m}]
examples:
  # ε_s = (300 / 0.5202 + 150) / 400000 = 0.001817, β = 2.032 × 1300 / 1520.2 = 1.737; 0.9 × 0.083 × 5 × 520.2 β.
  - values: {rigid_M_r: 393.3 kN*m/m, rigid_V_r: 337.6 kN/m, member_V_u: 150 kN/m, member_is_detailed: true}
  - {given: {case: {EQ: 1}}, values: {rigid_M_r: 437.0 kN*m/m, rigid_V_r: 375.1 kN/m}}
  - given: {rigid_member: &typed {resistance: {moment: 900 kN*m/m, shear: 900 kN/m}}}
    values: {rigid_M_r: 393.3 kN*m/m, rigid_V_r: 337.6 kN/m, member_is_calculated: true}
  - given: {rigid_member: {resistance: {moment: 350 kN*m/m, shear: 200 kN/m}}}
    values: {rigid_M_r: 350 kN*m/m, rigid_V_r: 200 kN/m}
  - given: {rigid_member: {resistance: &seismic {seismic_moment: 350 kN*m/m, seismic_shear: 200 kN/m}}}
    values: {rigid_M_r: 393.3 kN*m/m, rigid_V_r: 337.6 kN/m}
  - given: {rigid_member: {resistance: *seismic}, case: {EQ: 1}}
    values: {rigid_M_r: 350 kN*m/m, rigid_V_r: 200 kN/m}
  # Leaving the materials and the cover out does not hide the bars: 0.9 × 1000 × (565 − 8.40).
  - given: {rigid_member: *typed, materials: null, rebar: {stem: {cover_to_centre: null}}}
    values: {rigid_M_r: 500.9 kN*m/m, member_is_calculated: false, member_is_detailed: false}
  - {given: {rigid_member: *typed, rebar: {stem: {cover_to_centre: null}}}, values: {member_is_calculated: false}}
  - {given: {rigid_member: *typed, materials: {concrete: null}}, values: {member_is_calculated: false}}
  - {given: {rigid_member: *typed, materials: {steel: null}}, values: {member_is_calculated: false}}
  - {given: {materials: {concrete: null}}, values: {rigid_M_r: missing}}
  - {given: {materials: {concrete: null}, rigid_member: {resistance: {moment: 9 kN*m/m}}}, values: {rigid_V_r: missing}}
  - {given: {materials: {steel: null}}, values: {rigid_M_r: missing}}
  - {given: {rebar: null}, values: {rigid_M_r: missing, rigid_V_r: missing}}
  - {given: {rebar: {stem: {cover_to_centre: 60 cm}}}, values: {rigid_M_r: error}}
  - given: {rigid_member: &huge {resistance: {moment: 9000 kN*m/m, shear: 9000 kN/m}}, rebar: null, concrete_moment_ceiling: 1000 kN*m/m}
    values: {rigid_M_r: 900 kN*m/m, rigid_V_r: 3178 kN/m}
  - given: {type: pier, rigid_member: *huge, rebar: null, concrete_moment_ceiling: 1000 kN*m/m}
    values: {rigid_M_r: 1050 kN*m/m}
  # 1 cm² every 20 × 40 cm is 0.525 MPa, over the least: 0.9 × (215.9 × 2.032 + 273.1 × cot 35.36°).
  - given: {rebar: {stem: {stirrups: {area: 1 cm2, spacing: 20 cm}, leg_spacing: 40 cm}}}
    values: {rigid_V_r: 741.2 kN/m}
  # A triangle of 250 kPa at the tip of the toe; beyond d_v lies 150 × (1 − (520.2 / 1200)²).
  - given: {rigid_member: {part: toe}, rigid_M_u: 120 kN*m/m}
    values: {member_V_u: 121.81 kN/m, stocky: true}
  - {given: {rigid_member: {part: toe}, stem_foot: {left: 0.5 m}}, values: {member_V_u: 0 kN/m}}
  - {given: {rigid_member: {part: heel}}, values: {member_V_u: 150 kN/m, stocky: false, member_length: 2.2 m}}
  - {given: {rigid_member: {part: heel}, member_d_v: 0.5 m, B: 3.3 m}, values: {stocky: false}}
  - {given: {rigid_member: {part: heel}, member_d_v: 0.5 m, B: 3.29 m}, values: {stocky: true}}
  - {given: {type: counterfort, geometry: {counterforts: {spacing: 3 m, thickness: 0.36 m}}}, values: {member_V_u: 135 kN/m}}
  - {given: {type: counterfort, rigid_member: {part: heel}, B: 2 m}, values: {stocky: false}}
  - {given: {type: pier, rigid_member: {part: heel}}, values: {member_is_borne: true, member_P_u: 0 kN/m}}
  # From a separate sum over fibres, with 1000 kN on each metre of shaft.
  - given: {type: pier, bridge: {shaft_length: 5 m}, geometry: {length: 10 m}}
    values: {rigid_M_r: 317.5 kN*m/m, rigid_V_r: 107.05 kN/m}
  # 0.75 × 0.8 × (21.25 × 596 + 1680) = 8607 kN/m.
  - {given: {type: pier, rigid_forces: [{V: 8610 kN/m}]}, values: {rigid_M_r: fail}}
  - {given: {type: pier, rigid_forces: [{V: 8600 kN/m}]}, values: {rigid_M_r: 532.5 kN*m/m}}
  # Plain: 0.6 × 0.42 × 5000 × 0.06 + 500 × 0.1, and 0.6 × 0.11 × 5000 × 0.6. The toe counts 0.55 m.
  - {given: {type: gravity, rebar: null}, values: {rigid_M_r: 125.6 kN*m/m, rigid_V_r: 198 kN/m}}
  - given: {type: gravity, rebar: null, rigid_member: *typed}
    values: {rigid_M_r: 125.6 kN*m/m, member_is_calculated: true, member_is_detailed: false}
  - {given: {type: gravity, rebar: null, rigid_member: {part: toe}}, values: {rigid_M_r: 63.53 kN*m/m}}
  - {given: {type: gravity}, values: {rigid_M_r: 393.3 kN*m/m}}
  - given: {type: gravity, rebar: null, materials: null, rigid_member: {part: toe, resistance: {moment: 900 kN*m/m, shear: 900 kN/m}}}
    values: {rigid_M_r: 900 kN*m/m}
  # Masonry has no method here. What is submitted counts up to what concrete of its strength would give.
  - {given: {type: gravity, rebar: null, materials: {masonry: {strength: 4 MPa}}}, values: {rigid_M_r: missing, rigid_V_r: missing}}
  - given: {type: gravity, rebar: null, materials: {masonry: {strength: 4 MPa}}, rigid_member: *typed}
    values: {rigid_V_r: 79.2 kN/m, member_is_calculated: false}
  - {given: {materials: {masonry: {strength: 4 MPa}}, rigid_member: {part: toe}}, values: {member_is_masonry: false}}
  # Above 0.125 × 25 MPa of shear, stirrups 30 cm apart exceed 0.4 d_v and do not count: 1550 / 0.9 / 520.2 = 3.31 MPa.
  - given: {rebar: {stem: {stirrups: {area: 1 cm2, spacing: 30 cm}, leg_spacing: 40 cm}}, member_share: 0.5, rigid_V_u: 775 kN/m, eps_s: 0.001817}
    values: {"member_stirrups(1550 kN/m, 520.2 mm)": 0 MPa, V_n: 375.1 kN/m}
