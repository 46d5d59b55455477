# What weighs on the body above a level, and the water round it, unfactored and per metre.
clause: "11.11.2"

words:
  resting: {es: suelo sobre los escalones, en: soil on the steps}
  jutting: {es: esquinas que cruzan el plano, en: corners that cross the plane}
  modules: {es: módulos, en: modules}
  infill: {es: relleno de los módulos, en: infill of the modules}

let:
  y_behind:
    title: {es: Cota del agua detrás, en: Level of the water behind}
    symbol: y_w
    is: H - z_w
  y_front:
    title: {es: Cota del agua delante, en: Level of the water in front}
    symbol: y_wf
    is: H - z_wf
  y_inside:
    title: {es: Cota del agua dentro de los módulos, en: Level of the water inside the modules}
    symbol: y_wi
    is: (y_behind + y_front) / 2
  soaked:
    title: {es: "Peso de un suelo, saturado bajo esa cota", en: "Weight of a soil, saturated below that level"}
    symbol: W
    takes: {outline: like wall_outline, gamma: kN/m3, gamma_sat: kN/m3, y_w: m}
    is: combined_weight([weight_of(part_above(outline, y_w), gamma), weight_of(part_below(outline, y_w), gamma_sat)])
  r_hollow:
    title: {es: Mayor parte del módulo que puede quedar hueca, en: Greatest share of the module that can be hollow}
    symbol: r_max
    takes: {W: kN/m, A: m2}
    is: 1 - W / (A * 30 kN/m3)
    ruling:
      es: Solo evita contar dos veces un volumen; supone el hormigón más pesado que Plomada tiene por verosímil.
      en: It only stops a volume from counting twice, and takes the heaviest concrete that Plomada holds plausible.
  bins:
    title: {es: "Módulos sobre el nivel, y el centro de cada uno", en: "Modules above the level, and the centre of each"}
    is: >-
      [{number: b.number, area: m.width * m.height, x: c.x, y: c.y, weight: modular_own_weight(m), fill_ratio: m.fill_ratio if modular_is_bin else 0}
       for b in modular_body for m in modular.modules if position(m) == b.number
       for c in [figure_of(corners_of(b, modular_tilt))]]
    valid_if:
      that: not modular_is_bin or all(m.fill_ratio <= r_hollow(m.weight, m.width * m.height) for m in modular.modules) or modular.material != "concrete"
      cause:
        es: El hormigón de un módulo y su relleno no caben juntos en él. Descuente de «fill_ratio» el volumen de las paredes.
        en: The concrete of a module and its infill do not both fit in it. Take the volume of its walls out of 'fill_ratio'.
  W_modules:
    title: {es: Peso de los módulos vacíos, en: Weight of the empty modules}
    symbol: W_m
    is: "combined_weight([{force: b.weight, x: b.x, y: b.y} for b in bins])"
    ruling:
      es: El peso de cada módulo, y el de su relleno, actúan en el centro del módulo.
      en: The weight of each module, and that of its infill, act at the centre of the module.
  infills:
    title: {es: Peso del relleno de cada módulo, en: Weight of the infill of each module}
    cases:
      - when: modular_is_gabion
        is: >-
          [soaked(corners_of(b, modular_tilt), gabion_filled_weight, gabion_filled_weight + gabion_voids * gamma_w, y_inside)
           if has_water else weight_of(corners_of(b, modular_tilt), gabion_filled_weight) for b in modular_body if b.part == "module"]
        ruling:
          es: La piedra de un gavión es el relleno del módulo, con su factor de carga y con el tope de 11.11.4.4 ante el vuelco.
          en: The stone of a gabion is the module's infill, with its load factor and the cap of 11.11.4.4 against overturning.
      - {when: not modular_is_bin, is: "[]"}
      - when: y_inside > modular_y_heel if has_water else false
        is: >-
          [soaked(corners_of(piece, modular_tilt), b.fill_ratio * soils.infill.unit_weight,
                  b.fill_ratio * soils.infill.saturated_unit_weight, y_inside)
           for b in bins for piece in modular_body if piece.number == b.number]
      - is: "[{force: b.fill_ratio * b.area * soils.infill.unit_weight, x: b.x, y: b.y} for b in bins]"
  at_steps:
    title: {es: Espacios entre los escalones y el plano, en: Spaces between the steps and the plane}
    is: >-
      spaces_at_steps([p for p in modular_back if p.y < crest.y]
                      + (line_between(ground_behind, crest.x, modular_plane_top.x) if modular_plane_top.x > crest.x else [crest]))
  x_reach:
    title: {es: Abscisa hasta la que una carga pesa sobre el muro, en: Abscissa up to which a load weighs on the wall}
    symbol: x_w
    is: crest.x if modular_counts_friction else max([crest.x] + [p.x for p in modular_outline(modular_blocks)])
  soil_weights:
    title: {es: Suelo entre los escalones y el plano, en: Soil between the steps and the plane}
    is: >-
      [{load: "resting", w: ground_weight(at_steps.resting)}]
      + [{load: "jutting", w: {force: -w.force, x: w.x, y: w.y}} for w in [ground_weight(at_steps.jutting)]]
    ruling:
      es: El suelo delante del plano pesa sobre el muro. Donde un módulo cruza el plano se descuenta el suelo que la cuña ya contó.
      en: Soil in front of the plane weighs on the wall. Where a module crosses the plane, the soil that the wedge has counted is deducted.
  W_surcharge:
    title: {es: Sobrecarga uniforme sobre el coronamiento, en: Uniform surcharge on the top}
    symbol: W_q
    takes: {q: kPa}
    is: >-
      first({force: q * b, x: top_back - b / 2, y: H}
            for top in [last(modular_blocks)] for b in [top.right - top.left if crest.y == H else 0 m])
  W_carried:
    title: {es: Cargas que apoyan sobre el muro, en: Loads that stand on the wall}
    symbol: W_p
    takes: {kind: text}
    # Above the fill, the top of a leaning wall lies behind the crest.
    is: >-
      combined_weight([load_between(kind, modular_x_front, modular_plane_top.x)]
        + [{force: p.vertical, x: p.x, y: H} for p in concentrated_loads
           if p.kind == kind and p.width == 0 m and modular_plane_top.x < p.x <= top_back])
  W_live:
    title: {es: Sobrecarga transitoria sobre el muro, en: Live load on the wall}
    symbol: W_LS
    is: >-
      combined_weight([W_surcharge(traffic_surcharge if modular_has_seat else uniform_live_surcharge)]
                      + ([W_carried("live")] if modular_carries("live") else []))
  h_behind:
    title: {es: Altura del agua sobre el talón del nivel, en: Height of water above the heel of the level}
    symbol: h_w
    is: max(y_behind - modular_y_heel, 0 m)

quantities:
  modular_own_weight:
    title: {es: Peso del módulo sin relleno, en: Weight of the module without infill}
    symbol: W_m
    unit: kN/m
    takes: {m: like first(modular.modules)}
    cases:
      - {when: modular_is_bin or given(m.weight), is: m.weight}
      - {when: modular_is_gabion, is: 0 kN/m}
      - is: materials.concrete.unit_weight * m.width * m.height
  modular_W_infill:
    title: {es: Peso del relleno de los módulos, en: Weight of the infill}
    symbol: W_i
    is: combined_weight(infills)
  modular_h_front:
    title: {es: Altura del agua sobre el borde frontal del nivel, en: Height of water above the front edge of the level}
    symbol: h_wf
    is: max(y_front - modular_y_front, 0 m)
  modular_weights:
    title: {es: Pesos sin mayorar, en: Unfactored weights}
    is: >-
      [{load: f.load, V: f.w.force, x: f.w.x, H: 0 kN/m, y: f.w.y} for f in
       [{load: b.part, w: weight_of(corners_of(b, modular_tilt), materials.concrete.unit_weight)} for b in modular_body if b.part != "module"]
       + [{load: "modules", w: W_modules}, {load: "infill", w: modular_W_infill}]
       + (soil_weights if any(b.right != first(modular_body).right for b in modular_body) and modular_retains else [])
       + ([{load: "live_weight", w: W_live}] if modular_has_live else [])
       + ([{load: "permanent_weight", w: W_surcharge(uniform_permanent_surcharge)}] if uniform_permanent_surcharge > 0 kPa else [])
       + ([{load: "carried", w: W_carried("permanent")}] if modular_carries("permanent") else [])]
  modular_carries:
    title: {es: Hay cargas de esa clase sobre el muro, en: Loads of that kind stand on the wall}
    takes: {kind: text}
    is: >-
      any(s.kind == kind and s.start < x_reach for s in loaded_strips)
      or any(p.kind == kind and p.x <= max(crest.x, top_back) for p in concentrated_loads)
  modular_uplift:
    title: {es: Subpresión en el nivel, en: Uplift at the level}
    is: >-
      [{load: "uplift", V: -U.force * cos(modular_tilt), x: U.x, H: -U.force * sin(modular_tilt), y: U.y}
       for U in [base_uplift({x: modular_x_front, y: modular_y_front}, first(modular_back))]]
    ruling:
      es: El agua empuja en ambas caras y la subpresión varía linealmente en cada nivel; adentro, el agua queda a la cota media.
      en: Water pushes on both faces and uplift varies linearly at each level; inside, the water stands at the mean level.
  modular_water:
    title: {es: Fuerzas del agua, en: Forces of the water}
    is: >-
      [modular_on_plane("water_behind", {force: 0.5 * gamma_w * h_behind^2 / cos(modular_alpha), y: modular_y_heel + h_behind / 3},
                        modular_alpha),
       {load: "water_in_front", V: 0 kN/m, x: modular_x_front, H: -0.5 * gamma_w * modular_h_front^2,
        y: modular_y_front + modular_h_front / 3}]
      + [{load: "water_weight", V: w.force, x: w.x, H: 0 kN/m, y: w.y}
         for w in [weight_of(part_below(space_in_front(modular_outline(modular_body)), y_front), gamma_w)]]

# One bin, 2 m wide and 3 m high. With φ = 30°, k = 1/3.
given:
  type: modular
  geometry: {height: 3 m, embedment: 0.5 m}
  modular: {modules: [{width: 2 m, height: 3 m, setback: 0 m, weight: 20 kN/m, fill_ratio: 80 %}]}
  modular_level: {number: 1, depth: 3 m, low: 0 m, left: 0 m, right: 2 m}
  soils:
    retained: {unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 30 deg}
    infill: {unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3}
examples:
  - values: {modular_W_infill: {force: 96 kN/m, x: 1 m, y: 1.5 m}, W_surcharge(10 kPa): {force: 20 kN/m, x: 1 m}}
  # 36 kN/m of the heaviest concrete take 1.2 of its 6 m².
  - {given: {modular: {material: concrete, modules: [{width: 2 m, height: 3 m, setback: 0 m, weight: 36 kN/m, fill_ratio: 80 %}]}}, values: {W_modules.force: 36 kN/m}}
  - {given: {modular: {material: concrete, modules: &full [{width: 2 m, height: 3 m, setback: 0 m, weight: 36 kN/m, fill_ratio: 81 %}]}}, values: {W_modules: error}}
  - {given: {modular: {material: steel, modules: *full}}, values: {W_modules.force: 36 kN/m}}
  # Water 2 m high behind and 1 m in front: 0.8 × 2 × (1.5 × 22 + 1.5 × 20), and 9.807 × 1.5 × 2.
  - given: {water: {depth_behind: 1 m, depth_in_front: 2 m}}
    values: {modular_W_infill.force: 100.8 kN/m, modular_uplift: [{V: -29.42 kN/m, x: 1.111 m}], sum(f.H for f in modular_water): 14.71 kN/m}
  - {given: {water: {depth_behind: 3 m}, soils: {infill: {saturated_unit_weight: null}}}, values: {modular_W_infill.force: 96 kN/m}}
  # Half of the strip stands on the wall, and so does the load on its back edge.
  - given:
      loads:
        line_loads:
          - {kind: live, vertical: 40 kN/m, distance: 0 m, width: 0.8 m}
          - {kind: live, vertical: 20 kN/m, distance: 0 m}
          - {kind: live, vertical: 99 kN/m, distance: 0.1 m}
    values: {W_live: {force: 40 kN/m, x: 1.9 m}, 'modular_carries("permanent")': false}
  - {given: {loads: {traffic: {distance: 9 m}}}, values: {W_live.force: 0 kN/m, 'modular_carries("live")': false}}
  - {given: {geometry: {freeboard: 0.5 m}}, values: {W_surcharge(10 kPa).force: 0 kN/m}}
  - {given: {ground: {ru: 0.2}, geometry: {embedment: 0 m}}, values: {modular_uplift: [{V: -12 kN/m, x: 1.3333 m}]}}  # 0.2 × 60 × 2 / 2
  - given: {modular: {material: solid_block, modules: &plain [{width: 2 m, height: 3 m, setback: 0 m}]}, materials: {concrete: {unit_weight: 23 kN/m3}}}
    values: {W_modules.force: 138 kN/m, modular_W_infill.force: 0 kN/m, first(bins).fill_ratio: 0}
  # 6 × 17, and 2 × 1.5 × 0.3 × 9.807 of water in the voids.
  - given: {modular: {material: gabion, modules: *plain}, gabions: {unit_weight: 17 kN/m3, porosity: 30 %}, water: {depth_behind: 1 m, depth_in_front: 2 m}}
    values: {W_modules.force: 0 kN/m, modular_W_infill.force: 110.83 kN/m}
  - {given: {loads: {permanent_surcharge: 0.5 kPa}}, values: {'sum(f.V for f in modular_weights if f.load == "permanent_weight")': 1 kN/m}}
  # On a top that leans out over the fill.
  - given: {top_back: 2.2 m, crest: {x: 2 m, y: 3 m}, loads: {line_loads: [{kind: live, vertical: 7 kN/m, distance: 0 m}]}}
    values: {'W_carried("live")': {force: 7 kN/m, x: 2.2 m}}
  # A straight back carries no soil, and a step of 1 m by 1 m carries 20 kN/m.
  - values: {count(modular_weights): 2}
  - given:
      modular: {material: steel, modules: [{width: 2 m, height: 2 m, setback: 0 m, weight: 9 kN/m, fill_ratio: 90 %}, {width: 1 m, height: 1 m, setback: 0 m, weight: 9 kN/m, fill_ratio: 90 %}]}
    values: {'sum(f.V for f in modular_weights if f.load == "resting")': 20 kN/m}
  - given: {modular_tilt: 10 deg, base_uplift: {force: 100 kN/m, x: 1 m, y: 0 m}}
    values: {modular_uplift: [{V: -98.48 kN/m, H: -17.36 kN/m}]}
  # However the back leans, 2 m of water push 9.807 × 2² / 2 horizontally.
  - given: {modular_alpha: 20 deg, water: {depth_behind: 1 m}}
    values: {first(modular_water): {H: 19.61 kN/m, V: 7.1389 kN/m}}
