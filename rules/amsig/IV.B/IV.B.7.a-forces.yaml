# What nails and anchors must hold for every wedge of the cut to reach the factor of safety.
clause: IV.B.7.a
walls: [soil_nail, anchored]
quantities:
  holding_force:
    title: {es: Fuerza que deben dar las filas hasta esa profundidad, en: Force that the rows down to that depth must give}
    symbol: P
    unit: kN/m
    takes: &wedge {z: m, FS: number, shaken: flag}
    is: max(0 kN/m, max(pull(z, FS, seismic.kh, k_v) for k_v in [seismic.kv, -seismic.kv]) if shaken else pull(z, FS, 0, 0))
    ruling:
      es: >-
        Es la que sostiene la peor cuña que sale por la cara a esa profundidad, con c y tan φ divididos entre el factor
        de seguridad, y con el agua y todas las cargas. Actúa con la inclinación media de las filas.
      en: >-
        It is that which holds the worst wedge that leaves the face at that depth, with c and tan φ divided by the factor
        of safety, and with the water and all the loads. It acts at the mean inclination of the rows.
  benches_over:
    title: {es: Banquetas secas sobre esa profundidad, en: Dry benches above that depth}
    symbol: z_b
    takes: {z: m}
    is: "[b for b in bench_depths if b < z and (not has_water or b <= z_w)]"
  holding_force_under:
    title: {es: Fuerza que deben dar las filas bajo esa banqueta, en: Force that the rows below that bench must give}
    symbol: P_b
    unit: kN/m
    takes: {bench: m, z: m, FS: number, shaken: flag}
    is: >-
      max([0 kN/m]
          + [force_to_hold({surface: lower_line(g.surface, slope_level(bench)), strata: g.strata, water_table: g.water_table,
                            water_unit_weight: g.water_unit_weight, loads: [s for s in g.loads if s.start < tier_foot(bench).x]},
                           face(z), seismic.kh if shaken else 0, k_v)
             for g in [weakened(z, FS)] for k_v in ([seismic.kv, -seismic.kv] if shaken else [0])])
    ruling:
      es: Las filas de más arriba no cruzan una cuña que sale por una banqueta.
      en: The rows higher up do not cross a wedge that comes out on a bench.
  FS_forces:
    title: {es: Factor de seguridad exigido, en: Required factor of safety}
    symbol: FS
    cases:
      - {when: given(service.duration) and given(service.life) and given(service.critical) and is_minor, is: FS_temporary}
      - is: FS_static
  anchors_hold:
    title: {es: Carga de diseño de los anclajes hasta esa profundidad, en: Design load of the anchors down to that depth}
    symbol: ΣT
    unit: kN/m
    takes: {z: m}
    is: sum(a.design_load / a.spacing for a in anchors if a.depth < z) if has_anchors else 0 kN/m
  tie_heads:
    title: {es: Filas de soil nails y de anclajes, en: Rows of nails and of anchors}
    is: >-
      ([{depth: n.depth, inclination: n.inclination} for n in nails] if has_nails else [])
      + ([{depth: a.depth, inclination: a.inclination} for a in anchors] if has_anchors else [])
  row_top:
    title: {es: Borde superior de la franja que toca a la fila, en: Top of the row's share of the face}
    symbol: z_s
    unit: m
    takes: {z: m}
    is: share_top(z, [t.depth for t in tie_heads])
  row_bottom:
    title: {es: Borde inferior de la franja que toca a la fila, en: Bottom of the row's share of the face}
    symbol: z_i
    unit: m
    takes: {z: m}
    is: share_bottom(z, [t.depth for t in tie_heads])
words:
  inclination: {es: inclinación, en: inclination}
let:
  i_m:
    title: {es: Inclinación media de las filas, en: Mean inclination of the rows}
    unit: deg
    takes: {z: m}
    is: mean(t.inclination for t in tie_heads if t.depth <= max(z, min(o.depth for o in tie_heads)))
  face:
    title: {es: Cara del corte hasta esa profundidad, en: Face of the cut down to that depth}
    takes: {z: m}
    is: thrust_plane(tier_foot(z), face_top(z), geometry.face_batter - i_m(z), wedge_is_undrained, false)
  benches_above:
    title: {es: Banquetas que descargan la cuña, en: Benches that relieve the wedge}
    takes: {z: m}
    is: "[p for p in bench_corners(z) if not has_water or p.y >= H - z_w]"
    ruling:
      es: Una banqueta bajo el nivel freático no se descuenta de la cuña.
      en: A bench below the water table is not taken off the wedge.
  face_top:
    title: {es: Borde superior de la cara, en: Top of the face}
    takes: {z: m}
    cases:
      - {when: not is_benched, is: crest}
      - is: >-
          first({x: tier_foot(z).x + (y - H + z) * tan(geometry.face_batter), y: y}
                for y in [p.y for p in benches_above(z)] + [H])
  ground_over:
    title: {es: Terreno sobre la cuña, en: Ground over the wedge}
    takes: {z: m}
    is: >-
      first({surface: [face_top(z)] + [p for p in benches_above(z) + b.surface if p.x > face_top(z).x], strata: b.strata,
             water_table: b.water_table, water_unit_weight: b.water_unit_weight, loads: b.loads}
            for b in [wedge_backfill(face(z))])
  weakened:
    title: {es: Terreno con la resistencia dividida entre el factor, en: Ground with its strength divided by the factor}
    takes: {z: m, FS: number}
    is: with_strength_divided(ground_over(z) if is_benched else wedge_backfill(face(z)), FS)
  pull:
    title: {es: Fuerza que sostiene la cuña, en: Force that holds the wedge}
    symbol: P
    unit: kN/m
    takes: {z: m, FS: number, k_h: number, k_v: number}
    is: force_to_hold(weakened(z, FS), face(z), k_h, k_v)

# Figures without their arithmetic are from a separate search over planes, a hundredth of a degree apart.
given:
  type: soil_nail
  service: {duration: permanent}
  geometry: {height: 6 m}
  soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
  nails: [{depth: 1 m, inclination: 0 deg}, {depth: 4 m, inclination: 0 deg}]
examples:
  # Rankine: 324 / 3, and 324 tan²(45° − 21.05° / 2).
  - values:
      holding_force(6 m, 1, false): 108 kN/m
      holding_force(6 m, 1.5, false): 152.75 kN/m
      holding_force(3 m, 1, false): 27 kN/m
      row_top(1 m): 0 m
      row_bottom(1 m): 2.5 m
      row_top(4 m): 2.5 m
      row_bottom(4 m): 6 m
      anchors_hold(6 m): 0 kN/m
      FS_forces: 1.5
  - {given: {soils: {retained: {cohesion: 30 kPa}}}, values: {"holding_force(6 m, 1, false)": 0 kN/m}}
  - given: {nails: &inclined [{depth: 1 m, inclination: 10 deg}, {depth: 4 m, inclination: 20 deg}]}
    values: {"holding_force(6 m, 1.5, false)": 203.56 kN/m, "i_m(1 m)": 10 deg}
  - given: {nails: *inclined, geometry: {face_batter: 10 deg}}
    values: {"holding_force(6 m, 1.5, false)": 144.99 kN/m, "holding_force(5 m, 1.5, false)": 100.69 kN/m}
  # With the total weight and the pore pressure on the slip.
  - given: &wet {nails: *inclined, ground: {water_table: 2 m}, soils: {retained: {cohesion: 5 kPa, saturated_unit_weight: 20 kN/m3}}}
    values: {"holding_force(6 m, 1.5, false)": 235.58 kN/m}
  - {given: {<<: *wet, geometry: {face_batter: 10 deg}}, values: {"holding_force(6 m, 1.5, false)": 169.60 kN/m}}
  - {given: {seismic: {kh: 0.2, kv: 0.1}}, values: {"holding_force(6 m, 1.1, true)": 177.16 kN/m}}
  - {given: {seismic: {kh: 0.45, kv: 0.2}}, values: {"holding_force(6 m, 1, true)": 292.40 kN/m}}
  # Rankine on the 3 m under a wide bench, and on the 3 m above it. The water takes the bench away.
  - given: {geometry: {benches: [{depth: 3 m, width: 9 m}]}}
    values:
      holding_force(6 m, 1, false): 27 kN/m
      holding_force(3 m, 1, false): 27 kN/m
      holding_force_under(3 m, 6 m, 1, false): 27 kN/m
      benches_over(3 m): []
  - given: {geometry: {benches: [{depth: 3 m, width: 0.5 m}]}, loads: {live_surcharge: 9 kPa}, seismic: {kh: 0.2, kv: 0.1}}
    values: {"holding_force_under(3 m, 6 m, 1, false)": 27 kN/m, "holding_force_under(3 m, 6 m, 1.1, true)": 44.29 kN/m}
  - given: {geometry: {benches: [{depth: 3 m, width: 9 m}]}, soils: {retained: {cohesion: 30 kPa}}}
    values: {"holding_force_under(3 m, 6 m, 1, false)": 0 kN/m}
  - given: {geometry: {benches: [{depth: 3 m, width: 9 m}]}, ground: {water_table: 2.9 m}}
    values: {benches_over(6 m): [], face_top(6 m): {x: 0 m, y: 6 m}}
  - {given: {service: {duration: temporary, life: 1 year, critical: false}}, values: {FS_forces: 1.35}}
  - {given: {service: {duration: temporary, life: 1 year}}, values: {FS_forces: 1.5}}
  - {given: {service: {duration: temporary, critical: false}}, values: {FS_forces: 1.5}}
  - {given: {service: {duration: null, life: 1 year, critical: false}}, values: {FS_forces: 1.5}}
  - given: {anchors: [{depth: 2 m, inclination: 0 deg, design_load: 90 kN, spacing: 3 m}]}
    values: {anchors_hold(6 m): 30 kN/m, anchors_hold(2 m): 0 kN/m, row_bottom(1 m): 1.5 m}
  # The lower tier ends at its dry bench, 3 m up a face battered 1 in 4.
  - given: {geometry: {face_batter: 14.036 deg, benches: [{depth: 3 m, width: 9 m}]}, ground: {water_table: 4 m}}
    values: {face_top(5 m): {x: 0.75 m, y: 3 m}}
