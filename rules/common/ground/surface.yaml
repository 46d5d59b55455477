# The surface of the section, from `geometry`, from `ground.surface`, or from both. The origin is the toe, or the foot of
# the face; x grows towards the retained soil and y upwards. A line is level beyond its ends.
quantities:
  top_back:
    title: {es: Abscisa de la cara posterior del coronamiento, en: Abscissa of the back of the wall's top}
    symbol: x_c
    default: true
    is: plain_top_back
  plain_top_back:
    title: {es: Abscisa de la cara posterior del coronamiento, en: Abscissa of the back of the wall's top}
    symbol: x_c
    cases:
      - {when: is_benched, is: face_offset(0 m)}
      - {when: not slope_is_solid, is: H * tan(geometry.face_batter)}
      - when: type == "gabion"
        is: >-
          top_of(outline_of_stack(gabions.courses)).right * cos(gabions.tilt)
          + sum(c.height for c in gabions.courses) * sin(gabions.tilt)
      - is: crest_back
  crest:
    title: {es: Punto en que el terreno de atrás toca el muro, en: Point at which the ground behind meets the wall}
    asks_for: {gravity: &freeboard [geometry.freeboard], gabion: *freeboard, masonry: *freeboard, cantilever: *freeboard, basement: *freeboard,
               counterfort: *freeboard, abutment: *freeboard, modular: *freeboard}
    cases:
      - {when: geometry.freeboard > 0 m, is: "{x: span_at(slope_wall.outline, fill_level).right, y: fill_level}"}
      - is: "{x: top_back, y: H}"
  fill_level:
    title: {es: Cota del relleno junto al muro, en: Level of the fill at the wall}
    asks_for: {}
    symbol: H_r
    is: H - geometry.freeboard if geometry.freeboard > 0 m else H
    valid_if:
      that: geometry.freeboard == 0 m or slope_is_solid
      cause:
        es: >-
          En un corte o en suelo reforzado la altura llega hasta el terreno de atrás, sin «geometry.freeboard». Lo que
          sobresale se declara como carga lineal, con su altura.
        en: >-
          In a cut or in reinforced soil the height ends at the ground behind, with no 'geometry.freeboard'. Declare
          what stands above it as a line load, with its height.
  ground_behind:
    title: {es: Terreno detrás del muro, en: Ground behind the wall}
    cases:
      - {when: not given(ground.surface), is: stated_behind}
      - {when: beta <= 0 deg, is: drawn_behind}
      - is: upper_line(stated_behind, drawn_behind)
        ruling:
          es: Donde la superficie dibujada y el talud declarado difieren, rige el más alto.
          en: Where the surface as drawn and the backslope as declared differ, the higher governs.
  ground_level:
    title: {es: Cota del terreno, en: Level of the ground}
    symbol: y_t
    # At an abscissa behind the wall; over the wall itself, its top.
    takes: {x: m}
    is: last(levels_beside(ground_behind, x)) if x > crest.x else H
  backslope_start:
    title: {es: Berma entre el muro y el talud, en: Level ground between the wall and the backslope}
    symbol: b_s
    cases:
      - when: type == "mse" and given(reinforced_soil.abutment)
        is: max(stated_setback, reinforced_soil.abutment.offset + reinforced_soil.abutment.width)
      - is: stated_setback
  ground_is_plain:
    title: {es: El terreno de atrás es un solo plano, en: The ground behind is a single plane}
    is: not given(ground.surface) and (beta == 0 deg or not (given(geometry.backslope_height) or backslope_start > 0 m))
  slope_is_endless:
    title: {es: El talud de atrás sube sin fin, en: The backslope rises without end}
    is: beta > 0 deg and not given(geometry.backslope_height) and not drawn_slope_ends
  equivalent_slope:
    title: {es: Pendiente equivalente del terreno de atrás, en: Equivalent slope of the ground behind}
    symbol: β_e
    # For a wall that retains the height `h`.
    takes: {h: m}
    cases:
      - {when: ground_is_plain, is: "max(beta, 0 deg) if beta < 0 deg else beta"}
      - is: max(0 deg, min(atan((ground_level(crest.x + d) - crest.y) / d) for d in [h / 2, h, 2 * h]))
        borrowed:
          es: La pendiente equivalente a dos alturas, de AASHTO LRFD 2012, 3.11.5.8.1, cotejada con el ejemplo E1 de FHWA GEC 11.
          en: The equivalent slope over two heights, of AASHTO LRFD 2012, 3.11.5.8.1, checked against example E1 of FHWA GEC 11.
        ruling:
          es: Si el terreno sube menos cerca del muro, a media altura o a una altura de él, rige esa pendiente.
          en: Where the ground rises less near the wall, at half a height or at one height from it, that slope governs.
  face_foot:
    title: {es: Pie de la cara vista, en: Foot of the exposed face}
    is: first(slope_face(H))
  ground_in_front:
    title: {es: Terreno delante del muro, en: Ground in front of the wall}
    cases:
      - {when: not given(ground.surface), is: stated_in_front}
      - {when: geometry.toe_slope == 0 deg, is: drawn_in_front}
      - is: lower_line(stated_in_front, drawn_in_front)
        ruling:
          es: Donde la superficie dibujada y la pendiente declarada delante difieren, rige la más baja.
          en: Where the surface as drawn and the slope declared in front differ, the lower governs.
  ground_reach:
    title: {es: Distancia hasta la que el terreno influye en el muro, en: Distance within which the ground affects the wall}
    symbol: d_t
    is: 2 * (H + geometry.embedment if is_cut and given(geometry.embedment) else H)
    ruling:
      es: El terreno cuenta hasta dos alturas delante del muro y detrás de él.
      en: The ground counts for two heights in front of the wall and behind it.
  berm:
    title: {es: Berma delante del muro, en: Berm in front of the wall}
    symbol: b
    is: geometry.berm_width if given(geometry.berm_width) else 0 m
  drawing_tolerance:
    title: {es: Tolerancia del dibujo, en: Tolerance of the drawing}
    symbol: Δy
    is: 0.1 m

let:
  drawn_rise:
    title: {es: Altura del terreno dibujado sobre el relleno, en: Rise of the ground as drawn above the fill}
    symbol: h_s
    is: max(p.y for p in drawn_behind) - crest.y
  drawn_slope_ends:
    title: {es: El dibujo muestra dónde termina el talud, en: The drawing shows where the backslope ends}
    is: given(ground.surface) and drawn_rise > drawing_tolerance
  slope_run:
    title: {es: Longitud del talud de atrás, en: Length of the backslope}
    symbol: L_β
    cases:
      - {when: given(geometry.backslope_height), is: geometry.backslope_height / tan(abs(beta))}
      - {when: beta > 0 deg and drawn_slope_ends, is: drawn_rise / tan(beta)}
      - is: unbounded_depth
  stated_behind:
    title: {es: Terreno de atrás según la geometría, en: Ground behind as the geometry states it}
    cases:
      - {when: beta == 0 deg, is: "[crest]"}
      - is: >-
          [crest] + ([{x: crest.x + backslope_start, y: crest.y}] if backslope_start > 0 m else [])
          + [{x: crest.x + backslope_start + slope_run, y: crest.y + slope_run * tan(beta)}]
  stated_setback:
    title: {es: Berma entre el muro y el talud, en: Level ground between the wall and the backslope}
    symbol: b_s
    is: geometry.backslope_distance if given(geometry.backslope_distance) else 0 m
  stated_in_front:
    title: {es: Terreno de adelante según la geometría, en: Ground in front as the geometry states it}
    is: >-
      [{x: face_foot.x - berm - unbounded_depth, y: face_foot.y - unbounded_depth * tan(geometry.toe_slope)},
       {x: face_foot.x - berm, y: face_foot.y}]
  drawn_behind:
    title: {es: Terreno dibujado detrás del muro, en: Ground as drawn behind the wall}
    is: "[crest] + [{x: p.x, y: p.y} for p in ground.surface if p.x > crest.x]"
    valid_if:
      that: >-
        last(ground.surface).x > crest.x
        and abs(last(levels_beside(ground.surface, crest.x)) - crest.y) <= drawing_tolerance
      cause: &astray
        es: >-
          La superficie dada no coincide con el muro: escríbala de izquierda a derecha, con el origen en la puntera o el
          pie de la cara, y con su escalón en el muro. Si el muro sobresale del relleno, declare «geometry.freeboard».
        en: >-
          The given surface does not meet the wall: write it from left to right, with its origin at the toe or the foot
          of the face, and its step at the wall. If the wall rises above the fill, give 'geometry.freeboard'.
  drawn_in_front:
    title: {es: Terreno dibujado delante del muro, en: Ground as drawn in front of the wall}
    is: "[{x: p.x, y: p.y} for p in ground.surface if p.x < min(face_foot.x, 0 m)] + [face_foot]"
    valid_if:
      that: >-
        first(ground.surface).x < face_foot.x
        and abs(min(levels_beside(ground.surface, min(face_foot.x, 0 m)) + levels_beside(ground.surface, face_foot.x))
                - face_foot.y) <= drawing_tolerance
      cause: *astray

given: {type: embedded, geometry: {height: 4 m, embedment: 2 m}}
examples:
  - values: {ground_reach: 12 m}
  - {given: {type: gravity}, values: {ground_reach: 8 m}}
  - values: {ground_behind: [{x: 0 m, y: 4 m}], ground_is_plain: true, slope_is_endless: false, berm: 0 m, drawing_tolerance: 0.1 m}
  - given: {geometry: {backslope: 45 deg}}
    values: {last(ground_behind): {x: 1000 m, y: 1004 m}, ground_is_plain: true, slope_is_endless: true, equivalent_slope(4 m): 45 deg}
  - given: {geometry: {backslope: 0.5 deg}}
    values: {slope_is_endless: true, equivalent_slope(4 m): 0.5 deg}
  - given: {geometry: {backslope: -0.5 deg}}
    values: {slope_is_endless: false, equivalent_slope(4 m): 0 deg}
  - given: {geometry: {backslope: 45 deg, backslope_height: 2 m}}
    values: {ground_level(0.5 m): 4.5 m, ground_level(9 m): 6 m, ground_is_plain: false, equivalent_slope(4 m): 14.036 deg}  # atan(2 / 8)
  - given: {geometry: {backslope: 45 deg, backslope_distance: 0.5 m}}
    values: {ground_level(0.5 m): 4 m, ground_level(3 m): 6.5 m, equivalent_slope(4 m): 36.87 deg}  # atan(1.5 / 2)
  - given: {geometry: {backslope: -45 deg, backslope_height: 1 m}}
    values: {ground_behind: [{x: 0 m, y: 4 m}, {x: 1 m, y: 3 m}], ground_level(0 m): 4 m, equivalent_slope(4 m): 0 deg}
  - given: {geometry: {face_batter: 45 deg}}
    values: {crest: {x: 4 m, y: 4 m}}
  - given: {geometry: {toe_slope: 45 deg, berm_width: 2 m}}
    values: {ground_in_front: [{x: -1002 m, y: -1000 m}, {x: -2 m, y: 0 m}]}
  - {given: {geometry: {freeboard: 0.5 m}}, values: {crest.y: error}}
  # The back runs from (3, 0) to (1, 4).
  - given: {type: gravity, geometry: {freeboard: 0.5 m, polygon: [[0 m, 0 m], [3 m, 0 m], [1 m, 4 m], [0 m, 4 m]]}}
    values: {crest: {x: 1.25 m, y: 3.5 m}, top_back: 1 m, ground_level(1.25 m): 4 m, ground_level(2 m): 3.5 m}
  - given: {type: gabion, gabions: {courses: [{setback: 0 m, width: 2 m, height: 4 m}], tilt: 30 deg}}
    values: {top_back: 3.732 m}  # 2 cos 30° + 4 sin 30°
  # A drawn bank 1 m high, declared steeper: the declared slope runs up to the drawn level.
  - given: {geometry: {backslope: 45 deg}, ground: {surface: &bank [[-9 m, -1 m], [-0.5 m, 0 m], [0 m, 0.1 m], [0 m, 3.9 m], [4 m, 5 m]]}}
    values: {ground_level(0.5 m): 4.5 m, ground_level(30 m): 5 m, slope_is_endless: false}
  - {given: {geometry: {backslope: 0.5 deg}, ground: {surface: [[-9 m, 0 m], [0 m, 0 m], [0 m, 4 m], [9 m, 4.1 m]]}},
     values: {ground_level(500 m): 8.363 m, slope_is_endless: true}}
  - given: {ground: {surface: [[-9 m, 0 m], [0 m, 0 m], [0 m, 4 m], [2 m, 3 m]]}}
    values: {ground_level(5 m): 3 m}
  - given: {ground: {surface: *bank}}
    values: {ground_behind: [{x: 0 m, y: 4 m}, {x: 4 m, y: 5 m}], ground_in_front: [{x: -9 m, y: -1 m}, {x: -0.5 m, y: 0 m}, {x: 0 m, y: 0 m}]}
  - given: {geometry: {toe_slope: 45 deg}, ground: {surface: *bank}}
    values: {"first(levels_beside(ground_in_front, -2 m))": -2 m}
  - {given: {ground: {surface: [[-9 m, 0 m], [0 m, 0.105 m], [0 m, 3.895 m], [9 m, 4 m]]}}, values: {ground_behind: error, ground_in_front: error}}
  - {given: {ground: {surface: [[0 m, 0 m], [0 m, 4 m], [9 m, 4 m]]}}, values: {ground_in_front: error}}
  - {given: {ground: {surface: [[-9 m, 0 m], [0 m, 0 m], [0 m, 4 m]]}}, values: {ground_behind: error}}
  - {given: {geometry: {backslope: 1 deg, backslope_height: 0.01 m}}, values: {ground_is_plain: false, equivalent_slope(4 m): 0.07162 deg}}
  - {given: {geometry: {backslope: 0.5 deg}, ground: {surface: *bank}}, values: {ground_level(500 m): 5 m}}
  - {given: {geometry: {freeboard: 1 m}}, values: {fill_level: error}}
  - {given: {type: gravity}, values: {fill_level: 4 m}}
  - given: {type: mse, geometry: {backslope: 45 deg}, reinforced_soil: {abutment: {offset: 0.2 m, width: 0.3 m}}}
    values: {ground_level(3 m): 6.5 m, ground_is_plain: false}
  - {given: {beta: 20 deg, drawn_slope_ends: true, drawn_rise: 2 m}, values: {slope_run: 5.495 m}}
  - {given: {type: soil_nail, geometry: {benches: [{depth: 0.5 m, width: 2 m}]}}, values: {plain_top_back: 2 m}}
