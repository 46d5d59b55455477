# The text asks for the bond that stability needs, and cites GEC 7 for the method.
clause: IV.B.6.g
walls: [soil_nail]
quantities:
  nail_pullout:
    title: {es: Resistencia nominal a la extracción de esa longitud, en: Nominal pullout resistance of that length}
    symbol: R_PO
    unit: kN
    takes: {n: like first(nails), L: m}
    cases:
      - when: nail_bond_is_by_stratum
        is: pi * n.hole_diameter * sum(s.bond_stress * max(0 m, s.end - max(s.start, n.length - L)) for s in nail_bond(n))
      - is: pi * n.hole_diameter * n.bond_stress * L
  FS_nail_pullout:
    title: {es: Factor de seguridad a la extracción, en: Factor of safety against pullout}
    symbol: FS
    is: "2"
    borrowed:
      es: FHWA GEC 7 (2015), tabla C.1, de una transcripción; es también el de V.B.3.a
      en: FHWA GEC 7 (2015), table C.1, from a transcription; it is that of V.B.3.a too
rules:
  - name: pullout
    title: {es: Resistencia a la extracción, en: Pullout resistance}
    for_each: nail
    let:
      L_a:
        title: {es: Longitud dentro de la cuña, en: Length within the wedge}
        unit: m
        is: length_to_plane(nail.depth, nail.inclination, wedge_angle)
        ruling: {es: Se usa la cuña de IV.A.7.b., en: The wedge of IV.A.7.b is used.}
      L_p:
        title: {es: Longitud detrás de la cuña, en: Length behind the wedge}
        is: nail.length - L_a
        fails_unless:
          that: nail.length > L_a
          cause: {es: La barra no sale de la cuña de falla., en: The bar does not reach beyond the failure wedge.}
      R_PO:
        title: {es: Resistencia nominal a la extracción, en: Nominal pullout resistance}
        unit: kN
        is: nail_pullout(nail, L_p)
    require: nail_force <= R_PO / FS_nail_pullout
    advice:
      es: Alargue la barra o agrande la perforación. Si la fila toma menos que la fuerza máxima, declare su fuerza.
      en: Lengthen the bar, or enlarge the hole. If the row takes less than the greatest force, declare its own.
    remedies: [nail.length, nail.hole_diameter]
    given:
      geometry: {height: 10 m}
      soils: {retained: {friction_angle: 30 deg}}
      nail: {depth: 2 m, length: 7 m, inclination: 30 deg, hole_diameter: 100 mm, bond_stress: 100 kPa, force: 40 kN}
    examples:
      # 8 cos 60° / sin 90° = 4 m; π × 0.1 × 100 × 3 / 2 = 47.12 kN
      - {expect: pass, utilization: 0.8488}
      - {given: {nail: {force: 48 kN}}, expect: fail}
      # It leaves the upper stratum 5 m from its head: π × 0.1 × (40 × 1 + 100 × 2) / 2 = 37.70 kN
      - given: {ground: {strata: [{bottom_depth: 4.5 m, friction_angle: 30 deg, nail_bond_stress: 40 kPa}, {friction_angle: 30 deg}]}}
        expect: fail
        utilization: 1.0610
        values: {"nail_pullout(nail, 1 m)": 31.42 kN}
      - {given: {R_PO: 80 kN}, expect: pass, utilization: 1}
      - {given: {nail: {length: 4 m}}, expect: fail, values: {L_p: fail}}
      # α = 50°; 8 (cos 50° − sin 50° tan 20°) / sin 80°
      - {given: {geometry: {face_batter: 20 deg}}, expect: pass, values: {L_a: 2.957 m}}
      - {given: {geometry: {face_batter: 20 deg}, failure_surface: {angle: 75 deg}}, expect: pass, values: {L_a: 2.957 m}}
  - name: usual-bond
    title: {es: Adherencia frente a la usual en esos suelos, en: Bond against what is usual in those soils}
    level: should
    for_each: nail
    let:
      known:
        title: {es: Tramos en suelos de la tabla, en: Stretches in soils of the table}
        is: "[s for s in nail_soils(nail) if has_usual_bond(s.soil)]"
      is_proved:
        title: {es: Una prueba de extracción llegó a la adherencia nominal, en: A verification test reached the nominal bond}
        is: >-
          given(nail_tests)
          and any(t.row == position(nail) and t.load >= nail_pullout(nail, t.bond_length)
                  for t in nail_tests if given(t.row) and given(t.load) and given(t.bond_length))
    applies: any(has_usual_bond(z.soil) for z in ground_zones) and count(known) > 0 and not is_proved
    otherwise:
      es: No cruza suelos con tipo y golpes del SPT, o una prueba ya alcanzó su adherencia.
      en: It crosses no soil with a kind and an SPT count, or a test has already reached its bond.
    require: all(pi * nail.hole_diameter * nail_bond_in(nail, s.soil) <= usual_bond(s.soil) for s in known)
    unit: kN/m
    advice: {es: "Reduzca la adherencia, o confírmela con pruebas de extracción.", en: "Lower the bond stress, or confirm it by verification tests."}
    given:
      geometry: {height: 6 m}
      soils: {retained: {kind: cohesive, spt_blows: 15}}
      nails: [&row {depth: 2 m, length: 6 m, inclination: 15 deg, hole_diameter: 100 mm, bond_stress: 100 kPa}]
    examples:  # π × 0.1 × 100 = 31.42 kN/m against 30
      - {expect: warning, utilization: 1.0472}
      - {given: {nails: [{<<: *row, bond_stress: 90 kPa}]}, expect: pass}
      - {given: {nail_tests: [{row: 1, bond_length: 3 m, load: 95 kN}]}, expect: not_applicable}
      - {given: {nail_tests: [{row: 1, bond_length: 3 m, load: 94 kN}]}, expect: warning}
      - {given: {soils: {retained: {spt_blows: null}}, nails: [{depth: 2 m}]}, expect: not_applicable}
      - {given: {ground: {strata: [{bottom_depth: 5 m}, {kind: silt, spt_blows: 5}]}}, expect: not_applicable}
