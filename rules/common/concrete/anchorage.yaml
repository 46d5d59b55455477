# The lengths in which a ribbed bar develops its yield strength, in concrete of normal weight.
quantities:
  straight_anchorage:
    title: {es: Longitud de anclaje de la barra recta, en: Development length of the straight bar}
    symbol: l_d
    unit: mm
    # `top` is a level bar with more than 300 mm of fresh concrete under it.
    takes: {bars: like rebar.stem.main, d_c: mm, f_c: MPa, top: flag}
    is: development_length(bar_diameter(bars), bar_yield(bars), bars.spacing, d_c, f_c, top)
  development_length:
    title: {es: Longitud de anclaje recto, en: Straight development length}
    symbol: l_d
    unit: mm
    takes: {d_b: mm, f_y: MPa, s: mm, d_c: mm, f_c: MPa, top: flag}
    is: max(f_y * (1.3 if top else 1) * (1.15 if f_y > 420 MPa else 1) * d_b / (k(d_b, s, d_c) * root(f_c)), 300 mm)
    borrowed: {es: "CIRSOC 201-25, 25.4.2", en: "CIRSOC 201-25, 25.4.2"}
  hooked_anchorage:
    title: {es: Longitud de anclaje con gancho, en: Development length with a hook}
    symbol: l_dh
    unit: mm
    takes: {d_b: mm, f_c: MPa, f_y: MPa}
    is: max(0.24 * psi(d_b) * f_y * d_b / root(f_c), 8 * d_b, 150 mm)
    borrowed: {es: "CIRSOC 201-25, 25.4.3", en: "CIRSOC 201-25, 25.4.3"}
  lap_length:
    title: {es: Longitud de empalme en tracción, en: Lap length in tension}
    symbol: l_st
    unit: mm
    takes: {l_d: mm}
    is: 1.3 * l_d
    borrowed: {es: "CIRSOC 201-25, 25.5.2.1", en: "CIRSOC 201-25, 25.5.2.1"}
  plain_bar_yield:
    title: {es: Fluencia de las barras lisas, en: Yield strength of plain bars}
    symbol: f_y,l
    is: 220 MPa
    borrowed: {es: "CIRSOC 201-25, 20.2", en: "CIRSOC 201-25, 20.2"}
  bar_extension:
    title: {es: Prolongación de una barra más allá de donde se la necesita, en: Length of a bar beyond where it is needed}
    symbol: l_e
    unit: mm
    takes: {d: mm, d_b: mm}
    is: max(d, 12 * d_b)
    borrowed: {es: "ACI 318, de una sola fuente secundaria", en: "ACI 318, from one secondary source"}

let:
  root:
    title: {es: "Raíz de la resistencia, con su tope", en: "Root of the strength, capped"}
    symbol: √f′_c
    takes: {f_c: MPa}
    is: min(root_strength(f_c), 8.3 MPa)
  k:
    title: {es: "Factor por diámetro, separación y recubrimiento", en: "Factor for size, spacing and cover"}
    takes: {d_b: mm, s: mm, d_c: mm}
    cases:
      - {when: s - d_b >= 2 * d_b and d_c - d_b / 2 >= d_b, is: 2.1 if d_b <= 16 mm else 1.7}
      - is: 1.4 if d_b <= 16 mm else 1.1
  psi:
    title: {es: Factor por diámetro y recubrimiento del gancho, en: Factor for the size and cover of the hook}
    takes: {d_b: mm}
    cases:
      - {when: d_b <= 25 mm, is: "0.7"}
      - {when: d_b <= 32 mm, is: 0.7 * 1.15}
      - is: "1.3"
    ruling:
      es: En un muro continuo, el gancho tiene el recubrimiento lateral que permite el factor 0,7.
      en: In a continuous wall, the hook has the side cover that allows the factor of 0.7.

given: {materials: {steel: {yield_strength: 420 MPa}}, rebar: {stem: {main: Ø20 c/6 cm}}}
examples:
  - source: CIRSOC 201-25, 25.4.2, whose printed check rounds them to 45 and 70 diameters
    values:
      straight_anchorage(rebar.stem.main, 30 mm, 30 MPa, false) / 20 mm: 45.11
      straight_anchorage(rebar.stem.main, 29 mm, 30 MPa, false) / 20 mm: 69.71
  - given: {rebar: {stem: {main: Ø16 c/20 cm AM 500}}}
    values: {"straight_anchorage(rebar.stem.main, 60 mm, 25 MPa, true)": 1139 mm}  # 500 × 1.3 × 1.15 × 16 / (2.1 × 5)
  - given: {materials: {steel: {yield_strength: 425 MPa}}}
    values: {"straight_anchorage(rebar.stem.main, 60 mm, 25 MPa, false)": 1150 mm}
  - given: {rebar: {stem: {main: Ø6 c/20 cm}}}
    values: {"straight_anchorage(rebar.stem.main, 60 mm, 25 MPa, false)": 300 mm}
  - values:
      k(16 mm, 47 mm, 60 mm): 1.4
      k(17 mm, 50 mm, 60 mm): 1.1
      k(17 mm, 51 mm, 60 mm): 1.7
      k(20 mm, 200 mm, 29.5 mm): 1.1
      psi(26 mm): 0.805
      psi(33 mm): 1.3
      hooked_anchorage(25 mm, 25 MPa, 420 MPa): 352.8 mm  # 0.24 × 0.7 × 420 × 25 / 5
      hooked_anchorage(32 mm, 25 MPa, 420 MPa): 519.3 mm
      hooked_anchorage(40 mm, 81 MPa, 420 MPa): 631.5 mm
      hooked_anchorage(25 mm, 49 MPa, 280 MPa): 200 mm
      hooked_anchorage(8 mm, 25 MPa, 420 MPa): 150 mm
      bar_extension(200 mm, 20 mm): 240 mm
      bar_extension(400 mm, 20 mm): 400 mm
