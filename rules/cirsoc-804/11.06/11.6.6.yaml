clause: "11.6.6"
walls: [gravity, cantilever, counterfort, basement, abutment]

given: {geometry: {height: 5 m}}
rules:
  - name: drainage
    title: {es: "Drenaje del relleno, o diseño con agua", en: "Drainage of the fill, or design for water"}
    let:
      designed_wet:
        title: {es: El cálculo incluye agua en el relleno, en: The calculation includes water in the fill}
        is: declares_water and highest_behind < H
    require: drainage.provided or designed_wet
    advice:
      es: Drene el relleno, o declare el nivel del agua para que el muro se verifique con toda su presión.
      en: Drain the fill, or submit the water level so that the wall is checked for its full pressure.
    examples:
      - {given: {drainage: {provided: true}}, expect: pass}
      - {given: {drainage: {provided: false}, water: {depth_behind: 1 m}}, expect: pass}
      - {given: {drainage: {provided: false}, water: {depth_behind: 5 m}}, expect: fail}
      - {given: {drainage: {provided: false}, water: {depth_behind: 1 m}, low_water: true}, expect: pass}
      - {given: {drainage: {provided: false}}, expect: fail}
      - {expect: missing}
  - name: undrained-water-level
    title: {es: Nivel del agua en un relleno sin drenaje, en: Water level in an undrained fill}
    applies: not drainage.provided and declares_water and 0 m < highest_behind < H
    otherwise:
      es: El relleno tiene drenaje, o no se declara un nivel de agua intermedio.
      en: The fill is drained, or no intermediate water level is submitted.
    review:
      es: El relleno no tiene drenaje. ¿Es seguro que el agua nunca subirá del nivel declarado?
      en: The fill is not drained. Is it certain that the water will never rise above the submitted level?
    show: [highest_behind]
    about: [water, ground.water_table, ground.water_line, drainage, soils.retained, ground.strata, site.along_river]
    given: {drainage: {provided: false}}
    examples:
      - {given: {water: {depth_behind: 1 m}}, expect: review}
      - {expect: not_applicable}
      - {given: {water: {depth_behind: 0 m}}, expect: not_applicable}
      - {given: {water: {depth_behind: 5 m}}, expect: not_applicable}
      - {given: {water: {depth_behind: 1 m}, drainage: {provided: true}}, expect: not_applicable}
  - name: water-in-front
    title: {es: Agua más alta delante del muro que detrás, en: Water higher in front of the wall than behind}
    applies: has_water and rigid_head_in_front > rigid_head_behind
    otherwise:
      es: El agua delante del muro no supera a la de atrás.
      en: The water in front of the wall is no higher than that behind.
    review:
      es: El agua de delante está más alta que la de atrás, y el cálculo cuenta con ella para sostener el muro. ¿Se verificó también con su nivel más bajo?
      en: The water in front is higher than that behind, and the calculation counts on it to hold the wall. Was the wall also checked at its lowest level?
    show: [rigid_head_in_front, rigid_head_behind]
    about: [water, ground.water_table, ground.water_line, geometry, soils, ground.strata, loads]
    examples:
      - {given: {water: {depth_behind: 3 m, depth_in_front: 2 m}}, expect: review}
      - {given: {water: {depth_behind: 3 m, depth_in_front: 3 m}}, expect: not_applicable}
      - {expect: not_applicable}
