clause: IV.B.6.e
walls: [soil_nail]
let:
  L_max:
    title: {es: Longitud del soil nail más largo, en: Length of the longest nail}
    symbol: L_max
    is: max(n.length for n in nails)
given: {geometry: {height: 10 m}}
rules:
  - name: length
    title: {es: Longitud usual, en: Usual length}
    level: should
    let:
      L_ref:
        title: {es: Longitud de referencia, en: Reference length}
        cases:
          - when: geometry.face_batter > 0 deg
            is: (1 - 0.1) * 0.7 * H
            ruling:
              es: De la reducción del 10 al 15 % para una cara inclinada se toma la menor.
              en: Of the reduction of 10 to 15 % for a battered face the smaller is taken.
          - is: 0.7 * H
    require: L_max >= L_ref
    ruling:
      es: 0,7 H se lee como el punto de partida para la barra más larga, no como un tope.
      en: 0.7 H is read as the starting point for the longest bar, not as a cap.
    advice: {es: Alargue los soil nails o justifique su longitud., en: "Lengthen the nails, or justify their length."}
    examples:
      - {given: {nails: [{length: 6 m}, {length: 7 m}]}, expect: pass, utilization: 1}
      - {given: {nails: [{length: 6.3 m}]}, expect: warning}
      - {given: {nails: [{length: 6.3 m}], geometry: {face_batter: 0.5 deg}}, expect: pass, utilization: 1}
  - name: sliding-length
    title: {es: Longitud frente al deslizamiento, en: Length against sliding}
    level: should
    for_each: nail
    require: nail.length > 0.5 * H
    advice: {es: Alargue la fila o demuestre la estabilidad al deslizamiento., en: "Lengthen the row, or show that the wall does not slide."}
    remedies: [nail.length]
    examples:
      - {given: {nail: {length: 6.25 m}}, expect: pass, utilization: 0.8}
      - {given: {nail: {length: 5 m}}, expect: warning}
  - name: longer-bars
    title: {es: Barras más largas por talud o sobrecarga, en: Longer bars for a backslope or a surcharge}
    applies: wedge_is_loaded or count(uniform_surcharges) > 0 or given(loads.traffic)
    otherwise: {es: No hay talud ni cargas detrás del muro., en: There is no slope or load behind the wall.}
    let:
      R_PO:
        title: {es: Extracción admisible detrás de la cuña cargada, en: Allowable pullout behind the loaded wedge}
        unit: kN/m
        is: sum(nail_pullout(n, nail_length_behind(n, H)) / FS_nail_pullout / n.spacing for n in nails)
    asks_if: not wedge_can_be_sought
    require: R_PO + anchors_hold(H) >= holding_force(H, 1, false)
    ruling:
      es: Bastan si su adherencia admisible sostiene la cuña con el talud y las cargas. El factor de seguridad se revisa en IV.B.7.a.
      en: They are enough if their allowable bond holds the wedge with the slope and the loads. The factor of safety is checked in IV.B.7.a.
    advice: {es: Alargue los soil nails., en: Lengthen the nails.}
    about: [ground, soils, loads]
    review:
      es: ¿Se alargaron las barras lo que piden el talud o las cargas detrás del muro?
      en: Were the bars lengthened as the slope or the loads behind the wall demand?
    show: [L_max, H, beta, loads.live_surcharge, loads.permanent_surcharge]
    examples:
      - {given: {geometry: {backslope: 0.5 deg}}, expect: review}
      - {given: {loads: {live_surcharge: 0.5 kPa}}, expect: review}
      - {given: {wedge_is_loaded: false, loads: {traffic: {distance: 1 m}}}, expect: review}
      - {given: {loads: {line_loads: [{vertical: 50 kN/m}]}}, expect: review}
      - {expect: not_applicable}
      # π × 0.1 × 200 × (9 − 5 / tan 60°) / 2 = 192.05 kN/m, against (12 × 10² / 2 + 10 q) / 3 by Rankine.
      - given: &loaded
          geometry: {height: 10 m}
          soils: {retained: {unit_weight: 12 kN/m3, friction_angle: 30 deg}}
          loads: {live_surcharge: 3 kPa}
          nails: [{depth: 5 m, length: 9 m, inclination: 0 deg, spacing: 1 m, hole_diameter: 100 mm, bond_stress: 200 kPa}]
        expect: fail
        utilization: 1.0935
      - {given: {<<: *loaded, R_PO: 200 kN/m, anchors_hold: 10 kN/m, holding_force: 210 kN/m}, expect: pass, utilization: 1}
      - given: {nails: [{depth: 1 m, spacing: 2 m}], nail_length_behind: 4 m, nail_pullout: 120 kN, FS_nail_pullout: 2}
        values: {R_PO: 30 kN/m}
