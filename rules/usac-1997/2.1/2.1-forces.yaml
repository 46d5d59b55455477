# The resultant on the base of a rigid wall, with the live surcharge pushing and not weighing. Moments are about the toe.
clause: "2.1"

words:
  whole_earth_thrust: {es: empuje del suelo y la sobrecarga, en: thrust of soil and surcharge}
  water_on_back: {es: agua detrás, en: water behind}
  water_on_front: {es: agua delante, en: water in front}
  base_uplift: {es: subpresión, en: uplift}
  line_push: {es: fuerzas horizontales sobre el muro, en: horizontal forces on the wall}

let:
  U:
    title: {es: Subpresión, en: Uplift}
    unit: kN/m
    is: (uplift_at_toe + uplift_at_heel) / 2 * base_width
    ruling:
      es: El agua actúa con su presión hidrostática en ambas caras, y varía linealmente bajo la base.
      en: Water acts with its hydrostatic pressure on both faces, and varies in a straight line under the base.
  E_w:
    title: {es: Empuje neto del agua, en: Net thrust of the water}
    unit: kN/m
    is: gamma_w * (water_height^2 - front_water_height^2) / 2
  M_w:
    title: {es: Momento del agua de atrás y de la subpresión, en: Moment of the water behind and of the uplift}
    unit: kN*m/m
    is: (gamma_w * water_height^3 + (2 * uplift_at_heel + uplift_at_toe) * base_width^2) / 6

quantities:
  uplift_at_toe:
    title: {es: Presión del agua bajo el pie, en: Water pressure under the toe}
    symbol: u_p
    unit: kPa
    is: "toe_pore_pressure({x: 0 m, y: 0 m})"
  uplift_at_heel:
    title: {es: Presión del agua bajo el talón, en: Water pressure under the heel}
    symbol: u_t
    unit: kPa
    is: "heel_pore_pressure({x: base_width, y: 0 m})"
  direct_push:
    title: {es: Fuerza horizontal de las cargas sobre el muro y su momento, en: Horizontal force of the loads on the wall and its moment}
    symbol: F_q
    takes: {kinds: like load_kinds, plane: like any_plane, y: m}  # the loads in front of the plane, about the level y
    is: >-
      {force: sum(push_between(kind, 0 m, plane.foot.x).force for kind in kinds),
       moment: sum(p.force * (p.y - y) + couple_between(kind, 0 m, plane.foot.x)
                   for kind in kinds for p in [push_between(kind, 0 m, plane.foot.x)])}
  wall_push:
    title: {es: Fuerza horizontal de las cargas sobre el muro y su momento, en: Horizontal force of the loads on the wall and its moment}
    symbol: F_q
    is: direct_push(load_kinds, heel_plane, 0 m)
  has_line_loads:
    title: {es: Hay cargas lineales, en: There are line loads}
    asks_for: {}
    is: given(loads.line_loads)
  horizontal_thrust:
    title: {es: Componente horizontal del empuje, en: Horizontal part of the thrust}
    symbol: P_h
    unit: kN/m
    is: earth_thrust * cos(thrust_angle)
  vertical_thrust:
    title: {es: Componente vertical del empuje, en: Vertical part of the thrust}
    symbol: P_v
    unit: kN/m
    is: earth_thrust * sin(thrust_angle)
  heel_arm:
    title: {es: Brazo de la componente vertical, en: Arm of the vertical part}
    symbol: s
    is: base_width * cos(tilt)
  vertical_force:
    title: {es: Fuerza vertical, en: Vertical force}
    symbol: ΣV
    unit: kN/m
    cases:
      - {when: has_pore_pressure, is: total_weight + vertical_thrust - U}
      - is: total_weight + vertical_thrust
  horizontal_force:
    title: {es: Fuerza horizontal, en: Horizontal force}
    symbol: ΣH
    unit: kN/m
    cases:
      - {when: has_line_loads, is: horizontal_thrust + E_w + wall_push.force}
      - {when: has_water, is: horizontal_thrust + E_w}
      - is: horizontal_thrust
  resisting_moment:
    title: {es: Momento resistente, en: Resisting moment}
    symbol: M_R
    unit: kN*m/m
    cases:
      - when: has_water
        is: total_weight * weight.x + vertical_thrust * heel_arm + gamma_w * front_water_height^3 / 6
      - is: total_weight * weight.x + vertical_thrust * heel_arm
  overturning_moment:
    title: {es: Momento de volteo, en: Overturning moment}
    symbol: M_V
    unit: kN*m/m
    cases:
      - {when: has_line_loads, is: horizontal_thrust * earth_thrust_level + M_w + wall_push.moment}
      - {when: has_pore_pressure, is: horizontal_thrust * earth_thrust_level + M_w}
      - is: horizontal_thrust * earth_thrust_level

  across_base:
    title: {es: Fuerza normal a la base, en: Force square to the base}
    symbol: N
    unit: kN/m
    takes: &forces {V: kN/m, F: kN/m}
    is: V * cos(tilt) + F * sin(tilt) if tilt > 0 deg else V
    fails_unless:
      that: V > 0 kN/m
      cause: {es: La subpresión levanta el muro., en: The uplift lifts the wall.}
  along_base:
    title: {es: Fuerza paralela a la base, en: Force along the base}
    symbol: T
    unit: kN/m
    takes: *forces
    is: F * cos(tilt) - V * sin(tilt) if tilt > 0 deg else F
  normal_force:
    title: {es: Fuerza normal sobre el suelo, en: Normal force on the ground}
    symbol: N
    unit: kN/m
    is: across_base(vertical_force, horizontal_force)
  eccentricity:
    title: {es: "Excentricidad, positiva hacia el pie", en: "Eccentricity, positive towards the toe"}
    symbol: e
    unit: m
    is: base_width / 2 - (resisting_moment - overturning_moment) / normal_force

  peak_pressure:
    title: {es: Presión en el borde más cargado, en: Pressure at the more loaded edge}
    symbol: P_1
    unit: kPa
    takes: &resultant {N: kN/m, e: m}
    cases:
      - when: abs(e) <= base_width / 6
        is: N / base_width * (1 + 6 * abs(e) / base_width)
      - is: 2 * N / (3 * (base_width / 2 - abs(e)))
        ruling:
          es: Fuera del tercio medio el suelo no toma tracción, y la presión es triangular.
          en: Outside the middle third the soil takes no tension, and the pressure is a triangle.
    fails_unless:
      that: abs(e) < base_width / 2
      cause: {es: La resultante cae fuera de la base., en: The resultant falls outside the base.}
  least_pressure:
    title: {es: Presión en el borde menos cargado, en: Pressure at the less loaded edge}
    symbol: P_2
    unit: kPa
    takes: *resultant
    is: max(N / base_width * (1 - 6 * abs(e) / base_width), 0 kPa)
  max_pressure:
    title: {es: Presión máxima sobre el suelo, en: Greatest pressure on the ground}
    symbol: P_1
    unit: kPa
    is: peak_pressure(normal_force, eccentricity)
  min_pressure:
    title: {es: Presión mínima sobre el suelo, en: Least pressure on the ground}
    symbol: P_2
    unit: kPa
    is: least_pressure(normal_force, eccentricity)
  forces_on_wall:
    title: {es: Fuerzas sobre el muro sin sismo, en: Forces on the wall without earthquake}
    # Gathered for the calculation record's table.
    is: >-
      [{portion: w.portion, V: w.force, x: w.x, H: 0 kN/m, y: w.y} for w in weights]
      + [{portion: "whole_earth_thrust", V: vertical_thrust, x: heel_arm, H: horizontal_thrust, y: earth_thrust_level}]
      + ([{portion: "water_on_back", V: 0 kN/m, x: 0 m, H: gamma_w * water_height^2 / 2, y: water_height / 3},
          {portion: "water_on_front", V: 0 kN/m, x: 0 m, H: -gamma_w * front_water_height^2 / 2, y: front_water_height / 3}]
         if has_water else [])
      + ([{portion: "base_uplift", V: -U, x: (2 * uplift_at_heel + uplift_at_toe) * base_width^2 / (6 * U), H: 0 kN/m, y: 0 m}]
         if has_pore_pressure and U != 0 kN/m else [])
      + ([{portion: "line_push", V: 0 kN/m, x: 0 m, H: wall_push.force, y: wall_push.moment / wall_push.force}]
         if has_line_loads and wall_push.force != 0 kN/m else [])

given:
  base_width: 3 m
  geometry: {height: 4 m, embedment: 1 m}
  weight: {force: 200 kN/m, x: 1.6 m, y: 2 m}
  earth_thrust: 50 kN/m
  earth_thrust_level: 1.4 m
  thrust_angle: 0 deg
examples:
  # e = 1.5 − (320 − 70) / 200 = 0.25 m
  - values: {eccentricity: 0.25 m, max_pressure: 100 kPa, min_pressure: 33.33 kPa}
  # Water 2 m high behind and 1 m in front: thrusts of 19.61 and 4.90; uplift 44.13, at 1.667 m.
  - given: {water: {depth_behind: 2 m}}
    values:
      vertical_force: 155.87 kN/m
      horizontal_force: 64.71 kN/m
      overturning_moment: 156.63 kN*m/m  # 70 + 19.61 × 2/3 + 73.55
      resisting_moment: 321.63 kN*m/m
  - given: {water: {depth_behind: 0 m, depth_in_front: 1 m}, weight: {force: 100 kN/m}}
    values: {normal_force: fail, resisting_moment: 204.13 kN*m/m, horizontal_force: 84.32 kN/m}  # 160 + 9.807 × 27 / 6
  - values:
      peak_pressure(150 kN/m, -1 m): 200 kPa  # over 1.5 m
      peak_pressure(150 kN/m, 0.48 m): 98 kPa
      least_pressure(150 kN/m, 1 m): 0 kPa
      peak_pressure(150 kN/m, 1.45 m): 2000 kPa
      peak_pressure(150 kN/m, 1.5 m): fail
      across_base(0.5 kN/m, 1 kN/m): 0.5 kN/m
  - given: {type: gabion, gabions: {tilt: 0.5 deg}}
    values: {"across_base(10 kN/m, 100 kN/m)": 10.872 kN/m, "along_base(100 kN/m, 10 kN/m)": 9.127 kN/m}
  # With r_u = 0.25 the water presses 0.25 × 20 × 1 under the toe and 0.25 × 20 × 4 under the heel.
  - given:
      type: gravity
      geometry: &block {polygon: [[0 m, 0 m], [3 m, 0 m], [3 m, 4 m], [0 m, 4 m]]}
      soils: &sand {retained: &soil {unit_weight: 20 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}, foundation: *soil}
      ground: {ru: 0.25}
    values: {vertical_force: 162.5 kN/m, overturning_moment: 137.5 kN*m/m}
  - given: {type: gravity, geometry: *block, soils: *sand, ground: {ru: 0.25}, water: {depth_behind: 2 m}}
    values: {uplift_at_heel: 39.61 kPa, uplift_at_toe: 14.81 kPa}
  # A railing: 2 kN/m at 1 m above the top, and a couple.
  - given:
      type: gravity
      geometry: *block
      loads: {line_loads: [{kind: live, distance: 0 m, horizontal: 2 kN/m, height: 1 m, moment: 3 kN*m/m}]}
    values: {horizontal_force: 52 kN/m, overturning_moment: 83 kN*m/m}
  - given:
      type: gravity
      geometry: *block
      ground: {strata: [{unit_weight: 20 kN/m3}, {unit_weight: 20 kN/m3, ru: 0.5, top_line: [[0 m, 0.1 m], [0.5 m, -1 m]]}]}
    values: {uplift_at_toe: 10 kPa}
  # The railing and the water together.
  - given:
      type: gravity
      geometry: *block
      water: {depth_behind: 2 m}
      loads: {line_loads: [{kind: live, distance: 0 m, horizontal: 2 kN/m, height: 1 m, moment: 3 kN*m/m}]}
    values: {horizontal_force: 66.71 kN/m, overturning_moment: 169.63 kN*m/m}
  - given: {weights: &wall [{portion: wall_weight, force: 200 kN/m, x: 1.6 m, y: 2 m}], water: {depth_behind: 2 m}}
    values:
      forces_on_wall:
        - {V: 200 kN/m, x: 1.6 m, H: 0 kN/m, y: 2 m}
        - {V: 0 kN/m, x: 3 m, H: 50 kN/m, y: 1.4 m}
        - {V: 0 kN/m, x: 0 m, H: 19.61 kN/m, y: 0.6667 m}
        - {V: 0 kN/m, x: 0 m, H: -4.903 kN/m, y: 0.3333 m}
        - {V: -44.13 kN/m, x: 1.6667 m, H: 0 kN/m, y: 0 m}
  - given:
      type: gravity
      geometry: *block
      weights: *wall
      loads: {line_loads: [{kind: live, distance: 0 m, horizontal: 2 kN/m, height: 1 m, moment: 3 kN*m/m}]}
    values: {last(forces_on_wall): {V: 0 kN/m, x: 0 m, H: 2 kN/m, y: 6.5 m}, count(forces_on_wall): 3}
  - given: {weights: [], water: {depth_behind: 1 m, depth_in_front: 2 m}}
    values: {sum(f.H for f in forces_on_wall): 74.52 kN/m}  # 50 + 9.807 × (9 − 4) / 2
  - {given: {weights: [], water: {depth_behind: 1 m}, U: 0 kN/m}, values: {count(forces_on_wall): 3}}
  - given: {type: gravity, geometry: *block, weights: [], loads: {line_loads: [{kind: live, distance: 0 m, vertical: 2 kN/m}]}}
    values: {count(forces_on_wall): 1}
