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
      es: La protección de un anclaje temporal queda a juicio de quien revisa.
      en: The protection of a temporary anchor is for the reviewer to judge.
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

  - name: corrosion-protection
    title: {es: Nivel de protección contra la corrosión, en: Level of protection against corrosion}
    review:
      es: ¿Corresponde la protección a la agresividad del suelo y del agua y a las consecuencias de una falla, y cumple la sección 6 de AASHTO LRFD Bridge Construction Specifications?
      en: Does the protection suit the aggressiveness of the soil and water and the consequences of a failure, and meet section 6 of the AASHTO LRFD Bridge Construction Specifications?
    show: [anchor_works.protection, service.life, service.critical]
    examples:
      - {expect: review}
