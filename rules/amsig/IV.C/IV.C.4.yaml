clause: IV.C.4
walls: [soil_nail, anchored]
applies: bears_on_concrete
otherwise: {es: Las cabezas no apoyan en el revestimiento de concreto., en: The heads do not bear on a concrete facing.}
let:
  M_r:
    title: {es: Resistencia de diseño con la cara más débil en tracción, en: Design strength with the weaker face in tension}
    symbol: φM_n
    is: min(M_earth, M_exposed)
    ruling:
      es: El momento máximo se compara con la cara más débil, porque su signo cambia entre las cabezas.
      en: The greatest moment is set against the weaker face, since its sign changes between the heads.
  s_max:
    title: {es: Separación máxima en una losa en dos direcciones, en: Greatest spacing in a two-way slab}
    symbol: s_max
    is: widest_facing_bars(facing.thickness)
quantities:
  widest_facing_bars:
    title: {es: Separación máxima para ese espesor, en: Greatest spacing for that thickness}
    symbol: s_max
    takes: {h: m}
    is: min(2 * h, 450 mm)
    borrowed: {es: "ACI 318-19, 8.7.2.2, de fuentes secundarias", en: "ACI 318-19, 8.7.2.2, from secondary sources"}
  gamma_static:
    title: {es: Factor de carga del empuje, en: Load factor on earth pressure}
    symbol: γ_H
    is: "1.6"
    ruling: &marks
      es: Es el factor de V.A.3, leído sin la llamada a pie de página que lo sigue.
      en: It is the factor of V.A.3, read without the footnote mark that follows it.
  gamma_seismic:
    title: {es: Factor de carga con sismo, en: Load factor with an earthquake}
    symbol: γ_E
    is: "1.0"
    ruling: *marks
  facing_has_earthquake:
    title: {es: El revestimiento se revisa con sismo, en: The facing is checked for an earthquake}
    is: "true if given(results.facing_seismic_moment) or given(results.facing_seismic_shear) else has_earthquake"
given:
  materials: {concrete: {strength: 28 MPa}, steel: {yield_strength: 420 MPa, modulus: 200 GPa}}
  facing: {thickness: 20 cm, effective_depth: 12 cm, reinforcement: {area: 1 cm2, spacing: 20 cm}}
rules:
  - name: flexure
    title: {es: Flexión del revestimiento, en: Flexure of the facing}
    let:
      M_u:
        title: {es: Momento mayorado, en: Factored moment}
        is: gamma_static * facing_moment
    require: M_u <= M_r
    advice: &more {es: Aumente el acero o el espesor., en: "Add steel, or thicken the facing."}
    remedies: [facing.thickness, facing.reinforcement.spacing, facing.steel_area]
    examples:
      - {given: {results: {facing_moment: 8 kN*m/m}}, expect: pass, utilization: 0.896}
      - {given: {results: {facing_moment: 9 kN*m/m}}, expect: fail}
      - {given: {results: {facing_moment: 10 kN*m/m}, M_r: 16 kN*m/m}, expect: pass, utilization: 1}
      - {given: {bears_on_concrete: false}, expect: not_applicable}
  - name: seismic-flexure
    title: {es: Flexión del revestimiento con sismo, en: Flexure of the facing in an earthquake}
    applies: facing_has_earthquake
    otherwise: {es: La obra es temporal y no se presenta sismo., en: The works are temporary and no earthquake is submitted.}
    let:
      M_u:
        title: {es: Momento mayorado, en: Factored moment}
        is: gamma_seismic * facing_seismic_moment
    require: M_u <= M_r
    advice: *more
    remedies: [facing.thickness, facing.reinforcement.spacing, facing.steel_area]
    examples:
      - {given: {results: {facing_seismic_moment: 15 kN*m/m}}, expect: fail, utilization: 1.05}
      - {given: {results: {facing_seismic_moment: 16 kN*m/m}, M_r: 16 kN*m/m}, expect: pass, utilization: 1}
      - {given: {has_earthquake: false}, expect: not_applicable}
  - name: bar-spacing
    title: {es: Separación máxima de las barras, en: Greatest spacing of the bars}
    applies: not given(facing.steel_area)
    otherwise: {es: No se nombran las barras; se pregunta aparte., en: The bars are not named; it is asked apart.}
    let:
      s:
        title: {es: Mayor separación de las barras, en: Widest spacing of the bars}
        is: max(earth_mat.spacing, exposed_mat.spacing) if has_two_mats else earth_mat.spacing
    require: s <= s_max
    advice: {es: Use barras más delgadas y más juntas., en: "Use thinner bars, closer together."}
    remedies: [facing.reinforcement.spacing]
    examples:
      - {given: {facing: {reinforcement: No.4@40cm}}, expect: pass, utilization: 1}
      - given: {facing: {thickness: 30 cm, reinforcement: null, earth_face_bars: No.4@20cm, exposed_face_bars: No.4@50cm}}
        expect: fail
        utilization: 1.111
      - {given: {facing: {reinforcement: null, steel_area: 10 cm2/m}}, expect: not_applicable}
  - name: unnamed-steel
    title: {es: Reparto del acero dado como área total, en: Layout of steel given as a total area}
    applies: given(facing.steel_area)
    otherwise: {es: Se nombran las barras., en: The bars are named.}
    review:
      es: >-
        ¿Muestran los planos ese acero repartido por igual entre ambas caras (sin anclajes activos, también en una sola
        cama al peralte efectivo), con las barras a no más de la separación máxima?
      en: >-
        Do the drawings show that steel shared equally between the faces (without anchors, in one mat at the effective
        depth too), with the bars no further apart than the greatest spacing?
    show: [facing.steel_area, facing_depth, s_max]
    about: [facing.thickness, facing.cover, facing.earth_cover]
    examples:
      - {given: {facing: {reinforcement: null, steel_area: 10 cm2/m}}, expect: review}
      - {expect: not_applicable}
