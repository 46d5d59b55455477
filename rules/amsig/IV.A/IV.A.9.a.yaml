clause: IV.A.9.a
walls: [anchored]
let:
  is_laid_out:
    title: {es: Se conoce la disposición de los anclajes, en: The layout of the anchors is known}
    is: given(geometry.length) and given(anchors) and all(given(a.spacing) for a in anchors)
  N_layout:
    title: {es: Anclajes que caben en las filas, en: Anchors that the rows hold}
    symbol: N_L
    is: sum(ceil(geometry.length / a.spacing) for a in anchors)
quantities:
  is_too_few:
    title: {es: La cantidad declarada no alcanza para las filas, en: The declared number is too few for the rows}
    takes: {declared: number, laid_out: number}
    is: declared < laid_out / 2
    ruling:
      es: Un muro cuya altura baja hasta cero lleva la mitad de lo que cabe en sus filas. Si se declara menos, rigen las filas.
      en: A wall that tapers to nothing has half of what its rows hold. If fewer are declared, the rows govern.
  tendon_area:
    title: {es: Área del tendón, en: Area of the tendon}
    symbol: A_s
    unit: cm2
    takes: {a: like first(anchors)}
    is: a.tendon.count * a.tendon.area
  greatest_test_load:
    title: {es: Mayor carga de prueba que admite el tendón, en: Greatest test load that the tendon admits}
    symbol: P_max
    unit: kN
    takes: {a: like first(anchors)}
    is: 0.8 * tendon_area(a) * a.tendon.ultimate_strength
    borrowed: {es: "FHWA GEC 4 (1999), de fuentes secundarias", en: "FHWA GEC 4 (1999), from secondary sources"}
rules:
  - name: every-anchor-tested
    title: {es: Prueba de aceptación en todos los anclajes, en: An acceptance test on every anchor}
    let:
      N:
        title: {es: Cantidad total de anclajes, en: Total number of anchors}
        cases:
          - when: given(anchor_works.count) and not (is_laid_out and is_too_few(anchor_works.count, N_layout))
            is: anchor_works.count
          - {when: is_laid_out, is: N_layout}
          - is: anchor_works.count
    require: anchor_works.acceptance_tests >= N
    advice: {es: Pruebe cada anclaje antes de bloquearlo., en: Test each anchor before it is locked off.}
    remedies: [anchor_works.acceptance_tests]
    examples:
      - {given: {anchor_works: {count: 40, acceptance_tests: 40}}, expect: pass, utilization: 1}
      - {given: {anchor_works: {count: 40, acceptance_tests: 39}}, expect: fail}
      - {given: {<<: &layout {geometry: {length: 50 m}, anchors: [{spacing: 3 m}, {spacing: 3 m}]}, anchor_works: {count: 16, acceptance_tests: 16}}, expect: fail, values: {N: 34}}
      - {given: {<<: *layout, anchor_works: {count: 17, acceptance_tests: 17}}, expect: pass, utilization: 1}
      - {given: {<<: *layout, anchor_works: {acceptance_tests: 34}}, expect: pass, utilization: 1}
      - {given: {anchor_works: {acceptance_tests: 34}}, expect: missing}
  - name: count
    title: {es: Cantidad de anclajes frente a su disposición, en: Number of anchors against their layout}
    level: should
    applies: given(anchor_works.count) and is_laid_out
    otherwise: {es: "No se declaran la cantidad, la longitud del muro y las separaciones.", en: "The number, the length of the wall and the spacings are not all declared."}
    require: anchor_works.count >= sum(floor(geometry.length / a.spacing) for a in anchors)
    advice: {es: "Corrija la cantidad, o muestre qué filas no recorren todo el muro.", en: "Correct the number, or show which rows do not run the whole wall."}
    examples:
      - {given: {<<: *layout, anchor_works: {count: 32}}, expect: pass, utilization: 1}
      - {given: {<<: *layout, anchor_works: {count: 31}}, expect: warning}
      - {given: {anchor_works: {count: 31}}, expect: not_applicable}
      - {given: *layout, expect: not_applicable}
  - name: test-load
    title: {es: Carga de prueba mayor que la de servicio, en: Test load above the service load}
    for_each: anchor
    let:
      F_k:
        title: {es: Tracción en servicio, en: Tension in service}
        is: anchor_service_load(anchor)
    require: anchor.test_load > F_k
    ruling:
      es: El texto no da un factor. Se exige lo que dice la definición de la prueba de control (IV.A.3.c).
      en: The text gives no factor. What the definition of the control test says (IV.A.3.c) is demanded.
    advice: {es: Aumente la carga de prueba., en: Raise the test load.}
    remedies: [anchor.test_load]
    examples:
      - {given: {anchor: {design_load: 30 t, test_load: 40 t}}, expect: pass, utilization: 0.75}
      - {given: {anchor: {design_load: 30 t, test_load: 30 t}}, expect: fail}
      - {given: {anchor: {design_load: 30 t, lock_off_load: 44 t, test_load: 40 t}}, expect: fail, utilization: 1.1}
  - name: tendon-under-test
    title: {es: Tendón bajo la carga de prueba, en: Tendon under the test load}
    for_each: anchor
    require: anchor.test_load <= greatest_test_load(anchor)
    advice: {es: Añada cables., en: Add strands.}
    remedies: [anchor.tendon.count, anchor.test_load]
    given: {anchor: {tendon: {count: 3, area: 140 mm2, ultimate_strength: 1860 MPa}}}
    examples:  # 0.8 × 3 × 140 × 1860 = 624.96 kN
      - {given: {anchor: {test_load: 624.96 kN}}, expect: pass, utilization: 1}
      - {given: {anchor: {test_load: 630 kN}}, expect: fail}
  - name: test-procedure
    title: {es: Procedimiento de las pruebas, en: Procedure of the tests}
    review:
      es: >-
        ¿Hará las pruebas personal especializado y supervisado, antes del bloqueo y a resguardo de una rotura, y se
        trazará y verificará la curva de presión y desplazamiento con las lecturas sin corregir? ¿Se prevén el
        monitoreo y el mantenimiento que la obra necesite?
      en: >-
        Will specialists under supervision make the tests, before lock-off and safe from a breakage, and will the
        pressure-displacement curve be drawn from the uncorrected readings and checked? Is there provision for the
        monitoring and maintenance that the works need?
    let:
      test_loads:
        title: {es: Carga de prueba de cada fila, en: Test load of each row}
        symbol: P_p
        is: "[a.test_load for a in anchors]"
    show: [anchor_works.acceptance_tests, test_loads]
    about: [anchor_tests]
    examples: [{expect: review}]
