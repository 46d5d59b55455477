# The pressure on the ground and the forces in the members are worst under different positions of the live surcharge.
clause: "2.1"

words:
  none_behind: {es: sin sobrecarga detrás del talón, en: no surcharge behind the heel}
  live_above: {es: con sobrecarga sobre el talón, en: surcharge over the heel}
  tilted_arms: {es: brazos con la inclinación, en: arms with the tilt}
  earthquake: {es: sismo, en: earthquake}
  load_factor: {es: factor de carga, en: load factor}

combinations:
  service_loads:
    title: {es: Sin sismo, en: Without earthquake}
    factors:
      none_behind: &either [false, 'has_loads("live")']
      live_above: *either
      tilted_arms: [false, tilt > 0 deg]
      earthquake: false
      load_factor: static_load_factor
  seismic_loads:
    title: {es: Con sismo, en: With earthquake}
    factors:
      none_behind: false
      live_above: *either
      tilted_arms: [false, tilt > 0 deg]
      earthquake: true
      load_factor: seismic_load_factor

let:
  E_off:
    title: {es: Empuje de la sobrecarga que se retira, en: Thrust of the surcharge that is taken away}
    symbol: E_q
    unit: kN/m
    is: push_on(heel_plane, "live").force if case.none_behind else 0 kN/m
  y_off:
    title: {es: Altura de ese empuje, en: Height of that thrust}
    symbol: y_q
    is: push_on(heel_plane, "live").y
  F_off:
    title: {es: Fuerza horizontal transitoria que se retira del muro, en: Live horizontal force that is taken off the wall}
    symbol: F_q
    is: direct_push(["live"] if case.none_behind else [], heel_plane, 0 m)
  Q_L:
    symbol: Q
    title: {es: Cargas transitorias sobre el muro y su relleno, en: Live loads on the wall and its fill}
    is: case_live_load(0 m)
  V_0:
    title: {es: Fuerza vertical con la sobrecarga detrás del talón, en: Vertical force with the surcharge behind the heel}
    is: seismic_vertical_force if case.earthquake else vertical_force
  F_0:
    title: {es: Fuerza horizontal con la sobrecarga detrás del talón, en: Horizontal force with the surcharge behind the heel}
    is: seismic_horizontal_force if case.earthquake else horizontal_force
  M_0:
    title: {es: Momento neto con la sobrecarga detrás del talón, en: Net moment with the surcharge behind the heel}
    unit: kN*m/m
    cases:
      - {when: case.earthquake, is: seismic_resisting_moment - seismic_overturning_moment}
      - is: resisting_moment - overturning_moment
  M_live:
    title: {es: Momento que añade la posición de la sobrecarga, en: Moment that the position of the surcharge adds}
    symbol: ΔM_q
    unit: kN*m/m
    is: Q_L.force * Q_L.x + E_off * (cos(thrust_angle) * y_off - sin(thrust_angle) * heel_arm) + F_off.moment
  E_case:
    title: {es: Empuje en esta combinación, en: Thrust in this combination}
    symbol: E
    is: earth_thrust * (1 + seismic_increase) if case.earthquake else earth_thrust - E_off
  M_case:
    title: {es: Ese empuje por su altura, en: That thrust times its height}
    symbol: M_E
    unit: kN*m/m
    cases:
      - when: case.earthquake
        is: with_earthquake_moment(earth_thrust, earth_thrust * earth_thrust_level, thrust_height)
      - is: earth_thrust * earth_thrust_level - E_off * y_off
  turned:
    title: {es: Momento que gana una fuerza al girar su punto con el muro, en: Moment that a force gains as its point turns with the wall}
    symbol: ΔM
    unit: kN*m/m
    takes: {V: kN/m, F: kN/m, x: m, y: m}  # downwards, and outwards
    is: (V * y + F * x) * sin(tilt) + (F * y - V * x) * (1 - cos(tilt))
  M_tilt:
    title: {es: Momento que añade la inclinación, en: Moment that the tilt adds}
    symbol: ΔM_α
    unit: kN*m/m
    is: >-
      turned(total_weight, 0 kN/m, weight.x, weight.y)
      + (turned(-seismic_kv * total_weight, seismic_kh * total_weight, weight.x, weight.y) if case.earthquake else 0 kN*m/m)
      + turned(Q_L.force, 0 kN/m, Q_L.x, Q_L.y)
      + (turned(0 kN/m, wall_push.force - F_off.force, fill_start, H) if has_line_loads else 0 kN*m/m)
      + turned(0 kN/m, E_case * cos(thrust_angle), base_width, M_case / E_case) + M_case * sin(thrust_angle) * sin(tilt)
    ruling:
      es: >-
        El ejemplo de 2.2 mide los brazos como si el muro no estuviera inclinado, lo que subestima la presión en el
        talón. Se comprueba de las dos maneras.
      en: >-
        The example of 2.2 measures the arms as if the wall were not tilted, which understates the pressure at the heel.
        It is checked both ways.
  M_net:
    title: {es: Momento neto respecto del pie, en: Net moment about the toe}
    symbol: M
    unit: kN*m/m
    cases:
      - {when: case.tilted_arms, is: M_0 + M_live + M_tilt}
      - {when: has_loads("live"), is: M_0 + M_live}
      - is: M_0

quantities:
  case_live_load:
    title: {es: Cargas transitorias que pesan en esta combinación, en: Live loads that weigh in this combination}
    symbol: Q
    takes: {x: m}  # those behind it
    is: 'load_carried("live", x, heel_plane) if case.live_above else {force: 0 kN/m, x: x, y: H}'
  case_normal_force:
    title: {es: Fuerza normal en esta combinación, en: Normal force in this combination}
    symbol: N
    unit: kN/m
    cases:
      - when: has_loads("live")
        is: across_base(V_0 + Q_L.force - E_off * sin(thrust_angle), F_0 - E_off * cos(thrust_angle) - F_off.force)
      - is: across_base(V_0, F_0)
  case_eccentricity:
    title: {es: "Excentricidad en esta combinación, positiva hacia el pie", en: "Eccentricity in this combination, positive towards the toe"}
    symbol: e
    unit: m
    is: base_width / 2 - M_net / case_normal_force
  case_pressure:
    title: {es: Presión máxima sobre el suelo en esta combinación, en: Greatest pressure on the ground in this combination}
    symbol: P_M
    unit: kPa
    is: peak_pressure(case_normal_force, case_eccentricity)
  case_contact_width:
    title: {es: Ancho efectivo de la base en esta combinación, en: Effective width of the base in this combination}
    symbol: B′
    is: contact_width(wall_base, case_eccentricity)
  case_mean_pressure:
    title: {es: Presión media sobre el ancho efectivo, en: Mean pressure on the effective width}
    symbol: P′
    unit: kPa
    is: case_normal_force / case_contact_width

given:
  type: gabion
  geometry: {height: 4 m, embedment: 1 m}
  gabions: {tilt: 0.5 deg, courses: [{setback: 0 m, width: 3 m, height: 1 m}, {setback: 0 m, width: 1 m, height: 3 m}]}
  soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
  weight: {force: 100 kN/m, x: 1.5 m, y: 2 m}
  loads: {live_surcharge: 3 kPa}
  case: {none_behind: true, live_above: true, earthquake: false, tilted_arms: false}
examples:
  - values: {count(service_loads): 8, count(seismic_loads): 4}
  # Q = 6 kN/m at 2 m, and the soil alone pushes: 150 + 12 − 64.
  - given: {gabions: {tilt: 0 deg}}
    values: {case_normal_force: 106 kN/m, M_net: 98 kN*m/m, M_case: 64 kN*m/m}
  - given: {gabions: {tilt: 0 deg}, loads: {line_loads: [{kind: live, distance: 0 m, vertical: 0 kN/m, horizontal: 2 kN/m}]}}
    values: {M_net: 98 kN*m/m}
  # Only 100 kN/m of surcharge, at (2, 4.5), turned by 30°: 100 × (2 cos 30° + 4.5 sin 30° − 2).
  - given:
      gabions: {tilt: 30 deg}
      weight: {force: 0 kN/m}
      E_case: 0.001 kN/m
      M_case: 0 kN*m/m
      Q_L: {force: 100 kN/m, x: 2 m, y: 4.5 m}
    values: {M_tilt: 198.2 kN*m/m}
  # Only a railing's 2 kN/m, at (1, 4), turned by 30°: 2 × (sin 30° + 4 (1 − cos 30°)).
  - given:
      gabions: {tilt: 30 deg}
      loads: {line_loads: [{kind: permanent, distance: 0 m, vertical: 0 kN/m, horizontal: 2 kN/m}]}
      case: {live_above: false}
      weight: {force: 0 kN/m}
      E_case: 0.0001 kN/m
      M_case: 0 kN*m/m
    values: {M_tilt: 2.072 kN*m/m}
  # Taking away 10 kN/m of thrust at 20°, and a railing's 2 kN/m, from a wall tilted 10°.
  - given: &unloaded
      {gabions: {tilt: 10 deg}, thrust_angle: 20 deg, earth_thrust: 50 kN/m, E_off: 10 kN/m, y_off: 2 m, V_0: 120 kN/m, F_0: 60 kN/m,
       M_0: 90 kN*m/m, F_off: {force: 2 kN/m, moment: 8 kN*m/m}, Q_L: {force: 6 kN/m, x: 2 m, y: 4 m}}
    values: {E_case: 40 kN/m, M_live: 28.689 kN*m/m, case_normal_force: 129.16 kN/m}
  # From the coordinates of each force, turned 10° about the toe.
  - given:
      <<: *unloaded
      case: {earthquake: true, tilted_arms: true}
      seismic_kh: 0.2
      seismic_kv: 0.1
      has_line_loads: true
      wall_push: {force: 5 kN/m}
      E_case: 40 kN/m
      M_case: 60 kN*m/m
    values: {M_tilt: 63.712 kN*m/m, M_net: 182.4 kN*m/m}
  - given: {<<: *unloaded, gabions: {tilt: 30 deg}, thrust_angle: 30 deg, E_off: 40 kN/m}
    values: {case_normal_force: 103.48 kN/m}  # 106 cos 30° + 23.36 sin 30°
