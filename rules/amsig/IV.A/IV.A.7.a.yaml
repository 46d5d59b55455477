clause: IV.A.7.a
walls: [anchored]
words:
  x_start: {es: x inicial, en: x at the start}
  z_start: {es: profundidad inicial, en: depth at the start}
  x_end: {es: x final, en: x at the end}
  z_end: {es: profundidad final, en: depth at the end}
let:
  s_min:
    title: {es: Distancia mínima entre ejes de bulbos, en: Least distance between the axes of bond lengths}
    is: 1.5 m
quantities:
  anchor_service_load:
    title: {es: Carga de servicio del anclaje, en: Load of the anchor in service}
    symbol: T
    unit: kN
    takes: {a: like first(anchors)}
    cases:
      - when: given(a.lock_off_load)
        is: max(a.design_load, a.lock_off_load)
        ruling:
          es: Un anclaje bloqueado por encima de su carga de diseño se queda con la de bloqueo.
          en: An anchor that is locked off above its design load keeps the lock-off load.
      - is: a.design_load
rules:
  - name: bond-length
    title: {es: Longitud mínima del bulbo, en: Least bond length}
    for_each: anchor
    let:
      L_min:
        title: {es: Longitud que el bulbo debe superar, en: Length that the bond must exceed}
        is: 5 m
    require: anchor.bond_length > L_min
    ruling:
      es: El bulbo debe superar los 5 m. El rango de 4,5 a 12 m de IV.A.7.d es solo lo usual.
      en: The bond must exceed 5 m. The range of 4.5 to 12 m in IV.A.7.d is only what is usual.
    advice: {es: Alargue el bulbo., en: Lengthen the bond.}
    remedies: [anchor.bond_length]
    examples:
      - {given: {anchor: {bond_length: 6 m}}, expect: pass, utilization: 0.8333}
      - {given: {anchor: {bond_length: 5 m}}, expect: fail}
  - name: bond-spacing
    title: {es: Distancia entre los bulbos de una fila, en: Distance between the bond lengths of a row}
    for_each: anchor
    require: anchor.spacing >= s_min
    advice: {es: Separe más los anclajes., en: Space the anchors further apart.}
    remedies: [anchor.spacing]
    examples:
      - {given: {anchor: {spacing: 1.5 m}}, expect: pass, utilization: 1}
      - {given: {anchor: {spacing: 1.4 m}}, expect: fail}
  - name: bond-separation
    title: {es: Distancia entre los bulbos de filas distintas, en: Distance between the bond lengths of different rows}
    for_each: anchor
    applies: count(anchors) > 1
    otherwise: {es: Hay una sola fila de anclajes., en: There is only one row of anchors.}
    let:
      setback:
        title: {es: Abscisa de la cabeza, en: Abscissa of the head}
        symbol: x_0
        takes: {a: like first(anchors)}
        is: face_offset(a.depth) if is_benched else -a.depth * tan(geometry.face_batter)
      bond_axis:
        title: {es: Eje del bulbo en la sección, en: Axis of the bond length in the section}
        takes: {a: like first(anchors)}
        is: >-
          {x_start: a.free_length * cos(a.inclination) + setback(a),
           z_start: a.depth + a.free_length * sin(a.inclination),
           x_end: (a.free_length + a.bond_length) * cos(a.inclination) + setback(a),
           z_end: a.depth + (a.free_length + a.bond_length) * sin(a.inclination)}
      s_b:
        title: {es: Distancia al bulbo más cercano de otra fila, en: Distance to the nearest bond length of another row}
        unit: m
        is: >-
          min(segment_gap(bond_axis(anchor), bond_axis(other))
              for other in anchors if position(other) != position(anchor))
        ruling:
          es: Se mide entre los ejes, donde más se acercan, con las filas en un mismo plano vertical.
          en: It is measured between the axes, where they come nearest, with the rows in one vertical plane.
    require: s_b >= s_min
    advice:
      es: Separe las filas, o varíe su inclinación o su longitud libre.
      en: Move the rows apart, or vary their inclination or free length.
    remedies: [anchor.free_length, anchor.inclination]
    examples:
      - given:
          anchors:
            - {depth: 2 m, inclination: 0 deg, free_length: 6 m, bond_length: 6 m}
            - {depth: 3.5 m, inclination: 0 deg, free_length: 6 m, bond_length: 6 m}
        row: 1
        expect: pass
        utilization: 1
      - given:  # 1.6 cos 30° = 1.386 m
          anchors:
            - {depth: 2 m, inclination: 30 deg, free_length: 6 m, bond_length: 6 m}
            - {depth: 3.6 m, inclination: 30 deg, free_length: 6 m, bond_length: 6 m}
        row: 2
        expect: fail
        utilization: 1.0825
      - given:  # 1.6 cos 30° + 1.6 tan 10° sin 30° = 1.527 m
          geometry: {face_batter: 10 deg}
          anchors:
            - {depth: 2 m, inclination: 30 deg, free_length: 6 m, bond_length: 6 m}
            - {depth: 3.6 m, inclination: 30 deg, free_length: 6 m, bond_length: 6 m}
        row: 2
        expect: pass
        utilization: 0.9825
      - given:  # the heads are 3 m apart, and the bonds cross
          anchors:
            - {depth: 2 m, inclination: 30 deg, free_length: 6 m, bond_length: 6 m}
            - {depth: 5 m, inclination: 10 deg, free_length: 6 m, bond_length: 6 m}
        row: 1
        expect: fail
        values: {s_b: 0 m}
      - given:  # end to end: √(2² + 1²)
          anchors:
            - {depth: 2 m, inclination: 0 deg, free_length: 14 m, bond_length: 6 m}
            - {depth: 3 m, inclination: 0 deg, free_length: 6 m, bond_length: 6 m}
        row: 1
        expect: pass
        values: {s_b: 2.236 m}
      - {given: {anchors: [{depth: 2 m}]}, expect: not_applicable}
  - name: design-load
    title: {es: Carga de diseño frente al equilibrio de la cuña, en: Design load against the equilibrium of the wedge}
    for_each: anchor
    applies: not has_nails and slope_toe_depth == 0 m
    otherwise:
      es: Los soil nails o el empotramiento sostienen parte de la cuña.
      en: Nails or the embedment hold part of the wedge.
    let:
      z:
        title: {es: Profundidad del pie de la cuña, en: Depth of the foot of the wedge}
        is: row_bottom(anchor.depth)
        ruling:
          es: Cada fila, con las de arriba, sostiene la cuña que sale a medio camino de la siguiente; la última, la de todo el corte.
          en: Each row, with those above it, holds the wedge that leaves halfway to the next; the last, that of the whole cut.
    require: >-
      anchors_hold(z) >= holding_force(z, FS_forces, false)
      and all(anchors_hold(z) - anchors_hold(b) >= holding_force_under(b, z, FS_forces, false) for b in benches_over(z))
    advice: {es: Aumente la carga de diseño o añada anclajes., en: "Raise the design load, or add anchors."}
    remedies: [anchor.design_load]
    given:
      service: {duration: permanent}
      geometry: {height: 6 m}
      soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
      anchor: null
      anchors:
        - {depth: 2 m, inclination: 0 deg, spacing: 3 m, design_load: 210 kN}
        - {depth: 4 m, inclination: 0 deg, spacing: 3 m, design_load: 210 kN}
    examples:  # Rankine with φ = 21.05°: 38.19 kN/m down to 3 m, and 152.75 down to 6 m
      - {row: 1, expect: pass, utilization: 0.5455}
      - {row: 2, expect: fail, utilization: 1.0911}
      - {row: 2, given: {holding_force: 140 kN/m}, expect: pass, utilization: 1}
      - {given: {geometry: {embedment: 2 m}}, expect: not_applicable}
      - given:  # the lower row holds its tier alone
          geometry: {benches: [{depth: 3 m, width: 9 m}]}
          anchors: [{depth: 2 m, inclination: 0 deg, spacing: 3 m, design_load: 210 kN}, {depth: 4 m, inclination: 0 deg, spacing: 3 m, design_load: 90 kN}]
        row: 2
        expect: fail
        utilization: 1.2729
      - {given: {has_nails: true}, expect: not_applicable}
  - name: analysis
    title: {es: Cargas de los anclajes, en: Loads on the anchors}
    let:
      T_h:
        title: {es: Carga horizontal de los anclajes por metro de muro, en: Horizontal anchor load per metre of wall}
        unit: kN/m
        is: sum(a.design_load * cos(a.inclination) / a.spacing for a in anchors)
      lower_edge:
        title: {es: Borde inferior del área tributaria, en: Lower edge of the tributary area}
        symbol: z_i
        takes: {z: m}
        is: (z + H) / 2 if slope_toe_depth > 0 m and row_bottom(z) == H else row_bottom(z)
      T_p:
        title: {es: Carga que la presión aparente da a la fila, en: Load that the apparent pressure gives the row}
        unit: kN
        is: diagram_force(apparent_pressure(false), row_top(anchor.depth), lower_edge(anchor.depth)) * anchor_head_spacing
      tributary_loads:
        title: {es: Carga que la presión aparente da a cada fila, en: Load that the apparent pressure gives each row}
        symbol: T_p
        is: "[T_p for anchor in anchors]"
      design_loads:
        title: {es: Carga de diseño de cada fila, en: Design load of each row}
        symbol: T
        is: "[a.design_load for a in anchors]"
    # The text gives no diagram, so a row that falls short of this one may yet be justified.
    applies: not wedge_can_be_sought or any(anchor.design_load < T_p for anchor in anchors)
    otherwise:
      es: La carga de diseño de cada fila cubre su parte de la presión aparente.
      en: The design load of each row covers its share of the apparent pressure.
    review:
      es: >-
        No consta que cada fila tome su parte de la presión aparente. ¿Salen las cargas de diseño de un análisis de todas
        las fases de excavación, con un empuje propio de un muro construido de arriba hacia abajo (no el de Rankine ni el
        de Coulomb)?
      en: >-
        It is not shown that each row takes its share of the apparent pressure. Do the design loads come from an analysis
        of every stage of excavation, with a pressure fit for a wall built from the top down (neither Rankine's nor Coulomb's)?
    show: [H, T_h, design_loads, tributary_loads]
    about: [ground, soils, water, loads, geometry.backslope, "anchors[].depth"]
    given:
      service: {duration: permanent}
      geometry: {height: 6 m}
      soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
      anchors:
        - &row {depth: 1.5 m, inclination: 0 deg, spacing: 3 m, design_load: 230 kN}
        - {<<: *row, depth: 4.5 m}
    examples:  # each row takes half of 152.75 kN/m
      - {expect: not_applicable, values: {tributary_loads: [229.1 kN, 229.1 kN]}}
      - {given: {anchors: [*row, {<<: *row, depth: 4.5 m, design_load: 229 kN}]}, expect: review}
      - {given: {geometry: {embedment: 0.5 m}}, values: {last(tributary_loads): 203.4 kN}}  # 30.55 × (2 + 0.219) × 3
      - given: {soils: null, anchors: [{design_load: 300 kN, inclination: 20 deg, spacing: 3 m}]}
        expect: review
        values: {T_h: 93.97 kN/m}
