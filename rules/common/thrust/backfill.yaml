# The ground behind a plane, as the thrust takes it. Each type of wall says where its plane is, with `thrust_plane`.
words:
  plane: {es: plano del empuje, en: plane of the thrust}
  base_angle: {es: inclinación de la base de la cuña, en: slope of the base of the wedge}
  foot: {es: pie, en: foot}
  friction: {es: fricción, en: friction}
  undrained: {es: no drenado, en: undrained}
  at_rest: {es: en reposo, en: at rest}
  is_live: {es: es transitoria, en: is live}
  surface: {es: superficie, en: surface}
  strata: {es: estratos, en: strata}
  loads: {es: cargas, en: loads}
  water_table: {es: nivel freático, en: water table}
  water_unit_weight: {es: peso unitario del agua, en: unit weight of water}
  shaken_unit_weight: {es: peso unitario que recibe el sismo, en: unit weight that the earthquake shakes}
  rest_factor: {es: presión sobre la activa, en: pressure over the active one}
  sigma_top: {es: σ′v en el techo, en: σ′v at the top}
  sigma_bottom: {es: σ′v en el piso, en: σ′v at the bottom}

quantities:
  thrust_plane:
    title: {es: Plano del empuje, en: Plane of the thrust}
    # `top` is on the ground behind, and `delta` is the thrust's angle to the plane's normal.
    takes: {foot: like crest, top: like crest, delta: deg, undrained: flag, at_rest: flag}
    is: "{foot: foot, top: top, friction: delta, undrained: undrained, at_rest: at_rest}"
  any_plane:
    title: {es: Plano del empuje, en: Plane of the thrust}
    # For `takes: {plane: like any_plane}`.
    is: thrust_plane(crest, crest, beta, long_term, long_term)
  plane_height:
    title: {es: Altura del plano del empuje, en: Height of the plane of the thrust}
    symbol: h
    takes: {plane: like any_plane}
    is: plane.top.y - plane_foot(plane)
  plane_foot:
    title: {es: Cota del pie del plano, en: Level of the foot of the plane}
    symbol: y_0
    takes: {plane: like any_plane}
    is: plane.foot.y
  plane_lean:
    title: {es: Inclinación del plano respecto de la vertical, en: Lean of the plane from the vertical}
    symbol: α
    # Positive where soil rests on it.
    takes: {plane: like any_plane}
    is: 0 deg if plane.foot.x - plane.top.x == 0 m else atan((plane.foot.x - plane.top.x) / plane_height(plane))
  thrust_dip:
    title: {es: Inclinación del empuje bajo la horizontal, en: Dip of the thrust below the horizontal}
    symbol: ψ
    takes: {plane: like any_plane}
    is: plane_lean(plane) + plane.friction
  plane_x:
    title: {es: Abscisa del plano a esa cota, en: Abscissa of the plane at that level}
    symbol: x
    takes: {plane: like any_plane, y: m}
    is: plane.foot.x if plane_lean(plane) == 0 deg else plane.foot.x - (y - plane_foot(plane)) * tan(plane_lean(plane))
  thrust_friction_angle:
    title: {es: Ángulo de fricción para el empuje, en: Friction angle for the thrust}
    symbol: φ
    default: true
    takes: {soil: like soils.retained}
    is: soil.friction_angle
  claims_cohesion:
    title: {es: Se cuenta con la cohesión del suelo retenido, en: The retained soil's cohesion is counted on}
    claim: true
    is: any(given(z.soil.cohesion) and z.soil.cohesion > 0 kPa for z in ground_zones) and loads.cohesion_counted
  claims_wall_friction:
    title: {es: Se cuenta con la fricción del muro declarada, en: The declared wall friction is counted on}
    asks_for: {}
    claim: true
    is: given(loads.wall_friction) or given(modular.wall_friction) or vertical_elements.passive_wall_friction > 0 deg
  zones_above:
    title: {es: Suelos sobre esa cota, en: Soils above that level}
    takes: {y: m}
    is: >-
      [z for z in ground_zones
       if rises_above(line_between(z.top, base_heel.x, unbounded_depth) if base_heel.y < 0 m else z.top, y)]
    valid_if:
      that: not slope_strata_end or y >= H - last(ground.strata).bottom_depth or (y >= 0 m and given(soils.retained) and not is_cut)
      cause:
        es: Los estratos declarados no llegan a la profundidad que necesita el cálculo.
        en: The submitted strata stop short of the depth that the calculation needs.
  soaked_zones:
    title: {es: Suelos bajo agua sobre esa cota, en: Soils under water above that level}
    takes: {y: m}
    is: "[z for z in zones_above(y) if is_soaked(z, y)]"
  is_free_draining:
    title: {es: El agua se mueve aparte del suelo en un sismo, en: The water moves apart from the soil in an earthquake}
    takes: {soil: like soils.retained}
    cases:
      - when: given(soil.permeability)
        is: soil.permeability > 0.001 cm/s
        borrowed: &free
          es: El límite y el método de Matsuzawa y otros (1985), según notas públicas sobre AASHTO LRFD y UFC 3-220-20, 4-4.4.3.1.
          en: The limit and the method of Matsuzawa and others (1985), as in public notes on AASHTO LRFD and UFC 3-220-20, 4-4.4.3.1.
      - is: not given(soil.kind) or soil.kind == "granular"
        borrowed: *free
        ruling:
          es: Sin permeabilidad declarada, un suelo granular se toma como permeable, que es el caso peor.
          en: With no permeability given, a granular soil is taken as free-draining, which is the worse case.
  backfill_behind:
    title: {es: Terreno que empuja, en: Ground that pushes}
    takes: {plane: like any_plane}
    is: >-
      {surface: pushing_surface(plane), water_table: water_behind, water_unit_weight: gamma_w,
       strata: [wedge_stratum(z, plane) for z in zones_above(plane.foot.y)],
       loads: [{start: s.start, end: s.end, pressure: s.pressure, shear: s.shear, is_live: s.kind == "live"} for s in loaded_strips]}
  is_undrained_on:
    title: {es: El suelo empuja sin drenar, en: The soil pushes undrained}
    takes: {soil: like soils.retained, plane: like any_plane}
    is: plane.undrained and not plane.at_rest and can_be_undrained(soil)

let:
  is_soaked:
    title: {es: El agua alcanza a ese suelo, en: The water reaches that soil}
    takes: {zone: like first(ground_zones), y: m}
    is: >-
      has_water and rises_above(water_behind,
        max([y] + [min(p.y for p in z.top) for z in zones_above(y) if z.number > zone.number]))
  phi_of:
    title: {es: Ángulo de fricción, en: Friction angle}
    symbol: φ
    takes: {soil: like soils.retained, plane: like any_plane}
    is: 0 deg if is_undrained_on(soil, plane) else thrust_friction_angle(soil)
  c_of:
    title: {es: Cohesión con que se cuenta, en: Cohesion counted on}
    symbol: c
    takes: {soil: like soils.retained, plane: like any_plane}
    cases:
      - {when: "is_undrained_on(soil, plane)", is: soil.undrained_strength}
      - {when: claims_cohesion and not plane.at_rest, is: soil.cohesion}
      - is: 0 kPa
  rest_factor:
    title: {es: Presión en reposo sobre la activa, en: Pressure at rest over the active one}
    symbol: K_0/K_a
    takes: {phi: deg, plane: like any_plane}
    is: >-
      first(max(1, at_rest_k0(phi, i) / coulomb_ka(phi, plane.friction, i, 0 deg))
            for i in [min(equivalent_slope(crest.y - plane.foot.y), phi)])
    ruling:
      es: En reposo, las presiones de las cuñas activas crecen en la razón de los coeficientes bajo la pendiente equivalente.
      en: At rest, the pressures of the active wedges grow in the ratio of the coefficients under the equivalent slope.
  wedge_stratum:
    title: {es: Estrato de la cuña, en: Stratum of the wedge}
    takes: {z: like first(ground_zones), plane: like any_plane}
    is: >-
      {top: z.top, unit_weight: z.soil.unit_weight, ru: z.ru,
       saturated_unit_weight: z.soil.saturated_unit_weight if is_soaked(z, plane.foot.y) or given(z.soil.saturated_unit_weight) and has_water
                              else z.soil.unit_weight,
       shaken_unit_weight: shaken_weight(z.soil) if has_water else z.soil.unit_weight,
       friction_angle: phi_of(z.soil, plane), cohesion: c_of(z.soil, plane),
       rest_factor: rest_factor(phi_of(z.soil, plane), plane) if plane.at_rest else 1}
  shaken_weight:
    title: {es: Peso unitario que recibe el sismo bajo agua, en: Unit weight that the earthquake shakes under water}
    symbol: γ_E
    takes: {soil: like soils.retained}
    cases:
      - when: is_free_draining(soil)
        is: soil.dry_unit_weight if given(soil.dry_unit_weight) else soil.unit_weight
      - is: soil.saturated_unit_weight if given(soil.saturated_unit_weight) else soil.unit_weight
  pushing_surface:
    title: {es: Superficie del terreno que empuja, en: Surface of the ground that pushes}
    takes: {plane: like any_plane}
    cases:
      - when: slope_is_endless and any(c_of(z.soil, plane) > 0 kPa for z in zones_above(plane.foot.y))
        is: line_between(ground_behind, crest.x, max(plane.top.x, plane.foot.x) + ground_reach)
        ruling:
          es: >-
            Con cohesión, un talud sin fin siempre tiene una cuña más grande que no se sostiene. Eso es estabilidad global,
            y el empuje toma el talud solo hasta donde el terreno influye en el muro.
          en: >-
            With cohesion, an endless slope always has a larger wedge that does not stand. That is overall stability, and
            the thrust takes the slope only as far as the ground affects the wall.
      - is: ground_behind

given:
  type: embedded
  geometry: {height: 4 m, embedment: 2 m}
  soils: {retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}}
examples:
  - given: {any_plane: {foot: {x: 2 m, y: 0 m}, top: {x: 0 m, y: 4 m}, friction: 10 deg}}
    values: {plane_lean(any_plane): 26.565 deg, thrust_dip(any_plane): 36.565 deg, "plane_x(any_plane, 1 m)": 1.5 m}
  - given: {soils: {foundation: {kind: granular}}}
    values: {count(zones_above(0 m)): 1, count(zones_above(-1 m)): 2, soaked_zones(0 m): [], claims_cohesion: false, claims_wall_friction: false}
  - {given: {soils: {retained: {cohesion: 0.5 kPa}}, loads: {cohesion_counted: true}}, values: {claims_cohesion: true}}
  - {given: {soils: {retained: {cohesion: 0 kPa}}, loads: {cohesion_counted: true}}, values: {claims_cohesion: false}}
  - {given: {soils: {retained: {permeability: 0.001 cm/s}}}, values: {is_free_draining(soils.retained): false}}
  - {given: {soils: {retained: {kind: silt, permeability: 0.00101 cm/s}}}, values: {is_free_draining(soils.retained): true}}
  - {given: {soils: {retained: {kind: silt}}}, values: {is_free_draining(soils.retained): false}}
  - given: {water: {depth_behind: 3 m}, ground: {strata: &two [{top_depth: 0 m, bottom_depth: 2 m}, {top_depth: 2 m, bottom_depth: 5 m}]}}
    values: {"[z.number for z in soaked_zones(0 m)]": [2], count(zones_above(-1 m)): 2, zones_above(-1.1 m): error}
  - given: {type: gravity, ground: {strata: [{top_depth: 0 m, bottom_depth: 2 m}]}}
    values: {count(zones_above(0 m)): 1, zones_above(-0.1 m): error}
  - given: {any_plane: {foot: {x: 1 m, y: 0 m}, top: {x: 0 m, y: 4 m}}}
    values: {plane_lean(any_plane): 14.036 deg}
  - given: {any_plane: {foot: {x: 0 m, y: 0 m}}, plane_lean: 1 deg}
    values: {"plane_x(any_plane, 4 m)": -0.06982 m}
  - {given: {vertical_elements: {passive_wall_friction: 0.5 deg}}, values: {claims_wall_friction: true}}
  # The foundation soil under a tilted base lies in front of its heel, and does not push.
  - {given: {type: gravity, base_heel: {x: 3 m, y: -0.5 m}}, values: {count(zones_above(-0.5 m)): 1}}
  - given: {base_heel: {x: 3 m, y: 0 m}, ground: {strata: [{}, {top_line: [[0 m, 1 m], [1 m, -1 m]]}]}}
    values: {count(zones_above(0 m)): 2}
  - given: {any_plane: {foot: {x: 1 m, y: 1 m}, top: {x: -1 m, y: 5 m}}}
    values: {plane_lean(any_plane): 26.565 deg, "plane_x(any_plane, 2 m)": 0.5 m}
  # Over the top 2 m the equivalent slope is 1 in 4: 0.5 × (1 + sin 14.04°), over 0.39583 by trial wedges.
  - given: {geometry: {backslope: 45 deg, backslope_height: 1 m}, any_plane: {foot: {x: 0 m, y: 2 m}, friction: 0 deg}}
    values: {"rest_factor(30 deg, any_plane)": 1.5695}
