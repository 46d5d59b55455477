clause: IV.A.6.a
walls: [anchored]
rules:
  - name: system-test
    title: {es: Ensayo del sistema de anclaje, en: Test of the anchor system}
    require: anchor_works.system_tested
    advice:
      es: Presente al menos un ensayo de sistema, con sus resultados.
      en: Submit at least one system test, with its results.
    examples:
      - {given: {anchor_works: {system_tested: true}}, expect: pass}
      - {given: {anchor_works: {system_tested: false}}, expect: fail}
  - name: materials
    title: {es: Materiales del anclaje, en: Materials of the anchor}
    review:
      es: >-
        ¿Acreditan las especificaciones materiales durables y compatibles entre sí (los nuevos, aprobados por el
        cliente); tendones de un tipo admitido y según su Eurocódigo; cabeza, cuñas, placa y acoples aptos para el
        tendón y para las deformaciones de la obra; un sello entre longitud libre y bulbo, cuya unión se inyecta en una fase;
        y lechada según las
        EN 445 a 447, o elegida para el terreno y controlada con ensayos?
      en: >-
        Do the specifications show durable materials that suit one another (new ones approved by the client); tendons
        of an admitted type, to their Eurocode; a head, wedges, plate and couplers fit for the tendon and for the
        movements of the works; a seal between free and bond length, whose junction is grouted in one stage;
        and grout to EN 445 to 447, or chosen for the
        ground and controlled by tests?
    show: [anchor_works.protection.sheath, anchor_works.protection.head, grout.water_cement_ratio, some_soil_attacks_ties]
    about: [anchor_works.head, anchor_works.protection, grout, "anchors[].tendon", "anchors[].grouting"]
    examples: [{expect: review}]
