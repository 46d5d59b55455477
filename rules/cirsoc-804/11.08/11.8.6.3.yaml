clause: "11.8.6.3"
walls: [embedded, anchored, propped]

quantities:
  pile_seismic_friction:
    title: {es: Fricción del muro con sismo sobre la resistencia del suelo, en: Seismic wall friction over the soil's strength}
    symbol: δ/φ
    is: 2 / 3
  pile_seismic_reduction:
    title: {es: Reducción del empuje pasivo sísmico, en: Reduction of the seismic passive pressure}
    symbol: r_p
    is: 0.67

examples:
  - {values: {pile_seismic_friction: 0.6667, pile_seismic_reduction: 0.67}}
