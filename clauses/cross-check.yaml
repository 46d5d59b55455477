clauses:
  - clause: files
    title: {es: Archivos de resultados, en: Result files}
    summary:
      es: Un resultado tomado de un archivo coincide con el escrito, y el modelo usó los suelos y el sismo declarados.
      en: A result taken from a file agrees with the stated one, and the model used the declared soils and earthquake.
    coverage: partial
    not_checked:
      es: Los suelos y el sismo con que se calculó una tabla, que no los trae.
      en: The soils and the earthquake that a table was run with, which it does not hold.
  - clause: model
    title: {es: El modelo es de este muro, en: The model is of this wall}
    summary:
      es: El modelo de GeoStudio o Slide que da un factor no es más fácil que el diseño en altura, cara, terreno, estratos, agua, cargas ni refuerzos.
      en: The GeoStudio or Slide model that gives a factor is no easier than the design in height, face, ground, strata, water, loads or bars.
    coverage: partial
    not_checked:
      es: La sección de un modelo de D-Stability, y la posición e inclinación de cada refuerzo, que solo se dibujan.
      en: The section of a D-Stability model, and the place and inclination of each bar, which are only drawn.
  - clause: plausibility
    title: {es: Verosimilitud de los resultados, en: Plausibility of the results}
    summary:
      es: En cada etapa, el factor de seguridad con sismo es menor que el estático.
      en: At each stage, the seismic factor of safety is below the static one.
    coverage: automatic
  - clause: reported
    title: {es: Valores informados, en: Reported values}
    summary:
      es: Cada valor que el diseño informa de otro programa coincide con el de Plomada.
      en: Each value that the design reports from another program agrees with Plomada's.
    coverage: automatic
  - clause: slope
    title: {es: Estabilidad global, en: Overall stability}
    summary:
      es: El análisis de Plomada por Bishop y Spencer respalda los factores presentados, y su búsqueda es fiable.
      en: Plomada's analysis by Bishop and Spencer bears out the submitted factors, and its search can be trusted.
    coverage: partial
    not_checked:
      es: Los factores de estabilidad compuesta.
      en: The factors of compound stability.
