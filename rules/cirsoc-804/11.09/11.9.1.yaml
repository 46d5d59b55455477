clause: "11.9.1"
walls: [anchored]

rules:
  - name: suitable-ground
    title: {es: Aptitud del terreno de los bulbos, en: Suitability of the ground at the bond lengths}
    applies: not has_deadman
    otherwise: {es: Los tirantes terminan en un muerto y no tienen bulbo., en: The ties end in a deadman and have no bond.}
    review:
      es: ¿Muestra el estudio de suelos que el terreno de los bulbos es apto, y respaldan la adherencia adoptada ensayos, sondeos o valores publicados para ese método de inyección?
      en: Does the soil report show that the ground at the bond lengths is fit, and do tests, borings or published values for that way of grouting support the bond stress?
    let:
      bond_stresses:
        title: {es: Tensión de adherencia de cada fila, en: Bond stress of each row}
        symbol: τ_n
        is: "[anchor_bond_stress(a) for a in anchors]"
    show: [bond_stresses]
    examples:
      - {expect: review}

  - name: fill-over-anchors
    title: {es: Relleno sobre la longitud libre, en: Fill over the free length}
    applies: fill_over_anchors
    otherwise:
      es: No se coloca relleno alrededor ni encima de los anclajes.
      en: No fill is placed around or over the anchors.
    review:
      es: ¿Hay detalles y especificaciones que impidan que el relleno y su asentamiento dañen los anclajes?
      en: Are there details and specifications that keep the fill, and its settlement, from damaging the anchors?
    examples:
      - {given: {fill_over_anchors: true}, expect: review}
      - {expect: not_applicable}
