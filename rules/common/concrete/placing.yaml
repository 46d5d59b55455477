# Where bars may lie: under how much concrete, and how near one another.
quantities:
  least_cover:
    title: {es: Recubrimiento mínimo, en: Least cover}
    symbol: r_min
    unit: mm
    takes: {d_b: mm, on_ground: flag}  # of a face that is cast on the ground, or on blinding
    cases:
      - {when: on_ground, is: 55 mm}
      - is: 40 mm if d_b > 16 mm else 35 mm
    borrowed: {es: "CIRSOC 201-25, 20.5.1.3", en: "CIRSOC 201-25, 20.5.1.3"}
  closest_bars:
    title: {es: Separación mínima entre ejes, en: "Least spacing, centre to centre"}
    symbol: s_min
    unit: mm
    takes: {d_b: mm}
    is: d_b + max(25 mm, d_b, 4 / 3 * concrete_aggregate)
    borrowed: {es: "CIRSOC 201-25, 25.2.1", en: "CIRSOC 201-25, 25.2.1"}

examples:
  - values:
      least_cover(16 mm, true): 55 mm
      least_cover(16 mm, false): 35 mm
      least_cover(17 mm, false): 40 mm
      closest_bars(32 mm): 64 mm
      closest_bars(20 mm): 45.33 mm
  - {given: {materials: {concrete: {aggregate_size: 12 mm}}}, values: {closest_bars(20 mm): 45 mm}}
