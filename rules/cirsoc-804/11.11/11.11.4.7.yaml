# Passive resistance is that of 11.6.3.5, and enters the sliding of the base at 11.11.4.2.
clause: "11.11.4.7"
walls: [modular]

rules:
  - name: passive-movement
    title: {es: Movimiento necesario para la resistencia pasiva, en: Movement needed for passive resistance}
    let:
      r_base:
        title: {es: Aprovechamiento de la base sin resistencia pasiva, en: Utilization of the base without passive resistance}
        symbol: r
        is: first(modular_T / modular_R_soil(modular_phi_sliding, rigid_phi_passive) for modular_level in modular_levels if modular_at_base)
      r_quake:
        title: {es: Aprovechamiento con sismo y sin resistencia pasiva, en: Seismic utilization without passive resistance}
        symbol: r_E
        is: first(modular_T / modular_R_soil(phi_extreme, phi_extreme) for modular_level in modular_levels if modular_at_base)
      R_p:
        title: {es: Resistencia pasiva nominal, en: Nominal passive resistance}
        symbol: R_ep
        is: passive_down_to(modular_base, 0 m, soil_lost_in_front)
      Delta_p:
        title: {es: Avance estimado, en: Estimated movement}
        symbol: Δ_p
        unit: mm
        is: >-
          max(passive_movement(modular_T - modular_R_soil(modular_phi_sliding, rigid_phi_passive), R_p, 0 m)
              for case in modular_strength for modular_level in modular_levels if modular_at_base)
      Delta_pE:
        title: {es: Avance estimado con sismo, en: Estimated movement in an earthquake}
        symbol: Δ_pE
        unit: mm
        is: >-
          max(passive_movement(modular_T - modular_R_soil(phi_extreme, phi_extreme), R_p, 0 m)
              for case in modular_extreme for modular_level in modular_levels if modular_at_base) if seismic_checked else 0 mm
    # `max` traces only the worst combination, where `any` would trace them all.
    applies: >-
      (max(r_base for case in modular_strength) > 1 or (seismic_checked and max(r_quake for case in modular_extreme) > 1))
      if rigid_passive_counts else false
    otherwise:
      es: La estabilidad no depende de la resistencia pasiva.
      en: Stability does not rely on passive resistance.
    asks_if: passive_movement_is_unclear(Delta_p, Delta_pE)
    require: Delta_p <= service.allowable_displacement
    advice: {es: Ensanche la base para depender menos de la resistencia pasiva., en: "Widen the base, so as to rely less on passive resistance."}
    review:
      es: Sin la resistencia pasiva, los módulos deslizarían. ¿Se moviliza sin que avancen más de lo admisible?
      en: Without passive resistance the modules would slide. Is it mobilized before they move further than is allowed?
    show: [Delta_p, Delta_pE, service.allowable_displacement]
    about: [soils, ground, geometry.embedment, soil_lost_in_front]
    given:
      geometry: {height: 3 m}
      modular: {modules: [{width: 2 m, height: 3 m, setback: 0 m}]}
      site: {disturbance_depth: 0.5 m, firm_in_front: true}
      modular_levels: [{low: 0 m}]
      seismic: {zone: 1}
      modular_phi_sliding: 0.9
      modular_R_tau: 100 kN/m
    examples:
      # 45 of the 67.5 kN/m that 1.5 m of sand give: 2/3 × 0.02 × 1.5 m = 20 mm.
      - given: &front
          geometry: {embedment: 2 m}
          soils: {foundation: {kind: granular, unit_weight: 20 kN/m3, friction_angle: 30 deg}}
          service: {allowable_displacement: 20 mm}
          modular_T: 135 kN/m
        expect: pass
        utilization: 1
        values: {Delta_pE: 0 mm}
      - {given: {<<: *front, service: {allowable_displacement: 9 mm}}, expect: fail}
      - {given: {<<: *front, phi_extreme: 0.8, seismic: {kh: 0.001, live_load_factor: 0}}, expect: review, values: {Delta_pE: 24.46 mm}}
      - {given: {modular_T: 91 kN/m}, expect: review}
      - {given: {modular_T: 90 kN/m}, expect: not_applicable}
      - {given: {modular_T: 91 kN/m, site: {firm_in_front: false}}, expect: not_applicable}
      - {given: {modular_T: 90 kN/m, phi_extreme: 0.8}, expect: not_applicable}
      - {given: {modular_T: 90 kN/m, phi_extreme: 0.89, seismic: {kh: 0.2, live_load_factor: 0}}, expect: review}
      - {given: {modular_T: 90 kN/m, phi_extreme: 0.9, seismic: {kh: 0.2, live_load_factor: 0}}, expect: not_applicable}
