# The forces of 11.10.5.2, gathered for the calculation record's table.
clause: "11.10.5.2"
walls: [mse]

words:
  block_weight: {es: peso del macizo reforzado, en: weight of the reinforced block}
  cover_weight: {es: suelo sobre el macizo, en: soil over the block}
  net_water_thrust: {es: empuje neto del agua, en: net thrust of water}

let:
  thrusts:
    title: {es: Empujes detrás del macizo, en: Thrusts behind the block}
    is: >-
      [{load: "soil_thrust", force: mse_F_1, y: thrust_on(mse_plane, "soil").y}]
      + [{load: "live_thrust" if kind == "live" else "permanent_thrust", force: mse_load_thrust(kind),
          y: mse_thrust_above(mse_plane, kind, H).y} for kind in ["permanent", "live"] if has_loads(kind)]
  surcharges:
    title: {es: Sobrecargas sobre el macizo, en: Surcharges on the block}
    is: >-
      [{load: "permanent_weight", w: mse_loads_on(mse_plane.top.x, 1, 0, 0)},
       {load: "live_weight", w: mse_loads_on(mse_plane.top.x, 0, 1, 1)}]
  block_moment:
    title: {es: Momento del macizo solo, en: Moment of the block alone}
    is: mse_M_W - mse_V_2 * (mse_centre - mse_cover(mse_plane).x) if mse_sloping else mse_M_W

quantities:
  mse_forces:
    title: {es: Fuerzas sin mayorar, en: Unfactored forces}
    is: >-
      [{load: "block_weight", V: mse_V_1, x: mse_centre - block_moment / mse_V_1, H: 0 kN/m, y: 0 m}]
      + ([{load: "cover_weight", V: mse_V_2, x: mse_cover(mse_plane).x, H: 0 kN/m, y: 0 m}] if mse_sloping else [])
      + [{load: f.load, V: f.w.force, x: f.w.x, H: 0 kN/m, y: 0 m} for f in surcharges]
      + [{load: f.load, V: f.force * sin(mse_inclination), x: plane_x(mse_plane, f.y),
          H: f.force * cos(mse_inclination), y: f.y} for f in thrusts]
      + [{load: "live_push" if kind == "live" else "permanent_push", V: 0 kN/m, x: 0 m, H: p.force, y: p.y}
         for kind in ["permanent", "live"] for p in [push_between(kind, -unbounded_depth, mse_plane.top.x)] if mse_has_strips]
      + ([{load: "net_water_thrust", V: 0 kN/m, x: 0 m, H: mse_water_thrust, y: mse_water_moment(H) / mse_water_thrust}]
         if mse_submerged and mse_water_thrust != 0 kN/m else [])

# A block 5 m long and 6 m high. With φ = 30°, k = 1/3.
given:
  geometry: {height: 6 m}
  soils:
    reinforced: {unit_weight: 20 kN/m3, saturated_unit_weight: 21 kN/m3}
    retained: {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
  layers: [{length: 5 m}]
examples:
  - given: {loads: {live_surcharge: 10 kPa, permanent_surcharge: 5 kPa}}
    values:
      mse_forces:
        - {load: block_weight, V: 600 kN/m, x: 2.5 m, H: 0 kN/m, y: 0 m}
        - {load: permanent_weight, V: 25 kN/m, x: 2.5 m, H: 0 kN/m, y: 0 m}
        - {load: live_weight, V: 50 kN/m, x: 2.5 m}
        - {load: soil_thrust, V: 0 kN/m, x: 5 m, H: 108 kN/m, y: 2 m}
        - {load: permanent_thrust, H: 10 kN/m, y: 3 m}
        - {load: live_thrust, H: 20 kN/m, y: 3 m}
  # Over the block, a triangle of 2 m² at 4/3 m and a rectangle of 6 m² at 3.5 m.
  - given: {geometry: {backslope: 45 deg, backslope_height: 2 m}}
    values:
      first(mse_forces): {V: 600 kN/m, x: 2.5 m}
      'first(f for f in mse_forces if f.load == "cover_weight")': {V: 144 kN/m, x: 2.9583 m, H: 0 kN/m, y: 0 m}
  # ka = 0.24084 and F1 = 78.03, at 15° above the horizontal; the block's centre is 3 tan 15° behind that of its base.
  - given: {geometry: {face_batter: 15 deg}}
    values: {last(mse_forces): {V: -20.196 kN/m, H: 75.37 kN/m, y: 2 m}, first(mse_forces).x - mse_centre: 0.8038 m}
  - given: {water: {depth_behind: 3 m}}
    values: {last(mse_forces): {load: net_water_thrust, V: 0 kN/m, x: 0 m, H: 44.13 kN/m, y: 1 m}}
  - given: {loads: {line_loads: [{kind: live, vertical: 40 kN/m, horizontal: 8 kN/m, distance: 1.5 m}]}}
    values:
      last(mse_forces): {load: live_push, V: 0 kN/m, x: 0 m, H: 8 kN/m, y: 6 m}
      "[f.w.force for f in surcharges]": [0 kN/m, 40 kN/m]
  - {given: {water: {depth_behind: 3 m}, mse_water_thrust: 0 kN/m}, values: {last(mse_forces).load: soil_thrust}}
