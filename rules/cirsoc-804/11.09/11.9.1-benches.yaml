clause: "11.9.1"
walls: [anchored]

rules:
  - name: one-face
    title: {es: Una sola cara sin banquetas, en: One face with no benches}
    applies: is_benched
    otherwise: {es: El corte no tiene banquetas., en: The cut has no benches.}
    let:
      is_covered:
        title: {es: Los diagramas de presión valen para el corte, en: The pressure diagrams hold for the cut}
        is: not is_benched
        valid_if:
          that: not is_benched
          cause:
            es: Los diagramas de presión son de una sola cara. Verifique cada tramo como un muro, con los de arriba como talud.
            en: The pressure diagrams are for one face. Check each tier as a wall, with those above it as a backslope.
    require: is_covered
    advice: {es: Presente cada tramo por separado., en: Submit each tier by itself.}
    examples:
      - {given: {geometry: {benches: [{depth: 3 m, width: 1 m}]}}, expect: error}
      - {given: {is_benched: true, is_covered: true}, expect: pass}
      - {given: {is_benched: true, is_covered: false}, expect: fail}
      - {expect: not_applicable}
