# A benched cut takes the pressure of one face as high as the whole cut. Each tier hangs from its own rows.
clause: "11.9.1"
walls: [anchored]

quantities:
  benched_reaction:
    title: {es: Fuerza horizontal de la fila en su tramo, en: Horizontal force at the row in its tier}
    symbol: T_h
    unit: kN/m
    takes: &depth {z: m}
    is: >-
      max([diagram_force(pile_pressure, share_top(z, anchor_depths), share_bottom(z, anchor_depths))]
          + ([by_moments(z, following(tier_rows(z), z, z))] if z == min(tier_rows(z)) else [])
          + ([by_moments(z, previous(tier_rows(z), z, z))] if z == max(tier_rows(z)) else []))
    ruling:
      es: Los diagramas son de una sola cara, y se toma el de toda la altura sin descontar las banquetas. El revestimiento se corta en cada una, y las filas extremas de cada tramo equilibran sus voladizos.
      en: The diagrams are for one face, so that of the whole height is taken, with no relief for the benches. The facing breaks at each, and the end rows of each tier balance its overhangs.
  benched_moment:
    title: {es: Mayor momento en los tramos, en: Greatest moment in the tiers}
    symbol: M_a
    unit: kN*m/m
    is: >-
      max([abs(diagram_moment(pile_pressure, o.top, o.bottom, o.row)) for o in overhangs]
          + [span_moment_of(s.pressure, s.span) for s in spans])
  benched_shear:
    title: {es: Mayor corte en los tramos, en: Greatest shear in the tiers}
    symbol: V_a
    unit: kN/m
    is: >-
      max([diagram_force(pile_pressure, o.top, o.bottom) for o in overhangs]
          + [span_shear_of(s.pressure, s.span) for s in spans])

let:
  tier_top:
    title: {es: Borde superior del tramo, en: Top of the tier}
    symbol: z_s
    takes: *depth
    is: previous(bench_depths, z, 0 m)
  tier_bottom:
    title: {es: Borde inferior del tramo, en: Bottom of the tier}
    symbol: z_i
    takes: *depth
    is: following(bench_depths, z, H)
  rows_of_tier:
    title: {es: Filas de anclajes del tramo, en: Rows of anchors in the tier}
    takes: *depth
    is: "[row for row in anchor_depths if tier_bottom(row) == tier_bottom(z)]"
  has_two_levels:
    title: {es: El tramo tiene anclajes a dos alturas, en: The tier has anchors at two levels}
    takes: *depth
    is: count(rows_of_tier(z)) > 0 and min(rows_of_tier(z)) < max(rows_of_tier(z))
  tier_rows:
    title: {es: Filas que sostienen el tramo, en: Rows that hold the tier}
    takes: *depth
    is: rows_of_tier(z)
    fails_unless:
      that: has_two_levels(z)
      cause:
        es: Un tramo con una sola fila de anclajes y sin empotramiento gira alrededor de ella.
        en: A tier with one row of anchors and no embedment turns about that row.
  by_moments:
    title: {es: Reacción por momentos respecto de la fila vecina, en: Reaction by moments about the next row}
    symbol: T_M
    unit: kN/m
    takes: {z: m, about: m}
    is: >-
      diagram_moment(pile_pressure, about if about < z and about > min(tier_rows(z)) else tier_top(z),
                     about if about > z and about < max(tier_rows(z)) else tier_bottom(z), about) / (about - z)
  overhangs:
    title: {es: Voladizos de los tramos, en: Overhangs of the tiers}
    is: >-
      [{top: tier_top(z), bottom: z, row: z} for z in anchor_depths if z == min(tier_rows(z))]
      + [{top: z, bottom: tier_bottom(z), row: z} for z in anchor_depths if z == max(tier_rows(z))]
  spans:
    title: {es: Vanos entre las filas de un tramo, en: Spans between the rows of a tier}
    is: >-
      [{span: below - z, pressure: diagram_peak(pile_ground_pressure, z, below)}
       for z in anchor_depths for below in [following(tier_rows(z), z, z)]]

given:
  geometry: {height: 9 m, embedment: 0 m, benches: [{depth: 4 m, width: 1.5 m}]}
  anchors: [{depth: 1.5 m}, {depth: 3.5 m}, {depth: 5 m}, {depth: 6 m}, {depth: 7.5 m}]
rules:
  - name: one-face
    title: {es: Dos niveles de anclajes en cada tramo, en: Two levels of anchors in each tier}
    applies: is_benched
    otherwise: {es: El corte no tiene banquetas., en: The cut has no benches.}
    require: all(has_two_levels(z) for z in [0 m] + bench_depths)
    ruling:
      es: El artículo no cuenta los soil nails, y un tramo sin empotramiento no se equilibra con una sola fila.
      en: The article does not count nails, and one row does not balance a tier with no embedment.
    advice: {es: Agregue una fila de anclajes al tramo., en: Add a row of anchors to the tier.}
    examples:
      - {expect: pass}
      - {given: {anchors: [{depth: 2 m}, {depth: 2 m}, {depth: 5 m}, {depth: 7 m}]}, expect: fail}
      - {given: {anchors: [{depth: 1 m}, {depth: 3 m}]}, expect: fail}
      - {given: {geometry: {benches: [{depth: 0.8 m, width: 1 m}]}, anchors: [{depth: 2 m}, {depth: 5 m}]}, expect: fail}
      - {given: {geometry: {benches: null}}, expect: not_applicable}

examples:
  # Under 10 kPa. The upper tier's 40 kN/m act 2 m down; in the lower, 10 × 2² / 2 / 1 and 10 × 3² / 2 / 1.5.
  - given: &even
      pile_pressure: &ten [{top: 0 m, bottom: 9 m, p_top: 10 kPa, p_bottom: 10 kPa}]
      pile_ground_pressure: *ten
    values:
      "[benched_reaction(z) for z in anchor_depths]": [30 kN/m, 15 kN/m, 20 kN/m, 12.5 kN/m, 30 kN/m]
      benched_moment: 11.25 kN*m/m
      benched_shear: 15 kN/m
  # The last row of the lower tier takes 50 kN/m × 2 / 2.5, and its overhang is of 2 m.
  - given: {<<: *even, anchors: [{depth: 0.5 m}, {depth: 3.5 m}, {depth: 4.5 m}, {depth: 7 m}]}
    values: {benched_reaction(7 m): 40 kN/m, benched_moment: 20 kN*m/m, benched_shear: 20 kN/m}
  # The span of 4 m governs: 10 × 4² / 10 and 0.6 × 10 × 4.
  - given: {<<: *even, anchors: [{depth: 0.5 m}, {depth: 3.5 m}, {depth: 4.5 m}, {depth: 8.5 m}]}
    values: {benched_moment: 16 kN*m/m, benched_shear: 24 kN/m}
  - given: {<<: *even, anchors: [{depth: 2 m}, {depth: 5 m}, {depth: 7 m}]}
    values: {benched_reaction(2 m): fail}
