clause: "11.9.8.1"
walls: [anchored]
applies: not has_deadman
otherwise: {es: Los tirantes terminan en un muerto y no tienen bulbo., en: The ties end in a deadman and have no bond.}

quantities:
  anchor_lock_off_ratio:
    title: {es: Mayor carga de bloqueo sobre la resistencia última, en: Greatest lock-off load over the ultimate strength}
    symbol: r_0
    is: 0.70
    borrowed:
      es: Límite de ACI 318 para el pretensado, según la guía de un fabricante de anclajes, en lugar de AASHTO LRFD Bridge Construction Specifications, 6.5.5.6.
      en: ACI 318's limit for prestressing, from one anchor maker's guide, in place of the AASHTO LRFD Bridge Construction Specifications, 6.5.5.6.
  anchor_least_lock_off:
    title: {es: Menor carga de bloqueo habitual sobre la carga de servicio, en: Least usual lock-off load over the service load}
    symbol: r_min
    is: 0.75
    borrowed:
      es: FHWA GEC 4, 7.5, según una sola fuente secundaria.
      en: FHWA GEC 4, 7.5, from one secondary source.

rules:
  - name: lock-off
    title: {es: Carga de bloqueo, en: Lock-off load}
    for_each: anchor
    let:
      P_max:
        title: {es: Mayor carga de bloqueo, en: Greatest lock-off load}
        unit: kN
        is: anchor_lock_off_ratio * anchor.tendon.count * anchor.tendon.area * anchor.tendon.ultimate_strength
    require: anchor.lock_off_load <= P_max and anchor.lock_off_load <= anchor.test_load
    advice:
      es: Bloquee a una carga menor, que no pase de la de prueba, o refuerce el tendón.
      en: Lock off at a lower load, no more than the test load, or strengthen the tendon.
    remedies: [anchor.lock_off_load]
    given: {anchor: {test_load: 800 kN, tendon: {count: 4, area: 140 mm2, ultimate_strength: 1860 MPa}}}
    examples:  # 0.70 × 4 × 140 × 1.86 = 729.12 kN
      - {given: {anchor: {lock_off_load: 729.12 kN}}, expect: pass, utilization: 1}
      - {given: {anchor: {lock_off_load: 750 kN}}, expect: fail, utilization: 1.0286}
      - {given: {anchor: {lock_off_load: 600 kN, test_load: 600 kN}}, expect: pass, utilization: 1}
      - {given: {anchor: {lock_off_load: 600 kN, test_load: 500 kN}}, expect: fail, utilization: 1.2}
      - {expect: missing}

  - name: least-lock-off
    title: {es: Bloqueo suficiente para limitar la deformación, en: Enough lock-off load to limit movement}
    level: should
    for_each: anchor
    combinations: pile_service
    require: anchor.lock_off_load >= anchor_least_lock_off * anchor_load
    advice:
      es: Bloquee a una carga mayor, para que el muro no tenga que moverse antes de que el anclaje trabaje.
      en: Lock off at a higher load, so that the wall need not move before the anchor works.
    remedies: [anchor.lock_off_load]
    given: {anchor_load: 400 kN, pile_conditions: [drained]}
    examples:
      - {given: {anchor: {lock_off_load: 300 kN}}, expect: pass, utilization: 1}
      - {given: {anchor: {lock_off_load: 250 kN}}, expect: warning, utilization: 1.2}

  - name: test-procedure
    title: {es: Procedimiento de prueba y tensado, en: Procedure for testing and stressing}
    require: >-
      anchor_works.acceptance_tests >= anchor_works.count
      if given(anchor_works.acceptance_tests) and given(anchor_works.count) else true
    advice: {es: Prevea la prueba de todos los anclajes., en: Plan to test every anchor.}
    review:
      es: ¿Exigen las especificaciones proteger, probar, tensar y bloquear cada anclaje según la sección 6 de AASHTO LRFD Bridge Construction Specifications, y ensayos previos si el terreno es inusual?
      en: Do the specifications require every anchor to be protected, tested, stressed and locked off by section 6 of the AASHTO LRFD Bridge Construction Specifications, and trial tests if the ground is unusual?
    show: [anchor_works.count, anchor_works.acceptance_tests, anchor_works.investigation_tests]
    about: [anchor_works.protection, "anchors[].test_load", "anchors[].lock_off_load"]
    examples:
      - {given: {anchor_works: {count: 40}}, expect: review}
      - {given: {anchor_works: {acceptance_tests: 40}}, expect: review}
      - {given: {anchor_works: {count: 40, acceptance_tests: 40}}, expect: review, utilization: 1}
      - {given: {anchor_works: {count: 40, acceptance_tests: 5}}, expect: fail, utilization: 8}
