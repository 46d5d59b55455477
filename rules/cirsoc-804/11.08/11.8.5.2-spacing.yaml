clause: "11.8.5.2"
walls: [embedded, anchored, propped]

given: {vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m}}
rules:
  - name: element-spacing
    title: {es: Separación de los pilotes discretos, en: Spacing of the discrete piles}
    let:
      s_c:
        title: {es: Luz libre entre pilotes, en: Clear span between piles}
        is: vertical_elements.spacing - vertical_elements.width
      s_usual:
        title: {es: Mayor luz libre de la práctica, en: Greatest clear span of ordinary practice}
        symbol: s_max
        is: 3 m
        borrowed: {es: "Donde termina la tabla 12 de FHWA GEC 4, de una transcripción.", en: "Where table 12 of FHWA GEC 4 ends, from a transcription."}
      may_run:
        title: {es: El suelo puede escurrir entre los pilotes, en: The soil may run between the piles}
        is: (declares_water and highest_behind < H) or any(is_soft_soil(s.soil) for s in pile_strata)
    applies: pile_discrete and (s_c > s_usual or may_run)
    otherwise:
      es: No hay pilotes discretos, o su luz es corriente en un suelo firme y seco, y bastan las verificaciones del revestimiento y del empotramiento.
      en: There are no discrete piles, or their span is ordinary in firm, dry soil, and the checks of the facing and of the embedment are enough.
    review:
      es: ¿Admiten esta separación la rigidez del revestimiento frente a la de los pilotes, el suelo retenido y el del empotramiento?
      en: Is this spacing fit for the facing's stiffness against that of the piles, for the retained soil and for that at the embedment?
    show: [s_c, s_usual, may_run, facing.soil_arching]
    about: [facing, soils, ground.strata, water]
    given: {geometry: {height: 4 m, embedment: 4 m}}
    examples:
      - {given: {vertical_elements: {spacing: 3.6 m}}, expect: not_applicable}
      - {given: {vertical_elements: {spacing: 3.62 m}}, expect: review}
      - {given: {soils: {retained: {undrained_strength: 30 kPa}}}, expect: review}
      - {given: {water: {depth_behind: 4 m}}, expect: not_applicable}
      - {given: {water: &wet {depth_behind: 3 m}}, expect: review}
      - {given: {water: *wet, vertical_elements: {kind: sheet_pile}}, expect: not_applicable}
      - {given: {water: *wet, vertical_elements: {kind: tangent_piles, spacing: 0.65 m}}, expect: review}
      - {given: {water: *wet, vertical_elements: {kind: tangent_piles, spacing: 0.6 m}}, expect: not_applicable}

examples:
  - {given: {vertical_elements: {kind: tangent_piles, spacing: 3 m}}, values: {pile_passive_share: 0.6, pile_has_facing: true}}
  - {given: {vertical_elements: {kind: tangent_piles, spacing: 0.76 m}}, values: {pile_has_facing: true}}
  - {given: {vertical_elements: {kind: tangent_piles, spacing: 0.75 m}}, values: {pile_active_share: 0.8, pile_has_facing: false}}
  - {given: {vertical_elements: {kind: tangent_piles, spacing: 0.5 m}}, values: {pile_active_share: 1, pile_has_facing: false}}
  - {given: {vertical_elements: {kind: tangent_piles, width: null}}, values: {pile_discrete: false}}
