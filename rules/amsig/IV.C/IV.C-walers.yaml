# Heads that bear on a waler, which the proposal leaves to other codes.
clause: IV.C
walls: [anchored]

let:
  phi_b:
    title: {es: Factor de reducción a flexión, en: Reduction factor for flexure}
    symbol: φ
    is: 0.9
    ruling:
      es: La propuesta no trata las vigas de reparto. Se usan la carga última de V.B.4.a y el factor de la placa de V.A.3.c.
      en: The proposal does not treat walers. The ultimate load of V.B.4.a and the plate's factor of V.A.3.c are used.

given:
  vertical_elements: {kind: sheet_pile}
  anchors: [{depth: 2 m, spacing: 2 m, head_resistance: 360 kN, waler: {nominal_moment: 100 kN*m, shear_resistance: 180 kN}}]
  anchor_ultimate: 360 kN
rules:
  - name: waler-flexure
    title: {es: Flexión de la viga de reparto, en: Flexure of the waler}
    for_each: anchor
    applies: given(anchor.waler)
    otherwise: &no_waler {es: No se describe una viga de reparto., en: No waler is described.}
    require: waler_moment(anchor_ultimate(anchor), anchor_head_spacing, anchor.waler.continuous) <= phi_b * waler_nominal_moment
    unit: kN*m
    advice: &stronger {es: "Use una viga más resistente, o acerque los anclajes.", en: "Use a stronger waler, or set the anchors closer."}
    examples:  # 360 × 2 / 8 = 0.9 × 100
      - {expect: pass, utilization: 1}
      - {given: {anchor_ultimate: 400 kN}, expect: fail, utilization: 1.1111}
      - &bare {given: {anchors: [{depth: 2 m, spacing: 2 m}]}, expect: not_applicable}

  - name: waler-shear
    title: {es: Corte de la viga de reparto, en: Shear of the waler}
    for_each: anchor
    applies: given(anchor.waler)
    otherwise: *no_waler
    require: waler_shear(anchor_ultimate(anchor), anchor_head_spacing, anchor.waler.continuous) <= waler_shear_resistance
    unit: kN
    advice: *stronger
    examples:
      - {expect: pass, utilization: 1}
      - {given: {anchor_ultimate: 400 kN}, expect: fail, utilization: 1.1111}
      - *bare

  - name: anchor-head
    title: {es: Cabeza del anclaje y su apoyo, en: Head of the anchor and its seat}
    for_each: anchor
    applies: given(anchor.head_resistance) or (given(anchor.waler) and knows_anchor_head)
    otherwise:
      es: No se declara su resistencia ni una placa sobre una viga. Sobre el revestimiento rigen V.B.4.c y IV.C.5.
      en: Neither its resistance nor a plate on a waler is given. On the facing, V.B.4.c and IV.C.5 govern.
    require: anchor_ultimate(anchor) <= anchor_head_resistance
    advice: {es: "Refuerce la placa, su asiento o sus uniones.", en: "Strengthen the plate, its seat or its connections."}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {anchor_ultimate: 400 kN}, expect: fail, utilization: 1.1111}
      - *bare
      - {given: {anchors: [{depth: 2 m, head_resistance: 360 kN}]}, expect: pass}
      - {given: {anchors: [{depth: 2 m, waler: {continuous: true}}]}, expect: not_applicable}
      - {given: {anchors: [{depth: 2 m}], knows_anchor_head: true}, expect: not_applicable}
      - given: {anchors: [{depth: 2 m, waler: {continuous: true}}], knows_anchor_head: true, anchor_head_resistance: 300 kN}
        expect: fail
