# The concrete section that the rules of IV.C, V.A.3 and V.B.4 share.
clause: IV.C
walls: [soil_nail, anchored]
quantities:
  has_nails:
    title: {es: La sección lleva soil nails, en: The section has nails}
    is: type == "soil_nail" or given(nails)
  has_anchors:
    title: {es: La sección lleva anclajes activos, en: The section has anchors}
    is: type == "anchored" or given(anchors)
  nails_on_facing:
    title: {es: Los soil nails apoyan en el revestimiento principal, en: The nails bear on the main facing}
    is: has_nails and not has_two_facings
  bears_on_concrete:
    title: {es: Las cabezas apoyan en un revestimiento de concreto, en: The heads bear on a concrete facing}
    cases:
      - {when: nails_on_facing, is: "true"}
      - when: given(vertical_elements.kind) and vertical_elements.kind in ["sheet_pile", "soldier_pile"]
        is: "false"
      - is: facing.kind in ["shotcrete", "cast_concrete", "panel"]
  f_c:
    title: {es: Resistencia del concreto, en: Strength of the concrete}
    symbol: f′_c
    is: materials.concrete.strength
examples:
  - {given: {type: anchored, facing: {kind: shotcrete}}, values: {bears_on_concrete: true}}
  - {given: {type: anchored, facing: {kind: lagging}}, values: {bears_on_concrete: false}}
  - given: {type: anchored, facing: {kind: shotcrete}, vertical_elements: {kind: soldier_pile}}
    values: {bears_on_concrete: false}
  - {given: {type: anchored, nails: [{depth: 1 m}]}, values: {bears_on_concrete: true, has_nails: true}}
  - {given: {facing: {plate: {width: 20 cm}, anchor_plate: {width: 40 cm}}}, values: {anchor_plate.width: 40 cm}}
rules:
  - name: other-provisions
    title: {es: Resto del ACI 318-19, en: The rest of ACI 318-19}
    applies: bears_on_concrete
    otherwise: {es: Las cabezas no apoyan en el revestimiento de concreto., en: The heads do not bear on a concrete facing.}
    review:
      es: >-
        ¿Cumplen los planos el resto del ACI 318-19 (desarrollo, traslapes, ductilidad, recubrimientos y durabilidad)?
      en: >-
        Do the drawings meet the rest of ACI 318-19 (development, laps, ductility, covers and durability)?
    show: [facing.thickness, facing.cover, facing.earth_cover]
    about: [facing, second_facing, materials]
    examples:
      - {expect: review}
      - {given: {bears_on_concrete: false}, expect: not_applicable}
  - name: earth-cover
    title: {es: Recubrimiento del concreto lanzado contra el terreno, en: Cover of shotcrete placed against the ground}
    walls: [anchored]
    applies: bears_on_concrete and facing.kind == "shotcrete" and is_permanent
    otherwise: {es: Las cabezas no apoyan en concreto lanzado permanente., en: The heads do not bear on permanent shotcrete.}
    let:
      r_min:
        title: {es: Recubrimiento mínimo contra el terreno, en: Least cover against the ground}
        symbol: r_min
        is: 75 mm
        borrowed:
          es: ACI 318-19, tabla 20.5.1.3.1, de fuentes secundarias
          en: ACI 318-19, table 20.5.1.3.1, from secondary sources
    # The effective depth alone can show that the cover does not fit.
    require: >-
      facing.earth_cover >= r_min and facing.thickness - facing_depth >= r_min
      and (not has_two_facings or second_facing.earth_cover >= r_min)
    unit: mm
    ruling:
      es: La tabla 6 da 5 cm, pero IV.C impone los recubrimientos del ACI 318-19.
      en: Table 6 gives 5 cm, but IV.C imposes the covers of ACI 318-19.
    advice: {es: Aumente el recubrimiento de la cara tierra., en: Increase the cover at the earth face.}
    remedies: [facing.earth_cover]
    given: {is_permanent: true, facing: {kind: shotcrete, thickness: 30 cm, effective_depth: 225 mm}}
    examples:
      - {given: {facing: {earth_cover: 75 mm}}, expect: pass, utilization: 1}
      - {given: {facing: {earth_cover: 50 mm}}, expect: fail, utilization: 1.5}
      - {given: {facing: {earth_cover: 75 mm}, anchors: [{depth: 1 m}], second_facing: {earth_cover: 75 mm}}, expect: pass}
      - {given: {facing: {earth_cover: 75 mm}, anchors: [{depth: 1 m}], second_facing: {earth_cover: 70 mm}}, expect: fail}
      - {given: {facing: {effective_depth: 25 cm}}, expect: fail}
      - {expect: missing}
      - {given: {is_permanent: false}, expect: not_applicable}
      - {given: {vertical_elements: {kind: soldier_pile}}, expect: not_applicable}
      - {given: {facing: {kind: cast_concrete}}, expect: not_applicable}
  - name: other-support
    title: {es: Apoyo de las cabezas fuera del concreto, en: Support of the heads other than on concrete}
    walls: [anchored]
    applies: not bears_on_concrete
    otherwise: {es: Las cabezas apoyan en el revestimiento de concreto., en: The heads bear on the concrete facing.}
    review:
      es: La propuesta solo diseña apoyos de concreto. ¿Se justifican con otra norma los elementos que reciben los anclajes?
      en: The proposal designs only concrete supports. Are the members that take the anchors justified by another code?
    let:
      P_u:
        title: {es: Mayor carga última de un anclaje, en: Greatest ultimate load of an anchor}
        unit: kN
        is: max(anchor_ultimate(a) for a in anchors)
    show: [P_u, vertical_elements.kind]
    about: [vertical_elements, facing, anchors]
    examples:
      - {given: {facing: {kind: lagging}}, expect: review}
      - {given: {facing: {kind: cast_concrete}}, expect: not_applicable}
