# What acts on a block of reinforced soil, whole or above a layer, read from the section. Nothing here is factored
# unless it takes its factors.
clause: "11.10.5.2"
walls: [mse]

let:
  spread_thrust:
    title: {es: "Empuje de las cargas, repartidas a razón de 1 en 2", en: "Thrust of the loads, spread at 1 in 2"}
    symbol: F_p
    takes: {plane: like mse_plane, kind: text, z: m}
    # The mean coefficient is no reason to raise the thrust of a surcharge with no end.
    is: >-
      combined_thrust([spread(plane, kind, z, false)]
                      + [{force: min(F.force, by_section(plane, kind, z).force), y: F.y} for F in [spread(plane, kind, z, true)]])
  spread:
    title: {es: "Empuje de las fajas, o de las sobrecargas sin fin", en: "Thrust of the strips, or of the surcharges with no end"}
    symbol: F_p
    takes: {plane: like mse_plane, kind: text, z: m, endless: flag}
    is: >-
      combined_thrust(
        [widening_thrust(mse_k_back(plane) * s.pressure * (s.end - start), s.end - start, 1,
                         plane.top.y - 2 * (start - plane.top.x), H - z)
         for s in loaded_strips if s.kind == kind and s.end > plane.top.x and (s.end == unbounded_depth) == endless
         for start in [max(s.start, plane.top.x)]])
    borrowed:
      es: Difusión de cargas de AASHTO LRFD 2012, 3.11.6.3, según el ejemplo E5 de FHWA GEC 11 (una sola fuente).
      en: The load spreading of AASHTO LRFD 2012, 3.11.6.3, as in example E5 of FHWA GEC 11 (a single source).
  spreading_governs:
    title: {es: La difusión empuja más que las cuñas, en: Spreading pushes harder than the wedges}
    takes: {plane: like mse_plane, kind: text, z: m}
    is: >-
      any(s.kind == kind and plane.top.x < s.end < unbounded_depth for s in loaded_strips)
      and spread_thrust(plane, kind, z).force > by_section(plane, kind, z).force
  by_section:
    title: {es: Empuje sobre esa profundidad, en: Thrust above that depth}
    symbol: F
    takes: {plane: like mse_plane, load: text, z: m}
    cases:
      - when: mse_slope_is_broken
        is: >-
          {force: max(by_ground(plane, load, z).force, equivalent_thrust(down_to(plane, z), mse_slope, load, 0 deg, mse_at_rest)),
           y: by_ground(plane, load, z).y}
      - is: by_ground(plane, load, z)
  down_to:
    title: {es: Dorso del bloque hasta esa profundidad, en: Back of the block down to that depth}
    takes: {plane: like mse_plane, z: m}
    is: "thrust_plane({x: plane_x(plane, H - z), y: H - z}, plane.top, plane.friction, plane.undrained, plane.at_rest)"
  by_ground:
    title: {es: Empuje del terreno real sobre esa profundidad, en: Thrust of the true ground above that depth}
    symbol: F
    takes: {plane: like mse_plane, load: text, z: m}
    cases:
      - when: z == H - plane.foot.y
        is: thrust_on(plane, load)
      - is: diagram_thrust(diagram_part(pressure_on(plane, load), -unbounded_depth, z), H)
  outline:
    title: {es: Contorno del terreno sobre el bloque, en: Outline of the ground over the block}
    takes: {x_top: m, x_back: m}
    is: "[{x: top_back, y: H}] + line_between(ground_behind, top_back, x_top) + [{x: x_back, y: H}]"
  back_at_top:
    title: {es: Abscisa del dorso del bloque en el coronamiento, en: Abscissa of the back of the block at the top}
    symbol: x_d
    takes: {plane: like mse_plane}
    is: plane_x(plane, H)
  times:
    title: {es: Carga por su factor, en: Load times its factor}
    symbol: Q
    takes: {load: like mse_dead_on(H), factor: number}
    is: "{force: factor * load.force, x: load.x, y: load.y}"
  traffic_on:
    title: {es: Sobrecarga transitoria sobre el bloque, en: Live surcharge over the block}
    symbol: Q_LS
    takes: {x: m}
    is: >-
      combined_weight([{force: s.pressure * (x - s.start), x: (x + s.start) / 2, y: H}
                       for s in ground_surcharges if s.kind == "live" and s.end == unbounded_depth and s.start < x])

quantities:
  mse_at_rest:
    title: {es: El muro no cede, en: The wall does not yield}
    is: loads.earth_pressure == "at_rest"
  mse_slope:
    title: {es: "Fricción en el dorso del bloque, igual a la pendiente", en: "Friction on the back of the block, equal to the slope"}
    symbol: δ
    cases:
      - when: not mse_sloping or not long_term and not mse_at_rest and any(can_be_undrained(s.soil) for s in retained_strata)
        is: 0 deg
      - is: min(equivalent_slope(H), mse_phi_back)
  mse_slope_is_broken:
    title: {es: El terreno sube tras el muro sin ser un plano, en: The ground rises behind the wall and is not one plane}
    is: not ground_is_plain and mse_slope > 0 deg
  mse_k_back:
    title: {es: Coeficiente de empuje detrás del bloque, en: Earth pressure coefficient behind the block}
    symbol: k_af
    takes: {plane: like mse_plane}
    cases:
      - when: mse_slope_is_broken
        is: thrust_coefficient(plane) * by_section(plane, "soil", H - plane.foot.y).force / thrust_on(plane, "soil").force
      - is: thrust_coefficient(plane)
  mse_back:
    title: {es: Dorso del bloque, en: Back of the block}
    takes: {L: m, omega: deg, y: m}
    is: >-
      first(thrust_plane(foot, plane_top(ground_behind, foot, -omega), mse_slope, not long_term, mse_at_rest)
            for foot in [{x: top_back + L - (H - y) * tan(omega), y: y}])
  mse_plane:
    title: {es: Dorso del bloque, en: Back of the block}
    is: mse_back(mse_L, mse_omega, 0 m)
  mse_h:
    title: {es: Altura del empuje detrás del bloque, en: Height of the thrust behind the block}
    symbol: h
    is: plane_height(mse_plane)
  mse_inclination:
    title: {es: Inclinación del empuje, en: Inclination of the thrust}
    symbol: i
    is: mse_slope - mse_omega
  mse_thrust_above:
    title: {es: Empuje sobre esa profundidad, en: Thrust above that depth}
    symbol: F
    takes: {plane: like mse_plane, load: text, z: m}
    cases:
      - when: load == "soil" or not mse_has_strips
        is: by_section(plane, load, z)
      - when: spreading_governs(plane, load, z)
        is: spread_thrust(plane, load, z)
        ruling:
          es: Rige el mayor entre el empuje de las cuñas de prueba y el de la difusión que prescribe 11.10.10.1.
          en: The greater governs of the thrust of the trial wedges and that of the spreading that 11.10.10.1 prescribes.
      - is: by_section(plane, load, z)
  mse_load_thrust:
    title: {es: Empuje de las cargas detrás del bloque, en: Thrust of the loads behind the block}
    symbol: F_q
    unit: kN/m
    takes: {kind: text}
    cases:
      - when: not has_loads(kind)
        is: 0 kN/m
      - is: mse_thrust_above(mse_plane, kind, H).force if mse_has_strips or mse_slope_is_broken else thrust_on(mse_plane, kind).force
  mse_earth_push:
    title: {es: Empuje del suelo y de las cargas sobre esa profundidad, en: Thrust of soil and loads above that depth}
    symbol: F
    takes: {plane: like mse_plane, z: m, soil: number, dead: number, live: number}
    is: >-
      combined_thrust([{force: (soil if load == "soil" else live if load == "live" else dead) * F.force, y: F.y}
                       for load in ["soil", "permanent", "live"] if load == "soil" or has_loads(load)
                       for F in [mse_thrust_above(plane, load, z)]])

  mse_slope_weight:
    title: {es: Peso del talud hasta esa abscisa, en: Weight of the slope up to that abscissa}
    symbol: W_s
    takes: {x_top: m, x_back: m}
    is: ground_weight(part_above(outline(x_top, x_back), H))
  mse_cover:
    title: {es: Peso efectivo del terreno sobre el bloque, en: Effective weight of the ground over the block}
    symbol: W_2
    takes: {plane: like mse_plane}
    # Ground that falls away takes fill off the block.
    cases:
      - when: beta > 0 deg and not (given(ground) or has_water)
        is: mse_slope_weight(plane.top.x, back_at_top(plane))
      - is: >-
          combined_weight(
            [times(mse_slope_weight(plane.top.x, back_at_top(plane)), 1 - mse_ru),
             weight_of(part_below(outline(plane.top.x, back_at_top(plane)), H), -mse_gamma_r)]
            + [{force: -gamma_w * p.area, x: p.x, y: p.y}
               for p in ground_parts(part_above(outline(plane.top.x, back_at_top(plane)), H), ground_zones, water_behind)
               if p.is_submerged])
  mse_steps:
    title: {es: Diferencia de peso tras las capas más cortas, en: Difference of weight behind the shorter layers}
    symbol: ΔW
    takes: {z: m, L: m}
    is: >-
      combined_weight(
        [{force: (soil_at(mse_z_top).unit_weight - mse_gamma_r) * (L - layer.length) * mse_S_v,
          x: top_back - layer.depth * tan(mse_omega) + (L + layer.length) / 2, y: H - layer.depth}
         for layer in mse_layers if layer.length < L and layer.depth <= z])
  mse_soil_above:
    title: {es: Peso efectivo del suelo sobre esa profundidad, en: Effective weight of the soil above that depth}
    symbol: W
    takes: {plane: like mse_plane, z: m}
    is: >-
      first(combined_weight(
              [{force: mse_overburden(z) * L, x: plane_x(plane, H - z / 2) - L / 2, y: H - z / 2}]
              + ([mse_cover(plane)] if mse_sloping else []) + ([mse_steps(z, L)] if mse_is_stepped else []))
            for L in [back_at_top(plane) - top_back])

  mse_dead_on:
    title: {es: Cargas permanentes sobre el bloque, en: Permanent loads over the block}
    symbol: Q_D
    takes: {x: m}
    cases:
      # The approach fill starts behind the abutment.
      - when: given(reinforced_soil.abutment)
        is: >-
          first(combined_weight([load_between("permanent", -unbounded_depth, x),
                                 {force: -mse_q_approach * b, x: top_back + b / 2, y: H}])
                for b in [min(mse_seat_back, x - top_back)])
      - is: load_between("permanent", -unbounded_depth, x)
  mse_loads_on:
    title: {es: Cargas mayoradas sobre el bloque, en: Factored loads over the block}
    symbol: Q
    takes: {x: m, dead: number, traffic: number, live: number}
    cases:
      - when: count(concentrated_loads) == 0 and count(ground_surcharges) == count(uniform_surcharges)
        is: "{force: (dead * uniform_permanent_surcharge + traffic * uniform_live_surcharge) * (x - top_back), x: (top_back + x) / 2, y: H}"
      - is: >-
          combined_weight([times(mse_dead_on(x), dead), times(load_between("live", -unbounded_depth, x), live),
                           times(traffic_on(x), traffic - live)])
  mse_top_push:
    title: {es: Fuerza horizontal de las cargas sobre el bloque, en: Horizontal force of the loads over the block}
    symbol: P_H
    unit: kN/m
    takes: {x: m, dead: number, live: number}
    is: dead * push_between("permanent", -unbounded_depth, x).force + live * push_between("live", -unbounded_depth, x).force
  mse_top_moment:
    title: {es: Momento de esa fuerza y de los pares, en: Moment of that force and of the couples}
    symbol: M_H
    unit: kN*m/m
    takes: {x: m, y: m, dead: number, live: number}
    is: >-
      sum((live if kind == "live" else dead) * (P.force * (P.y - y) + couple_between(kind, -unbounded_depth, x))
          for kind in ["permanent", "live"] for P in [push_between(kind, -unbounded_depth, x)])

given:
  geometry: {height: 6 m}
  soils:
    reinforced: {unit_weight: 20 kN/m3, saturated_unit_weight: 21 kN/m3}
    retained: {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
  layers: [{length: 5 m}]
examples:
  # 27 kN/m at 4 m, and 10 kN/m at 4.5 m.
  - given: {loads: {live_surcharge: 10 kPa}}
    values:
      mse_earth_push(mse_plane, 3 m, 1, 1.5, 2): {force: 47 kN/m, y: 4.2128 m}
      mse_soil_above(mse_plane, 3 m): {force: 300 kN/m, x: 2.5 m, y: 4.5 m}
      mse_loads_on(5 m, 1, 2, 0): {force: 100 kN/m, x: 2.5 m}
      mse_load_thrust("permanent"): 0 kN/m
      mse_h: 6 m
  # Beyond the wedge, the load still reaches the block by spreading, at 5.8 m: 30 ln (4.2 / 4).
  - given: {loads: {line_loads: [{kind: live, vertical: 90 kN/m, distance: 9.9 m, width: 4 m}]}}
    values: {'spread_thrust(mse_plane, "live", H).force': 1.4637 kN/m}
  # A light load that starts 1 m behind the block: 10/3 ln (9 / 5) by spreading.
  - given: {loads: {line_loads: [{kind: live, vertical: 10 kN/m, distance: 8.5 m, width: 5 m}]}}
    values: {'spread_thrust(mse_plane, "live", H).force': 1.9593 kN/m, 'spreading_governs(mse_plane, "live", H)': false}
  - given: {by_section: {force: 1 kN/m, y: 1 m}, loads: {line_loads: [{kind: live, vertical: 10 kN/m, distance: 8.5 m, width: 5 m}]}}
    values: {mse_load_thrust("live"): 1.9593 kN/m}
  # Under a firm top stratum the surcharge pushes 12 × 2 / 4, however weak the soil below and with a footing far away.
  - given:
      soils: {retained: null}
      ground:
        strata:
          - {top_depth: 0 m, bottom_depth: 3 m, unit_weight: 18 kN/m3, friction_angle: 36.87 deg}
          - {top_depth: 3 m, unit_weight: 18 kN/m3, friction_angle: 25 deg}
      loads: {live_surcharge: 12 kPa, line_loads: [{kind: live, vertical: 90 kN/m, distance: 90 m, width: 1 m}]}
    values: {'mse_thrust_above(mse_plane, "live", 2 m).force': 6 kN/m}
  # F1 = 0.3495 × 18 × 8.116² / 2, under the equivalent slope of 10°.
  - given: {geometry: {backslope: 45 deg, backslope_height: 2.116 m}, loads: {live_surcharge: 10 kPa}}
    values: {mse_k_back(mse_plane): 0.3495, mse_F_1: 207.2 kN/m, mse_load_thrust("live"): 28.37 kN/m}
  # 20 kPa on the last 2 m, and a strip of 30 kN/m at 1 m.
  - given: {loads: {traffic: {distance: 3 m, pressure: 20 kPa}, line_loads: [{kind: live, vertical: 30 kN/m, distance: 1 m}]}}
    values: {"mse_loads_on(5 m, 1, 1, 2)": {force: 100 kN/m, x: 2.2 m}, "traffic_on(2 m).force": 0 kN/m}
  - given: {loads: {line_loads: [{kind: permanent, vertical: 4 kN/m, horizontal: 2 kN/m, height: 1.5 m, distance: -0.1 m}]}}
    values: {"mse_top_push(5 m, 1.5, 9)": 3 kN/m, "mse_top_moment(5 m, 2 m, 1.5, 9)": 16.5 kN*m/m, mse_dead_on(5 m).x: -0.1 m}
  - given: {reinforced_soil: {abutment: {support: piles, height: 2 m, width: 1.5 m, offset: 0.5 m, horizontal_load: 0 kN/m}}}
    values: {mse_dead_on(5 m): {force: 108 kN/m, x: 3.5 m}}
  # Ground that falls 1 in 10 takes a triangle of 1.25 m² off the fill.
  - given: {geometry: {backslope: -5.7106 deg}}
    values: {mse_cover(mse_plane): {force: -25 kN/m, x: 3.3333 m}, mse_h: 5.5 m, mse_slope: 0 deg}
  - given: {geometry: {backslope: 45 deg, backslope_height: 2 m}, ground: {ru: 0.25}}
    values: {mse_cover(mse_plane).force: 108 kN/m, mse_slope: 9.462 deg}
  # Of the 8 m², the 4.5 m² under the water weigh 20 − 9.807.
  - given: {geometry: {backslope: 45 deg, backslope_height: 2 m}, ground: {water_line: [[0 m, 7 m], [9 m, 7 m]]}}
    values: {mse_cover(mse_plane).force: 108.87 kN/m}
  - {given: {geometry: {backslope: 35 deg, backslope_height: 20 m}}, values: {mse_slope: 30 deg}}
  - {given: {geometry: {backslope: 10 deg}, soils: {retained: {kind: cohesive, undrained_strength: 50 kPa}}}, values: {mse_slope: 0 deg}}
  - {given: {loads: {traffic: {distance: 3 m, pressure: 20 kPa}}}, values: {"mse_loads_on(5 m, 1, 1, 0)": {force: 40 kN/m, x: 4 m}}}
  - {given: {geometry: {face_batter: 15 deg}}, values: {"mse_soil_above(mse_plane, 6 m).x": 3.3038 m}}  # 2.5 + 3 tan 15°
  - {given: {ground_is_plain: false, mse_slope: 0.5 deg}, values: {mse_slope_is_broken: true}}
  - given: {geometry: {face_batter: 15 deg}, loads: {live_surcharge: 10 kPa}, layers: [{depth: 1.5 m, length: 3 m}, {depth: 4.5 m, length: 5 m}]}
    values:
      down_to(mse_plane, 2 m).foot: {x: 6.0718 m, y: 4 m}  # 5 + 4 tan 15°
      mse_back(5 m, 15 deg, 2 m).foot.x: 5.5359 m
      mse_loads_on(top_back + 5 m, 1, 2, 0).force: 100 kN/m
      mse_steps(6 m, 5 m): {force: -12 kN/m, x: 5.2058 m, y: 4.5 m}
  - given: {geometry: {backslope: 45 deg, backslope_height: 2.116 m}}
    values: {"mse_k_back(mse_back(5 m, 0 deg, 2 m))": 0.3495}
  # Over the abutment there is no approach fill.
  - given:
      geometry: {face_batter: 15 deg}
      loads: {permanent_surcharge: 10 kPa}
      reinforced_soil: {abutment: {support: piles, height: 2 m, width: 1.5 m, offset: 0.5 m, horizontal_load: 0 kN/m}}
    values: {mse_dead_on(top_back + 1 m).force: 10 kN/m}
