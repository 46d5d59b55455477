clause: "11.5.7"
walls: [embedded, anchored, propped]

quantities:
  pile_phi_passive:
    title: {es: Factor de resistencia para el empuje pasivo, en: Resistance factor for passive pressure}
    symbol: φ_p
    is: 0.75
  pile_phi_flexure:
    title: {es: Factor de resistencia a flexión, en: Resistance factor for flexure}
    symbol: φ_f
    is: 0.90
  anchor_phi_presumptive:
    title: {es: Factor de resistencia al arrancamiento con adherencia supuesta, en: Resistance factor for pullout with a presumptive bond}
    symbol: φ_s
    table: {granular: 0.65, cohesive: 0.70, rock: 0.50}
    borrowed:
      es: AASHTO LRFD 2012, tabla 11.5.7-1, según fuentes secundarias; el valor para roca, según una sola.
      en: AASHTO LRFD 2012, table 11.5.7-1, from secondary sources; the value for rock, from only one.
  anchor_phi_tested:
    title: {es: Factor de resistencia al arrancamiento si se prueba cada anclaje, en: Resistance factor for pullout when every anchor is tested}
    symbol: φ_v
    is: 1.0
    borrowed: &table
      es: AASHTO LRFD 2012, tabla 11.5.7-1, según fuentes secundarias.
      en: AASHTO LRFD 2012, table 11.5.7-1, from secondary sources.
  anchor_phi_tendon:
    title: {es: Factor de resistencia del tendón, en: Resistance factor for the tendon}
    symbol: φ_t
    table: {mild_bar: 0.90, high_strength_bar: 0.80, strand: 0.80}
    borrowed: *table

examples:
  - values:
      pile_phi_passive: 0.75
      pile_phi_flexure: 0.9
      anchor_phi_tested: 1
      "anchor_phi_presumptive[\"granular\"]": 0.65
      "anchor_phi_presumptive[\"cohesive\"]": 0.7
      "anchor_phi_presumptive[\"rock\"]": 0.5
      "anchor_phi_tendon[\"mild_bar\"]": 0.9
      "anchor_phi_tendon[\"high_strength_bar\"]": 0.8
      "anchor_phi_tendon[\"strand\"]": 0.8
