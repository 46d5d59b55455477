# The facing that the nails bear on, and the force that a head can take from it.
let:
  second_mat:
    title: {es: Parrilla del segundo revestimiento, en: Mat of the second facing}
    is: second_facing.reinforcement
  second_levels:
    title: {es: Profundidad de cada cama desde la cara exterior, en: Depth of each mat from the exposed face}
    symbol: d
    is: >-
      [nail_facing_depth]
      + ([second_facing.cover + 1.5 * bar_diameter(second_mat)] if given(second_mat.count) and second_mat.count == 2 else [])
  knows_concrete:
    title: {es: Se conocen la placa y el concreto, en: The plate and the concrete are known}
    is: given(nail_facing.plate.width)
  knows_steel:
    title: {es: Se conoce el acero del revestimiento, en: The steel of the facing is known}
    is: >-
      given(nail_facing.thickness)
      and (given(nail_facing.reinforcement) or (not has_two_facings and (by_face or given(facing.steel_area))))
  head_bars:
    title: {es: Barras junto a la cabeza, en: Bars beside the head}
    takes: &span {S: m}
    is: >-
      [{steel_depth: min(nail_facing.thickness / 2, nail_facing_depth), steel: steel_area(nail_facing.head_bars) / S,
        yield_strength: bar_yield(nail_facing.head_bars)}] if given(nail_facing.head_bars) else []
    ruling:
      es: Las barras junto a la cabeza se toman a medio espesor, repartidas en la separación.
      en: The bars beside the head are taken at mid-thickness, spread over the spacing.
  yield_lines:
    title: {es: Fuerza que forma las rótulas en un sentido, en: Force that forms the hinges in one direction}
    symbol: R
    unit: kN
    takes: {width: m, span: m}
    is: >-
      8 * width / span * (layered_nominal_moment(nail_facing_mats("earth_face") + head_bars(width), nail_facing_strength)
                          + layered_nominal_moment(nail_facing_mats("exposed_face"), nail_facing_strength))
  S_v:
    title: {es: Altura de la cara que toca a la fila, en: Height of the row's share of the face}
    is: >-
      first(share_bottom(nail.depth, rows) - share_top(nail.depth, rows)
            for rows in [[n.depth for n in nails] + ([a.depth for a in anchors] if given(anchors) else [])])

quantities:
  has_two_facings:
    title: {es: Hay un segundo revestimiento, en: There is a second facing}
    is: given(second_facing)
  nail_facing:
    title: {es: Revestimiento fuera de las franjas ancladas, en: Facing outside the anchored strips}
    is: second_facing if has_two_facings else facing
  nail_facing_strength:
    title: {es: Resistencia de su concreto, en: Strength of its concrete}
    symbol: f′_c
    is: second_facing.concrete_strength if has_two_facings and given(second_facing.concrete_strength) else materials.concrete.strength
  nail_facing_depth:
    title: {es: Peralte efectivo, en: Effective depth}
    symbol: d
    unit: mm
    cases:
      - {when: not has_two_facings, is: facing_depth}
      - {when: given(second_facing.effective_depth), is: second_facing.effective_depth}
      - is: second_facing.thickness - second_facing.earth_cover - 1.5 * bar_diameter(second_mat)
    fails_unless:
      that: not has_two_facings or second_facing.earth_cover + 2 * bar_diameter(second_mat) <= second_facing.thickness
      cause: {es: El acero no cabe en el espesor del revestimiento., en: The steel does not fit in the thickness of the facing.}
  nail_facing_mats:
    title: {es: Acero de la sección, en: Steel of the section}
    takes: {face: text}
    cases:
      - {when: not has_two_facings, is: facing_mats(face)}
      - is: >-
          [{steel_depth: z if face == "earth_face" else second_facing.thickness - z,
            steel: bar_area(second_mat) / second_mat.spacing, yield_strength: bar_yield(second_mat)} for z in second_levels]
  nail_head_flexure:
    title: {es: Resistencia nominal de la cabeza por flexión del revestimiento, en: Nominal strength of the head by flexure of the facing}
    symbol: R_FF
    unit: kN
    is: min(yield_lines(nail.spacing, S_v), yield_lines(S_v, nail.spacing))
    borrowed:
      es: Líneas de fluencia de FHWA GEC 7 (2015), apéndice C, de una transcripción
      en: The yield lines of FHWA GEC 7 (2015), appendix C, from a transcription
    ruling:
      es: Se usan los momentos nominales de la sección, y C_F = 1, que es el de un revestimiento definitivo.
      en: The nominal moments of the section are used, and C_F = 1, which is that of a final facing.
  nail_head_strength:
    title: {es: Resistencia nominal de la cabeza de un soil nail, en: Nominal strength of a nail's head}
    symbol: R_F
    unit: kN
    default: true
    is: >-
      min([steel_area(nail.bar) * bar_yield(nail.bar)]
          + ([head_punching(nail.depth, nail_facing.plate.width, nail_facing_depth, nail_facing_strength),
              plate_bearing(nail_facing.plate.width, nail_facing_strength, nail.spacing)] if knows_concrete else [])
          + ([nail_head_flexure] if knows_steel else [])
          + ([plate_bending(nail_facing.plate)] if plate_is_described(nail_facing.plate) else []))
    ruling:
      es: La cabeza toma lo menos que resistan la barra, el concreto, el revestimiento a flexión y la placa, de los que se describan.
      en: The head takes the least that the bar, the concrete, the facing in flexure and the plate resist, of those that are described.

given:
  type: soil_nail
  geometry: {height: 4 m}
  materials: {concrete: {strength: 25 MPa}, steel: {yield_strength: 420 MPa}}
  nails: [&nail {depth: 1 m, spacing: 2 m, bar: {area: 5 cm2}}, {<<: *nail, depth: 3 m}]
examples:
  - values: {first(nail_head_strength for nail in nails): 210 kN}
  - given: {facing: {effective_depth: 100 mm, plate: {width: 200 mm}}}
    values: {first(nail_head_strength for nail in nails): 198 kN}
  - given: {facing: {effective_depth: 100 mm, plate: {width: 200 mm, thickness: 12 mm, nut_width: 50 mm, yield_strength: 250 MPa}}}
    values: {first(nail_head_strength for nail in nails): 128 kN}
  # T = 84 kN/m and a = 3.95 mm: 8 × 84 × (98.02 + 48.02), and three quarters of it in a cell of 1.5 by 2 m.
  - given: {facing: &thin {thickness: 150 mm, effective_depth: 100 mm, reinforcement: {area: 0.4 cm2, spacing: 20 cm}}}
    values: {first(nail_head_strength for nail in nails): 98.14 kN}
  - given: {facing: *thin, nails: [{<<: *nail, spacing: 1.5 m}, {<<: *nail, depth: 3 m}]}
    values: {first(nail_head_strength for nail in nails): 73.61 kN}
  # 42 kN/m more at 75 mm, and a = 5.93 mm: 8 × (84 × 97.04 + 42 × 72.04 + 84 × 48.02).
  - given: {facing: {<<: *thin, head_bars: {area: 2 cm2}}}
    values: {first(nail_head_strength for nail in nails): 121.69 kN}
  - given:
      anchors: [{depth: 0.2 m}]
      facing: {thickness: 40 cm}
      second_facing: {thickness: 20 cm, cover: 5 cm, earth_cover: 7 cm, reinforcement: 2 Ø10 @ 20 cm, concrete_strength: 21 MPa}
    values:
      nail_facing_strength: 21 MPa
      nail_facing_mats("earth_face"): [{steel_depth: 115 mm, steel: 3.927 cm2/m}, {steel_depth: 65 mm}]
      nail_facing_mats("exposed_face"): [{steel_depth: 85 mm}, {steel_depth: 135 mm}]
  - given: {anchors: [{depth: 0.2 m}], second_facing: {thickness: 9 cm, earth_cover: 7.5 cm, reinforcement: Ø10 @ 20 cm}}
    values: {nail_facing_depth: fail}
  - given: {anchors: [{depth: 0.2 m}], second_facing: {thickness: 96 mm, earth_cover: 7.5 cm, reinforcement: Ø10 @ 20 cm}}
    values: {nail_facing_depth: 6 mm}
  - source: FHWA GEC 7, C.7.d, final facing, which prints 60.8 kip with a lever arm of 0.95 d
    given:
      geometry: {height: 10 ft}
      materials: {concrete: {strength: 4000 psi}, steel: {yield_strength: 60 ksi}}
      nails: [{depth: 2.5 ft, spacing: 5 ft}, {depth: 7.5 ft}]
      facing: {thickness: 8 in, effective_depth: 4 in, reinforcement: {area: 0.2 in2, spacing: 12 in}}
    values: {first(nail_head_flexure for nail in nails): 61.65 kip}
