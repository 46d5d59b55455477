clause: "11.4.2"

let:
  phi_declared:
    title: {es: Ángulos de fricción declarados, en: Friction angles declared}
    symbol: φ
    is: "[soil.friction_angle for soil in declared_soils if given(soil.friction_angle)]"
  c_declared:
    title: {es: Cohesiones declaradas, en: Cohesions declared}
    symbol: c
    is: "[soil.cohesion for soil in declared_soils if given(soil.cohesion)]"
  S_u_declared:
    title: {es: Resistencias no drenadas declaradas, en: Undrained strengths declared}
    symbol: S_u
    is: "[soil.undrained_strength for soil in declared_soils if given(soil.undrained_strength)]"

quantities:
  declared_soils:
    title: {es: Suelos declarados, en: Soils declared}
    bookkeeping: true
    asks_for: {}
    is: >-
      [soils.retained, soils.reinforced, soils.infill, soils.foundation]
      + ([s.soil for s in ground_strata] if given(ground.strata) else [])

rules:
  - name: soil-properties
    title: {es: Origen de las propiedades del suelo, en: Source of the soil properties}
    review:
      es: >-
        ¿Provienen los parámetros de los suelos y el nivel más alto del agua de una exploración y de ensayos acordes con
        CIRSOC 801, artículo 2.4, y con el capítulo 10, y se declara el terreno natural que la obra va a cortar?
      en: >-
        Do the soil parameters and the highest water level come from exploration and tests that meet CIRSOC 801, article 2.4,
        and chapter 10, and is any natural ground that the works will cut declared?
    show: [phi_declared, c_declared, S_u_declared, declares_water]
    about: [soils, ground, water]
    examples:
      - given: {soils: {retained: {friction_angle: 30 deg, cohesion: 5 kPa}, foundation: {undrained_strength: 60 kPa}}}
        expect: review
        values: {phi_declared: [30 deg], c_declared: [5 kPa], S_u_declared: [60 kPa]}
      - {given: {ground: {strata: [{top_depth: 0 m, friction_angle: 28 deg}]}}, expect: review, values: {phi_declared: [28 deg]}}
