clause: "11.9.7"
walls: [anchored]

given:
  service: {duration: permanent, critical: true}
  anchor_works: {protection: {sheath: individual, head: cap, bond_duct: corrugated}}
rules:
  - name: tendon-and-head
    title: {es: Protección del tendón y de la cabeza, en: Protection of the tendon and the head}
    applies: not has_deadman and service.duration == "permanent"
    otherwise:
      es: El anclaje es temporal, y su protección depende del terreno.
      en: The anchor is temporary, and its protection depends on the ground.
    require: anchor_works.protection.sheath != "none" and anchor_works.protection.head != "none"
    advice:
      es: Envaine la longitud libre y proteja la cabeza.
      en: Sheathe the free length, and protect the head.
    examples:
      - {expect: pass}
      - {given: {anchor_works: {protection: {sheath: none}}}, expect: fail}
      - {given: {anchor_works: {protection: {head: none}}}, expect: fail}
      - {given: {anchor_works: null}, expect: missing}
      - {given: {service: {duration: temporary}}, expect: not_applicable}

  - name: encapsulation
    title: {es: Tendón encapsulado donde una falla sería grave, en: Encapsulated tendon where a failure would be serious}
    level: should
    applies: not has_deadman and service.duration == "permanent" and (carries_structure or service.critical)
    otherwise:
      es: El muro es temporal, o su falla no tendría consecuencias severas.
      en: The wall is temporary, or its failure would not have severe consequences.
    borrowed: {es: "FHWA GEC 4, ejemplo 1: protección de clase I.", en: "FHWA GEC 4, example 1: class I protection."}
    require: anchor_works.protection.bond_duct != "none"
    advice:
      es: Encapsule el tendón en una funda también a lo largo del bulbo.
      en: Enclose the tendon in a duct along the bond length too.
    examples:
      - {expect: pass}
      - {given: {anchor_works: {protection: {bond_duct: none}}}, expect: warning}
      - {given: {service: {critical: false}}, expect: not_applicable}
      - {given: {service: {critical: false, supports_structure: true}}, expect: pass}
      - {given: {service: {duration: temporary}}, expect: not_applicable}
      - {given: {has_deadman: true}, expect: not_applicable}

  - name: corrosion-protection
    title: {es: Nivel de protección contra la corrosión, en: Level of protection against corrosion}
    let:
      barriers:
        title: {es: "Nivel de protección: 0 ninguna, 1 clase II, 2 clase I", en: "Level of protection: 0 none, 1 class II, 2 class I"}
        symbol: n_p
        cases:
          - {when: anchor_works.protection.sheath == "none" or anchor_works.protection.head == "none", is: 0}
          - is: 1 if anchor_works.protection.bond_duct == "none" else 2
      needed:
        title: {es: Nivel que se necesita, en: Level needed}
        symbol: n_min
        takes: {aggressive: flag, serious: flag}
        is: (2 if aggressive or serious else 1) if service.duration == "permanent" else 1 if aggressive else 0
        borrowed: {es: "FHWA GEC 4, figura 63, de una transcripción.", en: "FHWA GEC 4, figure 63, from a transcription."}
      may_attack:
        title: {es: El terreno es agresivo o no se conoce su química, en: The ground is aggressive or its chemistry is not known}
        asks_for: {}
        is: some_soil_attacks_ties or not all(has_chemistry(z.soil) for z in ground_zones)
      n_sure:
        title: {es: Nivel que se necesita sin duda, en: Level needed beyond doubt}
        symbol: n_min
        is: needed(some_soil_attacks_ties, false)
      n_safe:
        title: {es: Nivel que basta sin duda, en: Level that is enough beyond doubt}
        symbol: n_max
        is: needed(may_attack, carries_structure or not given(service.critical) or service.critical)
    asks_if: n_sure <= barriers < n_safe
    require: barriers >= n_sure
    advice: {es: "Proteja la cabeza y envaine el tendón; en terreno agresivo, también a lo largo del bulbo.", en: "Protect the head and sheathe the tendon; in aggressive ground, along the bond length too."}
    review:
      es: La protección es menor que la que basta sin conocer el terreno, o si una falla sería grave. ¿Corresponde a la agresividad del suelo y del agua y a las consecuencias de una falla?
      en: The protection is less than what is enough in unknown ground, or where a failure would be serious. Does it suit the aggressiveness of the soil and water and the consequences of a failure?
    show: [barriers, n_safe, may_attack, service.critical]
    about: [anchor_works.protection, service.life, soils, ground.strata, water]
    given: {geometry: {height: 6 m}, service: {critical: false}}
    examples:
      - {expect: pass, values: {barriers: 2}}
      - {given: {anchor_works: &single {protection: {bond_duct: none}}}, expect: review}
      - given: {anchor_works: *single, soils: &mild {retained: &ok {ph: 7, resistivity: 5000 ohm*cm, chlorides: 0 ppm, sulfates: 0 ppm}, foundation: *ok}}
        expect: pass
        utilization: 1
      - {given: {anchor_works: *single, soils: *mild, service: {critical: true}}, expect: review}
      - {given: {anchor_works: *single, soils: *mild, service: {critical: null}}, expect: review}
      - {given: {anchor_works: *single, soils: *mild, service: {supports_structure: true}}, expect: review}
      - {given: {anchor_works: *single, soils: &acid {retained: {ph: 4}}}, expect: fail, utilization: 2}
      - {given: {anchor_works: *single, service: &brief {duration: temporary}}, expect: pass, values: {n_sure: 0, n_safe: 1}}
      - {given: {anchor_works: {protection: {sheath: none}}, service: *brief, soils: *acid}, expect: fail, values: {barriers: 0}}
      - {given: {anchor_works: {protection: {head: none}}, service: *brief}, expect: review}
      - {given: {anchor_works: {protection: {head: none}}, service: *brief, soils: *mild}, expect: pass}
      - {given: {anchor_works: null, service: *brief}, expect: review}
