# Apparent earth pressure, which stands in for the active pressure over the height of an anchored cut.
clause: "11.9.2"
walls: [anchored, propped]

quantities:
  anchor_depths:
    title: {es: Profundidades de los anclajes, en: Depths of the anchors}
    symbol: z_i
    cases:
      - when: type == "propped"
        is: propped_depths
      - is: sorted(a.depth for a in anchors)
  anchored_top:
    title: {es: Del coronamiento a la primera fila, en: From the top to the first row}
    symbol: H_1
    is: min(anchor_depths)
  anchored_lowest:
    title: {es: Profundidad de la última fila, en: Depth of the last row}
    symbol: z_n
    is: max(anchor_depths)
  anchored_stability_number:
    title: {es: Número de estabilidad, en: Stability number}
    symbol: N_s
    is: overburden / min(s.soil.undrained_strength for s in clays)
  anchored_clay_states:
    title: {es: Diagramas que se verifican sin drenar, en: Diagrams that are checked undrained}
    cases:
      - when: count(clays) == 0
        is: '["undrained"] + (["soft_clay"] if base_shortfall > 0 else [])'
      - is: >-
          (["stiff_clay"] if overburden / max(s.soil.undrained_strength for s in clays) < 6 else [])
          + (["soft_clay"] if max(anchored_stability_number, base_number) > 4 else [])
          + (["undrained"] if count(clays) < count(retained_strata) or slope_load > 0 kPa else [])
        borrowed: &gec4
          es: FHWA GEC 4, 5.2.5 y 5.2.6, y AASHTO LRFD, 3.11.5.7.2, según fuentes secundarias.
          en: FHWA GEC 4, 5.2.5 and 5.2.6, and AASHTO LRFD, 3.11.5.7.2, from secondary sources.
        ruling:
          es: Un corte con otros suelos o bajo un talud se verifica también con el empuje de sus cuñas. Una arcilla blanda bajo el corte basta para verificar el de arcilla blanda.
          en: A cut with other soils, or under a slope, is also checked with the thrust of its wedges. Soft clay under the cut is enough for the soft-clay diagram to be checked.
  anchored_stiff_clay:
    title: {es: Coeficiente de empuje aparente en arcilla rígida, en: Coefficient of apparent pressure in stiff clay}
    symbol: k_r
    is: 0.4
    borrowed:
      es: AASHTO LRFD 2012, 3.11.5.7.2a, según fuentes secundarias; el mayor valor del intervalo de 0,2 a 0,4.
      en: AASHTO LRFD 2012, 3.11.5.7.2a, from secondary sources; the top of its range of 0.2 to 0.4.
  anchored_soft_clay:
    title: {es: Coeficiente de empuje aparente en arcilla blanda, en: Coefficient of apparent pressure in soft clay}
    symbol: k_b
    is: max(0.22, 1 - 4 * S_u / clay_overburden + base_failure)
    borrowed: *gec4
  anchored_ordinate:
    title: {es: Ordenada del empuje aparente, en: Ordinate of the apparent pressure}
    symbol: p_e
    unit: kPa
    cases:
      - when: case.soil_state == "stiff_clay"
        is: anchored_stiff_clay * clay_share * overburden + wedge_ordinate
      - when: case.soil_state == "soft_clay"
        is: ((clay_share * anchored_soft_clay if count(clays) > 0 else 0) + (1 - clay_share) * base_failure) * overburden
      - is: wedge_ordinate
  anchored_apparent:
    title: {es: Diagrama de empuje aparente, en: Diagram of apparent pressure}
    symbol: p_ap
    cases:
      - when: case.soil_state == "soft_clay"
        is: >-
          [{top: 0 m, bottom: H / 4, p_top: 0 kPa, p_bottom: anchored_ordinate},
           {top: H / 4, bottom: H, p_top: anchored_ordinate, p_bottom: anchored_ordinate}] + trapezoid(wedge_ordinate)
      - is: trapezoid(anchored_ordinate)

let:
  propped_depths:
    title: {es: Profundidades de los apoyos, en: Depths of the supports}
    is: upper_prop_depths
    valid_if:
      that: count(upper_prop_depths) > 0
      cause:
        es: Nada sostiene la pantalla sobre el piso mientras se excava. Preséntela como «embedded».
        en: Nothing holds the wall above its floor while it is dug. Submit it as 'embedded'.
  trapezoid:
    title: {es: Trapecio con esa ordenada, en: Trapezoid of that ordinate}
    symbol: p_ap
    takes: {p: kPa}
    is: >-
      [{top: 0 m, bottom: rise, p_top: 0 kPa, p_bottom: p}, {top: rise, bottom: fall, p_top: p, p_bottom: p},
       {top: fall, bottom: H, p_top: p, p_bottom: 0 kPa}]
  P_a:
    title: {es: Empuje activo en la altura del corte, en: Active thrust over the height of the cut}
    unit: kN/m
    cases:
      - when: case.soil_state in ["stiff_clay", "soft_clay"]
        is: diagram_force(pile_active, 0 m, H) - sum(diagram_force(pile_active, s.top, s.bottom) for s in clays)
        ruling:
          es: La arcilla toma su envolvente según su parte del corte, y los demás estratos su propio empuje.
          en: Clay takes its envelope by its share of the cut, and the other strata their own thrust.
      - is: diagram_force(pile_active, 0 m, H)
  wedge_ordinate:
    title: {es: Ordenada que da el empuje activo, en: Ordinate that the active thrust gives}
    symbol: p_a
    unit: kPa
    is: 2 * P_a / (1.5 * H - 0.5 * anchored_top - 0.5 * (H - anchored_lowest))
    borrowed:
      es: AASHTO LRFD 2012, 3.11.5.7.1, según una sola fuente secundaria.
      en: AASHTO LRFD 2012, 3.11.5.7.1, from one secondary source.
    ruling:
      es: En lugar de ka γ H² va el doble del empuje activo, que es lo mismo en un solo suelo y vale para cualquier terreno.
      en: Twice the active thrust stands for ka γ H², which is the same in one soil and holds for any ground.
  clays:
    title: {es: Arcillas del corte, en: Clays of the cut}
    is: '[s for s in retained_strata if s.soil.kind == "cohesive"]'
  slope_load:
    title: {es: Peso del talud sobre la cuña, en: Weight of the slope on the wedge}
    symbol: q_β
    unit: kPa
    # The mean height of the ground over a wedge at 45°.
    is: first(strata).soil.unit_weight * max(0 m, mean(ground_level(crest.x + d) - H for d in steps(H / 40, H - H / 40, 19)))
  total_stress:
    title: {es: Tensión vertical total, en: Total vertical stress}
    symbol: σ_v
    unit: kPa
    takes: {z: m}
    is: effective_stress(0 m, z, z_w) + gamma_w * max(0 m, z - z_w) + slope_load
  stress_area:
    title: {es: Área de las tensiones verticales entre dos profundidades, en: Area of the vertical stresses between two depths}
    symbol: ∫σ_v
    unit: kN/m
    takes: {z_1: m, z_2: m}
    is: >-
      sum((total_stress(s.top) + total_stress(z)) / 2 * (z - s.top)
          for s in pile_layers(z_1, pile_water_behind) if s.top < z_2 for z in [min(s.bottom, z_2)])
  clay_share:
    title: {es: Parte del corte que es arcilla, en: Share of the cut that is clay}
    symbol: η_c
    is: sum(stress_area(s.top, s.bottom) for s in clays) / stress_area(0 m, H)
  clay_overburden:
    title: {es: Doble de la tensión vertical media en la arcilla, en: Twice the mean vertical stress in the clay}
    symbol: γH_c
    unit: kPa
    is: 2 * sum(stress_area(s.top, s.bottom) for s in clays) / sum(s.bottom - s.top for s in clays)
  overburden:
    title: {es: Tensión vertical total al pie del corte, en: Total vertical stress at the foot of the cut}
    symbol: γH
    unit: kPa
    is: total_stress(H)
  S_u:
    title: {es: Resistencia no drenada media de la arcilla retenida, en: Mean undrained strength of the retained clay}
    unit: kPa
    is: sum(s.soil.undrained_strength * (s.bottom - s.top) for s in clays) / sum(s.bottom - s.top for s in clays)
  base_number:
    title: {es: Número de estabilidad del fondo, en: Stability number of the base}
    symbol: N_b
    is: overburden / foundation_soil.undrained_strength if foundation_soil.kind == "cohesive" else 0
  base_shortfall:
    title: {es: Parte del peso que el fondo no soporta, en: Share of the weight that the base does not bear}
    symbol: m_b
    is: 1 - 5.14 * foundation_soil.undrained_strength / overburden if foundation_soil.kind == "cohesive" else 0
    borrowed: *gec4
  firm_tops:
    title: {es: Techos de los estratos granulares o de roca bajo el corte, en: Tops of the granular strata and rock below the cut}
    is: '[s.top for s in strata if s.top > H and s.soil.kind in ["granular", "rock"]]'
  base_depth:
    title: {es: Profundidad de la falla de fondo, en: Depth of the failure of the base}
    symbol: d
    cases:
      - when: not given(failure_surface.base_depth) and count(firm_tops) > 0
        is: min(firm_tops) - H
        ruling:
          es: Si no se declara, la falla de fondo llega al primer estrato granular o de roca.
          en: Unless it is stated, the failure of the base reaches the first granular stratum or rock.
      - is: failure_surface.base_depth
  base_failure:
    title: {es: Aumento por falla de fondo, en: Increase for failure of the base}
    symbol: Δk
    is: 2 * sqrt(2) * base_depth / H * base_shortfall if base_shortfall > 0 else 0
    borrowed: *gec4
  rise:
    title: {es: Profundidad a la que el diagrama alcanza su ordenada, en: Depth at which the diagram reaches its ordinate}
    symbol: z_a
    is: 2 / 3 * anchored_top
  fall:
    title: {es: Profundidad desde la que el diagrama decrece, en: Depth from which the diagram falls}
    symbol: z_b
    is: anchored_lowest + (H - anchored_lowest) / 3

given:
  geometry: {height: 10 m, embedment: 5 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  anchors: [{depth: 2.5 m, inclination: 15 deg, spacing: 2.5 m}, {depth: 6.25 m, inclination: 15 deg, spacing: 2.5 m}]
  case: {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}
examples:
  # 600 / (15 − 1.25 − 1.875); the whole diagram is 4/3 of the active thrust.
  - values:
      anchored_ordinate: 50.53 kPa
      "diagram_force(anchored_apparent, 0 m, 10 m)": 400 kN/m
      "diagram_force(anchored_apparent, 0 m, 2.5 m)": 84.21 kN/m
  - {given: {anchors: [{depth: 3 m, inclination: 15 deg, spacing: 2.5 m}]}, values: {anchored_ordinate: 60 kPa}}
  # γH = 180 kPa
  - given:
      soils:
        retained: {kind: cohesive, undrained_strength: 45 kPa}
        foundation: {kind: cohesive, undrained_strength: 45 kPa}
      case: {soil_state: stiff_clay}
    values: {anchored_clay_states: [stiff_clay], anchored_ordinate: 72 kPa}
  - given:
      soils:
        retained: {kind: cohesive, undrained_strength: 44 kPa}
        foundation: {kind: cohesive, undrained_strength: 45 kPa}
      case: {soil_state: soft_clay}
    values: {anchored_clay_states: [stiff_clay, soft_clay], anchored_ordinate: 39.6 kPa}
  # 1 − 4 × 30 / 180 = 1/3, on 7/8 of the height.
  - given:
      soils:
        retained: {kind: cohesive, undrained_strength: 30 kPa}
        foundation: {kind: cohesive, undrained_strength: 40 kPa}
      case: {soil_state: soft_clay}
    values: {anchored_clay_states: [soft_clay], "diagram_force(anchored_apparent, 0 m, 10 m)": 525 kN/m}
  # 1/3 + 2√2 × 0.5 × (1 − 5.14 / 6)
  - given:
      soils:
        retained: {kind: cohesive, undrained_strength: 30 kPa}
        foundation: {kind: cohesive, undrained_strength: 30 kPa}
      case: {soil_state: soft_clay}
      failure_surface: {base_depth: 5 m}
    values: {anchored_soft_clay: 0.536}
  - given:
      soils:
        retained: {kind: cohesive, undrained_strength: 30 kPa}
        foundation: {kind: cohesive, undrained_strength: 30 kPa}
    values: {anchored_soft_clay: missing}
  - {given: {soils: {retained: {kind: cohesive, undrained_strength: 30 kPa}}}, values: {anchored_soft_clay: 0.3333}}
  - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 36 kPa}}}, values: {anchored_clay_states: [undrained]}}
  # Sand on a base that fails: its own 400 kN/m, and 2√2 × 0.5 × (1 − 5.14 / 6) × 180 on 7/8 of the height.
  - given: {soils: {foundation: {kind: cohesive, undrained_strength: 30 kPa}}, failure_surface: {base_depth: 5 m}, case: {soil_state: soft_clay}}
    values: {anchored_clay_states: [undrained, soft_clay], "diagram_force(anchored_apparent, 0 m, 10 m)": 719.3 kN/m}
  # The clay ends 0.5 m under the floor: 2√2 × 0.05 × (1 − 5.14 / 6). A stated depth governs.
  - given:
      soils: null
      ground:
        strata:
          - {top_depth: 0 m, kind: granular, unit_weight: 18 kN/m3}
          - {top_depth: 10 m, kind: cohesive, undrained_strength: 30 kPa}
          - {top_depth: 10.5 m, kind: granular}
    values: {base_failure: 0.02027}
  - {given: {failure_surface: {base_depth: 0.2 m}, firm_tops: [10.5 m]}, values: {base_depth: 0.2 m}}
  # Clay in the top 5 m has a quarter of the stresses: 0.4 × 180 / 4, and 2 × 225 / 11.875 from the sand.
  - given:
      soils: null
      ground:
        strata:
          - {top_depth: 0 m, bottom_depth: 5 m, kind: cohesive, unit_weight: 18 kN/m3, undrained_strength: 60 kPa}
          - {top_depth: 5 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
      case: {soil_state: stiff_clay}
    values: {anchored_ordinate: 55.89 kPa}
  # A slope of 1 in 2 stands 2.5 m over the wedge, on average: 0.4 × 18 × 12.5.
  - given: {soils: {retained: {kind: cohesive, undrained_strength: 90 kPa}}, geometry: {backslope: 26.565 deg}, case: {soil_state: stiff_clay}}
    values: {anchored_clay_states: [stiff_clay, undrained], anchored_ordinate: 90 kPa}
  # Stiff clay over soft: 1 − 4 × 60 / 180 + 2√2 × (1 − 5.14 / 9), which is over twice the stiff clay's 0.4.
  - given:
      soils:
        retained: {kind: cohesive, undrained_strength: 60 kPa}
        foundation: {kind: cohesive, undrained_strength: 20 kPa}
      failure_surface: {base_depth: 10 m}
    values: {anchored_clay_states: [stiff_clay, soft_clay], anchored_soft_clay: 0.8798}
  - {given: {soils: {retained: {kind: cohesive, undrained_strength: 60 kPa}}}, values: {base_number: 0}}
  # (18 × 5 + 20 × 5) / 95
  - given:
      soils: null
      ground:
        strata:
          - {top_depth: 0 m, bottom_depth: 4 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
          - {top_depth: 4 m, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, kind: cohesive, undrained_strength: 95 kPa}
      water: {depth_behind: 5 m}
    values: {anchored_stability_number: 2, anchored_clay_states: [stiff_clay, undrained]}
  - given: {soils: {retained: {kind: cohesive, undrained_strength: 90 kPa}}, geometry: {backslope: 0.5 deg}}
    values: {anchored_clay_states: [stiff_clay, undrained]}
  # The ground is read at the middle of twenty slices. A ridge on the first, or a bank on the last: 18 × 0.25 / 20.
  - given: {ground: {surface: [[-9 m, 0 m], [0 m, 0 m], [0 m, 10 m], [0.5 m, 10.5 m], [0.6 m, 10 m], [20 m, 10 m]]}}
    values: {slope_load: 0.225 kPa}
  - {given: {geometry: {backslope: 45 deg, backslope_height: 2 m, backslope_distance: 9.5 m}}, values: {slope_load: 0.225 kPa}}
  - given:
      soils: null
      ground:
        strata:
          - {bottom_depth: 4 m, kind: cohesive, unit_weight: 18 kN/m3, undrained_strength: 20 kPa}
          - {kind: cohesive, unit_weight: 18 kN/m3, undrained_strength: 50 kPa}
    values: {S_u: 38 kPa, clay_overburden: 180 kPa}  # (20 × 4 + 50 × 6) / 10
  # (0.6 × 0.5 + 0.4 × 0.2) × 180, reached at a quarter of the height.
  - given:
      {soils: {retained: {kind: cohesive}}, case: {soil_state: soft_clay}, clay_share: 0.6, anchored_soft_clay: 0.5, base_failure: 0.2,
       wedge_ordinate: 0 kPa}
    values: {anchored_ordinate: 68.4 kPa, first(anchored_apparent).bottom: 2.5 m, "diagram_force(anchored_apparent, 0 m, 10 m)": 598.5 kN/m}
