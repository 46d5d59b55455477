clause: "11.9.1"
walls: [anchored]

rules:
  - name: suitable-ground
    title: {es: Aptitud del terreno de los bulbos, en: Suitability of the ground at the bond lengths}
    applies: not has_deadman
    otherwise: {es: Los tirantes terminan en un muerto y no tienen bulbo., en: The ties end in a deadman and have no bond.}
    let:
      bond_stresses:
        title: {es: Tensión de adherencia de cada fila, en: Bond stress of each row}
        symbol: τ_n
        is: "[anchor_bond_stress(a) for a in anchors]"
      pulled_out_early:
        title: {es: Una prueba arrancó un anclaje con menos que su adherencia declarada, en: A test pulled an anchor out below its declared bond}
        asks_for: {}
        is: >-
          given(anchor_tests)
          and any(t.load < pi * bulb_diameter(a) * anchor_bond_stress(a) * a.bond_length
                  for t in anchor_tests if given(t.pulled_out) and t.pulled_out for a in anchors if t.row == position(a))
      is_supported:
        title: {es: Las tablas o las pruebas respaldan la adherencia de cada fila, en: Tables or tests support the bond of every row}
        is: all(anchor_bond_is_proved(a) or anchor_bond_is_usual(a) for a in anchors)
    asks_if: not pulled_out_early and not is_supported
    require: not pulled_out_early
    advice: {es: Reduzca la adherencia a la que dieron las pruebas., en: Lower the bond stress to what the tests gave.}
    review:
      es: ¿Muestra el estudio de suelos que el terreno de los bulbos es apto, y respaldan la adherencia adoptada ensayos, sondeos o valores publicados para ese método de inyección?
      en: Does the soil report show that the ground at the bond lengths is fit, and do tests, borings or published values for that way of grouting support the bond stress?
    show: [bond_stresses, is_supported]
    about: [soils, ground.strata, anchor_tests, "anchors[].depth", "anchors[].free_length", "anchors[].bond_length", "anchors[].inclination"]
    given:
      geometry: {height: 10 m}
      soils: {retained: {kind: granular}}
      anchors: [{depth: 2 m, inclination: 15 deg, free_length: 6 m, bond_length: 8 m, hole_diameter: 150 mm, bond_stress: 200 kPa}]
    examples:  # π × 0.15 × 200 = 94.2 kN/m, and 754 kN; a silty sand of 20 blows takes 100 kN/m
      - {expect: review}
      - {given: {soils: &sand {retained: {spt_blows: 20}}}, expect: pass}
      - {given: {soils: {retained: {spt_blows: 8}}}, expect: review}
      - {given: {anchor_tests: [{row: 1, load: 760 kN, pulled_out: true}]}, expect: pass}
      - {given: {anchor_tests: [{row: 1, load: 750 kN, pulled_out: true}], soils: *sand}, expect: fail}
      - {given: {anchor_tests: [{row: 1, load: 750 kN, pulled_out: true}]}, expect: fail}
      - {given: {anchor_tests: [{row: 1, load: 750 kN, pulled_out: false}]}, expect: review}

  - name: fill-over-anchors
    title: {es: Relleno sobre la longitud libre, en: Fill over the free length}
    applies: fill_over_anchors
    otherwise:
      es: No se coloca relleno alrededor ni encima de los anclajes.
      en: No fill is placed around or over the anchors.
    review:
      es: ¿Hay detalles y especificaciones que impidan que el relleno y su asentamiento dañen los anclajes?
      en: Are there details and specifications that keep the fill, and its settlement, from damaging the anchors?
    show: [anchor_depths]
    about: [fill_over_anchors, soils.retained, ground.strata, "anchors[].inclination", "anchors[].free_length"]
    examples:
      - {given: {fill_over_anchors: true}, expect: review}
      - {expect: not_applicable}
