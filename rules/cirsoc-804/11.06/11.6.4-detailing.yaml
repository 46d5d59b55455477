# What the bars of a stem, a toe or a heel must meet besides strength.
clause: "11.6.4"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]

let:
  d_b:
    title: {es: Diámetro de las barras principales, en: Diameter of the main bars}
    is: bar_diameter(member_bars.main)
  r:
    title: {es: Recubrimiento libre, en: Clear cover}
    unit: mm
    is: member_bars.cover_to_centre - d_b / 2
  on_earth:
    title: {es: La base se construye contra el terreno, en: The base is cast against the ground}
    is: not materials.concrete.precast_base and not materials.concrete.on_blinding
  gamma_e:
    title: {es: Factor de exposición, en: Exposure factor}
    is: 0.75 if any(kind in ["CL", "M1", "M2", "M3"] for kind in materials.concrete.exposure) else 1.00
    ruling:
      es: La exposición a cloruros de CIRSOC 201 (CL y M) se toma como la clase 2 de AASHTO.
      en: CIRSOC 201's exposure to chlorides (CL and M) is taken as AASHTO's class 2.
  S:
    title: {es: Módulo resistente de la sección bruta, en: Modulus of the gross section}
    unit: m3/m
    is: member_share * member_h^2 / 6

quantities:
  rigid_room_in_base:
    title: {es: Lugar para anclar barras en la base, en: Room to anchor bars in the base}
    symbol: l_b
    unit: mm
    is: geometry.base_thickness - concrete_cover(on_earth)
  concrete_widest_main:
    title: {es: Separación máxima de las barras principales, en: Greatest spacing of the main bars}
    symbol: s_max
    unit: mm
    takes: {h: mm}
    is: min(1.5 * h, 450 mm)
    borrowed: &aashto
      es: AASHTO LRFD, sección 5, de fuentes secundarias, en lugar de CIRSOC 802.
      en: AASHTO LRFD, section 5, from secondary sources, in place of CIRSOC 802.
  concrete_service_stress:
    title: {es: Tensión del acero en la sección fisurada, en: Stress of the steel in the cracked section}
    symbol: f_ss
    unit: MPa
    takes: {M_s: kN*m/m, P_s: kN/m, A_s: cm2/m, h: mm, d: mm, jd: mm}
    cases:
      - {when: type == "pier", is: ((M_s + P_s * (d - h / 2)) / jd - P_s) / A_s}
      - is: M_s / (jd * A_s)
  concrete_service_limit:
    title: {es: Tensión admisible del acero, en: Allowable stress of the steel}
    symbol: f_max
    unit: MPa
    takes: {s: mm, h: mm, d_c: mm, f_y: MPa}
    is: min(crack_control_stress(s, h, d_c, gamma_e), 0.6 * f_y)
  concrete_uncracked_limit:
    title: {es: Tracción hasta la cual no se controla la fisuración, en: Tension up to which cracking is not controlled}
    symbol: f_t,max
    unit: MPa
    takes: {f_c: MPa}
    is: 0.8 * rupture_modulus(f_c)
    borrowed: *aashto

# H-25 and Ø20 at 15 cm (20.94 cm²/m) of ADN 420, at d = 540 mm.
given:
  type: cantilever
  B: 4 m
  stem_foot: {left: 1.2 m, right: 1.8 m}
  geometry: {base_thickness: 0.6 m}
  materials: {concrete: {strength: H-25}, steel: {yield_strength: ADN 420}}
  rebar:
    stem: &bars {cover_to_centre: 60 mm, main: Ø20 c/15 cm}
    toe: *bars
    heel: *bars
  rigid_member: {part: stem, resistance: {}}
  rigid_M_u: 200 kN*m/m
rules:
  - name: least-steel
    title: {es: Armadura mínima de flexión, en: Least flexural steel}
    for_each: rigid_member
    applies: member_is_detailed
    otherwise: &undetailed
      es: No se declaran las barras del elemento, con su recubrimiento y sus materiales.
      en: The member's bars are not declared, with their cover and materials.
    combinations: rigid_strength
    require: member_own_moment >= concrete_least_moment(rigid_M_u(member_part), S, member_f_c)
    advice: {es: Aumente la armadura principal., en: Add main steel.}
    examples:  # 0.75 × 1.6 × 3150 × 0.06 = 226.8 kN·m/m
      - {given: {member_own_moment: 226.8 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {main: Ø12 c/15 cm}}}, expect: fail, utilization: 1.4943}  # 0.9 × 316.7 × 532.5
      - {given: {member_share: 0.5, member_own_moment: 226.8 kN*m/m}, expect: pass, utilization: 0.5}
      - &typed {given: {rebar: null, rigid_member: {resistance: {moment: 1 kN*m/m, shear: 1 kN/m}}}, expect: not_applicable}

  - name: crack-control
    title: {es: Control de la fisuración, en: Control of cracking}
    for_each: rigid_member
    applies: member_is_detailed
    otherwise: *undetailed
    combinations: rigid_service
    let:
      M_s:
        title: {es: Momento de servicio, en: Service moment}
        is: rigid_M_u(member_part)
      f_t:
        title: {es: Tracción en el hormigón sin fisurar, en: Tension in the uncracked concrete}
        unit: MPa
        is: M_s / S - member_P_u / (member_share * member_h)
      jd:
        title: {es: Brazo de palanca, en: Lever arm}
        symbol: j·d
        is: cracked_arm(member_A_s, member_d, modular_ratio(member_f_c))
      f_ss:
        title: {es: Tensión del acero en servicio, en: Stress of the steel in service}
        unit: MPa
        is: concrete_service_stress(M_s, member_P_u, member_share * member_A_s, member_h, member_d, jd)
      f_max:
        title: {es: Tensión admisible del acero, en: Allowable stress of the steel}
        unit: MPa
        is: concrete_service_limit(member_bars.main.spacing, member_h, member_bars.cover_to_centre, member_f_y)
    require: f_ss <= f_max or f_t <= concrete_uncracked_limit(member_f_c)
    borrowed: *aashto
    advice: {es: "Use barras más juntas, o más armadura.", en: "Set the bars closer, or add steel."}
    examples:  # ρn = 0.03301, k = 0.2260, jd = 499.3 mm; the spacing allows 122600 / (1.1587 × 270) = 391.9 MPa
      - {expect: pass, utilization: 0.7589, values: {f_ss: 191.25 MPa}}
      - {given: {f_ss: 252 MPa}, expect: pass, utilization: 1}
      - {given: {rigid_M_u: 270 kN*m/m}, expect: fail, utilization: 1.0246}
      - {given: {f_ss: 400 MPa, rigid_M_u: 151.2 kN*m/m}, expect: pass, utilization: 1}
      - given: {materials: {concrete: {strength: H-25 / M1}}, rebar: {stem: {main: Ø20 c/30 cm}}}
        expect: fail
        values: {f_max: 188.94 MPa}
      - {given: {rebar: {stem: {main: Ø20 c/40 cm}}}, expect: fail, values: {f_max: 203.47 MPa}}
      - {given: {member_share: 0.5}, expect: fail, values: {f_ss: 382.5 MPa}}
      # (200 + 300 × 0.24) / 0.4993 − 300 = 244.8 kN/m, on half a metre of shaft.
      - {given: {type: pier, member_P_u: 300 kN/m, member_share: 0.5}, expect: pass, values: {f_ss: 233.7 MPa, f_t: 5.667 MPa}}
      - *typed

  - name: bar-spacing
    title: {es: Separación de las barras principales, en: Spacing of the main bars}
    for_each: rigid_member
    applies: member_is_detailed
    otherwise: *undetailed
    let:
      s_min:
        title: {es: Separación mínima entre ejes, en: "Least spacing, centre to centre"}
        unit: mm
        is: closest_bars(d_b)
    require: member_bars.main.spacing <= concrete_widest_main(member_h) and member_bars.main.spacing >= s_min
    unit: mm
    advice: {es: Cambie el diámetro de las barras para corregir su separación., en: Change the size of the bars to correct their spacing.}
    examples:
      - {given: {rebar: {stem: {main: Ø20 c/45 cm}}}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {main: Ø20 c/33 cm}}, member_h: 20 cm}, expect: fail, utilization: 1.1}
      - {given: {rebar: {stem: {main: Ø32 c/64 mm}}}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {main: Ø20 c/5 cm}}, materials: {concrete: {aggregate_size: 30 mm}}}, expect: fail, utilization: 1.2}
      - {given: {materials: {concrete: {aggregate_size: 12 mm}}}, expect: pass, values: {s_min: 45 mm}}
      - *typed

  - name: cover
    title: {es: Recubrimiento mínimo de las barras principales, en: Least cover of the main bars}
    for_each: rigid_member
    applies: member_is_detailed
    otherwise: *undetailed
    let:
      r_min:
        title: {es: Recubrimiento mínimo, en: Least cover}
        unit: mm
        is: least_cover(d_b, member_is_borne and not materials.concrete.precast_base)
    require: r >= r_min
    advice: &cover {es: Aumente el recubrimiento., en: Increase the cover.}
    examples:
      - {given: {rebar: {stem: {cover_to_centre: 50 mm}}}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {main: Ø16 c/15 cm}}}, expect: pass, utilization: 0.6731}
      - {given: {rebar: {stem: {main: Ø17 c/15 cm}}}, expect: pass, values: {r_min: 40 mm}}
      - {given: {rigid_member: {part: toe}}, expect: fail, utilization: 1.1}
      - {given: {rigid_member: {part: toe}, materials: {concrete: {precast_base: true}}}, expect: pass}
      - *typed

  - name: bridge-cover
    title: {es: Recubrimiento propio de un puente, en: Cover proper to a bridge}
    for_each: rigid_member
    level: should
    applies: member_is_detailed
    otherwise: *undetailed
    require: r >= concrete_cover(member_is_borne and on_earth)
    ruling:
      es: No se vio la tabla de CIRSOC 802; un recubrimiento entre el de CIRSOC 201 y el de AASHTO solo se advierte.
      en: The table of CIRSOC 802 was not seen; a cover between that of CIRSOC 201 and AASHTO's only warns.
    advice: *cover
    examples:
      - {expect: pass, utilization: 1}
      - {given: {rigid_member: {part: toe}}, expect: warning, utilization: 1.5}
      - {given: {rigid_member: {part: toe}, materials: {concrete: {on_blinding: true}}}, expect: pass}
      - {given: {rigid_member: {part: toe}, materials: {concrete: {precast_base: true}}}, expect: pass}
      - *typed

  - name: anchorage
    title: {es: Anclaje de las barras principales, en: Anchorage of the main bars}
    for_each: rigid_member
    applies: member_is_detailed and member_f_y > plain_bar_yield and (given(member_bars.anchorage) or not member_spans)
    otherwise:
      es: No se declaran barras conformadas que se anclen en el arranque del elemento.
      en: No ribbed bars are declared that are anchored at the root of the member.
    let:
      room:
        title: {es: Lugar para anclar las barras, en: Room to anchor the bars}
        symbol: l_max
        unit: mm
        cases:
          - when: member_part == "stem"
            is: rigid_room_in_base
          - is: B - member_length - concrete_cover(false)
      l_a:
        title: {es: Longitud de anclaje disponible, en: Anchorage length available}
        unit: mm
        cases:
          - {when: not given(member_bars.anchorage), is: room}
          - {when: member_spans, is: member_bars.anchorage}
          - is: min(member_bars.anchorage, room)
      top:
        title: {es: Hay más de 300 mm de hormigón fresco bajo las barras, en: More than 300 mm of fresh concrete lies under the bars}
        is: member_spans if member_part == "stem" else not member_is_borne and member_d > 300 mm
      l_req:
        title: {es: Longitud de anclaje necesaria, en: Anchorage length needed}
        unit: mm
        cases:
          - when: given(member_bars.anchorage) and not member_bars.hooked
            is: straight_anchorage(member_bars.main, member_bars.cover_to_centre, member_f_c, top)
          - is: hooked_anchorage(d_b, member_f_c, member_f_y)
    require: l_a >= l_req
    advice:
      es: Alargue el anclaje, termine las barras en gancho, use barras más delgadas o engrose la base.
      en: Lengthen the anchorage, hook the bars, use thinner ones, or thicken the base.
    examples:  # a hook takes 0.24 × 0.7 × 420 × 20 / 5 = 282.2 mm, and a straight bar 420 × 20 / (1.7 × 5) = 988.2 mm
      - {expect: pass, utilization: 0.5376}
      - {given: {geometry: {base_thickness: 0.3 m}}, expect: fail, utilization: 1.2544}
      - {given: {materials: {concrete: {on_blinding: true}}}, expect: pass, values: {room: 550 mm}}
      - {given: {rebar: {stem: {anchorage: 1.2 m}}}, expect: fail, utilization: 1.882}
      - {given: {rebar: {stem: {anchorage: 282.24 mm, hooked: true}}}, expect: pass, utilization: 1}
      - {given: {rigid_member: {part: toe}, rebar: {toe: {anchorage: 1 m}}}, expect: pass, utilization: 0.9882}
      - {given: {rigid_member: {part: heel}, rebar: {heel: {anchorage: 2 m}}}, expect: pass, utilization: 0.7341}  # 1.3 × 988.2 / 1750
      - {given: {rigid_member: {part: heel}, member_d: 300 mm}, expect: pass, values: {top: false}}
      - {given: {rigid_member: {part: heel}, member_d: 301 mm}, expect: pass, values: {top: true}}
      - {given: {type: counterfort, rebar: {stem: {anchorage: 1 m}}}, expect: fail, utilization: 1.2847}
      - {given: {type: counterfort}, expect: not_applicable}
      - {given: {materials: {steel: {yield_strength: AL 220}}}, expect: not_applicable}
      - {given: {materials: {steel: {yield_strength: 221 MPa}}}, expect: pass}
      - *typed

  - name: submitted-moment
    title: {es: Resistencia a flexión declarada frente a la sección, en: Submitted flexural resistance against the section}
    for_each: rigid_member
    level: should
    applies: given(rigid_member.resistance.moment) and (member_has_bars or type != "pier" or member_part != "stem")
    otherwise: {es: No hay una resistencia declarada que comparar., en: There is no submitted resistance to compare.}
    let:
      d:
        title: {es: Mayor altura útil posible, en: Greatest possible effective depth}
        is: concrete_best_depth(member_h)
      M_section:
        title: {es: Resistencia que cabe esperar de la sección, en: Resistance that the section can be expected to give}
        symbol: φM_n
        unit: kN*m/m
        cases:
          - {when: member_has_bars or member_is_plain, is: member_own_moment}
          - is: concrete_M_r(balanced_ratio(concrete_best_f_c, concrete_best_f_y) * d, d, concrete_best_f_c, concrete_best_f_y)
            ruling:
              es: Sin las barras, es la de la cuantía balanceada; más que eso exige armadura comprimida.
              en: Without the bars, it is that of the balanced ratio; more than that takes compression steel.
    require: rigid_member.resistance.moment <= 1.10 * max(M_section for case in rigid_strength)
    ruling:
      es: Se admite un 10 % de diferencia, por la carga axial y la armadura de la otra cara.
      en: A difference of 10 % is allowed, for the axial load and the steel of the other face.
    advice: {es: "Corrija la resistencia declarada, o las barras.", en: "Correct the submitted resistance, or the bars."}
    given: {rigid_member: {resistance: {moment: 440 kN*m/m, shear: 1 kN/m}}}
    examples:
      - {given: {member_own_moment: 400 kN*m/m}, expect: pass, utilization: 1}
      - {given: {member_own_moment: 200 kN*m/m}, expect: warning, utilization: 2}
      # d = 215 mm, a = 107.5 mm, φ = 0.755: 0.755 × 21.25 × 107.5 × 161.25 = 278.1 kN·m/m.
      - {given: {rebar: null, member_h: 250 mm}, expect: warning, utilization: 1.4383}
      - {given: {rebar: null, type: pier}, expect: not_applicable}
      - {given: {rebar: null, type: pier, rigid_member: {part: toe}}, expect: pass}
      - {given: {type: pier, member_own_moment: 200 kN*m/m}, expect: warning}
      - {given: {rigid_member: {resistance: {moment: null}}}, expect: not_applicable}

  - name: bar-details
    title: {es: Detalles de la armadura, en: Details of the bars}
    applies: any(member_is_detailed for rigid_member in rigid_members)
    otherwise: {es: No se calcula ningún elemento con sus barras., en: No member is calculated from its bars.}
    review:
      es: >-
        ¿Muestran los planos estas barras en la cara traccionada, con los ganchos, empalmes y estribos de CIRSOC 802, un
        recubrimiento apto para el ambiente, y armadura en la otra cara si el momento puede invertirse?
      en: >-
        Do the drawings show these bars at the face in tension, with the hooks, laps and stirrups of CIRSOC 802, a cover
        fit for the surroundings, and steel at the other face if the moment can reverse?
    show: [materials.concrete.strength, concrete_aggregate]
    about: [rebar, materials, site.deicing_salts]
    examples:
      - {expect: review}
      - {given: {member_is_detailed: false}, expect: not_applicable}
