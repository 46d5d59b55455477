clause: "11.8.4.1"
walls: [embedded]

quantities:
  pile_embedment_factor:
    title: {es: Aumento del empotramiento para el contraempuje de la punta, en: Added embedment for the thrust behind the toe}
    symbol: f_D
    is: 1.2
    borrowed:
      es: AASHTO LRFD 2012, 3.11.5.6, según fuentes secundarias.
      en: AASHTO LRFD 2012, 3.11.5.6, from secondary sources.
  pile_pivot:
    title: {es: Profundidad del punto de giro, en: Depth of the pivot}
    symbol: z_O
    unit: m
    is: balance.depth
    fails_unless:
      - that: balance.balanced
        cause:
          es: Ningún empotramiento equilibra el muro, porque el empuje pasivo minorado no llega a compensar los empujes mayorados.
          en: No embedment balances the wall, because the factored passive pressure never makes up for the factored loads.
      - that: vertical_elements.kind != "none"
        cause:
          es: Una pantalla sin elementos verticales no tiene nada empotrado.
          en: An embedded wall without vertical elements has nothing embedded.
  pile_required_embedment:
    title: {es: Empotramiento necesario, en: Required embedment}
    symbol: D_req
    unit: m
    is: pile_grade - H + pile_embedment_factor * D_0
  pile_driving_moment:
    title: {es: Momento de los empujes mayorados respecto del punto de giro, en: Moment of the factored loads about the pivot}
    symbol: M_a
    unit: kN*m/m
    is: sum(part.moment for part in loads_to_pivot)
  pile_resisting_moment:
    title: {es: Momento del empuje pasivo minorado respecto del punto de giro, en: Moment of the factored passive pressure about the pivot}
    symbol: M_p
    unit: kN*m/m
    is: pile_passive_factor * sum(part.moment for part in passive_to_pivot)

let:
  counts_on_ground:
    title: {es: El muro se apoya en el terreno de adelante, en: The wall leans on the ground in front}
    is: type == "embedded" or (geometry.embedment > 0 m and (anchored_one_row or geometry.embedment > passive_lost_depth))
  balance:
    title: {es: Equilibrio de momentos respecto de la punta, en: Balance of moments about the toe}
    symbol: ΣM
    is: balance_about_toe(pile_net, pile_grade, pile_reach)
  D_0:
    title: {es: Empotramiento que equilibra los momentos, en: Embedment that balances the moments}
    unit: m
    is: pile_pivot - pile_grade
  strength_of:
    title: {es: Resistencia no drenada que cuenta, en: Undrained strength that counts}
    symbol: S_u
    takes: {soil: like soils.retained}
    is: soil.undrained_strength if can_be_undrained(soil) else 0 kPa
  is_like_tip:
    title: {es: Resiste como el suelo de la punta, en: It is as strong as the soil at the tip}
    takes: {soil: like soils.retained}
    is: >-
      all(soil.kind == tip.kind and strength_of(soil) == strength_of(tip) and soil.cohesion == tip.cohesion
          and (not (given(soil.friction_angle) and given(tip.friction_angle)) or soil.friction_angle == tip.friction_angle)
          for tip in [last(pile_strata).soil])
  loads_to_pivot:
    title: {es: Empujes mayorados hasta el punto de giro, en: Factored loads down to the pivot}
    symbol: P_a
    is: diagram_resultants(pile_driving, pile_pivot)
  passive_to_pivot:
    title: {es: Empuje pasivo nominal hasta el punto de giro, en: Nominal passive pressure down to the pivot}
    symbol: P_p
    is: diagram_resultants(pile_passive, pile_pivot)

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
rules:
  - name: embedment
    title: {es: Empotramiento de la pantalla, en: Embedment of the wall}
    combinations: pile_strength
    require: geometry.embedment >= pile_required_embedment
    show: [pile_pivot, pile_driving_moment, pile_resisting_moment]
    advice:
      es: Profundice la pantalla, reduzca la altura del corte o la sobrecarga, o ánclela.
      en: Drive the wall deeper, lessen the cut or the surcharge, or anchor it.
    remedies: [geometry.embedment]
    examples:
      # 1.5 × (4 + D₀)³ / 3 = 0.75 × 3 × D₀³, so D₀ = 4 / (∛4.5 − 1).
      - expect: pass
        utilization: 0.9217
        values: {D_0: 6.1447 m, pile_driving_moment: 1566.1 kN*m/m, pile_resisting_moment: 1566.1 kN*m/m}
      - {given: {pile_required_embedment: 8 m}, expect: pass, utilization: 1}
      - {given: {geometry: {embedment: 7 m}}, expect: fail, utilization: 1.053}
      - {given: {site: {disturbance_depth: 0.6 m}}, expect: fail, utilization: 1.135}
      - {given: {vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m}}, expect: pass, utilization: 0.751}
      - {given: {vertical_elements: {passive_wall_friction: 15 deg}}, expect: pass, utilization: 0.6979}
      - given:
          soils: {retained: {saturated_unit_weight: 20 kN/m3}, foundation: {saturated_unit_weight: 20 kN/m3}}
          water: {depth_behind: 2 m}
        expect: fail
        utilization: 1.637
      - given: {soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}, service: {duration: temporary}}
        expect: pass
        utilization: 0.4864
      - given: {soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}, service: {duration: permanent}}
        expect: pass
        utilization: 0.9217
      - {given: {loads: {line_loads: [{kind: live, vertical: 50 kN/m, distance: 4 m, width: 2 m}]}}, expect: fail, utilization: 1.0189}
      # The net pressure in this clay pushes outwards at every depth.
      - given: {soils: {foundation: {kind: cohesive, undrained_strength: 15 kPa}}, service: {duration: temporary}}
        expect: fail
      - {given: {vertical_elements: {kind: none}}, expect: fail}

  - name: thrust-behind-toe
    title: {es: Contraempuje bajo el punto de giro, en: Thrust behind the toe}
    applies: any(not is_like_tip(s.soil) for s in pile_strata if s.bottom > H)
    otherwise:
      es: El suelo no cambia a lo largo del empotramiento.
      en: The soil does not change along the embedment.
    combinations: pile_strength
    ruling:
      es: Alargar el empotramiento un 20 % supone un suelo uniforme. Entre estratos se comprueba además que la punta dé la reacción.
      en: Adding 20 % to the embedment assumes uniform soil. Among strata, the toe is also checked to give the reaction.
    let:
      R_u:
        title: {es: Reacción que necesita la punta, en: Reaction that the toe must give}
        unit: kN/m
        is: -diagram_force(pile_net, 0 m, pile_pivot)
      z_top:
        title: {es: Profundidad del punto más bajo del terreno de atrás, en: Depth of the lowest ground behind}
        symbol: z_s
        is: H - min(p.y for p in line_between(ground_behind, crest.x, ground_reach))
      active_at:
        title: {es: Presión activa, en: Active pressure}
        symbol: σ_a
        unit: kPa
        takes: {soil: like soils.retained, sigma_v: kPa}
        is: sigma_v - 2 * soil.undrained_strength if pile_undrained(soil) else rankine_ka(soil.friction_angle, 0 deg) * sigma_v
      passive:
        title: {es: Empuje pasivo detrás de la punta, en: Passive thrust behind the toe}
        symbol: P_p
        unit: kN/m
        is: diagram_force(pile_passive_under(z_top, pile_water_behind), pile_pivot, pile_tip)
      active:
        title: {es: Empuje activo delante de la punta, en: Active thrust in front of the toe}
        symbol: P_a
        unit: kN/m
        is: >-
          pile_active_share * diagram_force(diagram_envelope(
          [{top: s.top, bottom: s.bottom, p_top: active_at(s.soil, s.sigma_top), p_bottom: active_at(s.soil, s.sigma_bottom)}
           for s in pile_column(pile_grade, pile_water_in_front)], []), pile_pivot, pile_tip)
    require: R_u <= pile_passive_factor * passive - case.EH * active
    advice:
      es: Profundice la pantalla, o lleve la punta a un estrato más resistente.
      en: Drive the wall deeper, or take its toe into a stronger stratum.
    remedies: [geometry.embedment]
    examples:
      - given:
          soils: null
          ground:
            strata:
              - {top_depth: 0 m, bottom_depth: 8.8 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 34 deg}
              - {top_depth: 8.8 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 22 deg, cohesion: 10 kPa}
          geometry: {embedment: 5.8 m}
        expect: pass
        utilization: 0.9717
      # The wall passes the rule above, but its toe is in soft clay.
      - given:
          soils: null
          ground:
            strata:
              - {top_depth: 0 m, bottom_depth: 8.8 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 34 deg}
              - {top_depth: 8.8 m, unit_weight: 18 kN/m3, kind: cohesive, undrained_strength: 20 kPa}
          service: {duration: temporary}
          geometry: {embedment: 5.8 m}
        expect: fail
        utilization: 2.658
      - given:
          soils: null
          ground:
            strata:
              - {top_depth: 0 m, bottom_depth: 8.8 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 34 deg}
              - {top_depth: 8.8 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
          R_u: 75 kN/m
          passive: 100 kN/m
          active: 0 kN/m
        expect: pass
        utilization: 1
      # tan² 44°
      - {given: {soils: {retained: {friction_angle: 2 deg}, foundation: {friction_angle: 2 deg}}, case: {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}}, values: {"active_at(soils.foundation, 100 kPa)": 93.26 kPa}}
      - {expect: not_applicable}
      - given:
          soils: null
          ground:
            strata:
              - {top_depth: 0 m, bottom_depth: 8.8 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 34 deg}
              - {top_depth: 8.8 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 34 deg}
        expect: not_applicable

  - name: disturbed-ground
    title: {es: Empotramiento bajo el suelo que puede alterarse, en: Embedment below the ground that may be disturbed}
    walls: [embedded, anchored, propped]
    applies: counts_on_ground
    otherwise: &no_toe
      es: El muro cuelga de sus anclajes, sin empotramiento que cuente.
      en: The wall hangs from its anchors, with no embedment that counts.
    require: geometry.embedment > passive_lost_depth
    advice:
      es: Lleve la punta por debajo de la socavación, las heladas y las excavaciones futuras.
      en: Take the tip below scour, frost and future digging.
    remedies: [geometry.embedment]
    examples:
      - {given: {site: {disturbance_depth: 0.8 m}}, expect: pass, utilization: 0.1}
      - {given: {site: {disturbance_depth: 8 m}}, expect: fail, utilization: 1}
      - {expect: missing}
      - {given: {geometry: {embedment: 0 m}}, expect: missing}
      - {given: {type: anchored, geometry: {embedment: 0.5 m}}, expect: missing}
      - {given: {type: anchored, geometry: {embedment: 0 m}}, expect: not_applicable}

  - name: top-soil-omitted
    title: {es: Suelo superficial que no se cuenta, en: Soil at the surface that is not counted}
    level: should
    walls: [embedded, anchored, propped]
    applies: counts_on_ground
    otherwise: *no_toe
    ruling:
      es: El artículo 11.8.6.3 da como práctica habitual descartar los primeros 0,6 m en el cálculo estático; se toma como recomendación.
      en: Article 11.8.6.3 gives it as usual practice to discard the top 0.6 m in a static calculation; that is taken as a recommendation.
    require: passive_lost_depth >= 0.6 m
    advice:
      es: Aumente la profundidad que puede alterarse delante del muro, o justifique que ese suelo está protegido.
      en: Raise the depth that may be disturbed in front of the wall, or show that this soil is protected.
    remedies: [site.disturbance_depth]
    examples:
      - {given: {site: {disturbance_depth: 0.6 m}, geometry: {embedment: 0 m}}, expect: pass, utilization: 1}
      - {given: {site: {disturbance_depth: 0.5 m}}, expect: warning, utilization: 1.2}
      - {given: {type: anchored, geometry: {embedment: 0.5 m}}, expect: missing}
      - {given: {type: anchored, geometry: {embedment: 0 m}}, expect: not_applicable}

  - name: firm-ground
    title: {es: Suelo firme delante del muro, en: Firm ground in front of the wall}
    walls: [embedded, anchored, propped]
    applies: counts_on_ground
    otherwise: *no_toe
    require: site.firm_in_front
    advice:
      es: Un suelo blando, suelto o separado del muro no da resistencia pasiva. Mejórelo, o inclúyalo en la profundidad que puede alterarse.
      en: Soil that is soft, loose or apart from the wall gives no passive resistance. Improve it, or count it in the depth that may be disturbed.
    examples:
      - {given: {site: {firm_in_front: true}}, expect: pass}
      - {given: {site: {firm_in_front: false}, geometry: {embedment: 0 m}}, expect: fail}
      - {given: {type: anchored, geometry: {embedment: 0.5 m}}, expect: missing}
      - {given: {type: anchored, geometry: {embedment: 0 m}}, expect: not_applicable}

  - name: planes-of-weakness
    title: {es: Planos de debilidad en el empotramiento, en: Planes of weakness at the embedment}
    walls: [embedded, anchored, propped]
    applies: counts_on_ground and not pile_is_in_sand
    otherwise:
      es: No se cuenta con el empotramiento, o está todo en suelo granular, que no tiene espejos de falla ni juntas.
      en: The embedment is not counted on, or is all in granular soil, which has no slickensides or joints.
    review:
      es: ¿Tiene en cuenta la resistencia declarada los espejos de falla, la estratificación y las juntas, y es en roca la del macizo?
      en: Does the submitted strength allow for slickensides, bedding and joints, and in rock is it that of the mass?
    show: [foundation_soil.kind, foundation_soil.friction_angle, foundation_soil.cohesion]
    about: [soils.foundation, ground.strata]
    given: {soils: {foundation: {kind: rock}}}
    examples:
      - {given: {soils: {foundation: {kind: granular}, retained: {kind: silt}}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: null}}}, expect: review}
      - {given: {geometry: {embedment: 0.1 m}}, expect: review}
      - {given: {type: anchored, geometry: {embedment: 0.5 m}, anchors: [{depth: 1 m}]}, expect: review}
      - given: {type: anchored, geometry: {embedment: 0.5 m}, anchors: [{depth: 1 m}, {depth: 3 m}], site: {disturbance_depth: 0.5 m}}
        expect: not_applicable
      - {given: {type: anchored, geometry: {embedment: 0 m}}, expect: not_applicable}

  - name: basal-heave
    title: {es: Levantamiento del fondo de la excavación, en: Heave of the floor of the excavation}
    walls: [embedded, anchored, propped]
    applies: can_heave
    otherwise:
      es: No se declara arcilla no drenada bajo el fondo de la excavación.
      en: No undrained clay is declared under the floor of the excavation.
    require: cut_heave_factor * heave_pressure <= heave_resistance
    ruling:
      es: Es la falla global propia de un corte sobre arcilla blanda, y se calcula aunque se presente un análisis de estabilidad.
      en: It is the overall failure that is peculiar to a cut on soft clay, and is calculated even where a stability analysis is submitted.
    advice:
      es: Lleve el muro a un estrato firme, mejore la arcilla o reduzca la altura del corte y su sobrecarga.
      en: Take the wall into a firm stratum, improve the clay, or lessen the cut and its surcharge.
    given:
      geometry: {height: 4 m, embedment: 4 m}
      soils: {retained: {unit_weight: 18 kN/m3}, foundation: {kind: cohesive, unit_weight: 18 kN/m3, undrained_strength: 30 kPa}}
    examples:
      # 1.5 × 72 / (5.14 × 30)
      - {expect: pass, utilization: 0.7004}
      - {given: {loads: {live_surcharge: 36 kPa}}, expect: fail, utilization: 1.0506}
      - {given: {heave_pressure: 100 kPa, heave_resistance: 150 kPa}, expect: pass, utilization: 1}
      - {given: {soils: {foundation: {undrained_strength: null}}}, expect: not_applicable}

examples:
  - values: {strength_of(soils.retained): 0 kPa}
