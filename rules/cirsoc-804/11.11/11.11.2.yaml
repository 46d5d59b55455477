# The table of forces on the body above a level, its load combinations and their resultant, all per metre.
# V presses down at x from the toe; H pushes towards the toe at y above it. `r` is the part of the infill that counts.
clause: "11.11.2"

words:
  behind_wall: {es: solo detrás del muro, en: behind the wall only}
  also_on_top: {es: también sobre el muro, en: on the wall too}
  live_lines: {es: fuerza horizontal transitoria sobre el muro, en: live horizontal force on the wall}
  permanent_lines: {es: fuerza horizontal permanente sobre el muro, en: permanent horizontal force on the wall}
  carried: {es: carga permanente sobre el muro, en: permanent load on the wall}
  ES_carried: {es: ES sobre el muro, en: ES on the wall}

combinations:
  modular_strength:
    title: {es: Resistencia I, en: Strength I}
    factors:
      DC: [gamma_DC_max, gamma_DC_min]
      EV: [gamma_EV_max, gamma_EV_min]
      EH: '[gamma_EH_greatest, gamma_EH_min]'
      ES: '[gamma_ES_max, gamma_ES_min] if has_loads("permanent") else [0]'
      ES_weight: "[gamma_ES_max, 0] if uniform_permanent_surcharge > 0 kPa else [0]"  # it may not reach over the wall
      ES_carried: '[gamma_ES_max, gamma_ES_min] if modular_carries("permanent") else [0]'
      LS: gamma_LS
      live_at: modular_live_places
      WA: gamma_WA
      DW: "[gamma_DW_max, gamma_DW_min] if modular_has_seat else [0]"
      LL: "[gamma_LL, 0] if modular_has_seat else [0]"
      BR: gamma_LL
      TU: rigid_gamma_TU
      way: "[1, 0] if modular_has_seat else [1]"
      EQ: 0
      k_v: 0
      P_AE_share: 0
  modular_service:
    title: {es: Servicio I, en: Service I}
    factors:
      DC: 1
      EV: 1
      EH: 1
      ES: '1 if has_loads("permanent") else 0'
      ES_weight: "[1, 0] if uniform_permanent_surcharge > 0 kPa else [0]"
      ES_carried: '1 if modular_carries("permanent") else 0'
      LS: 1
      live_at: modular_live_places
      WA: 1
      DW: 1 if modular_has_seat else 0
      LL: "[1, 0] if modular_has_seat else [0]"
      BR: 1
      TU: 1
      way: "[1, 0] if modular_has_seat else [1]"
      EQ: 0
      k_v: 0
      P_AE_share: 0

let:
  thrusts:
    title: {es: Empujes sin mayorar, en: Unfactored thrusts}
    is: >-
      [modular_on_plane("soil_thrust", modular_P_a, modular_dip)]
      + ([modular_on_plane("live_thrust", thrust_on(modular_plane, "live"), modular_dip)] if modular_has_live else [])
      + ([modular_on_plane("permanent_thrust", thrust_on(modular_plane, "permanent"), modular_dip)] if has_loads("permanent") else [])
  pushes:
    title: {es: Fuerzas horizontales aplicadas al muro, en: Horizontal forces applied to the wall}
    is: >-
      [{load: "live_lines" if kind == "live" else "permanent_lines", V: 0 kN/m, x: top_back, H: t.force, y: t.y}
       for kind in ["live", "permanent"] if modular_carries(kind)
       for t in [push_between(kind, modular_x_front, max(modular_plane_top.x, top_back))]]
  M_carried:
    title: {es: Momento mayorado de las cargas fijadas al muro, en: Factored moment of the loads fixed to the wall}
    symbol: M_p
    unit: kN*m/m
    is: >-
      modular_factors["live_lines"] * couple_between("live", modular_x_front, top_back)
      + modular_factors["permanent_lines"] * couple_between("permanent", modular_x_front, top_back)
  reactions:
    title: {es: Reacciones del puente sobre el asiento, en: Reactions of the bridge on the seat}
    is: >-
      [{load: r.load, V: r.V, x: s.bearing_offset, H: r.H, y: s.braking_height if r.load == "braking" else s.bearing_height}
       for s in [superstructure] for r in
       [{load: "deck", V: s.dead, H: 0 kN/m}, {load: "surfacing", V: s.wearing, H: 0 kN/m},
        {load: "vehicles", V: s.live, H: 0 kN/m}, {load: "thermal", V: 0 kN/m, H: s.thermal},
        {load: "braking", V: 0 kN/m, H: s.braking}]]
    ruling:
      es: Se omiten la contracción y la temperatura del propio muro, pero no las que el puente transmite a su asiento (11.11.7).
      en: The wall's own shrinkage and temperature are left out, but not those that the bridge passes to its seat (11.11.7).
  unfactored:
    title: {es: Fuerzas sin mayorar, en: Unfactored forces}
    is: >-
      [f for f in modular_weights + (thrusts if modular_retains else []) + pushes + (modular_water if has_water else [])
       + (modular_uplift if has_water or (has_pore_pressure and modular_retains) else []) + (reactions if modular_has_seat else [])
       if f.V != 0 kN/m or f.H != 0 kN/m]
  x_C:
    title: {es: Abscisa del centro del contacto, en: From the toe to the centre of the contact}
    is: modular_x_front + modular_B / 2 * cos(modular_tilt)
  y_C:
    title: {es: Cota del centro del contacto, en: Height of the centre of the contact}
    is: modular_y_front - modular_B / 2 * sin(modular_tilt)
  V_all:
    title: {es: "Suma de las fuerzas verticales, con todo el relleno", en: "Sum of the vertical forces, with all the infill"}
    symbol: ΣV_0
    unit: kN/m
    is: sum(f.V for f in modular_forces)
  M_all:
    title: {es: "Momento respecto del centro, con todo el relleno", en: "Moment about the centre, with all the infill"}
    symbol: ΣM_0
    unit: kN*m/m
    cases:
      - when: all(p.moment == 0 kN*m/m for p in concentrated_loads)
        is: sum(f.H * (f.y - y_C) + f.V * (x_C - f.x) for f in modular_forces)
      - is: sum(f.H * (f.y - y_C) + f.V * (x_C - f.x) for f in modular_forces) + M_carried
  V_lost:
    title: {es: Peso del relleno con que no se cuenta, en: Weight of the infill that is not counted on}
    symbol: ΔV
    unit: kN/m
    takes: {r: number}
    is: (1 - r) * modular_V_infill

quantities:
  modular_V_infill:
    title: {es: Peso mayorado del relleno de los módulos, en: Factored weight of the infill}
    symbol: V_i
    unit: kN/m
    is: modular_factors["infill"] * modular_W_infill.force
  modular_has_live:
    title: {es: Hay sobrecarga transitoria, en: There is a live surcharge}
    is: has_loads("live")
  modular_live_places:
    title: {es: Posiciones de la sobrecarga transitoria, en: Places for the live surcharge}
    is: '["behind_wall", "also_on_top", "nowhere"] if modular_has_live else ["nowhere"]'
  modular_factors:
    title: {es: Factor de cada carga, en: Factor on each load}
    table:
      footing: case.DC * (1 - case.k_v)
      modules: case.DC * (1 - case.k_v)
      seat_beam: case.DC * (1 - case.k_v)
      backwall: case.DC * (1 - case.k_v)
      infill: case.EV * (1 - case.k_v)
      resting: case.EV * (1 - case.k_v)
      jutting: case.EV * (1 - case.k_v)
      soil_thrust: case.EH
      live_weight: case.LS if case.live_at == "also_on_top" else 0
      live_thrust: 0 if case.live_at == "nowhere" else case.LS
      live_lines: 0 if case.live_at == "nowhere" else case.LS
      permanent_weight: case.ES_weight * (1 - case.k_v)
      permanent_thrust: case.ES
      permanent_lines: case.ES_carried
      carried: case.ES_carried * (1 - case.k_v)
      water_weight: case.WA
      uplift: case.WA
      water_behind: case.WA
      water_in_front: case.WA
      deck: case.DC * (1 - case.k_v)
      surfacing: case.DW * (1 - case.k_v)
      vehicles: case.LL
      braking: case.BR * case.way
      thermal: case.TU * case.way
      seismic_thrust: case.EQ
      # The whole thrust goes with half the inertia, and half the thrust with all of it (11.11.6).
      inertia: case.EQ * inertia_with(case.P_AE_share)
      water_inertia: case.EQ
      pore_water_inertia: case.EQ
      deck_inertia: case.EQ
  modular_forces:
    title: {es: Fuerzas mayoradas, en: Factored forces}
    is: >-
      [{load: f.load, factor: modular_factors[f.load], V: modular_factors[f.load] * f.V, x: f.x,
        H: modular_factors[f.load] * f.H, y: f.y}
       for f in unfactored + (modular_seismic_loads if case.EQ > 0 else [])
       if not before_deck or rigid_bears_deck or all(f.load != own.load for own in reactions)]
    ruling:
      es: Se prueban todos los factores máximos y mínimos; las dos componentes de un empuje llevan el mismo.
      en: Every maximum and minimum factor is tried; both components of a thrust share one.
  modular_sum_V:
    title: {es: Suma de las fuerzas verticales, en: Sum of the vertical forces}
    symbol: ΣV
    unit: kN/m
    takes: {r: number}
    is: V_all if r == 1 else V_all - V_lost(r)
  modular_sum_H:
    title: {es: Suma de las fuerzas horizontales, en: Sum of the horizontal forces}
    symbol: ΣH
    unit: kN/m
    is: sum(f.H for f in modular_forces)
  modular_N:
    title: {es: Fuerza normal al nivel, en: Force normal to the level}
    symbol: N
    unit: kN/m
    takes: {r: number}
    cases:
      - when: modular_tilt == 0 deg
        is: modular_sum_V(r)
      - is: modular_sum_V(r) * cos(modular_tilt) + modular_sum_H * sin(modular_tilt)
    fails_unless:
      that: min(modular_sum_V(r), modular_sum_V(r) + modular_sum_H * tan(modular_tilt)) > 0 kN/m
      cause: {es: Las fuerzas levantan el muro., en: The forces lift the wall.}
  modular_M:
    title: {es: Momento respecto del centro del contacto, en: Moment about the centre of the contact}
    symbol: ΣM_C
    unit: kN*m/m
    takes: {r: number}
    is: M_all if r == 1 else M_all - V_lost(r) * (x_C - modular_W_infill.x)
  modular_eccentricity:
    title: {es: Excentricidad hacia el frente, en: Eccentricity towards the front}
    symbol: e
    unit: m
    takes: {r: number}
    is: modular_M(r) / modular_N(r)
  modular_e_level:
    title: {es: "Excentricidad en el nivel, con todo el relleno", en: "Eccentricity at the level, with all the infill"}
    symbol: e
    unit: m
    is: modular_eccentricity(1)

# A bin of 20 kN/m that holds 96 kN/m of soil, under a thrust of 30 kN/m at 1 m.
given:
  type: modular
  geometry: {height: 3 m, embedment: 0.5 m}
  modular: {modules: [{width: 2 m, height: 3 m, setback: 0 m, weight: 20 kN/m, fill_ratio: 80 %}]}
  modular_level: {number: 1, depth: 3 m, low: 0 m, left: 0 m, right: 2 m}
  soils:
    retained: {unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 30 deg}
    infill: {unit_weight: 20 kN/m3}
examples:
  - given: {case: {DC: 0.9, EV: 1, EH: 1.5, EQ: 0, k_v: 0}}
    values:
      modular_N(0.8): 94.8 kN/m
      modular_sum_H: 45 kN/m
      modular_e_level: 0.3947 m
      modular_eccentricity(0.8): 0.4747 m
      count(modular_strength): 8
      max(case.ES + case.ES_weight + case.ES_carried + case.DW + case.LL + case.P_AE_share for case in modular_strength): 0
      max(case.way for case in modular_strength): 1
      sum(case.DC + case.EV + case.EH + case.LS + case.WA + case.BR + case.TU + case.way for case in modular_service): 8
      sum(case.ES + case.ES_weight + case.ES_carried + case.DW + case.LL + case.EQ + case.k_v + case.P_AE_share for case in modular_service): 0
  - given: {loads: {permanent_surcharge: 0.5 kPa}, modular_has_seat: true, modular_has_live: false, modular_carries: true}
    values: {sum(case.ES + case.ES_weight + case.ES_carried + case.DW + case.LL + case.way for case in modular_service): 36, max(case.ES_weight for case in modular_strength): 1.5}
  - {given: {case: {DC: 0, EV: 0, EH: 1.5, EQ: 0, k_v: 0}}, values: {modular_N(1): fail}}
  - {given: {case: {DC: 0.01, EV: 0, EH: 1.5, EQ: 0, k_v: 0}}, values: {modular_N(1): 0.2 kN/m}}
  - {given: {loads: {live_surcharge: 0.5 kPa}}, values: {modular_has_live: true}}
  - given: {loads: {permanent_surcharge: 5 kPa}, modular_has_seat: true, modular_has_live: false}
    values: {min(case.ES_weight + case.LL + case.way for case in modular_strength): 0}
  - given: {case: {DC: 1, EV: 1, DW: 1, ES_carried: 1, LS: 1.75, live_at: nowhere, k_v: 0.1}}
    values:
      sum(modular_factors[load] for load in ["footing", "seat_beam", "backwall", "resting", "deck", "surfacing", "carried"]): 6.3
      sum(modular_factors[load] for load in ["live_weight", "live_thrust", "live_lines"]): 0
  # Tilted 1°: 100 cos 1° + 100 sin 1°.
  - {given: {geometry: {face_batter: 1 deg}, modular_sum_V: 100 kN/m, modular_sum_H: 100 kN/m}, values: {modular_N(1): 101.73 kN/m}}
  - given: {loads: {line_loads: [{kind: permanent, vertical: 0 kN/m, horizontal: 1 kN/m, distance: 0 m}]}}
    values: {count(unfactored): 4, last(unfactored): {load: permanent_lines, V: 0 kN/m, H: 1 kN/m}}
  # A fence in the wind, 2 m above the top: 1.5 × 30 × 1 + 1.75 × 3 × 5.
  - given:
      loads: {line_loads: [{kind: live, vertical: 0 kN/m, horizontal: 3 kN/m, height: 2 m, distance: -1 m}]}
      case: {DC: 0.9, EV: 1, EH: 1.5, LS: 1.75, live_at: behind_wall, ES_carried: 0, EQ: 0, k_v: 0}
    values: {M_all: 71.25 kN*m/m}
  - given:
      loads: {line_loads: [{kind: live, vertical: 0 kN/m, moment: 1 kN*m/m, distance: -1 m}]}
      case: {DC: 0.9, EV: 1, EH: 1.5, LS: 1.75, live_at: behind_wall, ES_carried: 0, EQ: 0, k_v: 0}
    values: {M_all: 46.75 kN*m/m}
  - given: {modular: {modules: [{width: 2 m, height: 3 m, setback: 0 m, weight: 1 kN/m, fill_ratio: 0 %}]}}
    values: {count(unfactored): 2}
  - given:
      loads: {line_loads: [{kind: live, moment: 2 kN*m/m, distance: -0.5 m}, {kind: permanent, moment: 3 kN*m/m, distance: -0.5 m}]}
      modular_factors: {live_lines: 1.75, permanent_lines: 1.5}
    values: {M_carried: 8 kN*m/m}
  # A push towards the fill lifts a tilted stack off its bed: 10 cos 10° − 100 sin 10°.
  - {given: {modular_tilt: 10 deg, modular_sum_V: 10 kN/m, modular_sum_H: -100 kN/m}, values: {modular_N(1): fail}}
