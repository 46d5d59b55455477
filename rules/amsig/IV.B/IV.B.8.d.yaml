clause: IV.B.8.d
walls: [soil_nail]
rules:
  - name: exposed-cover
    title: {es: Recubrimiento en la cara exterior, en: Cover at the exposed face}
    require: nail_facing.cover >= 5 cm
    advice: &cover {es: Aumente el recubrimiento., en: Increase the cover.}
    remedies: [facing.cover]
    examples:
      - {given: {facing: {cover: 5 cm}}, expect: pass, utilization: 1}
      - {given: {facing: {cover: 4 cm}}, expect: fail}
  - name: earth-cover
    title: {es: Recubrimiento en la cara tierra, en: Cover at the earth face}
    require: nail_facing.earth_cover >= 7.5 cm
    advice: *cover
    remedies: [facing.earth_cover]
    examples:
      - {given: {facing: {earth_cover: 7.5 cm}}, expect: pass, utilization: 1}
      - {given: {facing: {earth_cover: 7 cm}}, expect: fail}
  - name: epoxy-coated-head
    title: {es: Cabeza epoxicada, en: Epoxy-coated head}
    require: nail_works.epoxy_coated_head
    ruling: {es: El texto no exime a las obras temporales., en: The text does not exempt temporary works.}
    advice: {es: "Especifique epóxico en la placa, la tuerca y las arandelas.", en: "Specify epoxy on the plate, nut and washers."}
    examples:
      - {given: {nail_works: {epoxy_coated_head: true}}, expect: pass}
      - {given: {nail_works: {epoxy_coated_head: false}}, expect: fail}
  - name: steel-between-covers
    title: {es: El acero cabe entre los recubrimientos, en: The steel fits between the covers}
    level: should
    applies: has_two_facings or not given(facing.steel_area)
    otherwise: {es: No se nombran las barras., en: The bars are not named.}
    let:
      h_s:
        title: {es: Espesor de las parrillas, en: Thickness of the mats}
        unit: mm
        cases:
          - when: has_two_facings
            is: 2 * count(nail_facing_mats("earth_face")) * bar_diameter(second_facing.reinforcement)
          - is: 2 * (bar_diameter(earth_mat) + (bar_diameter(exposed_mat) if has_two_mats else 0 mm))
    require: nail_facing.thickness >= nail_facing.cover + h_s + nail_facing.earth_cover
    unit: mm
    ruling:
      es: Solo advierte, porque el espesor mínimo de IV.C.1 es la suma de los recubrimientos, sin sitio para el acero.
      en: It only warns, since the least thickness of IV.C.1 is the sum of the covers, with no room for the steel.
    advice:
      es: Aumente el espesor, o los recubrimientos declarados no se lograrán en obra.
      en: Thicken the facing, or the declared covers cannot be built.
    remedies: [facing.thickness]
    given: {facing: {thickness: 145 mm, cover: 5 cm, earth_cover: 7.5 cm}}
    examples:
      - {given: {facing: {reinforcement: Ø10}}, expect: pass, utilization: 1}
      - {given: {facing: {reinforcement: 2 Ø10}}, expect: warning, utilization: 1.1379}
      - {given: {facing: {steel_area: 3 cm2/m}}, expect: not_applicable}
      - given:
          anchors: [{depth: 1 m}]
          facing: {steel_area: 3 cm2/m}
          second_facing: {thickness: 145 mm, cover: 5 cm, earth_cover: 7.5 cm, reinforcement: 2 Ø10 @ 20 cm}
        expect: warning
        utilization: 1.1379
