clause: "11.9.4.1"
walls: [anchored, propped]

quantities:
  anchored_is_pushed_down:
    title: {es: La pantalla lleva más carga vertical que su peso, en: The wall carries more vertical load than its weight}
    cases:
      - when: type == "propped"
        is: any(own.dead + own.live > 0 kN/m for own in props) or pile_head_is_loaded or pile_claims_friction
      - when: has_deadman
        is: any(own.inclination > 0 deg for own in anchors) or pile_head_is_loaded or pile_claims_friction
      - is: true
  anchored_vertical_load:
    title: {es: Carga vertical mayorada, en: Factored vertical load}
    symbol: P_u
    unit: kN/m
    cases:
      - when: type == "propped"
        is: case.DC * (vertical_elements.weight + sum(own.dead for own in props)) + gamma_live * sum(own.live for own in props) + pile_carried_load + dragged
      - is: case.DC * vertical_elements.weight + sum(downward for anchor in anchors) + pile_carried_load + dragged

let:
  gamma_live:
    title: {es: Factor de la sobrecarga de las losas, en: Factor on the live load of the slabs}
    symbol: γ_LL
    is: gamma_EQ_live if case.EQ > 0 else case.LS
  dragged:
    title: {es: Componente vertical del empuje, en: Vertical part of the thrust}
    symbol: P_v
    unit: kN/m
    is: diagram_force(pile_earth + pile_loads, 0 m, H) * tan(pile_friction) if pile_claims_friction else 0 kN/m
  downward:
    title: {es: Componente vertical de la fila, en: Vertical component of the row}
    symbol: T_v
    unit: kN/m
    is: (max(anchor_load, anchor.lock_off_load) if given(anchor.lock_off_load) else anchor_load) * sin(anchor.inclination) / anchor.spacing

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 10 m, embedment: 5 m}
  vertical_elements: {kind: sheet_pile, weight: 20 kN/m}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  anchors: [{depth: 2.5 m, inclination: 15 deg, spacing: 2.5 m}, {depth: 6.25 m, inclination: 15 deg, spacing: 2.5 m}]
rules:
  - name: vertical-load
    title: {es: Carga vertical sobre el empotramiento, en: Vertical load on the embedment}
    applies: anchored_is_pushed_down
    otherwise: {es: La pantalla solo lleva su propio peso., en: The wall carries only its own weight.}
    combinations: pile_strength
    require: anchored_vertical_load <= embedment_bearing
    advice:
      es: Profundice o ensanche los elementos verticales, o incline menos los anclajes.
      en: Deepen or widen the vertical elements, or flatten the anchors.
    remedies: [vertical_elements.bearing_resistance, vertical_elements.pile_bearing_resistance]
    examples:
      # 1.25 × 20 + (241.6 + 250.5) tan 15°
      - {given: {vertical_elements: {bearing_resistance: 200 kN/m}}, expect: pass, utilization: 0.7842}
      - {given: {vertical_elements: {bearing_resistance: 150 kN/m}}, expect: fail, utilization: 1.046}
      - given:
          anchors:
            - {depth: 2.5 m, inclination: 15 deg, spacing: 2.5 m, lock_off_load: 900 kN}
            - {depth: 6.25 m, inclination: 15 deg, spacing: 2.5 m, lock_off_load: 100 kN}
          vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m, pile_bearing_resistance: 500 kN}
        expect: pass
        utilization: 0.9264
      - given: {vertical_elements: {bearing_resistance: 200 kN/m}, anchored_vertical_load: 200 kN/m}
        expect: pass
        utilization: 1
      - {expect: missing}

examples:
  # 10 × 10 × tan 15°
  - given:
      loads: {wall_friction: 15 deg}
      pile_earth: [{top: 0 m, bottom: 10 m, p_top: 10 kPa, p_bottom: 10 kPa}]
      case: {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}
    values: {dragged: 26.795 kN/m}
  - given: {downward: 30 kN/m, pile_carried_load: 15 kN/m, dragged: 8 kN/m, case: {DC: 1.25}}
    values: {anchored_vertical_load: 108 kN/m}  # 25 + 2 × 30 + 15 + 8
  - {given: {type: propped, anchors: null, props: [{kind: slab, dead: 0.5 kN/m}]}, values: {anchored_is_pushed_down: true}}
  - {given: {has_deadman: true, anchors: [{inclination: 0.5 deg}]}, values: {anchored_is_pushed_down: true}}
  - {given: {seismic: {live_load_factor: 0.5}, case: {EQ: 1, LS: 1.75}}, values: {gamma_live: 0.5}}
  - given:
      {type: propped, anchors: null, props: [{kind: slab, dead: 40 kN/m, live: 40 kN/m}], pile_carried_load: 15 kN/m, dragged: 8 kN/m,
       case: {DC: 1.25, LS: 1.75, EQ: 0}}
    values: {anchored_is_pushed_down: true, anchored_vertical_load: 168 kN/m}  # 1.25 × 60 + 70 + 15 + 8
