clause: "11.6.4"
walls: [counterfort, cantilever, abutment, gravity]
applies: rigid_has_counterforts
otherwise: {es: El muro no tiene contrafuertes., en: The wall has no counterforts.}

let:
  b_c:
    title: {es: Longitud de muro que carga el contrafuerte más solicitado, en: Length of wall that the most loaded counterfort carries}
    is: slab_reaction_ratio * rigid_span
  M_u:
    title: {es: Momento mayorado en el arranque de un contrafuerte, en: Factored moment at the foot of one counterfort}
    unit: kN*m
    is: rigid_M_stem * b_c
  V_u:
    title: {es: Corte mayorado en el arranque de un contrafuerte, en: Factored shear at the foot of one counterfort}
    unit: kN
    is: rigid_V_stem * b_c
  T_u:
    title: {es: Tracción mayorada entre la losa y el contrafuerte, en: Factored tension between the slab and the counterfort}
    unit: kN/m
    takes: {part: text}
    is: slab_reaction_ratio / slab_shear_ratio * rigid_V_u(part)
  T_r:
    title: {es: Resistencia minorada de las dos ramas, en: Factored resistance of the two legs}
    unit: kN/m
    takes: {legs: like rebar.counterfort.stirrups}
    is: concrete_phi_tension * 2 * steel_per_metre(legs) * bar_yield(legs)
  r:
    title: {es: Recubrimiento libre, en: Clear cover}
    unit: mm
    is: rebar.counterfort.cover_to_centre - d_b / 2
  d_b:
    title: {es: Mayor diámetro de las barras de la cara inclinada, en: Greatest diameter of the bars of the sloping face}
    is: max(bar_diameter(bars) for bars in rebar.counterfort.main)
  has_ties:
    title: {es: Se calcula la unión de las losas con el contrafuerte, en: The joint of the slabs to the counterfort is calculated}
    is: >-
      not rigid_counterfort_is_submitted
      or (given(rebar.counterfort.stirrups.spacing) and given(rebar.counterfort.hangers.spacing) and given(materials.steel.yield_strength))

given:
  seismic: {kh: 0.2, live_load_factor: 0.5}
  geometry: {counterforts: {spacing: 3 m, thickness: 0.4 m}}
  B: 4 m
  stem_foot: {left: 1 m, right: 1.3 m}
  resistances: {counterfort: {moment: 330 kN*m, shear: 330 kN}}  # 100 × 1.1 × 3
rules:
  - name: counterfort-moment
    title: {es: Flexión del contrafuerte, en: Bending of a counterfort}
    combinations: rigid_strength
    require: M_u <= rigid_counterfort_M_r
    advice: &closer {es: Refuerce los contrafuertes o acérquelos., en: Strengthen the counterforts or bring them closer.}
    remedies: [geometry.counterforts.spacing]
    examples:
      - {given: {rigid_M_stem: 100 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_M_stem: 110 kN*m/m}, expect: fail, utilization: 1.1}
      - {given: {type: cantilever, geometry: null}, expect: not_applicable}
  - name: counterfort-shear
    title: {es: Corte del contrafuerte, en: Shear of a counterfort}
    combinations: rigid_strength
    require: V_u <= rigid_counterfort_V_r(M_u, V_u)
    advice: *closer
    remedies: [geometry.counterforts.spacing]
    examples:
      - {given: {rigid_V_stem: 100 kN/m}, expect: pass, utilization: 1}
      - {given: {rigid_V_stem: 110 kN/m}, expect: fail, utilization: 1.1}
      - {given: {type: cantilever, geometry: null}, expect: not_applicable}
  - name: seismic-counterfort-moment
    title: {es: Flexión del contrafuerte con sismo, en: Bending of a counterfort in an earthquake}
    applies: seismic_checked
    otherwise: &exempt
      es: El muro está exento del diseño sísmico (11.5.4.2).
      en: The wall is exempt from seismic design (11.5.4.2).
    combinations: rigid_extreme
    require: M_u <= rigid_counterfort_M_r
    advice: *closer
    remedies: [geometry.counterforts.spacing]
    examples:
      - {given: {rigid_M_stem: 100 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_M_stem: 110 kN*m/m}, expect: fail, utilization: 1.1}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: seismic-counterfort-shear
    title: {es: Corte del contrafuerte con sismo, en: Shear of a counterfort in an earthquake}
    applies: seismic_checked
    otherwise: *exempt
    combinations: rigid_extreme
    require: V_u <= rigid_counterfort_V_r(M_u, V_u)
    advice: *closer
    remedies: [geometry.counterforts.spacing]
    examples:
      - {given: {rigid_V_stem: 100 kN/m}, expect: pass, utilization: 1}
      - {given: {rigid_V_stem: 110 kN/m}, expect: fail, utilization: 1.1}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: counterfort-least-steel
    title: {es: Armadura mínima del contrafuerte, en: Least steel of a counterfort}
    applies: rigid_counterfort_is_calculated
    otherwise: &undetailed {es: No se declara el armado del contrafuerte., en: The counterfort's bars are not declared.}
    combinations: rigid_strength
    let:
      M_min:
        title: {es: Resistencia mínima, en: Least resistance}
        unit: kN*m
        is: b_c * concrete_least_moment(rigid_M_stem, rigid_counterfort_modulus / b_c, materials.concrete.strength)
    require: rigid_counterfort_own_moment >= M_min
    advice: {es: Ponga más barras en la cara inclinada., en: Add bars to the sloping face.}
    given: {resistances: null, materials: {concrete: H-25}, rigid_counterfort_modulus: 0.5 m3, rigid_counterfort_own_moment: 1890 kN*m}
    examples:  # 0.75 × 1.6 × 3150 × 0.5 = 1890 kN·m
      - {given: {rigid_M_stem: 900 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_M_stem: 100 kN*m/m, rigid_counterfort_own_moment: 400 kN*m}, expect: fail, utilization: 1.097}
      - {given: {rigid_counterfort_is_calculated: false}, expect: not_applicable}
  - name: counterfort-ties
    title: {es: Unión del fuste y del talón con el contrafuerte, en: Joint of the stem and the heel to the counterfort}
    applies: has_ties
    otherwise: *undetailed
    combinations: rigid_strength
    require: &tied T_u("stem") <= T_r(rebar.counterfort.stirrups) and T_u("heel") <= T_r(rebar.counterfort.hangers)
    advice: &ties {es: Acerque los estribos y las barras verticales del contrafuerte., en: Set the counterfort's stirrups and vertical bars closer.}
    remedies: [rebar.counterfort.stirrups.spacing, rebar.counterfort.hangers.spacing]
    given: &legs
      materials: {steel: ADN 420}
      rebar: {counterfort: {stirrups: {area: 1 cm2, spacing: 20 cm}, hangers: {area: 1 cm2, spacing: 20 cm}}}
      rigid_V_u: 180 kN/m
    examples:  # 330 against 0.9 × 2 × 210 kN/m
      - {expect: pass, utilization: 0.873}
      - {given: {T_u: 378 kN/m}, expect: pass, utilization: 1}
      - {given: {rebar: {counterfort: {hangers: {spacing: 40 cm}}}}, expect: fail, utilization: 1.746}
      - {given: {rebar: {counterfort: {stirrups: {spacing: 40 cm}}}}, expect: fail}
      - {given: {rebar: {counterfort: {hangers: null}}}, expect: not_applicable}
      - {given: {rebar: null, resistances: null}, expect: missing}
  - name: seismic-counterfort-ties
    title: {es: Unión del fuste y del talón con el contrafuerte con sismo, en: Joint of the stem and the heel to the counterfort in an earthquake}
    applies: has_ties and seismic_checked
    otherwise:
      es: El muro está exento del diseño sísmico (11.5.4.2), o no se declara el armado del contrafuerte.
      en: The wall is exempt from seismic design (11.5.4.2), or the counterfort's bars are not declared.
    combinations: rigid_extreme
    require: *tied
    advice: *ties
    remedies: [rebar.counterfort.stirrups.spacing, rebar.counterfort.hangers.spacing]
    given: *legs
    examples:
      - {given: {T_u: 420 kN/m}, expect: pass, utilization: 1}
      - {given: {rebar: {counterfort: {stirrups: {spacing: 40 cm}}}}, expect: fail, utilization: 1.571}
      - {given: {rebar: {counterfort: {hangers: {spacing: 40 cm}}}}, expect: fail}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: counterfort-crack-control
    title: {es: Control de la fisuración del contrafuerte, en: Control of cracking in a counterfort}
    applies: rigid_counterfort_is_calculated
    otherwise: *undetailed
    combinations: rigid_service
    let:
      M_s:
        title: {es: Momento de servicio, en: Service moment}
        unit: kN*m
        is: rigid_M_stem * b_c
    require: >-
      rigid_counterfort_steel_stress(M_s) <= rigid_counterfort_stress_limit
      or M_s / rigid_counterfort_modulus <= concrete_uncracked_limit(materials.concrete.strength)
    unit: MPa
    advice: {es: Ponga más barras en la cara inclinada., en: Add bars to the sloping face.}
    given:
      resistances: null
      materials: {concrete: H-25}
      rigid_M_stem: 840 kN*m/m
      rigid_counterfort_modulus: 0.5 m3
      rigid_counterfort_stress_limit: 252 MPa
    examples:  # 2772 kN·m on 1.1 m³ is 0.8 × 3.15 MPa
      - {given: {rigid_counterfort_steel_stress: 252 MPa}, expect: pass, utilization: 1}
      - {given: {rigid_counterfort_steel_stress: 315 MPa}, expect: fail, utilization: 1.25}
      - {given: {rigid_counterfort_steel_stress: 315 MPa, rigid_counterfort_modulus: 1.1 m3}, expect: pass, utilization: 1}
      - &typed {given: {rigid_counterfort_is_calculated: false}, expect: not_applicable}
  - name: counterfort-cover
    title: {es: Recubrimiento mínimo del contrafuerte, en: Least cover of a counterfort}
    applies: rigid_counterfort_is_calculated
    otherwise: *undetailed
    require: r >= least_cover(d_b, false)
    advice: &cover {es: Aumente el recubrimiento., en: Increase the cover.}
    given: &covered {resistances: null, rebar: {counterfort: {cover_to_centre: 50 mm, main: [2 Ø20, 2 Ø12]}}}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {rebar: {counterfort: {cover_to_centre: 42 mm}}}, expect: fail, utilization: 1.25}
      - *typed
  - name: counterfort-bridge-cover
    title: {es: Recubrimiento del contrafuerte propio de un puente, en: Cover of a counterfort proper to a bridge}
    level: should
    applies: rigid_counterfort_is_calculated
    otherwise: *undetailed
    require: r >= concrete_cover(false)
    advice: *cover
    given: *covered
    examples:
      - {expect: warning, utilization: 1.25}
      - {given: {rebar: {counterfort: {cover_to_centre: 60 mm}}}, expect: pass, utilization: 1}
      - *typed
  - name: counterfort-anchorage
    title: {es: Anclaje en la base de las barras de la cara inclinada, en: Anchorage in the base of the bars of the sloping face}
    applies: rigid_counterfort_is_calculated and all(bar_yield(bars) > plain_bar_yield for bars in rebar.counterfort.main)
    otherwise: &unribbed {es: No se declaran barras conformadas en el contrafuerte., en: No ribbed bars are declared in the counterfort.}
    let:
      l_a:
        title: {es: Longitud de anclaje disponible, en: Anchorage length available}
        unit: mm
        is: >-
          min([rigid_room_in_base / cos(rigid_counterfort_lean)]
              + ([rebar.counterfort.anchorage] if given(rebar.counterfort.anchorage) else []))
      l_req:
        title: {es: Longitud de anclaje necesaria, en: Anchorage length needed}
        unit: mm
        cases:
          - when: given(rebar.counterfort.anchorage) and not rebar.counterfort.hooked
            is: >-
              max(development_length(bar_diameter(bars), bar_yield(bars), rigid_counterfort_bar_spacing,
                                     rebar.counterfort.cover_to_centre, materials.concrete.strength, false)
                  for bars in rebar.counterfort.main)
          - is: max(hooked_anchorage(bar_diameter(bars), materials.concrete.strength, bar_yield(bars)) for bars in rebar.counterfort.main)
    require: l_a >= l_req
    advice: &anchor
      es: Termine las barras en gancho, use barras más delgadas o engrose la base.
      en: Hook the bars, use thinner ones, or thicken the base.
    given: &anchored
      resistances: null
      materials: {concrete: H-25, steel: ADN 420}
      rebar: {counterfort: {cover_to_centre: 10 cm, main: [2 Ø20, 2 Ø12], hangers: Ø20 c/20 cm}}
      rigid_counterfort_lean: 60 deg
      rigid_room_in_base: 500 mm
    examples:  # a hook takes 282.2 mm and a straight bar 988.2 mm
      - {expect: pass, utilization: 0.2822}
      - {given: {rigid_room_in_base: 100 mm}, expect: fail, utilization: 1.411}
      - {given: {rebar: {counterfort: {anchorage: 2 m}}}, expect: pass, utilization: 0.9882}
      - {given: {rebar: {counterfort: {anchorage: 282.24 mm, hooked: true}}}, expect: pass, utilization: 1}
      - &smooth {given: {materials: {steel: AL 220}}, expect: not_applicable}
      - *typed
  - name: hanger-anchorage
    title: {es: Anclaje en el talón de las barras verticales del contrafuerte, en: Anchorage in the heel of the counterfort's vertical bars}
    applies: rigid_counterfort_is_calculated and has_ties and bar_yield(rebar.counterfort.hangers) > plain_bar_yield
    otherwise: *unribbed
    require: >-
      rigid_room_in_base
      >= hooked_anchorage(bar_diameter(rebar.counterfort.hangers), materials.concrete.strength, bar_yield(rebar.counterfort.hangers))
    advice: *anchor
    given: *anchored
    examples:
      - {given: {rigid_room_in_base: 282.24 mm}, expect: pass, utilization: 1}
      - {given: {rigid_room_in_base: 200 mm}, expect: fail, utilization: 1.411}
      - {given: {has_ties: false}, expect: not_applicable}
      - *smooth
      - *typed
  - name: stem-vertical-bending
    title: {es: Flexión vertical del fuste entre contrafuertes, en: Vertical bending of the stem between counterforts}
    level: should
    applies: first(member_is_detailed and (given(rebar.stem.secondary.spacing) or not member_is_submitted) for rigid_member in rigid_members)
    otherwise: {es: El fuste no se calcula con sus barras., en: The stem is not calculated from its bars.}
    combinations: rigid_strength
    let:
      M_v:
        title: {es: Momento vertical mayorado en el arranque, en: Factored vertical moment at the foot}
        unit: kN*m/m
        is: min(slab_foot_ratio / slab_support_ratio * rigid_M_u("stem"), rigid_M_stem)
      M_r:
        title: {es: Resistencia minorada de las barras verticales del trasdós, en: Factored resistance of the vertical bars at the back}
        unit: kN*m/m
        is: >-
          concrete_M_r(steel_per_metre(rebar.stem.secondary), first(member_d for rigid_member in rigid_members),
                       materials.concrete.strength, bar_yield(rebar.stem.secondary))
    require: M_v <= M_r
    advice: {es: Ponga más acero vertical en el trasdós del fuste., en: Add vertical steel at the back of the stem.}
    given:
      materials: {concrete: H-25, steel: ADN 420}
      rebar: {stem: {cover_to_centre: 56 mm, main: Ø16 c/15 cm, secondary: Ø12 c/15 cm}}
      rigid_M_u: 80 kN*m/m
      rigid_M_stem: 500 kN*m/m
    examples:  # 72 against 0.9 × 316.7 × (244 − 7.45) = 67.42 kN·m/m
      - {expect: warning, utilization: 1.068}
      - {given: {rigid_M_stem: 60 kN*m/m, M_r: 60 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {secondary: null}}}, expect: missing}
      - {given: {rebar: {stem: {secondary: null}}, member_is_submitted: true}, expect: not_applicable}
      - {given: {member_is_submitted: true}, expect: warning}
      - {given: {member_is_detailed: false}, expect: not_applicable}
