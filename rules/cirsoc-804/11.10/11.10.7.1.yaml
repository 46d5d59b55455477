# Moments are about the centre of the base, positive towards the toe.
clause: "11.10.7.1"
walls: [mse]
applies: seismic_checked
otherwise: {es: No se requiere análisis sísmico., en: No seismic analysis is required.}

words:
  thrust_share: {es: fracción de P_AE, en: share of P_AE}
  upward: {es: aceleración vertical que aligera, en: vertical acceleration that lightens}
  live_share: {es: factor de la sobrecarga transitoria, en: factor on the live surcharge}
  live_on_block: {es: carga transitoria sobre el bloque, en: live load over the block}

combinations:
  mse_extreme:
    title: {es: Evento extremo I, en: Extreme Event I}
    factors:
      thrust_share: [1, 0.5]
      upward: "[true, false] if k_v != 0 else [true]"
      live_share: "[gamma_EQ_live, 0] if mse_has_live_load else [0]"
      live_on_block: "[false, true] if mse_has_live_load else [false]"
    borrowed:
      es: AASHTO LRFD 2012, 11.6.5.1, según fuentes secundarias; el artículo 11.6.5 solo remite a INPRES-CIRSOC 103.
      en: AASHTO LRFD 2012, 11.6.5.1, from secondary sources; article 11.6.5 only points to INPRES-CIRSOC 103.

let:
  k_up:
    title: {es: Coeficiente vertical con su signo, en: Vertical coefficient with its sign}
    symbol: k_v
    is: abs(k_v) if case.upward else -abs(k_v)
  base:
    title: {es: Base del bloque con sismo, en: Base of the block in the earthquake}
    is: shaken_base(mse_base, k_h, k_up)
  P_S:
    title: {es: Empuje estático del suelo y las cargas, en: Static thrust of soil and loads}
    takes: {plane: like mse_plane}
    is: mse_earth_push(plane, H - plane.foot.y, 1, 1, case.live_share)
  P_active:
    title: {es: Empuje activo con sismo, en: Active thrust in the earthquake}
    symbol: P_AE
    unit: kN/m
    takes: {plane: like mse_plane}
    cases:
      - when: mse_slope_is_broken
        is: >-
          max(seismic_thrust_on(plane, case.live_share, k_h, k_up),
              equivalent_seismic_thrust(plane, mse_slope, case.live_share, k_h, k_up))
      - is: seismic_thrust_on(plane, case.live_share, k_h, k_up)
  P_calm:
    title: {es: Empuje activo sin sismo, en: Active thrust with no earthquake}
    symbol: P_A
    unit: kN/m
    takes: {plane: like mse_plane}
    cases:
      - when: mse_slope_is_broken
        is: max(active_thrust_on(plane, case.live_share), equivalent_seismic_thrust(plane, mse_slope, case.live_share, 0, 0))
      - is: active_thrust_on(plane, case.live_share)
  P_full:
    title: {es: Empuje del suelo y las cargas con sismo, en: Thrust of soil and loads in the earthquake}
    symbol: P_AE
    unit: kN/m
    takes: {plane: like mse_plane}
    cases:
      - when: mse_has_strips or mse_at_rest
        is: P_S(plane).force + P_active(plane) - P_calm(plane)
        ruling:
          es: El incremento sísmico del empuje activo se suma al empuje estático que rige.
          en: The seismic increment of the active thrust is added to the static thrust that governs.
      - is: P_active(plane)
    valid_if:
      that: ground_keeps_strength
      cause: {es: El terreno pierde resistencia en el sismo., en: The ground loses strength in an earthquake.}
  P_E:
    title: {es: Empuje en esta combinación, en: Thrust in this combination}
    unit: kN/m
    takes: {plane: like mse_plane}
    is: max(case.thrust_share * P_full(plane), P_S(plane).force)
  P_AE:
    title: {es: Empuje sobre el bloque con sismo, en: Thrust on the block in the earthquake}
    symbol: P_E
    unit: kN/m
    is: P_E(mse_plane)
  H_2:
    title: {es: Altura efectiva, en: Effective height}
    is: max(mse_meets_ground(0 m, 0.5).y, H) if mse_sloping else H
    equation: 11.10.7.1-1
  x_m:
    title: {es: Ancho del relleno que aporta inercia, en: Width of the fill that has inertia}
    is: 0.5 * H_2
  W_f:
    title: {es: Peso del revestimiento, en: Weight of the facing}
    unit: kN/m
    cases:
      - when: mse_flexible_facing
        is: 0 kN/m
      - when: given(materials.concrete.unit_weight) and not given(facing.unit_weight) and facing.kind != "steel"
        is: materials.concrete.unit_weight * facing.thickness * H
      - is: facing.unit_weight * facing.thickness * H
  P_ir:
    title: {es: Inercia del relleno reforzado y del revestimiento, en: Inertia of the reinforced fill and the facing}
    unit: kN/m
    is: k_h * (mse_gamma_mass * x_m * H + W_f)
  W_is:
    title: {es: Peso del talud que aporta inercia, en: Weight of the slope that has inertia}
    is: mse_slope_weight(top_back + x_m, top_back + x_m)
  P_is:
    title: {es: Inercia del talud, en: Inertia of the slope}
    unit: kN/m
    is: k_h * W_is.force if mse_sloping else 0 kN/m
  P_iq:
    title: {es: Inercia de las cargas permanentes, en: Inertia of the permanent loads}
    unit: kN/m
    cases:
      - when: mse_has_strips
        is: k_h * (mse_dead_on(mse_plane.top.x).force - loads.permanent_surcharge * (mse_plane.top.x - top_back - x_m))
      - is: k_h * loads.permanent_surcharge * x_m
  P_IR:
    title: {es: Fuerza de inercia del muro, en: Inertia of the wall}
    is: P_ir + P_is + P_iq
    equation: 11.10.7.1-2
  M_IR:
    title: {es: Momento de la inercia, en: Moment of the inertia}
    unit: kN*m/m
    is: P_ir * H / 2 + (P_is * W_is.y if mse_sloping else 0 kN*m/m) + P_iq * (H_2 + mse_seat_height)
  inertia_share:
    title: {es: Parte de la inercia en esta combinación, en: Share of the inertia in this combination}
    symbol: r_IR
    is: inertia_with(case.thrust_share)
  live_over:
    title: {es: Factor de la carga transitoria sobre el bloque, en: Factor on live load over the block}
    symbol: γ_EQ,b
    is: case.live_share if case.live_on_block else 0
  Q:
    title: {es: Cargas sobre el bloque, en: Loads over the block}
    is: mse_loads_on(mse_plane.top.x, 1, live_over, live_over)
  growth:
    title: {es: Aumento de las fuerzas horizontales sobre el bloque, en: Growth of the horizontal forces over the block}
    symbol: c_E
    cases:
      - when: given(reinforced_soil.abutment)
        is: P_AE / P_S(mse_plane).force
        ruling:
          es: El empuje sobre el estribo crece con el sismo en la misma proporción que el del suelo.
          en: The thrust on the abutment grows with the earthquake in the same ratio as the soil's.
      - is: 1
  H_c:
    title: {es: Empuje de las cargas concentradas, en: Thrust of the concentrated loads}
    unit: kN/m
    is: growth * mse_top_push(mse_plane.top.x, 1, case.live_share) if mse_has_strips else 0 kN/m
  M_c:
    title: {es: Momento de las cargas concentradas, en: Moment of the concentrated loads}
    unit: kN*m/m
    is: growth * mse_top_moment(mse_plane.top.x, 0 m, 1, case.live_share) if mse_has_strips else 0 kN*m/m
  P_wp:
    title: {es: Empuje hidrodinámico del agua de los poros, en: Hydrodynamic thrust of the pore water}
    is: pore_water_thrust_on(mse_plane, k_h)
  H_w:
    title: {es: Empuje del agua con sismo, en: Thrust of the water in the earthquake}
    unit: kN/m
    is: mse_water_thrust + mse_P_wd + P_wp.force if mse_submerged else 0 kN/m
  M_w:
    title: {es: Momento del agua con sismo, en: Moment of the water in the earthquake}
    symbol: M_w,E
    unit: kN*m/m
    is: mse_water_moment(H) + mse_P_wd * mse_y_wd + P_wp.force * P_wp.y if mse_submerged else 0 kN*m/m
  V_E:
    title: {es: Fuerza vertical con sismo, en: Vertical force in the earthquake}
    unit: kN/m
    is: gamma_EQ * ((1 - k_up) * (mse_V_1 + mse_V_2 + Q.force) + P_AE * sin(mse_inclination))
  H_E:
    title: {es: Fuerza horizontal con sismo, en: Horizontal force in the earthquake}
    symbol: ΣH_E
    unit: kN/m
    is: gamma_EQ * (P_AE * cos(mse_inclination) + inertia_share * P_IR + H_c + H_w)
  M_E:
    title: {es: Momento con sismo, en: Moment in the earthquake}
    unit: kN*m/m
    is: >-
      gamma_EQ * (P_AE * mse_lever(max(mse_h / 2, P_S(mse_plane).y) if mse_has_strips else mse_h / 2) + inertia_share * M_IR
                  + (1 - k_up) * (mse_M_W + Q.force * (mse_centre - Q.x)) + M_c + M_w)
    borrowed:
      es: El empuje sísmico actúa a media altura, como en el ejemplo E7 de FHWA GEC 11 (una sola fuente).
      en: The seismic thrust acts at mid-height, as in example E7 of FHWA GEC 11 (a single source).
  e_E:
    title: {es: Excentricidad con sismo, en: Eccentricity in the earthquake}
    unit: m
    is: M_E / V_E
    fails_unless:
      that: V_E > 0 kN/m
      cause: {es: El bloque se levanta de su base., en: The block lifts off its base.}

given:
  geometry: {height: 6 m}
  soils:
    reinforced: {unit_weight: 19 kN/m3, friction_angle: 34 deg}
    retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, friction_angle: 30 deg, nominal_bearing: 500 kPa}
  facing: {kind: block, thickness: 0.3 m, unit_weight: 20 kN/m3}
  reinforcements: {A: {kind: ribbed_strip}}
  layers: [{depth: 5.7 m, length: 4.8 m, reinforcement: A}]
  seismic: {kh: 0.2}
  seismic_checked: true
# KAE = 0.4733, PAE = 153.3, PIR = 0.2 × (342 + 36) = 75.6 and V = 547.2; PAE + PIR / 2 = 191.1 governs, at 3 m.
rules:
  - name: sliding
    title: {es: Deslizamiento con sismo, en: Sliding in an earthquake}
    combinations: mse_extreme
    let:
      R_E:
        title: {es: Resistencia al deslizamiento con sismo, en: Sliding resistance in the earthquake}
        unit: kN/m
        cases:
          - when: has_weak_planes(base, V_E, e_E)
            is: min(phi_extreme * mse_base_shear(base, V_E, e_E), weak_plane_resistance(base, V_E, e_E, phi_extreme, phi_extreme, gamma_EQ))
          - is: phi_extreme * mse_base_shear(base, V_E, e_E)
    require: H_E <= R_E
    advice: &lengthen {es: Alargue los refuerzos., en: Lengthen the reinforcement.}
    examples:
      - {expect: pass, utilization: 0.6050}
      - {given: {H_E: 300 kN/m, mse_base_shear: 300 kN/m}, expect: pass, utilization: 1}
      - {given: {H_E: 300 kN/m, has_weak_planes: true, weak_plane_resistance: 200 kN/m}, expect: fail, utilization: 1.5}
      - {given: {soils: {foundation: {friction_angle: 18 deg}}}, expect: fail, utilization: 1.075}
      - {given: {seismic: {kh: 0.6}}, expect: error}
      - {given: {seismic: {ground_failure: true}}, expect: error}
      - {given: {seismic_checked: false}, expect: not_applicable}

  - name: sliding-on-layer
    title: {es: Deslizamiento sobre una capa con sismo, en: Sliding on a layer in an earthquake}
    for_each: layer
    combinations: mse_extreme
    applies: >-
      mse_may_slide
      and not any(row.depth > layer.depth and row.reinforcement == layer.reinforcement and row.length <= layer.length for row in mse_layers)
    otherwise:
      es: Rige la base o una capa igual más profunda.
      en: The base or a deeper layer of the same kind governs.
    let:
      back:
        title: {es: Dorso del bloque sobre la capa, en: Back of the block above the layer}
        is: mse_back(mse_width_at(layer.depth), mse_omega, H - layer.depth)
      T_z:
        title: {es: Fuerza horizontal en la capa, en: Horizontal force at the layer}
        symbol: ΣH_z
        unit: kN/m
        is: P_E(back) * cos(mse_inclination) + inertia_share * (P_ir * layer.depth / H + P_is + P_iq) + H_c + H_wz
      H_wz:
        title: {es: Empuje del agua sobre la capa, en: Thrust of the water above the layer}
        unit: kN/m
        cases:
          - when: layer.depth > mse_z_water
            is: mse_water_above(layer.depth) + pore_water_thrust_on(back, k_h).force + mse_P_wd
          - is: 0 kN/m
      V_z:
        title: {es: Fuerza vertical en la capa, en: Vertical force at the layer}
        unit: kN/m
        is: >-
          (1 - k_up) * (mse_soil_above(back, layer.depth).force + mse_loads_on(back.top.x, 1, live_over, live_over).force)
          + P_E(back) * sin(mse_inclination)
    require: T_z <= phi_extreme * V_z * tan(mse_layer_friction)
    advice: *lengthen
    given:
      reinforcements: {B: {kind: geotextile, interface_friction: 20 deg}}
      layers: [{depth: 5 m, length: 4.8 m, reinforcement: B}, {depth: 5.7 m, length: 4.8 m, reinforcement: A}]
    examples:
      # (0.4733 × 225 + 75.6 × 5/12) / (456 tan 20°)
      - {row: 1, expect: pass, utilization: 0.8314}
      - {row: 1, given: {reinforcements: {B: {interface_friction: 16 deg}}}, expect: fail, utilization: 1.0553}
      - {row: 1, given: {T_z: 100 kN/m, V_z: 100 kN/m, mse_layer_friction: 45 deg}, expect: pass, utilization: 1}
      - {row: 1, given: {loads: {permanent_surcharge: 10 kPa}}, expect: pass, values: {V_z: 504 kN/m}}
      - {row: 2, expect: not_applicable}
      - given: {layers: [{depth: 5 m, length: 4.8 m, reinforcement: B}, {depth: 5.7 m, length: 4.8 m, reinforcement: B}]}
        row: 1
        expect: not_applicable
      # By trial wedges PAE = 280.19 kN/m, at 15°. The inertias are 86.182 × 5/6, 5.7877 and 6.9282 kN/m.
      - given: &sloping
          geometry: {backslope: 15 deg}
          loads: {permanent_surcharge: 10 kPa}
          seismic: {kv: 0.1}
          case: {thrust_share: 1, upward: true, live_share: 0, live_on_block: false}
        values: {T_z: 312.91 kN/m, V_z: 576.12 kN/m}
      # Water stands 2 m over the layer behind and 1 m in front: 14.71, and 7/12 × 0.2 × 9.807 × (4 + 1).
      - given:
          {geometry: {embedment: 1 m}, water: {depth_behind: 3 m, depth_in_front: 4 m}, P_E: 100 kN/m, P_ir: 60 kN/m, H_c: 5 kN/m, V_z: 500 kN/m,
           soils: {reinforced: {saturated_unit_weight: 21 kN/m3}, retained: {saturated_unit_weight: 20 kN/m3}}, case: {thrust_share: 1}}
        values: {H_wz: 20.43 kN/m, T_z: 150.43 kN/m}

  - name: eccentricity
    title: {es: Excentricidad con sismo, en: Eccentricity in an earthquake}
    combinations: mse_extreme
    let:
      e_max:
        title: {es: Excentricidad máxima con sismo, en: Greatest eccentricity in an earthquake}
        cases:
          - when: mse_has_live_load
            is: seismic_eccentricity_limit(mse_L)
          - is: mse_L / 3
            borrowed:
              es: AASHTO LRFD 2012, 11.6.5.1, con γEQ = 0, según fuentes secundarias.
              en: AASHTO LRFD 2012, 11.6.5.1, at γEQ = 0, from secondary sources.
    require: abs(e_E) <= e_max
    advice: *lengthen
    examples:
      - {expect: pass, utilization: 0.6549}  # 573.4 / 547.2 / 1.6
      - {given: {e_E: 1.6 m}, expect: pass, utilization: 1}
      - {given: {e_E: 2 m, loads: {live_surcharge: 10 kPa}, seismic: {live_load_factor: 1}}, expect: fail, utilization: 1.0417}
      - {given: {V_E: 0 kN/m}, expect: fail}
      - {given: {V_E: 0.5 kN/m, M_E: 0.4 kN*m/m}, expect: pass}

  - name: bearing
    title: {es: Capacidad portante con sismo, en: Bearing in an earthquake}
    combinations: mse_extreme
    require: V_E / mse_effective_width(e_E) <= mse_phi_bearing_seismic * bearing_resistance(base, mse_effective_width(e_E))
    unit: kPa
    advice: *lengthen
    remedies: soils.foundation.nominal_bearing
    examples:
      - {expect: pass, utilization: 0.4497}  # 547.2 / 2.704 / 450
      - {given: {V_E: 900 kN/m, e_E: 1.4 m}, expect: pass, utilization: 1}
      - {given: {V_E: 990 kN/m, e_E: 1.4 m}, expect: fail, utilization: 1.1}

examples:
  # The coefficients by trial wedges.
  - given: {case: {thrust_share: 0.5, upward: true, live_share: 0.5, live_on_block: false}}
    values:
      P_AE: 108 kN/m
      H_E: 183.6 kN/m  # 108 + 75.6
      "[Q.force, H_c, P_iq, H_w]": [0 kN/m, 0 kN/m, 0 kN/m, 0 kN/m]
      "[M_c, M_w]": [0 kN*m/m, 0 kN*m/m]
      live_over: 0
      "[c.live_share for c in mse_extreme]": [0, 0]
      "[c.thrust_share for c in mse_extreme]": [1, 0.5]
  - {given: {case: {thrust_share: 0.5, upward: true, live_share: 0}, seismic: {kh: 0.45}}, values: {P_AE: 126.46 kN/m}}
  - {given: {case: {upward: true, live_share: 0}, seismic: {kv: 0.1}}, values: {P_full(mse_plane): 143.66 kN/m, count(mse_extreme): 4}}
  - {given: {case: {upward: false, live_share: 0}, seismic: {kv: 0.1}}, values: {P_full(mse_plane): 163.26 kN/m}}
  - given: {loads: {live_surcharge: 10 kPa}, seismic: {live_load_factor: 0.5}}
    values: {min(c.live_share for c in mse_extreme): 0}
  - given: {geometry: {backslope: 15 deg}}
    values: {H_2: 6.928 m, P_is: 5.788 kN/m, W_is.y: 6.3094 m, M_IR: 295.06 kN*m/m}
  - {given: {facing: {kind: wire_mesh}}, values: {W_f: 0 kN/m}}
  - {given: {facing: {unit_weight: null}, materials: {concrete: {unit_weight: 24 kN/m3}}}, values: {W_f: 43.2 kN/m}}
  # The load stands 1 m in front of the axis: Mc = 5 × 6, and ME adds 0.9 × (50 + 100) and 3 × 143.66.
  - given:
      case: {thrust_share: 1, upward: true, live_share: 0, live_on_block: false}
      seismic: {kv: 0.1}
      loads: {line_loads: [{kind: permanent, vertical: 50 kN/m, horizontal: 5 kN/m, distance: 1.4 m}]}
      mse_M_W: 100 kN*m/m
    values: {P_iq: 10 kN/m, H_c: 5 kN/m, M_c: 30 kN*m/m, V_E: 537.5 kN/m, M_E: 739.4 kN*m/m}  # and (226.8 + 60) / 2
  # Water stands 3 m deep behind and 2 m in front, 1 m of it free: 24.52 + 1.144, and 7/12 × 0.2 × 9.807 × 9 at 1.2 m.
  - given:
      case: {thrust_share: 1, upward: true, live_share: 0, live_on_block: false}
      geometry: {embedment: 1 m}
      water: {depth_behind: 3 m, depth_in_front: 4 m}
      soils: {reinforced: {saturated_unit_weight: 21 kN/m3}, retained: {saturated_unit_weight: 20 kN/m3}}
    values: {H_w: 35.96 kN/m, M_w: 45.02 kN*m/m, P_IR: 82.8 kN/m}
  - given: {case: {thrust_share: 1, upward: true, live_share: 0}, loads: {earth_pressure: at_rest}}
    values: {P_AE: 207.3 kN/m}  # 162 + 153.3 − 108
  - given: {P_AE: 150 kN/m, P_S: {force: 100 kN/m, y: 2 m}, reinforced_soil: {abutment: {support: piles}}, case: {live_share: 0}}
    values: {growth: 1.5}
  - given: {P_ir: 1 kN/m, loads: {permanent_surcharge: 10 kPa}, P_iq: 0 kN/m, case: {live_share: 0}}
    values: {M_IR: 3 kN*m/m, P_S(mse_plane).force: 128 kN/m}
  - {given: {mse_slope_is_broken: true, mse_slope: 15 deg, case: {live_share: 0}}, values: {P_calm(mse_plane): 120.8 kN/m}}  # 0.3729 × 324
  # The wall of the sloping example above: PAE = 368.67 on 7.2862 m. The slope weighs 55.562 kN/m, 0.8 m behind the centre.
  - given: *sloping
    values: {P_IR: 98.897 kN/m, H_E: 405.55 kN/m, V_E: 681.1 kN/m, M_E: 1199.8 kN*m/m, W_is.x: 2.3094 m}
  - given:
      {P_AE: 100 kN/m, H_c: 7 kN/m, H_w: 9 kN/m, M_w: 12 kN*m/m, case: {thrust_share: 1, upward: true, live_share: 0, live_on_block: false}}
    values: {H_E: 153.8 kN/m, M_E: 425.4 kN*m/m}  # 100 + 37.8 + 7 + 9, and 300 + 113.4 + 12
  - {given: {P_ir: 0 kN/m, P_iq: 10 kN/m, mse_seat_height: 2 m}, values: {M_IR: 80 kN*m/m}}
  - given:
      geometry: {face_batter: 15 deg}
      loads: {permanent_surcharge: 10 kPa, line_loads: [{kind: permanent, vertical: 50 kN/m, distance: 1.4 m}]}
    values: {P_iq: 16 kN/m}  # 0.2 × (50 + 10 × 3)
  - given: {geometry: {backslope: 45 deg, backslope_height: 2.116 m}, case: {live_share: 0}}
    values: {"P_S(mse_back(4.8 m, 0 deg, 2 m)).force": 117.67 kN/m}  # 0.3495 × 18 × 6.116² / 2, under the equivalent slope of 10°
