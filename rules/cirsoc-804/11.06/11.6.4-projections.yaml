# A polygon with no declared footing has no toe or heel to check, however far its base reaches out.
clause: "11.6.4"
walls: [gravity, basement, abutment, pier]

let:
  projection:
    title: {es: Mayor vuelo de la base sobre su espesor, en: Greatest projection of the base over its thickness}
    symbol: l/t
    is: >-
      max([0] + [max(s.left, B - s.right) / p.y for p in wall_outline if 0 m < p.y < H for s in [span_at(wall_outline, p.y)]])
  short_projection:
    title: {es: Vuelo de la base sobre su espesor, en: Projection of the base over its thickness}
    symbol: l/t
    is: projection
    valid_if:
      that: projection <= 2
      cause:
        es: La base vuela más del doble de su espesor. Dé ese espesor en «base_thickness» para que se verifiquen la puntera y el talón.
        en: The base projects by over twice its thickness. Give that thickness as 'base_thickness', so that the toe and the heel are checked.

given: {geometry: {height: 3 m, base_thickness: 0 m}}
rules:
  - name: undeclared-footing
    title: {es: Vuelos de una base sin zapata declarada, en: Projections of a base with no declared footing}
    applies: given(geometry.polygon) and geometry.base_thickness == 0 m and projection > 1
    otherwise:
      es: Se declara la zapata, o la base no vuela más que su espesor.
      en: The footing is declared, or the base projects by no more than its thickness.
    require: short_projection <= 2
    review:
      es: La base vuela más que su espesor, y sin «base_thickness» no se calcula su flexión. ¿Resiste ese vuelo la presión del terreno?
      en: The base projects by more than its thickness, and without 'base_thickness' its bending is not calculated. Does that projection resist the pressure of the ground?
    show: [projection, B]
    about: [geometry, materials, soils, ground, water, loads]
    ruling:
      es: Dentro de 45° la carga llega al terreno por compresión. Más allá del doble, el vuelo es una losa.
      en: Within 45° the load reaches the ground in compression. Beyond twice that, the projection is a slab.
    examples:
      - {given: {geometry: {polygon: [[0 m, 0 m], [2 m, 0 m], [2 m, 3 m], [0.5 m, 3 m], [0.5 m, 0.5 m], [0 m, 0.5 m]]}}, expect: not_applicable}
      - {given: {geometry: {polygon: [[0 m, 0 m], [2 m, 0 m], [2 m, 3 m], [1 m, 3 m], [1 m, 0.5 m], [0 m, 0.5 m]]}}, expect: review}
      - {given: {geometry: {polygon: [[0 m, 0 m], [2 m, 0 m], [2 m, 0.5 m], [1.49 m, 0.5 m], [1 m, 3 m], [0 m, 3 m]]}}, expect: review}
      - {given: {geometry: {polygon: &thin [[0 m, 0 m], [2 m, 0 m], [2 m, 3 m], [1.01 m, 3 m], [1.01 m, 0.5 m], [0 m, 0.5 m]]}}, expect: error}
      - {given: {geometry: {polygon: *thin, base_thickness: 0.5 m}}, expect: not_applicable}
      - {given: {projection: 1.5, short_projection: 2.1, geometry: {polygon: *thin}}, expect: fail}
      - {given: {projection: 1.5}, expect: not_applicable}
      - {given: {geometry: {polygon: [[0 m, 0 m], [2 m, 0 m], [0 m, 3 m]]}}, expect: not_applicable, values: {projection: 0}}
      # A toe of 0.85 m that is 0.15 m thick.
      - given:
          type: basement
          geometry: {height: 3 m, polygon: [[0 m, 0 m], [1.2 m, 0 m], [1.2 m, 3 m], [0.85 m, 3 m], [0.85 m, 0.15 m], [0 m, 0.15 m]], base_thickness: 0 m}
        expect: error
