clause: IV.A.9.b
walls: [anchored]
let:
  T_max:
    title: {es: Carga por encima de la cual se exige la prueba, en: Load above which the test is demanded}
    is: 90 t
  crosses_clay:
    title: {es: El bulbo atraviesa un estrato cohesivo, en: The bond length passes through a cohesive stratum}
    takes: {a: like first(anchors)}
    is: >-
      any(given(s.soil.kind) and s.soil.kind == "cohesive"
          and s.bottom > a.depth + a.free_length * sin(a.inclination)
          and s.top < a.depth + (a.free_length + a.bond_length) * sin(a.inclination) for s in strata)
  is_cohesive:
    title: {es: El bulbo está en suelo cohesivo, en: The bond length is in cohesive soil}
    takes: {a: like first(anchors)}
    is: a.bond_soil == "cohesive" or (given(a.bond_ground) and a.bond_ground == "clay") or crosses_clay(a)
    ruling:
      es: Basta que lo diga el terreno declarado para el bulbo o un estrato que este atraviese.
      en: It is enough that the ground declared for the bond, or a stratum that it crosses, says so.
  n_required:
    title: {es: Filas en suelo cohesivo o de gran carga, en: Rows in cohesive soil or of high load}
    symbol: n_req
    is: count([a for a in anchors if is_cohesive(a) or a.design_load > T_max])
    ruling:
      es: El texto no dice cuántas pruebas. Se exige una por cada fila que las necesita.
      en: The text does not say how many tests. One is demanded for each row that needs them.
rules:
  - name: investigation-tests
    title: {es: Pruebas de investigación obligatorias, en: Mandatory investigation tests}
    applies: n_required > 0
    otherwise:
      es: Ningún bulbo está en suelo cohesivo y ninguna carga supera el límite.
      en: No bond length is in cohesive soil, and no load exceeds the limit.
    require: anchor_works.investigation_tests >= n_required
    advice: {es: Prevea pruebas de investigación para esas filas., en: Plan investigation tests for those rows.}
    remedies: [anchor_works.investigation_tests]
    given: {anchor_works: {investigation_tests: 1}}
    examples:
      - {given: {anchors: [{bond_soil: granular, design_load: 90 t}]}, expect: not_applicable}
      - {given: {anchors: [{bond_soil: granular, design_load: 91 t}]}, expect: pass, utilization: 1}
      - given: {anchors: [{bond_soil: cohesive, design_load: 30 t}, {bond_soil: rock, design_load: 100 t}]}
        expect: fail
        utilization: 2
      - {given: {anchors: [{bond_soil: granular, bond_ground: clay}]}, expect: pass, utilization: 1}
      - given:  # the bonds run from 1 to 4 m, from 4 to 7 m and from 8 to 11 m deep
          ground:
            strata:
              - {top_depth: 0 m, bottom_depth: 4 m, kind: granular}
              - {top_depth: 4 m, bottom_depth: 8 m, kind: cohesive}
              - {top_depth: 8 m}
          anchors:
            - {depth: 0 m, inclination: 30 deg, free_length: 2 m, bond_length: 6 m, bond_soil: granular, design_load: 30 t}
            - {depth: 3 m, inclination: 30 deg, free_length: 2 m, bond_length: 6 m, bond_soil: granular, design_load: 30 t}
            - {depth: 7 m, inclination: 30 deg, free_length: 2 m, bond_length: 6 m, bond_soil: granular, design_load: 30 t}
        expect: pass
        values: {n_required: 1, "[crosses_clay(a) for a in anchors]": [false, true, false]}
  - name: investigation-need
    title: {es: Otros motivos para una prueba de investigación, en: Other grounds for an investigation test}
    applies: not (given(anchor_works.investigation_tests) and given(anchors) and anchor_works.investigation_tests >= count(anchors))
    otherwise:
      es: Ya se prevé una prueba de investigación por cada fila.
      en: An investigation test is already planned for each row.
    review:
      es: >-
        ¿Bastan las pruebas de investigación previstas, si el terreno es poco conocido o de difícil acceso, la obra es
        de gran escala, hay que evaluar a la empresa o la tecnología es nueva?
      en: >-
        Do the investigation tests planned suffice, where the ground is little known or hard to reach, the works are
        large, the contractor has to be assessed or the technology is new?
    show: [anchor_works.investigation_tests, anchor_works.count]
    about: [ground.strata, soils, "anchors[].grouting", "anchors[].design_load"]
    given: {anchors: [{depth: 2 m}, {depth: 5 m}]}
    examples:
      - {expect: review}
      - {given: {anchor_works: {investigation_tests: 1}}, expect: review}
      - {given: {anchor_works: {investigation_tests: 2}}, expect: not_applicable}

examples:
  # The bond runs from 4 to 6 m down.
  - given:
      geometry: {height: 8 m}
      anchors: [{depth: 1 m, inclination: 30 deg, free_length: 6 m, bond_length: 4 m}]
      ground: {strata: [{bottom_depth: 5 m, kind: cohesive}, {kind: granular}]}
    values: {crosses_clay(first(anchors)): true}
