# The section's loads, as the layers feel them. Distances are from the back of the facing.
clause: "11.10.10.1"
walls: [mse]

words:
  vertical: {es: fuerza vertical, en: vertical force}
  horizontal: {es: fuerza horizontal, en: horizontal force}
  axis: {es: distancia al eje, en: distance to the centre}
  rise: {es: altura sobre el coronamiento, en: height above the top}

let:
  strips:
    title: {es: Cargas concentradas de ese tipo, en: Concentrated loads of that kind}
    takes: {kind: text}
    # One on the facing bears just behind it.
    is: >-
      [{vertical: p.vertical, horizontal: p.horizontal, axis: max(p.x - top_back, p.width / 2), width: p.width,
        rise: ground_level(p.x) - H} for p in concentrated_loads if p.kind == kind]
      + [{vertical: s.pressure * (s.end - start), horizontal: 0 kN/m, axis: (start + s.end) / 2 - top_back,
          width: s.end - start, rise: ground_level((start + s.end) / 2) - H}
         for s in drawn_strips if s.kind == kind and s.end > top_back for start in [max(s.start, top_back)]]
  D_1:
    title: {es: Ancho sobre el que se reparte la carga, en: Width over which the load has spread}
    takes: {s: like first(mse_dead_strips), z: m}
    is: s.width + z if z <= 2 * s.axis - s.width else (s.width + z) / 2 + s.axis
    borrowed:
      es: Difusión de cargas de AASHTO LRFD 2012, 3.11.6.3, según el ejemplo E5 de FHWA GEC 11 (una sola fuente).
      en: The load spreading of AASHTO LRFD 2012, 3.11.6.3, as in example E5 of FHWA GEC 11 (a single source).
  share:
    title: {es: Parte de la carga que llega a la capa, en: Share of the load that reaches the layer}
    symbol: f_L
    takes: {start: m, width: m}
    cases:
      - when: start <= 0 m or start + max(width, least_load_width) <= layer.length
        is: 1
      - when: start >= layer.length
        is: 0
      - is: min((layer.length - start) / max(min(width, layer.length - mse_x_a), least_load_width), 1)
        ruling:
          es: Una carga cuenta entera si empieza en la zona activa o cabe sobre la capa, y cada vez menos a medida que sale de ella.
          en: A load counts in full if it starts in the active zone or fits over the layer, and ever less as it moves off it.
  sigma_s:
    title: {es: Presión vertical de una carga en la capa, en: Vertical pressure of a load at the layer}
    symbol: σ_s
    unit: kPa
    takes: {s: like first(mse_dead_strips)}
    is: share(s.axis - s.width / 2, s.width) * s.vertical / D_1(s, layer.depth)
  under:
    title: {es: Parte de la zona resistente bajo la carga, en: Share of the resistant zone under the load}
    symbol: f_e
    takes: {s: like first(mse_dead_strips)}
    is: covered(s.axis - (s.width + layer.depth) / 2, s.axis + (s.width + layer.depth) / 2)
  T_couple:
    title: {es: Fuerza del par de las cargas sobre el revestimiento, en: Force of the couple of the loads on the facing}
    symbol: T_M
    unit: kN/m
    cases:
      - when: layer.depth == first(mse_depths) and any(p.moment > 0 kN*m/m for p in placed_line_loads)
        is: sum(p.moment for p in placed_line_loads) / (following(mse_depths, layer.depth, H) - layer.depth)
        ruling:
          es: El momento de una carga sobre el revestimiento es un par entre las dos capas superiores.
          en: The moment of a load on the facing is a couple between the two top layers.
      - is: 0 kN/m
  covered:
    title: {es: Parte de la zona resistente entre esas distancias, en: Share of the resistant zone between those distances}
    symbol: f_e
    takes: {start: m, end: m}
    cases:
      - when: layer.length > mse_L_a
        is: max(min(end, layer.length) - max(start, mse_L_a), 0 m) / (layer.length - mse_L_a)
      - is: 0

quantities:
  mse_has_strips:
    title: {es: Hay cargas concentradas, en: There are concentrated loads}
    is: count(concentrated_loads) + count(drawn_strips) > 0
  mse_dead_strips:
    title: {es: Cargas concentradas permanentes, en: Permanent concentrated loads}
    is: strips("permanent")
  mse_live_strips:
    title: {es: Cargas concentradas transitorias, en: Live concentrated loads}
    is: strips("live")
  mse_q_permanent:
    title: {es: Sobrecarga permanente uniforme, en: Uniform permanent surcharge}
    symbol: q_s
    unit: kPa
    is: loads.permanent_surcharge + mse_q_approach if given(reinforced_soil.abutment) else loads.permanent_surcharge
  mse_q_layer:
    title: {es: Sobrecarga transitoria sobre la capa, en: Live surcharge over the layer}
    symbol: q
    unit: kPa
    cases:
      - when: traffic_surcharge > uniform_live_surcharge
        is: uniform_live_surcharge + (traffic_surcharge - uniform_live_surcharge) * share(traffic_distance, unbounded_depth)
      - is: uniform_live_surcharge
  mse_delta_sigma_v:
    title: {es: Presión vertical de las cargas concentradas, en: Vertical pressure of the concentrated loads}
    symbol: Δσ_v
    unit: kPa
    is: sum(sigma_s(s) for s in mse_dead_strips + mse_live_strips)
  mse_delta_sigma_vp:
    title: {es: Presión de las cargas concentradas para el arrancamiento, en: Pressure of the concentrated loads for pullout}
    symbol: Δσ_v,p
    unit: kPa
    cases:
      - when: mse_on_footing
        is: mse_delta_sigma_v
      - is: mse_delta_sigma_v - sum(sigma_s(s) * covered(s.axis - s.width / 2, s.axis + s.width / 2) for s in mse_live_strips)
    ruling:
      es: >-
        Una carga concentrada transitoria no confina la capa, y la carga también en el arrancamiento. En la medida en que
        cubre la zona resistente es como el tránsito, y no cuenta, salvo bajo un estribo.
      en: >-
        A live concentrated load does not confine the layer, and acts on it in pullout too. In so far as it covers the
        resistant zone it is like traffic, and does not count, except under an abutment.
  mse_horizontal_share:
    title: {es: Parte de una carga horizontal que toma la capa, en: Share of a horizontal load that the layer takes}
    symbol: f_H
    takes: {l_1: m}
    # Of a triangle of pressure that falls from the top of the wall to zero at l_1.
    is: (1 - min(mse_z_top / l_1, 1))^2 - (1 - min(mse_z_bottom / l_1, 1))^2
    borrowed:
      es: AASHTO LRFD 2012, figura 3.11.6.3-2a, según el ejemplo E5 de FHWA GEC 11 (una sola fuente).
      en: AASHTO LRFD 2012, figure 3.11.6.3-2a, as in example E5 of FHWA GEC 11 (a single source).
  mse_l_1:
    title: {es: Profundidad que alcanza una carga horizontal, en: Depth that a horizontal load reaches}
    symbol: l_1
    takes: {x: m}
    # Never less than the first layer's depth, so that a load at the very face goes to that layer.
    is: max(x * tan(45 deg + mse_phi_r / 2), first(mse_depths))
  mse_delta_sigma_H:
    title: {es: Presión horizontal de las cargas concentradas, en: Horizontal pressure of the concentrated loads}
    symbol: Δσ_H
    unit: kPa
    is: >-
      (sum(share(s.axis - s.width / 2, s.width) * s.horizontal * mse_horizontal_share(mse_l_1(s.axis + s.width / 2))
           for s in mse_dead_strips + mse_live_strips) + T_couple) / mse_S_v
  mse_confinement:
    title: {es: Confinamiento de las cargas permanentes concentradas, en: Confinement by the permanent concentrated loads}
    symbol: Δσ_v,e
    unit: kPa
    cases:
      - when: mse_has_strips
        is: mse_q_approach * covered(mse_seat_back, layer.length) + sum(sigma_s(s) * under(s) for s in mse_dead_strips)
        ruling:
          es: Cada carga confina solo la parte de la zona resistente que queda bajo ella.
          en: Each load confines only the part of the resistant zone that lies under it.
      - is: 0 kPa

given:
  geometry: {height: 6 m}
  soils: {reinforced: {friction_angle: 30 deg}, retained: {friction_angle: 30 deg}}
  layers: [{depth: 1 m, length: 5 m}, {depth: 4 m, length: 5 m}, {depth: 2 m, length: 5 m}]
  mse_L_a: 2 m
  mse_x_a: 2 m
examples:
  - values: {mse_has_strips: false, mse_confinement: 0 kPa}
  # D1 is 2 m, 4.5 m and 3 m; l1 = 2.5 tan 60° = 4.330 m; the layers end at 1.5 m, 6 m and 3 m.
  - given: {loads: {line_loads: [{kind: permanent, vertical: 90 kN/m, horizontal: 10 kN/m, distance: 2 m, width: 1 m}]}}
    values:
      "[mse_delta_sigma_v for layer in mse_layers]": [45 kPa, 20 kPa, 30 kPa]
      "[mse_delta_sigma_H for layer in mse_layers]": [3.819 kPa, 0.3145 kPa, 2.219 kPa]
      mse_confinement: 15 kPa
      D_1(first(mse_dead_strips), 3.2 m): 4.1 m
      mse_l_1(0 m): 1 m
      "[mse_horizontal_share(2 m) for layer in mse_layers]": [0.9375, 0, 0.0625]
      covered(0 m, 1 m): 0
  - given: {loads: {line_loads: [{kind: permanent, vertical: 90 kN/m, distance: 4 m, width: 1 m}]}}
    values: {mse_confinement: 30 kPa}
  - given: {loads: {line_loads: [{kind: permanent, vertical: 90 kN/m, distance: 3.5 m, width: 1 m}]}}
    values: {mse_confinement: 30 kPa}
  - {given: {mse_L_a: 5 m}, values: {"covered(0 m, 9 m)": 0}}
  # It starts in the active zone and covers the resistant one: 84 / 8.
  - given: {loads: {line_loads: [{kind: live, vertical: 84 kN/m, distance: 4.5 m, width: 7 m}]}}
    values: {mse_delta_sigma_v: 10.5 kPa, mse_delta_sigma_vp: 0 kPa, mse_confinement: 0 kPa}
  # Half of it is over the layer, and it covers a third of the resistant zone: 0.5 × 90 / 3.
  - given: {ground: {strip_loads: [{kind: live, start: 4 m, end: 6 m, pressure: 45 kPa}, {start: -3 m, end: 0 m, pressure: 9 kPa}]}}
    values: {mse_delta_sigma_v: 15 kPa, mse_delta_sigma_vp: 10 kPa, count(mse_dead_strips): 0, mse_has_strips: true}
  - {given: {loads: {line_loads: [{kind: live, vertical: 90 kN/m, distance: 7.1 m, width: 4 m}]}}, values: {mse_delta_sigma_v: 0 kPa}}
  - given: {loads: {live_surcharge: 3 kPa, traffic: {distance: 4 m}}, mse_q: 12 kPa}
    values: {mse_q_layer: 6 kPa, "share(1 m, 9 m)": 1, "share(4.85 m, 0 m)": 0.5}
  # 2 kN/m goes to the top layer, with 3 kN·m/m over the 1 m to the next.
  - given: {loads: {line_loads: [{kind: live, vertical: 6 kN/m, horizontal: 2 kN/m, height: 1.5 m, distance: -0.1 m}]}}
    values: {"[mse_delta_sigma_H for layer in mse_layers]": [3.3333 kPa, 0 kPa, 0 kPa], mse_delta_sigma_v: 12 kPa}
  - {given: {mse_q_approach: 40 kPa, mse_seat_back: 3 m, mse_has_strips: true}, values: {mse_confinement: 26.67 kPa}}
  - {given: {loads: {line_loads: [{kind: live, vertical: 0 kN/m, moment: 0.5 kN*m/m, distance: 0 m, width: 1 m}]}},
     values: {T_couple: 0.5 kN/m, first(mse_live_strips).axis: 0.5 m}}
  # Half of it reaches the layer, whose 1.5 m take 1 − (1 − 1.5 / 10.392)² of that.
  - given: {loads: {line_loads: [{kind: live, vertical: 0 kN/m, horizontal: 10 kN/m, distance: 5 m, width: 2 m}]}}
    values: {mse_delta_sigma_H: 0.8928 kPa}
  - given: {geometry: {backslope: 45 deg}, ground: {strip_loads: [{kind: live, start: 2 m, end: 4 m, pressure: 45 kPa}]}}
    values: {mse_delta_sigma_vp: 10 kPa, mse_live_strips: [{horizontal: 0 kN/m, rise: 3 m}]}
  - {given: {mse_x_a: 0 m}, values: {"share(0.5 m, 9 m)": 0.9}}
  - given: {layers: [{depth: 1 m, length: 5 m}, {depth: 1.5 m, length: 5 m}], loads: {line_loads: [{kind: live, moment: 3 kN*m/m, distance: 0 m}]}}
    values: {T_couple: 6 kN/m}
  # The top of the face is 6 tan 15° = 1.608 m behind its foot.
  - given:
      geometry: {face_batter: 15 deg, backslope: 20 deg}
      loads: {line_loads: [{kind: live, vertical: 10 kN/m, distance: 2 m}]}
      drawn_strips: [{kind: live, start: 3 m, end: 5 m, pressure: 10 kPa}]
    values: {strips("live"): [{axis: 2 m, rise: 0.72794 m}, {axis: 2.3923 m, rise: 0.87073 m}]}
