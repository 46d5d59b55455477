# The wedge that the bond of anchors and nails must lie behind. It rises from the foot of the cut.
let:
  is_flattened:
    title: {es: El terreno sube o tiene exceso de presión de poros, en: The ground rises or has excess pore pressure}
    is: >-
      beta > 0 deg or ground.ru > 0
      or (given(ground.surface) and any(p.y > H + drawing_tolerance for p in ground.surface if p.x > 0 m))
  has_load_before:
    title: {es: Una carga no uniforme empieza antes de ese punto, en: A load that is not uniform starts before that point}
    takes: {x: m}
    is: any(s.start < x for s in loaded_strips if s.start > crest.x or s.end < unbounded_depth)

quantities:
  wedge_is_undrained:
    title: {es: La cuña se busca a corto plazo, en: The wedge is sought in the short term}
    is: has_undrained_soil and not long_term
  wedge_phi:
    title: {es: Ángulo de fricción en la cuña, en: Friction angle in the wedge}
    symbol: φ
    unit: deg
    takes: {soil: like soils.retained, undrained: flag}
    # A clay that is described by its undrained strength alone has no other state.
    is: 0 deg if (undrained or not given(soil.friction_angle)) and can_be_undrained(soil) else soil.friction_angle
  mean_wedge_phi:
    title: {es: Ángulo de fricción promediado por espesor, en: Friction angle averaged by thickness}
    symbol: φ_m
    unit: deg
    takes: {undrained: flag}
    is: sum(wedge_phi(s.soil, undrained) * ((s.bottom - s.top) / H) for s in retained_strata)
  phi_cut:
    title: {es: Ángulo de fricción medio en la altura del corte, en: Friction angle averaged over the cut}
    symbol: φ_m
    unit: deg
    is: mean_wedge_phi(wedge_is_undrained)
  plain_wedge_angle:
    title: {es: Ángulo de la cuña bajo terreno horizontal, en: Angle of the wedge under level ground}
    symbol: α_0
    unit: deg
    takes: {phi: deg}
    cases:
      - when: geometry.face_batter > 0 deg or is_benched
        is: 45 deg + (phi - mean_batter) / 2
        ruling:
          es: Si la cara es inclinada, el plano biseca el ángulo entre ella y φ, promediado por espesor.
          en: Behind a battered face, the plane bisects the angle between it and φ, averaged by thickness.
      - is: 45 deg + phi / 2
        ruling:
          es: La cuña sube desde el pie del corte a 45° + φ/2, con φ promediado por espesor.
          en: The wedge rises from the foot of the cut at 45° + φ/2, with φ averaged by thickness.
  wedge_is_loaded:
    title: {es: Un talud o una carga pueden tender la cuña, en: A slope or a load may flatten the wedge}
    is: >-
      is_flattened or given(loads.line_loads) or given(ground.strip_loads)
      or (given(loads.traffic) and (not given(loads.traffic.distance) or loads.traffic.distance > 0 m))
  wedge_can_be_sought:
    title: {es: Hay datos para buscar la cuña, en: There are data to seek the wedge}
    default: true
    is: true
  wedge_backfill:
    title: {es: Terreno en que se busca la cuña, en: Ground in which the wedge is sought}
    default: true
    takes: {plane: like any_plane}
    is: backfill_behind(plane)
  critical_wedge_angle:
    title: {es: Ángulo de la cuña crítica, en: Angle of the critical wedge}
    symbol: α_c
    unit: deg
    takes: {undrained: flag, live_share: number, k_h: number, k_v: number}
    cases:
      - when: (k_h > 0 or wedge_is_loaded) and wedge_can_be_sought
        is: >-
          min([plain_wedge_angle(mean_wedge_phi(undrained))]
              + [wedge.angle
                 for face in [thrust_plane({x: 0 m, y: 0 m}, crest, 0 deg, undrained, false)]
                 for share in ([0, live_share] if has_loads("live") else [0])
                 for wedge in [hardest_wedge(wedge_backfill(face), face, share, k_h, k_v)]
                 if k_h > 0 or is_flattened or has_load_before(last(wedge.slip).x)])
        ruling:
          es: Rige la cuña de prueba que más empuja, con las cargas transitorias y sin ellas, si es más tendida que la del terreno horizontal.
          en: The trial wedge that pushes hardest governs, with the live loads and without them, where it is flatter than that of level ground.
      - is: plain_wedge_angle(mean_wedge_phi(undrained))
  static_wedge_angle:
    title: {es: Ángulo de la cuña teórica, en: Angle of the theoretical wedge}
    symbol: α_c
    unit: deg
    is: critical_wedge_angle(wedge_is_undrained, 1, 0, 0)
  force_tolerance:
    title: {es: Tolerancia en los esfuerzos presentados, en: Tolerance on submitted forces}
    is: 20 %
    ruling:
      es: Cubre la diferencia entre la estática y un modelo numérico, que en los momentos del ejemplo V.B de la propuesta AMSIG llega al 16 %.
      en: It covers the difference between statics and a numerical model, which reaches 16 % in the moments of the AMSIG proposal's example V.B.
  wedge_angle:
    title: {es: Ángulo de la cuña de falla sobre la horizontal, en: Angle of the failure wedge from the horizontal}
    symbol: α
    unit: deg
    is: static_wedge_angle
    submitted:
      is: failure_surface.angle
      tolerance: force_tolerance
      impossible_if:
        that: failure_surface.angle > static_wedge_angle
        cause:
          es: La superficie presentada es más empinada que la cuña crítica.
          en: The submitted surface is steeper than the critical wedge.
  length_to_plane:
    title:
      es: Distancia sobre el anclaje hasta un plano que pasa por el pie del corte
      en: Distance along an anchor to a plane through the foot of the cut
    symbol: L_α
    unit: m
    takes: {depth: m, inclination: deg, angle: deg}
    cases:
      - {when: is_benched, is: "length_to_wedge(depth, inclination, angle, H)"}
      - when: geometry.face_batter > 0 deg
        is: (H - depth) * max(0, cos(angle) - sin(angle) * tan(geometry.face_batter)) / sin(angle + inclination)
      - is: (H - depth) * cos(angle) / sin(angle + inclination)
  length_to_wedge:
    title:
      es: Distancia sobre el anclaje hasta la cuña que sale por la cara a esa profundidad
      en: Distance along an anchor to the wedge that leaves the face at that depth
    symbol: L_α
    unit: m
    takes: {depth: m, inclination: deg, angle: deg, foot: m}
    is: >-
      max([0 m] + [((z - depth) * cos(angle) - (face_offset(depth) - tier_foot(z).x) * sin(angle)) / sin(angle + inclination)
                   for z in bench_depths + [foot] if depth < z <= foot])
    ruling:
      es: Con banquetas rige el plano más lejano, entre el de esa cuña y el que sube del pie de cada tramo.
      en: With benches the furthest plane governs, of that wedge's and those from the foot of each tier.

given:
  type: anchored
  geometry: {height: 10 m}
  ground:
    strata:
      - {top_depth: 0 m, bottom_depth: 4 m, friction_angle: 24 deg}
      - {top_depth: 4 m, friction_angle: 34 deg}
examples:
  - values:
      phi_cut: 30 deg  # (24 × 4 + 34 × 6) / 10
      wedge_angle: 60 deg
      force_tolerance: 20 %
      length_to_plane(2 m, 15 deg, 60 deg): 4.141 m  # 8 cos 60° / sin 75°
  # The head is 8 tan 0.5° = 0.0698 m further in, which is 0.0698 sin 60° / sin 75° less.
  - {given: {geometry: {face_batter: 0.5 deg}}, values: {wedge_angle: 59.75 deg, "length_to_plane(2 m, 15 deg, 60 deg)": 4.0785 m}}
  - {given: {geometry: {face_batter: 35 deg}}, values: {"length_to_plane(2 m, 15 deg, 60 deg)": 0 m}}
  - {given: {failure_surface: {angle: 70 deg}}, values: {wedge_angle: 60 deg}}
  - {given: {failure_surface: {angle: 50 deg}}, values: {wedge_angle: 50 deg}}
  - {given: {ground: {strata: [{top_depth: 0 m, undrained_strength: 70 kPa}]}, long_term: true}, values: {wedge_angle: 45 deg}}
  - {given: {ground: {strata: [{top_depth: 0 m, undrained_strength: 70 kPa, friction_angle: 24 deg}]}}, values: {wedge_angle: 45 deg}}
  - {given: {ground: {strata: [{top_depth: 0 m, undrained_strength: 70 kPa, friction_angle: 24 deg}]}, long_term: true}, values: {wedge_angle: 57 deg}}
  # A heavy footing draws the slip to its far edge, at atan(10 / 9).
  - given:
      ground: {strata: &sand [{top_depth: 0 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}]}
      loads: {line_loads: [{kind: live, vertical: 300 kN/m, distance: 8.5 m, width: 1 m}]}
    values: {wedge_angle: 48.01 deg}
  # One that no wedge reaches leaves the wedge as it is, though the weak upper stratum would flatten a trial wedge.
  - given:
      ground: {strata: [{top_depth: 0 m, unit_weight: 18 kN/m3, friction_angle: 20 deg}, {top_depth: 5 m, unit_weight: 18 kN/m3, friction_angle: 40 deg}]}
      loads: {permanent_surcharge: 200 kPa, line_loads: [{kind: permanent, vertical: 100 kN/m, distance: 50 m, width: 1 m}]}
    values: {wedge_angle: 60 deg, has_load_before(49.5 m): false, has_load_before(49.6 m): true}
  - {given: {ground: {strip_loads: [{start: 0 m, end: 3 m, pressure: 9 kPa}]}}, values: {has_load_before(1 m): true}}
  - {given: {loads: {traffic: {distance: 2 m, pressure: 12 kPa}}, traffic_surcharge: 12 kPa}, values: {has_load_before(3 m): true}}
  # One by the wall would steepen it, and is not counted on.
  - given: {ground: {strata: *sand}, loads: {line_loads: [{kind: permanent, vertical: 300 kN/m, distance: 1 m, width: 1 m}]}}
    values: {wedge_angle: 60 deg}
  - {given: {ground: {surface: [[-9 m, 0 m], [0 m, 0 m], [0 m, 10 m], [0.5 m, 10.2 m]]}}, values: {wedge_is_loaded: true}}
  - {given: {ground: {surface: [[-9 m, 12 m], [-5 m, 0 m], [0 m, 0 m], [0 m, 10 m], [9 m, 10.1 m]]}}, values: {wedge_is_loaded: false}}
  - {given: {ground: {ru: 0.1}}, values: {wedge_is_loaded: true}}
  - {given: {loads: {traffic: {distance: 0.5 m}}}, values: {wedge_is_loaded: true}}
  - {given: {loads: {traffic: {distance: 0 m}}}, values: {wedge_is_loaded: false}}
  # It draws the slip only from 112.8 kN/m.
  - given:
      ground: {strata: [{top_depth: 0 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}]}
      loads: {line_loads: [{kind: live, vertical: 108 kN/m, distance: 8.5 m, width: 1 m}]}
    values: {wedge_angle: 60 deg}
  # A footing takes the wedge over only from 300 / tan 18.01° − 810 = 112.7 kN/m.
  - given: {ground: {strata: *sand}, loads: &light {line_loads: [{kind: live, vertical: 107 kN/m, distance: 8.5 m, width: 1 m}]}}
    values: {wedge_angle: 60 deg}
  - {given: {ground: {strata: *sand}, loads: *light, failure_surface: {angle: 55 deg}}, values: {wedge_angle: 55 deg}}
  # Under a slope of 20°, the wedge without the live load by the wall is the flatter.
  - given:
      ground: {strata: *sand}
      geometry: {backslope: 20 deg}
      loads: {line_loads: [{kind: live, vertical: 900 kN/m, distance: 1 m, width: 1 m}]}
    values: {wedge_angle: 51.99 deg}
