# The toe and the heel of a pile cap, as overhangs under their loads and the reactions of the piles.
clause: "11.6.4"
walls: [gravity, cantilever, abutment, pier]
applies: on_piles
otherwise: {es: La base no apoya en pilotes., en: The base does not stand on piles.}

words:
  edge_distance: {es: distancia al borde libre, en: distance from the free edge}
  diagram: {es: presiones, en: pressures}
  supports: {es: apoyos, en: supports}
  head_moment: {es: momento en el extremo, en: moment at the end}
  most_moment: {es: mayor momento, en: greatest moment}
  least_moment: {es: menor momento, en: least moment}
  most_shear: {es: mayor corte, en: greatest shear}
  least_shear: {es: menor corte, en: least shear}

let:
  L:
    title: {es: Vuelo, en: Length of the overhang}
    takes: {part: text}
    is: rigid_back(part) - rigid_front(part)
  from_edge:
    title: {es: Distancia al borde libre, en: Distance from the free edge}
    symbol: u
    takes: {part: text, x: m}
    is: x if part == "toe" else B - x
  overhang:
    title: {es: Cargas sobre el voladizo, en: Loads on the overhang}
    takes: {part: text}
    is: >-
      cap_overhang(L(part), sum(f.V for f in rigid_forces(part)), sum(f.V * (L(part) - from_edge(part, f.x)) for f in rigid_forces(part)),
                   [{edge_distance: from_edge(part, pile_row.offset), force: pile_vertical_force / pile_row.spacing} for pile_row in piles.rows],
                   piles.width)
    ruling:
      es: La reacción de cada pilote se reparte en su ancho, y cuenta la parte que queda más allá de la sección.
      en: Each pile's reaction is spread over its width, and the part beyond the section counts.
  extremes:
    title: {es: Esfuerzos extremos; son positivos los de una carga hacia abajo, en: Extreme forces; those of a downward load are positive}
    takes: {part: text}
    is: beam_extremes(overhang(part), 0 m, L(part))
  M_face:
    title: {es: Mayor momento que tracciona esa cara, en: Greatest moment with that face in tension}
    symbol: M
    unit: kN*m/m
    takes: {part: text, bottom: flag}
    is: abs(extremes(part).least_moment.moment if bottom else extremes(part).most_moment.moment)
  M_u:
    title: {es: Momento mayorado que tracciona la cara opuesta, en: Factored moment with the opposite face in tension}
    symbol: M_u
    unit: kN*m/m
    is: M_face(member_part, not member_is_borne)
  opposite:
    title: {es: Armadura de la cara opuesta, en: Bars of the opposite face}
    is: rebar.toe.opposite if member_part == "toe" else rebar.heel.opposite
  M_r:
    title: {es: Resistencia minorada a flexión, en: Factored flexural resistance}
    symbol: M_r
    unit: kN*m/m
    cases:
      - when: given(opposite.main)
        is: concrete_M_r(steel_per_metre(opposite.main), member_h - opposite.cover_to_centre, member_f_c, bar_yield(opposite.main))
      - is: plain_moment_strength(plain_thickness_on_ground(member_h), member_f_c, 0 kN/m)
        ruling:
          es: Sin barras declaradas en esa cara, resiste como hormigón simple.
          en: With no bars declared at that face, it resists as plain concrete.
  is_reinforced:
    title: {es: Es una losa del cabezal con sus barras, en: It is a slab of the cap with its bars}
    is: member_part != "stem" and member_is_detailed

quantities:
  cap_moment:
    title: {es: Momento del cabezal en la cara de sus barras principales, en: Moment of the cap at the face of its main bars}
    symbol: M
    unit: kN*m/m
    takes: {part: text}
    cases:
      - when: given(rebar.toe.main) if part == "toe" else given(rebar.heel.main)
        is: M_face(part, part == "toe" or type == "pier")
      - is: max(M_face(part, true), M_face(part, false))
  cap_shear:
    title: {es: Corte del cabezal, en: Shear of the cap}
    symbol: V
    unit: kN/m
    takes: {part: text, clear: m}
    is: max(extremes(part).most_shear.shear, -beam_extremes(overhang(part), 0 m, max(L(part) - clear, 0 m)).least_shear.shear)
    ruling:
      es: Con barras, el corte hacia arriba se toma desde d_v del fuste, y el corte hacia abajo hasta su cara.
      en: With bars, upward shear is taken from d_v away from the stem, and downward shear up to its face.

# Overhangs of 2 m under 40 kN/m, with a pile that gives 200 kN/m, 0.5 m from each edge.
given:
  type: abutment
  geometry: {height: 6 m, base_width: 5 m, base_thickness: 1 m, toe_length: 2 m, stem_top: 1 m, stem_base: 1 m}
  materials: {concrete: H-25, steel: ADN 420}
  seismic: {kh: 0.2, live_load_factor: 0.5}
  piles: {width: 0.4 m, rows: [{offset: 0.5 m, spacing: 2 m}, {offset: 4.5 m, spacing: 2 m}]}
  rebar: {toe: {main: Ø20 c/20 cm, cover_to_centre: 100 mm}, heel: {main: Ø20 c/20 cm, cover_to_centre: 100 mm}}
  pile_vertical_force: 400 kN
  rigid_forces: [{load: self_weight, factor: 1, V: 40 kN/m, x: 4 m, H: 0 kN/m, y: 0 m}]
  rigid_member: {part: heel, resistance: {}}
examples:
  - {given: {member_h: 0.15 m, case: {EQ: 0}}, values: {M_r: 2.1 kN*m/m}}
  - values:
      cap_moment("heel"): 0.9375 kN*m/m  # over the pile: 20 × 0.3125² / 2 − 500 × 0.0125² / 2
      cap_shear("heel", 0 m): 186 kN/m  # 200 − 20 × 0.7
      cap_shear("heel", 1.5 m): 90 kN/m
      cap_shear("heel", 3 m): 6 kN/m
  - {given: {type: pier}, values: {cap_moment("heel"): 260 kN*m/m}}  # 200 × 1.5 − 40 × 1
  - {given: {rebar: {heel: null}}, values: {cap_moment("heel"): 260 kN*m/m}}
  - given: {rigid_forces: [{load: self_weight, factor: 1, V: 40 kN/m, x: 1 m, H: 0 kN/m, y: 0 m}]}
    values: {cap_moment("toe"): 260 kN*m/m}
  - {given: {rebar: null, pile_vertical_force: 0 kN}, values: {cap_moment("heel"): 40 kN*m/m}}
  # Piles 0.5 m from the stem give their 200 kN/m, less 20 kPa on the 1.7 m beyond them.
  - {given: {piles: {rows: [{offset: 0.5 m, spacing: 2 m}, {offset: 3.5 m, spacing: 2 m}]}}, values: {rigid_V_u("heel"): 166 kN/m}}
  - given: {rebar: null, pile_vertical_force: 0 kN, rigid_forces: [{load: self_weight, factor: 1, V: 40 kN/m, x: 4.2 m, H: 0 kN/m, y: 0 m}]}
    values: {cap_moment("heel"): 48 kN*m/m}

rules:
  - name: cap-reversed-moment
    title: {es: Flexión del cabezal en la cara opuesta a sus barras principales, en: Bending of the cap at the face opposite its main bars}
    for_each: rigid_member
    applies: is_reinforced
    otherwise: {es: No es una losa del cabezal calculada con sus barras., en: It is not a slab of the cap that is calculated from its bars.}
    combinations: rigid_strength
    require: M_u <= M_r
    advice: &steel {es: Arme también la cara opuesta (opposite)., en: Reinforce the opposite face too (opposite).}
    examples:  # 0.6 × 0.42 × 5 × 950² / 6 = 189.5; 0.9 × 659.7 × (850 − 15.52) = 495.5 kN·m/m
      - {expect: fail, utilization: 1.3719}
      - {given: &both {rebar: {heel: {opposite: {main: Ø20 c/20 cm, cover_to_centre: 150 mm}}}}, expect: pass, utilization: 0.5247}
      - {given: {M_r: 260 kN*m/m, M_u: 260 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_member: {part: stem}, member_is_detailed: true}, expect: not_applicable}
      - {given: {rebar: null}, expect: not_applicable}
  - name: seismic-cap-reversed-moment
    title: {es: Flexión del cabezal en la cara opuesta con sismo, en: Bending of the cap at the opposite face in an earthquake}
    for_each: rigid_member
    applies: is_reinforced and seismic_checked
    otherwise:
      es: El muro está exento del diseño sísmico (11.5.4.2), o no es una losa del cabezal calculada con sus barras.
      en: The wall is exempt from seismic design (11.5.4.2), or it is not a slab of the cap that is calculated from its bars.
    combinations: rigid_extreme
    require: M_u <= M_r
    advice: *steel
    examples:
      - {expect: fail, utilization: 1.3719}
      - {given: *both, expect: pass, utilization: 0.4723}
      - {given: {M_r: 260 kN*m/m, M_u: 260 kN*m/m}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: null, zone: 2, structure_needs_design: false}}, expect: not_applicable}
