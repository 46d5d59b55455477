clause: III.A
walls: [anchored]
rules:
  - name: grouted-anchors
    title: {es: Anclajes que cubre la propuesta, en: Anchors that the proposal covers}
    scope: true
    applies: given(deadman) or (given(anchors) and given(first(anchors).bond_length))
    otherwise: {es: No se describe cómo se fijan los anclajes., en: How the anchors are fixed is not described.}
    let:
      is_grouted:
        title: {es: Los anclajes son inyectados, en: The anchors are grouted}
        is: not given(deadman)
        valid_if:
          that: not given(deadman)
          cause:
            es: La propuesta solo trata anclajes inyectados, no tirantes con un muerto. Use CIRSOC 804 o la guía USAC.
            en: The proposal treats only grouted anchors, not ties to a deadman. Use CIRSOC 804 or the USAC guide.
    require: is_grouted
    examples:
      - {given: {anchors: [{bond_length: 6 m}]}, expect: pass}
      - {given: {anchors: [{depth: 1 m}], deadman: {distance: 9 m}}, expect: error}
      - {given: {anchors: [{depth: 1 m}]}, expect: not_applicable}
      - {expect: not_applicable}
