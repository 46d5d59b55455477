# The forces in the stem at any level y above the underside of the base. The soil and water in front give no help.
clause: "3"

quantities:
  stem_plane:
    title: {es: Plano de empuje de la cortina, en: Plane of thrust on the stem}
    cases:
      # A load on level ground is as near as the foot of a battered back makes it.
      - when: stem_foot.right > crest.x and ground_level(stem_foot.right) == crest.y
        is: vertical_plane(max(stem_foot.right, top_back), geometry.base_thickness)
      - is: vertical_plane(max(crest.x, top_back), geometry.base_thickness)
  stem_earth_pressure:
    title: {es: Presión horizontal del suelo y de las cargas en la cortina, en: Horizontal pressure of the soil and the loads on the stem}
    is: >-
      diagram_times(pressure_on(stem_plane, "soil")
                    + [band for kind in load_kinds if has_loads(kind) for band in pressure_on(load_plane, kind)],
                    cos(stem_plane.friction) * fluid_scale * (amended_ka_ratio if ka_is_amended else 1))
  stem_static_shear_at:
    title: {es: "Corte en la cortina, sin mayorar", en: "Shear in the stem, unfactored"}
    symbol: V
    unit: kN/m
    takes: &level {y: m}
    cases:
      - when: has_water or has_line_loads
        is: P_a(y) + gamma_w * h_w(y)^2 / 2 + direct_push(load_kinds, load_plane, y).force
      - is: P_a(y)
  stem_static_moment_at:
    title: {es: "Momento en la cortina, sin mayorar", en: "Moment in the stem, unfactored"}
    symbol: M
    unit: kN*m/m
    takes: *level
    cases:
      - {when: has_line_loads, is: M_a(y) + gamma_w * h_w(y)^3 / 6 + M_q(y)}
      - {when: has_water, is: M_a(y) + gamma_w * h_w(y)^3 / 6}
      - is: M_a(y)
  stem_shear_at:
    title: {es: Corte último en la cortina, en: Factored shear in the stem}
    symbol: V_u
    unit: kN/m
    takes: *level
    cases:
      - {when: case.earthquake, is: case.load_factor * (stem_static_shear_at(y) + shaking(y).force)}
      - is: case.load_factor * stem_static_shear_at(y)
  stem_moment_at:
    title: {es: Momento último en la cortina, en: Factored moment in the stem}
    symbol: M_u
    unit: kN*m/m
    takes: *level
    cases:
      - {when: case.earthquake, is: case.load_factor * (stem_static_moment_at(y) + shaking(y).force * shaking(y).y)}
      - is: case.load_factor * stem_static_moment_at(y)

let:
  load_plane:
    title: {es: Plano en que empujan las cargas, en: Plane on which the loads push}
    cases:
      - when: stem_foot.right > stem_plane.foot.x and count(loaded_strips) > count(uniform_surcharges)
        is: vertical_plane(stem_foot.right, geometry.base_thickness)
        ruling:
          es: Una carga parcial está tan cerca como la deja el pie de un trasdós inclinado.
          en: A load on part of the ground is as near as the foot of a battered back makes it.
      - is: stem_plane
  P_a:
    title: {es: Empuje horizontal del suelo y de las cargas en la cortina, en: Horizontal thrust of the soil and the loads on the stem}
    unit: kN/m
    takes: *level
    is: diagram_force(stem_earth_pressure, H - max(stem_plane.top.y, load_plane.top.y), H - y)
  M_a:
    title: {es: Momento de ese empuje, en: Moment of that thrust}
    unit: kN*m/m
    takes: *level
    is: diagram_moment(stem_earth_pressure, H - max(stem_plane.top.y, load_plane.top.y), H - y, H - y)
  h_w:
    title: {es: Altura del agua sobre la sección, en: Height of the water above the section}
    takes: *level
    is: max(water_height - y, 0 m)
  on_top:
    title: {es: Cargas sobre el coronamiento, en: Loads on the top}
    symbol: Q
    takes: {kind: text}
    is: load_between(kind, top_of(wall_outline).left, load_plane.foot.x)
  M_q:
    title: {es: Momento de las cargas sobre el muro, en: Moment of the loads on the wall}
    unit: kN*m/m
    takes: *level
    is: >-
      direct_push(load_kinds, load_plane, y).moment
      + sum(max(on_top(kind).force * ((s.left + s.right) / 2 - on_top(kind).x), 0 kN*m/m)
            for kind in load_kinds for s in ([span_at(wall_outline, y)] if y < H else [top_of(wall_outline)]))
    ruling:
      es: La excentricidad de una carga vertical cuenta solo si aumenta el momento, y su compresión no ayuda.
      en: A vertical load's eccentricity counts only where it adds to the moment, and its compression gives no help.
  mass_above:
    title: {es: Peso de la cortina y de lo que carga sobre la sección, en: Weight of the stem and what it carries above the section}
    symbol: W_c
    takes: *level
    is: combined_weight([weight_of(part_above(wall_outline, y), gamma_stem), on_top("permanent")])
  shaking:
    title: {es: Fuerza que añade el sismo y su altura sobre la sección, en: Force that the earthquake adds and its height above the section}
    symbol: ΔF_E
    takes: *level
    is: >-
      combined_thrust(
        ([{force: seismic_increase_on(load_plane) * P_a(y), y: increase_height(M_a(y) / P_a(y), stem_plane.top.y - y)}]
         if P_a(y) > 0 kN/m else [])
        + ([{force: seismic_kh * mass_above(y).force, y: mass_above(y).y - y}] if seismic_kh > 0 else [])
        + ([{force: p.force, y: p.y - y} for p in [pore_water_thrust_on(vertical_plane(stem_plane.foot.x, y), seismic_kh)]]
           if seismic_kh > 0 and h_w(y) > 0 m else []))

# A stem 3 m high and 0.4 m thick.
given:
  type: cantilever
  geometry:
    {height: 3.5 m, embedment: 1 m, base_width: 3 m, base_thickness: 0.5 m, toe_length: 0.5 m, stem_top: 0.4 m, stem_base: 0.4 m}
  materials: {concrete: {unit_weight: 25 kN/m3}}
  soils: {retained: {unit_weight: 18 kN/m3, saturated_unit_weight: 19.807 kN/m3, friction_angle: 30 deg}}
  case: {earthquake: false, load_factor: 2}
examples:
  - values: {stem_shear_at(0.5 m): 54 kN/m, stem_moment_at(0.5 m): 54 kN*m/m, stem_moment_at(1.5 m): 16 kN*m/m}
  - {given: {case: {earthquake: true}}, values: {stem_shear_at(1.5 m): 26.4 kN/m, stem_moment_at(1.5 m): 17.6 kN*m/m}}
  - {given: {loads: {live_surcharge: 9 kPa}}, values: {stem_static_moment_at(1.5 m): 14 kN*m/m}}
  - {given: {geometry: {backslope: 20 deg}}, values: {stem_static_shear_at(0.5 m): 31.53 kN/m}}  # 0.4142 × 81 × cos 20°
  # Water to the top: (10 / 3 + 9.807) × 2² / 2, at 2/3 m.
  - given: {water: {depth_behind: 0 m}}
    values: {stem_static_shear_at(1.5 m): 26.28 kN/m, stem_static_moment_at(1.5 m): 17.52 kN*m/m}
  # 2 kN/m at 3 m above the section, and 10 kN/m at 0.1 m in front of its axis.
  - given: {loads: {line_loads: [{kind: permanent, distance: -0.3 m, vertical: 10 kN/m, horizontal: 2 kN/m, height: 1 m}]}}
    values: {stem_static_shear_at(1.5 m): 14 kN/m, stem_static_moment_at(1.5 m): 15 kN*m/m, mass_above(1.5 m).force: 30 kN/m}
  - given: {loads: {line_loads: [{kind: permanent, distance: 0 m, vertical: 10 kN/m}]}}
    values: {stem_static_moment_at(1.5 m): 8 kN*m/m}
  # (0.4733 − 1/3) × 36 at 1.2 m, and 0.2 × 20 at 1 m.
  - given: {seismic: {kh: 0.2}, case: {earthquake: true, load_factor: 1}}
    values: {stem_shear_at(1.5 m): 21.04 kN/m, stem_moment_at(1.5 m): 18.05 kN*m/m}
  # Above the fill only the stem's inertia is left.
  - given: {seismic: {kh: 0.2}, case: {earthquake: true, load_factor: 1}, geometry: {freeboard: 1 m}}
    values: {stem_moment_at(2.5 m): 1 kN*m/m}
  # The load is 0.3 m in front of the axis at the foot of a stem that thickens backwards, and 0.1 m at its top.
  - given:
      geometry: {stem_base: 0.8 m, battered_face: back}
      water: {depth_behind: 2 m}
      loads: {line_loads: [{kind: permanent, distance: -0.3 m, vertical: 10 kN/m}]}
      M_a: 0 kN*m/m
    values: {M_q(0.5 m): 3 kN*m/m, M_q(3.5 m): 1 kN*m/m, stem_static_moment_at(1 m): 2.871 kN*m/m}  # 2.667 + 9.807 × 0.5³ / 6
  - {given: {case: {earthquake: true}}, values: {stem_shear_at(3 m): 1.65 kN/m}}
  # With no soil or inertia, 7/12 × 0.2 × 9.807 × 0.5² of water in the fill.
  - given: {seismic: {kh: 0.2}, water: {depth_behind: 2 m}, P_a: 0 kN/m, mass_above: {force: 0 kN/m, y: 1 m}}
    values: {shaking(1 m): {force: 0.286 kN/m, y: 0.2 m}}
  - given: {geometry: {height: 4 m, base_width: 3 m, base_thickness: 0.5 m, toe_length: 1 m, stem_top: 0.3 m, stem_base: 0.5 m, battered_face: back}}
    values: {stem_plane.foot.x: 1.5 m}
  - given:
      geometry: &battered {stem_base: 0.8 m, battered_face: back, backslope: 15 deg}
      loads: {line_loads: [{kind: permanent, distance: 1.5 m, width: 0.6 m, vertical: 60 kN/m}]}
    values: {stem_plane.foot.x: 0.9 m, load_plane.foot.x: 1.3 m}
  - {given: {geometry: *battered, loads: {live_surcharge: 9 kPa}}, values: {load_plane.foot.x: 0.9 m}}
  - given: {ka_is_amended: true, amended_ka_ratio: 1.2}
    values: {"diagram_force(stem_earth_pressure, 0 m, 3 m)": 32.4 kN/m}  # 1.2 × 18 × 3² / 6
