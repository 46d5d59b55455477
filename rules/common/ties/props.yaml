# Slabs and struts, which hold a basement wall on its footing or an embedded wall.
subjects:
  prop:
    title: {es: Nivel de apoyo, en: Level of support}
    in: props
    label: prop.depth

quantities:
  before_slabs:
    title: {es: antes de construir las losas, en: before the slabs are built}
    is: false
    situation: {when: is_backfilled_before_slabs, otherwise: {es: con las losas, en: with the slabs}}
  is_backfilled_before_slabs:
    title: {es: El muro se rellena antes de construir las losas, en: The wall is backfilled before the slabs are built}
    is: type == "basement" and not basement.backfilled_after_slabs
  held_by_slabs:
    title: {es: El muro de sótano se apoya en sus losas, en: The basement wall bears on its slabs}
    is: type == "basement" and not before_slabs
  propped_at_rest:
    title: {es: empuje en reposo, en: at-rest pressure}
    is: false
    situation: {when: comes_to_rest, otherwise: {es: empuje aparente, en: apparent pressure}}
  comes_to_rest:
    title: {es: La pantalla apuntalada queda en reposo, en: The propped wall comes to rest}
    is: >-
      type == "propped" and ((given(loads.earth_pressure) and loads.earth_pressure == "at_rest") or has_floor_prop
                             or (service.duration == "permanent" and any(own.kind == "slab" for own in props)))
    ruling:
      es: Una pantalla que queda sostenida por losas se verifica con el empuje aparente de la excavación, y también en reposo.
      en: An embedded wall that ends up held by slabs is checked under the apparent pressure of the dig, and at rest too.
  is_at_floor:
    title: {es: Es la losa de piso, en: It is the floor slab}
    takes: {z: m}
    is: z >= H - slope_overdig - (0 m if type == "propped" else max(geometry.embedment, geometry.base_thickness))
    ruling:
      es: Un apoyo a 0,5 m o menos del terreno de adelante es el piso, que se construye con la excavación terminada.
      en: A support within 0.5 m of the ground in front is the floor, which is built once the digging is done.
  has_floor_prop:
    title: {es: El piso apoya contra el muro, en: The floor bears against the wall}
    is: any(is_at_floor(own.depth) for own in props)
  upper_prop_depths:
    title: {es: Profundidades de los apoyos sobre el piso, en: Depths of the supports above the floor}
    is: sorted(own.depth for own in props if not is_at_floor(own.depth))
  unyielding_increment:
    title: {es: Incremento sísmico del empuje sobre un muro que no cede, en: Seismic increase in the thrust on a wall that cannot yield}
    symbol: ΔP_W
    unit: kN/m
    takes: {plane: like any_plane, k_h: number}
    is: k_h * mean_unit_weight(plane) * plane_height(plane)^2
    borrowed:
      es: Wood (1973), a media altura como en EN 1998-5, E.9; de programas públicos que los citan y de una transcripción de UFC 3-220-20, ecuación 4-18.
      en: Wood (1973), at mid-height as in EN 1998-5, E.9; from public programs that cite them, and a transcription of UFC 3-220-20, equation 4-18.

let:
  mean_unit_weight:
    title: {es: Peso unitario total medio detrás del muro, en: Mean total unit weight behind the wall}
    symbol: γ
    unit: kN/m3
    takes: {plane: like any_plane}
    is: >-
      first(ground_weight([{x: x, y: plane.foot.y}, {x: x + 1 cm, y: plane.foot.y}, {x: x + 1 cm, y: plane.top.y}, {x: x, y: plane.top.y}]).force
            for x in [plane.foot.x]) / (1 cm * plane_height(plane))

given:
  type: basement
  geometry: {height: 4 m, embedment: 0.6 m, base_thickness: 0.4 m}
  props: [{kind: slab, depth: 2.9 m}, {kind: slab, depth: 0.1 m}]
examples:
  - values: {is_backfilled_before_slabs: true, held_by_slabs: true, comes_to_rest: false, has_floor_prop: true, upper_prop_depths: [0.1 m]}
  - {given: {basement: {backfilled_after_slabs: true}}, values: {is_backfilled_before_slabs: false}}
  - {given: {before_slabs: true, geometry: {embedment: 0.59 m}}, values: {held_by_slabs: false, has_floor_prop: false}}
  - given: {type: propped, service: {duration: permanent}}
    values: {is_backfilled_before_slabs: false, held_by_slabs: false, comes_to_rest: true, propped_at_rest: false, upper_prop_depths: [0.1 m, 2.9 m]}
  - {given: {type: propped, service: {duration: temporary}}, values: {comes_to_rest: false}}
  - {given: {type: propped, service: {duration: temporary}, loads: {earth_pressure: at_rest}}, values: {comes_to_rest: true}}
  - {given: {type: propped, service: {duration: temporary}, props: [{kind: slab, depth: 3.5 m}]}, values: {comes_to_rest: true}}
  - given: {type: propped, soils: {retained: {unit_weight: 18 kN/m3, saturated_unit_weight: 22 kN/m3}}, water: {depth_behind: 2 m}}
    values: {"unyielding_increment(thrust_plane({x: 0 m, y: 0 m}, {x: 0 m, y: 4 m}, 0 deg, false, true), 0.2)": 64 kN/m}
