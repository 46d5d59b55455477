clause: IV.B.4.b
walls: [soil_nail]
rules:
  - name: soil-strength
    title: {es: Resistencia de cada estrato, en: Strength of each stratum}
    for_each: nailed_stratum
    require: >-
      given(nailed_stratum.soil.undrained_strength)
      or nailed_stratum.soil.friction_angle > 0 deg or nailed_stratum.soil.cohesion > 0 kPa
    advice: {es: Dé la resistencia al corte que halló el estudio., en: Give the shear strength that the investigation found.}
    examples:
      - {given: {nailed_stratum: {soil: {friction_angle: 0.5 deg}}}, expect: pass}
      - {given: {nailed_stratum: {soil: {friction_angle: 0 deg, cohesion: 0.5 kPa}}}, expect: pass}
      - {given: {nailed_stratum: {soil: {undrained_strength: 60 kPa}}}, expect: pass}
      - {given: {nailed_stratum: {soil: {friction_angle: 0 deg}}}, expect: fail}
      - {given: {geometry: {height: 6 m}, nails: [{depth: 1 m, length: 5 m, inclination: 15 deg}]}, expect: missing}
  - name: site-investigation
    title: {es: Reconocimiento geotécnico, en: Site investigation}
    review:
      es: >-
        ¿Es el estudio de especialistas, vigente y revisado por el diseñador, con excavaciones de prueba? ¿Muestra que un
        corte de 1 a 2,5 m se sostiene uno o dos días, que las perforaciones no se cierran y que no hay suelos mal
        graduados, blandos, orgánicos o expansivos sin declarar? ¿Son los del sitio los estratos, el agua, las cargas y el sismo?
      en: >-
        Is the report by specialists, current and reviewed by the designer, with trial excavations? Does it show that a
        cut of 1 to 2.5 m stands for a day or two, that the holes stay open, and that no poorly graded, soft, organic
        or expansive soil goes undeclared? Are the strata, water, loads and earthquake those of the site?
    show: [H, phi_cut, declares_water]
    about: [ground.strata, ground.water_table, ground.water_line, soils, water, loads, seismic]
    examples: [{expect: review}]
