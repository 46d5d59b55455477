clause: "11.8.6.2"
walls: [embedded, anchored, propped]

quantities:
  pile_earthquake:
    title: {es: Presión que agrega el sismo, en: Pressure that the earthquake adds}
    symbol: p_EQ
    is: pile_seismic_pressure(case.LS, vertical_elements.weight + pile_carried_load)

given:
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile, weight: 20 kN/m}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  seismic: {kh: 0.15}
  case: {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 1, kv: 0}
rules:
  - name: reduced-coefficient
    title: {es: Reducción del coeficiente sísmico por desplazamiento, en: Seismic coefficient reduced for movement}
    applies: seismic_checked and (seismic.movement_accepted or (given(seismic.site_acceleration) and k_h < seismic.site_acceleration))
    otherwise:
      es: No se verifica el sismo, o el coeficiente no se reduce.
      en: The earthquake is not checked, or the coefficient is not reduced.
    review:
      es: ¿Demuestra el análisis que el desplazamiento aceptado no hace fluir los elementos del muro, no sobrecarga los anclajes y no daña las instalaciones vecinas?
      en: Does the analysis show that the accepted movement yields no member of the wall, overloads no anchor and harms nothing nearby?
    show: [k_h, results.seismic_displacement]
    about: [geometry.height, soils, ground, water, loads, geometry.backslope, geometry.backslope_height,
            geometry.toe_slope, seismic, service, vertical_elements, anchors, props]
    examples:
      - {given: {seismic: {movement_accepted: true}}, expect: review}
      - {given: {seismic: {site_acceleration: 0.2}}, expect: review}
      - {given: {seismic: {site_acceleration: 0.15}}, expect: not_applicable}
      - {expect: not_applicable}
      - {given: {seismic: {kh: null, zone: 1, movement_accepted: true}}, expect: not_applicable}

examples:
  # K_AE = 0.4329. Half of (K_AE − 1/3) × 144 + 0.15 × 20 acts on each half of the cut.
  - values:
      "diagram_force(pile_earthquake, 0 m, 2 m)": 8.6716 kN/m
      "diagram_force(pile_earthquake, 4 m, 6 m)": 17.929 kN/m
  # A parapet of 10 kN/m adds its inertia.
  - given: {loads: {line_loads: [{kind: permanent, vertical: 10 kN/m, distance: 0 m}]}}
    values: {"diagram_force(pile_earthquake, 0 m, 4 m)": 18.843 kN/m}
