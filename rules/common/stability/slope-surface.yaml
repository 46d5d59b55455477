# The outline that the slope analysis works on. The origin is the toe, or the foot of the face; x grows towards the
# retained soil and y upwards. A slope with its own `ground.surface` keeps that surface's axes.
words:
  outline: {es: contorno, en: outline}

quantities:
  slope_is_drawn:
    title: {es: Es un talud con su superficie dada, en: It is a slope with its surface given}
    is: type == "slope" and given(ground.surface)
  slope_is_solid:
    title: {es: El muro es un cuerpo que los círculos no cortan, en: The wall is a body that circles may not cut}
    is: not is_cut and type != "mse"
  slope_top:
    title: {es: Cota desde la que se miden las profundidades, en: Level from which depths are measured}
    symbol: y_0
    is: max(p.y for p in ground.surface) if slope_is_drawn else H
  slope_level:
    title: {es: Línea horizontal a esa profundidad, en: Level line at that depth}
    takes: {z: m}
    is: "[{x: 0 m, y: slope_top - z}]"
  slope_face_point:
    title: {es: Punto de la cara a esa profundidad, en: Point of the face at that depth}
    takes: {z: m}
    is: "{x: face_offset(z), y: H - z}"
  slope_wall:
    title: {es: Cuerpo del muro, en: Body of the wall}
    default: true
    is: slope_plain_wall
  slope_plain_wall:
    title: {es: Sección y peso unitario del muro, en: Section and unit weight of the wall}
    cases:
      - when: type == "gabion"
        is: >-
          {outline: [{x: p.x * cos(gabions.tilt) + p.y * sin(gabions.tilt), y: p.y * cos(gabions.tilt) - p.x * sin(gabions.tilt)}
                     for p in outline_of_stack(gabions.courses)],
           unit_weight: gabion_filled_weight}
      - when: type == "masonry" or (given(materials.masonry) and not given(materials.concrete))
        is: "{outline: wall_outline, unit_weight: materials.masonry.unit_weight}"
      - is: "{outline: wall_outline, unit_weight: materials.concrete.unit_weight}"
  slope_bodies:
    title: {es: Cuerpos sólidos, en: Solid bodies}
    cases:
      - {when: not slope_is_solid, is: "[]"}
      - {when: given(geometry.key), is: "[slope_wall, {outline: key_outline, unit_weight: slope_wall.unit_weight}]"}
      - is: "[slope_wall]"
  slope_face:
    title: {es: Del terreno de adelante al coronamiento, en: From the ground in front to the top}
    takes: {cut: m}
    cases:
      - {when: slope_is_solid, is: "exposed_face(slope_wall.outline, geometry.embedment)"}
      - {when: is_benched, is: "[tier_foot(cut)] + bench_corners(cut) + [slope_face_point(0 m)]"}
      - is: '[slope_face_point(H - geometry.embedment if type == "mse" else cut), slope_face_point(0 m)]'
    valid_if:
      that: type != "pier" and (is_cut or geometry.embedment < H)
      cause:
        es: Una pila, o un muro enterrado del todo, no forma un talud que analizar.
        en: A pier, or a wall that is wholly buried, makes no slope to analyse.
  slope_crest:
    title: {es: Borde posterior del coronamiento, en: Back of the top of the wall}
    is: last(slope_face(H))
  slope_reach_factor:
    title: {es: Alcance de la búsqueda en alturas de muro, en: Reach of the search in wall heights}
    symbol: n
    is: 3
    ruling:
      es: El terreno se prolonga a cada lado tres veces la altura total del muro, más su refuerzo o su base.
      en: The ground runs on each side for three times the wall's whole height, plus its reinforcement or its base.
  slope_reach:
    title: {es: Alcance de la búsqueda, en: Reach of the search}
    symbol: L_b
    is: >-
      slope_reach_factor * (H + slope_toe_depth)
      + max([0 m] + [b.tip.x for b in slope_bars(H)] + [p.x for b in slope_bodies for p in b.outline])
  slope_toe_depth:
    title: {es: Ficha bajo el fondo del corte, en: Depth of the wall below the cut}
    symbol: D
    is: 'geometry.embedment if type == "embedded" or (type in ["anchored", "propped"] and has_piles) else 0 m'
  slope_surface:
    title: {es: Superficie del terreno, en: Ground surface}
    takes: {cut: m}
    is: drawn_slope if slope_is_drawn else in_front(cut) + slope_face(cut) + behind
  slope_surface_finished:
    title: {es: Superficie de la obra terminada, en: Surface of the finished works}
    is: scoured_front + scoured_face + behind if slope_is_scoured else slope_surface(slope_top)
  slope_is_scoured:
    title: {es: La socavación baja el terreno de adelante, en: Scour lowers the ground in front}
    is: type != "slope" and given(site.scour_depth) and site.scour_depth > 0 m
  slope_foot:
    title: {es: Pie de la cara en la obra terminada, en: Foot of the face in the finished works}
    is: first(scoured_face if slope_is_scoured else slope_face(H))

let:
  scoured_level:
    title: {es: Cota del terreno socavado junto al muro, en: Level of the scoured ground at the wall}
    symbol: y_s
    unit: m
    is: face_foot.y - site.scour_depth
  bared_face:
    title: {es: Cara del muro que la socavación descubre, en: Face of the wall that scour lays bare}
    cases:
      - {when: slope_is_solid, is: "exposed_face(slope_wall.outline, max(scoured_level, 0 m))"}
      - {when: type == "mse", is: "[slope_face_point(H - max(scoured_level, 0 m)), slope_face_point(0 m)]"}
      - is: slope_face(H)
  scoured_face:
    title: {es: Del terreno socavado al coronamiento, en: From the scoured ground to the top}
    is: "([{x: first(bared_face).x, y: scoured_level}] if scoured_level < 0 m else []) + bared_face"
  scoured_front:
    title: {es: Terreno socavado delante del muro, en: Scoured ground in front of the wall}
    is: "[{x: p.x, y: p.y - site.scour_depth} for p in finished_front if p.x < first(scoured_face).x]"
    ruling:
      es: En la obra terminada, todo el terreno de adelante baja lo que la socavación. Bajo el muro, el corte es vertical.
      en: In the finished works, all the ground in front drops by the depth of scour. Below the wall, the step is vertical.
  has_piles:
    title: {es: La pantalla sigue bajo el fondo del corte, en: The wall goes on below the cut}
    is: given(geometry.embedment) and (not given(vertical_elements.kind) or vertical_elements.kind != "none")
  finished_front:
    title: {es: Terreno delante del muro, en: Ground in front of the wall}
    is: >-
      [p for p in line_between(ground_in_front, min(left_end, reach_of_loads.start), face_foot.x) if p.x < face_foot.x]
  left_end:
    title: {es: Abscisa donde empieza el terreno, en: Abscissa at which the ground starts}
    symbol: x_1
    is: min(p.x for p in ground.surface) if given(ground.surface) else face_foot.x - berm - slope_reach
  right_end:
    title: {es: Abscisa donde termina el terreno, en: Abscissa at which the ground ends}
    symbol: x_2
    cases:
      - {when: given(ground.surface), is: max(p.x for p in ground.surface)}
      - is: max(p.x for p in ground_behind if p.x < unbounded_depth) + slope_reach
  reach_of_loads:
    title: {es: Tramo que abarca todas las cargas, en: Stretch that takes in every load}
    # A load past an end of the surface, or at it, prolongs the surface.
    is: >-
      {start: min([left_end] + [s.start - margin for s in placed if s.start <= left_end]),
       end: max([right_end] + [s.end + margin for s in placed if s.end >= right_end and is_within_reach(s.start)])}
  is_within_reach:
    title: {es: La carga puede influir en el muro, en: The load could bear on the wall}
    takes: {x: m}
    is: slope_is_drawn or x < right_end + slope_reach
    ruling:
      es: Una carga que empieza al doble del alcance del análisis no lo prolonga.
      en: A load that starts at twice the reach of the analysis does not prolong it.
  placed:
    title: {es: Cargas con posición, en: Loads that have a place}
    is: >-
      [{start: s.start, end: s.end} for s in drawn_strips]
      + ([] if slope_is_drawn else
         [{start: p.x - p.width / 2, end: p.x + p.width / 2} for p in concentrated_loads]
         + [{start: s.start, end: s.start} for s in ground_surcharges])
  margin:
    title: {es: Terreno que se agrega tras una carga, en: Ground that is added beyond a load}
    symbol: L_q
    is: max(p.y for p in ground.surface) - min(p.y for p in ground.surface) if slope_is_drawn else H
  drawn_slope:
    title: {es: Superficie del talud, en: Surface of the slope}
    is: >-
      line_between(ground.surface, reach_of_loads.start, reach_of_loads.end)
      if reach_of_loads.start < left_end or reach_of_loads.end > right_end else [{x: p.x, y: p.y} for p in ground.surface]
  in_front:
    title: {es: Terreno delante del muro en la etapa, en: Ground in front of the wall at that stage}
    takes: {cut: m}
    is: "[{x: p.x + first(slope_face(cut)).x - face_foot.x, y: p.y + H - cut} for p in finished_front]"
  behind:
    title: {es: Terreno detrás del muro, en: Ground behind the wall}
    is: >-
      [p for p in line_between(ground_behind, max(crest.x, slope_crest.x), reach_of_loads.end)
       if p.x != slope_crest.x or p.y != slope_crest.y]

given:
  type: embedded
  geometry: {height: 4 m, embedment: 2 m}
examples:
  # The reach is 3 × (4 + 2).
  - values:
      slope_surface_finished: [{x: -18 m, y: 0 m}, {x: 0 m, y: 0 m}, {x: 0 m, y: 4 m}, {x: 18 m, y: 4 m}]
      slope_level(1 m): [{x: 0 m, y: 3 m}]
      count(slope_bodies): 0
  # Cut to 1 m, on a face at 45°: the ground in front is that of the finished works, moved 3 m up the face.
  - given: {geometry: {face_batter: 45 deg, toe_slope: 45 deg, berm_width: 2 m, backslope: 45 deg}}
    values:
      slope_surface(1 m): [{x: -17 m, y: -15 m}, {x: 1 m, y: 3 m}, {x: 3 m, y: 3 m}, {x: 4 m, y: 4 m}, {x: 22 m, y: 22 m}]
  - given: {geometry: {backslope: 45 deg, backslope_height: 0.5 m}}
    values: {"[p.x for p in slope_surface_finished if p.y > H]": [0.5 m, 18.5 m]}
  - given: {geometry: {backslope: 0.5 deg, backslope_height: 0.5 m}}
    values: {last(slope_surface_finished): {x: 75.29 m, y: 4.5 m}}  # 0.5 / tan 0.5° + 18
  - {given: {type: anchored}, values: {slope_toe_depth: 2 m}}
  - {given: {type: anchored, vertical_elements: {kind: none}}, values: {slope_toe_depth: 0 m}}
  - {given: {type: anchored, geometry: {embedment: null}}, values: {slope_toe_depth: 0 m}}
  - {given: {type: mse}, values: {slope_face(H): [{x: 0 m, y: 2 m}, {x: 0 m, y: 4 m}], slope_is_solid: false}}
  - {given: {type: pier}, values: {slope_crest: error}}
  - {given: {type: mse, geometry: {embedment: 4 m}}, values: {slope_crest: error}}
  - given:
      type: cantilever
      geometry: &stem {embedment: 0.5 m, base_width: 3 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 0.5 m, stem_base: 0.5 m,
                       key: {offset: 1 m, width: 0.5 m, depth: 0.5 m}}
      materials: {concrete: {unit_weight: 24 kN/m3}, masonry: {unit_weight: 20 kN/m3}}
    values:
      slope_face(H): [{x: 0 m, y: 0.5 m}, {x: 0 m, y: 1 m}, {x: 1 m, y: 1 m}, {x: 1 m, y: 4 m}, {x: 1.5 m, y: 4 m}]
      "[b.unit_weight for b in slope_bodies]": [24 kN/m3, 24 kN/m3]
      slope_reach: 15 m  # 3 × 4 + 3
  - given: {type: masonry, geometry: *stem, materials: {concrete: {unit_weight: 24 kN/m3}, masonry: {unit_weight: 20 kN/m3}}}
    values: {slope_wall.unit_weight: 20 kN/m3}
  - given:
      type: gabion
      gabions: {courses: [{setback: 0 m, width: 2 m, height: 4 m}], tilt: 30 deg, stone_unit_weight: 25 kN/m3, porosity: 30 %}
    values:
      slope_wall.unit_weight: 17.5 kN/m3
      first(slope_wall.outline): {x: 1.7321 m, y: -1 m}
      slope_crest: {x: 2 m, y: 3.4641 m}
  - given: {type: slope, ground: {surface: [[0 m, 25 m], [20 m, 35 m]]}}
    values: {slope_top: 35 m, slope_surface_finished: [{x: 0 m, y: 25 m}, {x: 20 m, y: 35 m}]}
  - given: {ground: {surface: [[-9 m, -1 m], [0 m, 0.1 m], [0 m, 3.9 m], [0.5 m, 5 m]]}}
    values: {slope_surface_finished: [{x: -9 m, y: -1 m}, {x: 0 m, y: 0 m}, {x: 0 m, y: 4 m}, {x: 0.5 m, y: 5 m}]}
  - {given: {ground: {surface: [[-9 m, 0 m], [0 m, 0.105 m], [0 m, 4 m], [9 m, 4 m]]}}, values: {slope_surface_finished: error}}
  - {given: {ground: {surface: [[0 m, 0 m], [30 m, 0 m], [30 m, 4 m], [60 m, 4 m]]}}, values: {slope_surface_finished: error}}
  # The surface may step at the toe or at the face.
  - given: {type: gravity, geometry: &block {embedment: 2 m, polygon: [[0 m, 0 m], [3 m, 0 m], [3 m, 4 m], [1 m, 4 m]]},
            materials: &concrete {concrete: {unit_weight: 24 kN/m3}},
            ground: {surface: [[-9 m, 2 m], [0 m, 2 m], [0 m, 4 m], [9 m, 4 m]]}}
    values: {"[p.x for p in slope_surface_finished]": [-9 m, 0.5 m, 1 m, 3 m, 9 m]}
  # A load at or past an end prolongs the surface by a height beyond it.
  - given: {type: slope, ground: {surface: [[0 m, 0 m], [6 m, 3 m], [9 m, 3 m]], strip_loads: [{start: 8 m, end: 9 m, pressure: 9 kPa}]}}
    values: {"[p.x for p in slope_surface_finished]": [0 m, 6 m, 9 m, 12 m]}
  - given: {type: slope, ground: {surface: [[0 m, 0 m], [6 m, 3 m]], strip_loads: [{start: 0 m, end: 1 m, pressure: 9 kPa}]}}
    values: {"[p.x for p in slope_surface_finished]": [-3 m, 0 m, 6 m]}
  - given: {loads: {line_loads: [{vertical: 9 kN/m, distance: 30 m, width: 2 m}, {vertical: 9 kN/m, distance: -19 m, width: 2 m}]}}
    values: {first(slope_surface_finished).x: -24 m, last(slope_surface_finished).x: 35 m}
  - given: {type: gravity, geometry: {<<: *block, freeboard: 1 m}, materials: *concrete}
    values: {"[p.y for p in slope_surface_finished]": [2 m, 2 m, 4 m, 4 m, 3 m, 3 m]}
  # Scour takes the ground down the piles, the facing or the footing, and on below a cap.
  - given: {site: {scour_depth: 0.5 m}}
    values:
      slope_surface_finished: [{x: -18 m, y: -0.5 m}, {x: 0 m, y: -0.5 m}, {x: 0 m, y: 0 m}, {x: 0 m, y: 4 m}, {x: 18 m, y: 4 m}]
      slope_foot: {x: 0 m, y: -0.5 m}
  - {given: {site: {scour_depth: 0 m}}, values: {slope_is_scoured: false, slope_foot: {x: 0 m, y: 0 m}}}
  - {given: {type: slope, site: {scour_depth: 1 m}}, values: {slope_is_scoured: false}}
  - given: {type: mse, geometry: {face_batter: 45 deg}, site: {scour_depth: 1.5 m}}
    values: {scoured_face: [{x: 0.5 m, y: 0.5 m}, {x: 4 m, y: 4 m}]}
  - given: {type: mse, site: {scour_depth: 2 m}}
    values: {scoured_face: [{y: 0 m}, {y: 4 m}]}
  - given: {type: mse, site: {scour_depth: 3 m}}
    values: {scoured_face: [{y: -1 m}, {y: 0 m}, {y: 4 m}]}
  - given: {type: gravity, geometry: *block, materials: *concrete, site: {scour_depth: 1.6 m}}
    values: {scoured_face: [{x: 0.1 m, y: 0.4 m}, {x: 1 m, y: 4 m}, {x: 3 m, y: 4 m}], "[p.y for p in scoured_front]": [0.4 m]}
  - given: {type: gravity, geometry: *block, materials: *concrete, site: {scour_depth: 3 m}}
    values: {scoured_face: [{x: 0 m, y: -1 m}, {x: 0 m, y: 0 m}, {x: 1 m, y: 4 m}, {x: 3 m, y: 4 m}]}
  - {given: {type: slope, ground: {surface: [[0 m, 2 m], [5 m, 6 m], [9 m, 6 m]]}}, values: {margin: 4 m}}
  - {given: {type: anchored, has_piles: true}, values: {slope_toe_depth: 2 m}}
  - {given: {type: propped, has_piles: true}, values: {slope_toe_depth: 2 m}}
