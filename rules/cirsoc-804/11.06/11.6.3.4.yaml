clause: "11.6.3.4"
walls: [gravity, cantilever, counterfort, basement, abutment, mse, modular]

let:
  seeps:
    title: {es: El agua tiene distinto nivel a cada lado del muro, en: The water stands at different levels on the two sides}
    is: (z_w < H or (has_water_in_front and z_wf < H)) and z_wf != z_w
  L_s:
    title: {es: Recorrido del agua bajo el muro, en: Path of the water under the wall}
    cases:
      - {when: type == "modular", is: modular_base_width}
      - {when: type == "mse", is: mse_L}
      - is: B + 2 * geometry.key.depth if given(geometry.key) else B
    ruling:
      es: A falta de una red de flujo, toda la carga se pierde en el contacto con la base y su diente.
      en: For want of a flow net, all the head is lost along the base and its key.
  i:
    title: {es: Gradiente hidráulico, en: Hydraulic gradient}
    is: default(water.gradient, abs(z_wf - z_w) / L_s)
  i_max:
    title: {es: Gradiente hidráulico máximo, en: Greatest hydraulic gradient}
    is: 0.20 if foundation_soil.kind in ["silt", "cohesive"] else 0.30

rules:
  - name: hydraulic-gradient
    title: {es: Gradiente hidráulico, en: Hydraulic gradient}
    applies: has_water and (given(water.gradient) or (seeps and not basement_is_sealed)) and not on_rock
    otherwise:
      es: No se filtra agua bajo el muro, o este apoya en roca, para la que no hay límite.
      en: No water seeps under the wall, or it stands on rock, for which there is no limit.
    require: i <= i_max
    advice:
      es: Abata el agua con drenaje, o alargue su recorrido con una base más ancha o un diente.
      en: Lower the water by drainage, or lengthen its path with a wider base or a key.
    given:
      geometry: {height: 6 m, base_width: 4 m, embedment: 1 m}
      soils: {foundation: {kind: granular}}
      water: {depth_behind: 4 m, depth_in_front: 5.2 m}
    examples:
      - {expect: pass, utilization: 1}  # 1.2 / 4
      - {given: {soils: {foundation: {kind: silt}}}, expect: fail, utilization: 1.5}
      - {given: {geometry: {key: {depth: 1 m}}}, expect: pass, utilization: 0.6667}  # 1.2 / 6
      - {given: {water: {gradient: 0.33}}, expect: fail, utilization: 1.1}
      - {given: {water: {gradient: 0.33, depth_in_front: 4 m}}, expect: fail}
      - {given: {water: {depth_in_front: null}}, expect: pass, utilization: 0.8333}
      - {given: {soils: {foundation: {kind: rock}}}, expect: not_applicable}
      - {given: {water: {depth_behind: 6 m, depth_in_front: 5 m}}, expect: pass, utilization: 0.8333}
      - {given: {water: {depth_behind: 7 m, depth_in_front: 6 m}}, expect: not_applicable}
      - {given: {water: null, ground: {water_table: 4 m}}, expect: pass, utilization: 0.8333}  # 1 / 4
      - {given: {water: {depth_behind: 6 m, depth_in_front: null}}, expect: not_applicable}
      - {given: {water: {depth_behind: 6 m, depth_in_front: 7 m}}, expect: not_applicable}
      - {given: {water: {depth_in_front: 4 m}}, expect: not_applicable}
      - {given: {type: mse, layers: [{length: 5 m}]}, expect: pass, utilization: 0.8}
      - {given: {basement_is_sealed: true}, expect: not_applicable}
  - name: scour
    title: {es: Socavación, en: Scour}
    applies: site.along_river or scour_in_front > 0 m
    otherwise: {es: El muro no bordea un río ni un arroyo., en: The wall is not along a river or stream.}
    review:
      es: ¿Se evaluó la socavación según CIRSOC 801, artículo 2.6.4.4.2, y tiene la fundación la protección que necesita?
      en: Was scour assessed by CIRSOC 801, article 2.6.4.4.2, and has the foundation the protection that it needs?
    show: [site.scour_depth, geometry.embedment]
    about: [site.along_river, soils.foundation, ground.strata]
    examples:
      - {given: {site: {along_river: true}}, expect: review}
      - {given: {site: {scour_depth: 0.1 m}}, expect: review}
      - {expect: not_applicable}
  - name: founding-depth
    title: {es: Base bajo la socavación y las heladas, en: Base below scour and frost}
    walls: [gravity, cantilever, counterfort, basement, abutment, modular]
    applies: (site.along_river or given(site.scour_depth) or given(site.frost_depth)) and not on_piles
    otherwise: {es: "No hay socavación ni heladas, o la base apoya en pilotes.", en: "There is neither scour nor frost, or the base stands on piles."}
    require: geometry.embedment >= max(scour_in_front, site.frost_depth)
    borrowed:
      es: AASHTO LRFD 2012, 10.6.1.2, en lugar del capítulo 10; sin confirmar.
      en: AASHTO LRFD 2012, 10.6.1.2, in place of chapter 10; unconfirmed.
    advice: {es: Profundice la base., en: Found the base deeper.}
    remedies: [geometry.embedment]
    given: {geometry: {embedment: 1 m}}
    examples:
      - {given: {site: {scour_depth: 1 m}}, expect: pass, utilization: 1}
      - {given: {site: {frost_depth: 1.2 m}}, expect: fail, utilization: 1.2}
      - {given: {site: {along_river: true}}, expect: missing}
      - {given: {type: modular, site: {scour_depth: 1.5 m}}, expect: fail, utilization: 1.5}
      - {expect: not_applicable}
      - {given: {site: {scour_depth: 2 m}, on_piles: true}, expect: not_applicable}

examples:
  - {given: {B: 3 m, geometry: {key: {depth: 0.5 m}}}, values: {L_s: 4 m}}
