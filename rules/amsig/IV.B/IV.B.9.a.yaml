clause: IV.B.9.a
walls: [soil_nail]
words:
  is_main: {es: es principal, en: it is a main one}
  transfer: {es: carga por metro, en: load per metre}
let:
  holds_a_test:
    title: {es: El tramo basta para una prueba, en: The stretch has room for a test}
    takes: {L: m, n: like first(nails)}
    is: L >= min(3 m, n.length / 3)
  tests_in_a_stratum:
    title: {es: Pruebas que pide cada estrato principal, en: Tests that each main stratum needs}
    symbol: n_1
    is: "2"
rules:
  - name: verification-tests
    title: {es: Cantidad de pruebas de extracción, en: Number of verification tests}
    let:
      length_in:
        title: {es: Longitud del soil nail dentro del estrato, en: Length of the nail within the stratum}
        symbol: L_s
        takes: {n: like first(nails), top: m, bottom: m}
        cases:
          - when: nail_tip(n) > n.depth
            is: (min(nail_tip(n), bottom) - max(n.depth, top)) / sin(n.inclination)
          - is: n.length if top <= n.depth < bottom else 0 m
      n_s:
        title: {es: Estratos principales, en: Main strata}
        is: >-
          max(1, count([s for s in nailed_strata if any(holds_a_test(length_in(n, s.top, s.bottom), n) for n in nails)]))
        ruling:
          es: Es principal el estrato en que algún soil nail tiene 3 m o un tercio de su longitud. En un lente no cabe una prueba.
          en: A stratum is a main one if it holds 3 m of some nail, or a third of its length. A lens has no room for a test.
      n_each:
        title: {es: Pruebas por estrato, en: Tests in each stratum}
        symbol: n_1
        is: tests_in_a_stratum
      n_required:
        title: {es: Pruebas necesarias, en: Tests needed}
        symbol: n_req
        cases:
          - when: nail_works.full_length_tests
            is: n_each
            ruling:
              es: Con la longitud de diseño la cantidad la fija el diseñador. Se exigen al menos las de un estrato.
              en: With the design length the designer sets the number. At least those of one stratum are demanded.
          - is: n_each * n_s
    require: nail_works.verification_tests >= n_required
    advice:
      es: Prevea dos pruebas por estrato, o hágalas con la longitud de diseño.
      en: Plan two tests in each stratum, or make them with the design length.
    remedies: [nail_works.verification_tests]
    given:  # the nail runs from 2 m to 5 m deep
      geometry: {height: 6 m}
      nails: [{depth: 2 m, length: 6 m, inclination: 30 deg}]
      ground:
        strata:
          - {top_depth: 0 m, bottom_depth: 1 m}
          - {top_depth: 1 m, bottom_depth: 3 m}
          - {top_depth: 3 m, bottom_depth: 5.5 m}
          - {top_depth: 5.5 m, bottom_depth: 9 m}
    examples:
      - {given: {nail_works: {verification_tests: 4}}, expect: pass, utilization: 1}
      - {given: {nail_works: {verification_tests: 3}}, expect: fail}
      - {given: {nail_works: {verification_tests: 2, full_length_tests: true}}, expect: pass, utilization: 1}
      - {given: {nails: [{depth: 2.05 m, length: 6 m, inclination: 30 deg}]}, expect: missing, values: {n_s: 1}}
      - {given: {nails: [{depth: 1.5 m, length: 12 m, inclination: 30 deg}]}, expect: missing, values: {n_s: 3}}
      - {given: {nails: [{depth: 1.55 m, length: 12 m, inclination: 30 deg}]}, expect: missing, values: {n_s: 2}}
      - {given: {nails: [{depth: 1 m, length: 6 m, inclination: 0 deg}, {depth: 5.5 m, length: 6 m, inclination: 0 deg}]}, expect: missing, values: {n_s: 2}}
      - given: {nails: [{depth: 2 m, length: 6 m, inclination: 0 deg}]}
        values: {"length_in(first(nails), 2 m, 3 m)": 6 m, "length_in(first(nails), 3 m, 5 m)": 0 m}
      - {given: {length_in: 1 m}, expect: missing, values: {n_s: 1}}
  - name: test-plan
    title: {es: Ubicación y carga de las pruebas, en: Place and load of the tests}
    let:
      stretches:
        title: {es: Tramos de los soil nails en cada estrato, en: Stretches of the nails in each stratum}
        is: >-
          [{number: max(1, s.number), is_main: holds_a_test(s.end - s.start, n), transfer: pi * n.hole_diameter * nail_bond_in(n, s.soil)}
           for n in nails for s in nail_soils(n)]
      P_n:
        title: {es: Carga que moviliza la adherencia nominal del estrato, en: Load that mobilizes the stratum's nominal bond}
        unit: kN
        takes: {t: like first(nail_works.test_plan)}
        is: t.bond_length * max([0 kN/m] + [s.transfer for s in stretches if s.number == t.stratum])
      planned:
        title: {es: Pruebas previstas en el estrato, en: Tests planned in the stratum}
        symbol: n
        takes: {stratum_number: number}
        is: sum(t.count for t in nail_works.test_plan if t.stratum == stratum_number)
    asks_if: not given(nail_works.test_plan)
    require: >-
      all(t.load >= P_n(t) and t.load <= steel_area(t.bar) * bar_yield(t.bar) for t in nail_works.test_plan)
      and (nail_works.full_length_tests or all(planned(s.number) >= tests_in_a_stratum for s in stretches if s.is_main))
    review:
      es: ¿Cubren las pruebas de extracción los suelos relevantes y llegan a la adherencia nominal del diseño, con una barra que lo resista?
      en: Do the verification tests cover the relevant soils and reach the design's nominal bond, with a bar that can bear it?
    advice:
      es: Prevea dos pruebas en cada estrato principal, hasta su adherencia nominal y con una barra que no fluya.
      en: Plan two tests in each main stratum, up to its nominal bond and with a bar that does not yield.
    show: [nail_works.verification_tests, nail_works.full_length_tests]
    about: [ground.strata, soils, "nails[].bond_stress", "nails[].hole_diameter", "nails[].bar"]
    given:
      geometry: {height: 6 m}
      nails: [{depth: 2 m, length: 6 m, inclination: 30 deg, hole_diameter: 100 mm, bond_stress: 150 kPa}]
      ground: {strata: [{bottom_depth: 2.5 m}, {bottom_depth: 3.6 m, nail_bond_stress: 100 kPa}, {}]}
    examples:  # 94.2 and 141.4 kN on 3 m; the first stratum holds only 1 m of the nail
      - {expect: review}
      - given:
          nail_works:
            test_plan:
              - &upper {stratum: 2, count: 2, bond_length: 3 m, load: 95 kN, bar: {area: 3 cm2, yield_strength: 500 MPa}}
              - &lower {<<: *upper, stratum: 3, load: 150 kN}
        expect: pass
        utilization: 1
      - {given: {nail_works: {test_plan: [*upper, {<<: *lower, load: 141 kN}]}}, expect: fail}
      - {given: {nail_works: {test_plan: [*upper, {<<: *lower, load: 151 kN}]}}, expect: fail}
      - {given: {nail_works: {test_plan: [*upper, {<<: *lower, count: 1}]}}, expect: fail, utilization: 2}
      - {given: {nail_works: {test_plan: [*upper], full_length_tests: true}}, expect: pass}
      - {given: {ground: null, nail_works: {test_plan: [{<<: *lower, stratum: 1}]}}, expect: pass, values: {first(stretches).number: 1}}
      - given: {ground: {strata: [{bottom_depth: 1 m}, {}, {top_line: [[0 m, -9 m]]}]}, nail_works: {test_plan: [*lower]}}
        expect: fail
        values: {P_n(first(nail_works.test_plan)): 0 kN}
      # The nail crosses the strata for 1, 1.5 and 3.5 m, and a test needs 2 m.
      - given: {ground: {strata: [{bottom_depth: 2.5 m}, {bottom_depth: 3.25 m, nail_bond_stress: 100 kPa}, {}]}}
        values: {stretches: [{is_main: false}, {is_main: false}, {is_main: true}]}
