# The earthquake on a rigid wall. The article defers to INPRES-CIRSOC 103, so the method is borrowed.
clause: "11.6.5"

words:
  seismic_thrust: {es: incremento sísmico del empuje, en: seismic increase in thrust}
  inertia: {es: inercia del muro y de su carga, en: inertia of the wall and its load}
  deck_inertia: {es: sismo de la superestructura, en: earthquake on the superstructure}
  water_inertia: {es: empuje hidrodinámico, en: hydrodynamic thrust}
  pore_water_inertia: {es: empuje hidrodinámico en el relleno, en: hydrodynamic thrust in the fill}
  P_AE_share: {es: fracción de P_AE, en: share of P_AE}

combinations:
  rigid_extreme:
    title: {es: Evento extremo I, en: Extreme Event I}
    factors:
      DC: gamma_EQ
      EV: '[gamma_EQ, 0] if type == "pier" else [gamma_EQ]'
      EH: gamma_EQ
      ES: gamma_EQ
      ES_weight: gamma_EQ
      LS: gamma_EQ_live
      live_at: rigid_live_places
      WA: gamma_WA
      DW: gamma_EQ
      LL: "[gamma_EQ_live, 0] if rigid_has_deck or held_by_slabs else [0]"
      BR: gamma_EQ_live
      TU: 0
      way: '[1, -1] if type == "pier" else [1]'
      EQ: gamma_EQ
      k_v: "[k_v, -k_v]"
      P_AE_share: '[0] if type == "pier" else [1] if type == "basement" else [1, 0.5]'

let:
  equivalent:
    title: {es: Empuje del suelo y de la sobrecarga permanente bajo la pendiente equivalente, en: Thrust of soil and permanent surcharge under the equivalent slope}
    symbol: P_β
    unit: kN/m
    takes: {part: text, theta: deg}
    is: sum(rigid_P_equivalent(part, load, theta, false) for load in ["soil", "permanent"])
  P_A:
    title: {es: Empuje activo estático, en: Static active thrust}
    unit: kN/m
    takes: {part: text}
    cases:
      - when: rigid_slope_is_broken(part)
        is: max(active_thrust_on(rigid_plane(part), 0), equivalent(part, 0 deg))
      - is: active_thrust_on(rigid_plane(part), 0)
  P_AE:
    title: {es: Empuje activo con sismo, en: Active thrust in the earthquake}
    unit: kN/m
    takes: {part: text}
    cases:
      - when: rigid_slope_is_broken(part)
        is: >-
          max(seismic_thrust_on(rigid_plane(part), 0, k_h, case.k_v),
              (1 - case.k_v) * equivalent(part, seismic_angle(k_h, case.k_v)))
      - is: seismic_thrust_on(rigid_plane(part), 0, k_h, case.k_v)
    borrowed: &aashto
      es: AASHTO LRFD 2012, 11.6.5, según fuentes secundarias, en lugar de INPRES-CIRSOC 103.
      en: AASHTO LRFD 2012, 11.6.5, from secondary sources, in place of INPRES-CIRSOC 103.
    valid_if:
      that: type == "basement" or not (seismic.movement_accepted and loads.earth_pressure == "at_rest")
      cause:
        es: Un muro con empuje en reposo no puede a la vez desplazarse en el sismo.
        en: A wall under at-rest pressure cannot also be free to move in an earthquake.
  r_AE:
    title: {es: Fracción del empuje sísmico en esta combinación, en: Share of the seismic thrust in this combination}
    is: case.P_AE_share
  dP_AE:
    title: {es: Incremento sísmico del empuje, en: Seismic increase in the thrust}
    symbol: ΔP_AE
    unit: kN/m
    takes: {part: text}
    cases:
      - when: type == "basement"
        is: max(unyielding_increment(rigid_plane(part), k_h), P_AE(part) - P_A(part))
      - is: max(r_AE * P_AE(part) - P_A(part), 0 kN/m)
    ruling:
      es: El incremento actúa a media altura, y se suma al empuje estático, sea activo o en reposo.
      en: The increase acts at mid-height, on top of the static thrust, whether active or at rest.
  y_AE:
    title: {es: Cota del incremento sísmico, en: Level of the seismic increase}
    unit: m
    takes: {part: text}
    is: rigid_level(part) + plane_height(rigid_plane(part)) / 2
  P_IR:
    title: {es: Fuerza de inercia del muro y de lo que carga, en: Inertia of the wall and of what it carries}
    symbol: P_IR
    takes: {part: text}
    is: >-
      combined_thrust([{force: k_h * f.V, y: f.y} for f in rigid_loads(part)
                       if f.load in ["self_weight", "shear_key", "counterforts", "soil_weight", "permanent_weight"]])
    borrowed: *aashto
  inertia_share:
    title: {es: Fracción de la inercia que acompaña al empuje, en: Share of the inertia that goes with the thrust}
    symbol: r_IR
    is: 1 if type == "basement" else inertia_with(r_AE)
  d_free:
    title: {es: Tirante de agua libre delante del muro, en: Depth of free water in front}
    symbol: h_l
    is: free_water_depth(rigid_head_in_front)
  P_wd:
    title: {es: Empuje hidrodinámico, en: Hydrodynamic thrust}
    is: >-
      first({force: 2 * P.force, y: P.y} if type == "pier" else P for P in [free_water_thrust(rigid_head_in_front, d_free)])
  shaking:
    title: {es: Fuerzas sísmicas horizontales, en: Horizontal seismic forces}
    takes: {part: text}
    is: >-
      [{load: "inertia", factor: case.EQ * case.way * inertia_share, t: P_IR(part)}]
      + ([{load: "water_inertia", factor: case.EQ * case.way * case.WA, t: P_wd}] if has_water else [])
      + ([{load: "pore_water_inertia", factor: case.EQ * case.WA, t: pore_water_thrust_on(rigid_plane(part), k_h)}]
         if has_water and type != "pier" else [])
      + ([{load: "deck_inertia", factor: case.EQ * case.way,
           t: {force: superstructure.seismic, y: superstructure.bearing_height}}] if rigid_has_deck else [])

quantities:
  rigid_seismic_forces:
    title: {es: Fuerzas sísmicas mayoradas, en: Factored seismic forces}
    takes: {part: text}
    is: >-
      ([] if type == "pier" or part == "toe" else
       [{load: "seismic_thrust", factor: case.EQ, V: case.EQ * dP_AE(body) * sin(psi), x: rigid_x(body, y_AE(body)),
         H: case.EQ * dP_AE(body) * cos(psi), y: y_AE(body)}
        for body in ["wall" if part == "heel" else part] for psi in [thrust_dip(rigid_plane(body))]])
      + ([{load: f.load, factor: f.factor, V: 0 kN/m, x: rigid_back(part), H: f.factor * f.t.force, y: f.t.y}
          for f in shaking(part)] if part in ["wall", "stem"] else [])
      if ground_keeps_strength else []

# A stem 1 m thick, from x = 1 to 2 m, on a footing 4 m wide. With φ = 30°, k = 1/3.
given:
  type: cantilever
  geometry: {height: 5 m, base_width: 4 m, base_thickness: 1 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m}
  materials: {concrete: {unit_weight: 25 kN/m3}}
  soils: {retained: {unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 30 deg}}
examples:
  # Mononobe-Okabe gives 0.4733 for φ = 30° and kh = 0.2, so P_AE = 118.3 kN/m against P_A = 83.33 kN/m.
  - given:
      seismic: {kh: 0.2, live_load_factor: 0.5}
      case: {k_v: 0, P_AE_share: 1}
    values:
      dP_AE("wall"): 34.98 kN/m
      P_IR("wall"): {force: 72 kN/m, y: 2.3056 m}  # 0.2 × (200 at 1.75 m and 160 at 3 m)
      "[case.P_AE_share for case in rigid_extreme]": [1, 0.5]
      max(case.LL for case in rigid_extreme): 0
  - {given: {seismic: {kh: 0.2}, case: {k_v: 0, P_AE_share: 0.5}}, values: {dP_AE("wall"): 0 kN/m, inertia_share: 1}}
  - given:
      seismic: {kh: 0.2, movement_accepted: true}
      loads: {earth_pressure: at_rest}
      case: {k_v: 0}
    values: {P_AE("wall"): error}
  - given: {seismic: {kh: 0.2}, geometry: {embedment: 1 m}, water: {depth_behind: 2 m, depth_in_front: 2 m}}
    values: {P_wd: {force: 4.576 kN/m, y: 1.8 m}}  # 7/12 × 0.2 × 9.807 × 2²
  - given: {type: pier, seismic: {live_load_factor: 0.5}, water: {depth_behind: 2 m}}
    values: {min(case.EV + case.LL + case.P_AE_share for case in rigid_extreme): 0}
  - given: {seismic: {kh: 0.2, ground_failure: true}, case: {EQ: 1, k_v: 0, P_AE_share: 1, way: 1}}
    values: {count(rigid_seismic_forces("wall")): error}
  # From a separate search of 3000 wedges, 0.7478 × 160; the equivalent slope gives 0.594. On the lower slope it governs,
  # with 0.4658 and 0.3346 on 20 × 5.5² / 2 + 10 × 5.5.
  - given: {geometry: {backslope: 25 deg, backslope_height: 2 m}, seismic: {kh: 0.17633}, case: {k_v: 0}}
    values: {P_AE("stem"): 119.65 kN/m}
  - given:
      geometry: {backslope: 25 deg, backslope_height: 0.5 m}
      loads: {permanent_surcharge: 10 kPa}
      seismic: {kh: 0.158697}
      case: {k_v: 0.1}
    values: {P_AE("wall"): 149.87 kN/m, P_A("wall"): 119.62 kN/m}
  - given: {seismic: {kh: 0.2}, geometry: {embedment: 1 m}, water: {depth_behind: 3 m}, case: {EQ: 1, WA: 1, way: 1, k_v: 0, P_AE_share: 1}}
    values: {'last(rigid_seismic_forces("wall"))': {load: pore_water_inertia, H: 4.576 kN/m, y: 0.8 m}}  # 7/12 × 0.2 × 9.807 × 2²
  # Live loads stay out of the seismic increase, under a broken slope as under a plane.
  - given: {geometry: {backslope: 10 deg, backslope_height: 0.01 m}, loads: {live_surcharge: 30 kPa}, k_h: 0, case: {k_v: 0}}
    values: {'P_A("wall")': 83.65 kN/m, 'P_AE("wall")': 83.65 kN/m}  # 20 × 5.01² / 6
  - given: {loads: {live_surcharge: 30 kPa}, k_h: 0, case: {k_v: 0}}
    values: {'P_A("wall")': 83.33 kN/m, 'P_AE("wall")': 83.33 kN/m}
  - given: {type: basement, held_by_slabs: false, seismic: {kh: 0.2, live_load_factor: 0.5}}
    values: {max(case.P_AE_share for case in rigid_extreme): 1}
