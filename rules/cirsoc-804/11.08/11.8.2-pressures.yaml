# What pushes on an embedded or anchored wall, as diagrams of pressure per metre of wall.
clause: "11.8.2"
walls: [embedded, anchored, propped]

quantities:
  pile_active:
    title: {es: Empuje del suelo, en: Earth pressure}
    symbol: p_EH
    is: pile_pressure_of("soil")
    valid_if:
      that: not pile_is_short_term or all(s.soil.undrained_strength > 0 kPa for s in pile_strata if s.soil.kind == "cohesive")
      cause:
        es: Una arcilla necesita su resistencia no drenada.
        en: A clay needs its undrained strength.
  pile_loads:
    title: {es: Empuje mayorado de las sobrecargas, en: Factored pressure of the surcharges}
    symbol: p_q
    is: diagram_times(pile_pressure_of("permanent"), case.ES) + diagram_times(pile_pressure_of("live"), case.LS)
  pile_head_loads:
    title: {es: Cargas mayoradas del coronamiento, en: Factored loads at the top}
    symbol: p_c
    is: diagram_times(pile_head_pressure("permanent"), case.ES) + diagram_times(pile_head_pressure("live"), case.LS)
  pile_carried_load:
    title: {es: Carga vertical mayorada sobre el coronamiento, en: Factored vertical load on the top}
    symbol: V_c
    unit: kN/m
    is: case.ES * pile_carried("permanent").force + case.LS * pile_carried("live").force if pile_head_is_loaded else 0 kN/m
  pile_water:
    title: {es: Presión neta del agua, en: Net water pressure}
    symbol: p_WA
    is: pile_net_water(pile_water_in_front)
  pile_earth:
    title: {es: Empuje mayorado del suelo, en: Factored earth pressure}
    symbol: p_E
    cases:
      - when: type == "anchored" or (type == "propped" and not propped_at_rest)
        is: diagram_times(anchored_apparent, case.EH_ap) + diagram_times(diagram_part(pile_active, H, pile_reach), case.EH)
      - is: diagram_times(pile_active, case.EH)
  pile_ground_pressure:
    title: {es: Presión mayorada del terreno, en: Factored pressure of the ground}
    symbol: p_u
    is: >-
      diagram_added(pile_earth + pile_loads
      + (diagram_times(pile_water, case.WA) if has_water else [])
      + (diagram_times(pile_earthquake, case.EQ) if case.EQ > 0 else []))
  pile_pressure:
    title: {es: Presión mayorada sobre el muro, en: Factored pressure on the wall}
    symbol: p_u
    is: diagram_added(pile_ground_pressure + pile_head_loads) if pile_head_is_loaded else pile_ground_pressure
  pile_driving:
    title: {es: Presión mayorada sobre los elementos verticales, en: Factored pressure on the vertical elements}
    symbol: p_d
    cases:
      - when: pile_discrete
        is: >-
          diagram_part(pile_pressure, 0 m, pile_grade)
          + diagram_times(diagram_part(pile_pressure, pile_grade, pile_reach), pile_active_share)
      - is: pile_pressure

given:
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  case: {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}
examples:
  # 1.5 × 18 × 4² / 6 + (21 + 9) × 4 / 3
  - given: {loads: {live_surcharge: 12 kPa, permanent_surcharge: 6 kPa}, case: {EH: 1.5, LS: 1.75, ES: 1.5}}
    values: {"diagram_force(pile_pressure, 0 m, 4 m)": 112 kN/m}
  # Coulomb's coefficient for a smooth wall is 0.4411.
  - {given: {geometry: {backslope: 20 deg}}, values: {"diagram_force(pile_pressure, 0 m, 4 m)": 63.52 kN/m}}
  # 0.5 × 1.1736 × 144
  - given: {loads: {earth_pressure: at_rest}, geometry: {backslope: 10 deg}}
    values: {"diagram_force(pile_pressure, 0 m, 4 m)": 84.5 kN/m, max(case.EH for case in pile_strength): 1.35}
  - given: {soils: {retained: {kind: cohesive}}, case: {soil_state: undrained}}
    values: {"diagram_force(pile_pressure, 0 m, 4 m)": missing}
  - given: {seismic: {kh: 0.1, ground_failure: true}, vertical_elements: {weight: 20 kN/m}, case: {EQ: 1}}
    values: {"diagram_force(pile_pressure, 0 m, 4 m)": error}
  - {given: {seismic: {ground_failure: true}}, values: {"diagram_force(pile_pressure, 0 m, 4 m)": 48 kN/m}}
  - {given: {geometry: {backslope: 31 deg}}, values: {"diagram_force(pile_pressure, 0 m, 4 m)": error}}
  # (36 + 72 + 20.39) / 3 + 9.807 × 2² / 2
  - given:
      soils: {retained: {saturated_unit_weight: 20 kN/m3}, foundation: {saturated_unit_weight: 20 kN/m3}}
      water: {depth_behind: 2 m}
    values: {"diagram_force(pile_pressure, 0 m, 4 m)": 62.41 kN/m, "diagram_force(pile_water, 4 m, 6 m)": 39.23 kN/m}
  - given:
      soils: {retained: {saturated_unit_weight: 20 kN/m3}, foundation: {saturated_unit_weight: 20 kN/m3}}
      water: {depth_behind: 3 m, depth_in_front: 1 m}
    values: {"diagram_force(pile_water, 0 m, 12 m)": 0 kN/m}
  # 18 z − 36 passes 5.5 z at 2.88 m: 22.81 + 29.03, and 10 × 4 of surcharge.
  - given:
      soils: {retained: {kind: cohesive, undrained_strength: 18 kPa}}
      loads: {live_surcharge: 10 kPa}
      case: {soil_state: undrained}
    values: {"diagram_force(pile_pressure, 0 m, 4 m)": 91.84 kN/m}
  # 0.25 × 24 × 4² / 2
  - given:
      soils: {retained: {kind: cohesive, undrained_strength: 90 kPa, unit_weight: 24 kN/m3}}
      case: {soil_state: undrained}
    values: {"diagram_force(pile_pressure, 0 m, 4 m)": 48 kN/m}
  # 1.5 × 2 + 1.75 × 5, on the wall and not on its facing.
  - given:
      loads:
        line_loads:
          - {kind: live, vertical: 4 kN/m, horizontal: 5 kN/m, distance: 0 m}
          - {kind: permanent, vertical: 10 kN/m, horizontal: 2 kN/m, distance: 0 m}
      case: {ES: 1.5, LS: 1.75}
    values:
      "diagram_force(pile_pressure, 0 m, 4 m)": 59.75 kN/m
      "diagram_force(pile_ground_pressure, 0 m, 4 m)": 48 kN/m
      pile_carried_load: 22 kN/m
  # 48 above the cut, and 0.6 / 2.5 of 6 × (6² − 4²) / 2 below it.
  - given: {vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m}}
    values: {"diagram_force(pile_driving, 0 m, 6 m)": 62.4 kN/m}
  # 18 × 4² / 2 − 2 × 0.5 × 4
  - given: {soils: {retained: {kind: cohesive, undrained_strength: 0.5 kPa}}, case: {soil_state: undrained}}
    values: {"diagram_force(pile_active, 0 m, 4 m)": 140.04 kN/m}
