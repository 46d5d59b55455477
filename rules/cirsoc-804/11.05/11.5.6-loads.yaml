# What this standard gives to the loads of the section, in place of the library's defaults.
clause: "11.5.6"

quantities:
  uniform_permanent_surcharge:
    title: {es: Sobrecarga permanente uniforme, en: Uniform permanent surcharge}
    symbol: q_s
    is: mse_q_permanent if type == "mse" else loads.permanent_surcharge
  traffic_surcharge:
    title: {es: Sobrecarga del tránsito, en: Surcharge of the traffic}
    symbol: q_t
    cases:
      - {when: given(loads.traffic.pressure), is: "max(loads.traffic.pressure, least_traffic)"}
      - is: least_traffic
  traffic_distance:
    title: {es: Distancia del muro al tránsito, en: From the wall to the traffic}
    symbol: d_t
    is: 0 m if carries_traffic else loads.traffic.distance
  concentrated_loads:
    title: {es: Cargas concentradas, en: Concentrated loads}
    cases:
      - when: type == "basement" and before_slabs
        is: "[p for p in placed_line_loads if p.x > top_back]"
        ruling:
          es: Antes de las losas, nada apoya todavía sobre el muro.
          en: Before the slabs, nothing stands on the wall yet.
      - when: type == "mse" and (given(reinforced_soil.abutment) or mse_rigid_barrier)
        is: placed_line_loads + placed(mse_seat_dead + mse_barrier_dead, "permanent") + placed(mse_seat_live, "live")
      - is: placed_line_loads
  top_back:
    title: {es: Abscisa de la cara posterior del coronamiento, en: Abscissa of the back of the wall's top}
    symbol: x_c
    cases:
      - when: type == "modular"
        is: last(modular_blocks).right / cos(modular_tilt) + H * tan(modular_tilt)
      - is: plain_top_back
  base_heel:
    title: {es: Extremo posterior de una base inclinada, en: Rear end of a tilted base}
    cases:
      - when: type == "modular" and modular_tilt > 0 deg
        is: "{x: modular_base_width * cos(modular_tilt), y: -modular_base_width * sin(modular_tilt)}"
      - is: "{x: 0 m, y: 0 m}"

let:
  least_traffic:
    title: {es: Sobrecarga del tránsito, en: Surcharge of the traffic}
    symbol: q_t
    is: mse_q if type == "mse" else q_live
  carries_traffic:
    title: {es: El tránsito llega hasta el muro, en: The traffic reaches the wall}
    is: >-
      type == "abutment" or (type == "modular" and modular_has_seat)
      or (type == "mse" and (given(reinforced_soil.barrier) or given(reinforced_soil.abutment)))
  placed:
    title: {es: Cargas sobre el suelo reforzado, en: Loads on the reinforced soil}
    takes: {strips: like mse_seat_dead, kind: text}
    is: >-
      [{kind: kind, x: top_back + s.axis, width: s.width, vertical: s.vertical, horizontal: s.horizontal,
        moment: s.horizontal * s.rise, has_mass: kind == "permanent"} for s in strips]

given: {type: cantilever}
examples:
  - given: {q_live: 12 kPa, mse_q: 15 kPa, mse_q_permanent: 30 kPa, loads: {permanent_surcharge: 5 kPa, traffic: {distance: 2 m}}}
    values: {traffic_surcharge: 12 kPa, uniform_permanent_surcharge: 5 kPa, count(concentrated_loads): 0, traffic_distance: 2 m}
  - given: {type: abutment, q_live: 12 kPa, loads: {traffic: {distance: 2 m, pressure: 20 kPa}}}
    values: {traffic_surcharge: 20 kPa, traffic_distance: 0 m}
  - given:
      type: mse
      geometry: {height: 5 m, embedment: 0.5 m, face_batter: 45 deg}
      mse_q: 15 kPa
      mse_q_permanent: 30 kPa
      reinforced_soil: {abutment: {support: footing}}
      mse_seat_dead: [{axis: 2 m, vertical: 40 kN/m, horizontal: 3 kN/m, rise: 2 m}]
      mse_seat_live: [{axis: 3 m, vertical: 10 kN/m}]
    values:
      traffic_surcharge: 15 kPa
      uniform_permanent_surcharge: 30 kPa
      concentrated_loads: [{x: 7 m, vertical: 40 kN/m, moment: 6 kN*m/m, has_mass: true}, {x: 8 m, has_mass: false}]
  - {given: {type: mse, reinforced_soil: {barrier: {kind: rigid}}, loads: {traffic: {distance: 2 m}}}, values: {traffic_distance: 0 m}}
  - given: {type: modular, geometry: {face_batter: 30 deg}, modular_base_width: 2 m}
    values: {base_heel: {x: 1.732 m, y: -1 m}}
  - {given: {type: modular, geometry: {face_batter: 0.5 deg}, modular_base_width: 2 m}, values: {base_heel.y: -0.017453 m}}
  - {given: {type: modular}, values: {base_heel: {x: 0 m, y: 0 m}}}
  - {given: {type: mse, geometry: {face_batter: 10 deg}}, values: {base_heel: {x: 0 m, y: 0 m}}}
  # Before the slabs, nothing stands on a basement wall yet.
  - given: {type: basement, before_slabs: true, top_back: 1 m, placed_line_loads: [{x: 0.8 m}, {x: 3 m}]}
    values: {concentrated_loads: [{x: 3 m}]}
