# The part of the block above a layer, which may slide on it, and may be narrower than the base.
clause: "11.10.5.3"
walls: [mse]

let:
  L:
    title: {es: Ancho del bloque en la capa, en: Width of the block at the layer}
    symbol: L_z
    is: mse_width_at(layer.depth)
  back:
    title: {es: Dorso del bloque, en: Back of the block}
    is: mse_back(L, mse_omega, 0 m)
  F:
    title: {es: Empuje mayorado sobre la capa, en: Factored thrust above the layer}
    symbol: F_z
    is: mse_earth_push(back, layer.depth, case.EH, case.ES, case.LS)
  W:
    title: {es: Peso del suelo sobre la capa, en: Weight of the soil above the layer}
    symbol: W_z
    is: mse_soil_above(back, layer.depth)
  Q:
    title: {es: Cargas mayoradas sobre el bloque, en: Factored loads over the block}
    is: mse_loads_on(back.top.x, case.ES_block, case.LS_block, case.LL_block)
  V:
    title: {es: Fuerza vertical mayorada en la capa, en: Factored vertical force at the layer}
    symbol: V_z
    unit: kN/m
    is: case.EV * W.force + F.force * sin(mse_inclination) + Q.force
    fails_unless:
      that: case.EV * W.force + F.force * sin(mse_inclination) > 0 kN/m
      cause: {es: El bloque se levanta de su base., en: The block lifts off its base.}
  T:
    title: {es: Fuerza horizontal mayorada en la capa, en: Factored horizontal force at the layer}
    symbol: ΣH_z
    unit: kN/m
    cases:
      - when: mse_has_strips or mse_submerged
        is: F.force * cos(mse_inclination) + mse_top_push(back.top.x, case.ES, case.LS) + gamma_WA * mse_water_above(layer.depth)
      - is: F.force * cos(mse_inclination)
  x_0:
    title: {es: Abscisa del centro de la capa, en: Abscissa of the centre of the layer}
    is: plane_x(back, H - layer.depth) - L / 2
  M:
    title: {es: Momento mayorado respecto del centro de la capa, en: Factored moment about the centre of the layer}
    symbol: M_z
    unit: kN*m/m
    is: >-
      F.force * ((F.y - H + layer.depth) * cos(mse_inclination) - (plane_x(back, F.y) - x_0) * sin(mse_inclination))
      + case.EV * W.force * (x_0 - W.x) + Q.force * (x_0 - Q.x)
      + mse_top_moment(back.top.x, H - layer.depth, case.ES, case.LS) + gamma_WA * mse_water_moment(layer.depth)

quantities:
  mse_is_continuous:
    title: {es: La capa es una malla o una lámina, en: The layer is a grid or a sheet}
    cases:
      - when: mse_r.kind == "bar_mat"
        is: mse_R_c >= 1
      - is: mse_r.kind in ["steel_grid", "geogrid", "geotextile"]
    ruling:
      es: Mallas y láminas cuentan como continuas aunque no cubran todo el plano; un emparrillado, solo si lo cubre.
      en: Grids and sheets count as continuous even where they leave gaps; a bar mat, only where it leaves none.
  mse_may_slide:
    title: {es: El bloque puede deslizar sobre la capa, en: The block may slide on the layer}
    is: layer.depth < mse_lowest.depth and (mse_is_continuous or layer.length < mse_L)
  mse_layer_friction:
    title: {es: Ángulo de fricción en la capa, en: Friction angle at the layer}
    symbol: δ_z
    is: min(mse_phi_r, default(mse_r.interface_friction, mse_interface_share * mse_phi_r)) if mse_is_continuous else mse_phi_r
  mse_interface_share:
    title: {es: Parte del ángulo del suelo que se toma en la interfase, en: Share of the soil's angle taken at the interface}
    symbol: c_ρ
    is: 2 / 3

given:
  geometry: {height: 6 m}
  soils:
    reinforced: {unit_weight: 20 kN/m3, friction_angle: 33 deg, saturated_unit_weight: 20 kN/m3}
    retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg, saturated_unit_weight: 18 kN/m3}
    foundation: {kind: granular}
  loads: {live_surcharge: 12 kPa}
  reinforcements: {A: {kind: geotextile}}
  layers: [{depth: 5 m, length: 4.5 m, reinforcement: A}, {depth: 5.7 m, length: 4.5 m, reinforcement: A}]
rules:
  - name: sliding-on-layer
    title: {es: Deslizamiento sobre una capa, en: Sliding on a layer}
    for_each: layer
    combinations: mse_strength
    applies: mse_may_slide
    otherwise:
      es: Es la capa inferior, o es discontinua y no más corta que la base.
      en: It is the lowest layer, or it is discontinuous and no shorter than the base.
    require: T <= mse_phi_sliding * V * tan(mse_layer_friction)
    advice: {es: Alargue la capa o use un refuerzo con más fricción., en: "Lengthen the layer, or use a reinforcement with more friction."}
    examples:
      # (1.5 × 75 + 1.75 × 20) / (450 tan 22°)
      - {row: 1, expect: pass, utilization: 0.8113}
      - {row: 1, given: {reinforcements: {A: {interface_friction: 18 deg}}}, expect: fail, utilization: 1.0088}
      - {row: 1, given: {T: 100 kN/m, V: 100 kN/m, mse_layer_friction: 45 deg}, expect: pass, utilization: 1}
      - {row: 1, given: {reinforcements: {A: {kind: ribbed_strip}}}, expect: not_applicable}
      - {row: 2, expect: not_applicable}
      # 2 m of water: (1.5 × (75 − 6.538) + 35 + 19.61) / ((100 − 19.61) × 4.5 tan 22°)
      - {row: 1, given: {water: {depth_behind: 3 m}}, expect: fail, utilization: 1.0763}
      - given: {loads: {line_loads: [{kind: live, vertical: 0 kN/m, horizontal: 10 kN/m, distance: 1 m}]}}
        row: 1
        expect: pass
        utilization: 0.9075
      - {row: 1, given: {W: {force: 0 kN/m, x: 0 m, y: 0 m}}, expect: fail, values: {V: fail}}
      - {row: 1, given: {W: {force: 0.5 kN/m, x: 0 m, y: 0 m}}, expect: fail, values: {V: 0.5 kN/m, back.foot.y: 0 m}}

  - name: eccentricity-on-layer
    title: {es: Excentricidad sobre una capa más corta que la base, en: Eccentricity on a layer shorter than the base}
    for_each: layer
    combinations: mse_strength
    applies: layer.length < mse_L
    otherwise: {es: La capa no es más corta que la base., en: The layer is no shorter than the base.}
    require: abs(M) / V <= eccentricity_limit_on_soil(L)
    unit: m
    ruling:
      es: Una base más larga no sostiene la parte más angosta que queda encima, y esta se verifica como un bloque sobre suelo.
      en: A longer base does not hold up the narrower part above it, which is checked as a block on soil.
    advice: {es: Alargue la capa., en: Lengthen the layer.}
    given: {soils: {retained: {unit_weight: 20 kN/m3}}}
    examples:
      # M = 1.5 × 83.33 × 5/3 + 1.75 × 20 × 2.5 = 295.8, over 100 L and L / 3.
      - given: {layers: [{depth: 5 m, length: 3 m}, {depth: 5.7 m, length: 7 m}]}
        row: 1
        expect: pass
        utilization: 0.9861
      - {row: 1, given: {layers: [{depth: 5 m, length: 2.9 m}, {depth: 5.7 m, length: 7 m}]}, expect: fail, utilization: 1.0553}
      - {row: 1, given: {M: -100 kN*m/m, V: 100 kN/m, layers: [{depth: 5 m, length: 3 m}, {depth: 5.7 m, length: 7 m}]}, expect: pass, utilization: 1}
      - {row: 1, expect: not_applicable}

examples:
  - {given: {reinforcements: {A: {kind: bar_mat, coverage: 1}}}, values: {mse_layer_friction: 22 deg}}
  - {given: {reinforcements: {A: {kind: bar_mat, coverage: 0.5}}}, values: {mse_layer_friction: 33 deg}}
  # By trial wedges, 54.198 and 14.453 kN/m push 15° upwards. The block's 300 kN/m and the 36 kN/m on it lean back.
  - given:
      geometry: {face_batter: 15 deg}
      layers: &narrow [{depth: 5 m, length: 3 m}, {depth: 5.7 m, length: 7 m}]
      case: &greatest {EV: 1.35, EH: 1.5, ES: 1.5, ES_block: 1.5, LS: 1.75, LS_block: 1.75, LL_block: 1.75}
    values: {T: 102.96 kN/m, V: 440.41 kN/m, M: -108.58 kN*m/m}
  - given: {geometry: {face_batter: 15 deg}, layers: *narrow, case: *greatest, loads: &railing {line_loads: [{kind: live, vertical: 0 kN/m, horizontal: 10 kN/m, distance: 1 m}]}}
    values: {T: 120.46 kN/m}
  # 1.5 × (125 − 4.359) + 1.75 × (50 + 10 × 5) + 13.08, with 2 m of water.
  - given: {layers: *narrow, case: *greatest, loads: *railing, water: {depth_behind: 3 m}}
    values: {M: 369.04 kN*m/m}
  - given: {W: {force: 10 kN/m}, F: {force: 28 kN/m}, mse_inclination: -30 deg, case: *greatest}
    values: {V: fail}
