# The bond of each nail and anchor, stretch by stretch, in the soils that it crosses.
words:
  bond_stress: {es: adherencia, en: bond stress}
  loose: {es: suelto, en: loose}
  medium: {es: medio, en: medium}
  dense: {es: denso, en: dense}

let:
  lesser:
    title: {es: Adherencia del estrato o de la fila, en: Bond stress of the stratum or of the row}
    symbol: q_s
    unit: kPa
    takes: {of_soil: kPa, of_row: kPa}
    is: min(of_soil, of_row)
    ruling:
      es: Si el estrato y la fila dan cada uno su adherencia, rige la menor.
      en: Where the stratum and the row each give a bond stress, the lesser governs.
  usual_transfer:
    title: {es: "Carga última usual por metro: suelto, medio y denso", en: "Usual ultimate load per metre: loose, medium and dense"}
    table:
      sand_and_gravel: {loose: 145 kN/m, medium: 220 kN/m, dense: 290 kN/m}
      well_graded_sand: &sand {loose: 100 kN/m, medium: 145 kN/m, dense: 190 kN/m}
      uniform_sand: *sand
      silty_sand: {loose: 70 kN/m, medium: 100 kN/m, dense: 130 kN/m}
    borrowed: &gec4
      es: FHWA GEC 4, tabla 6 (la 4.6 de GEC 7), de una transcripción; bulbos delgados inyectados por gravedad
      en: FHWA GEC 4, table 6 (4.6 of GEC 7), from a transcription; small holes grouted by gravity
  transfer_row:
    title: {es: Fila de la tabla para ese suelo, en: Row of the table for that soil}
    takes: &soil {soil: like soils.retained}
    is: usual_transfer[soil.gradation] if given(soil.gradation) else usual_transfer["silty_sand"]

quantities:
  soils_crossed:
    title: {es: Suelos que atraviesa la barra, en: Soils that the bar crosses}
    takes: {z: m, i: deg, start: m, end: m}
    is: >-
      [{number: c.number, start: c.start, end: c.end, soil: zone.soil}
       for c in crossings(slope_face_point(z), i, start, end, [{number: s.number, top: s.top} for s in ground_zones])
       for zone in ground_zones if zone.number == c.number]
    valid_if:
      that: not slope_strata_end or z + end * sin(i) <= last(ground.strata).bottom_depth
      cause:
        es: Los estratos declarados no llegan a la punta de un soil nail o de un anclaje.
        en: The submitted strata stop short of the tip of a nail or an anchor.
  nail_soils:
    title: {es: Suelos a lo largo del soil nail, en: Soils along the nail}
    takes: &nail {n: like first(nails)}
    is: soils_crossed(n.depth, n.inclination, 0 m, n.length)
  anchor_soils:
    title: {es: Suelos a lo largo del bulbo, en: Soils along the bond length}
    takes: &anchor {a: like first(anchors)}
    is: soils_crossed(a.depth, a.inclination, a.free_length, a.free_length + a.bond_length)
  nail_bond_is_by_stratum:
    title: {es: La adherencia de los soil nails se da por estrato, en: The bond of the nails is given by stratum}
    asks_for: {}
    is: >-
      any(given(s.nail_bond_stress) for s in ground.strata) if given(ground.strata)
      else given(soils.retained.nail_bond_stress) or given(soils.foundation.nail_bond_stress)
  anchor_bond_is_by_stratum:
    title: {es: La adherencia de los bulbos se da por estrato, en: The bond of the anchors is given by stratum}
    asks_for: {}
    is: >-
      any(given(s.anchor_bond_stress) for s in ground.strata) if given(ground.strata)
      else given(soils.retained.anchor_bond_stress) or given(soils.foundation.anchor_bond_stress)
  nail_bond_in:
    title: {es: Adherencia del soil nail en ese suelo, en: Bond stress of the nail in that soil}
    symbol: q_s
    unit: kPa
    takes: {n: like first(nails), soil: like soils.retained}
    cases:
      - {when: not given(soil.nail_bond_stress), is: n.bond_stress}
      - {when: given(n.bond_stress), is: "lesser(soil.nail_bond_stress, n.bond_stress)"}
      - is: soil.nail_bond_stress
  anchor_bond_in:
    title: {es: Adherencia del bulbo en ese suelo, en: Bond stress of the anchor in that soil}
    symbol: τ_n
    unit: kPa
    takes: {a: like first(anchors), soil: like soils.retained}
    cases:
      - {when: not given(soil.anchor_bond_stress), is: a.bond_stress}
      - {when: given(a.bond_stress), is: "lesser(soil.anchor_bond_stress, a.bond_stress)"}
      - is: soil.anchor_bond_stress
  nail_bond:
    title: {es: Adherencia a lo largo del soil nail, en: Bond along the nail}
    takes: *nail
    cases:
      - when: nail_bond_is_by_stratum
        is: "[{start: s.start, end: s.end, bond_stress: nail_bond_in(n, s.soil)} for s in nail_soils(n)]"
      - is: "[{start: 0 m, end: n.length, bond_stress: n.bond_stress}]"
  anchor_bond:
    title: {es: Adherencia a lo largo del bulbo, en: Bond along the bond length}
    takes: *anchor
    cases:
      - when: anchor_bond_is_by_stratum
        is: "[{start: s.start, end: s.end, bond_stress: anchor_bond_in(a, s.soil)} for s in anchor_soils(a)]"
      - is: "[{start: a.free_length, end: a.free_length + a.bond_length, bond_stress: a.bond_stress}]"
  anchor_bond_stress:
    title: {es: Adherencia media del bulbo, en: Mean bond stress of the bond length}
    symbol: τ_n
    unit: kPa
    takes: *anchor
    cases:
      - when: anchor_bond_is_by_stratum
        is: sum(s.bond_stress * (s.end - s.start) for s in anchor_bond(a)) / a.bond_length
      - is: a.bond_stress
  bulb_diameter:
    title: {es: Diámetro del bulbo, en: Diameter of the bond}
    symbol: D_s
    takes: *anchor
    is: a.hole_diameter * a.diameter_factor if given(a.diameter_factor) else a.hole_diameter
  has_usual_bond:
    title: {es: La tabla de cargas usuales tiene ese suelo, en: The table of usual loads has that soil}
    takes: *soil
    is: given(soil.kind) and soil.kind != "rock" and given(soil.spt_blows)
  usual_bond:
    title: {es: Carga última usual por metro en ese suelo, en: Usual ultimate load per metre in that soil}
    symbol: r_u
    unit: kN/m
    takes: *soil
    cases:
      - when: soil.kind != "granular"
        is: 60 kN/m if soil.spt_blows > 20 else 30 kN/m if soil.spt_blows >= 10 else 0 kN/m
      - {when: soil.spt_blows > 30, is: transfer_row(soil).dense}
      - {when: soil.spt_blows > 10, is: transfer_row(soil).medium}
      - is: transfer_row(soil).loose if soil.spt_blows >= 4 else 0 kN/m
    borrowed: *gec4
  anchor_bond_is_usual:
    title: {es: El bulbo no cuenta con más que lo usual en sus suelos, en: The bond counts on no more than is usual in its soils}
    takes: *anchor
    is: >-
      all(has_usual_bond(s.soil) for s in anchor_soils(a))
      and pi * bulb_diameter(a) * anchor_bond_stress(a) * a.bond_length
          <= sum(usual_bond(s.soil) * (s.end - s.start) for s in anchor_soils(a))
  anchor_bond_is_proved:
    title: {es: Una prueba llegó a la resistencia nominal del bulbo, en: A test reached the nominal resistance of the bond}
    takes: *anchor
    is: >-
      given(anchor_tests)
      and any(given(t.row) and given(t.load) and t.row == position(a)
              and t.load >= pi * bulb_diameter(a) * anchor_bond_stress(a) * a.bond_length for t in anchor_tests)

# At 30° from 1 m deep, a bar meets the second stratum after 4 m.
given:
  type: soil_nail
  geometry: {height: 6 m}
  ground: {strata: [{bottom_depth: 3 m, nail_bond_stress: 50 kPa, anchor_bond_stress: 100 kPa}, {bottom_depth: 6 m}]}
  nails: [{depth: 1 m, inclination: 30 deg, length: 6 m, bond_stress: 120 kPa}]
  anchors: [&row {depth: 1 m, inclination: 30 deg, free_length: 2 m, bond_length: 8 m, bond_stress: 200 kPa, hole_diameter: 150 mm}]
examples:
  - values:
      nail_bond(first(nails)): [{start: 0 m, end: 4 m, bond_stress: 50 kPa}, {start: 4 m, end: 6 m, bond_stress: 120 kPa}]
      anchor_bond_stress(first(anchors)): 175 kPa
      anchor_bond_is_usual(first(anchors)): false
      anchor_bond_is_proved(first(anchors)): false
  - given: {nails: [{depth: 1 m, inclination: 30 deg, length: 3 m}], anchors: [{<<: *row, bond_stress: null, bond_length: 2 m}]}
    values: {nail_bond(first(nails)): [{end: 3 m, bond_stress: 50 kPa}], anchor_bond_stress(first(anchors)): 100 kPa}
  - {given: {anchors: [{<<: *row, bond_length: 8.1 m}]}, values: {anchor_bond_stress(first(anchors)): error}}
  # A top that rises at 45° from x = 2 m meets a level bar, 5 m up, at x = 7 m.
  - given:
      ground: {strata: [{nail_bond_stress: 50 kPa}, {top_line: [[2 m, 0 m], [10 m, 8 m]], nail_bond_stress: 90 kPa}]}
      nails: [{depth: 1 m, inclination: 0 deg, length: 9 m}]
    values: {nail_bond(first(nails)): [{end: 7 m}, {end: 9 m, bond_stress: 90 kPa}], anchor_bond_stress(first(anchors)): 200 kPa}
  - given: {ground: null, soils: {retained: {nail_bond_stress: 40 kPa, anchor_bond_stress: 60 kPa}}}
    values: {nail_bond(first(nails)): [{bond_stress: 40 kPa}], anchor_bond_stress(first(anchors)): 60 kPa}
  # π × 0.15 × 175 × 8 = 659.7 kN
  - {given: {anchor_tests: [{row: 1, load: 660 kN}]}, values: {anchor_bond_is_proved(first(anchors)): true}}
  - {given: {anchor_tests: [{row: 1, load: 659 kN}, {load: 700 kN}, {row: 1}]}, values: {anchor_bond_is_proved(first(anchors)): false}}
  # π × 0.15 × 200 = 94.2 kN/m
  - {given: {ground: {strata: [{kind: granular, spt_blows: 11}]}}, values: {anchor_bond_is_usual(first(anchors)): true}}
  - {given: {ground: {strata: [{kind: granular, spt_blows: 10}]}}, values: {anchor_bond_is_usual(first(anchors)): false}}
  - {given: {ground: {strata: [{kind: rock, spt_blows: 90}]}}, values: {has_usual_bond(first(ground.strata)): false}}
  - source: FHWA GEC 4, table 6
    given:
      ground:
        strata:
          - {kind: granular, spt_blows: 3.9}
          - {kind: granular, spt_blows: 4}
          - {kind: granular, spt_blows: 30}
          - {kind: granular, spt_blows: 31}
          - {kind: granular, gradation: uniform_sand, spt_blows: 10}
          - {kind: granular, gradation: well_graded_sand, spt_blows: 10.4}
          - {kind: granular, gradation: uniform_sand, spt_blows: 40}
          - {kind: granular, gradation: sand_and_gravel, spt_blows: 5}
          - {kind: granular, gradation: sand_and_gravel, spt_blows: 20}
          - {kind: granular, gradation: sand_and_gravel, spt_blows: 40}
          - {kind: silt, spt_blows: 9.9}
          - {kind: silt, spt_blows: 10}
          - {kind: cohesive, spt_blows: 20}
          - {kind: cohesive, spt_blows: 20.5}
          - {kind: granular, gradation: well_graded_sand, spt_blows: 5}
          - {kind: granular, gradation: uniform_sand, spt_blows: 20}
          - {kind: granular, gradation: well_graded_sand, spt_blows: 40}
    values:
      "[usual_bond(s) for s in ground.strata]":
        [0 kN/m, 70 kN/m, 100 kN/m, 130 kN/m, 100 kN/m, 145 kN/m, 190 kN/m, 145 kN/m, 220 kN/m, 290 kN/m, 0 kN/m, 30 kN/m, 30 kN/m, 60 kN/m,
         100 kN/m, 145 kN/m, 190 kN/m]
