# The loads on the block as a rigid body. Moments are about the centre of its base, positive towards the toe.
clause: "11.10.5.2"
walls: [mse]

words:
  ES_block: {es: ES sobre el bloque, en: ES over the block}
  LS_block: {es: LS sobre el bloque, en: LS over the block}
  LL_block: {es: carga lineal transitoria sobre el bloque, en: live line load over the block}

combinations:
  mse_strength:
    title: {es: Resistencia I, en: Strength I}
    factors:
      EV: [gamma_EV_max, gamma_EV_min]
      EH: [gamma_EH_greatest, gamma_EH_min]
      ES: permanent_factors
      ES_block: permanent_factors
      LS: "[gamma_LS, 0] if mse_has_live_load else [0]"
      LS_block: 0
      LL_block: live_strip_factors
  mse_strength_loaded:
    title: {es: "Resistencia I, con la sobrecarga también sobre el bloque", en: "Strength I, with the surcharge over the block too"}
    factors:
      EV: [gamma_EV_max, gamma_EV_min]
      EH: [gamma_EH_greatest, gamma_EH_min]
      ES: permanent_factors
      ES_block: permanent_factors
      LS: gamma_LS
      LS_block: gamma_LS
      LL_block: live_strip_factors
  mse_service:
    title: {es: Servicio I, en: Service I}
    factors:
      EV: 1
      EH: 1
      ES: 1
      ES_block: 1
      LS: 1
      LS_block: "[1, 0] if mse_has_live_load else [0]"
      LL_block: "[1, 0] if has_live_strips else [0]"

let:
  permanent_factors:
    title: {es: Factores de las sobrecargas permanentes, en: Factors on permanent surcharges}
    symbol: γ_ES
    cases:
      - when: has_loads("permanent")
        is: "[gamma_ES_max, gamma_ES_min]"
        ruling:
          es: La sobrecarga permanente toma un factor sobre el bloque y otro detrás de él, en la combinación más desfavorable.
          en: Permanent surcharge takes one factor over the block and another behind it, in the worst combination.
      - is: "[gamma_ES_max]"
  live_strip_factors:
    title: {es: Factores de las cargas concentradas transitorias, en: Factors on live concentrated loads}
    symbol: γ_LL
    is: "[gamma_LL, 0] if has_live_strips else [0]"
  has_live_strips:
    title: {es: Hay cargas concentradas transitorias, en: There are live concentrated loads}
    is: count(mse_live_strips) > 0
  F_q:
    title: {es: Empuje mayorado de las sobrecargas, en: Factored thrust of the surcharges}
    symbol: F_2
    unit: kN/m
    cases:
      - when: has_loads("permanent")
        is: case.ES * mse_load_thrust("permanent") + case.LS * mse_load_thrust("live")
      - is: case.LS * mse_load_thrust("live")
  M_q:
    title: {es: Momento de ese empuje, en: Moment of that thrust}
    symbol: M_F2
    unit: kN*m/m
    is: case.ES * turning("permanent") + case.LS * turning("live") if has_loads("permanent") else case.LS * turning("live")
  turning:
    title: {es: Momento del empuje de esas cargas, en: Moment of the thrust of those loads}
    symbol: M_q
    unit: kN*m/m
    takes: {kind: text}
    cases:
      - when: not has_loads(kind)
        is: 0 kN*m/m
      - is: mse_load_thrust(kind) * mse_lever(mse_thrust_above(mse_plane, kind, H).y if mse_has_strips else thrust_on(mse_plane, kind).y)
  Q:
    title: {es: Cargas mayoradas sobre el bloque, en: Factored loads over the block}
    is: mse_loads_on(mse_plane.top.x, case.ES_block, case.LS_block, case.LL_block)
  H_c:
    title: {es: Empuje mayorado de las cargas concentradas y del agua, en: Factored thrust of concentrated loads and water}
    unit: kN/m
    cases:
      - when: mse_has_strips or mse_submerged
        is: mse_top_push(mse_plane.top.x, case.ES, case.LS) + gamma_WA * mse_water_thrust
      - is: 0 kN/m
  M_c:
    title: {es: Momento mayorado de las cargas concentradas y del agua, en: Factored moment of concentrated loads and water}
    unit: kN*m/m
    cases:
      - when: mse_has_strips or mse_submerged
        is: mse_top_moment(mse_plane.top.x, 0 m, case.ES, case.LS) + gamma_WA * mse_water_moment(H)
      - is: 0 kN*m/m
  M:
    title: {es: Momento mayorado respecto del centro de la base, en: Factored moment about the centre of the base}
    unit: kN*m/m
    is: >-
      case.EH * mse_F_1 * mse_lever(thrust_on(mse_plane, "soil").y) + M_q + case.EV * mse_M_W
      + Q.force * (mse_centre - Q.x) + M_c

quantities:
  mse_has_live_load:
    title: {es: Hay cargas transitorias, en: There are live loads}
    is: has_loads("live")
  mse_setback:
    title: {es: Retiro del coronamiento, en: Setback of the top}
    symbol: x_ω
    is: H * tan(mse_omega)
  mse_centre:
    title: {es: Abscisa del centro de la base, en: Abscissa of the centre of the base}
    symbol: x_0
    is: top_back - mse_setback + mse_L / 2
  mse_lever:
    title: {es: Brazo de un empuje que actúa a esa altura, en: Lever arm of a thrust that acts at that height}
    symbol: a
    takes: {y: m}
    is: y * cos(mse_inclination) - (mse_L / 2 + y * tan(mse_omega)) * sin(mse_inclination)
  mse_F_1:
    title: {es: Empuje del suelo retenido, en: Thrust of the retained soil}
    symbol: F_1
    unit: kN/m
    cases:
      - when: mse_slope_is_broken
        is: mse_thrust_above(mse_plane, "soil", H).force
      - is: thrust_on(mse_plane, "soil").force
  mse_V_1:
    title: {es: Peso del relleno reforzado, en: Weight of the reinforced fill}
    symbol: V_1
    unit: kN/m
    is: mse_overburden(H) * mse_L + mse_steps(H, mse_L).force if mse_is_stepped else mse_overburden(H) * mse_L
  mse_V_2:
    title: {es: Peso del talud sobre el bloque, en: Weight of the slope over the block}
    symbol: V_2
    unit: kN/m
    is: mse_cover(mse_plane).force if mse_sloping else 0 kN/m
  mse_M_W:
    title: {es: Momento de los pesos del suelo, en: Moment of the weights of soil}
    symbol: M_W
    unit: kN*m/m
    cases:
      - when: mse_sloping or mse_is_stepped
        is: (mse_V_1 + mse_V_2) * (mse_centre - mse_soil_above(mse_plane, H).x)
      - is: -mse_V_1 * mse_setback / 2
  mse_V:
    title: {es: Fuerza vertical mayorada, en: Factored vertical force}
    symbol: V
    unit: kN/m
    is: case.EV * (mse_V_1 + mse_V_2) + (case.EH * mse_F_1 + F_q) * sin(mse_inclination) + Q.force
    fails_unless:
      that: case.EV * (mse_V_1 + mse_V_2) + (case.EH * mse_F_1 + F_q) * sin(mse_inclination) > 0 kN/m
      cause: {es: El bloque se levanta de su base., en: The block lifts off its base.}
  mse_H:
    title: {es: Fuerza horizontal mayorada, en: Factored horizontal force}
    symbol: ΣH
    unit: kN/m
    is: (case.EH * mse_F_1 + F_q) * cos(mse_inclination) + H_c
  mse_e:
    title: {es: "Excentricidad, positiva hacia la puntera", en: "Eccentricity, positive towards the toe"}
    symbol: e
    unit: m
    is: M / mse_V

rules:
  - name: wall-friction
    title: {es: Fricción declarada en el dorso del bloque, en: Submitted friction on the back of the block}
    level: should
    applies: given(loads.wall_friction)
    otherwise: {es: No se declara fricción del muro., en: No wall friction is submitted.}
    require: loads.wall_friction <= mse_slope
    ruling:
      es: El artículo fija δ = β detrás del bloque. El muro se verifica con ese valor, y no con el declarado.
      en: The article sets δ = β behind the block. The wall is checked with that value, and not with the submitted one.
    advice: {es: Calcule el empuje con δ igual a la pendiente., en: Calculate the thrust with δ equal to the slope.}
    given: {geometry: {backslope: 10 deg}}
    examples:
      - {given: {loads: {wall_friction: 10 deg}}, expect: pass, utilization: 1}
      - {given: {loads: {wall_friction: 20 deg}}, expect: warning, utilization: 2}
      - {expect: not_applicable}

given:
  geometry: {height: 6 m}
  soils:
    reinforced: {unit_weight: 20 kN/m3, saturated_unit_weight: 21 kN/m3}
    retained: {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
  layers: [{length: 5 m}]
  case: {EV: 1.35, EH: 1.5, ES: 1.5, ES_block: 0.75, LS: 1.75, LS_block: 1.75, LL_block: 1.75}
examples:
  - values:
      mse_V: 810 kN/m
      mse_H: 162 kN/m
      mse_e: 0.4 m
      "[c.LS + c.LS_block + c.LL_block for c in mse_strength]": [0, 0, 0, 0]
  - given: {loads: {live_surcharge: 0.5 kPa, permanent_surcharge: 0.5 kPa}}
    values: {count(mse_strength): 32, min(c.LS for c in mse_strength): 0}
  - given: {loads: {earth_pressure: at_rest}}
    values: {mse_F_1: 162 kN/m, gamma_EH_greatest: 1.35}
  - {given: {geometry: {backslope: 31 deg}}, values: {mse_H: error}}
  - {given: {geometry: {backslope: 10 deg, backslope_height: 5 m}}, values: {mse_slope: 10 deg}}
  - {given: {mse_V_1: 0 kN/m}, values: {mse_V: fail}}
  - {given: {mse_V_1: 0.5 kN/m}, values: {mse_V: 0.675 kN/m}}
  # F1 = (18 × 36 − 7.807 × 9) / 6 at 2.1216 m, and the water adds 44.13 kN/m at 1 m.
  - given: {water: {depth_behind: 3 m}}
    values: {mse_F_1: 96.29 kN/m, mse_V: 631.67 kN/m, mse_H: 188.56 kN/m, M: 350.56 kN*m/m}
  - given: {loads: {line_loads: [{kind: live, vertical: 40 kN/m, horizontal: 8 kN/m, distance: 1.5 m}]}}
    values: {Q.force: 70 kN/m, H_c: 14 kN/m, M: 478 kN*m/m, live_strip_factors: [1.75, 0]}  # 324 + 1.75 × (40 × 1 + 8 × 6)
  # F2 = (1.5 × 5 + 1.75 × 10) × 2, at 3 m.
  - given: {loads: {live_surcharge: 10 kPa, permanent_surcharge: 5 kPa}}
    values: {mse_H: 212 kN/m, mse_V: 916.25 kN/m, M: 474 kN*m/m}
  # ka = 0.24084 and F1 = 78.03, at 15° above the horizontal: 117.05 × (2 cos 15° + 3.036 sin 15°) − 810 × 0.8038.
  - {given: {geometry: {face_batter: 15 deg}}, values: {mse_F_1: 78.03 kN/m, M: -333.0 kN*m/m}}
  # The step, 2 m by 3 m, holds the lighter soil, 1.5 m behind the centre.
  - given: {layers: [{depth: 1.5 m, length: 3 m}, {depth: 4.5 m, length: 5 m}]}
    values: {mse_V_1: 588 kN/m, mse_M_W: 18 kN*m/m}
  # A triangle of 2 m² at 4/3 m, and a rectangle of 6 m² at 3.5 m.
  - given: {geometry: {backslope: 45 deg, backslope_height: 2 m}}
    values: {mse_V_2: 144 kN/m, mse_M_W: -66 kN*m/m}
  - values: {mse_service: [{EV: 1, EH: 1, ES: 1, ES_block: 1, LS: 1, LS_block: 0, LL_block: 0}]}
  - given: {loads: {line_loads: [{kind: live, vertical: 40 kN/m, distance: 1.5 m}]}}
    values: {"sorted([c.LS_block + 2 * c.LL_block for c in mse_service])": [0, 1, 2, 3]}
  # By trial wedges, F1 = 227.96 and F2 = 32.39 kN/m, at 20°, on 7.8199 m. The slope weighs 81.893 kN/m, 5/6 m behind the centre.
  - given: {geometry: {backslope: 20 deg}, loads: {live_surcharge: 10 kPa}}
    values: {mse_V: 1144.4 kN/m, mse_H: 374.58 kN/m, M: 612.84 kN*m/m}
  - {given: {geometry: {face_batter: 15 deg}}, values: {mse_centre: 2.5 m}}
  # A thrust that points upwards lifts 27.5 or 26.5 of the 27 kN/m.
  - given: &lifted {mse_V_1: 10 kN/m, mse_V_2: 10 kN/m, mse_F_1: 20 kN/m, F_q: 25 kN/m, mse_inclination: -30 deg}
    values: {mse_V: fail}
  - {given: {<<: *lifted, F_q: 23 kN/m}, values: {mse_V: 0.5 kN/m}}
