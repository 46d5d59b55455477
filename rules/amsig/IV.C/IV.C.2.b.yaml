clause: IV.C.2.b
walls: [soil_nail, anchored]
applies: bears_on_concrete
otherwise: {es: Las cabezas no apoyan en el revestimiento de concreto., en: The heads do not bear on a concrete facing.}
quantities:
  least_nail_concrete:
    title: {es: Resistencia mínima con soil nails, en: Least strength with nails}
    symbol: f′_c,min
    is: 210 kgf/cm2
rules:
  - name: concrete-strength
    title: {es: Resistencia del concreto, en: Strength of the concrete}
    let:
      f_min:
        title: {es: Resistencia mínima para el sistema, en: Least strength for the system}
        symbol: f′_c,min
        is: 280 kgf/cm2 if has_anchors else least_nail_concrete
    require: f_c >= f_min
    ruling: {es: Los valores que da el texto se toman como mínimos., en: The text's values are taken as minimums.}
    advice: {es: Especifique un concreto más resistente., en: Specify a stronger concrete.}
    remedies: [materials.concrete.strength]
    given: {facing: {kind: shotcrete}}
    examples:
      - {given: {materials: {concrete: {strength: 210 kg/cm2}}}, expect: pass, utilization: 1}
      - {given: {materials: {concrete: {strength: 20 MPa}}}, expect: fail}
      - {given: {type: anchored, materials: {concrete: {strength: 280 kg/cm2}}}, expect: pass, utilization: 1}
      - {given: {type: anchored, materials: {concrete: {strength: 210 kg/cm2}}}, expect: fail}
      - {given: {anchors: [{depth: 1 m}], materials: {concrete: {strength: 210 kg/cm2}}}, expect: fail}
      - {given: {bears_on_concrete: false}, expect: not_applicable}
