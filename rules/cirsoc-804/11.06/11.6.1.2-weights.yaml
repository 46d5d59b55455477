# What presses down on a rigid wall, unfactored and per metre. A `part` is the whole "wall", or its "stem", "toe" or
# "heel" as a free body. x runs from the toe and y from the underside of the base.
clause: "11.6.1.2"

words:
  wall: {es: muro, en: wall}
  stem: {es: fuste, en: stem}
  toe: {es: puntera, en: toe}
  heel: {es: talón, en: heel}
  wet: {es: sumergido, en: submerged}
  at_left: {es: presión delante, en: pressure in front}
  at_right: {es: presión detrás, en: pressure behind}

let:
  footing:
    title: {es: Vértices de la zapata, en: Vertices of the footing}
    is: part_below(wall_outline, geometry.base_thickness)
  W_stem:
    title: {es: Peso del fuste, en: Weight of the stem}
    symbol: W_1
    is: weight_of(part_above(wall_outline, geometry.base_thickness), rigid_gamma_stem)
  share:
    title: {es: Fracción del muro que ocupan los contrafuertes, en: Share of the wall that the counterforts take up}
    symbol: r_c
    is: geometry.counterforts.thickness / geometry.counterforts.spacing
  W_displaced:
    title: {es: Suelo que desplazan los contrafuertes, en: Soil that the counterforts displace}
    symbol: V_c
    is: '{force: -share * W_rib.force, x: W_rib.x, y: W_rib.y}'
  W_rib:
    title: {es: Suelo que cabría en el perfil de un contrafuerte, en: Soil that would fill the outline of a counterfort}
    is: ground_weight(part_below(counterfort_outline, crest.y))
  is_in_pieces:
    title: {es: El relleno es un solo suelo seco bajo un plano, en: The fill is one dry soil under a plane}
    is: >-
      not given(geometry.polygon) and ground_is_plain and beta >= 0 deg and fill_level == H
      and count(zones_above(0 m)) == 1 and count(soaked_zones(0 m)) == 0
  W_fill:
    title: {es: Peso del suelo sobre el muro, en: Weight of the soil on the wall}
    symbol: V_s
    takes: {part: text}
    cases:
      - {when: part == "wall" and is_in_pieces, is: combined_weight(rigid_fill_pieces)}
      - {when: part == "toe", is: "{force: 0 kN/m, x: 0 m, y: 0 m}"}
      - {when: part == "heel", is: 'ground_weight(part_between(rigid_fill("wall"), rigid_front(part), unbounded_depth))'}
      - is: ground_weight(rigid_fill(part))
    ruling:
      es: El suelo sobre la puntera no se cuenta, como en la ecuación de la figura 11.6.3.2-1.
      en: The soil over the toe is left out, as in the equation of figure 11.6.3.2-1.
  beside:
    title: {es: Espacios libres a los lados del fuste, en: Open spaces beside the stem}
    takes: {part: text}
    is: >-
      [part_above(part_between(space, rigid_front(part), rigid_back(part)), rigid_level(part))
       for space in ([space_in_front(wall_outline), space_behind(wall_outline, [{x: max(p.x for p in wall_outline), y: H}])]
                     if type == "pier" else [space_in_front(wall_outline)])]
  u_b:
    title: {es: Subpresión, en: Uplift pressure}
    cases:
      - when: basement_is_sealed
        is: "{left: 0 m, right: B, at_left: gamma_w * rigid_head_behind, at_right: gamma_w * rigid_head_behind}"
      - when: any(z.ru > 0 for z in foundation_zones)
        is: >-
          {left: 0 m, right: B, at_left: max(gamma_w * rigid_head_in_front, toe_pore_pressure({x: 0 m, y: 0 m})),
           at_right: max(gamma_w * rigid_head_behind, heel_pore_pressure({x: B, y: 0 m}))}
      - is: "{left: 0 m, right: B, at_left: gamma_w * rigid_head_in_front, at_right: gamma_w * rigid_head_behind}"
    ruling:
      es: La subpresión varía linealmente entre la puntera y el talón (11.6.3.4).
      en: Uplift varies linearly from the toe to the heel (11.6.3.4).
  U:
    title: {es: Resultante de la subpresión, en: Resultant of the uplift}
    takes: {part: text}
    is: force_under(u_b, rigid_front(part), rigid_back(part))
  q:
    title: {es: Sobrecarga uniforme, en: Uniform surcharge}
    takes: {kind: text}
    is: uniform_live_surcharge if kind == "live" else uniform_permanent_surcharge

quantities:
  rigid_front:
    title: {es: Borde frontal, en: Front edge}
    symbol: x_f
    takes: {part: text}
    is: stem_foot.left if part == "stem" else stem_foot.right if part == "heel" else 0 m
  rigid_back:
    title: {es: Borde posterior, en: Back edge}
    symbol: x_p
    takes: {part: text}
    is: stem_foot.right if part == "stem" else stem_foot.left if part == "toe" else B
  rigid_level:
    title: {es: Nivel de la sección analizada, en: Level of the section checked}
    symbol: y_0
    takes: {part: text}
    is: geometry.base_thickness if part == "stem" else 0 m
  rigid_has_counterforts:
    title: {es: Hay contrafuertes, en: There are counterforts}
    asks_for: {counterfort: [geometry.counterforts], abutment: [geometry.counterforts]}
    is: type == "counterfort" or given(geometry.counterforts)
  rigid_gamma_stem:
    title: {es: Peso unitario del fuste, en: Unit weight of the stem}
    symbol: γ_c
    cases:
      - when: type == "pier" and given(bridge.shaft_length)
        is: rigid_gamma_wall * bridge.shaft_length / geometry.length
      - when: type != "pier" and given(materials.masonry)
        is: materials.masonry.unit_weight
      - is: rigid_gamma_wall
  rigid_W:
    title: {es: Peso propio, en: Self-weight}
    symbol: W
    takes: {part: text}
    cases:
      - when: part == "stem"
        is: W_stem
      - when: part != "wall"
        is: weight_of(part_between(footing, rigid_front(part), rigid_back(part)), rigid_gamma_wall)
      - when: type == "pier" or (type != "gravity" and given(materials.masonry))
        is: combined_weight([W_stem, weight_of(footing, rigid_gamma_wall)])
      - when: given(geometry.polygon)
        is: weight_of(wall_outline, rigid_gamma_wall)
      - is: combined_weight(rigid_wall_pieces)
    valid_if:
      that: batter_fits_section
      cause:
        es: «geometry.face_batter» no es la inclinación de la sección. Un muro que se echa sobre el relleno se da como polígono.
        en: "'geometry.face_batter' is not the batter of the section. Give a wall that leans into the fill as a polygon."
  rigid_W_key:
    title: {es: Peso del diente de corte, en: Weight of the shear key}
    symbol: W_k
    takes: {part: text}
    is: >-
      weight_of(part_between(key_outline, rigid_front(part), rigid_back(part)),
        rigid_gamma_wall - gamma_w if z_w < H + geometry.key.depth else rigid_gamma_wall)
  rigid_W_counterforts:
    title: {es: Peso de los contrafuertes, en: Weight of the counterforts}
    symbol: W_c
    is: weight_of(counterfort_outline, share * rigid_gamma_wall)
  rigid_W_soil:
    title: {es: Peso del suelo que carga el muro, en: Weight of the soil that the wall carries}
    symbol: V_s
    takes: {part: text}
    cases:
      - when: type == "pier"
        is: combined_weight([weight_of(part_below(s, geometry.embedment), foundation_soil.unit_weight) for s in beside(part)])
      - when: rigid_has_counterforts and part == "wall"
        is: combined_weight([W_fill(part), W_displaced])
      - is: W_fill(part)
  rigid_W_water:
    title: {es: Peso del agua libre sobre la zapata, en: Weight of the free water on the footing}
    symbol: W_w
    takes: {part: text}
    is: combined_weight([weight_of(part_below(s, rigid_head_in_front), gamma_w) for s in beside(part)])
  rigid_uplift:
    title: {es: Fuerza de subpresión, en: Uplift force}
    symbol: U
    takes: {part: text}
    is: "{force: -U(part).force, x: U(part).x, y: 0 m}"
  rigid_fill:
    title: {es: Vértices del suelo que apoya sobre el muro, en: Vertices of the soil that rests on the wall}
    takes: {part: text}
    is: soil_on_back(rigid_back_face(part), ground_behind, rigid_plane(part).foot, rigid_plane(part).top)
  rigid_loaded:
    title: {es: Tramo cuyas cargas pesan sobre el elemento, en: Stretch whose loads weigh on the member}
    # What stands on the wall is the stem's, however far it juts out.
    takes: {part: text}
    cases:
      - {when: part == "heel", is: '{left: rigid_front(part) + 0.001 mm, right: rigid_plane("wall").top.x}'}
      - {when: type == "pier", is: "{left: -unbounded_depth, right: rigid_back(part)}"}
      - is: "{left: -unbounded_depth, right: max(rigid_plane(part).top.x, top_back)}"
  rigid_W_loads:
    title: {es: Sobrecargas sobre el muro, en: Surcharges on the wall}
    symbol: V_q
    takes: {kind: text, part: text}
    cases:
      - when: part == "wall" and count(loaded_strips) == count(uniform_surcharges) and count(concentrated_loads) == 0 and is_in_pieces
        is: '{force: q(kind) * (B - crest_back), x: (crest_back + B) / 2, y: (H + rigid_h("wall")) / 2}'
      - is: load_between(kind, rigid_loaded(part).left, rigid_loaded(part).right)

# A stem 1 m thick, from x = 1 to 2 m, on a footing 4 m wide. With φ = 30°, k = 1/3.
given:
  type: cantilever
  geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m}
  materials: {concrete: {unit_weight: 25 kN/m3}}
  soils: {retained: {unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 30 deg}}
examples:
  - values:
      rigid_W("wall"): {force: 200 kN/m, x: 1.75 m, y: 1.75 m}  # 100 at (2, 0.5) and 100 at (1.5, 3)
      rigid_W("heel"): {force: 50 kN/m, x: 3 m}
      rigid_W_soil("wall"): {force: 160 kN/m, x: 3 m, y: 3 m}
      rigid_W_soil("toe").force: 0 kN/m
  - given: {materials: {masonry: {unit_weight: 15 kN/m3}}}
    values: {rigid_W("wall").force: 160 kN/m, rigid_W("stem").force: 60 kN/m}  # a block stem on a concrete footing
  - {given: {geometry: {face_batter: 0 deg}}, values: {rigid_W("wall").force: 200 kN/m}}
  - {given: {geometry: {face_batter: 1 deg}}, values: {rigid_W("wall").force: error}}
  - given: {water: {depth_behind: 2 m, depth_in_front: 3 m}}
    values:
      rigid_W_soil("wall").force: 168 kN/m  # 2 × (2 × 20 + 2 × 22)
      rigid_W_water("wall"): {force: 9.807 kN/m, x: 0.5 m}
      rigid_uplift("wall"): {force: -98.07 kN/m, x: 2.1333 m, y: 0 m}  # heads of 2 and 3 m
  - given:
      geometry: {backslope: 45 deg}
      loads: {line_loads: [{kind: live, vertical: 80 kN/m, distance: 1.8 m, width: 0.8 m}]}
    values:  # 0.6 m of its 0.8 m lie on the heel
      rigid_W_loads("live", "wall"): {force: 60 kN/m, x: 3.7 m, y: 6.7 m}
      rigid_W_loads("permanent", "wall").force: 0 kN/m
  - given: {loads: {line_loads: [{kind: live, vertical: 80 kN/m, distance: 1 m, width: 0.8 m}]}}
    values: {'rigid_W_loads("live", "wall")': {force: 80 kN/m, x: 3 m}}
  - given: {loads: {line_loads: [{kind: live, vertical: 80 kN/m, distance: 0 m}]}}
    values: {'rigid_W_loads("live", "stem")': {force: 80 kN/m, x: 2 m}, 'rigid_W_loads("live", "heel").force': 0 kN/m}
  - given: {geometry: {backslope: 45 deg}, loads: {live_surcharge: 10 kPa, permanent_surcharge: 1 kPa}}
    values: {'rigid_W_loads("live", "wall")': {force: 20 kN/m, x: 3 m, y: 6 m}, 'rigid_W_loads("live", "stem").force': 0 kN/m}
  - given: {loads: {traffic: {distance: 1.5 m, pressure: 20 kPa}}}
    values: {'rigid_W_loads("live", "wall")': {force: 10 kN/m, x: 3.75 m}}
  - {given: {geometry: {freeboard: 1 m}}, values: {rigid_W_soil("wall"): {force: 120 kN/m, y: 2.5 m}}}
  - {given: {geometry: {backslope: -45 deg}}, values: {rigid_W_soil("wall").force: 120 kN/m, rigid_W_soil("heel").force: 120 kN/m}}
  - {given: {geometry: {backslope: 45 deg, backslope_height: 1 m}}, values: {rigid_W_soil("wall").force: 190 kN/m}}
  # 0.2 × 18 × 1 at the toe, and 0.2 × 20 × 5 at the heel.
  - given: {ground: {ru: 0.2}, geometry: {embedment: 1 m}, soils: {foundation: {unit_weight: 18 kN/m3}}}
    values: {rigid_uplift("wall"): {force: -47.2 kN/m, x: 2.4633 m}}
  - {given: {geometry: {backslope: 0.5 deg}}, values: {is_in_pieces: true}}
  - values: {is_in_pieces: true, 'W_fill("toe")': {force: 0 kN/m, x: 0 m, y: 0 m}, 'rigid_loaded("heel").left - 2 m': 0.001 mm}
  - {given: {water: {depth_behind: 4.5 m}}, values: {is_in_pieces: false}}
  - given:
      soils: {retained: null}
      ground: {strata: [{bottom_depth: 4.5 m, unit_weight: 20 kN/m3}, {unit_weight: 18 kN/m3}]}
    values: {is_in_pieces: false}
  - {given: {type: pier}, values: {'rigid_loaded("wall").right': 4 m}}
  - given: {geometry: {polygon: [[0 m, 0 m], [2 m, 0 m], [3 m, 5 m], [2 m, 5 m]], base_width: null, toe_length: null, stem_top: null, stem_base: null}}
    values: {'rigid_loaded("wall").right': 3 m}
  - given: {loads: {line_loads: [{kind: live, vertical: 7 kN/m, distance: -0.5 m}]}}
    values: {'rigid_W_loads("live", "wall")': {force: 7 kN/m, x: 1.5 m}}
  - {given: {ground: {ru: 0.1}, soils: {foundation: {unit_weight: 20 kN/m3}}, geometry: {embedment: 2 m}}, values: {u_b: {left: 0 m, at_left: 4 kPa, at_right: 10 kPa}}}
  # The stratum with pore pressure lies under the toe, and a dry one starts 0.5 m behind it.
  - given:
      geometry: {embedment: 2 m}
      ground:
        strata:
          - {unit_weight: 20 kN/m3, ru: 0.1}
          - {unit_weight: 20 kN/m3, ru: 0, top_line: [[0 m, -1 m], [1 m, 1 m]]}
    values: {u_b.at_left: 4 kPa}
  - given: {geometry: {key: {offset: 1 m, width: 1 m, depth: 1 m}}, water: {depth_behind: 5.5 m}}
    values: {rigid_W_key("wall").force: 15.19 kN/m}  # water that reaches the key buoys all of it
