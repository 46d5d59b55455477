clause: "6.2"
walls: [anchored]

let:
  tie:
    title: {es: Tirante, en: Tie}
    is: first(anchors)
    valid_if:
      - that: count(anchors) == 1
        cause:
          es: El método de la guía es para una sola fila de tirantes.
          en: The guide's method is for a single row of ties.
      - that: given(deadman) or not given(first(anchors).bond_length)
        cause:
          es: La guía solo trata tirantes sujetos a un muerto, no anclajes con bulbo inyectado.
          en: The guide treats only ties held by a deadman, not anchors with a grouted bond length.
  z_0:
    title: {es: Profundidad de la punta que da el factor exigido, en: Depth of the tip that gives the required factor}
    # Or that of the real tip, where that falls short.
    is: balance_about_tie(pile_driving + diagram_times(pile_passive, -1 / required_pile_factor), tie.depth, H, pile_length).depth
  mobilised:
    title: {es: Parte del empuje pasivo que da el equilibrio, en: Share of the passive thrust that gives equilibrium}
    symbol: m
    is: tie_driving_moment(z_0) / tie_passive_moment(z_0)
    fails_unless:
      that: tie_passive_moment(z_0) >= tie_driving_moment(z_0)
      cause: {es: El hincamiento no alcanza para el equilibrio., en: The embedment is too short for equilibrium.}
  net:
    title: {es: Presión neta en equilibrio, en: Net pressure in equilibrium}
    is: diagram_added(pile_driving + diagram_times(pile_passive, -mobilised))
  T_h:
    title: {es: Fuerza horizontal en un tirante, en: Horizontal force in one tie}
    unit: kN
    is: tie_reaction * tie.spacing

quantities:
  tie_driving_moment:
    title: {es: Momento de los empujes respecto del tirante, en: Moment of the thrusts about the tie}
    symbol: M_a
    unit: kN*m/m
    takes: {z_t: m}  # the depth of the tip
    is: -diagram_moment(pile_driving, 0 m, z_t, tie.depth)
    ruling: &free_earth
      es: Las ecuaciones de 6.2 son ilegibles en la copia consultada. Se usa el soporte de tierra libre, con K = 0.90 K_a.
      en: The equations of 6.2 are unreadable in the copy consulted. Free earth support is used, with K = 0.90 K_a.
    valid_if:
      that: diagram_moment(pile_driving, 0 m, z_t, tie.depth) < 0 kN*m/m
      cause:
        es: El tirante está por debajo de la resultante de los empujes, y el soporte de tierra libre no es aplicable.
        en: The tie lies below the resultant of the thrusts, so free earth support does not hold.
  tie_passive_moment:
    title: {es: Momento del empuje pasivo respecto del tirante, en: Moment of the passive thrust about the tie}
    symbol: M_p
    unit: kN*m/m
    takes: {z_t: m}  # the depth of the tip
    is: -diagram_moment(pile_passive, H, z_t, tie.depth)
  tie_reaction:
    title: {es: Reacción del tirante por metro de muro, en: Reaction of the tie per metre of wall}
    symbol: T
    unit: kN/m
    is: diagram_force(net, 0 m, z_0)
    ruling: *free_earth
  tie_force:
    title: {es: Fuerza en un tirante, en: Force in one tie}
    symbol: T′
    unit: kN
    is: T_h / cos(tie.inclination)
  anchored_pile_moment:
    title: {es: Mayor momento con soporte de tierra libre, en: Greatest moment with free earth support}
    symbol: M
    is: "beam_forces(net, [{depth: tie.depth, force: tie_reaction}], z_0).moment"

given:
  geometry: {height: 5 m, embedment: 3 m}
  vertical_elements: {kind: sheet_pile}
  soils: {retained: &sand {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}, foundation: *sand}
  anchors:
    - {depth: 1 m, spacing: 2 m, inclination: 0 deg, design_load: 90 kN, tendon: {count: 2, area: 2 cm2, yield_strength: 425 MPa}}
  deadman: {distance: 20 m, bottom_depth: 2 m, height: 2 m, length: 3 m}
rules:
  - name: embedment
    title: {es: Hincamiento con soporte de tierra libre, en: Embedment for free earth support}
    combinations: thrust_alone
    require: pile_factor >= required_pile_factor
    advice: {es: Hinque más la tablestaca., en: Drive the sheet piles deeper.}
    remedies: [geometry.embedment]
    examples:
      - {given: {pile_factor: 2}, expect: pass, utilization: 1}
      # 243 × (7 − 1) / (172.8 × (5.333 − 1)); the tie takes 172.8 − 243 / 1.947.
      - {expect: fail, values: {pile_factor: 1.947, tie_reaction: 48 kN/m}}
      - {given: {geometry: {embedment: 1 m}}, expect: fail, values: {tie_reaction: fail}}
      - {given: {anchors: [{depth: 1 m}, {depth: 3 m}]}, expect: error}
      - {given: {anchors: [{depth: 1 m, bond_length: 6 m}], deadman: null}, expect: error}
      # Barely above the resultant: 97.2 × (4 − 3.995). Barely below it, the method does not hold.
      - {given: {anchors: [{depth: 3.995 m}], geometry: {embedment: 1 m}}, expect: pass, values: {tie_driving_moment(6 m): 0.486 kN*m/m}}
      - {given: {anchors: [{depth: 4.01 m}], geometry: {embedment: 1 m}}, expect: error}

  - name: tie-load
    title: {es: Carga de diseño del tirante, en: Design load of the tie}
    applies: given(first(anchors).design_load)
    otherwise:
      es: No se declara una carga de diseño; el tirante y el muerto se comprueban con la calculada.
      en: No design load is declared; the tie and the deadman are checked with the calculated one.
    combinations: thrust_alone
    level: should
    require: tie.design_load >= tie_force
    advice: {es: Diseñe el tirante y sus uniones para la fuerza calculada., en: Design the tie and its connections for the calculated force.}
    examples:
      - {given: {tie_force: 90 kN}, expect: pass, utilization: 1}
      - {expect: warning, values: {tie_force: 96 kN}}
      - {given: {anchors: [{depth: 1 m}]}, expect: not_applicable}

  - name: tie-strength
    title: {es: Resistencia del tirante, en: Strength of the tie}
    combinations: [thrust_alone, thrust_with_earthquake]
    require: case.load_factor * tie_force <= phi_flexure * tie.tendon.count * tie.tendon.area * tie.tendon.yield_strength
    unit: kN
    ruling:
      es: La guía no da un esfuerzo admisible. Se usan los factores de carga y de reducción de su capítulo 3.
      en: The guide gives no allowable stress. The load and reduction factors of its chapter 3 are used.
    advice: {es: "Use tirantes más gruesos, o acérquelos.", en: "Use thicker ties, or set them closer."}
    examples:  # 0.9 × 4 × 42.5 = 153 kN = 1.7 × 90 kN
      - {given: {tie_force: 90 kN}, expect: pass, utilization: 1}
      - {given: {tie_force: 95 kN}, expect: fail}

  - name: deadman-position
    title: {es: Localización del muerto, en: Position of the deadman}
    let:
      phi:
        title: {es: Menor ángulo de fricción hasta la punta, en: Least friction angle down to the tip}
        is: min(s.soil.friction_angle for s in strata if s.top < pile_length)
      L:
        title: {es: Distancia mínima al muerto, en: Least distance to the deadman}
        symbol: L_min
        is: (pile_length + deadman_rise) / tan(phi) + deadman_wedge_length
        ruling:
          es: Sin la figura, h₁ se toma hasta la punta de la tablestaca y h₂ hasta el fondo del muerto, desde el terreno más alto, que es lo más seguro.
          en: Without the figure, h₁ is taken to the tip of the sheet piles and h₂ to the underside of the deadman, from the highest ground, which is safer.
    require: deadman.distance >= L
    advice: {es: Aleje el muerto de la tablestaca., en: Move the deadman further from the sheet piles.}
    remedies: [deadman.distance]
    examples:
      - {expect: pass, values: {L: 17.32 m}}  # 8 cot 30° + 2 cot 30°
      - {given: {L: 20 m}, expect: pass, utilization: 1}
      - {given: {deadman: {distance: 17 m}}, expect: fail}
      - {given: {geometry: {backslope: 10 deg, backslope_height: 1 m}}, expect: fail, values: {L: 20.78 m}}

  - name: deadman-resistance
    title: {es: Resistencia del muerto, en: Resistance of the deadman}
    combinations: [thrust_alone, thrust_with_earthquake]
    let:
      p_net:
        title: {es: Presión pasiva menos activa, en: Passive less active pressure}
        symbol: p_n
        unit: kPa
        is: deadman_net_pressure(1, 1, deadman_surcharge(1))
      z_m:
        title: {es: Profundidad del tirante al llegar al muerto, en: Depth of the tie where it reaches the deadman}
        is: tie.depth + deadman.distance * tan(tie.inclination)
      R:
        title: {es: Empuje pasivo menos activo sobre su cara, en: Passive less active thrust on its face}
        unit: kN
        is: p_net * deadman.height * min(deadman.length, tie.spacing)
        valid_if:
          that: deadman.bottom_depth - deadman.height <= z_m <= deadman.bottom_depth
          cause:
            es: Con su profundidad y su inclinación, el tirante pasa por encima o por debajo del muerto.
            en: At its depth and inclination, the tie passes above or below the deadman.
        ruling:
          es: La guía advierte de esta falla y no la calcula. Se usa Rankine, solo sobre la cara del muerto.
          en: The guide warns of this failure and does not calculate it. Rankine is used, on the face of the deadman alone.
    require: (required_seismic_pile_factor if case.earthquake else required_pile_factor) * T_h <= R
    advice: {es: Agrande o profundice el muerto., en: "Make the deadman larger, or set it deeper."}
    remedies: [deadman.bottom_depth]
    examples:  # (3 − 1/3) × 18 × 2 × 2 = 192 kN
      - {given: {T_h: 96 kN}, expect: pass, utilization: 1}
      - {given: {T_h: 10 kN, case: {earthquake: false}}, expect: pass, values: {deadman_kp: 3}}
      # The wedge behind the deadman is 2 tan 30° wide, and carries 10 kN/m.
      - given: {ground: {strip_loads: [{start: 20 m, end: 20.5 m, pressure: 20 kPa}]}, case: {earthquake: false}}
        values: {deadman_surcharge(1): 8.66 kPa}
      # The clay behind it stands by itself: 18 + 2 × 10.
      - given: {soils: {retained: {kind: cohesive, undrained_strength: 10 kPa}}, case: {earthquake: false}}
        values: {p_net: 38 kPa}
      # 54 − (18 + 18 + 12) / 3; 3 × 9 − 6 with the ground 1 m lower; 18 + 2 × 5 − (18 − 2 × 5) in soft clay.
      - {given: {T_h: 10 kN, geometry: {backslope: 10 deg, backslope_height: 1 m}, loads: {live_surcharge: 12 kPa}}, expect: pass, values: {p_net: 38 kPa}}
      - {given: {T_h: 10 kN, geometry: {backslope: -10 deg, backslope_height: 1 m}}, expect: pass, values: {p_net: 21 kPa}}
      - {given: {T_h: 10 kN, soils: {retained: {kind: cohesive, undrained_strength: 5 kPa}}}, expect: pass, values: {p_net: 20 kPa}}
      - {given: {T_h: 96 kN, deadman: {length: 1 m}}, expect: fail, utilization: 2}
      - {given: {T_h: 10 kN, deadman: {bottom_depth: 3 m}}, expect: pass}
      - {given: {T_h: 10 kN, deadman: {bottom_depth: 1 m, height: 1 m}}, expect: pass}
      - {given: {T_h: 10 kN, deadman: {bottom_depth: 3.1 m}}, expect: error}
      - {given: {T_h: 10 kN, anchors: [{depth: 1 m, spacing: 2 m, inclination: 5 deg}]}, expect: error}  # it arrives 2.75 m down
