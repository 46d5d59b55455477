clause: IV.B.7.b
subjects:
  compound_stage: {title: {es: Etapa, en: Stage}, in: compound_stages, label: compound_stage.stage}
rules:
  - name: compound-static-safety
    title: {es: Factor de seguridad estático de la falla compuesta, en: Static factor of safety for compound failure}
    for_each: compound_stage
    applies: given(results.compound_stability)
    otherwise:
      es: No se presentan aparte superficies compuestas. La búsqueda de Plomada para IV.B.7.a las incluye.
      en: No compound surfaces are submitted apart. Plomada's search for IV.B.7.a takes them in.
    let:
      FS_req:
        title: {es: Factor exigido a la etapa, en: Factor demanded of the stage}
        is: FS_required(compound_stage.static)
    require: compound_stage.static >= FS_req
    advice: &strengthen {es: Alargue o añada refuerzos y repita el análisis., en: "Lengthen or add reinforcement, and repeat the analysis."}
    given: {may_be_minor: false, own_compound_static: {factor: 1.5}, slope_stages: [{depth: 1 m}]}
    examples:
      - {given: {results: {compound_stability: [{static: 1.5}]}, is_minor: false}, expect: pass, utilization: 1}
      - {given: {results: {compound_stability: [{static: 1.4}]}, is_minor: false}, expect: fail}
      - {given: {results: {compound_stability: [{static: 1.35}]}, is_minor: true}, expect: pass, utilization: 1}
      - {given: {results: {compound_stability: [{static: 1.3}]}, is_minor: true}, expect: fail}
      - {expect: not_applicable}
  - name: compound-seismic-safety
    title: {es: Factor de seguridad sísmico de la falla compuesta, en: Seismic factor of safety for compound failure}
    for_each: compound_stage
    applies: given(results.compound_stability) and (has_earthquake or any(given(s.seismic) for s in results.compound_stability))
    otherwise: {es: No se presentan aparte superficies compuestas con sismo., en: No compound surfaces are submitted apart with an earthquake.}
    require: compound_stage.seismic >= FS_seismic
    advice: *strengthen
    given: {has_earthquake: true, own_compound_seismic: {factor: 1.1}, slope_stages: [{depth: 1 m}]}
    examples:
      - {given: {results: {compound_stability: [{seismic: 1.1}]}}, expect: pass, utilization: 1}
      - {given: {results: {compound_stability: [{seismic: 1.05}]}, has_earthquake: false}, expect: fail}
      - {given: {results: {compound_stability: [{static: 1.6}]}, own_compound_seismic: null}, expect: missing}
      - {given: {results: {compound_stability: [{seismic: 1.2}]}, own_compound_seismic: {factor: 1}}, expect: error}
      - {given: {results: {compound_stability: [{static: 1.6}]}, has_earthquake: false}, expect: not_applicable}
      - {expect: not_applicable}
  - name: analysis
    title: {es: Alcance del análisis de estabilidad, en: Extent of the stability analysis}
    applies: type == "slope"
    otherwise:
      es: >-
        La búsqueda de Plomada para IV.B.7.a abarca cada etapa, con superficies que cortan los refuerzos y que pasan detrás
        de ellos. Por los datos del sitio pregunta el reconocimiento geotécnico.
      en: >-
        Plomada's search for IV.B.7.a takes in each stage, with surfaces that cut the reinforcement and that pass behind it.
        The site investigation asks about the data of the site.
    review:
      es: ¿Son los del sitio los estratos, el agua, las cargas y el sismo del análisis, y cubre cada etapa de la obra?
      en: Are the strata, water, loads and earthquake of the analysis those of the site, and does it cover each stage of the works?
    show: [seismic.kh, seismic.kv, has_water, loads.live_surcharge]
    about: [geometry, ground, soils, water, loads, seismic, results.stability]
    examples:
      - {given: {type: slope}, expect: review}
      - {given: {type: soil_nail}, expect: not_applicable}
