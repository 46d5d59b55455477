# Rows of ground anchors.
subjects:
  anchor:
    title: {es: Fila de anclajes, en: Row of anchors}
    in: anchors
    label: anchor.depth

quantities:
  anchor_head_spacing:
    title: {es: Separación entre cabezas a esa profundidad, en: Spacing of the heads at that depth}
    symbol: s_a
    unit: m
    is: 1 / sum(1 / a.spacing for a in anchors if a.depth == anchor.depth)
  anchor_plate:
    title: {es: Placa de los anclajes, en: Plate of the anchors}
    is: facing.anchor_plate if given(facing.anchor_plate) else facing.plate
  anchor_to_wedge:
    title: {es: Distancia sobre el anclaje hasta la cuña de falla, en: Distance along the anchor to the failure wedge}
    symbol: L_c
    unit: m
    is: length_to_plane(anchor.depth, anchor.inclination, wedge_angle)
  anchor_tendon_strength:
    title: {es: Resistencia nominal del tendón, en: Nominal resistance of the tendon}
    symbol: T_n
    unit: kN
    is: >-
      anchor.tendon.count * anchor.tendon.area
      * (anchor.tendon.yield_strength if anchor.tendon.kind == "mild_bar" else anchor.tendon.ultimate_strength)

given:
  type: anchored
  geometry: {height: 10 m}
  anchors: [{depth: 2 m, inclination: 15 deg}]
examples:
  - {given: {failure_surface: {angle: 45 deg}}, values: {anchor_to_wedge: 6.532 m}}  # 8 cos 45° / sin 60°
