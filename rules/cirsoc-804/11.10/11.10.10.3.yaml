# Water in and beside the block. Below its level the soils take their effective unit weights.
clause: "11.10.10.3"
walls: [mse]

let:
  head:
    title: {es: Columna de agua sobre esa profundidad, en: Head of water above that depth}
    symbol: h_w
    takes: {z: m, water_depth: m}
    is: max(z - water_depth, 0 m)
  buoyant:
    title: {es: "Presión del relleno reforzado, descontada la subpresión", en: "Pressure of the reinforced fill, less its buoyancy"}
    symbol: σ′_z
    unit: kPa
    takes: {z: m}
    cases:
      - when: z > mse_z_water
        is: mse_gamma_r * mse_z_water + (soils.reinforced.saturated_unit_weight - gamma_w) * (z - mse_z_water)
      - is: mse_gamma_r * z

quantities:
  mse_least_head:
    title: {es: Diferencia mínima de nivel junto a un río, en: Least difference of level along a river}
    symbol: Δh
    is: 0.90 m
  mse_z_water:
    title: {es: Profundidad de cálculo del agua en el relleno, en: Design depth to the water in the fill}
    symbol: z_w
    cases:
      - when: site.along_river and not low_water
        is: min(z_w, water.depth_in_front)
      - is: min(z_w, z_wf) if has_water_in_front else z_w
  mse_z_front:
    title: {es: Profundidad de cálculo del agua delante del muro, en: Design depth to the water in front}
    symbol: z_wf
    cases:
      - when: site.along_river and not low_water
        is: max(water.depth_in_front, mse_z_water + mse_least_head)
        ruling:
          es: El relleno queda con agua hasta la crecida, y el río baja la diferencia mínima.
          en: The fill stays wet up to high water, and the river drops by the least difference.
      - is: z_wf if has_water_in_front or given(geometry.embedment) else H
  mse_submerged:
    title: {es: Hay agua sobre la base, en: There is water above the base}
    is: mse_z_water < H
  mse_overburden:
    title: {es: Presión efectiva del relleno reforzado, en: Effective pressure of the reinforced fill}
    symbol: σ_z
    unit: kPa
    takes: {z: m}
    cases:
      - when: mse_ru > 0
        is: max(buoyant(z) - mse_ru * (buoyant(z) + gamma_w * head(z, mse_z_water)), 0 kPa)
      - when: mse_submerged and z > mse_z_water
        is: buoyant(z)
      - is: mse_gamma_r * z
  mse_gamma_mass:
    title: {es: Peso unitario del relleno para su inercia, en: Unit weight of the fill for its inertia}
    symbol: γ_r
    is: max(mse_gamma_r, soils.reinforced.saturated_unit_weight) if mse_submerged else mse_gamma_r
  mse_ru:
    title: {es: Relación de presión de poros en el bloque, en: Pore-pressure ratio in the block}
    symbol: r_u
    cases:
      - when: "given(ground.strata) and ru_under({x: 0 m, y: 0 m}) > ground.ru"
        is: "ru_under({x: 0 m, y: 0 m})"
        ruling:
          es: La presión de poros del estrato de fundación se toma en todo el bloque.
          en: The pore pressure of the foundation's stratum is taken throughout the block.
      - is: ground.ru
  mse_water_pressure:
    title: {es: Presión diferencial del agua, en: Differential water pressure}
    symbol: Δu
    unit: kPa
    takes: {z: m}
    cases:
      - when: mse_ru > 0
        is: >-
          gamma_w * (head(z, mse_z_water) - head(z, mse_z_front)) + mse_ru * (buoyant(z) + gamma_w * head(z, mse_z_water))
      - is: gamma_w * (head(z, mse_z_water) - head(z, mse_z_front))
  mse_water_above:
    title: {es: Empuje neto del agua sobre esa profundidad, en: Net thrust of the water above that depth}
    symbol: P_w
    unit: kN/m
    takes: {z: m}
    is: gamma_w * (head(z, mse_z_water)^2 - head(z, mse_z_front)^2) / 2
  mse_water_thrust:
    title: {es: Empuje neto del agua, en: Net thrust of the water}
    symbol: P_w
    unit: kN/m
    is: mse_water_above(H)
  mse_water_moment:
    title: {es: Momento del agua respecto de esa profundidad, en: Moment of the water about that depth}
    symbol: M_w
    unit: kN*m/m
    takes: {z: m}
    is: gamma_w * (head(z, mse_z_water)^3 - head(z, mse_z_front)^3) / 6

given:
  geometry: {height: 6 m}
  soils:
    reinforced: {unit_weight: 19 kN/m3, saturated_unit_weight: 21 kN/m3}
    retained: {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3}
examples:
  - values: {mse_submerged: false, mse_overburden(2 m): 38 kPa, mse_water_thrust: 0 kN/m, mse_gamma_mass: 19 kN/m3}
  - {given: {site: {along_river: true}}, values: {mse_submerged: missing}}
  - {given: {ground: {water_table: 6 m}}, values: {mse_submerged: false}}
  - given: {ground: {water_table: 3 m}}
    values:
      mse_overburden(2 m): 38 kPa
      mse_overburden(5 m): 79.39 kPa  # 57 + 2 × 11.193
      mse_water_thrust: 44.13 kN/m
      mse_gamma_mass: 21 kN/m3
  # 4 m of water behind and 3.1 m in front.
  - given: {site: {along_river: true}, water: {depth_behind: 5 m, depth_in_front: 2 m}}
    values: {mse_water_pressure(5 m): 8.826 kPa, mse_water_thrust: 31.33 kN/m, mse_water_moment(6 m): 55.91 kN*m/m}
  - {given: {water: {depth_behind: 5 m, depth_in_front: 2 m}}, values: {mse_z_water: 2 m, mse_water_thrust: 0 kN/m}}
  - given: {site: {along_river: true}, water: {depth_behind: 2 m, depth_in_front: 2 m}, low_water: true}
    values: {mse_submerged: false, mse_water_pressure(5 m): 0 kPa}
  - {given: {geometry: {embedment: 1 m}, ground: {water_table: 3 m}}, values: {mse_water_thrust: 39.23 kN/m}}  # 9.807 × (9 − 1) / 2
  # A quarter of the total stress, 57 + 42, and 2 m of water.
  - given: {ground: {ru: 0.25, water_table: 3 m}}
    values: {mse_overburden(5 m): 54.64 kPa, mse_water_pressure(5 m): 44.36 kPa, mse_overburden(2 m): 28.5 kPa}
  - given: {ground: {strata: [{top_depth: 0 m, ru: 0.3}, {top_depth: 6 m, ru: 0.1}, {top_depth: 8 m, ru: 0.2}]}}
    values: {mse_ru: 0.1}
  - {given: {ground: {ru: 0.9, water_table: 0 m}}, values: {mse_overburden(5 m): 0 kPa}}
  - {given: {ground: {strata: [{ru: 0}, {top_line: [[0 m, 0.5 m], [1 m, -0.5 m]], ru: 0.1}]}}, values: {mse_ru: 0.1}}
  - given: {ground: {ru: 0.1}, water: {depth_behind: 2 m, depth_in_front: 4 m}}
    values: {mse_water_pressure(5 m): 29.71 kPa}  # 9.807 × 2 + 0.1 × (19 × 2 + 21 × 3)
