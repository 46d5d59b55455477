# The load combinations of embedded and anchored walls, and the states of the ground in them.
clause: "11.8.2"
walls: [embedded, anchored, propped]

words:
  soil_state: {es: análisis, en: analysis}
  distance: {es: distancia, en: distance}
  drained: {es: suelo drenado, en: drained soil}
  undrained: {es: arcilla no drenada, en: undrained clay}
  stiff_clay: {es: envolvente de arcilla rígida, en: stiff-clay envelope}
  soft_clay: {es: envolvente de arcilla blanda, en: soft-clay envelope}
  kv: {es: coeficiente sísmico vertical, en: vertical seismic coefficient}
  sigma_top: {es: σ′v arriba, en: σ′v at the top}
  sigma_bottom: {es: σ′v abajo, en: σ′v at the bottom}

# Every load pushes the wall outwards, so only the greatest factors matter.
combinations:
  pile_strength:
    title: {es: Resistencia I, en: Strength I}
    factors:
      soil_state: pile_conditions
      DC: gamma_DC_max
      EH: gamma_EH_rest_max if pile_at_rest else gamma_EH_max
      EH_ap: gamma_EH_apparent
      ES: gamma_ES_max
      LS: gamma_LS
      WA: gamma_WA
      EQ: 0
      kv: 0
  pile_seismic:
    title: {es: Evento extremo I, en: Extreme Event I}
    factors:
      soil_state: pile_conditions
      DC: gamma_EQ
      EH: gamma_EQ
      EH_ap: gamma_EQ
      ES: gamma_EQ
      LS: gamma_EQ_live if has_loads("live") else 0
      WA: gamma_WA
      EQ: gamma_EQ
      kv: [k_v, -k_v]
  pile_service:
    title: {es: Servicio I, en: Service I}
    factors: {soil_state: pile_conditions, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}

quantities:
  pile_in_clay:
    title: {es: El muro atraviesa arcilla, en: The wall passes through clay}
    is: any(s.soil.kind == "cohesive" or can_be_undrained(s.soil) for s in pile_strata)
  pile_short_term:
    title: {es: Estados del terreno a corto plazo, en: States of the ground in the short term}
    cases:
      - when: not pile_in_clay
        is: '["drained"]'
      - when: type in ["anchored", "propped"]
        is: anchored_clay_states
      - is: '["undrained"]'
  pile_conditions:
    title: {es: Estados del terreno que se verifican, en: States of the ground that are checked}
    cases:
      - when: >-
          pile_in_clay and (service.duration == "permanent" or z_w < H or any(s.soil.kind == "silt" and can_be_undrained(s.soil) for s in pile_strata))
        is: '["drained"] + pile_short_term'
        ruling:
          es: En arcilla, un muro permanente o con agua sobre el pie del corte se verifica drenado, con c y φ, y no drenado, con Su. En limo, siempre.
          en: In clay, a wall that is permanent or has water above the foot of the cut is checked drained, with c and φ, and undrained, with Su. In silt it always is.
      - is: pile_short_term
  pile_is_short_term:
    title: {es: Se verifica a corto plazo, en: The check is in the short term}
    is: case.soil_state != "drained"
  pile_kh:
    title: {es: Coeficiente sísmico horizontal en esta combinación, en: Horizontal seismic coefficient in this combination}
    symbol: k_h
    is: k_h if case.EQ > 0 else 0
  pile_kv:
    title: {es: Coeficiente sísmico vertical en esta combinación, en: Vertical seismic coefficient in this combination}
    symbol: k_v
    is: case.kv
  pile_floor:
    title: {es: Profundidad del terreno de adelante, en: Depth of the ground in front}
    symbol: z_0
    is: pile_grade
  pile_grade:
    title: {es: Profundidad desde la que cuenta el terreno de adelante, en: Depth from which the ground in front counts}
    symbol: z_0
    cases:
      - when: case.EQ > 0
        is: H + scour_in_front
        ruling:
          es: Con sismo cuenta todo el empotramiento (11.8.6.3), salvo el suelo que se lleva la socavación.
          en: In an earthquake the whole embedment counts (11.8.6.3), except for the soil that scour takes away.
      - when: given(site.disturbance_depth)
        is: H + passive_lost_depth
        ruling:
          es: El suelo que puede alterarse (11.6.3.5) no da resistencia ni peso.
          en: Soil that may be disturbed (11.6.3.5) gives neither resistance nor weight.
      # The rule that asks for the depth of disturbance keeps such a design from complying.
      - is: H + max(scour_in_front, site.frost_depth)

given:
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  case: {soil_state: drained, EQ: 0}
examples:
  - values: {pile_conditions: [drained], pile_grade: 4 m, pile_kh: 0}
  - given: {soils: {foundation: {kind: silt, undrained_strength: 60 kPa}}, service: {duration: temporary}}
    values: {pile_conditions: [drained, undrained]}
  - given: {soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}, service: {duration: permanent}}
    values: {pile_conditions: [drained, undrained]}
  - given: {soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}, service: {duration: temporary}}
    values: {pile_conditions: [undrained]}
  - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}}, values: {pile_conditions: missing}}
  - given:
      soils: {retained: {kind: cohesive, undrained_strength: 60 kPa}}
      service: {duration: temporary}
      type: anchored
    values: {pile_conditions: [stiff_clay]}
  - given: {soils: {foundation: {kind: cohesive}}, service: {duration: temporary}, water: {depth_behind: 3.9 m}}
    values: {pile_conditions: [drained, undrained]}
  - given: {soils: {foundation: {kind: cohesive}}, service: {duration: temporary}, water: {depth_behind: 4 m}}
    values: {pile_conditions: [undrained]}
  - {given: {loads: {line_loads: [{kind: live, vertical: 9 kN/m, distance: 2 m}]}}, values: {max(case.LS for case in pile_seismic): missing}}
  - {given: {site: {disturbance_depth: 0.5 m, scour_depth: 0.2 m}}, values: {pile_grade: 4.5 m}}
  - {given: {site: {scour_depth: 0.2 m}}, values: {pile_grade: 4.2 m}}
  - {given: {site: {disturbance_depth: 0.5 m, scour_depth: 0.2 m}, case: {EQ: 1}}, values: {pile_grade: 4.2 m}}
  - given: {seismic: {kv: 0.1, live_load_factor: 0.5}, loads: {live_surcharge: 0.5 kPa}}
    values: {"[case.kv for case in pile_seismic]": [0.1, -0.1], max(case.LS for case in pile_seismic): 0.5}
  - values:
      "[case.kv + case.LS for case in pile_seismic]": [0]
      "[case.kv + case.EQ for case in pile_strength + pile_service]": [0, 0]
      "[case.DC * case.EH * case.EH_ap * case.ES * case.LS * case.WA for case in pile_service]": [1]
  - {given: {type: propped, pile_in_clay: true, anchored_clay_states: [stiff_clay]}, values: {pile_short_term: [stiff_clay]}}
