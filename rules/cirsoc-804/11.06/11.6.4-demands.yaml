# Factored moment and shear per metre, at the foot of the stem and where the toe and the heel meet it.
clause: "11.6.4"

words:
  soil_reaction: {es: reacción del suelo, en: reaction of the soil}
  part: {es: elemento, en: member}
  resistance: {es: resistencia, en: resistance}

subjects:
  rigid_member:
    title: {es: Elemento, en: Member}
    in: rigid_members
    label: rigid_member.part

let:
  q_c:
    title: {es: Presión de contacto, en: Contact pressure}
    # Where the resultant leaves the middle third, the contact shortens to three times its distance from the edge.
    cases:
      - when: rigid_e >= 0 m
        is: "{left: 0 m, right: min(3 * rigid_B_eff / 2, B), at_left: rigid_sigma_max, at_right: rigid_sigma_min}"
      - is: "{left: max(B - 3 * rigid_B_eff / 2, 0 m), right: B, at_left: rigid_sigma_min, at_right: rigid_sigma_max}"
    borrowed:
      es: Distribución lineal de AASHTO LRFD 2012, 10.6.5, en lugar del capítulo 10; sin confirmar.
      en: The linear distribution of AASHTO LRFD 2012, 10.6.5, in place of chapter 10; unconfirmed.
  R_s:
    title: {es: Reacción del suelo, en: Reaction of the soil}
    takes: {part: text}
    is: force_under(q_c, rigid_front(part), rigid_back(part))
  slab_forces:
    title: {es: Fuerzas hacia abajo sobre la losa, en: Downward forces on the slab}
    takes: {part: text, relieved: flag}
    is: >-
      [{load: f.load, V: f.V, x: f.x} for f in rigid_forces(part) if f.V != 0 kN/m and (relieved or f.load != "uplift")]
      + ([{load: "soil_reaction", V: -R_s(part).force, x: R_s(part).x}] if relieved else [])
  relieved:
    title: {es: Se descuenta la reacción del suelo, en: The soil's reaction is deducted}
    takes: {part: text}
    is: part == "toe" or type == "pier" or resistances.heel_counts_reaction
    ruling:
      es: El talón carga todo el peso que tiene encima (11.6.1.2), salvo que se declare el método más exacto.
      en: The heel carries all the weight above it (11.6.1.2), unless the more exact method is declared.
  V_slab:
    title: {es: Corte en la cara del fuste, en: Shear at the face of the stem}
    symbol: V
    unit: kN/m
    takes: {part: text}
    is: sum(f.V for f in slab_forces(part, relieved(part)))
  M_slab:
    title: {es: Momento en la cara del fuste, en: Moment at the face of the stem}
    symbol: M
    unit: kN*m/m
    takes: {part: text}
    is: >-
      sum(f.V * (stem_foot.left - f.x if part == "toe" else f.x - stem_foot.right) for f in slab_forces(part, relieved(part)))
  M_H:
    title: {es: Momento de las fuerzas horizontales, en: Moment of the horizontal forces}
    unit: kN*m/m
    cases:
      - when: rigid_has_couples
        is: sum(f.H * (f.y - geometry.base_thickness) for f in rigid_forces("stem")) + rigid_couple
      - is: sum(f.H * (f.y - geometry.base_thickness) for f in rigid_forces("stem"))
  M_V:
    title: {es: Momento de las fuerzas verticales respecto del eje de la sección, en: Moment of the vertical forces about the section's axis}
    unit: kN*m/m
    is: sum(f.V * ((stem_foot.left + stem_foot.right) / 2 - f.x) for f in rigid_forces("stem"))
  earth_thrusts:
    title: {es: Empujes del suelo y de sus cargas, en: Thrusts of the soil and of its loads}
    is: '["soil_thrust", "live_thrust", "permanent_thrust"]'
  source:
    title: {es: Origen del empuje, en: Source of the thrust}
    takes: {load: text}
    is: '"soil" if load == "soil_thrust" else "live" if load == "live_thrust" else "permanent"'
  pressures:
    title: {es: Diagrama de presiones que da ese empuje, en: Diagram of pressures that gives that thrust}
    takes: {load: text, force: kN/m}
    is: >-
      diagram_times(pressure_on(rigid_plane("stem"), source(load)), force / thrust_on(rigid_plane("stem"), source(load)).force)
  faces:
    title: {es: Caras del fuste a ese nivel, en: Faces of the stem at that level}
    takes: {y: m}
    is: span_at(wall_outline, y)
  W_above:
    title: {es: Peso sin mayorar sobre la sección, en: Unfactored weight above the section}
    symbol: W
    takes: {load: text, y: m}
    cases:
      - {when: load == "self_weight", is: "weight_of(part_above(wall_outline, y), rigid_gamma_stem)"}
      - when: load == "soil_weight" and type != "pier"
        is: ground_weight(part_between(part_above(rigid_fill("stem"), y), -unbounded_depth, rear(y)))
      - when: load in ["live_weight", "permanent_weight"]
        is: load_between("live" if load == "live_weight" else "permanent", -unbounded_depth, max(rear(y), top_back))
      - is: "{force: 0 kN/m, x: 0 m, y: y}"
  rear:
    title: {es: Punto más retrasado sobre la sección, en: Rearmost point above the section}
    symbol: x_p
    takes: {y: m}
    is: max(p.x for p in part_above(wall_outline, y))
  H_above:
    title: {es: Parte de la fuerza horizontal que actúa sobre la sección, en: Part of the horizontal force that acts above the section}
    symbol: H
    # The seismic increase acts at mid-height, so its pressure is uniform. Hydrodynamic thrusts are taken likewise.
    takes: {f: like first(rigid_forces("stem")), y: m}
    cases:
      - {when: f.H == 0 kN/m, is: "{force: 0 kN/m, y: y}"}
      - when: f.load in earth_thrusts
        is: diagram_thrust(diagram_part(pressures(f.load, f.H), -unbounded_depth, H - y), H)
      - {when: f.load == "water_behind", is: "triangle_above(f.H, geometry.base_thickness, rigid_head_behind, y)"}
      - {when: f.load == "water_in_front", is: "triangle_above(f.H, geometry.base_thickness, rigid_head_in_front, y)"}
      - when: f.load in ["seismic_thrust", "water_inertia", "pore_water_inertia"]
        is: block_above(f.H, geometry.base_thickness, 2 * f.y - geometry.base_thickness, y)
      - when: f.load == "inertia"
        is: >-
          combined_thrust([{force: f.factor * k_h * W_above(load, y).force, y: W_above(load, y).y}
                           for load in ["self_weight", "soil_weight", "permanent_weight"]])
      - is: "{force: f.H if reaches(f.load, y) else 0 kN/m, y: f.y}"
  reaches:
    title: {es: La carga entra al fuste sobre la sección, en: The load enters the stem above the section}
    takes: {load: text, y: m}
    is: type == "basement" or load not in ["deck", "surfacing", "vehicles", "thermal", "deck_inertia"] or y < superstructure.bearing_height
  V_above:
    title: {es: Parte de la fuerza vertical que actúa sobre la sección, en: Part of the vertical force that acts above the section}
    symbol: V
    takes: {f: like first(rigid_forces("stem")), y: m}
    cases:
      - {when: f.H != 0 kN/m, is: "{force: f.V * H_above(f, y).force / f.H, x: faces(y).right}"}
      - {when: 'f.load in ["deck", "surfacing", "vehicles"]', is: "{force: f.V if reaches(f.load, y) else 0 kN/m, x: f.x}"}
      - is: "{force: f.factor * W_above(f.load, y).force, x: W_above(f.load, y).x}"
  forces_above:
    title: {es: Fuerzas mayoradas sobre la sección, en: Factored forces above the section}
    takes: {y: m}
    is: >-
      [{load: f.load, V: V_above(f, y).force, x: V_above(f, y).x, H: H_above(f, y).force, y: H_above(f, y).y}
       for f in rigid_forces("stem")]
  M_H_at:
    title: {es: Momento de las fuerzas horizontales, en: Moment of the horizontal forces}
    symbol: M_H
    unit: kN*m/m
    takes: {y: m}
    is: sum(f.H * (f.y - y) for f in forces_above(y)) + (rigid_couple if rigid_has_couples else 0 kN*m/m)
  M_V_at:
    title: {es: Momento de las fuerzas verticales respecto del eje de la sección, en: Moment of the vertical forces about the section's axis}
    symbol: M_V
    unit: kN*m/m
    takes: {y: m}
    is: sum(f.V * ((faces(y).left + faces(y).right) / 2 - f.x) for f in forces_above(y))
  spans:
    title: {es: El elemento salva la luz entre contrafuertes, en: The member spans between counterforts}
    takes: {part: text}
    is: rigid_has_counterforts and part != "toe"
  p_spread:
    title: {es: Presión del suelo con el empuje de las cargas repartido, en: Pressure of the soil with the loads' thrust spread}
    unit: kPa
    is: >-
      max(b.p_bottom for f in rigid_forces("stem") if f.load == "soil_thrust" for b in pressures(f.load, f.H))
      + sum(f.H for f in rigid_forces("stem") if f.load in ["live_thrust", "permanent_thrust"])
      / (H - geometry.freeboard - geometry.base_thickness)
  p_peak:
    title: {es: Mayor presión del suelo con las cargas en su lugar, en: Greatest pressure of the soil with the loads in their places}
    unit: kPa
    is: >-
      diagram_peak([b for f in rigid_forces("stem") if f.load in earth_thrusts and f.H > 0 kN/m for b in pressures(f.load, f.H)],
                   -unbounded_depth, (geometry.freeboard + H - geometry.base_thickness) / 2)
    ruling:
      es: Se busca en la mitad superior del fuste; más abajo, la base ayuda a repartir un pico de presión.
      en: It is sought in the upper half of the stem; lower down, the base helps to spread a peak of pressure.
  p_u:
    title: {es: Presión mayorada en la franja más cargada, en: Factored pressure on the most loaded strip}
    unit: kPa
    takes: {part: text}
    cases:
      - when: part == "stem"
        is: >-
          max(p_spread, p_peak)
          + (case.WA * gamma_w * max(rigid_head_behind - geometry.base_thickness, 0 m) if has_water else 0 kPa)
          + sum(f.H for f in rigid_forces(part) if f.load not in earth_thrusts + ["water_behind", "water_in_front"])
          / (H - geometry.freeboard - geometry.base_thickness)
        ruling:
          es: A las mayores presiones del suelo con sus cargas y del agua se suman las demás fuerzas, repartidas en la altura.
          en: The other forces, spread over the height, are added to the greatest pressures of the loaded soil and of the water.
      - is: >-
          max(abs(V_slab(part)) / L + abs(6 * M_slab(part) / L^2 - 3 * V_slab(part) / L) for L in [B - stem_foot.right])
        ruling:
          es: Es el extremo mayor de la carga lineal que da el mismo corte y el mismo momento.
          en: It is the greater end of the linear load that gives the same shear and moment.

quantities:
  rigid_members:
    title: {es: Elementos estructurales, en: Structural members}
    is: >-
      [{part: "stem", resistance: resistances.stem}]
      + ([{part: "toe", resistance: resistances.toe}] if stem_foot.left > 0 m else [])
      + ([{part: "heel", resistance: resistances.heel}] if stem_foot.right < B else [])
    valid_if:
      that: type not in ["cantilever", "counterfort"] or stem_foot.right - stem_foot.left < B
      cause:
        es: A la altura de «base_thickness» la sección es tan ancha como la base, así que ahí no arranca el fuste.
        en: At the level of 'base_thickness' the section is as wide as the base, so the stem does not start there.
  rigid_span:
    title: {es: Luz de la losa continua entre contrafuertes, en: Span of the slab that is continuous over the counterforts}
    symbol: s
    is: geometry.counterforts.spacing
  rigid_M_stem:
    title: {es: Momento en el arranque del fuste, en: Moment at the foot of the stem}
    symbol: M
    unit: kN*m/m
    cases:
      - {when: held_by_slabs, is: basement_moment_at(geometry.base_thickness)}
      - when: type == "gravity"
        is: abs(M_H + M_V)
      - is: max(abs(M_H + M_V), abs(M_H))
        ruling:
          es: En un fuste armado, las fuerzas verticales solo se cuentan si aumentan el momento.
          en: In a reinforced stem, the vertical forces count only where they add to the moment.
  rigid_V_stem:
    title: {es: Corte en el arranque del fuste, en: Shear at the foot of the stem}
    symbol: V
    unit: kN/m
    cases:
      - {when: held_by_slabs, is: basement_shear_at(geometry.base_thickness)}
      - is: abs(sum(f.H for f in rigid_forces("stem")))
  rigid_M_stem_at:
    title: {es: Momento en el fuste a ese nivel, en: Moment in the stem at that level}
    symbol: M
    unit: kN*m/m
    takes: {y: m}
    cases:
      - {when: held_by_slabs, is: basement_moment_at(y)}
      - {when: y <= geometry.base_thickness, is: rigid_M_stem}
      - {when: y >= H, is: rigid_couple}
      - {when: type == "gravity", is: abs(M_H_at(y) + M_V_at(y))}
      - is: max(abs(M_H_at(y) + M_V_at(y)), abs(M_H_at(y)))
  rigid_V_stem_at:
    title: {es: Corte en el fuste a ese nivel, en: Shear in the stem at that level}
    symbol: V
    unit: kN/m
    takes: {y: m}
    cases:
      - {when: held_by_slabs, is: basement_shear_at(y)}
      - {when: y <= geometry.base_thickness, is: rigid_V_stem}
      - is: abs(sum(H_above(f, y).force for f in rigid_forces("stem")))
  rigid_M_u:
    title: {es: Momento mayorado, en: Factored moment}
    symbol: M_u
    unit: kN*m/m
    takes: {part: text}
    cases:
      - when: spans(part)
        is: slab_support_ratio * p_u(part) * rigid_span^2
      - when: part == "stem"
        is: rigid_M_stem
      - when: on_piles
        is: cap_moment(part)
      - is: abs(M_slab(part))
  rigid_V_u:
    title: {es: Corte mayorado, en: Factored shear}
    symbol: V_u
    unit: kN/m
    takes: {part: text}
    cases:
      - when: spans(part)
        is: slab_shear_ratio * p_u(part) * rigid_span
      - when: part == "stem"
        is: rigid_V_stem
      - when: on_piles
        is: cap_shear(part, 0 m)
      - is: abs(V_slab(part))

given: {type: counterfort, p_u: 50 kPa, geometry: {counterforts: {spacing: 3 m}}, case: {EQ: 0}}
examples:
  - values: {rigid_M_u("stem"): 45 kN*m/m, rigid_V_u("heel"): 90 kN/m}  # 50 × 9 / 10 and 0.6 × 50 × 3
  - {given: {geometry: {length: 9 m}}, values: {rigid_span: 3 m}}
  - {given: {geometry: {length: 8.9 m}}, values: {rigid_M_u("stem"): 56.25 kN*m/m, rigid_V_u("heel"): 93.75 kN/m}}
  - given: {rigid_forces: [{load: self_weight, V: 1 kN/m, x: 2 m}, {load: soil_weight, V: 0 kN/m, x: 0 m}]}
    values: {'slab_forces("heel", false)': [{V: 1 kN/m}]}
  # 3 m of a stem 1 m thick: 1.5 × 20 × 3² / 6 at 1 m, and 1.75 × 12 × 3 / 3 at 1.5 m.
  - given:
      type: cantilever
      geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m, counterforts: null}
      materials: {concrete: {unit_weight: 25 kN/m3}}
      soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
      loads: {live_surcharge: 12 kPa}
      case: {DC: 1, EV: 1, EH: 1.5, ES: 1, ES_weight: 1, LS: 1.75, live_at: behind_heel, WA: 1, EQ: 0, k_v: 0}
    values: {rigid_V_stem_at(2 m): 66 kN/m, rigid_M_stem_at(2 m): 76.5 kN*m/m, rigid_M_stem_at(5 m): 0 kN*m/m}
  # Above y = 3 m: H = −10 + 2 + 0.4 + 0.2 × (50 + 10) + 5, M_H = −6.667 + 0.667 + 0.4 + 14 + 5, M_V = 100 × 0.3 + 10 × 0.4.
  - given:
      type: abutment
      geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m, counterforts: null}
      materials: {concrete: {unit_weight: 25 kN/m3}}
      soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
      loads: {line_loads: [{kind: permanent, vertical: 10 kN/m, distance: -0.25 m}, {kind: live, vertical: 5 kN/m, distance: -0.9 m}]}
      superstructure: {bearing_height: 4 m}
      k_h: 0.2
      rigid_head_in_front: 5 m
      rigid_head_behind: 4 m
      rigid_forces:
        - {load: water_in_front, V: 0 kN/m, H: -40 kN/m}
        - {load: water_behind, V: 0 kN/m, H: 18 kN/m}
        - {load: seismic_thrust, V: 0 kN/m, H: 0.8 kN/m, y: 3 m}
        - {load: inertia, factor: 1, V: 0 kN/m, H: 22 kN/m}
        - {load: thermal, V: 0 kN/m, H: 5 kN/m, y: 4 m}
        - {load: deck, V: 100 kN/m, x: 1.2 m, H: 0 kN/m}
        - {load: live_weight, factor: 2, H: 0 kN/m}
    values:
      rigid_V_stem_at(3 m): 9.4 kN/m
      rigid_M_stem_at(3 m): 47.4 kN*m/m
      rigid_V_stem_at(4.5 m): 3.975 kN/m
      M_V_at(4.5 m): 4 kN*m/m
  - given:
      type: cantilever
      geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 0.4 m, stem_base: 1 m, battered_face: back, counterforts: null}
      soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
    values: {'W_above("soil_weight", 3 m)': {force: 6 kN/m, x: 1.6 m}, 'W_above("water_weight", 3 m)': {force: 0 kN/m, x: 0 m}}
  # Half way down 3 m of fill, and at its foot: (20 z + 0.3) / 3.
  - given:
      p_u: null
      geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m, freeboard: 1 m}
      materials: {concrete: {unit_weight: 25 kN/m3}}
      soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
      loads: {live_surcharge: 0.3 kPa}
      case: {DC: 1, EV: 1, EH: 1, ES: 1, ES_weight: 1, LS: 1, live_at: behind_heel, WA: 1, EQ: 0, k_v: 0}
    values: {p_peak: 10.1 kPa, p_spread: 20.1 kPa}
  - given:
      {geometry: {base_thickness: 0.8 m}, rigid_forces: [{H: 10 kN/m, y: 3 m}], forces_above: [{H: 10 kN/m, y: 3 m}],
       rigid_has_couples: true, rigid_couple: 4 kN*m/m}
    values: {M_H: 26 kN*m/m, M_H_at(2 m): 14 kN*m/m}
  - given: {type: gravity, geometry: {height: 5 m, base_thickness: 1 m}, M_H_at: 30 kN*m/m, M_V_at: -10 kN*m/m}
    values: {rigid_M_stem_at(2 m): 20 kN*m/m}
  - given: {rigid_forces: [{V: 6 kN/m, H: 20 kN/m}], H_above: {force: 5 kN/m}, faces: {right: 2 m}}
    values: {'V_above(first(rigid_forces("stem")), 2 m)': {force: 1.5 kN/m, x: 2 m}}
  # 3 m of fill: 1.5 × 20 + 1.75 × 4, and the railing's 1.75 × 6 kN/m spread over them.
  - given:
      p_u: null
      geometry: {height: 5 m, freeboard: 1 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m}
      materials: {concrete: {unit_weight: 25 kN/m3}}
      soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
      loads: {live_surcharge: 12 kPa, line_loads: [{kind: live, horizontal: 6 kN/m, distance: -0.5 m}]}
      case: {DC: 1, EV: 1, EH: 1.5, ES: 1, ES_weight: 1, LS: 1.75, live_at: behind_heel, WA: 1, k_v: 0}
    values: {p_spread: 37 kPa, p_u("stem"): 40.5 kPa}
  - {given: {B: 4 m, stem_foot: {left: 2 m, right: 3 m}}, values: {count(rigid_members): 3}}
  - {given: {B: 4 m, stem_foot: {left: 0 m, right: 4 m}}, values: {count(rigid_members): error}}
  - {given: {type: cantilever, B: 4 m, stem_foot: {left: 0 m, right: 4 m}}, values: {count(rigid_members): error}}
