# The plane on which a solid wall takes its thrust, and the water on its two faces.
quantities:
  is_at_rest:
    title: {es: Se declara empuje en reposo, en: Pressure at rest is declared}
    asks_for: {}
    is: >-
      (type == "basement" and held_by_slabs)
      or (type != "basement" and given(loads.earth_pressure) and loads.earth_pressure == "at_rest")
  vertical_plane:
    title: {es: Plano vertical de empuje, en: Vertical plane of thrust}
    takes: {x: m, y: m}  # its foot, in the section's axes
    is: >-
      first(thrust_plane({x: x, y: y}, top, plane_friction(y), not long_term, is_at_rest)
            for top in [plane_top(ground_behind, {x: x, y: y}, 0 deg)])
  least_friction_above:
    title: {es: Menor ángulo de fricción del suelo retenido, en: Least friction angle of the retained soil}
    symbol: φ
    takes: {y: m}
    is: >-
      min(0 deg if can_be_undrained(z.soil) and not long_term and not is_at_rest else thrust_friction_angle(z.soil)
          for z in zones_above(y))
  plane_friction:
    title: {es: Inclinación del empuje, en: Inclination of the thrust}
    symbol: δ
    takes: {y: m}  # the foot of the plane
    cases:
      - when: claims_wall_friction and not is_at_rest
        is: min(loads.wall_friction, least_friction_above(y))
        ruling:
          es: Se cuenta con la fricción declarada, hasta el ángulo de fricción del suelo.
          en: The submitted wall friction is counted on, up to the soil's friction angle.
      - when: given(loads.wall_friction) and is_at_rest
        is: slope_friction(y)
        ruling:
          es: Un muro en reposo no moviliza la fricción declarada, que no se cuenta.
          en: A wall at rest does not mobilize the submitted wall friction, which is not counted.
      - {when: ground_is_plain and beta <= 0 deg, is: 0 deg}
      - is: slope_friction(y)
  water_height:
    title: {es: Altura del agua detrás del muro sobre el fondo de la base, en: Height of the water behind above the underside of the base}
    symbol: h_w
    is: max(H - z_w, 0 m) if has_water else 0 m
  front_water_height:
    title: {es: Altura del agua de enfrente sobre el fondo de la base, en: Height of the water in front above the underside of the base}
    symbol: h_wf
    is: max(H - z_wf, 0 m) if has_water and (z_w < H or has_water_in_front) else 0 m
  water_face_thrust:
    title: {es: Empuje hidrostático, en: Hydrostatic thrust}
    symbol: F_w
    takes: {head: m, y: m}  # on the part of a face above y
    is: "{force: 0.5 * gamma_w * max(head - y, 0 m)^2, y: y + max(head - y, 0 m) / 3}"

let:
  slope_friction:
    title: {es: Inclinación del empuje paralelo al talud, en: Inclination of a thrust parallel to the slope}
    symbol: δ
    takes: {y: m}
    cases:
      - {when: y >= fill_level, is: 0 deg}
      - is: min(equivalent_slope(fill_level - y), least_friction_above(y))

given:
  type: gravity
  geometry: {height: 4 m, embedment: 1 m, polygon: [[0 m, 0 m], [3 m, 0 m], [1 m, 4 m], [0 m, 4 m]]}
  soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
examples:
  - values: {water_height: 0 m, front_water_height: 0 m, plane_friction(0 m): 0 deg}
  - {given: {water: {depth_behind: 2 m}}, values: {water_height: 2 m, front_water_height: 1 m}}
  - {given: {water: {depth_behind: 2 m, depth_in_front: 3.5 m}}, values: {front_water_height: 0.5 m}}
  - {given: {ground: {water_table: 4 m}, geometry: {embedment: null}}, values: {water_height: 0 m, front_water_height: 0 m}}
  - values: {"water_face_thrust(4 m, 1 m)": {force: 44.13 kN/m, y: 2 m}, "water_face_thrust(0.5 m, 1 m)": {force: 0 kN/m, y: 1 m}}
  - given: {geometry: {backslope: 0.5 deg}}
    values: {plane_friction(0 m): 0.5 deg, plane_friction(4 m): 0 deg, "vertical_plane(3 m, 0 m).top": {x: 3 m, y: 4.01745 m}}
  - {given: {geometry: {backslope: 45 deg, backslope_height: 9 m}}, values: {plane_friction(0 m): 30 deg}}
  - {given: {geometry: {backslope: 45 deg, backslope_height: 1 m}}, values: {plane_friction(1 m): 9.462 deg}}  # atan(1 / 6)
  - {given: {loads: {wall_friction: 35 deg}}, values: {plane_friction(0 m): 30 deg}}
  - {given: {loads: {wall_friction: 20 deg, earth_pressure: at_rest}}, values: {plane_friction(0 m): 0 deg}}
