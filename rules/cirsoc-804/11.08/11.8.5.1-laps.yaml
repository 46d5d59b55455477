clause: "11.8.5.1"
walls: [embedded, anchored, propped]

given:
  materials: {concrete: H-25, steel: ADN 420}
  vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2 m, bars: 12 Ø25, cover_to_centre: 90 mm}
rules:
  - name: pile-laps
    title: {es: Empalmes de las barras de los elementos verticales, en: Laps of the bars of the vertical elements}
    applies: given(vertical_elements.lap)
    otherwise: {es: No se declaran empalmes., en: No laps are declared.}
    let:
      l_d:
        title: {es: Longitud de anclaje de las barras, en: Development length of the bars}
        unit: mm
        is: >-
          development_length(bar_diameter(vertical_elements.bars), bar_yield(vertical_elements.bars), pile_bar_spacing,
                             vertical_elements.cover_to_centre, materials.concrete.strength, false)
        valid_if:
          that: bar_yield(vertical_elements.bars) > plain_bar_yield
          cause: {es: No se calcula el empalme de barras lisas., en: The lap of plain bars is not calculated.}
    require: vertical_elements.lap >= lap_length(l_d)
    asks_if: bar_yield(vertical_elements.bars) > plain_bar_yield and l_d <= vertical_elements.lap < lap_length(l_d)
    review:
      es: El empalme es corto salvo donde haya el doble del acero necesario y se empalme a lo sumo la mitad. ¿Está en un lugar así?
      en: The lap is short except where there is twice the steel needed and at most half is lapped. Does it lie at such a place?
    show: [vertical_elements.lap, l_d]
    about: [vertical_elements, geometry.height, geometry.embedment, soils, ground, water, loads, anchors, props]
    advice: {es: Alargue los empalmes., en: Lengthen the laps.}
    remedies: [vertical_elements.lap]
    examples:
      # 420 × 25 / (1.7 × 5) = 1235 mm, and 1606 mm lapped.
      - {given: {vertical_elements: {lap: 1.61 m}}, expect: pass, utilization: 0.9974}
      - {given: {l_d: 1 m, vertical_elements: {lap: 1.3 m}}, expect: pass, utilization: 1}
      - {given: {vertical_elements: {lap: 1.6 m}}, expect: review}
      - {given: {vertical_elements: {lap: 1.24 m}}, expect: review}
      - {given: {vertical_elements: {lap: 1.23 m}}, expect: fail, utilization: 1.3056}
      # 20 bars lie 66 mm apart, under three diameters: 1.3 × 420 × 25 / (1.1 × 5).
      - {given: {vertical_elements: {bars: 20 Ø25, lap: 1.61 m}}, expect: fail, utilization: 1.5415}
      - {given: {vertical_elements: {lap: 2 m}, materials: {steel: AL 220}}, expect: error}
      - {expect: not_applicable}
