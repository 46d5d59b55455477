# The face of a cut that steps back at its benches. A tier is the stretch of face between two of them.
quantities:
  is_benched:
    title: {es: El corte tiene banquetas, en: The cut has benches}
    asks_for: {soil_nail: [geometry.benches], anchored: [geometry.benches]}
    is: given(geometry.benches)
  bench_depths:
    title: {es: Profundidad de las banquetas, en: Depths of the benches}
    symbol: z_b
    is: "[b.depth for b in geometry.benches] if is_benched else []"
  face_offset:
    title: {es: Retiro de la cara a esa profundidad, en: Setback of the face at that depth}
    symbol: x
    unit: m
    # At the depth of a bench it is that of the bench's outer edge.
    takes: &depth {z: m}
    cases:
      - when: is_benched
        is: (H - z) * tan(geometry.face_batter) + sum(b.width for b in geometry.benches if b.depth > z)
      - is: (H - z) * tan(geometry.face_batter)
  tier_foot:
    title: {es: Pie de la cara que llega a esa profundidad, en: Foot of the face that reaches that depth}
    takes: *depth
    is: "{x: face_offset(z) + (sum(b.width for b in geometry.benches if b.depth == z) if is_benched else 0 m), y: H - z}"
  bench_corners:
    title: {es: Esquinas de las banquetas sobre esa profundidad, en: Corners of the benches above that depth}
    takes: *depth
    is: "[p for b in sorted(-depth for depth in bench_depths if depth < z) for p in [slope_face_point(-b), tier_foot(-b)]]"
  share_top:
    title: {es: Borde superior de la cara que toca a la fila, en: Top of the row's share of the face}
    symbol: z_s
    unit: m
    takes: &rows {z: m, rows: like bench_depths}
    cases:
      - {when: "is_benched and previous(bench_depths, z, 0 m) > previous(rows, z, 0 m)", is: "previous(bench_depths, z, 0 m)"}
      - is: (z + previous(rows, z, -z)) / 2
  share_bottom:
    title: {es: Borde inferior de la cara que toca a la fila, en: Bottom of the row's share of the face}
    symbol: z_i
    unit: m
    takes: *rows
    cases:
      - {when: "is_benched and following(bench_depths, z, H) < following(rows, z, H)", is: "following(bench_depths, z, H)"}
      - is: (z + following(rows, z, 2 * H - z)) / 2
  mean_batter:
    title: {es: Inclinación media de la cara, en: Mean batter of the face}
    symbol: ω
    unit: deg
    is: atan(face_offset(0 m) / H) if is_benched else geometry.face_batter

given:
  type: soil_nail
  geometry: {height: 10 m, benches: [{depth: 3 m, width: 1 m}, {depth: 6 m, width: 2 m}]}
examples:
  - values:
      bench_corners(10 m): [{x: 0 m, y: 4 m}, {x: 2 m, y: 4 m}, {x: 2 m, y: 7 m}, {x: 3 m, y: 7 m}]
      slope_face(6 m): [{x: 2 m, y: 4 m}, {x: 2 m, y: 7 m}, {x: 3 m, y: 7 m}, {x: 3 m, y: 10 m}]
      "[share_top(z, [1 m, 2 m, 5 m, 9 m]) for z in [1 m, 2 m, 5 m, 9 m]]": [0 m, 1.5 m, 3 m, 6 m]
      "[share_bottom(z, [1 m, 2 m, 5 m, 9 m]) for z in [1 m, 2 m, 5 m, 9 m]]": [1.5 m, 3 m, 6 m, 10 m]
      mean_batter: 16.70 deg
      crest: {x: 3 m}
      # Through the foot, 9 m up and 3 m back: (9 cos 60° − 3 sin 60°) / sin 90°. Through the upper bench, 2 cos 60°.
      length_to_plane(1 m, 30 deg, 60 deg): 1.902 m
      length_to_wedge(1 m, 30 deg, 60 deg, 3 m): 1 m
      length_to_plane(1 m, 0 deg, 80 deg): 0.3527 m
  - {given: {geometry: {face_batter: 45 deg}}, values: {face_offset(4 m): 8 m, mean_batter: 52.43 deg}}
  - given: {geometry: {benches: [{depth: 0.5 m, width: 1 m}]}}
    values: {"share_top(0.8 m, [0.8 m])": 0.5 m, "share_top(0.9 m, [0.2 m, 0.7 m, 0.9 m])": 0.8 m, "share_top(0.4 m, [0.2 m, 0.4 m])": 0.3 m}
  - {given: {geometry: {benches: [{depth: 3 m, width: 1 m}]}}, values: {"share_top(0.8 m, [0.8 m])": 0 m}}
  - {given: {geometry: {benches: null, face_batter: 10 deg}}, values: {mean_batter: 10 deg, bench_corners(H): [], tier_foot(H).x: 0 m}}
