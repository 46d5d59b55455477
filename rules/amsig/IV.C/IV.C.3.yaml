clause: IV.C.3
walls: [soil_nail, anchored]
applies: bears_on_concrete
otherwise: {es: Las cabezas no apoyan en el revestimiento de concreto., en: The heads do not bear on a concrete facing.}
quantities:
  least_facing_ratio:
    title: {es: Cuantía mínima, en: Least steel ratio}
    symbol: ρ_min
    is: "0.0018"
  A_min:
    title: {es: Acero mínimo, en: Least steel}
    symbol: A_s,min
    unit: cm2/m
    is: least_facing_ratio * facing.thickness
rules:
  - name: minimum-steel
    title: {es: Acero mínimo, en: Least steel}
    let:
      A_s:
        title: {es: Acero de ambas caras en cada sentido, en: Steel of both faces in each direction}
        is: facing.steel_area if given(facing.steel_area) else A_earth + A_exposed
        ruling:
          es: Se suman ambas caras, como en el ejemplo de V.A.3.a. V.B.4.e lo exige en cada cara de una franja anclada.
          en: Both faces are added, as in the example of V.A.3.a. V.B.4.e demands it of each face of an anchored strip.
    require: A_s >= A_min
    advice: {es: Use una malla más gruesa o barras más juntas., en: Use a heavier mesh or closer bars.}
    remedies: [facing.steel_area]
    given: {facing: {thickness: 13 cm}}
    examples:
      - {given: {facing: {steel_area: 2.34 cm2/m}}, expect: pass, utilization: 1}
      - {given: {facing: {reinforcement: doble electromalla 6x6 6/6}}, expect: pass, utilization: 0.9383}
      - {given: {facing: {reinforcement: 6x6 6/6}}, expect: fail}
      - {given: {bears_on_concrete: false}, expect: not_applicable}
