clause: "11.9.4.3"
walls: [anchored, propped]

quantities:
  anchored_toe_reaction:
    title: {es: Reacción en el fondo de la excavación, en: Reaction at the floor of the excavation}
    symbol: R
    unit: kN/m
    cases:
      - when: anchored_one_row
        is: max(below_last_row, abs(diagram_force(pile_pressure, 0 m, anchored_base) - anchored_hinged_load))
        ruling:
          es: Si la fila queda bajo la resultante, la punta empuja hacia atrás. Se le da solo el empuje pasivo de adelante, que es menor.
          en: If the row lies below the resultant, the toe kicks backwards. It is given only the passive thrust in front, which is less.
      - is: below_last_row
  anchored_toe_load:
    title: {es: Fuerza horizontal mayorada sobre el empotramiento, en: Factored horizontal force on the embedment}
    symbol: H_u
    unit: kN/m
    cases:
      - when: anchored_one_row and hinged_toe_load > anchored_toe_resistance and stands_by_free_earth
        is: anchored_toe_resistance * M_turning / M_holding
        ruling:
          es: Si el terreno no alcanza a ser un apoyo en el fondo, basta el empuje pasivo que equilibra el muro respecto de su fila. La fila y la sección se verifican también así.
          en: Where the ground falls short of a support at the floor, the passive thrust that balances the wall about its row is enough. The row and the section are checked that way too.
      - is: hinged_toe_load
  anchored_toe_resistance:
    title: {es: Empuje pasivo minorado, en: Factored passive thrust}
    symbol: R_ep
    unit: kN/m
    is: pile_passive_factor * diagram_force(pile_passive, pile_grade, pile_tip)
  anchored_needs_toe:
    title: {es: El muro cuenta con su empotramiento, en: The wall relies on its embedment}
    cases:
      - {when: floor_holds_toe, is: false}
      - is: >-
          anchored_one_row or (anchored_has_toe and (anchored_toe_load <= anchored_toe_resistance or not hangs))
    ruling:
      es: Un empotramiento que no alcanza no es una falla si las filas y la sección sostienen todo lo que cuelga bajo la última.
      en: An embedment that falls short is no failure if the rows and the section hold all that hangs below the last one.
  anchored_toe_is_short:
    title: {es: El empotramiento hace falta y no alcanza, en: The embedment is needed and falls short}
    is: anchored_needs_toe and anchored_toe_load > anchored_toe_resistance

let:
  hinged_toe_load:
    title: {es: Fuerza sobre el empotramiento con un apoyo en el fondo, en: Force on the embedment with a support at the floor}
    symbol: H_u,0
    unit: kN/m
    is: anchored_toe_reaction + diagram_force(pile_driving, pile_grade, pile_tip)
  M_turning:
    title: {es: Momento de los empujes respecto de la fila, en: Moment of the thrusts about the row}
    symbol: M_a
    unit: kN*m/m
    is: -diagram_moment(pile_driving, 0 m, pile_tip, anchored_top)
  M_holding:
    title: {es: Momento pasivo minorado respecto de la fila, en: Factored passive moment about the row}
    symbol: M_p
    unit: kN*m/m
    is: -pile_passive_factor * diagram_moment(pile_passive, pile_grade, pile_tip, anchored_top)
  stands_by_free_earth:
    title: {es: El muro se equilibra por soporte de tierra libre, en: The wall is balanced by free earth support}
    is: anchored_has_toe and anchored_free_earth.balanced and 0 kN*m/m < M_turning <= M_holding
  M_h:
    title: {es: Momento de lo que cuelga bajo la última fila, en: Moment of what hangs below the last row}
    unit: kN*m/m
    is: abs(diagram_moment(pile_net, anchored_lowest, pile_tip, anchored_lowest))
  V_h:
    title: {es: Fuerza de lo que cuelga bajo la última fila, en: Force of what hangs below the last row}
    unit: kN/m
    is: diagram_force(pile_net, anchored_lowest, pile_tip)
  T_h:
    title: {es: Fuerza en la última fila si el muro cuelga, en: Force at the last row if the wall hangs}
    unit: kN/m
    is: >-
      first(max(diagram_force(pile_net, (z + anchored_lowest) / 2, pile_tip),
                diagram_moment(pile_net, 0 m if z == anchored_top else z, pile_tip, z) / (z - anchored_lowest))
            for z in [previous(anchor_depths, anchored_lowest, anchored_top)])
  phi_bond:
    title: {es: Factor de resistencia al arrancamiento, en: Resistance factor for pullout}
    symbol: φ
    takes: {row: like first(anchors)}
    is: anchor_phi_tested if row.bond_basis == "proof_tested" else anchor_phi_presumptive[row.bond_soil]
  hangs:
    title: {es: El muro se sostiene sin apoyo en el terreno, en: The wall holds with no support in the ground}
    # The test load is what the tendon is checked for.
    is: >-
      (all(T_h <= prop_line_resistance for prop in props if prop.depth == anchored_lowest) if type == "propped" else
       not has_deadman and all(given(anchor.test_load)
          and T_h * anchor_head_spacing / cos(anchor.inclination)
              <= min(anchor.test_load, anchor_nominal_pullout * (phi_extreme if case.EQ > 0 else phi_bond(anchor)))
          for anchor in anchors if anchor.depth == anchored_lowest))
      and V_h <= pile_V_r
      and anchored_interaction + (M_h - pile_moment) / pile_moment_resistance <= 1
  below_last_row:
    title: {es: Presión bajo el área tributaria de la última fila, en: Pressure below the tributary area of the last row}
    symbol: R_t
    unit: kN/m
    is: diagram_force(pile_pressure, (anchored_lowest + anchored_base) / 2, anchored_base)

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 10 m, embedment: 5 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  anchors: [{depth: 2.5 m, inclination: 15 deg, spacing: 2.5 m}, {depth: 6.25 m, inclination: 15 deg, spacing: 2.5 m}]
rules:
  - name: toe-reaction
    title: {es: Resistencia pasiva del empotramiento, en: Passive resistance of the embedment}
    applies: >-
      geometry.embedment > 0 m
      and (all(anchored_needs_toe for case in pile_strength) or any(anchored_toe_is_short for case in pile_strength))
    otherwise:
      es: El muro no necesita empotramiento, y la última fila toma el empuje hasta su borde inferior.
      en: The wall needs no embedment, and the last row takes the pressure down to its lower edge.
    combinations: pile_strength
    require: anchored_toe_load <= anchored_toe_resistance
    advice:
      es: Profundice los elementos verticales, o baje la última fila de anclajes.
      en: Take the vertical elements deeper, or lower the last row of anchors.
    remedies: [geometry.embedment]
    examples:
      # R = 1.35 × 50.53 × 3/16 × 3.75; 4.5 × (16.5² − 10²) of active thrust; 20.25 × 6.5² of passive.
      - given: {geometry: {embedment: 6.5 m}}
        expect: pass
        utilization: 0.962
        values: {anchored_toe_reaction: 47.961 kN/m}
      - {expect: fail, utilization: 1.206, values: {anchored_toe_reaction: 47.961 kN/m}}
      - given:
          vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m}
          site: {disturbance_depth: 0.6 m}
        expect: pass
        utilization: 0.7479
        values: {anchored_toe_reaction: 89.461 kN/m}
      - given: {anchors: [{depth: 1 m, inclination: 15 deg, spacing: 2.5 m}]}
        expect: fail
        utilization: 1.453
        values: {anchored_toe_reaction: 173.33 kN/m}
      - given: {anchors: [{depth: 4 m, inclination: 15 deg, spacing: 2.5 m}]}
        expect: fail
        utilization: 1.291
        values: {anchored_toe_reaction: 91.125 kN/m}
      # The resultant is 1.01 m down.
      - {given: {geometry: {height: 2 m}, anchors: [{depth: 1.03 m, inclination: 15 deg, spacing: 2.5 m}]}, expect: pass, utilization: 0.4058}
      - {given: {anchored_toe_load: 100 kN/m, anchored_toe_resistance: 100 kN/m}, expect: pass, utilization: 1}
      - {given: {geometry: {embedment: 0.5 m}}, expect: fail}
      # It is enough that it falls short in one combination.
      - given: {geometry: {embedment: 2 m}, anchored_needs_toe: false, anchored_toe_is_short: true, anchored_toe_load: 2 kN/m, anchored_toe_resistance: 1 kN/m}
        expect: fail
      - {given: {geometry: {embedment: 0 m}}, expect: not_applicable}
      - {given: {geometry: {embedment: 0 m}, anchors: [{depth: 3 m}]}, expect: not_applicable}
      # Under p = 61.13 kPa, and 74.25 kN/m net on its metre of toe, it hangs with V = 135.4 kN/m, M = 179 kN·m/m and T = 293.5 kN.
      - given:
          geometry: {embedment: 1 m}
          anchors: [{depth: 2 m}, {depth: 5 m}, {depth: 8.5 m, inclination: 0 deg, spacing: 1 m, bond_soil: granular, bond_basis: presumptive, test_load: 300 kN}]
          anchor_nominal_pullout: 460 kN
          pile_shear_resistance: 136 kN/m
          pile_moment_resistance: 200 kN*m/m
          pile_moment: 20 kN*m/m
          anchored_interaction: 0.2
        expect: not_applicable
      - given:
          geometry: {embedment: 1 m}
          anchors: [{depth: 2 m}, {depth: 5 m}, {depth: 8.5 m, inclination: 0 deg, spacing: 1 m, bond_soil: granular, bond_basis: presumptive, test_load: 300 kN}]
          anchor_nominal_pullout: 440 kN
          pile_shear_resistance: 136 kN/m
          pile_moment_resistance: 200 kN*m/m
          pile_moment: 20 kN*m/m
          anchored_interaction: 0.2
        expect: fail
      - given:
          geometry: {embedment: 1 m}
          anchors: [{depth: 2 m}, {depth: 5 m}, {depth: 8.5 m, inclination: 0 deg, spacing: 1 m, bond_soil: granular, bond_basis: presumptive, test_load: 290 kN}]
          anchor_nominal_pullout: 460 kN
          pile_shear_resistance: 136 kN/m
          pile_moment_resistance: 200 kN*m/m
          pile_moment: 20 kN*m/m
          anchored_interaction: 0.2
        expect: fail
      - given:
          geometry: {embedment: 1 m}
          anchors: [{depth: 2 m}, {depth: 5 m}, {depth: 8.5 m, inclination: 0 deg, spacing: 1 m, bond_soil: granular, bond_basis: presumptive, test_load: 300 kN}]
          anchor_nominal_pullout: 460 kN
          pile_shear_resistance: 135 kN/m
          pile_moment_resistance: 200 kN*m/m
          pile_moment: 20 kN*m/m
          anchored_interaction: 0.2
        expect: fail
      - given:
          geometry: {embedment: 1 m}
          anchors: [{depth: 2 m}, {depth: 5 m}, {depth: 8.5 m, inclination: 0 deg, spacing: 1 m, bond_soil: granular, bond_basis: presumptive, test_load: 300 kN}]
          anchor_nominal_pullout: 460 kN
          pile_shear_resistance: 136 kN/m
          pile_moment_resistance: 200 kN*m/m
          pile_moment: 20 kN*m/m
          anchored_interaction: 0.21
        expect: fail
      - given:
          geometry: {embedment: 1 m}
          anchors: [{depth: 2 m}, {depth: 5 m}, {depth: 8.5 m, inclination: 0 deg, spacing: 1 m, bond_soil: granular, bond_basis: proof_tested, test_load: 300 kN}]
          anchor_nominal_pullout: 300 kN
          pile_shear_resistance: 136 kN/m
          pile_moment_resistance: 200 kN*m/m
          pile_moment: 20 kN*m/m
          anchored_interaction: 0.2
        expect: not_applicable

examples:
  # By moments about the first row, 150 × 5 / 3.75; and by the pressure below the midpoint, 10 × 0.625.
  - given:
      pile_net: [{top: 0 m, bottom: 15 m, p_top: 10 kPa, p_bottom: 10 kPa}]
      case: &unfactored {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}
    values: {T_h: 200 kN/m}
  - {given: {pile_net: [{top: 4 m, bottom: 5 m, p_top: 10 kPa, p_bottom: 10 kPa}], case: *unfactored}, values: {T_h: 6.25 kN/m}}
  # In an earthquake the whole pullout resistance counts.
  - given:
      anchors: [{depth: 2 m}, {depth: 8 m, inclination: 0 deg, spacing: 1 m, bond_soil: granular, bond_basis: presumptive, test_load: 300 kN}]
      T_h: 290 kN/m
      V_h: 0 kN/m
      M_h: 20 kN*m/m
      anchor_nominal_pullout: 300 kN
      pile_V_r: 100 kN/m
      pile_moment_resistance: 200 kN*m/m
      pile_moment: 20 kN*m/m
      anchored_interaction: 0.2
      case: {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 1, kv: 0}
    values: {hangs: true}
  # A test load of 300 kN holds 300 cos 30° / 2 = 129.9 kN/m.
  - given: &inclined
      {anchors: [{depth: 2 m}, {depth: 8 m, inclination: 30 deg, spacing: 2 m, test_load: 300 kN}], T_h: 129 kN/m, V_h: 0 kN/m, M_h: 20 kN*m/m,
       anchor_nominal_pullout: 400 kN, pile_V_r: 100 kN/m, pile_moment_resistance: 200 kN*m/m, pile_moment: 20 kN*m/m,
       anchored_interaction: 0.2, case: {EQ: 1}}
    values: {hangs: true}
  - {given: {<<: *inclined, T_h: 131 kN/m}, values: {hangs: false}}
  # It is the lowest slab that must hold the toe.
  - given:
      {<<: *inclined, type: propped, anchors: null, T_h: 150 kN/m,
       props: [{kind: slab, depth: 2 m, resistance: 100 kN/m}, {kind: slab, depth: 8 m, resistance: 200 kN/m}]}
    values: {hangs: true}
  # 0.75 × 675 kN/m, 10.833 m below the anchor; half of it balances half that moment.
  - given:
      {anchors: [{depth: 2.5 m}], pile_passive: [{top: 10 m, bottom: 15 m, p_top: 0 kPa, p_bottom: 270 kPa}], pile_passive_factor: 0.75,
       M_turning: 2742.2 kN*m/m, hinged_toe_load: 600 kN/m, stands_by_free_earth: true, case: {EQ: 0}}
    values: {M_holding: 5484 kN*m/m, anchored_toe_load: 253.1 kN/m}
  # 150 kN/m, 5 m below the anchor.
  - given: {anchors: [{depth: 2.5 m}], pile_driving: [{top: 0 m, bottom: 15 m, p_top: 10 kPa, p_bottom: 10 kPa}], case: {EQ: 0}}
    values: {M_turning: 750 kN*m/m}
  - given: {anchored_has_toe: true, anchored_free_earth: {balanced: true}, M_turning: 0.5 kN*m/m, M_holding: 2 kN*m/m, case: {EQ: 0}}
    values: {stands_by_free_earth: true}
  - given: {anchored_needs_toe: true, anchored_toe_load: 2 kN/m, anchored_toe_resistance: 1 kN/m, case: {EQ: 0}}
    values: {anchored_toe_is_short: true}
