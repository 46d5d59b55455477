# The table of forces on a rigid wall, its load combinations and their resultant, all per metre.
# V presses down at x from the toe; H pushes towards the toe at y above the underside of the base.
clause: "11.6.1.2"

words:
  load: {es: carga, en: load}
  factor: {es: factor, en: factor}
  below: {es: profundidad bajo la base, en: depth below the base}
  kind: {es: tipo, en: kind}
  limit: {es: límite, en: limit}
  relieved: {es: con la reacción del suelo, en: with the reaction of the soil}
  near: {es: borde cercano, en: near edge}
  far: {es: borde lejano, en: far edge}
  self_weight: {es: peso propio, en: self-weight}
  shear_key: {es: diente de corte, en: shear key}
  counterforts: {es: contrafuertes, en: counterforts}
  soil_weight: {es: peso del suelo, en: weight of soil}
  soil_thrust: {es: empuje del suelo, en: earth thrust}
  live_weight: {es: peso de la sobrecarga transitoria, en: weight of live surcharge}
  live_thrust: {es: empuje de la sobrecarga transitoria, en: thrust of live surcharge}
  permanent_weight: {es: peso de la sobrecarga permanente, en: weight of permanent surcharge}
  permanent_thrust: {es: empuje de la sobrecarga permanente, en: thrust of permanent surcharge}
  live_push: {es: fuerza horizontal transitoria, en: live horizontal force}
  permanent_push: {es: fuerza horizontal permanente, en: permanent horizontal force}
  water_weight: {es: peso del agua, en: weight of water}
  uplift: {es: subpresión, en: uplift}
  water_behind: {es: agua detrás, en: water behind}
  water_in_front: {es: agua delante, en: water in front}
  water_on_key: {es: agua sobre el diente, en: water on the key}
  deck: {es: peso de la superestructura, en: weight of the superstructure}
  surfacing: {es: pavimento, en: surfacing}
  vehicles: {es: carga vehicular, en: vehicles}
  braking: {es: frenado, en: braking}
  thermal: {es: temperatura y contracción, en: temperature and shrinkage}
  live_at: {es: sobrecarga transitoria, en: live surcharge}
  nowhere: {es: ausente, en: absent}
  behind_heel: {es: solo detrás del talón, en: behind the heel only}
  also_on_heel: {es: también sobre el talón, en: over the heel too}
  ES_weight: {es: ES (peso), en: ES (weight)}
  k_v: {es: coeficiente sísmico vertical, en: vertical seismic coefficient}
  way: {es: signo de las fuerzas del puente, en: sign of the bridge's forces}

combinations:
  rigid_strength:
    title: {es: Resistencia I, en: Strength I}
    factors:
      DC: [gamma_DC_max, gamma_DC_min]
      EV: '[gamma_EV_max, 0 if type == "pier" else gamma_EV_min]'  # scour may strip a pier's cover
      EH: >-
        [0] if type == "pier"
        else [gamma_EH_greatest, gamma_EH_min]
      ES: "[gamma_ES_max, gamma_ES_min] if rigid_has_permanent else [0]"
      ES_weight: "[gamma_ES_max, gamma_ES_min] if rigid_has_permanent else [0]"
      LS: gamma_LS
      live_at: rigid_live_places
      WA: gamma_WA
      DW: "[gamma_DW_max, gamma_DW_min] if rigid_has_deck else [0]"
      LL: "[gamma_LL, 0] if rigid_has_deck or held_by_slabs else [0]"
      BR: gamma_LL
      TU: rigid_gamma_TU
      way: '[1, -1] if type == "pier" else [1, 0] if rigid_has_deck else [1]'
      EQ: 0
      k_v: 0
      P_AE_share: 0
  rigid_service:
    title: {es: Servicio I, en: Service I}
    factors:
      DC: 1
      EV: '[1, 0] if type == "pier" else [1]'
      EH: '0 if type == "pier" else 1'
      ES: 1
      ES_weight: 1
      LS: 1
      live_at: rigid_live_places
      WA: 1
      DW: 1
      LL: "[1, 0] if rigid_has_deck or held_by_slabs else [0]"
      BR: 1
      TU: 1
      way: '[1, -1] if type == "pier" else [1, 0] if rigid_has_deck else [1]'
      EQ: 0
      k_v: 0
      P_AE_share: 0

let:
  weights:
    title: {es: Pesos sin mayorar, en: Unfactored weights}
    takes: {part: text}
    is: >-
      [{load: "self_weight", w: rigid_W(part)}, {load: "soil_weight", w: rigid_W_soil(part)}]
      + ([{load: "shear_key", w: rigid_W_key(part)}] if given(geometry.key) and part != "stem" else [])
      + ([{load: "counterforts", w: rigid_W_counterforts}] if rigid_has_counterforts and part == "wall" else [])
      + ([{load: "live_weight", w: rigid_W_loads("live", part)}] if has_loads("live") and part != "toe" else [])
      + ([{load: "permanent_weight", w: rigid_W_loads("permanent", part)}] if rigid_has_permanent and part != "toe" else [])
      + ([{load: "water_weight", w: rigid_W_water(part)}] if has_water else [])
      + ([{load: "uplift", w: rigid_uplift(part)}] if has_pore_pressure and part != "stem" else [])
  inclined:
    title: {es: Empujes sobre el plano, en: Thrusts on the plane}
    takes: {part: text}
    is: >-
      [{load: f.load, t: f.t, psi: thrust_dip(rigid_plane(part))} for f in
       [{load: "soil_thrust", t: rigid_F_T(part)}]
       + ([{load: "live_thrust", t: rigid_F_loads("live", part)}] if has_loads("live") else [])
       + ([{load: "permanent_thrust", t: rigid_F_loads("permanent", part)}] if rigid_has_permanent else [])]
      + ([{load: "water_behind", t: {force: t.force / cos(psi), y: t.y}, psi: psi}
          for t in [water_face_thrust(rigid_head_behind, rigid_level(part))] for psi in [plane_lean(rigid_plane(part))]] if has_water else [])
  pushes:
    title: {es: Fuerzas horizontales de las cargas, en: Horizontal forces of the loads}
    takes: {part: text}
    is: >-
      [{load: "live_push" if kind == "live" else "permanent_push",
        t: push_between(kind, rigid_loaded(part).left, rigid_loaded(part).right)}
       for kind in ["permanent", "live"] if any(p.kind == kind and p.horizontal > 0 kN/m for p in concentrated_loads)]
  level:
    title: {es: Empujes horizontales, en: Horizontal thrusts}
    takes: {part: text}
    is: >-
      pushes(part)
      + ([{load: "water_in_front", t: {force: -t.force, y: t.y}} for t in [water_face_thrust(rigid_head_in_front, rigid_level(part))]]
         if has_water and type != "pier" else [])
      + ([{load: "water_on_key",
           t: {force: gamma_w * (rigid_head_behind - rigid_head_in_front) * geometry.key.depth, y: -geometry.key.depth / 2}}]
         if has_water and given(geometry.key) and part == "wall" else [])
  reactions:
    title: {es: Reacciones de la superestructura, en: Superstructure reactions}
    is: >-
      [{load: r.load, V: r.V, x: superstructure.bearing_offset, H: r.H, y: r.y} for r in
       [{load: "deck", V: superstructure.dead, H: 0 kN/m, y: superstructure.bearing_height},
        {load: "surfacing", V: superstructure.wearing, H: 0 kN/m, y: superstructure.bearing_height},
        {load: "vehicles", V: superstructure.live, H: 0 kN/m, y: superstructure.bearing_height},
        {load: "thermal", V: 0 kN/m, H: superstructure.thermal, y: superstructure.bearing_height},
        {load: "braking", V: 0 kN/m, H: superstructure.braking, y: superstructure.braking_height}]]
  factors:
    title: {es: Factor aplicado, en: Factor applied}
    symbol: γ_i
    table:
      self_weight: case.DC * (1 - case.k_v)
      shear_key: case.DC * (1 - case.k_v)
      counterforts: case.DC * (1 - case.k_v)
      soil_weight: case.EV * (1 - case.k_v)
      soil_thrust: case.EH
      live_weight: case.LS if case.live_at == "also_on_heel" else 0
      live_thrust: 0 if case.live_at == "nowhere" else case.LS
      permanent_weight: case.ES_weight * (1 - case.k_v)
      permanent_thrust: case.ES
      live_push: 0 if case.live_at == "nowhere" else case.LS
      permanent_push: case.ES
      water_weight: case.WA
      uplift: case.WA
      water_behind: case.WA
      water_in_front: case.WA
      water_on_key: case.WA
  deck_factors:
    title: {es: Factor aplicado a la reacción, en: Factor applied to the reaction}
    symbol: γ_i
    table:
      deck: case.DC * (1 - case.k_v)
      surfacing: case.DW * (1 - case.k_v)
      vehicles: case.LL
      braking: case.BR * case.way
      thermal: case.TU * case.way

quantities:
  rigid_gamma_TU:
    title: {es: Factor de la temperatura y la contracción, en: Factor on temperature and shrinkage}
    symbol: γ_TU
    is: 1.20
    borrowed:
      es: El mayor de los dos valores de AASHTO LRFD, tabla 3.4.1-1, según una sola fuente secundaria. AASHTO lo reserva para deformaciones y admite 0,50 para fuerzas.
      en: The greater of the two values in AASHTO LRFD, table 3.4.1-1, from a single secondary source. AASHTO keeps it for deformations, and allows 0.50 for forces.
  rigid_has_deck:
    title: {es: Recibe la superestructura de un puente, en: It carries a bridge's superstructure}
    is: type in ["abutment", "pier"] or (type != "basement" and given(superstructure))
  rigid_has_permanent:
    title: {es: Hay sobrecarga permanente, en: There is a permanent surcharge}
    is: has_loads("permanent")
  rigid_live_places:
    title: {es: Posiciones de la sobrecarga transitoria, en: Places for the live surcharge}
    is: '["behind_heel", "also_on_heel", "nowhere"] if has_loads("live") else ["nowhere"]'
  rigid_has_couples:
    title: {es: Alguna carga transmite un momento al muro, en: Some load passes a moment to the wall}
    is: any(p.moment > 0 kN*m/m for p in concentrated_loads)
  rigid_couple:
    title: {es: Momento mayorado de las cargas sobre el coronamiento, en: Factored moment of the loads on the top}
    symbol: M_Q
    unit: kN*m/m
    is: >-
      factors["permanent_push"] * couple_between("permanent", -unbounded_depth, top_back)
      + factors["live_push"] * couple_between("live", -unbounded_depth, top_back)
  rigid_loads:
    title: {es: Fuerzas sin mayorar, en: Unfactored forces}
    takes: {part: text}
    # The heel takes the vertical components of the thrusts on the whole wall; the toe takes none.
    is: >-
      [{load: f.load, V: f.w.force, x: f.w.x, H: 0 kN/m, y: f.w.y} for f in weights(part)]
      + ([] if type == "pier" or part == "toe"
         else [{load: f.load, V: f.t.force * sin(f.psi), x: rigid_x(body, f.t.y),
                H: 0 kN/m if part == "heel" else f.t.force * cos(f.psi), y: f.t.y}
               for body in ["wall" if part == "heel" else part] for f in inclined(body)])
      + ([{load: f.load, V: 0 kN/m, x: rigid_back(part), H: f.t.force, y: f.t.y} for f in level(part)]
         if part in ["wall", "stem"] else [])
    valid_if:
      - that: type != "pier" or not (any(s.end > B for s in loaded_strips) or beta > 0 deg or rigid_has_counterforts)
        cause:
          es: Una pila no retiene suelo, así que no lleva talud, sobrecargas ni contrafuertes. Si lo retiene, es un estribo.
          en: A pier retains no soil, so it takes no backslope, surcharge or counterforts. If it does retain soil, it is an abutment.
  rigid_forces:
    title: {es: Fuerzas mayoradas, en: Factored forces}
    takes: {part: text}
    is: >-
      [{load: f.load, factor: factors[f.load], V: factors[f.load] * f.V, x: f.x, H: factors[f.load] * f.H, y: f.y}
       for f in rigid_loads(part)]
      + ([{load: f.load, factor: deck_factors[f.load], V: deck_factors[f.load] * f.V, x: f.x,
           H: deck_factors[f.load] * f.H, y: f.y} for f in reactions]
         if rigid_has_deck and part in ["wall", "stem"] and rigid_bears_deck else [])
      + (basement_weights if held_by_slabs and part in ["wall", "stem"] else [])
      + (rigid_seismic_forces(part) if case.EQ > 0 else [])
    ruling:
      es: Se prueban todos los factores máximos y mínimos; las dos componentes de un empuje llevan el mismo.
      en: Every maximum and minimum factor is tried; both components of a thrust share one.
  rigid_V:
    title: {es: Suma de las fuerzas verticales, en: Sum of the vertical forces}
    symbol: ΣV
    unit: kN/m
    is: sum(f.V for f in rigid_forces("wall"))
    fails_unless:
      that: sum(f.V for f in rigid_forces("wall")) > 0 kN/m
      cause: {es: La subpresión levanta el muro., en: Uplift lifts the wall.}
  rigid_H:
    title: {es: Suma de las fuerzas horizontales, en: Sum of the horizontal forces}
    symbol: ΣH
    unit: kN/m
    cases:
      - {when: held_by_slabs, is: basement_base_shear}
      - is: sum(f.H for f in rigid_forces("wall"))
  rigid_M:
    title: {es: Momento respecto del centro de la base, en: Moment about the centre of the base}
    symbol: ΣM_C
    unit: kN*m/m
    cases:
      - {when: held_by_slabs, is: basement_base_moment}
      - when: rigid_has_couples
        is: sum(f.H * f.y + f.V * (B / 2 - f.x) for f in rigid_forces("wall")) + rigid_couple
      - is: sum(f.H * f.y + f.V * (B / 2 - f.x) for f in rigid_forces("wall"))
  rigid_e:
    title: {es: Excentricidad hacia la puntera, en: Eccentricity towards the toe}
    symbol: e
    unit: m
    is: rigid_M / rigid_V

# A stem 1 m thick, from x = 1 to 2 m, on a footing 4 m wide. With φ = 30°, k = 1/3.
given:
  type: cantilever
  geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m}
  materials: {concrete: {unit_weight: 25 kN/m3}}
  soils: {retained: {unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 30 deg}}
examples:
  - given:
      loads: {live_surcharge: 0.6 kPa}
      case: {DC: 1, EV: 1, EH: 1, ES: 1, ES_weight: 1, LS: 1, live_at: also_on_heel, WA: 1, EQ: 0, k_v: 0}
    values:
      rigid_V: 361.2 kN/m  # 200 + 160 + 0.6 × 2
      rigid_H: 84.33 kN/m  # 83.33 + 0.6 × 5 / 3
      rigid_M: 30.19 kN*m/m  # 83.33 × 5 / 3 + 2.5 + 200 × 0.25 − 161.2 × 1
      rigid_e: 0.08358 m
      sum(f.H for f in rigid_loads("heel")): 0 kN/m
      count(rigid_strength): 24
      max(case.ES + case.ES_weight + case.DW + case.LL + case.P_AE_share for case in rigid_strength): 0
  - {given: {case: {DC: 0.001, EV: 0, EH: 0, k_v: 0, EQ: 0, ES: 0, ES_weight: 0, WA: 0}}, values: {rigid_V: 0.2 kN/m}}
  - {given: {case: {DC: 0, EV: 0, EH: 0, k_v: 0, EQ: 0, ES: 0, ES_weight: 0, WA: 0}}, values: {rigid_V: fail}}
  # A railing on the stem: 1.75 × 2 kN/m, 1 m above the top, and a wall of 10 kN/m with a moment of 4 kN·m/m.
  - given:
      loads:
        line_loads:
          - {kind: live, vertical: 0 kN/m, horizontal: 2 kN/m, height: 1 m, distance: -0.5 m}
          - {kind: permanent, vertical: 10 kN/m, horizontal: 0.5 kN/m, moment: 4 kN*m/m, distance: -0.5 m}
      case: {DC: 0, EV: 0, EH: 0, ES: 1.5, ES_weight: 0.75, LS: 1.75, live_at: behind_heel, WA: 1, EQ: 0, k_v: 0}
    values: {rigid_V: 7.5 kN/m, rigid_H: 4.25 kN/m, rigid_M: 34.5 kN*m/m}  # 3.5 × 6 + 0.75 × 5 + 6 + 7.5 × 0.5
  - {given: {case: {DC: 1, k_v: 0.1}}, values: {'factors["shear_key"]': 0.9}}
  - {given: {loads: {permanent_surcharge: 0.5 kPa}}, values: {rigid_has_permanent: true}}
  - {given: {loads: {line_loads: [{kind: live, vertical: 1 kN/m, distance: 1 m}]}}, values: {count(rigid_live_places): 3, rigid_has_permanent: false}}
  - given: {geometry: {key: {offset: 1 m, width: 1 m, depth: 1 m}}, water: {depth_behind: 3 m, depth_in_front: 4 m}}
    values:
      last(rigid_loads("wall")): {load: water_on_key, H: 9.807 kN/m, y: -0.5 m}
  - {given: {type: pier, geometry: {backslope: 1 deg}}, values: {count(rigid_loads("wall")): error}}
  - given: {type: pier, water: {depth_behind: 3 m}}
    values: {max(case.EH + case.EV + case.WA for case in rigid_strength): 2.35, min(case.EV + case.LL for case in rigid_strength): 0}
  - {values: {max(case.way for case in rigid_strength): 1}}
  - given: {type: abutment}
    values: {min(case.way + case.LL for case in rigid_strength): 0, max(case.way for case in rigid_strength): 1}
  # In Service I every load counts once; what may be absent is tried absent too.
  - values:
      "[case.DC * case.EV * case.EH * case.ES * case.ES_weight * case.LS for case in rigid_service]": [1]
      "[case.WA * case.DW * case.BR * case.TU * case.way for case in rigid_service]": [1]
      "[case.LL + case.EQ + case.k_v + case.P_AE_share for case in rigid_service]": [0]
  - given: {type: abutment}
    values: {"sorted([case.LL + 2 * case.way for case in rigid_service if case.live_at == \"nowhere\"])": [0, 1, 2, 3]}
  - given: {type: pier}
    values:
      sorted([case.EV + 2 * case.LL + 2 * case.way + case.EH for case in rigid_service]): [-2, -1, 0, 1, 2, 3, 4, 5]
  - {given: {loads: {line_loads: [{kind: live, moment: 0.5 kN*m/m, distance: 0 m}]}}, values: {rigid_has_couples: true}}
  - {given: {case: {live_at: nowhere, LS: 1.75}}, values: {'factors["live_push"]': 0}}
  - {given: {type: pier, loads: {permanent_surcharge: 5 kPa}}, values: {count(rigid_loads("wall")): error}}
  - given: {case: {DC: 1.25, DW: 1.5, k_v: 0.1}}
    values: {'deck_factors["deck"]': 1.125, 'deck_factors["surfacing"]': 1.35}
  - given: {geometry: {key: {offset: 1 m, width: 1 m, depth: 0.5 m}}, water: {depth_behind: 3 m, depth_in_front: 4 m}}
    values: {last(rigid_loads("wall")): {H: 4.903 kN/m, y: -0.25 m}}
  # 3 m of water press on 3.059 m of an overhanging back.
  - given:
      geometry: {polygon: [[0 m, 0 m], [2 m, 0 m], [3 m, 5 m], [2 m, 5 m]], base_width: null, toe_length: null, stem_top: null, stem_base: null}
      water: {depth_behind: 2 m}
    values: {last(inclined("wall")).t.force: 45.005 kN/m}
  - {given: {superstructure: {dead: 100 kN/m}}, values: {rigid_has_deck: true}}
