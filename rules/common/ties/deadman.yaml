# The soil on the two faces of a deadman, by Rankine.
let:
  ground_to_deadman:
    title: {es: Altura del terreno sobre el coronamiento hasta el muerto, en: Height of the ground above the top as far as the deadman}
    is: "[p.y - H for p in line_between(ground_behind, crest.x, crest.x + deadman.distance)]"
  stress_under:
    title: {es: Tensión vertical efectiva media en su altura, en: Mean effective vertical stress over its height}
    symbol: σ′_v
    unit: kPa
    takes: {start: m}
    is: (effective_stress(start, deadman.bottom_depth - deadman.height, z_w) + effective_stress(start, deadman.bottom_depth, z_w)) / 2
  sigma:
    title: {es: Tensión detrás del muerto, en: Stress behind the deadman}
    symbol: σ′_v2
    is: stress_under(0 m)
  sigma_front:
    title: {es: "Tensión delante del muerto, bajo el terreno más bajo", en: "Stress in front of the deadman, under the lowest ground"}
    symbol: σ′_v1
    is: stress_under(-min(ground_to_deadman)) * (1 - max(z.ru for z in zones_above(H - deadman.bottom_depth)))

quantities:
  deadman_phi:
    title: {es: Menor ángulo de fricción hasta el fondo del muerto, en: Least friction angle down to the underside of the deadman}
    symbol: φ_m
    is: min(s.soil.friction_angle for s in strata if s.top < deadman.bottom_depth)
  deadman_rise:
    title: {es: Mayor ascenso del terreno hasta el muerto, en: Greatest rise of the ground as far as the deadman}
    symbol: Δh
    is: max(ground_to_deadman)
  deadman_wedge_length:
    title: {es: Largo de la cuña pasiva del muerto, en: Length of the deadman's passive wedge}
    symbol: L_p
    is: (deadman.bottom_depth + deadman_rise) / tan(45 deg - deadman_phi / 2)
  deadman_surcharge:
    title: {es: Carga del talud y de las sobrecargas detrás del muerto, en: Load of the slope and the surcharges behind the deadman}
    symbol: q
    unit: kPa
    takes: {live_share: number}
    is: >-
      first(first(strata).soil.unit_weight * max(0 m, ground_level(x + reach) - H)
            + (load_between("permanent", x, x + reach).force + live_share * load_between("live", x, x + reach).force) / reach
            for x in [crest.x + deadman.distance] for reach in [(deadman.bottom_depth + deadman_rise) * tan(45 deg - deadman_phi / 2)])
  deadman_kp:
    title: {es: Coeficiente pasivo delante del muerto, en: Passive coefficient in front of the deadman}
    symbol: K_p
    is: (1 - pile_kv) * pile_passive_kp(deadman_phi, 0 deg, seismic_angle(pile_kh, pile_kv))
  deadman_net_pressure:
    title: {es: Presión pasiva menos activa, en: Passive less active pressure}
    symbol: p_n
    unit: kPa
    takes: {phi_p: number, gamma_a: number, q: kPa}
    is: >-
      min([phi_p * deadman_kp * sigma_front - gamma_a * rankine_ka(deadman_phi, 0 deg) * (sigma + q)]
          + [phi_p * (sigma_front + 2 * s.soil.undrained_strength) - gamma_a * max(0 kPa, sigma + q - 2 * s.soil.undrained_strength)
             for s in strata if s.top < deadman.bottom_depth and s.bottom > deadman.bottom_depth - deadman.height and pile_undrained(s.soil)])

given:
  type: anchored
  geometry: {height: 5 m}
  soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
  deadman: {distance: 20 m, bottom_depth: 2 m, height: 2 m}
  pile_kh: 0
  pile_kv: 0
  pile_is_short_term: true
examples:
  - given: {soils: {retained: {kind: cohesive, undrained_strength: 10 kPa}}, ground: {strip_loads: [{start: 20 m, end: 20.5 m, pressure: 20 kPa}]}}
    values: {"deadman_net_pressure(1, 1, 0 kPa)": 38 kPa, deadman_surcharge(1): 8.66 kPa}
  - values: {deadman_wedge_length: 3.464 m, "deadman_net_pressure(0.75, 1.5, 6 kPa)": 28.5 kPa}
  - given: {soils: {retained: {kind: cohesive, undrained_strength: 5 kPa}}, loads: {live_surcharge: 10 kPa, permanent_surcharge: 2 kPa}}
    values: {"deadman_net_pressure(0.75, 1.5, 0 kPa)": 9 kPa, deadman_surcharge(0.5): 7 kPa}
  - {given: {geometry: {backslope: -10 deg, backslope_height: 1 m}, ground: {ru: 0.5}}, values: {sigma_front: 4.5 kPa}}
  - given: {geometry: {backslope: 10 deg, backslope_height: 1 m}, pile_kv: 0.1}
    values: {deadman_wedge_length: 5.196 m, deadman_surcharge(1): 18 kPa, deadman_kp: 2.7}
  # Clay down to 3 m: 18 + 20 − (18 + 10 − 20).
  - given:
      soils: null
      ground:
        strata:
          - {bottom_depth: 3 m, kind: cohesive, unit_weight: 18 kN/m3, friction_angle: 30 deg, undrained_strength: 10 kPa}
          - {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    values: {"deadman_net_pressure(1, 1, 10 kPa)": 30 kPa}
  # The wedge is (2 + 20 tan 10°) tan 30° = 3.191 m wide, and ends under 23.191 tan 10° of slope.
  - {given: {geometry: {backslope: 10 deg}}, values: {deadman_surcharge(1): 73.6 kPa}}
  - given: {soils: null, ground: {strata: [{bottom_depth: 1 m, unit_weight: 18 kN/m3, ru: 0}, {unit_weight: 18 kN/m3, ru: 0.5}]}}
    values: {sigma_front: 9 kPa}
