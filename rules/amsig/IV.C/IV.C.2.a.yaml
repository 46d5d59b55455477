clause: IV.C.2.a
walls: [soil_nail, anchored]
applies: bears_on_concrete
otherwise: {es: Las cabezas no apoyan en el revestimiento de concreto., en: The heads do not bear on a concrete facing.}
quantities:
  E_s:
    title: {es: Módulo de elasticidad del acero, en: Modulus of the steel}
    unit: MPa
    is: default(materials.steel.modulus, 2100000 kgf/cm2)
  facing_yields:
    title: {es: Fluencia del acero del revestimiento, en: Yield strength of the facing's steel}
    symbol: f_y
    is: >-
      [bar_yield(earth_mat)] + ([bar_yield(exposed_mat)] if has_two_mats else [])
      + ([bar_yield(facing.added_bars)] if has_anchors and given(facing.added_bars) else [])
      + ([bar_yield(second_facing.reinforcement)] if has_two_facings else [])
examples:
  - values: {E_s: 205940 MPa}
rules:
  - name: steel-grade
    title: {es: Grado del acero de refuerzo, en: Grade of the reinforcing steel}
    let:
      f_min:
        title: {es: Fluencia mínima, en: Least yield strength}
        symbol: f_y,min
        is: 4200 kgf/cm2
    require: min(facing_yields) >= f_min
    ruling:
      es: El valor que da el texto se toma como mínimo, como el grado 420 que exige IV.B.5.d.
      en: The text's value is taken as a minimum, like the grade 420 that IV.B.5.d demands.
    advice: {es: Use acero de grado 60 o superior., en: Use steel of grade 60 or higher.}
    remedies: [materials.steel.yield_strength]
    given: {materials: {steel: {yield_strength: 4200 kg/cm2}}}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {facing: {earth_face_bars: No.4@25cm, exposed_face_bars: No.4@25cm G40}}, expect: fail}
      - {given: {type: anchored, facing: {kind: shotcrete, added_bars: No.4@25cm G40}}, expect: fail}
      - {given: {bears_on_concrete: false}, expect: not_applicable}
