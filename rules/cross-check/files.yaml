# Results read from other programs' files. The checks rest on them, so a run on kinder data goes to the reviewer.
clause: files

subjects:
  imported_figure:
    title: {es: Resultado importado, en: Imported result}
    in: figure_fields
  soil_pair:
    title: {es: Suelo, en: Soil}
    in: >-
      [{is_model: true, friction_angle: s.friction_angle, cohesion: s.cohesion, unit_weight: s.unit_weight,
        their_friction_angle: s.friction_angle, their_cohesion: s.cohesion, their_unit_weight: s.unit_weight}
       for s in [soils.retained] if false]
  imported_run:
    title: {es: Análisis, en: Analysis}
    in: "[{is_model: true, kh: s.kh, kv: s.kv, their_kh: s.kh, their_kv: s.kv} for s in [seismic] if false]"

quantities:
  friction_tolerance:
    title: {es: Tolerancia del ángulo de fricción, en: Tolerance of the friction angle}
    symbol: Δφ
    is: 0.5 deg
  soil_tolerance:
    title: {es: Tolerancia de la cohesión y del peso unitario, en: Tolerance of cohesion and unit weight}
    symbol: tol
    unit: "%"
    is: 2.5 %
    ruling:
      es: Cubre que se tome 1 t como 10 kN.
      en: It covers taking 1 t as 10 kN.
  coefficient_tolerance:
    title: {es: Tolerancia de los coeficientes sísmicos, en: Tolerance of the seismic coefficients}
    symbol: Δk
    is: 0.005

rules:
  - name: value
    title: {es: Resultado tomado de un archivo, en: Result taken from a file}
    level: should
    for_each: imported_figure
    require: >-
      not given(imported_figure.theirs) or abs(imported_figure.theirs - imported_figure.ours) <= imported_figure.rounding
    advice:
      es: Corrija el valor escrito o adjunte la corrida que lo dio. El dictamen usa el del archivo.
      en: Correct the stated value, or attach the run that gave it. The verdict rests on the file's.
    examples:
      - {given: {imported_figure: {ours: 1.207}}, expect: pass}
      - {given: {imported_figure: {theirs: 1.21, ours: 1.205, rounding: 0.005}}, expect: pass, utilization: 1}
      - {given: {imported_figure: {theirs: 1.27, ours: 1.207, rounding: 0.005}}, expect: warning}

  - name: soil
    title: {es: Suelo del modelo frente al declarado, en: The model's soil against the declared one}
    level: should
    for_each: soil_pair
    applies: soil_pair.is_model
    otherwise: {es: "No se comparó: una tabla no dice con qué suelos se calculó.", en: "Not compared: a table does not say which soils it was run with."}
    require: >-
      abs(soil_pair.their_friction_angle - soil_pair.friction_angle) <= friction_tolerance
      and abs(soil_pair.their_cohesion - soil_pair.cohesion) <= soil_tolerance * soil_pair.cohesion
      and abs(soil_pair.their_unit_weight - soil_pair.unit_weight) <= soil_tolerance * soil_pair.unit_weight
    advice:
      es: Repita el análisis con los suelos declarados, y deles el mismo nombre en el diseño y en el modelo.
      en: Run the analysis again with the declared soils, and name them alike in the design and in the model.
    given: &same_soil
      soil_pair:
        {is_model: true, friction_angle: 30 deg, cohesion: 20 kPa, unit_weight: 20 kN/m3,
         their_friction_angle: 30.5 deg, their_cohesion: 20.5 kPa, their_unit_weight: 19.5 kN/m3}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {soil_pair: {their_friction_angle: 29 deg}}, expect: warning, utilization: 2}
      - {given: {soil_pair: {their_cohesion: 15 kPa}}, expect: warning, utilization: 10}
      - {given: {soil_pair: {their_unit_weight: 21 kN/m3}}, expect: warning, utilization: 2}
      - {given: {soil_pair: {their_cohesion: null}}, expect: missing}
      - {given: {soil_pair: {is_model: false}}, expect: not_applicable}

  - name: better-soil
    title: {es: El modelo puede usar un suelo mejor que el declarado, en: The model may use a better soil than the declared one}
    for_each: soil_pair
    applies: >-
      soil_pair.is_model
      and (soil_pair.their_friction_angle > soil_pair.friction_angle + friction_tolerance
           or soil_pair.their_cohesion > soil_pair.cohesion + soil_tolerance * soil_pair.cohesion
           or soil_pair.their_unit_weight < soil_pair.unit_weight - soil_tolerance * soil_pair.unit_weight)
    otherwise: {es: El suelo del modelo no es más resistente ni más liviano., en: The model's soil is neither stronger nor lighter.}
    review:
      es: ¿Vale el factor de seguridad de este modelo para el suelo declarado?
      en: Does this model's factor of safety hold for the declared soil?
    about: [soil_pair, soils, ground.strata, results]
    given: *same_soil
    examples:
      - {expect: not_applicable}
      - {given: {soil_pair: {their_friction_angle: 30.52 deg}}, expect: review}
      - {given: {soil_pair: {their_cohesion: 20.6 kPa}}, expect: review}
      - {given: {soil_pair: {their_unit_weight: 19.4 kN/m3}}, expect: review}
      - {given: {soil_pair: {is_model: false, their_cohesion: 30 kPa}}, expect: not_applicable}

  - name: earthquake
    title: {es: Sismo del modelo frente al declarado, en: The model's earthquake against the declared one}
    level: should
    for_each: imported_run
    applies: imported_run.is_model
    otherwise: {es: "No se comparó: una tabla no dice con qué sismo se calculó.", en: "Not compared: a table does not say which earthquake it was run with."}
    require: >-
      abs(imported_run.their_kh - imported_run.kh) <= coefficient_tolerance
      and abs(imported_run.their_kv - imported_run.kv) <= coefficient_tolerance
    advice:
      es: Un factor sísmico se calcula con los coeficientes declarados, y uno estático sin ninguno.
      en: A seismic factor is run with the declared coefficients, and a static one with none.
    given: &same_earthquake
      imported_run: {is_model: true, kh: 0.24, kv: 0.12, their_kh: 0.235, their_kv: 0.115}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {imported_run: {their_kh: 0.25}}, expect: warning, utilization: 2}
      - {given: {imported_run: {their_kv: 0}}, expect: warning, utilization: 24}
      - {given: {imported_run: {is_model: false}}, expect: not_applicable}

  - name: weaker-earthquake
    title: {es: El modelo puede usar un sismo menor que el declarado, en: The model may use a weaker earthquake than the declared one}
    for_each: imported_run
    applies: falls_short(imported_run.their_kh, imported_run.kh) or falls_short(imported_run.their_kv, imported_run.kv)
    otherwise: {es: El sismo del modelo no es menor., en: The model's earthquake is no weaker.}
    let:
      falls_short:
        title: {es: El coeficiente del modelo es menor, en: The model's coefficient is lower}
        takes: {theirs: number, declared: number}
        is: imported_run.is_model and declared > 0 and theirs < declared - coefficient_tolerance
    review:
      es: ¿Vale el factor sísmico de este modelo para el sismo declarado?
      en: Does this model's seismic factor hold for the declared earthquake?
    about: [imported_run, seismic, results]
    given: *same_earthquake
    examples:
      - {expect: not_applicable}
      - {given: {imported_run: {their_kh: 0.23}}, expect: review}
      - {given: {imported_run: {their_kv: 0}}, expect: review}
      - {given: {imported_run: {kv: 0, their_kv: null}}, expect: not_applicable}
      - {given: {imported_run: {is_model: false, their_kh: 0}}, expect: not_applicable}
