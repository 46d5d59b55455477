clause: IV.B.9.a
walls: [soil_nail]
applies: given(nail_tests)
otherwise: {es: No se presentan registros de pruebas., en: No test records are submitted.}
subjects:
  nail_test: {title: {es: Prueba de soil nail, en: Nail test}, in: nail_tests, label: nail_test.name}
let:
  tested:
    title: {es: Fila ensayada, en: Row tested}
    is: first(n for n in nails if position(n) == nail_test.row)
given:
  nails: [{bar: No. 4}, {hole_diameter: 100 mm, bond_stress: 150 kPa, bar: {area: 5 cm2}}]
rules:
  - name: record-load
    title: {es: Carga sostenida en la prueba, en: Load held in the test}
    for_each: nail_test
    let:
      R_n:
        title: {es: Resistencia nominal a la extracción del tramo adherido, en: Nominal pullout resistance of the bonded length}
        unit: kN
        cases:
          - when: nail_bond_is_by_stratum
            is: nail_pullout(tested, nail_test.bond_length) * max(1, nail_test.bond_length / tested.length)
            ruling:
              es: El tramo adherido se toma en la punta de un soil nail de esa fila.
              en: The bonded length is taken at the tip of a nail of that row.
          - is: pi * tested.hole_diameter * tested.bond_stress * nail_test.bond_length
      P_required:
        title: {es: Carga que debe alcanzar la prueba, en: Load that the test must reach}
        symbol: P_req
        cases:
          - {when: nail_test.kind == "verification", is: R_n}
          - is: 0.75 * R_n
            borrowed:
              es: FHWA GEC 7 (2015), ecuación 9.7, de una transcripción; el Geo-Institute da la misma proporción
              en: FHWA GEC 7 (2015), equation 9.7, from a transcription; the Geo-Institute gives the same ratio
    require: >-
      nail_test.load >= P_required and (nail_test.kind == "verification" or not nail_test.pulled_out)
    ruling:
      es: Una prueba de extracción puede llegar al arrancamiento, si supera la carga nominal. Una de ensayo, no.
      en: A verification test may go on to pullout, once past the nominal load. A proof test may not.
    advice:
      es: Repita la prueba hasta esa carga, o reduzca la adherencia del diseño.
      en: Repeat the test up to that load, or lower the design's bond stress.
    examples:  # π × 0.1 × 150 × 3 = 141.4 kN
      - given: {nail_tests: [{row: 2, kind: verification, bond_length: 3 m, load: 150 kN, pulled_out: true}]}
        expect: pass
        utilization: 0.9425
      - given:  # its last 3 m lie in the stratum of 100 kPa
          geometry: {height: 6 m}
          ground: {strata: [{bottom_depth: 2 m, nail_bond_stress: 50 kPa}, {nail_bond_stress: 100 kPa}]}
          nails: [{depth: 1 m, length: 6 m, inclination: 30 deg, hole_diameter: 100 mm}]
          nail_tests: [{row: 1, kind: verification, bond_length: 3 m, load: 100 kN}]
        expect: pass
        utilization: 0.9425
      - {given: {nail_tests: [{row: 2, kind: verification, bond_length: 3 m, load: 140 kN}]}, expect: fail}
      - {given: {nail_tests: [{kind: proof, load: 75 kN, pulled_out: false}], R_n: 100 kN}, expect: pass, utilization: 1}
      - {given: {nail_tests: [{kind: proof, load: 75 kN, pulled_out: true}], R_n: 100 kN}, expect: fail}
      - {expect: not_applicable}
      # A test nail half as long again as the row's.
      - given:
          {nails: [{length: 2 m}], nail_tests: [{row: 1, kind: verification, bond_length: 3 m, load: 150 kN, pulled_out: true}],
           nail_bond_is_by_stratum: true, nail_pullout: 100 kN}
        values: {R_n: 150 kN}
  - name: record-elastic-movement
    title: {es: Desplazamiento elástico en la prueba, en: Elastic movement in the test}
    for_each: nail_test
    let:
      A_t:
        title: {es: Área de la barra ensayada, en: Area of the bar tested}
        is: steel_area(nail_test.bar if given(nail_test.bar) else tested.bar)
    require: >-
      nail_test.elastic_movement
      >= least_elastic_movement(nail_test.load - nail_test.alignment_load, nail_test.free_length, A_t, E_s)
    advice:
      es: El tramo sin adherir transmite carga y la prueba sobrestima la adherencia. Repítala.
      en: The unbonded length carries load, so the test overstates the bond. Repeat it.
    given: {materials: {steel: {modulus: 200 GPa}}}
    examples:  # 0.8 × 125 kN × 2 m / (5 cm² × 200 GPa) = 2 mm
      - given: {nail_tests: [{row: 2, load: 130 kN, alignment_load: 5 kN, free_length: 2 m, elastic_movement: 2 mm}]}
        expect: pass
        utilization: 1
      - given: {nail_tests: [{bar: {area: 4 cm2}, load: 130 kN, alignment_load: 5 kN, free_length: 2 m, elastic_movement: 2 mm}]}
        expect: fail
        utilization: 1.25
