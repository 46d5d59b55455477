clause: "11.6.1.6"
walls: [gravity, cantilever, counterfort, basement, abutment]

quantities:
  contraction_joint_limit:
    title: {es: Separación máxima de las juntas de contracción, en: Greatest spacing of contraction joints}
    symbol: s_max
    is: 9 m
  expansion_joint_limit:
    title: {es: Separación máxima de las juntas de expansión, en: Greatest spacing of expansion joints}
    symbol: s_max
    is: 27 m

let:
  within:
    title: {es: El muro no supera esa longitud, en: The wall is no longer than that}
    takes: {limit: m}
    is: given(geometry.length) and geometry.length <= limit

rules:
  - name: contraction-joints
    title: {es: Separación de las juntas de contracción, en: Spacing of contraction joints}
    applies: not within(contraction_joint_limit)
    otherwise: &short {es: El muro es demasiado corto para necesitarlas., en: The wall is too short to need them.}
    require: joints.contraction_spacing <= contraction_joint_limit
    advice: {es: Agregue juntas de contracción., en: Add contraction joints.}
    remedies: [joints.contraction_spacing]
    examples:
      - {given: {joints: {contraction_spacing: 9 m}}, expect: pass, utilization: 1}
      - {given: {joints: {contraction_spacing: 12 m}, geometry: {length: 30 m}}, expect: fail, utilization: 1.3333}
      - {given: {geometry: {length: 9 m}}, expect: not_applicable}
  - name: expansion-joints
    title: {es: Separación de las juntas de expansión, en: Spacing of expansion joints}
    applies: not within(expansion_joint_limit)
    otherwise: *short
    require: joints.expansion_spacing <= expansion_joint_limit
    advice: {es: Agregue juntas de expansión., en: Add expansion joints.}
    remedies: [joints.expansion_spacing]
    examples:
      - {given: {joints: {expansion_spacing: 27 m}}, expect: pass, utilization: 1}
      - {given: {joints: {expansion_spacing: 30 m}}, expect: fail, utilization: 1.1111}
      - {given: {geometry: {length: 27 m}}, expect: not_applicable}
  - name: joint-details
    title: {es: Ubicación de las juntas, en: Position of the joints}
    applies: type == "abutment" and not within(contraction_joint_limit)
    otherwise:
      es: No es un estribo con juntas. Su relleno se consulta con los demás materiales (11.5.1).
      en: It is no abutment with joints. Their filler is asked about with the other materials (11.5.1).
    review:
      es: ¿Quedan las juntas más o menos a mitad de camino entre las vigas?
      en: Do the joints lie about midway between the girders?
    show: [joints.contraction_spacing, joints.expansion_spacing, geometry.length]
    about: []
    examples:
      - {given: {type: abutment}, expect: review}
      - {given: {type: abutment, geometry: {length: 8 m}}, expect: not_applicable}
      - {expect: not_applicable}
