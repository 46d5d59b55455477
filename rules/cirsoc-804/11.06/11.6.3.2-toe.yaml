# Figure 11.6.3.2-1 leaves out the soil over the toe, which is safe for sliding but not for bearing.
clause: "11.6.3.2"
walls: [gravity, cantilever, counterfort, basement, abutment]
applies: not on_piles
otherwise: {es: La base apoya en pilotes., en: The base stands on piles.}

let:
  W_toe:
    title: {es: Peso del suelo sobre la puntera, en: Weight of the soil over the toe}
    symbol: W_p
    cases:
      # The water there is already among the forces.
      - when: has_water
        is: >-
          combined_weight([soil_over_toe(wall_outline, true),
                           weight_of(part_below(space_in_front(wall_outline), min(rigid_head_in_front, front_grade)), -gamma_w)])
      - is: soil_over_toe(wall_outline, true)
  V_p:
    title: {es: Fuerza vertical con ese suelo, en: Vertical force with that soil}
    unit: kN/m
    is: rigid_V + case.EV * W_toe.force
  e_p:
    title: {es: Excentricidad con ese suelo, en: Eccentricity with that soil}
    unit: m
    is: abs(rigid_V * rigid_e + case.EV * W_toe.force * (B / 2 - W_toe.x)) / V_p
  sigma_p:
    title: {es: Presión de contacto con ese suelo, en: Contact pressure with that soil}
    symbol: σ_v
    unit: kPa
    cases:
      - {when: not on_rock, is: V_p / (B - 2 * e_p), equation: 11.6.3.2-1}
      - {when: e_p <= B / 6, is: V_p / B * (1 + 6 * e_p / B), equation: 11.6.3.2-2}
      - {is: 2 * V_p / (3 * (B / 2 - e_p)), equation: 11.6.3.2-4}
  q_R:
    title: {es: Capacidad portante minorada, en: Factored bearing resistance}
    is: rigid_phi_bearing * bearing_resistance(rigid_base, B - 2 * e_p)
  bears:
    title: {es: La capacidad portante cumple sin ese suelo, en: Bearing is met without that soil}
    is: all(abs(rigid_e) < B / 2 and rigid_sigma_v <= rigid_phi_bearing * rigid_q_n for case in rigid_strength)

rules:
  - name: soil-over-toe
    title: {es: Capacidad portante con el suelo sobre la puntera, en: Bearing resistance with the soil over the toe}
    level: should
    applies: W_toe.force > 0 kN/m and bears
    otherwise:
      es: No hay suelo sobre la puntera, o la capacidad portante no cumple ni sin él.
      en: There is no soil over the toe, or bearing is not met even without it.
    combinations: rigid_strength
    require: sigma_p <= q_R
    advice:
      es: El suelo sobre la puntera, que la figura 11.6.3.2-1 omite, agota la capacidad portante. Ensanche la base.
      en: The soil over the toe, which figure 11.6.3.2-1 leaves out, takes up the bearing resistance. Widen the base.
    remedies: [geometry.base_width]
    given:
      type: cantilever
      geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m, embedment: 2 m}
      soils: {foundation: {kind: granular, unit_weight: 20 kN/m3, saturated_unit_weight: 20 kN/m3, nominal_bearing: 200 kPa}}
      rigid_V: 400 kN/m
      rigid_e: 0 m
    examples:  # 1.35 × 20 = 27 kN/m, 1.5 m from the centre: 427 / (4 − 2 × 0.0948)
      - {expect: warning, utilization: 1.0188}
      - {given: {rigid_V: 440 kN/m}, expect: warning, utilization: 1.1094}
      - {given: {water: {depth_behind: 0 m, depth_in_front: 0 m}}, expect: pass, utilization: 0.9644}  # 1.35 × 10.19
      - {given: {soils: {foundation: {kind: rock}}}, expect: warning, utilization: 1.1085}  # 106.75 × 1.1423
      - {given: {rigid_e: 0.7 m, soils: {foundation: {kind: rock, nominal_bearing: 400 kPa}}}, expect: warning, utilization: 1.0356}
      - {given: {sigma_p: 110 kPa}, expect: pass, utilization: 1}
      # 0.55 × (40 × 18.40 + 10 × 3 × 22.40)
      - given: {e_p: 0.5 m, sigma_p: 387.2 kPa, soils: {foundation: {nominal_bearing: null, friction_angle: 30 deg}}}
        utilization: 0.5
        expect: pass
      - {given: {rigid_V: 441 kN/m}, expect: not_applicable}
      - {given: {rigid_e: 2 m}, expect: not_applicable}
      - {given: {geometry: {embedment: 1 m}}, expect: not_applicable}
      - {given: {V_p: 400 kN/m, e_p: 0.61 m, soils: {foundation: {kind: rock}}}, expect: warning, values: {1000 * sigma_p - 191400 kPa: 100 kPa}}
      - {given: {rigid_e: 1.9 m, rigid_sigma_v: 100 kPa}, expect: warning}
      - {given: {geometry: {embedment: 1.01 m}}, expect: pass}
      - {given: {on_piles: true}, expect: not_applicable}
