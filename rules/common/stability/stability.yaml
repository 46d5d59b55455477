# Our own analysis of overall and compound stability, by Bishop and by Spencer, at each stage of the works.
words:
  stage: {es: etapa, en: stage}
  static: {es: factor estático, en: static factor}
  seismic: {es: factor sísmico, en: seismic factor}
  excavation: {es: excavación, en: excavation}
  finished: {es: obra terminada, en: finished works}
  factor: {es: factor de seguridad, en: factor of safety}
  circle: {es: círculo, en: circle}
  centre: {es: centro, en: centre}
  radius: {es: radio, en: radius}
  entry: {es: entrada, en: entry}
  exit: {es: salida, en: exit}
  kv_sign: {es: sentido de kv, en: sense of kv}
  on_edge: {es: en el borde de la búsqueda, en: on the edge of the search}
  at_min_depth: {es: con el espesor mínimo, en: at the least depth}
  low_m_alpha: {es: salida muy empinada, en: very steep exit}
  driving_moment: {es: momento motor, en: driving moment}
  bar_forces: {es: fuerzas de los refuerzos, en: forces of the bars}
  circles_tried: {es: círculos probados, en: circles tried}
  is_circular: {es: es un círculo, en: it is a circle}
  interslice_angle: {es: inclinación de las fuerzas entre dovelas, en: inclination of the forces between slices}
  circle_factor: {es: factor del círculo, en: factor of the circle}
  surfaces_tried: {es: superficies probadas, en: surfaces tried}
  crack_depth: {es: profundidad de la grieta, en: depth of the crack}
  crack_water: {es: agua en la grieta, en: water in the crack}
  concave: {es: cóncava hacia abajo, en: concave downwards}
  sharp: {es: quiebre abrupto, en: sharp bend}
  no_convergence: {es: sin convergencia, en: no convergence}
  m_alpha: {es: mα muy bajo, en: low mα}
  in_tension: {es: traccionada, en: in tension}
  thrust_line: {es: línea de empujes fuera de la masa, en: line of thrust outside the mass}
  reversed_shear: {es: corte invertido entre dovelas, en: reversed shear between slices}
  flaws: {es: defectos, en: flaws}
  flaw: {es: defecto, en: flaw}
  discarded: {es: descartadas, en: discarded}
  surfaces: {es: superficies, en: surfaces}

subjects:
  own_stage:
    title: {es: Etapa, en: Stage}
    in: slope_stages
    label: own_stage.stage
    captions:
      - when: own_stage.stage != "finished"
        says:
          es: "{stage} a {depth}; análisis de Plomada"
          en: "{stage} to {depth}; Plomada's analysis"
      - says:
          es: "{stage}; análisis de Plomada"
          en: "{stage}; Plomada's analysis"

quantities:
  own_static:
    title: {es: Deslizamiento crítico estático, en: Critical static slip}
    is: search(false, false)
    ruling: &methods
      es: Círculos por Bishop simplificado y, donde hay refuerzos o suelos débiles que las guíen, superficies no circulares por Spencer.
      en: Circles by simplified Bishop and, where reinforcement or weak soils could guide them, non-circular surfaces by Spencer.
  own_seismic:
    title: {es: Deslizamiento crítico con sismo, en: Critical slip in an earthquake}
    is: shaken(false)
    ruling: *methods
  own_compound_static:
    title: {es: Deslizamiento compuesto crítico estático, en: Critical static compound slip}
    is: search(false, slope_has_compound)
    ruling: *methods
  own_compound_seismic:
    title: {es: Deslizamiento compuesto crítico con sismo, en: Critical compound slip in an earthquake}
    is: shaken(slope_has_compound)
    ruling: *methods
  critical_slip:
    title: {es: Deslizamiento crítico de la obra terminada, en: Critical slip of the finished works}
    is: first(own_static for own_stage in [finished])
  critical_circle:
    title: {es: Círculo crítico de la obra terminada, en: Critical circle of the finished works}
    is: critical_slip.circle
  own_stage_is_lift:
    title: {es: Es una etapa de la excavación, en: It is a stage of the excavation}
    is: own_stage.built < slope_top
  compound_is_checked_apart:
    title: {es: La norma verifica aparte las fallas compuestas, en: The standard checks compound failures apart}
    default: true
    is: "false"
  slope_has_compound:
    title: {es: Los círculos que cortan las capas se buscan aparte, en: Circles that cut the layers are searched apart}
    is: type == "mse" and compound_is_checked_apart

  slope_least_depth:
    title: {es: Espesor mínimo de la masa que desliza, en: Least thickness of the sliding mass}
    symbol: t_min
    is: 0.5 m
    ruling:
      es: Un deslizamiento de menos de 0.5 m de espesor se toma como erosión, no como falla global.
      en: A slip less than 0.5 m thick is taken as erosion, not as an overall failure.
  slope_overdig:
    title: {es: Excavación bajo un anclaje antes de tensarlo, en: Excavation below an anchor before it is stressed}
    symbol: Δh
    is: 0.5 m
    ruling:
      es: Si no se declaran etapas, se excava 0.5 m bajo cada fila de anclajes antes de que trabaje.
      en: Where no stages are declared, the cut goes 0.5 m below each row of anchors before that row works.
  slope_stages:
    title: {es: Etapas analizadas, en: Stages analysed}
    # `built` is the depth down to which the facing stands and the rows work.
    is: >-
      [phase for s in digs for built in [previous([o.depth for o in digs], s.depth, 0 m)]
       for phase in phases_before(built, s.depth) + [{stage: s.stage, depth: s.depth, built: built}]] + [finished]
  slope_section:
    title: {es: Sección analizada, en: Section analysed}
    takes: {shaking: flag, undrained: flag}
    is: >-
      {surface: stage_surface, strata: slope_strata(undrained), bedrock: slope_floor,
       water_table: stage_water, strip_loads: slope_strips, line_loads: slope_forces,
       bodies: slope_bodies, wall_toes: toes, bars: stage_bars, water_unit_weight: gamma_w,
       pushes: slope_pushes(shaking) + slope_props(shaking, own_stage.built), crack_depth: crack.depth, crack_water: crack.water}
  slope_on_given_circle:
    title: {es: Se evalúa el círculo dado en lugar de buscar, en: The given circle is evaluated in place of a search}
    # Only `plomada slope` turns this on: a chosen circle must not stand for the critical one in a check.
    is: "false"
  slope_on_given_surface:
    title: {es: Se evalúa la superficie dada en lugar de buscar, en: The given surface is evaluated in place of a search}
    is: "false"  # likewise
  slope_by_bishop_alone:
    title: {es: Se usa solo el método de Bishop, en: Bishop's method is used alone}
    is: "false"  # likewise
  slope_by_spencer_alone:
    title: {es: Se usa solo el método de Spencer, en: Spencer's method is used alone}
    is: "false"  # likewise
  slope_runs_on_floor:
    title: {es: La superficie toca el piso del último estrato, en: The surface touches the bottom of the last stratum}
    takes: {found: "like {surface: own_static.surface}"}
    is: >-
      slope_strata_end and count(slope_floor) > 0
      and any(p.y < slope_top - last(ground.strata).bottom_depth + 0.01 m for p in found.surface)
  slope_at_floor:
    title: {es: El círculo toca el piso del último estrato, en: The circle touches the bottom of the last stratum}
    takes: {found: "like {circle: own_static.circle}"}
    is: >-
      slope_strata_end and count(slope_floor) > 0
      and min(found.circle.entry.x, found.circle.exit.x) < found.circle.centre.x < max(found.circle.entry.x, found.circle.exit.x)
      and found.circle.centre.y - found.circle.radius < slope_top - last(ground.strata).bottom_depth + 0.01 m

let:
  finished:
    title: {es: Obra terminada, en: Finished works}
    is: '{stage: "finished", depth: slope_top, built: slope_top}'
  digs:
    title: {es: Excavaciones, en: Excavations}
    cases:
      - {when: 'type not in ["embedded", "anchored", "propped", "soil_nail"]', is: "[]"}
      - when: given(ground.stages)
        is: >-
          [{stage: s.name if given(s.name) else "excavation", depth: s.depth} for s in ground.stages]
          + ([{stage: "excavation", depth: H}] if type != "embedded" and last(ground.stages).depth < H else [])
        ruling:
          es: Lo que las etapas declaradas dejan sin excavar se excava de una vez.
          en: What the declared stages leave undug is dug in one lift.
      - when: type == "embedded"
        is: "[]"
      - is: >-
          [{stage: "excavation",
            depth: share_bottom(z, rows) if any(depth == z for depth in nail_depths)
                   else min(z + slope_overdig, following(rows + bench_depths, z, H))} for z in rows]
        ruling:
          es: Si no se declaran etapas, cada fila tiene la suya y aún no trabaja en ella. La de una fila de soil nails llega a medio camino de la siguiente.
          en: Where no stages are declared, each row has its own, in which it is not yet at work. That of a row of nails goes halfway to the next.
  nail_depths:
    title: {es: Profundidades de los soil nails, en: Depths of the nails}
    is: '[n.depth for n in nails] if type == "soil_nail" or (type != "propped" and given(nails)) else []'
  rows:
    title: {es: Profundidades de las filas, en: Depths of the rows}
    cases:
      - {when: type == "propped", is: upper_prop_depths}
      - is: 'sorted(nail_depths + ([a.depth for a in anchors] if type == "anchored" or given(anchors) else []))'
  toes:
    title: {es: Punto bajo el que pasan los círculos, en: Point that circles pass below}
    cases:
      - when: slope_is_drawn and given(ground.facing_foot)
        is: "[{x: ground.facing_foot.x, y: ground.facing_foot.y}]"
      - when: slope_toe_depth > 0 m
        is: "[{x: 0 m, y: -slope_toe_depth}]"
        ruling:
          es: Los círculos pasan bajo la punta, también con pilotes discretos. El empotramiento se verifica aparte.
          en: Circles pass below the tip, with soldier piles too. The embedment is checked apart.
      - when: type in ["soil_nail", "anchored", "mse"] and stage_toe_depth > 0 m
        is: "[tier_foot(z) for z in [stage_toe_depth] + [b for b in bench_depths if b < stage_toe_depth]]"
        ruling:
          es: Los círculos no salen por el revestimiento ya construido.
          en: Circles do not leave through the facing that is already built.
      - is: "[]"
  within:
    title: {es: Puntos que la masa debe contener, en: Points that the mass must contain}
    cases:
      - {when: slope_is_drawn, is: toes}
      - {when: type == "slope", is: "[]"}
      - when: slope_has_compound
        is: 'toes + [slope_crest] + layer_tips + [{x: last(by_depth).length, y: 0 m}]'
        ruling:
          es: Los círculos de la falla global pasan por detrás y por debajo de toda la zona reforzada.
          en: The circles of an overall failure pass behind and below the whole reinforced zone.
      - is: "([slope_foot] if slope_is_solid else toes) + [slope_crest]"
  layer_tips:
    title: {es: Extremos de las capas, en: Ends of the layers}
    is: '[{x: slope_face_point(l.depth).x + l.length, y: H - l.depth} for l in by_depth]'
  compound_exit:
    title: {es: Punto más alto por el que sale una falla compuesta, en: Highest point at which a compound failure leaves}
    cases:
      - when: is_reinforced_slope or first(by_depth).length < last(by_depth).length
        is: slope_face_point((H - geometry.embedment) / 2)
        ruling:
          es: En un talud reforzado, o con capas más cortas arriba, una falla compuesta puede salir por la mitad inferior de la cara.
          en: On a reinforced slope, or with shorter layers above, a compound failure may leave through the lower half of the face.
      - is: slope_face_point(H)
        ruling:
          es: Una falla compuesta pasa bajo el revestimiento, que une las capas entre sí.
          en: A compound failure passes under the facing, which ties the layers together.
  by_depth:
    title: {es: "Capas, de arriba abajo", en: "Layers, from the top down"}
    is: sorted_by(layers, "depth")
  is_reinforced_slope:
    title: {es: La cara está a menos de 70°, en: The face is flatter than 70°}
    is: geometry.face_batter > 20 deg
  compound_within:
    title: {es: Puntos que una masa compuesta debe contener, en: Points that a compound mass must contain}
    cases:
      - when: is_reinforced_slope
        is: "[compound_exit, slope_crest]"
        ruling:
          es: Una cara a menos de 70° es un talud reforzado, y cuentan también los círculos que quedan dentro del refuerzo.
          en: A face flatter than 70° is a reinforced slope, and circles that stay within the reinforcement count too.
      - is: "[compound_exit, slope_crest, first(layer_tips)]"
        ruling:
          es: Una falla compuesta entra por detrás de la capa superior. Las que quedan dentro del refuerzo son estabilidad interna.
          en: A compound failure enters behind the top layer. Those that stay within the reinforcement are internal stability.
  is_short:
    title: {es: Las arcillas no llegan a drenar, en: Clays have no time to drain}
    cases:
      - when: own_stage_is_lift
        is: "true"
        ruling:
          es: Una etapa de excavación dura poco, y se analiza solo a corto plazo.
          en: A stage of excavation is brief, and is analysed in the short term alone.
      - is: not long_term
  compound_section:
    title: {es: Sección con salida libre por la cara, en: Section with a free exit through the face}
    takes: {section: "like slope_section(false, false)"}
    is: >-
      {surface: section.surface, strata: section.strata, bedrock: section.bedrock, water_table: section.water_table,
       strip_loads: section.strip_loads, line_loads: section.line_loads, bodies: section.bodies, wall_toes: [compound_exit],
       bars: section.bars, water_unit_weight: section.water_unit_weight, pushes: section.pushes,
       crack_depth: crack.depth, crack_water: crack.water}
  crack:
    title: {es: Grieta de tracción, en: Tension crack}
    cases:
      - when: given(ground.tension_crack)
        is: "{depth: ground.tension_crack.depth, water: ground.tension_crack.water_depth}"
        ruling:
          es: La grieta puede abrirse o no, y en una verificación rige el menor de los dos factores.
          en: The crack may or may not open, and in a check the lesser of the two factors holds.
      - is: "{depth: 0 m, water: 0 m}"
  searched:
    title: {es: Sección en que se busca, en: Section that is searched}
    takes: {shaking: flag, compound: flag}
    is: compound_section(slope_section(shaking, is_short)) if compound else slope_section(shaking, is_short)
  search:
    title: {es: Análisis por dovelas, en: Analysis by slices}
    takes: {shaking: flag, compound: flag}
    cases:
      - when: slope_on_given_surface
        is: spencer_surface(searched(shaking, slope_has_compound), kh_of(shaking), kv_of(shaking), ground.slip_surface, [])
      - when: slope_on_given_circle and slope_by_spencer_alone
        is: >-
          spencer_circle(searched(shaking, slope_has_compound), kh_of(shaking), kv_of(shaking),
                         ground.circle.centre, ground.circle.radius, [])
      - when: slope_on_given_circle
        is: >-
          bishop_circle(searched(shaking, slope_has_compound), kh_of(shaking), kv_of(shaking),
                        ground.circle.centre, ground.circle.radius)
      - when: is_benched and type != "slope"
        is: first(sorted_by([sought(shaking, compound, points) for points in tier_points], "factor"))
        ruling:
          es: Con banquetas se busca por tramos. Cada masa contiene la cara revestida de uno, y puede abarcar los demás.
          en: With benches the search goes by tiers. Each mass holds the finished face of one, and may take in the others.
      - is: sought(shaking, compound, held(compound))
  tier_points:
    title: {es: Puntos de cada tramo que la masa contiene, en: Points of each tier that the mass contains}
    is: >-
      [[slope_face_point(top)] + [tier_foot(z) for z in [min(following(bench_depths, top, H), stage_toe_depth)] if z > top]
       for top in [0 m] + bench_depths if top < own_stage.depth]
  sought:
    title: {es: Búsqueda de la superficie crítica, en: Search for the critical surface}
    takes: {shaking: flag, compound: flag, points: like within}
    cases:
      - when: slope_by_spencer_alone
        is: spencer_search(searched(shaking, compound), kh_of(shaking), kv_of(shaking), slope_least_depth, points)
      - when: slope_by_bishop_alone
        is: bishop_search(searched(shaking, compound), kh_of(shaking), kv_of(shaking), slope_least_depth, points)
      - when: compound and is_plain_block
        is: bishop_search(searched(shaking, compound), kh_of(shaking), kv_of(shaking), slope_least_depth, points)
        ruling:
          es: En un muro de geometría simple, las cuñas que cortan las capas son la estabilidad interna y el deslizamiento en cada capa, que tienen sus propios artículos.
          en: On a wall of simple geometry, the wedges through the layers are internal stability and sliding on each layer, which have clauses of their own.
      - is: slip_search(searched(shaking, compound), kh_of(shaking), kv_of(shaking), slope_least_depth, points)
  is_plain_block:
    title: {es: El suelo reforzado es un bloque de geometría simple, en: The reinforced soil is a block of simple geometry}
    is: >-
      not (is_reinforced_slope or given(ground.strata) or has_undrained_soil)
      and ground_is_plain and beta == 0 deg and front_is_level and count(slope_concentrated_loads) == 0
      and all(l.length == first(slope_layers).length for l in slope_layers)
  kh_of:
    title: {es: Coeficiente sísmico horizontal del análisis, en: Horizontal seismic coefficient of the analysis}
    symbol: k_h
    takes: {shaking: flag}
    is: slope_kh if shaking else 0
  kv_of:
    title: {es: Coeficiente sísmico vertical del análisis, en: Vertical seismic coefficient of the analysis}
    symbol: k_v
    takes: {shaking: flag}
    is: seismic.kv if shaking else 0
  held:
    title: {es: Puntos que cada masa contiene, en: Points that each mass contains}
    takes: {compound: flag}
    is: compound_within if compound else within
  shaken:
    title: {es: Análisis con sismo, en: Analysis in an earthquake}
    takes: {compound: flag}
    is: search(true, compound)
    valid_if:
      that: not seismic.ground_failure
      cause:
        es: No se calcula la estabilidad de un terreno que se licúa o pierde resistencia en un sismo.
        en: The stability of ground that liquefies or loses strength in an earthquake is not calculated.

given:
  type: soil_nail
  geometry: {height: 6 m}
  nails: [{depth: 3 m}, {depth: 1 m}, {depth: 4 m}]
examples:
  - values:
      critical_circle: missing
      "[is_short for own_stage in slope_stages]": [true, true, true, true]
      slope_stages: [{depth: 2 m, built: 0 m}, {depth: 3.5 m, built: 2 m}, {depth: 6 m, built: 3.5 m}, {depth: 6 m, built: 6 m}]
      "[count(toes) for own_stage in slope_stages]": [0, 1, 1, 1]
      "[p.y for own_stage in slope_stages for p in within]": [6 m, 4 m, 6 m, 2.5 m, 6 m, 0 m, 6 m]
  - {given: {long_term: true}, values: {"[is_short for own_stage in slope_stages]": [true, true, true, false]}}
  # Anchors over nails have the same lifts under either type.
  - given: &mixed {anchors: [{depth: 0.8 m}, {depth: 2 m}], nails: [{depth: 1 m}, {depth: 5 m}]}
    values: &lifts {slope_stages: [{depth: 1 m}, {depth: 1.5 m}, {depth: 2.5 m}, {depth: 6 m, built: 2.5 m}, {built: 6 m}]}
  - {given: {<<: *mixed, type: anchored}, values: *lifts}
  - {given: {type: embedded}, values: {count(slope_stages): 1}}
  # The lifts end at 2 m, on the bench, and at 3.5 and 6 m.
  - given: {geometry: {benches: [{depth: 2 m, width: 1 m}]}}
    values:
      "[count(points) for own_stage in slope_stages for points in tier_points]": [1, 2, 1, 2, 2, 2, 2]
      "[p for own_stage in [last(slope_stages)] for points in tier_points for p in points]":
        [{x: 1 m, y: 6 m}, {x: 1 m, y: 4 m}, {x: 0 m, y: 4 m}, {x: 0 m, y: 0 m}]
      last(toes for own_stage in slope_stages): [{x: 0 m, y: 0 m}, {x: 1 m, y: 4 m}]
  # The upper tier is Taylor's vertical cut, 4 m high: F = 3.83 × 30 / (20 × 4).
  - given:
      slope_by_bishop_alone: true
      stage_bars: []
      slope_reach: 20 m
      geometry: {benches: [{depth: 4 m, width: 12 m}]}
      ground: {strata: [{unit_weight: 20 kN/m3, undrained_strength: 30 kPa, bottom_depth: 4.01 m}, {unit_weight: 20 kN/m3, undrained_strength: 90 kPa}]}
    values: {critical_slip.factor: 1.436}
  - given: &block
      type: mse
      compound_is_checked_apart: true
      geometry: {embedment: 1 m, face_batter: 20 deg}
      layers: [{depth: 5 m, length: 4 m}, {depth: 1 m, length: 5 m}]
    values:
      within: [{x: 0 m, y: 0 m}, {y: 6 m}, {x: 6.820 m, y: 5 m}, {x: 4.364 m, y: 1 m}, {x: 4 m, y: 0 m}]
      compound_within: [{y: 0 m}, {y: 6 m}, {y: 5 m}]
  - {given: {<<: *block, layers: [{depth: 5 m, length: 5 m}, {depth: 1 m, length: 4 m}]}, values: {compound_exit.y: 3.5 m}}
  - {given: {<<: *block, geometry: {embedment: 1 m, face_batter: 21 deg}}, values: {compound_within: [{y: 3.5 m}, {y: 6 m}]}}
  - {given: {<<: *block, compound_is_checked_apart: false}, values: {count(within): 2}}
  - given: {ground: {stages: [{depth: 0.5 m}, {depth: 5 m}]}}
    values:
      "[count(toes) for own_stage in slope_stages]": [0, 1, 1, 1]
      slope_stages: [{depth: 0.5 m}, {depth: 5 m, built: 0.5 m}, {depth: 6 m, built: 5 m}, {depth: 6 m}]
  - given: {type: anchored, nails: null, geometry: {embedment: 0.5 m}, anchors: [{depth: 2 m}, {depth: 5.8 m}]}
    values:
      slope_stages: [{depth: 2.5 m}, {depth: 6 m, built: 2.5 m}, {depth: 6 m}]
      toes: [{x: 0 m, y: -0.5 m}]
      slope_least_depth: 0.5 m
  # Taylor's vertical cut in clay stands at γH/c = 3.83: F = 3.83 × 30 / (20 × 6), on a circle through the toe.
  - given: &clay {type: slope, nails: null, ground: {strata: [{unit_weight: 20 kN/m3, undrained_strength: 30 kPa}]}}
    values: {stability_stages: [{static: 0.9575}], first(stability_stages).seismic: missing, within: [],
             critical_circle.exit: {x: 0 m, y: 0 m}, slope_at_floor(own_static): false}
  # In the short term. With kv alone the weight grows by a tenth: 0.9575 / 1.1.
  - given:
      <<: *clay
      seismic: {kh: 0, kv: 0.1}
      ground: {strata: [{unit_weight: 20 kN/m3, undrained_strength: 30 kPa, cohesion: 30 kPa, friction_angle: 20 deg}]}
    values: {stability_stages: [{static: 0.9575, seismic: 0.8705}]}
  - source: Fredlund and Krahn (1977), case 1
    given:
      type: slope
      nails: null
      slope_on_given_circle: true
      seismic: {kh: 0, kv: 0}
      ground:
        length_unit: ft
        surface: [[0, 60], [60, 60], [140, 20], [170, 20]]
        strata: [{unit_weight: 120 pcf, cohesion: 600 psf, friction_angle: 20 deg}]
        circle: {centre: [120, 90], radius: 80}
    values: {own_stages: [{static: 2.079, seismic: 2.079}]}
  # The circle's lowest point is at y = −2 m, and the last stratum ends there, or over 1 cm lower.
  - given: &floor
      own_static: {circle: {centre: {x: 1 m, y: 8 m}, radius: 10 m, entry: {x: 9 m}, exit: {x: -5 m}}}
      ground: {strata: [{bottom_depth: 7.995 m}]}
    values: {slope_at_floor(own_static): true}
  - {given: {<<: *floor, ground: {strata: [{bottom_depth: 8.0105 m}]}}, values: {slope_at_floor(own_static): false}}
  - given: {type: slope, nails: null, ground: {surface: [[0 m, 0 m], [5 m, 0 m], [5 m, 4 m], [20 m, 4 m]], facing_foot: [5 m, 0 m]}}
    values: {"[p for own_stage in [finished] for p in within]": [{x: 5 m, y: 0 m}]}
  - given: {<<: *floor, own_static: {surface: [{y: 0 m}, {y: -1.99 m}]}}
    values: {slope_runs_on_floor(own_static): true}
  - given: {<<: *floor, own_static: {surface: [{y: 0 m}, {y: -1.9845 m}]}}
    values: {slope_runs_on_floor(own_static): false}
  - source: Giam and Donald (1989), ACADS problem 3(b), by Slide2
    given: &seam
      type: slope
      nails: null
      slope_on_given_surface: true
      ground:
        length_unit: m
        surface: [[20, 27.75], [43, 27.75], [67.5, 40], [84, 40]]
        strata:
          - &soil {unit_weight: 18.84 kN/m3, cohesion: 28.5 kPa, friction_angle: 20 deg}
          - {unit_weight: 18.84 kN/m3, friction_angle: 10 deg, top_line: [[20, 27]]}
          - {<<: *soil, top_line: [[20, 26.5]]}
        slip_surface: [[41.85, 27.75], [44, 26.5], [63.5, 27], [73.31, 40]]
    values: {own_stages: [{static: 1.277}]}
  - {given: {<<: *seam, slope_on_given_surface: false}, values: {critical_slip.is_circular: false}}
  - {given: {<<: *seam, slope_on_given_surface: false, slope_by_bishop_alone: true}, values: {critical_slip.is_circular: true}}
  - given: &block
      type: mse
      nails: null
      geometry: {height: 4 m, embedment: 0 m}
      slope_layers: [{length: 3 m}, {length: 3 m}]
      has_undrained_soil: false
    values: {is_plain_block: true}
  - {given: {<<: *block, slope_layers: [{length: 3 m}, {length: 2 m}]}, values: {is_plain_block: false}}
  - {given: {<<: *block, geometry: {height: 4 m, embedment: 0 m, backslope: 0.5 deg}}, values: {is_plain_block: false}}
  - {values: {crack: {depth: 0 m, water: 0 m}}}
  - {given: {ground: {tension_crack: {depth: 2 m, water_depth: 1 m}}}, values: {crack: {depth: 2 m, water: 1 m}}}
  - given: {type: embedded, nails: null, ground: {stages: [{depth: 2 m}]}}
    values: {digs: [{depth: 2 m}]}
  - given: {type: anchored, nails: null, anchors: [{depth: 2 m}], slope_toe_depth: 0 m, stage_toe_depth: 2.5 m, own_stage: {depth: 2.5 m}}
    values: {toes: [{x: 0 m, y: 3.5 m}]}
  - {given: {type: propped, nails: null, ground: {stages: [{depth: 2 m}]}}, values: {digs: [{depth: 2 m}, {depth: 6 m}]}}
