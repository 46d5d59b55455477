# Ties that end in a deadman, in place of a grouted bond.
clause: "11.9.4.2"
walls: [anchored]
applies: has_deadman
otherwise: {es: Los anclajes no terminan en un muerto., en: The ties do not end in a deadman.}

quantities:
  has_deadman:
    title: {es: Los tirantes terminan en un muerto, en: The ties end in a deadman}
    is: given(deadman)

let:
  z_t:
    title: {es: Profundidad del pie de la cuña activa, en: Depth of the foot of the active wedge}
    is: anchored_free_earth.depth if anchored_one_row else pile_tip
    ruling:
      es: La cuña sube desde la punta; con una sola fila, desde la que exige el soporte de tierra libre.
      en: The wedge rises from the tip; with a single row, from the one that free earth support needs.
  L_min:
    title: {es: Distancia mínima al muerto, en: Least distance to the deadman}
    symbol: L_min
    is: (z_t + deadman_rise) / tan(anchored_plane) + deadman_wedge_length
    borrowed:
      es: La cuña pasiva del muerto no corta la cuña activa del muro, como en la guía USAC de 1997, 6.2, y en el manual de GEO5.
      en: The deadman's passive wedge does not cut the wall's active wedge, as in the USAC guide of 1997, 6.2, and GEO5's manual.
  T_u:
    title: {es: Tiro horizontal mayorado por metro de muro, en: Factored horizontal pull per metre of wall}
    symbol: T_u
    unit: kN/m
    is: sum(anchor_load * cos(anchor.inclination) / anchor.spacing for anchor in anchors)
  gamma_a:
    title: {es: Factor del empuje activo detrás del muerto, en: Factor on the active thrust behind the deadman}
    symbol: γ_a
    cases:
      - when: case.EQ > 0
        is: (1 - pile_kv) * mononobe_okabe(deadman_phi, 0 deg, 0 deg, 0 deg, seismic_angle(pile_kh, pile_kv)) / rankine_ka(deadman_phi, 0 deg)
      - is: case.EH
  R_r:
    title: {es: Resistencia minorada del muerto por metro de muro, en: Factored resistance of the deadman per metre of wall}
    symbol: R_r
    unit: kN/m
    is: >-
      max(deadman_net_pressure(pile_passive_factor, gamma_a, deadman_surcharge(case.LS / case.EH)), 0 kPa)
      * deadman.height * min(deadman.length / max(a.spacing for a in anchors), 1)
    valid_if:
      that: all(0 m <= deadman.bottom_depth - a.depth - deadman.distance * tan(a.inclination) <= deadman.height for a in anchors)
      cause:
        es: Con su profundidad y su inclinación, el tirante pasa por encima o por debajo del muerto.
        en: At its depth and inclination, the tie passes above or below the deadman.
    ruling:
      es: El artículo solo trata anclajes inyectados. Un muerto resiste con Rankine sobre su cara, con el factor del empuje pasivo de la pantalla.
      en: The article treats only grouted anchors. A deadman resists by Rankine on its face, with the factor of the wall's passive pressure.

# σ′v = 18 kPa on its face: 2 × (0.75 × 54 − 1.5 × 6) = 63 kN/m.
given:
  geometry: {height: 5 m, embedment: 3 m}
  soils: {retained: &sand {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}, foundation: *sand}
  anchors: [{depth: 1 m, spacing: 2 m, inclination: 0 deg}]
  deadman: {distance: 8 m, bottom_depth: 2 m, height: 2 m, length: 3 m}
  seismic: {kh: 0.1, live_load_factor: 0.5}
  anchored_free_earth: {balanced: true, depth: 7 m}
  anchor_load: 126 kN
examples:
  - {given: {deadman_net_pressure: -1 kPa, case: {EQ: 1, LS: 1, EH: 1, kv: 0}}, values: {R_r: 0 kN/m, gamma_a: 1.1897}}
  - {given: {pile_kh: 0.1, pile_kv: 0.1, case: {EQ: 1}}, values: {gamma_a: 1.0917}}  # by trial wedges
rules:
  - name: deadman-position
    title: {es: Muerto detrás de la cuña activa, en: Deadman behind the active wedge}
    combinations: pile_strength
    require: deadman.distance >= L_min
    advice: &further {es: Aleje el muerto del muro., en: Move the deadman further from the wall.}
    remedies: [deadman.distance]
    examples:
      - {expect: pass, utilization: 0.9382}  # 7 tan 30° + 2 tan 60°
      - {given: {L_min: 8 m}, expect: pass, utilization: 1}
      - {given: {anchors: [{depth: 1 m}, {depth: 2 m}]}, expect: fail, utilization: 1.0104}
      - {given: {deadman_rise: 1 m}, expect: fail, utilization: 1.2269}
      - {given: {deadman: null}, expect: not_applicable}
  - name: deadman-resistance
    title: {es: Resistencia pasiva del muerto, en: Passive resistance of the deadman}
    combinations: pile_strength
    require: T_u <= R_r
    advice: &larger {es: Agrande o profundice el muerto., en: "Make the deadman larger, or set it deeper."}
    remedies: [deadman.bottom_depth]
    examples:
      - {expect: pass, utilization: 1}
      - {given: {deadman: {length: 1 m}}, expect: fail, utilization: 2}
      - {given: {loads: {live_surcharge: 12 kPa}}, expect: fail, utilization: 1.2857}
      - {given: {anchors: [{depth: 0 m, spacing: 2 m, inclination: 10 deg}]}, expect: pass, utilization: 0.9848}
      - {given: {anchors: [{depth: 0 m, spacing: 2 m, inclination: 0 deg}]}, expect: pass}
      - {given: {anchors: [{depth: 2 m, spacing: 2 m, inclination: 0 deg}]}, expect: pass}
      - {given: {anchors: [{depth: 1 m, spacing: 2 m, inclination: 10 deg}]}, expect: error}
      - {given: {deadman: {bottom_depth: 3.1 m}}, expect: error}
  - name: seismic-deadman-position
    title: {es: Muerto detrás de la cuña activa con sismo, en: Deadman behind the active wedge in an earthquake}
    applies: seismic_checked
    otherwise: &exempt {es: El muro está exento del diseño sísmico (11.5.4.2)., en: The wall is exempt from seismic design (11.5.4.2).}
    combinations: pile_seismic
    require: deadman.distance >= L_min
    advice: *further
    remedies: [deadman.distance]
    examples:
      - {given: {anchored_plane: 45 deg}, expect: fail, utilization: 1.308}
      - {given: {L_min: 8 m}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: seismic-deadman-resistance
    title: {es: Resistencia pasiva del muerto con sismo, en: Passive resistance of the deadman in an earthquake}
    applies: seismic_checked
    otherwise: *exempt
    combinations: pile_seismic
    require: T_u <= R_r
    advice: *larger
    remedies: [deadman.bottom_depth]
    examples:
      - {given: {deadman_kp: 2.8}, expect: fail, utilization: 1.1813}  # K_AE = 0.3966: 36 × (0.67 × 2.8 − 0.3966) = 53.26
      - {given: {R_r: 63 kN/m}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
