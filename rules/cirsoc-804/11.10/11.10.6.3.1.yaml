# The boundary of the active zone, measured from the back of the facing.
clause: "11.10.6.3.1"
walls: [mse]

let:
  a:
    title: {es: Tangente de φr − β, en: Tangent of φr − β}
    is: tan(mse_phi_r - equivalent_slope(H))
    valid_if:
      that: equivalent_slope(H) <= mse_phi_r
      cause: &steep
        es: El talud es demasiado empinado para el relleno, y no hay una zona activa que calcular.
        en: The slope is too steep for the fill, so there is no active zone to calculate.
  b:
    title: {es: Cotangente de φr + θ − 90°, en: Cotangent of φr + θ − 90°}
    is: 1 / tan(mse_phi_r + mse_omega)
  c:
    title: {es: Tangente de δ + 90° − θ, en: Tangent of δ + 90° − θ}
    is: tan(equivalent_slope(H) - mse_omega)
  psi:
    title: {es: Ángulo del plano de falla, en: Angle of the failure plane}
    cases:
      - when: mse_omega == 0 deg
        is: 45 deg + mse_phi_r / 2
      - is: mse_phi_r + atan((-a + sqrt(a * (a + b) * (1 + c * b))) / (1 + c * (a + b)))
  widened:
    title: {es: Ancho de la zona activa con las cargas concentradas, en: Width of the active zone with the concentrated loads}
    symbol: x_c
    takes: {x: m}
    is: >-
      max([x, mse_seat_back if mse_on_footing else x]
      + [x + pull(s.axis - s.width / 2, s.axis + s.width / 2, x) * (s.axis + s.width / 2 - x)
         for s in mse_dead_strips if s.vertical > 0 kN/m and s.axis - s.width / 2 < x < s.axis + s.width / 2 < mse_shortest])
    ruling:
      es: >-
        Falta la figura 11.10.10.1-2. Con cualquier refuerzo, la zona activa se extiende hasta el borde posterior de toda
        carga permanente que empiece dentro de ella: menos si apenas entra, o si termina a menos de 0,90 m del extremo de
        los refuerzos. Una que pasa de ese extremo es una sobrecarga, y no la mueve.
      en: >-
        Figure 11.10.10.1-2 is lacking. With any reinforcement, the active zone is taken to the back edge of every permanent
        load that starts within it: less so if it barely enters, or ends within 0.90 m of the end of the reinforcement.
        One that runs past that end is a surcharge, and does not move it.
  pull:
    title: {es: Parte del camino hasta el borde de la carga, en: Share of the way to the edge of the load}
    symbol: r_c
    takes: {start: m, end: m, x: m}
    is: min(1, 2 * (x - start) / min(end - start, x), (mse_shortest - end) / mse_least_L_e)
  x_s:
    title: {es: Ancho de la zona activa bilineal, en: Width of the bilinear active zone}
    is: widened(0.3 * (mse_H_1 + mse_seat_height)) if mse_has_strips else 0.3 * mse_H_1
    borrowed: &figure
      es: AASHTO LRFD 2012, figura 11.10.6.3.1-1, según dos fuentes secundarias; la figura falta en nuestra copia.
      en: AASHTO LRFD 2012, figure 11.10.6.3.1-1, from two secondary sources; our copy lacks the figure.
  m_s:
    title: {es: Avance de su tramo inferior por metro de altura, en: Run of its lower part per metre of height}
    is: max(0.6, x_s / H)
    borrowed: *figure
  x_plane:
    title: {es: Ancho de la cuña en el coronamiento, en: Width of the wedge at the top}
    symbol: x_ψ
    is: H * (1 / tan(psi) - tan(mse_omega))
    borrowed: *figure
  m_g:
    title: {es: Avance de la cuña activa por metro de altura, en: Run of the active wedge per metre of height}
    is: (widened(x_plane) if mse_has_strips else x_plane) / H
  y_g:
    title: {es: Altura a la que la cuña corta el talud, en: Rise at which the wedge meets the slope}
    is: mse_meets_ground(-mse_setback, run).y - H
    valid_if: {that: not slope_is_endless or run * tan(beta) < 1, cause: *steep}
  run:
    title: {es: Avance del plano de falla por metro de altura, en: Run of the failure plane per metre of height}
    symbol: m_ψ
    is: m_g + tan(mse_omega)
  W_s:
    title: {es: Peso de la zona activa bilineal, en: Weight of the bilinear active zone}
    unit: kN/m
    is: >-
      mse_gamma_mass * (x_s * H - x_s^2 / (2 * m_s)) + W_above(x_s)
      + (mse_slope_weight(top_back + x_s, top_back + x_s).force if mse_sloping else 0 kN/m)
  W_g:
    title: {es: Peso de la cuña activa, en: Weight of the active wedge}
    unit: kN/m
    cases:
      - when: mse_sloping
        is: >-
          mse_gamma_mass * m_g * H^2 / 2 + W_above(m_g * H + run * y_g)
          + mse_slope_weight(top_back + m_g * H + run * y_g, top_back + m_g * H).force
      - is: mse_gamma_mass * m_g * H^2 / 2 + W_above(m_g * H)
  W_above:
    title: {es: Cargas permanentes sobre la zona activa, en: Permanent loads on the active zone}
    symbol: W_q
    unit: kN/m
    takes: {x: m}
    is: mse_dead_on(top_back + x).force if mse_has_strips else uniform_permanent_surcharge * x

quantities:
  mse_H_1:
    title: {es: Altura hasta donde la falla corta el terreno, en: Height at which the failure surface meets the ground}
    symbol: H_1
    cases:
      - when: mse_sloping
        is: max(mse_meets_ground(0 m, 0.3).y, H)
      - is: H
    valid_if: {that: not slope_is_endless or beta <= mse_phi_back, cause: *steep}
    borrowed: *figure
  mse_x_a:
    title: {es: Ancho de la zona activa en el coronamiento, en: Width of the active zone at the top}
    symbol: x_a
    is: max(x_s if mse_has_steel else 0 m, m_g * H if mse_has_polymer else 0 m)
  mse_L_a:
    title: {es: Longitud en la zona activa, en: Length in the active zone}
    symbol: L_a
    cases:
      - when: not mse_has_polymer
        is: min(x_s, m_s * (H - layer.depth))
      - when: not mse_has_steel
        is: m_g * (H - layer.depth)
      - is: max(min(x_s, m_s * (H - layer.depth)), m_g * (H - layer.depth))
        ruling: &mixed
          es: En un muro con acero y geosintéticos se toma la mayor de las dos zonas activas.
          en: In a wall with both steel and geosynthetics the greater of the two active zones is taken.
  mse_W_a:
    title: {es: Peso de la zona activa, en: Weight of the active zone}
    symbol: W_a
    cases:
      - {when: not mse_has_polymer, is: W_s}
      - {when: not mse_has_steel, is: W_g}
      - {is: "max(W_s, W_g)", ruling: *mixed}

given:
  geometry: {height: 10 m}
  soils:
    reinforced: {unit_weight: 20 kN/m3, friction_angle: 34 deg}
    retained: {unit_weight: 18 kN/m3, friction_angle: 36 deg}
  layers: [{depth: 1 m}, {depth: 8 m}]
  mse_has_steel: true
  mse_has_polymer: false
examples:
  - values: {"[mse_L_a for layer in mse_layers]": [3 m, 1.2 m], mse_W_a: 450 kN/m}
  - given: {mse_has_steel: false, mse_has_polymer: true, loads: {permanent_surcharge: 10 kPa}}  # tan 28° = 0.5317
    values: {"[mse_L_a for layer in mse_layers]": [4.785 m, 1.0634 m], mse_W_a: 584.9 kN/m}
  - given: {mse_has_polymer: true}
    values: {"[mse_L_a for layer in mse_layers]": [4.785 m, 1.2 m], mse_W_a: 531.7 kN/m}
  # H1 = 10 + 3 × 0.3640 / (1 − 0.1092); Ws = 20 × (33.68 − 9.452) + 18 × 2.064; the wedge meets the slope at x = 6.593.
  - given: {geometry: {backslope: 20 deg}}
    values: {mse_H_1: 11.226 m, mse_L_a: 3.368 m, W_s: 521.7 kN/m, y_g: 2.400 m, W_g: 646.5 kN/m}
  - {given: {geometry: {backslope: 20 deg, backslope_height: 1 m}}, values: {mse_H_1: 11 m}}
  - {given: {geometry: {backslope: 65 deg}}, values: {mse_H_1: error, W_g: error}}
  - {given: {geometry: {backslope: 35 deg}, m_g: 1.5}, values: {y_g: error}}
  - {given: {geometry: {backslope: 35 deg}}, values: {mse_H_1: 12.659 m}}
  # The angles that give the greatest thrust among trial wedges.
  - {given: {geometry: {face_batter: 15 deg}}, values: {psi: 54.5 deg}}
  - {given: {geometry: {face_batter: 15 deg, backslope: 20 deg}}, values: {psi: 49.21 deg}}
  - {given: {geometry: {face_batter: 15 deg, backslope: 35 deg}}, values: {psi: error}}
  - given:
      layers: [{depth: 1 m, length: 8 m}, {depth: 8 m, length: 8 m}]
      loads:
        line_loads:
          - {kind: permanent, vertical: 0.5 kN/m, distance: 4.9 m, width: 4 m}
          - {kind: permanent, vertical: 50 kN/m, distance: 7.5 m, width: 0.8 m}
          - {kind: permanent, vertical: 0 kN/m, distance: 4.5 m, width: 6 m}
          - {kind: live, vertical: 90 kN/m, distance: 4.5 m, width: 6 m}
    values:
      "[mse_L_a for layer in mse_layers]": [3.26 m, 1.2 m]  # 3 + 3.9 × 0.1 / 1.5
      m_g: 0.69
      mse_x_a: 3.26 m
      widened(5.8 m): 6.9 m
      widened(7.3 m): 7.3667 m  # 0.6 × 0.1 / 0.9 more
      pull(2 m, 3 m, 2.2 m): 0.4
      W_above(4.9 m): 0.25 kN/m
      widened(2.9 m): 2.9 m
  - given: {layers: [{depth: 1 m, length: 8 m}], ground: {strip_loads: [{start: 1 m, end: 8 m, pressure: 12 kPa}]}}
    values: {x_s: 3 m}
  - given: {layers: [{depth: 1 m, length: 9 m}, {depth: 8 m, length: 9 m}], ground: {strip_loads: [{start: 1 m, end: 6.9 m, pressure: 12 kPa}]}}
    values: {"[mse_L_a for layer in mse_layers]": [6.21 m, 1.38 m]}
  - {given: {mse_has_steel: false, mse_has_polymer: true}, values: {mse_x_a: 5.317 m}}
  - given: {mse_has_strips: true, mse_on_footing: true, mse_seat_back: 4 m, mse_dead_strips: []}
    values: {x_s: 4 m}
  - given: {reinforced_soil: {abutment: {support: piles, height: 3 m}}, mse_has_strips: true, mse_dead_strips: []}
    values: {x_s: 3.9 m}  # the road stands 13 m above the base
  - {given: {geometry: {height: 1 m}, layers: [{depth: 0.5 m}]}, values: {mse_x_a: 0.3 m}}
  - {given: {geometry: {height: 1 m}, layers: [{depth: 0.5 m}], mse_has_steel: false, mse_has_polymer: true}, values: {mse_x_a: 0.5317 m}}
  - {given: {mse_shortest: 5.25 m, mse_on_footing: false, mse_dead_strips: [{axis: 3.8 m, width: 2 m, vertical: 9 kN/m}]}, values: {widened(3 m): 3.36 m, widened(4.75 m): 4.775 m}}  # 3 + 0.2 × 1.8
  # The fill over the zones is 5.2 and 9.6976 m², and the surcharge covers 3.6 and 6.3805 m.
  - given: {geometry: {backslope: 45 deg, backslope_height: 2 m}, loads: {permanent_surcharge: 10 kPa}}
    values: {W_s: 633.6 kN/m, W_g: 770.07 kN/m}
  - {given: {geometry: {face_batter: 15 deg}}, values: {x_plane: 4.4534 m, run: 0.71329}}  # cot 54.5° = 0.7133
