# An embedded wall in the section, and the state in which a standard checks it. Depths are from its top.
words:
  effective_weight: {es: peso unitario efectivo, en: effective unit weight}
  sigma_end: {es: σ′v en el punto más bajo del muro, en: σ′v at the wall's lowest point}
  pore_pressure: {es: presión de poros allí, en: pore pressure there}
  slice: {es: tramo, en: slice}
  water_depth: {es: profundidad del agua, en: depth to the water}

quantities:
  pile_tip:
    title: {es: Profundidad de la punta, en: Depth of the tip}
    symbol: z_t
    is: H + geometry.embedment
    valid_if:
      that: H + geometry.embedment <= last(strata).bottom
      cause:
        es: Los estratos declarados no llegan a la punta de los elementos verticales.
        en: The submitted strata stop short of the tip of the vertical elements.
  pile_reach:
    title: {es: Profundidad hasta la que se trazan los diagramas, en: Depth down to which the diagrams are drawn}
    symbol: z_max
    cases:
      - when: type == "embedded"
        is: pile_tip + 10 * H
        ruling:
          es: El estrato de la punta se prolonga hacia abajo, lo que solo influye en el empotramiento que necesitaría un muro demasiado corto.
          en: The stratum at the tip is carried on downwards, which bears only on the embedment that too short a wall would need.
      - is: pile_tip
  pile_strata:
    title: {es: Estratos que atraviesa el muro, en: Strata that the wall passes through}
    is: "[{top: s.top, bottom: s.bottom if s.bottom < pile_tip else pile_reach, soil: s.soil} for s in strata if s.top < pile_tip]"
  pile_at_rest:
    title: {es: Se diseña para el empuje en reposo, en: The design is for at-rest pressure}
    is: propped_at_rest if type == "propped" else loads.earth_pressure == "at_rest"
  pile_discrete:
    title: {es: Los elementos verticales son discretos, en: The vertical elements are discrete}
    cases:
      - when: pile_gap > 0 m
        is: true
        ruling:
          es: Los pilotes más separados que su ancho son discretos, aunque se los declare tangentes.
          en: Piles set further apart than their width are discrete, even if declared tangent.
      - is: vertical_elements.kind == "soldier_pile"
  pile_gap:
    title: {es: Hueco entre los pilotes declarados tangentes, en: Gap between the piles declared tangent}
    symbol: s_g
    cases:
      - when: vertical_elements.kind == "tangent_piles" and given(vertical_elements.spacing) and given(vertical_elements.width)
        is: vertical_elements.spacing - vertical_elements.width
      - is: 0 m
  pile_gap_is_wide:
    title: {es: El suelo queda expuesto entre los pilotes declarados tangentes, en: Soil is left bare between the piles declared tangent}
    cases:
      - when: pile_gap > 0 m
        is: pile_gap > vertical_elements.width / 4
        ruling:
          es: Un hueco de hasta un cuarto del ancho del pilote es una junta; uno mayor necesita revestimiento.
          en: A gap of up to a quarter of the pile's width is a joint; a wider one needs a facing.
      - is: false
  pile_is_short_term:
    title: {es: Se verifica a corto plazo, en: The check is in the short term}
    default: true
    is: has_undrained_soil and not long_term
  pile_undrained:
    title: {es: El suelo trabaja sin drenar, en: The soil acts undrained}
    takes: {soil: like soils.retained}
    is: pile_is_short_term and can_be_undrained(soil)
  pile_kh:
    title: {es: Coeficiente sísmico horizontal en esta combinación, en: Horizontal seismic coefficient in this combination}
    symbol: k_h
    default: true
    is: 0
  pile_kv:
    title: {es: Coeficiente sísmico vertical en esta combinación, en: Vertical seismic coefficient in this combination}
    symbol: k_v
    default: true
    is: 0
  pile_floor:
    title: {es: Profundidad del terreno de adelante, en: Depth of the ground in front}
    symbol: z_0
    default: true
    is: H
  pile_water_behind:
    title: {es: Nivel del agua detrás de la pantalla, en: Water level behind the wall}
    symbol: z_w1
    is: z_w if z_w < pile_tip or not has_water else pile_reach
  pile_water_in_front:
    title: {es: Nivel del agua delante de la pantalla, en: Water level in front of the wall}
    symbol: z_w2
    cases:
      - when: not has_water
        is: unbounded_depth
      - when: z_wf >= pile_tip
        is: pile_reach
      - when: has_water_in_front
        is: z_wf
      - is: max(z_wf, pile_floor)
  pile_layers:
    title: {es: Tramos secos y sumergidos, en: Dry and submerged lengths}
    takes: {start: m, water_depth: m}
    is: >-
      [{top: max(s.top, start), bottom: min(s.bottom, water_depth), soil: s.soil, effective_weight: s.soil.unit_weight}
       for s in pile_strata if min(s.bottom, water_depth) > max(s.top, start)]
      + [{top: max(s.top, start, water_depth), bottom: s.bottom, soil: s.soil, effective_weight: s.soil.saturated_unit_weight - gamma_w}
         for s in pile_strata if s.bottom > max(s.top, start, water_depth)]
  pile_stress:
    title: {es: Tensión vertical efectiva, en: Effective vertical stress}
    symbol: σ′_v
    unit: kPa
    takes: {start: m, water_depth: m, z: m}
    is: sum(s.effective_weight * (min(s.bottom, z) - s.top) for s in pile_layers(start, water_depth) if s.top < z)
  pile_column:
    title: {es: Tensiones verticales por tramo, en: Vertical stresses by slice}
    takes: {start: m, water_depth: m}
    is: >-
      [{top: s.top, bottom: s.bottom, soil: s.soil,
        sigma_top: pile_stress(start, water_depth, s.top), sigma_bottom: pile_stress(start, water_depth, s.bottom),
        sigma_end: pile_stress(start, water_depth, min(s.bottom, pile_tip)),
        pore_pressure: gamma_w * max(0 m, min(s.bottom, pile_tip) - max(start, water_depth))}
       for s in pile_layers(start, water_depth)]
  any_slice:
    title: {es: Un tramo de suelo, en: A slice of soil}
    # Only for its shape.
    is: first(pile_column(H, H))

given:
  type: embedded
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
  pile_is_short_term: false
  pile_kh: 0
  pile_kv: 0
  pile_floor: 4 m
examples:
  - values: {pile_tip: 12 m, pile_reach: 52 m, "pile_stress(0 m, 2 m, 12 m)": 137.93 kPa}
  # 9.807 × 8
  - given: {water: {depth_behind: 2 m}}
    values: {pile_water_behind: 2 m, pile_water_in_front: 4 m, "last(pile_column(4 m, 4 m)).pore_pressure": 78.45 kPa}
  - {given: {water: {depth_behind: 2 m}, pile_floor: 5 m}, values: {pile_water_in_front: 5 m}}
  - {given: {water: {depth_behind: 2 m, depth_in_front: 3 m}}, values: {pile_water_in_front: 3 m}}
  - {given: {water: {depth_behind: 12 m}}, values: {pile_water_behind: 52 m, pile_water_in_front: 52 m}}
  - {given: {soils: {foundation: {kind: silt, undrained_strength: 40 kPa}}, pile_is_short_term: true}, values: {pile_undrained(soils.foundation): true, pile_undrained(soils.retained): false}}
  - {given: {soils: {foundation: {kind: silt, undrained_strength: 40 kPa}}}, values: {pile_undrained(soils.foundation): false}}
  - given:
      soils: null
      ground: {strata: [{top_depth: 0 m, bottom_depth: 11 m, kind: granular}]}
    values: {pile_tip: error}
  - given:
      soils: null
      ground: {strata: [{top_depth: 0 m, bottom_depth: 12 m, kind: granular}, {top_depth: 12 m, kind: cohesive}]}
    values: {count(pile_strata): 1, last(pile_strata).bottom: 52 m}
