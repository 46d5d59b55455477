# The thrust of the section on a solid wall, per metre of its length and in the wall's own axes.
clause: "1.1.2"

quantities:
  heel_plane:
    title: {es: Plano que pasa por el talón, en: Plane through the heel}
    is: vertical_plane(crest.x + loaded_width, 0 m)
  ka:
    title: {es: Coeficiente de empuje activo del relleno, en: Active coefficient of the fill}
    symbol: K_a
    is: thrust_coefficient(heel_plane)
    ruling:
      es: La guía imprime K_a y K_p con tan φ; es sen φ, como en todos sus ejemplos.
      en: The guide prints K_a and K_p with tan φ; it is sin φ, as in all its examples.
  ka_is_amended:
    title: {es: Una enmienda fija K_a, en: An overlay sets K_a}
    is: ka - thrust_coefficient(heel_plane) != 0
  amended_ka_ratio:
    title: {es: Razón entre el K_a adoptado y el calculado, en: Ratio of the adopted K_a to the calculated one}
    symbol: r_K
    is: ka / thrust_coefficient(heel_plane)
  push_on:
    title: {es: Empuje, en: Thrust}
    symbol: E
    takes: {plane: like any_plane, load: text}
    cases:
      - {when: plane_height(plane) <= 0 m, is: "{force: 0 kN/m, y: plane.foot.y}"}
      - when: tilt_rise(plane) == 0 m and not ka_is_amended
        is: thrust_on(plane, load)
      - is: >-
          {force: amended_ka_ratio * thrust_on(plane, load).force * stretch(plane)^(2 if load == "soil" else 1),
           y: plane.foot.y + (thrust_on(plane, load).y - plane.foot.y) * stretch(plane)}
  earth_push_on:
    title: {es: Empuje del suelo y de las cargas, en: Thrust of the soil and the loads}
    symbol: E_t
    takes: {plane: like any_plane}
    cases:
      - when: has_loads("permanent") or has_loads("live")
        is: combined_thrust([push_on(plane, "soil")] + [push_on(plane, kind) for kind in load_kinds if has_loads(kind)])
      - is: push_on(plane, "soil")
  height_pushed:
    title: {es: Altura del plano de empuje, en: Height of the plane of thrust}
    symbol: H′
    takes: {plane: like any_plane}
    cases:
      - when: tilt_rise(plane) > 0 m
        is: plane_height(plane) + tilt_rise(plane)
        ruling:
          es: Al inclinar el muro baja su talón. El plano se alarga otro tanto, y el empuje crece con él.
          en: Tilting the wall lowers its heel. The plane grows by as much, and the thrust with it.
      - is: plane_height(plane)
  lean_of_thrust:
    title: {es: Inclinación del empuje, en: Inclination of the thrust}
    symbol: δ
    takes: {plane: like any_plane, back: m}  # where the wall's back meets the foot of the plane, in the wall's axes
    cases:
      - when: type == "gabion" and plane.foot.x <= crest.x and not is_at_rest
        is: >-
          (plane.friction if claims_wall_friction else least_friction_above(plane.foot.y)) - tilt
          - atan((fill_start - back) / (H - plane.foot.y))
        ruling:
          es: >-
            Sobre el respaldo liso de los gaviones el empuje se inclina φ − α, como en el ejemplo de 2.2, y lo da el peso
            del suelo, no el de la piedra. Con gradas hacia el relleno actúa entre suelo y suelo, y rige Rankine.
          en: >-
            On a flat back of gabions the thrust is inclined at φ − α, as in the example of 2.2, and comes from the soil's
            weight, not the stone's. With steps towards the fill it acts between soil and soil, and Rankine governs.
      - is: plane.friction

  thrust_height:
    title: {es: Altura del plano que pasa por el talón, en: Height of the plane through the heel}
    symbol: H′
    is: height_pushed(heel_plane)
  thrust_angle:
    title: {es: Inclinación del empuje, en: Inclination of the thrust}
    symbol: δ
    is: lean_of_thrust(heel_plane, base_width)
  thrust:
    title: {es: Empuje activo del suelo, en: Active thrust of the soil}
    symbol: E_a
    unit: kN/m
    is: push_on(heel_plane, "soil").force
  earth_thrust:
    title: {es: Empuje del suelo y de la sobrecarga, en: Thrust of the soil and the surcharge}
    symbol: E_t
    unit: kN/m
    cases:
      - when: has_loads("permanent") or has_loads("live")
        is: thrust + sum(push_on(heel_plane, kind).force for kind in load_kinds if has_loads(kind))
      - is: thrust
  earth_thrust_level:
    title: {es: Altura del empuje sobre el fondo de la base, en: Height of the thrust above the underside of the base}
    symbol: y_a
    unit: m
    is: earth_push_on(heel_plane).y

let:
  tilt_rise:
    title: {es: Descenso del pie del plano al inclinar el muro, en: Drop of the foot of the plane as the wall tilts}
    symbol: Δh_α
    takes: {plane: like any_plane}
    is: (plane.foot.x - crest.x) * tan(tilt)
  stretch:
    title: {es: Alargamiento del plano por la inclinación, en: Lengthening of the plane by the tilt}
    symbol: r_h
    takes: {plane: like any_plane}
    is: height_pushed(plane) / plane_height(plane)

rules:
  - name: wall-friction
    title: {es: Fricción del muro con que se cuenta, en: Wall friction counted on}
    claim: claims_wall_friction
    review:
      es: >-
        La guía calcula el empuje con Rankine, y el muro solo cumple con la fricción declarada. ¿La respaldan la
        rugosidad del muro y el estudio de suelos, y baja el relleno respecto del muro para movilizarla?
      en: >-
        The guide finds the thrust by Rankine, and the wall complies only with the declared friction. Do the roughness
        of the wall and the soil report support it, and does the fill settle against the wall so as to mobilise it?
    show: [loads.wall_friction]
    about: [soils.retained, ground.strata, materials, drainage]
    given: &slender
      type: gravity
      geometry: {height: 3 m, embedment: 0 m, polygon: [[0 m, 0 m], [1.2 m, 0 m], [1.2 m, 3 m], [0 m, 3 m]]}
      materials: {concrete: {unit_weight: 24 kN/m3}}
      soils:
        retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg, cohesion: 10 kPa}
        foundation: {unit_weight: 18 kN/m3, friction_angle: 30 deg, base_friction: 0.45}
    examples:  # by Rankine it slides: 0.45 × 86.4 / 27 = 1.44
      - {given: {loads: {wall_friction: 20 deg}}, expect: review}
      - {expect: not_applicable}

  - name: cohesion
    title: {es: Cohesión del suelo retenido con que se cuenta, en: Cohesion of the retained soil counted on}
    claim: claims_cohesion
    review:
      es: >-
        La guía supone nula la cohesión, y el muro solo cumple con ella. ¿Está medida en ensayos drenados, y se
        conserva con el suelo saturado, agrietado o removido?
      en: >-
        The guide takes cohesion as nil, and the wall complies only with it. Was it measured in drained tests, and does
        it last when the soil is saturated, cracked or disturbed?
    show: [loads.cohesion_counted]
    about: [soils.retained, ground.strata, water, ground.water_table, ground.water_line, drainage]
    given: *slender
    examples:
      - {given: {loads: {cohesion_counted: true}}, expect: review}
      - {expect: not_applicable}

given:
  type: cantilever
  geometry:
    {height: 4 m, embedment: 1 m, base_width: 3 m, base_thickness: 0.5 m, toe_length: 0.5 m, stem_top: 0.5 m, stem_base: 0.5 m}
  soils: {retained: {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}}
examples:
  - values: {ka: 0.3333, thrust: 48 kN/m, earth_thrust_level: 1.3333 m, thrust_angle: 0 deg}
  # 48 + 12 × 4 / 3 = 64, at (64 + 32) / 64
  - {given: {loads: {live_surcharge: 12 kPa}}, values: {earth_thrust: 64 kN/m, earth_thrust_level: 1.5 m}}
  - {given: {loads: {permanent_surcharge: 12 kPa}}, values: {earth_thrust: 64 kN/m, earth_thrust_level: 1.5 m}}
  - {given: {ka: 0.5, loads: {live_surcharge: 12 kPa}}, values: {earth_thrust: 96 kN/m}}
  # Pressures of 0, 21 and 22.70 kPa at 0, 3.5 and 4 m: 36.75 + 10.925.
  - {given: {water: {depth_behind: 3.5 m}}, values: {thrust: 47.675 kN/m}}
  - {given: {geometry: {freeboard: 1 m}}, values: {thrust: 27 kN/m, thrust_height: 3 m}}
  - {given: {geometry: {backslope: 0.5 deg}}, values: {thrust_angle: 0.5 deg}}
  - {given: {geometry: {backslope: 20 deg}}, values: {thrust_height: 4.728 m, thrust: 83.33 kN/m}}  # K_a = 0.4142
  - {given: {geometry: {backslope: 20 deg, backslope_height: 1 m}}, values: {thrust_angle: 7.125 deg}}  # atan(1 / 8)
  - {given: {geometry: {backslope: 45 deg, backslope_height: 8 m}}, values: {thrust_angle: 30 deg}}
  - {given: {loads: {earth_pressure: at_rest, wall_friction: 20 deg}}, values: {thrust: 72 kN/m, thrust_angle: 0 deg}}
  - {given: {loads: {wall_friction: 35 deg}}, values: {ka: 0.2972, thrust_angle: 30 deg}}
  - given: {loads: {wall_friction: 20 deg}, soils: {retained: {kind: cohesive, undrained_strength: 50 kPa}}}
    values: {thrust_angle: 0 deg}
  # Gabions with a flat back, with a back that overhangs by atan(0.5 / 4), and with steps.
  - given: {type: gabion, geometry: &stack {base_width: null}, gabions: {tilt: 6 deg, courses: [{setback: 0 m, width: 2 m, height: 4 m}]}}
    values: {thrust: 48 kN/m, thrust_angle: 24 deg}
  - given:
      type: gabion
      geometry: *stack
      loads: {wall_friction: 20 deg}
      gabions: {courses: [{setback: 0 m, width: 2 m, height: 2 m}, {setback: 0.5 m, width: 2 m, height: 2 m}]}
    values: {thrust_angle: 12.875 deg}
  # The plane is 4 + tan 10° = 4.176 m high: 3 h² + 4 h, at (52.33 h / 3 + 16.71 h / 2) / 69.03.
  - given:
      type: gabion
      geometry: *stack
      loads: {live_surcharge: 12 kPa}
      gabions: {tilt: 10 deg, courses: [{setback: 0 m, width: 2 m, height: 2 m}, {setback: 0 m, width: 1 m, height: 2 m}]}
    values: {thrust_angle: 0 deg, earth_thrust: 69.03 kN/m, earth_thrust_level: 1.5605 m}
  - {values: {ka_is_amended: false}}
  - {given: {geometry: {freeboard: 1 m}}, values: {'push_on(vertical_plane(1 m, 3.5 m), "soil").force': 0 kN/m, plane_friction(3.5 m): 0 deg}}
  - {given: {geometry: {freeboard: 1 m}}, values: {'push_on(vertical_plane(1 m, 2.5 m), "soil").force': 0.75 kN/m}}
  - {given: {stretch: 2, ka: 0.6667, loads: {live_surcharge: 3 kPa}}, values: {'push_on(heel_plane, "live").force': 16 kN/m}}
  - {given: {geometry: {backslope: 1 deg}}, values: {thrust_angle: 1 deg}}
  - {given: {tilt_rise: 1 m}, values: {thrust: 75 kN/m}}
  # The back steps 1 m in the 3 m above the joint: 30° + 18.43°.
  - given: {type: gabion, crest: {x: 1 m, y: 4 m}, fill_start: 1 m, least_friction_above: 30 deg, any_plane: {foot: {x: 1 m, y: 1 m}}}
    values: {"lean_of_thrust(any_plane, 2 m)": 48.43 deg}
