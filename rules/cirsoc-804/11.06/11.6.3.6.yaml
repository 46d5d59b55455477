clause: "11.6.3.6"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]
applies: not on_piles
otherwise: {es: La base apoya en pilotes., en: The base stands on piles.}

let:
  on_weakest_plane:
    title: {es: Resistencia minorada en el plano más débil, en: Factored resistance on the weakest plane}
    symbol: φ_τ R_τ
    unit: kN/m
    takes: {base: like any_base, R_b: kN/m, phi_tau: number, phi_ep: number}
    is: min(R_b, weak_plane_resistance(base, rigid_V, rigid_e, phi_tau, phi_ep, max(case.EH, 1)))

quantities:
  rigid_R_tau:
    title: {es: Resistencia nominal al deslizamiento de la base, en: Nominal sliding resistance of the base}
    symbol: R_τ
    unit: kN/m
    is: base_shear(rigid_base, rigid_V, rigid_e)
  rigid_R_soil:
    title: {es: Resistencia minorada del suelo bajo la base, en: Factored resistance of the soil under the base}
    symbol: φ_τ R_τ
    unit: kN/m
    takes: {phi_tau: number, phi_ep: number}
    cases:
      - when: has_weak_planes(rigid_base, rigid_V, rigid_e)
        is: on_weakest_plane(rigid_base, phi_tau * rigid_R_tau, phi_tau, phi_ep)
      - is: phi_tau * rigid_R_tau
  rigid_R_drained:
    title: {es: Resistencia drenada minorada del suelo bajo la base, en: Factored drained resistance of the soil under the base}
    symbol: φ_τ R_τ
    unit: kN/m
    takes: {phi_ep: number}
    cases:
      - when: has_weak_planes(rigid_drained_base, rigid_V, rigid_e)
        is: on_weakest_plane(rigid_drained_base, rigid_phi_sliding * base_shear(rigid_drained_base, rigid_V, rigid_e), rigid_phi_sliding, phi_ep)
      - is: rigid_phi_sliding * base_shear(rigid_drained_base, rigid_V, rigid_e)
    ruling:
      es: El ángulo de fricción de la arcilla se toma como efectivo, y no se cuenta su cohesión.
      en: The clay's friction angle is taken as effective, and its cohesion is not counted.

given: {geometry: {height: 4 m, base_width: 3 m}, rigid_e: 0 m}
rules:
  - name: sliding
    title: {es: Deslizamiento, en: Sliding}
    combinations: rigid_strength
    let:
      R_R:
        title: {es: Resistencia minorada al deslizamiento, en: Factored sliding resistance}
        cases:
          - when: rigid_passive_counts
            is: rigid_R_soil(rigid_phi_sliding, rigid_phi_passive) + rigid_passive(rigid_phi_passive)
          - is: rigid_R_soil(rigid_phi_sliding, rigid_phi_passive)
            ruling:
              es: "No se cuenta la resistencia pasiva: hace falta declarar la profundidad alterable y un suelo firme delante (11.6.3.5)."
              en: "Passive resistance is not counted: that takes a submitted depth of disturbance, and firm ground in front (11.6.3.5)."
    require: abs(rigid_H) <= R_R
    advice:
      es: Ensanche la base hacia el relleno, o agregue un diente de corte y declare la profundidad alterable para contar la resistencia pasiva.
      en: Widen the base towards the fill, or add a shear key and submit the depth of disturbance so that passive resistance counts.
    remedies: [geometry.base_width]
    given:
      soils: {foundation: {kind: granular, friction_angle: 45 deg}}
      rigid_V: 200 kN/m
      rigid_H: 120 kN/m
      rigid_e: 0.5 m
    examples:
      - {given: {rigid_H: 200 kN/m}, expect: pass, utilization: 1}
      - {given: {soils: {foundation: {base_friction: 0.5}}}, expect: fail, utilization: 1.2}
      - {given: {soils: {foundation: {base_friction: 1.2}}}, expect: pass, utilization: 0.6}
      - {given: {materials: {concrete: {precast_base: true}}}, expect: pass, utilization: 0.75}
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 40 kPa}}}, expect: fail, utilization: 1.5}
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 90 kPa}}}, expect: fail, utilization: 1.2}
      - given: {soils: {foundation: {kind: cohesive, undrained_strength: 90 kPa, base_friction: 0.3}}}
        expect: fail
        utilization: 2
      - {given: {rigid_passive_counts: true, rigid_passive: 40 kN/m}, expect: pass, utilization: 0.5}
      - {given: {on_piles: true}, expect: not_applicable}
  - name: drained-sliding
    title: {es: Deslizamiento a largo plazo sobre arcilla, en: Long-term sliding on clay}
    applies: rigid_on_lasting_clay and rigid_drained_known
    otherwise:
      es: No es una obra permanente sobre una arcilla con ángulo de fricción declarado.
      en: It is not a permanent wall on a clay with a submitted friction angle.
    combinations: rigid_strength
    let:
      R_R:
        title: {es: Resistencia drenada minorada, en: Factored drained resistance}
        cases:
          - when: rigid_passive_counts
            is: rigid_R_drained(rigid_phi_passive) + rigid_phi_passive * rigid_R_ep(rigid_drained_base)
          - is: rigid_R_drained(rigid_phi_passive)
    require: abs(rigid_H) <= R_R
    advice:
      es: Ensanche la base hacia el relleno, o agregue un diente de corte y declare la profundidad alterable.
      en: Widen the base towards the fill, or add a shear key and submit the depth of disturbance.
    remedies: [geometry.base_width]
    given:
      service: {duration: permanent}
      soils: {foundation: {kind: cohesive, friction_angle: 20 deg}}
      rigid_V: 200 kN/m
    examples:  # 200 × tan 20° = 72.79 kN/m
      - {given: {rigid_H: 200 kN/m, soils: {foundation: {friction_angle: 45 deg}}}, expect: pass, utilization: 1}
      - {given: {rigid_H: 90 kN/m}, expect: fail, utilization: 1.2364}
      - {given: {rigid_H: 90 kN/m, rigid_passive_counts: true, rigid_R_ep: 54.42 kN/m}, expect: pass, utilization: 0.9}
      - {given: {soils: {foundation: {friction_angle: 0 deg}}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: granular}}}, expect: not_applicable}
      - {given: {service: {duration: temporary}}, expect: not_applicable}

examples:
  # The thrust that nets against the block is never lessened by the least factor of earth pressure.
  - given:
      rigid_V: 100 kN/m
      case: {EH: 0.9}
      type: gravity
      geometry: {embedment: 0 m, polygon: [[0 m, 0 m], [3 m, 0 m], [3 m, 4 m], [0 m, 4 m]]}
      ground:
        strata:
          - {bottom_depth: 4.5 m, unit_weight: 20 kN/m3, friction_angle: 30 deg}
          - {kind: cohesive, unit_weight: 20 kN/m3, undrained_strength: 10 kPa}
    # 10 × 3 + 3 × 20 × 0.5² / 2 − 20 × (4.5² − 4²) / 6
    values: {"on_weakest_plane(rigid_static_base, 100 kN/m, 1, 1)": 23.333 kN/m}
