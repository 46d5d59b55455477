# The factors of safety that the standards check: those submitted, each beside ours, or else ours alone.
words:
  is_spared: {es: es un corte provisorio sin sismo, en: it is a temporary cut with no earthquake}

subjects:
  stage:
    title: {es: Etapa, en: Stage}
    in: stability_stages
    label: stage.stage

quantities:
  stability_stages:
    title: {es: Factores de seguridad de estabilidad global, en: Factors of safety for overall stability}
    cases:
      - {when: stability_is_ours, is: own_stages}
      - {when: is_level_pier, is: "[]"}
      - is: >-
          [{stage: s.stage, static: static_factor(s), seismic: seismic_factor(s), is_spared: is_spared(s)}
           for s in results.stability]
  stability_is_ours:
    title: {es: Se usa el análisis de Plomada, en: Plomada's own analysis is used}
    is: not given(results.stability) and slope_is_described
  is_level_pier:
    title: {es: Es una pila en terreno horizontal sin análisis presentado, en: It is a pier on level ground with no submitted analysis}
    default: true
    is: "false"
  slope_is_described:
    title: {es: El diseño forma un talud que analizar, en: The design makes a slope to analyse}
    is: type != "pier"
  own_stages:
    title: {es: Factores de seguridad calculados por Plomada, en: Factors of safety computed by Plomada}
    asks_for:
      slope: [ground.length_unit, ground.surface, ground.bedrock, ground.water_table, "ground.strata[].name",
              "ground.strata[].unit_weight", "ground.strata[].cohesion", "ground.strata[].friction_angle",
              "ground.strata[].saturated_unit_weight", "ground.strata[].undrained_strength", ground.ru,
              "ground.strata[].top_line", ground.strip_loads, seismic.kh, seismic.kv, geometry.face_batter,
              soils.retained.unit_weight, soils.retained.friction_angle, soils.retained.cohesion]
      gravity: &on_a_base [ground.bedrock]
      gabion: *on_a_base
      masonry: *on_a_base
      cantilever: *on_a_base
      basement: *on_a_base
      counterfort: *on_a_base
      abutment: *on_a_base
      modular: *on_a_base
      mse: [ground.bedrock, soils.reinforced.cohesion]
      embedded: &dug [ground.bedrock, ground.stages]
      anchored: *dug
      propped: *dug
      soil_nail: *dug
    is: >-
      [{stage: own_stage.stage, static: own_static.factor, seismic: own_seismic_factor, is_spared: not own_is_shaken}
       for own_stage in slope_stages]
    ruling: &methods
      es: Círculos por Bishop simplificado y, donde hay refuerzos o suelos débiles que las guíen, superficies no circulares por Spencer.
      en: Circles by simplified Bishop and, where reinforcement or weak soils could guide them, non-circular surfaces by Spencer.
  lifts_are_shaken:
    title: {es: El sismo se exige también durante la excavación, en: The earthquake is demanded during the excavation too}
    default: true
    is: "true"
  stage_is_shaken:
    title: {es: La etapa se revisa con sismo, en: The stage is checked for the earthquake}
    is: not (given(stage.is_spared) and stage.is_spared)
  stability_tolerance:
    title: {es: Exceso admitido sobre el factor de Plomada, en: Excess allowed over Plomada's factor}
    symbol: tol
    unit: "%"
    is: 10 %
    ruling:
      es: Cubre las diferencias entre métodos de dovelas y entre búsquedas. Un factor menor que el de Plomada no se objeta.
      en: It covers the differences between methods of slices and between searches. A factor below Plomada's is not questioned.
  submitted_factors:
    title: {es: Factores de estabilidad global presentados, en: Factors of overall stability as submitted}
    asks_for: {}
    is: >-
      [static_factor(s) for s in results.stability if given(s.static)]
      + [seismic_factor(s) for s in results.stability if given(s.seismic)] if given(results.stability) else []
  stages_of:
    title: {es: Etapas de Plomada que le corresponden, en: Plomada's stages that answer to it}
    takes: &row {s: like first(results.stability)}
    is: stages_compared(position(s), finished_position, submitted_names, slope_stages)
    ruling:
      es: Las etapas se emparejan por nombre y luego por orden. La obra terminada responde también por las que no se presentan.
      en: Stages are paired by name, and then in order. The finished works answer too for those that are not submitted.
  compound_stages:
    title: {es: Factores de seguridad de estabilidad compuesta, en: Factors of safety for compound stability}
    cases:
      - when: given(results.compound_stability)
        is: "[{stage: s.stage, static: compound_static(s), seismic: compound_seismic(s)} for s in results.compound_stability]"
      - is: '[{stage: "finished", static: own_compound(false), seismic: own_compound(true)}]'

let:
  submitted_names:
    title: {es: Nombres de las etapas presentadas, en: Names of the submitted stages}
    is: '[s.stage if given(s.stage) else "" for s in results.stability]'
  finished_position:
    title: {es: Etapa presentada que es la obra terminada, en: Submitted stage that is the finished works}
    symbol: n_f
    asks_for: {}
    is: finished_stage(submitted_names, [s.name for s in ground.stages if given(s.name)] if given(ground.stages) else [])
  is_spared:
    title: {es: Es un corte provisorio sin sismo, en: It is a temporary cut with no earthquake}
    takes: *row
    is: not (given(s.seismic) or lifts_are_shaken or position(s) == finished_position)
  own_is_shaken:
    title: {es: La etapa se analiza con sismo, en: The stage is analysed for the earthquake}
    is: lifts_are_shaken or not own_stage_is_lift
  own_seismic_factor:
    title: {es: Factor de seguridad con sismo, en: Factor of safety in an earthquake}
    symbol: FS_E
    is: own_seismic.factor
    valid_if:
      that: own_is_shaken
      cause: &spared {es: Un corte provisorio no se analiza con sismo., en: A temporary cut is not analysed for an earthquake.}
  least_static:
    title: {es: Factor estático según Plomada, en: Static factor by Plomada}
    symbol: FS_P
    asks_for: {}
    takes: *row
    is: min(own_static.factor for own_stage in stages_of(s))
    ruling: *methods
  least_seismic:
    title: {es: Factor con sismo según Plomada, en: Seismic factor by Plomada}
    symbol: FS_E,P
    asks_for: {}
    takes: *row
    is: min(own_seismic.factor for own_stage in (stages_of(s) if lifts_are_shaken else [last(stages_of(s))]))
    valid_if: {that: not is_spared(s), cause: *spared}
    ruling: *methods
  own_compound:
    title: {es: Factor de la falla compuesta según Plomada, en: Factor for compound failure by Plomada}
    symbol: FS_P
    asks_for: {}
    takes: {shaking: flag}
    is: first(own_compound_seismic.factor if shaking else own_compound_static.factor for own_stage in [last(slope_stages)])
    ruling: *methods
  static_factor:
    title: {es: Factor de seguridad estático, en: Static factor of safety}
    symbol: FS
    takes: *row
    is: least_static(s) if slope_is_described else s.static
    # The cross-check warns and asks about the factors of overall stability.
    submitted:
      <<: &weighed {tolerance: stability_tolerance, conventions: slope_bars_are_active, requires: [soils, ground.strata], slow: true}
      is: s.static
      when: given(s.static) and slope_is_described
      remarks: false
      impossible_if:
        that: slope_is_misdescribed
        cause:
          es: El factor presentado no se toma mientras el diseño esté descrito de un modo que impide analizarlo.
          en: The submitted factor is not taken while the design is described in a way that prevents its analysis.
  seismic_factor:
    title: {es: Factor de seguridad con sismo, en: Factor of safety in an earthquake}
    symbol: FS_E
    takes: *row
    is: least_seismic(s) if slope_is_described or seismic.ground_failure else s.seismic
    submitted:
      <<: *weighed
      is: s.seismic
      when: given(s.seismic) and slope_is_described
      remarks: false
      impossible_if: &liquefies
        that: seismic.ground_failure
        cause:
          es: Un factor pseudoestático no demuestra la estabilidad de un terreno que se licúa o pierde resistencia.
          en: A pseudo-static factor does not show that ground which liquefies or loses strength stands.
  compound_static:
    title: {es: Factor estático de la falla compuesta, en: Static factor for compound failure}
    symbol: FS
    takes: *row
    is: own_compound(false)
    submitted: {<<: *weighed, is: s.static}
  compound_seismic:
    title: {es: Factor con sismo de la falla compuesta, en: Seismic factor for compound failure}
    symbol: FS_E
    takes: *row
    is: own_compound(true)
    submitted: {<<: *weighed, is: s.seismic, impossible_if: *liquefies}

given: {type: soil_nail, geometry: {height: 6 m}, nails: [{depth: 1 m}, {depth: 4 m}]}
examples:
  - values: {first(stability_stages).static: missing, first(compound_stages).static: missing, submitted_factors: []}
  - given: {lifts_are_shaken: false, own_static: {factor: 2}, own_seismic: {factor: 1.2}}
    values:
      stability_stages: [{static: 2, is_spared: true}, {is_spared: true}, {seismic: 1.2, is_spared: false}]
      first(stability_stages).seismic: error
  - given: {own_compound_static: {factor: 2}, own_compound_seismic: {factor: 1.2}}
    values: {compound_stages: [{static: 2, seismic: 1.2}], stability_tolerance: 10 %}
  - given:
      lifts_are_shaken: false
      own_static: {factor: 2}
      own_seismic: {factor: 1.2}
      results: {stability: [{stage: Final, static: 1.7}, {seismic: 1.4}, {static: 1.9}]}
    values:
      stability_stages: [{static: 1.7, seismic: 1.2}, {static: 2, seismic: 1.4, is_spared: false}, {static: 1.9, is_spared: true}]
      submitted_factors: [1.7, 1.9, 1.4]
      "[count(stages_of(s)) for s in results.stability]": [1, 1, 1]
  - given: {results: {stability: [{static: 1.7}]}}
    values: {stages_of(first(results.stability)): [{depth: 2.5 m}, {depth: 6 m, built: 2.5 m}, {built: 6 m}]}
  - given: &submitted {results: {stability: [{seismic: 1.7}], compound_stability: [{static: 1.8, seismic: 1.6}]}}
    values: {compound_stages: [{static: 1.8, seismic: 1.6}]}
  - given: {<<: *submitted, seismic: {ground_failure: true}}
    values: {first(stability_stages).seismic: error, first(compound_stages).seismic: error}
  - given: {type: pier, results: {stability: [{static: 1.7, seismic: 1.3}]}}
    values: {stability_stages: [{static: 1.7, seismic: 1.3}]}
  - {given: {type: pier, is_level_pier: false}, values: {stability_stages: missing}}
  - {given: {type: pier, is_level_pier: true}, values: {stability_stages: []}}
