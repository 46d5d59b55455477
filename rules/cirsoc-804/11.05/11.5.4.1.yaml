# Stability of a rigid wall in an earthquake. Overall stability is at 11.6.2.3, and the members at 11.6.4 and 11.7.1.
clause: "11.5.4.1"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]
applies: seismic_checked and not on_piles
otherwise:
  es: El muro está exento del diseño sísmico (11.5.4.2), o apoya en pilotes.
  en: The wall is exempt from seismic design (11.5.4.2), or stands on piles.

given: {seismic: {kh: 0.2, live_load_factor: 0.5}, geometry: {base_width: 3 m}}
rules:
  - name: bearing
    title: {es: Capacidad portante con sismo, en: Bearing resistance in an earthquake}
    combinations: rigid_extreme
    let:
      q_R:
        title: {es: Capacidad portante minorada, en: Factored bearing resistance}
        is: rigid_phi_bearing_seismic * rigid_q_n
    require: rigid_sigma_v <= q_R
    advice: &widen {es: Ensanche la base., en: Widen the base.}
    remedies: [geometry.base_width]
    given: {rigid_q_n: 500 kPa}
    examples:
      - {given: {rigid_sigma_v: 400 kPa}, expect: pass, utilization: 1}
      - {given: {rigid_sigma_v: 440 kPa}, expect: fail, utilization: 1.1}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: eccentricity
    title: {es: Excentricidad de la resultante con sismo, en: Eccentricity of the resultant in an earthquake}
    combinations: rigid_extreme
    require: abs(rigid_e) <= seismic_eccentricity_limit(B)
    advice: *widen
    remedies: [geometry.base_width]
    examples:  # halfway from 1.0 to 1.2 m
      - {given: {rigid_e: 1.1 m}, expect: pass, utilization: 1}
      - {given: {rigid_e: -1.21 m}, expect: fail, utilization: 1.1}
  - name: sliding
    title: {es: Deslizamiento con sismo, en: Sliding in an earthquake}
    combinations: rigid_extreme
    let:
      R_R:
        title: {es: Resistencia minorada al deslizamiento, en: Factored sliding resistance}
        cases:
          - when: rigid_passive_counts
            is: rigid_R_soil(phi_extreme, phi_extreme) + rigid_passive(phi_extreme)
          - is: rigid_R_soil(phi_extreme, phi_extreme)
            ruling:
              es: "No se cuenta la resistencia pasiva: hace falta declarar la profundidad alterable y un suelo firme delante (11.6.3.5)."
              en: "Passive resistance is not counted: that takes a submitted depth of disturbance, and firm ground in front (11.6.3.5)."
    require: abs(rigid_H) <= R_R
    advice: {es: Ensanche la base hacia el relleno o agregue un diente de corte., en: Widen the base towards the fill or add a shear key.}
    remedies: [geometry.base_width]
    given: {rigid_R_tau: 150 kN/m, rigid_passive_counts: true, rigid_passive: 50 kN/m}
    examples:
      - {given: {rigid_H: 200 kN/m}, expect: pass, utilization: 1}
      - {given: {rigid_H: -220 kN/m}, expect: fail, utilization: 1.1}
      - {given: {rigid_H: 165 kN/m, rigid_passive_counts: false}, expect: fail, utilization: 1.1}
