# The wale, and the fastening of the ties to it.
clause: "6.2"
walls: [anchored]

let:
  T_u:
    title: {es: Fuerza mayorada del tirante, en: Factored force of the tie}
    unit: kN
    is: case.load_factor * tie_force
    ruling:
      es: La guía nombra la carrera y las uniones, y no las calcula. Se usan los factores de su capítulo 3.
      en: The guide names the wale and the connections, and does not calculate them. The factors of its chapter 3 are used.

given:
  vertical_elements: {kind: sheet_pile}
  anchors: [{depth: 2 m, spacing: 2 m, head_resistance: 360 kN, waler: {nominal_moment: 100 kN*m, shear_resistance: 180 kN}}]
  T_u: 360 kN
rules:
  - name: waler-flexure
    title: {es: Flexión de la carrera, en: Flexure of the waler}
    for_each: anchor
    combinations: [thrust_alone, thrust_with_earthquake]
    applies: given(anchor.waler)
    otherwise: &no_waler {es: No se describe una viga de reparto., en: No waler is described.}
    require: waler_moment(T_u, anchor.spacing, anchor.waler.continuous) <= phi_flexure * waler_nominal_moment
    unit: kN*m
    advice: &stronger {es: "Use una viga más resistente, o acerque los anclajes.", en: "Use a stronger waler, or set the anchors closer."}
    examples:  # 360 × 2 / 8 = 0.9 × 100
      - {expect: pass, utilization: 1}
      - {given: {T_u: 400 kN}, expect: fail, utilization: 1.1111}
      - &bare {given: {anchors: [{depth: 2 m, spacing: 2 m}]}, expect: not_applicable}

  - name: waler-shear
    title: {es: Corte de la carrera, en: Shear of the waler}
    for_each: anchor
    combinations: [thrust_alone, thrust_with_earthquake]
    applies: given(anchor.waler)
    otherwise: *no_waler
    require: waler_shear(T_u, anchor.spacing, anchor.waler.continuous) <= waler_shear_resistance
    unit: kN
    advice: *stronger
    examples:
      - {expect: pass, utilization: 1}
      - {given: {T_u: 400 kN}, expect: fail, utilization: 1.1111}
      - *bare

  - name: anchor-head
    title: {es: Cabeza del anclaje y su apoyo, en: Head of the anchor and its seat}
    for_each: anchor
    combinations: [thrust_alone, thrust_with_earthquake]
    applies: knows_anchor_head
    otherwise: {es: No se describe la placa ni se declara su resistencia., en: "The plate is not described, nor its resistance submitted."}
    require: T_u <= anchor_head_resistance
    advice: {es: "Refuerce la placa, su asiento o sus uniones.", en: "Strengthen the plate, its seat or its connections."}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {T_u: 400 kN}, expect: fail, utilization: 1.1111}
      - *bare
      - {given: {T_u: null, tie_force: 180 kN}, expect: pass, utilization: 0.85}
