clause: "11.10.1"
walls: [mse]

quantities:
  mse_complex:
    title: {es: "El muro es apilado, adosado o trapezoidal", en: "The wall is tiered, back to back or trapezoidal"}
    cases:
      - {when: given(reinforced_soil.other_wall), is: reinforced_soil.other_wall.distance < D_min}
      - is: given(reinforced_soil.layout) and reinforced_soil.layout != "single"
  mse_is_slope:
    title: {es: Es un talud reforzado, en: It is a reinforced slope}
    is: geometry.face_batter > 20 deg

let:
  phi:
    title: {es: Menor ángulo de fricción entre los muros, en: Least friction angle between the walls}
    is: min([mse_phi_r] + [s.soil.friction_angle for s in retained_strata])
  L:
    title: {es: Longitud de la capa más larga, en: Length of the longest layer}
    is: max(row.length for row in layers)
  wedge:
    title: {es: Ancho de la cuña activa, en: Width of the active wedge}
    symbol: b_a
    takes: {h: m}
    is: h * tan(45 deg - phi / 2)
  clear_of_lower:
    title: {es: Retiro que deja libre al muro inferior, en: Setback that leaves the lower wall free}
    symbol: D_i
    takes: {h: m, length: m}
    is: max(h / tan(phi), length + wedge(h))
    ruling:
      es: Dos muros apilados son independientes si el superior queda tras la recta a φ desde el pie del inferior, y tras su bloque y su cuña activa.
      en: Two tiers are independent if the upper stands behind the line at φ from the foot of the lower, and behind its block and its active wedge.
  D_min:
    title: {es: Distancia desde la que los muros son independientes, en: Distance from which the walls are independent}
    unit: m
    cases:
      - when: reinforced_soil.layout == "back_to_back"
        is: L + reinforced_soil.other_wall.reinforcement_length + wedge(max(H, reinforced_soil.other_wall.height))
        ruling:
          es: Dos muros adosados son independientes si entre sus bloques cabe la cuña activa del más alto.
          en: Two back-to-back walls are independent if the active wedge of the taller fits between their blocks.
      - when: reinforced_soil.other_wall.is_lower
        is: clear_of_lower(reinforced_soil.other_wall.height, reinforced_soil.other_wall.reinforcement_length)
      - is: clear_of_lower(H, L)

rules:
  - name: complex-geometry
    title: {es: Geometría que cubre el artículo, en: Geometry that the article covers}
    scope: true
    applies: given(reinforced_soil.other_wall) or mse_complex or mse_is_slope
    otherwise: {es: Es un muro simple., en: It is a single wall.}
    require: mse_is_covered
    review:
      es: Los muros están lo bastante separados para verificarse cada uno solo. ¿Incluye a ambos el análisis de estabilidad global y compuesta?
      en: The walls are far enough apart for each to be checked alone. Does the analysis of overall and compound stability include both?
    show: [reinforced_soil.layout, reinforced_soil.other_wall.distance, reinforced_soil.other_wall.height]
    about: [geometry.height, soils, ground, water, loads, geometry.backslope, geometry.backslope_height,
            geometry.toe_slope, layers, results.stability, results.compound_stability]
    given: {geometry: {height: 6 m}, layers: [{length: 4 m}, {length: 5 m}], mse_phi_r: 34 deg, soils: {retained: {friction_angle: 30 deg}}}
    examples:
      - {given: {reinforced_soil: {layout: back_to_back}}, expect: error}
      - {given: {geometry: {face_batter: 20.1 deg}}, expect: error}
      - {given: {reinforced_soil: {layout: single}, geometry: {face_batter: 20 deg}}, expect: not_applicable}
      # 5 + 3 + 6 tan 30°
      - given: {reinforced_soil: {layout: back_to_back, other_wall: {distance: 11.5 m, height: 4 m, reinforcement_length: 3 m}}}
        expect: review
        values: {D_min: 11.464 m}
      - given: {reinforced_soil: {layout: back_to_back, other_wall: {distance: 11.5 m, height: 7 m, reinforcement_length: 3 m}}}
        expect: error
        values: {D_min: 12.041 m}
      # 6 / tan 30°, and then 5 + 3 tan 30°
      - {given: {reinforced_soil: {layout: tiered, other_wall: {distance: 10 m, is_lower: false}}}, expect: error, values: {D_min: 10.392 m}}
      - given: {reinforced_soil: {layout: tiered, other_wall: {distance: 7 m, is_lower: true, height: 3 m, reinforcement_length: 5 m}}}
        expect: review
        values: {D_min: 6.732 m}
      - {given: {reinforced_soil: {layout: tiered, other_wall: {distance: 7 m}}, D_min: 7 m}, expect: review}
