clause: IV.C.5
walls: [soil_nail, anchored]
applies: bears_on_concrete
otherwise: {es: Las cabezas no apoyan en el revestimiento de concreto., en: The heads do not bear on a concrete facing.}
words:
  head_depth: {es: profundidad, en: depth}
  head_force: {es: fuerza última, en: ultimate force}
  plate_width: {es: lado de la placa, en: side of the plate}
subjects:
  edge_head: {title: {es: Fila junto al borde, en: Row near an edge}, in: edge_heads, label: edge_head.head_depth}
quantities:
  edge_heads:
    title: {es: Cabezas cuyo menor perímetro crítico llega al borde, en: Heads whose least critical perimeter reaches an edge}
    is: >-
      [h for h in (nail_heads if nails_lead else anchor_heads) + other_heads
       if edge_distance(h.head_depth) < h.plate_width + facing_depth]
let:
  nails_lead:
    title: {es: El revestimiento es ante todo el de los soil nails, en: The facing is first of all that of the nails}
    is: type == "soil_nail" and not (has_anchors and has_two_facings)
  nail_heads:
    title: {es: Cabezas de los soil nails, en: Heads of the nails}
    is: "[{head_depth: n.depth, head_force: nail_ultimate(n), plate_width: facing.plate.width} for n in nails]"
  anchor_heads:
    title: {es: Cabezas de los anclajes, en: Heads of the anchors}
    is: "[{head_depth: a.depth, head_force: anchor_ultimate(a), plate_width: anchor_plate.width} for a in anchors]"
  other_heads:
    title: {es: Cabezas del segundo sistema, en: Heads of the second system}
    asks_for: {}
    cases:
      - {when: not (nails_on_facing and has_anchors), is: "[]"}
      - is: anchor_heads if nails_lead else nail_heads
  perimeter:
    title: {es: Perímetro crítico a d/2 de la placa, en: Critical perimeter at d/2 from the plate}
    symbol: b_0
    unit: mm
    takes: {B: mm}
    is: 4 * (B + facing_depth)
    borrowed: &aci {es: "ACI 318-19, de fuentes secundarias", en: "ACI 318-19, from secondary sources"}
  alpha_s:
    title: {es: Coeficiente de una cabeza interior, en: Factor for an interior head}
    is: "40"
    borrowed: *aci
  v_c:
    title: {es: Resistencia a cortante en dos direcciones, en: Two-way shear strength}
    unit: MPa
    takes: &section {b_0: mm, alpha_s: number}
    is: lambda_s * capped_root_fc * aci_two_way_factor(b_0, facing_depth, alpha_s)
    borrowed: *aci
  V_r:
    title: {es: Resistencia de diseño a punzonamiento, en: Design punching strength}
    symbol: φV_c
    unit: kN
    takes: *section
    is: phi_v * v_c(b_0, alpha_s) * b_0 * facing_depth
given:
  materials: {concrete: {strength: 25 MPa}}
  facing: {kind: shotcrete, effective_depth: 100 mm, reinforcement: {area: 1.6 cm2, spacing: 20 cm}, plate: {width: 200 mm}}
rules:
  - name: punching
    title: {es: Punzonamiento bajo la placa, en: Punching under the plate}
    let:
      V_u:
        title: {es: Mayor fuerza última de una cabeza, en: Greatest ultimate force at a head}
        unit: kN
        is: nail_punching_force if nails_lead else max(anchor_ultimate(a) for a in anchors)
      b_0:
        title: {es: Perímetro crítico, en: Critical perimeter}
        unit: mm
        is: perimeter(facing.plate.width if nails_lead else anchor_plate.width)
        valid_if:
          that: nails_lead or anchor_plate.width + facing_depth <= facing.strip_height
          cause:
            es: El perímetro crítico de punzonamiento se sale de la franja.
            en: The critical perimeter for punching runs off the strip.
    require: V_u <= V_r(b_0, alpha_s)
    ruling:
      es: >-
        Se aplica el ACI 318-19, que IV.C impone, con una cabeza interior y sin descontar la reacción del suelo. Los
        ejemplos dan más resistencia porque usan φ = 0,85 y, en V.A.3.b, solo el límite 0,17 (1 + 2/β) y un perímetro mayor.
      en: >-
        ACI 318-19, which IV.C imposes, is applied to an interior head, with no relief from the soil's reaction. The
        examples give more strength because they use φ = 0.85 and, in V.A.3.b, only the 0.17 (1 + 2/β) limit and a longer perimeter.
    advice: &deeper {es: Aumente el peralte efectivo o agrande la placa., en: "Increase the effective depth, or enlarge the plate."}
    remedies: [facing.plate.width, facing.effective_depth, facing.thickness, materials.concrete.strength]
    examples:
      # 0.75 × 0.33 × 5 × 1200 × 100 = 148.5 kN
      - {given: {V_u: 148.5 kN}, expect: pass, utilization: 1}
      - {given: {nails: [{bar: {area: 4 cm2, yield_strength: 420 MPa}}]}, expect: fail, utilization: 1.0182}
      # b_0 = 2800 mm; 0.75 × 0.083 (2 + 4000/2800) × 5 × 2800 × 100 = 298.8 kN
      - given: {type: anchored, anchors: [{design_load: 150 kN}, {design_load: 200 kN}], facing: {plate: {width: 60 cm}, strip_height: 70 cm}}
        expect: fail
        utilization: 1.004
      - {given: {type: anchored, V_u: 100 kN, facing: {strip_height: 25 cm}}, expect: error}
      - {given: {bears_on_concrete: false}, expect: not_applicable}
  - name: mixed-punching
    title: {es: Punzonamiento bajo las cabezas del segundo sistema, en: Punching under the heads of the second system}
    applies: nails_on_facing and has_anchors
    otherwise: {es: En este revestimiento apoya un solo sistema., en: Only one system bears on this facing.}
    require: all(h.head_force <= V_r(perimeter(h.plate_width), alpha_s) for h in other_heads)
    advice: *deeper
    remedies: [facing.effective_depth, facing.thickness]
    given: {nails: [{depth: 3 m, bar: {area: 4 cm2, yield_strength: 420 MPa}}], anchors: [{depth: 1 m, design_load: 99 kN}]}
    examples:  # against 148.5 kN, or 298.8 kN under the wide plate
      - {expect: pass, utilization: 1}
      - {given: {type: anchored, facing: {anchor_plate: {width: 60 cm}}}, expect: fail, utilization: 1.0182}
      - {given: {facing: {anchor_plate: {width: 60 cm}}}, expect: pass, utilization: 0.497}
      - {given: {anchors: null}, expect: not_applicable}
      - {given: {type: anchored, nails: null}, expect: not_applicable}
  - name: edge-punching
    title: {es: Punzonamiento junto a la corona o al pie, en: Punching near the crest or the foot}
    for_each: edge_head
    let:
      e:
        title: {es: Del eje de la cabeza al borde, en: From the centre of the head to the edge}
        is: edge_distance(edge_head.head_depth)
      b_0:
        title: {es: Perímetro crítico de tres lados, en: Three-sided critical perimeter}
        unit: mm
        is: 2 * (edge_head.plate_width + facing_depth) + 2 * e
        borrowed: *aci
      alpha_edge:
        title: {es: Coeficiente de una cabeza de borde, en: Factor for a head at an edge}
        symbol: α_s
        is: "30"
        borrowed: *aci
    require: edge_head.head_force <= V_r(b_0, alpha_edge)
    advice: {es: Aleje la fila del borde o aumente el peralte efectivo., en: "Move the row from the edge, or increase the effective depth."}
    remedies: [facing.effective_depth, facing.thickness]
    given: {geometry: {height: 5 m}}
    examples:
      # b_0 = 1000 mm; 0.75 × 0.33 × 5 × 1000 × 100 = 123.75 kN. The row at 0.3 m is an interior one.
      - given: {nails: [{depth: 0.3 m}, {depth: 0.2 m, bar: {area: 2.75 cm2, yield_strength: 500 MPa}}]}
        expect: pass
        utilization: 1
        values: {count(edge_heads): 1}
      # b_0 = 2400 mm; 0.75 × 0.083 (2 + 3000/2400) × 5 × 2400 × 100 = 242.8 kN
      - given: {type: anchored, anchors: [{depth: 4.5 m, design_load: 180 kN}], facing: {plate: {width: 60 cm}}}
        expect: fail
        utilization: 1.1121
