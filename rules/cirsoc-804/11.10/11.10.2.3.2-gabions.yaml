clause: "11.10.2.3.2"
walls: [mse]
applies: facing.kind == "gabion"
otherwise: {es: El revestimiento no es de gaviones., en: The facing is not of gabions.}

given: {facing: {kind: gabion, block_height: 0.5 m}, geometry: {height: 4 m}}
rules:
  - name: gabion-joints
    title: {es: Capas sujetas entre hiladas de gaviones, en: Layers held between courses of gabions}
    for_each: layer
    let:
      y:
        title: {es: Altura de la capa sobre la base, en: Height of the layer above the base}
        is: H - layer.depth
      e_j:
        title: {es: Distancia a la junta más cercana, en: Distance to the nearest joint}
        unit: mm
        is: abs(y - facing.block_height * floor(y / facing.block_height + 0.5))
    applies: not (given(mse_r.connection.kind) and mse_r.connection.kind == "mechanical")
    otherwise: {es: La conexión es mecánica., en: The connection is mechanical.}
    require: e_j <= 50 mm
    ruling:
      es: Una conexión que no es mecánica solo existe en una junta. Se admiten 50 mm por el redondeo de las cotas.
      en: A connection that is not mechanical exists only at a joint. 50 mm are allowed for the rounding of levels.
    advice: {es: "Lleve la capa a una junta, o cósala a la malla.", en: "Move the layer to a joint, or lace it to the mesh."}
    given: {reinforcements: {A: {kind: geogrid}}}
    examples:
      - {given: {layer: {depth: 1.05 m, reinforcement: A}}, expect: pass, utilization: 1}
      - {given: {layer: {depth: 1.251 m, reinforcement: A}}, expect: fail, utilization: 4.98}
      - {given: {layer: {depth: 1.249 m, reinforcement: A}, reinforcements: {A: {connection: {kind: keyed}}}}, expect: fail, utilization: 4.98}
      - {given: {layer: {depth: 1.2 m, reinforcement: A}, reinforcements: {A: {connection: {kind: mechanical}}}}, expect: not_applicable}
      - {given: {layer: {depth: 1.05 m, reinforcement: A}}, values: {y: 2.95 m}}

  - name: gabion-baskets
    title: {es: Malla de los gaviones, en: Mesh of the gabions}
    review:
      es: ¿Contienen la piedra sin pandeo excesivo la malla, los tensores y las costuras, con el alambre que quede al fin de la vida de servicio, y hay un filtro contra el relleno?
      en: Do the mesh, the ties and the lacing hold the stone without excessive bulging, with the wire that is left at the end of the service life, and is there a filter against the fill?
    show: [H, facing.thickness, facing.block_height, service.life]
    about: [facing.unit_weight, soils.reinforced]
    examples:
      - {expect: review}
      - {given: {facing: {kind: block}}, expect: not_applicable}
