clause: IV.A.5.b
walls: [anchored]
rules:
  - name: site-investigation
    title: {es: Reconocimiento geotécnico, en: Site investigation}
    review:
      es: >-
        ¿Llegan los sondeos hasta la periferia de la obra, de modo que los estratos se obtengan por interpolación, y
        trata el estudio la estructura, sus colindancias y servicios, el terreno, el agua subterránea, la sismicidad y
        el ambiente, como pide el Eurocódigo 7? ¿Son los suyos los estratos, el agua, las cargas y el sismo declarados?
      en: >-
        Do the borings reach the edge of the site, so that the strata are interpolated, and does the report deal with
        the structure, its neighbours and utilities, the ground, groundwater, seismicity and the environment, as
        Eurocode 7 asks? Are the strata, water, loads and earthquake declared those that it found?
    show: [H, phi_cut, declares_water]
    about: [ground.strata, ground.water_table, ground.water_line, soils, water, loads, seismic]
    examples: [{expect: review}]
