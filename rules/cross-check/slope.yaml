# Plomada's own analysis of overall stability, as a second opinion and as the only one.
clause: slope

words:
  would_fail: {es: con el de Plomada no cumple, en: it fails with Plomada's}
  is_doubtful: {es: la búsqueda es dudosa, en: the search is in doubt}
  is_checked: {es: una norma la verifica, en: a standard checks it}

subjects:
  factor_pair:
    title: {es: Factor de seguridad, en: Factor of safety}
    in: "[{theirs: row.theirs, ours: row.ours, would_fail: false} for row in figure_fields]"
  analysed_stage:
    title: {es: Etapa, en: Stage}
    in: "[{static: row.ours, is_doubtful: false, is_checked: false} for row in figure_fields]"

quantities:
  factor_tolerance:
    title: {es: Exceso admitido sobre el factor de Plomada, en: Excess allowed over Plomada's factor}
    symbol: tol
    unit: "%"
    is: stability_tolerance
  stability_is_checked:
    title: {es: Alguna norma elegida verifica la estabilidad global, en: A chosen standard checks overall stability}
    is: "true"  # the engine supplies it
  spencer_has_no_solution:
    title: {es: Se descartaron todas las superficies no circulares de una etapa, en: Every non-circular surface of a stage was discarded}
    is: "false"  # the engine supplies it
  thrust_reads_ground:
    title: {es: Los empujes se toman de la sección entera, en: The thrusts are taken from the whole section}
    is: "false"  # the engine supplies it

rules:
  - name: agrees
    title: {es: Factor de seguridad presentado frente al de Plomada, en: Submitted factor of safety against Plomada's}
    level: should
    for_each: factor_pair
    require: factor_pair.theirs <= (1 + factor_tolerance) * factor_pair.ours
    advice:
      es: Compare geometría, agua, cargas, refuerzos y etapas de ambos análisis; «plomada slope» muestra el nuestro.
      en: Compare the geometry, water, loads, reinforcement and stages of the two analyses; 'plomada slope' shows ours.
    examples:
      - {given: {factor_pair: {theirs: 1.65, ours: 1.5}}, expect: pass, utilization: 1}
      - {given: {factor_pair: {theirs: 1.77, ours: 1.5}}, expect: warning, utilization: 1.0727}

  - name: decisive
    title: {es: El factor presentado cumple y el de Plomada no, en: The submitted factor passes where Plomada's fails}
    for_each: factor_pair
    applies: factor_pair.would_fail
    otherwise: {es: El dictamen no depende de cuál se use., en: The verdict does not depend on which is used.}
    review:
      es: ¿Explica el proyectista la diferencia, de modo que valga su factor?
      en: Does the designer explain the difference, so that the submitted factor stands?
    about: [factor_pair, geometry.height, soils, ground, water, loads, geometry.backslope, geometry.backslope_height,
            geometry.toe_slope, seismic, anchors, nails, layers, results]
    examples:
      - {given: {factor_pair: {would_fail: true}}, expect: review}
      - {given: {factor_pair: {would_fail: false}}, expect: not_applicable}

  - name: search
    title: {es: Búsqueda de la superficie crítica, en: Search for the critical surface}
    level: should
    for_each: analysed_stage
    applies: given(ground) or given(results.stability) or analysed_stage.is_checked
    otherwise: {es: Ningún factor de seguridad depende de ella., en: No factor of safety depends on it.}
    require: not analysed_stage.is_doubtful
    given: {analysed_stage: {is_checked: true}}
    examples:
      - {given: {analysed_stage: {is_checked: false}}, expect: not_applicable}
      - {given: {analysed_stage: {is_checked: false, is_doubtful: true}, ground: {ru: 0}}, expect: warning}
      - {given: {analysed_stage: {is_checked: false, is_doubtful: true}, results: {stability: [{static: 2}]}}, expect: warning}
      - {given: {analysed_stage: {is_doubtful: false}}, expect: pass}
      - {given: {analysed_stage: {is_doubtful: true}}, expect: warning}

  - name: unstable
    title: {es: El terreno no es estable, en: The ground does not stand}
    for_each: analysed_stage
    applies: not analysed_stage.is_checked and analysed_stage.static < 1
    otherwise: {es: "El factor llega a 1, o una norma lo verifica.", en: "The factor reaches 1, or a standard checks it."}
    review:
      es: Ninguna norma elegida verifica la estabilidad global. ¿Demuestra el proyecto que el terreno es estable?
      en: No chosen standard checks overall stability. Does the design show that the ground stands?
    about: [analysed_stage, geometry.height, soils, ground, water, loads, geometry.backslope, geometry.backslope_height,
            geometry.toe_slope, seismic, anchors, nails, layers, results]
    examples:
      - {given: {analysed_stage: {is_checked: false, static: 0.99}}, expect: review}
      - {given: {analysed_stage: {is_checked: false, static: 1}}, expect: not_applicable}
      - {given: {analysed_stage: {is_checked: true, static: 0.99}}, expect: not_applicable}

  - name: non-circular
    title: {es: Fallas no circulares, en: Non-circular failures}
    applies: spencer_has_no_solution and stability_is_checked
    otherwise: {es: Plomada las busca donde pueden regir., en: Plomada searches for them where they could govern.}
    review:
      es: >-
        La sección puede fallar por una superficie no circular, y el método de Spencer no dio una solución admisible en
        ninguna. ¿Descarta esa falla el proyecto por otro método?
      en: >-
        The section could fail on a non-circular surface, and Spencer's method gave an admissible solution on none. Does
        the design rule that failure out by another method?
    about: [geometry, ground, soils, water, loads, seismic, nails, anchors, layers]
    examples:
      - {expect: not_applicable}
      - {given: {spencer_has_no_solution: true}, expect: review}
      - {given: {spencer_has_no_solution: true, stability_is_checked: false}, expect: not_applicable}

  - name: placed-bars
    title: {es: Refuerzos y revestimiento de un talud, en: Bars and facing of a slope}
    applies: type == "slope" and (given(ground.bars) or given(ground.facing_foot))
    otherwise: {es: El talud no tiene refuerzos ni revestimiento., en: The slope has no bars and no facing.}
    review:
      es: >-
        La estabilidad cuenta con los refuerzos y el revestimiento de «ground», y ninguna regla los verifica. ¿Justifica
        el proyecto sus resistencias?
      en: >-
        The stability counts on the bars and the facing of 'ground', and no rule checks them. Does the design justify
        their strengths?
    about: [ground.bars, ground.facing_foot, ground.strata]
    given: {type: slope}
    examples:
      - {expect: not_applicable}
      - {given: {ground: {facing_foot: [0 m, 0 m]}}, expect: review}
      - {given: {ground: {bars: [{head: [0 m, 1 m], tip: [5 m, 1 m], tension: 90 kN/m, head_capacity: 0 kN/m, bond: []}]}}, expect: review}
      - {given: {type: anchored, ground: {facing_foot: [0 m, 0 m]}}, expect: not_applicable}

  - name: ground-beside-wall
    title: {es: Datos del terreno que solo lee el análisis del talud, en: Ground data that only the slope analysis reads}
    applies: >-
      type != "slope" and not thrust_reads_ground
      and (given(ground.surface) or given(ground.strip_loads) or given(ground.water_line) or ground.ru > 0
           or (given(ground.strata) and any(given(s.top_line) or given(s.ru) for s in ground.strata)))
    otherwise: {es: "No hay datos de esos junto a un muro, o sus empujes los leen.", en: "There are no such data beside a wall, or its thrusts read them."}
    review:
      es: >-
        Los empujes sobre el muro no leen las líneas, las franjas cargadas ni el ru de «ground». ¿Los cubren la
        pendiente, las sobrecargas, el agua y las profundidades declaradas?
      en: >-
        The thrusts on the wall do not read the lines, the loaded strips or the ru of 'ground'. Do the declared slopes,
        surcharges, water and depths cover them?
    about: [geometry.height, soils, ground, water, loads, geometry.backslope, geometry.backslope_height,
            geometry.toe_slope]
    given: {type: cantilever}
    examples:
      - {given: {ground: {strata: [{top_depth: 0 m}]}}, expect: not_applicable}
      - {given: {ground: {water_table: 2 m}}, expect: not_applicable}
      - {given: {ground: {ru: 0.2}, type: slope}, expect: not_applicable}
      - {given: {ground: {ru: 0.2}}, expect: review}
      - {given: {ground: {ru: 0.2}, thrust_reads_ground: true}, expect: not_applicable}
      - {given: {ground: {strata: [{ru: 0.2}]}}, expect: review}
      - {given: {ground: {surface: [[0 m, 0 m]]}}, expect: review}
      - {given: {ground: {water_table: [[0 m, 0 m]]}}, expect: review}
      - {given: {ground: {strip_loads: [{start: 1 m, end: 2 m, pressure: 5 kPa}]}}, expect: review}

# The library's defaults, which a standard may define anew and these rules do not.
examples:
  - given: {loads: {traffic: {distance: 1 m}}, seismic: {kh: 0.2}}
    values: {traffic_surcharge: error, slope_kh: 0.2, anchor_test_margin: 1}
  - given: {type: mse, layers: [{depth: 1 m}], reinforced_soil: {barrier: {kind: rigid}}}
    values: {slope_layers: error, slope_concentrated_loads: error}
  - given: {type: mse}
    values: {slope_concentrated_loads: []}
  - values: {pile_kh: 0, pile_kv: 0}
