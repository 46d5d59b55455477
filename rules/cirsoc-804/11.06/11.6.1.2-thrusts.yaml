# What pushes on a rigid "wall" or on its "stem", unfactored and per metre, on the plane at its back edge.
clause: "11.6.1.2"

let:
  rear:
    title: {es: Abscisa del punto más retrasado, en: Abscissa of the rearmost point}
    symbol: x_p
    takes: {part: text}
    cases:
      - {when: overhangs(part), is: max(p.x for p in rigid_back_face(part))}
      - is: rigid_back(part)
  overhangs:
    title: {es: La cara posterior sobresale por detrás de su pie, en: The back juts out behind its foot}
    takes: {part: text}
    is: given(geometry.polygon) and count([p for p in rigid_back_face(part) if p.x > rigid_back(part)]) > 0
  leans:
    title: {es: La cara posterior se inclina sobre el relleno, en: The back leans over the fill}
    takes: {part: text}
    is: crest.x >= rear(part) if overhangs(part) else false
  slope:
    title: {es: Pendiente equivalente, en: Equivalent slope}
    symbol: β
    takes: {part: text}
    is: equivalent_slope(fill_level - rigid_level(part))
  at_least_equivalent:
    title: {es: Empuje, en: Thrust}
    symbol: F
    takes: {part: text, load: text}
    is: >-
      {force: max(thrust_on(rigid_plane(part), load).force, rigid_P_equivalent(part, load, 0 deg, is_at_rest)),
       y: thrust_on(rigid_plane(part), load).y}

quantities:
  rigid_back_face:
    title: {es: Cara posterior, en: Back of the wall}
    takes: {part: text}
    is: 'back_between(wall_outline, crest.y, rigid_level(part)) + [{x: rigid_back(part), y: rigid_level(part)}]'
  rigid_plane:
    title: {es: Plano de empuje, en: Plane of the thrust}
    takes: {part: text}
    cases:
      - when: leans(part)
        is: 'thrust_plane({x: rigid_back(part), y: rigid_level(part)}, crest, rigid_beta(part), not long_term, is_at_rest)'
        ruling:
          es: Si la cara posterior se inclina sobre el relleno, el plano de empuje va de su pie a su coronamiento.
          en: Where the back leans over the fill, the plane of the thrust runs from its foot to its top.
      - is: >-
          thrust_plane({x: rear(part), y: rigid_level(part)}, {x: rear(part), y: rigid_level(part) + rigid_h(part)},
                       rigid_beta(part), not long_term, is_at_rest)
  rigid_x:
    title: {es: Abscisa del empuje, en: Abscissa of the thrust}
    symbol: x_p
    takes: {part: text, y: m}
    is: plane_x(rigid_plane(part), y) if leans(part) else rear(part)
  rigid_h:
    title: {es: Altura del plano de empuje, en: Height of the plane of the thrust}
    symbol: h
    takes: {part: text}
    cases:
      - when: not ground_is_plain
        is: last(levels_beside(ground_behind, rear(part))) - rigid_level(part)
      - {when: beta == 0 deg, is: H - geometry.freeboard - rigid_level(part)}
      - is: H - geometry.freeboard - rigid_level(part) + (rear(part) - crest.x) * tan(beta)
  rigid_beta:
    title: {es: Ángulo del empuje con la normal a su plano, en: Angle of the thrust to the normal of its plane}
    symbol: δ
    takes: {part: text}
    cases:
      - {when: given(loads.wall_friction), is: plane_friction(rigid_level(part))}
      - {when: ground_is_plain and beta <= 0 deg, is: 0 deg}
      - is: plane_friction(rigid_level(part))
        ruling:
          es: El empuje actúa paralelo al talud (δ = β), como en la figura 11.6.3.2-1.
          en: The thrust acts parallel to the slope (δ = β), as in figure 11.6.3.2-1.
  rigid_slope_is_broken:
    title: {es: El terreno sube tras el muro sin ser un plano, en: The ground rises behind the wall and is not one plane}
    takes: {part: text}
    is: not ground_is_plain and slope(part) > 0 deg
  rigid_P_equivalent:
    title: {es: Empuje bajo la pendiente equivalente, en: Thrust under the equivalent slope}
    symbol: P_β
    unit: kN/m
    takes: {part: text, load: text, theta: deg, at_rest: flag}
    is: equivalent_thrust(rigid_plane(part), slope(part), load, theta, at_rest)
  rigid_F_T:
    title: {es: Empuje del suelo, en: Earth thrust}
    symbol: F_T
    takes: {part: text}
    cases:
      - {when: rigid_slope_is_broken(part), is: 'at_least_equivalent(part, "soil")'}
      - is: thrust_on(rigid_plane(part), "soil")
  rigid_F_loads:
    title: {es: Empuje de las sobrecargas, en: Thrust of the surcharges}
    symbol: F_q
    takes: {kind: text, part: text}
    cases:
      - {when: rigid_slope_is_broken(part), is: "at_least_equivalent(part, kind)"}
      - is: thrust_on(rigid_plane(part), kind)
  rigid_head_behind:
    title: {es: "Altura del agua sobre la base, detrás", en: "Height of water above the base, behind"}
    symbol: h_w
    is: max(water_height, front_water_height) if type == "pier" and has_water_in_front else water_height
  rigid_head_in_front:
    title: {es: "Altura del agua sobre la base, delante", en: "Height of water above the base, in front"}
    symbol: h_wf
    cases:
      - {when: basement_is_sealed, is: 0 m}
      - is: rigid_head_behind if type == "pier" else front_water_height

# A stem 1 m thick, from x = 1 to 2 m, on a footing 4 m wide. With φ = 30°, k = 1/3.
given:
  type: cantilever
  geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m}
  materials: {concrete: {unit_weight: 25 kN/m3}}
  soils: {retained: {unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 30 deg}}
examples:
  - values:
      rigid_F_T("wall"): {force: 83.33 kN/m, y: 1.6667 m}  # 20 × 5² / 6
      rigid_slope_is_broken("wall"): false
  - given:
      soils: null
      loads: {live_surcharge: 12 kPa}
      ground:
        strata:
          - {top_depth: 0 m, bottom_depth: 2 m, unit_weight: 20 kN/m3, friction_angle: 30 deg}
          - {top_depth: 2 m, unit_weight: 20 kN/m3, friction_angle: 36.87 deg}
    values:
      rigid_F_T("wall").force: 65.83 kN/m  # 40 / 3 + (40 + 100) / 2 × 3 / 4
      rigid_F_loads("live", "wall"): {force: 17 kN/m, y: 2.6765 m}  # 8 at 4 m and 9 at 1.5 m
  - {given: {geometry: {backslope: 1 deg}}, values: {rigid_beta("wall"): 1 deg, rigid_h("wall"): 5.0349 m, rigid_slope_is_broken("wall"): false}}
  - {given: {geometry: {backslope: -10 deg, freeboard: 1 m}}, values: {rigid_beta("wall"): 0 deg, rigid_h("wall"): 3.6473 m}}
  # Coulomb's coefficient is 0.2973 for δ = 20°.
  - {given: {loads: {wall_friction: 20 deg}}, values: {rigid_F_T("wall").force: 74.33 kN/m}}
  - {given: {loads: {wall_friction: 35 deg}}, values: {rigid_beta("wall"): 30 deg}}
  - given: {loads: {wall_friction: 20 deg, earth_pressure: at_rest}}
    values: {rigid_beta("wall"): 0 deg, rigid_F_T("wall").force: 125 kN/m}
  - given: {geometry: {backslope: 10 deg}, soils: {retained: {undrained_strength: 50 kPa}}}
    values: {rigid_beta("wall"): 0 deg}
  - given: {geometry: {backslope: 10 deg}, soils: {retained: {undrained_strength: 50 kPa}}, long_term: true}
    values: {rigid_beta("wall"): 10 deg}
  - given: {geometry: {backslope: 10 deg}, soils: {retained: {undrained_strength: 50 kPa}}, loads: {earth_pressure: at_rest}}
    values: {rigid_beta("wall"): 10 deg}
  # From a separate search of 3000 wedges, at 200 depths. The equivalent slopes alone give k = 0.354 and 0.367, against 0.394 and 0.465.
  - given: {geometry: {backslope: 25 deg, backslope_height: 2 m}}
    values:
      rigid_beta("wall"): 11.31 deg
      rigid_F_T("wall"): {force: 138.71 kN/m, y: 2.095 m}
      rigid_F_T("stem"): {force: 74.38 kN/m, y: 2.368 m}
  # This slope ends over the heel, and its equivalent governs: k = 0.3346, or 0.525 at rest, over 5.5 m.
  - given: {geometry: {backslope: 25 deg, backslope_height: 0.5 m}, loads: {live_surcharge: 10 kPa}}
    values: {ka: 0.3346, 'rigid_F_loads("live", "wall").force': 18.4 kN/m}
  - given: {geometry: {backslope: 25 deg, backslope_height: 0.5 m}, loads: {earth_pressure: at_rest}}
    values: {'rigid_P_equivalent("wall", "soil", 0 deg, true)': 158.8 kN/m, 'rigid_P_equivalent("wall", "soil", 30 deg, false)': 0 kN/m}
  - given: {geometry: {backslope: 25 deg, backslope_height: 0.5 m}, soils: {retained: {cohesion: 1 kPa}}, loads: {cohesion_counted: true}}
    values: {'rigid_P_equivalent("wall", "soil", 0 deg, false)': 94.85 kN/m}  # 0.3346 × 302.5 − 2 × √0.3346 × 5.5
  - {given: {geometry: {backslope: 25 deg, backslope_height: 0.1 m}}, values: {rigid_slope_is_broken("wall"): true}}
  - given: {geometry: {base_width: null, toe_length: null, stem_top: null, stem_base: null, base_thickness: 0 m,
                       polygon: [[0 m, 0 m], [2 m, 0 m], [2 m, 5 m], [1 m, 5 m]]}}
    values: {overhangs("wall"): false}
  - {given: {geometry: {backslope: -25 deg, backslope_height: 0.5 m}}, values: {rigid_slope_is_broken("wall"): false}}
  # A smooth back that leans 10° over the fill has Coulomb's 0.2703; a ledge moves the vertical plane back.
  - given: {geometry: {base_width: null, toe_length: null, stem_top: null, stem_base: null, base_thickness: 0 m,
                       polygon: [[0 m, 0 m], [2 m, 0 m], [2.8816 m, 5 m], [2 m, 5 m]]}}
    values: {rigid_F_T("wall").force: 67.57 kN/m, thrust_dip(rigid_plane("wall")): -10 deg}
  - given:
      geometry: {base_width: null, toe_length: null, stem_top: null, stem_base: null, base_thickness: 0 m,
                 polygon: [[0 m, 0 m], [2 m, 0 m], [2 m, 2 m], [3 m, 2 m], [2.1 m, 5 m], [1 m, 5 m]]}
    values: {rigid_plane("wall"): {foot: {x: 3 m}, top: {x: 3 m, y: 5 m}}}
  - {given: {water: {depth_behind: 3 m, depth_in_front: 2 m}}, values: {rigid_head_behind: 2 m}}
  - {given: {water: {depth_behind: 5 m, depth_in_front: 2 m}}, values: {rigid_head_in_front: 3 m}}
  - {given: {water: {depth_behind: 5 m}}, values: {rigid_head_in_front: 0 m}}
  - {given: {water: {depth_behind: 2 m}, geometry: {embedment: 1 m}}, values: {rigid_head_in_front: 1 m}}
  - {given: {type: pier, water: {depth_behind: 3 m, depth_in_front: 2 m}}, values: {rigid_head_behind: 3 m}}
  - {given: {type: pier, water: {depth_behind: 3 m}}, values: {rigid_head_in_front: 2 m}}
  - {given: {geometry: {freeboard: 1 m}}, values: {rigid_h("wall"): 4 m}}
  - {given: {geometry: {backslope: 45 deg, backslope_height: 1 m}}, values: {slope("stem"): 7.125 deg}}  # 1 m in twice 4 m
