clause: "11.8.6.4"
walls: [embedded, anchored, propped]

rules:
  - name: numerical-model
    title: {es: Modelo del análisis numérico con sismo, en: Model of the numerical seismic analysis}
    applies: given(results.seismic_wall_moment) or given(results.seismic_wall_shear) or given(results.seismic_displacement)
    otherwise:
      es: No se presenta un análisis numérico con sismo.
      en: No numerical seismic analysis is submitted.
    review:
      es: ¿Representa el modelo la rigidez del muro y la respuesta del suelo sobre y bajo la excavación, y es aceptable el desplazamiento con la aceleración pico?
      en: Does the model have the wall's stiffness and the soil's response above and below the excavation, and is the displacement at peak acceleration acceptable?
    show: [results.seismic_wall_moment, results.seismic_wall_shear, results.seismic_displacement]
    about: [geometry.height, soils, ground, water, loads, geometry.backslope, geometry.backslope_height,
            geometry.toe_slope, geometry.embedment, seismic, service, vertical_elements, anchors, props]
    examples:
      - {given: {results: {seismic_wall_moment: 90 kN*m/m}}, expect: review}
      - {given: {results: {seismic_wall_shear: 90 kN/m}}, expect: review}
      - {given: {results: {seismic_displacement: 30 mm}}, expect: review}
      - {given: {results: {wall_moment: 90 kN*m/m}}, expect: not_applicable}
