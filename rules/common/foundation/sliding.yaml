# Sliding: on the base, and on the top of each weaker stratum under it. V is net of the uplift.
quantities:
  base_shear:
    title: {es: Resistencia nominal al deslizamiento de la base, en: Nominal sliding resistance of the base}
    symbol: R_τ
    unit: kN/m
    takes: {base: like any_base, V: kN/m, e: m}
    cases:
      - when: contact_bed(base).undrained
        is: undrained_base_shear(base, V, e)
      - when: has_adhesion(contact_bed(base).soil)
        is: V * base_coefficient(contact_bed(base).soil) + base_adhesion_force(base, e)
      - is: V * base_coefficient(contact_bed(base).soil)
  base_coefficient:
    title: {es: Coeficiente de fricción bajo la base, en: Friction coefficient under the base}
    symbol: tan δ
    default: true
    takes: {soil: like soils.foundation}
    cases:
      - when: given(soil.base_friction) and not given(soil.friction_angle)
        is: soil.base_friction
      - when: given(soil.base_friction)
        is: min(soil.base_friction, concrete_on_soil(soil, materials.concrete.precast_base))
        ruling:
          es: El coeficiente declarado rige solo si es menor que el que admite el suelo.
          en: The submitted coefficient governs only where it is less than the soil allows.
      - is: concrete_on_soil(soil, materials.concrete.precast_base)
  concrete_on_soil:
    title: {es: Fricción entre el hormigón y el suelo, en: Friction between concrete and soil}
    symbol: μ_c
    takes: {soil: like soils.foundation, precast: flag}
    cases:
      - {when: precast, is: precast_friction_share * tan(foundation_friction_angle(soil))}
      - is: tan(foundation_friction_angle(soil))
    borrowed: &aashto
      es: AASHTO LRFD 2012, 10.6.3.4, según fuentes secundarias.
      en: AASHTO LRFD 2012, 10.6.3.4, from secondary sources.
  precast_friction_share:
    title: {es: Fracción de la fricción bajo una base prefabricada, en: Share of the friction under a precast base}
    symbol: C
    is: 0.8
    borrowed: *aashto
  undrained_base_shear:
    title: {es: Resistencia no drenada al deslizamiento, en: Undrained sliding resistance}
    symbol: R_τ
    unit: kN/m
    takes: {base: like any_base, V: kN/m, e: m}
    cases:
      - when: given(contact_bed(base).soil.base_friction)
        is: min(clay_shear(contact_bed(base).soil, V, contact_width(base, e)), V * contact_bed(base).soil.base_friction + base_adhesion_force(base, e))
      - when: has_adhesion(contact_bed(base).soil)
        is: min(clay_shear(contact_bed(base).soil, V, contact_width(base, e)), base_adhesion_force(base, e))
      - is: clay_shear(contact_bed(base).soil, V, contact_width(base, e))
  claims_base_adhesion:
    title: {es: Se cuenta con la adherencia declarada bajo la base, en: The declared adhesion under the base is counted on}
    claim: true
    is: given(soils.foundation.base_adhesion) or any(given(z.soil.base_adhesion) for z in foundation_zones)
  base_adhesion_force:
    title: {es: Adherencia bajo la base, en: Adhesion under the base}
    symbol: C_a
    unit: kN/m
    takes: {base: like any_base, e: m}
    cases:
      - when: not has_adhesion(contact_bed(base).soil)
        is: 0 kN/m
      - when: given(contact_bed(base).soil.cohesion) and not contact_bed(base).undrained
        is: min(contact_bed(base).soil.base_adhesion, contact_bed(base).soil.cohesion) * contact_width(base, e)
        ruling: {es: La adherencia no supera la cohesión del suelo., en: The adhesion is no more than the soil's cohesion.}
      - is: contact_bed(base).soil.base_adhesion * contact_width(base, e)
  contact_width:
    title: {es: Ancho efectivo de la base, en: Effective width of the base}
    symbol: B′
    takes: {base: like any_base, e: m}
    is: max(base.width - 2 * abs(e), 0 m)
  has_weak_planes:
    title: {es: Hay un estrato más débil bajo la base, en: A weaker stratum lies under the base}
    takes: {base: like any_base, V: kN/m, e: m}
    is: given(ground.strata) and count(weak_beds(base, V, e)) > 0
  weak_plane_resistance:
    title: {es: Resistencia al deslizamiento por el estrato más débil, en: Sliding resistance on the weakest stratum}
    symbol: R_z
    unit: kN/m
    # What the plane leaves for the forces above the base. The passive thrust above the base is added apart.
    takes: {base: like any_base, V: kN/m, e: m, phi_tau: number, phi_ep: number, gamma_EH: number}
    is: >-
      max(0 kN/m, min(phi_tau * plane_shear(bed, base, V, e) + earth_help(base, plane_depth(bed, base), phi_ep, gamma_EH)
                      for bed in weak_beds(base, V, e)))
    ruling:
      es: >-
        El muro desliza con el bloque de suelo que tiene debajo, sobre el techo de cada estrato más débil que el anterior.
        El empuje pasivo delante del bloque y el activo detrás se restan antes de aplicarles un factor.
      en: >-
        The wall slides with the block of soil under it, on the top of each stratum that is weaker than the one above.
        The passive thrust in front of the block and the active one behind are netted before they take a factor.

let:
  has_adhesion:
    title: {es: Se usa la adherencia declarada, en: The declared adhesion is used}
    takes: {soil: like soils.foundation}
    is: given(soil.base_adhesion) and claims_base_adhesion
  clay_shear:
    title: {es: Resistencia no drenada de la arcilla, en: Undrained resistance of the clay}
    symbol: R_u
    unit: kN/m
    takes: {soil: like soils.foundation, V: kN/m, B_eff: m}
    is: min(soil.undrained_strength * B_eff, 0.5 * V)
    borrowed: *aashto
    ruling:
      es: La arcilla resiste solo en el ancho efectivo, donde se supone el contacto.
      en: The clay resists only over the effective width, where the contact is taken to be.
  soil_shear:
    title: {es: Resistencia al corte del estrato, en: Shear resistance of the stratum}
    symbol: R_τ
    unit: kN/m
    takes: {bed: like any_bed, V: kN/m, B_eff: m}
    cases:
      - {when: bed.undrained, is: "clay_shear(bed.soil, V, B_eff)"}
      - {when: given(bed.soil.base_friction) and not given(bed.soil.friction_angle), is: V * bed.soil.base_friction}
      - is: V * tan(foundation_friction_angle(bed.soil))
  sliding_beds:
    title: {es: Estratos por los que podría deslizar, en: Strata on which it might slide}
    takes: {base: like any_base}
    is: >-
      [b for b in lower_beds(base) if b.depth < 2 * base.width
       and (has_strength(b) or (must_be_described(b.depth, base) and not is_rock(b.soil)))]
    ruling:
      es: Un deslizamiento a más de dos anchos bajo la base es una falla global.
      en: A slide more than two widths below the base is an overall failure.
  weak_beds:
    title: {es: Estratos más débiles que el anterior, en: Strata weaker than the one above}
    takes: {base: like any_base, V: kN/m, e: m}
    is: >-
      [b for b in sliding_beds(base) for a in [last([contact_bed(base)] + [o for o in sliding_beds(base) if o.depth < b.depth])]
       if shear_at(b, base, V, e, plane_depth(b, base)) < shear_at(a, base, V, e, plane_depth(b, base))]
  plane_depth:
    title: {es: Profundidad del plano bajo la base, en: Depth of the plane below the base}
    symbol: z
    # A key, or a tilted heel, forces the plane down to its tip.
    takes: {bed: like any_bed, base: like any_base}
    is: max(bed.depth, base.drop)
  plane_shear:
    title: {es: Resistencia al corte en el plano, en: Shear resistance on the plane}
    symbol: R_τ
    unit: kN/m
    takes: {bed: like any_bed, base: like any_base, V: kN/m, e: m}
    is: shear_at(bed, base, V, e, plane_depth(bed, base))
  shear_at:
    title: {es: Resistencia al corte en el plano, en: Shear resistance on the plane}
    symbol: R_τ
    unit: kN/m
    takes: {bed: like any_bed, base: like any_base, V: kN/m, e: m, z: m}
    is: soil_shear(bed, plane_load(bed, base, V, z), min(spread_width(contact_width(base, e), z), base.width))
  plane_load:
    title: {es: Fuerza normal efectiva en el plano, en: Effective normal force on the plane}
    symbol: N
    unit: kN/m
    takes: {bed: like any_bed, base: like any_base, V: kN/m, z: m}
    cases:
      # V has lost the pore pressure at the base already.
      - when: bed.ru > 0
        is: V * (1 - max(bed.ru - contact_bed(base).ru, 0)) + (1 - bed.ru) * (1 - base.k_v) * weight_under(base, base.drop, z)
      - is: V + (1 - base.k_v) * weight_under(base, base.drop, z)
  earth_help:
    title: {es: Fuerza neta mayorada sobre el bloque, en: Factored net force on the block}
    symbol: ΔP
    unit: kN/m
    takes: {base: like any_base, z: m, phi_ep: number, gamma_EH: number}
    cases:
      - {when: z == base.drop, is: 0 kN/m}
      - is: (phi_ep if net_thrust(base, z) > 0 kN/m else gamma_EH) * net_thrust(base, z)
  net_thrust:
    title: {es: Empuje pasivo sobre el bloque menos las fuerzas que lo empujan, en: Passive thrust on the block less the forces that push it}
    symbol: P_n
    unit: kN/m
    takes: {base: like any_base, z: m}
    is: passive_gain(base, z) - active_gain(base, z) - water_gain(base, z) - inertia(base, z)
  passive_gain:
    title: {es: Empuje pasivo delante del bloque, en: Passive thrust in front of the block}
    symbol: ΔP_p
    unit: kN/m
    takes: {base: like any_base, z: m}
    is: passive_down_to(base, base.level - z, soil_lost_in_front) - passive_down_to(base, base.level - base.drop, soil_lost_in_front)
  active_gain:
    title: {es: Empuje activo detrás del bloque, en: Active thrust behind the block}
    symbol: ΔP_a
    unit: kN/m
    takes: {base: like any_base, z: m}
    cases:
      # A pier retains nothing: the pressure behind its block is at most the overburden.
      - when: type == "pier"
        is: (contact_bed(base).soil.unit_weight * (front_grade + base.drop) + weight_under(base, base.drop, z) / base.width / 2) * (z - base.drop)
      - is: max(0 kN/m, thrust_to(base, z) - thrust_to(base, base.drop))
  heel_plane:
    title: {es: Plano vertical por el talón, en: Vertical plane through the heel}
    takes: {base: like any_base, z: m}
    is: >-
      first(thrust_plane({x: x, y: base.level - z}, {x: x, y: last(levels_beside(ground_behind, x))}, 0 deg, base.short_term, false)
            for x in [base.left + base.width])
  thrust_to:
    title: {es: Empuje activo hasta esa profundidad, en: Active thrust down to that depth}
    symbol: P_a
    unit: kN/m
    takes: {base: like any_base, z: m}
    cases:
      - {when: base.k_h == 0, is: "active_thrust_on(heel_plane(base, z), 1)"}
      - is: seismic_thrust_on(heel_plane(base, z), 1, base.k_h, base.k_v)
  water_gain:
    title: {es: Empuje neto del agua sobre el bloque, en: Net thrust of the water on the block}
    symbol: ΔP_w
    unit: kN/m
    takes: {base: like any_base, z: m}
    cases:
      - {when: not has_water, is: 0 kN/m}
      - is: max(0 kN/m, water_on_block(base, z, H - z_w) - water_on_block(base, z, H - z_wf))
  water_on_block:
    title: {es: Empuje del agua sobre un lado del bloque, en: Thrust of the water on one side of the block}
    symbol: P_w
    unit: kN/m
    takes: {base: like any_base, z: m, y_w: m}
    is: gamma_w * (max(y_w - base.level + z, 0 m)^2 - max(y_w - base.level + base.drop, 0 m)^2) / 2
  inertia:
    title: {es: Inercia del bloque, en: Inertia of the block}
    symbol: P_I
    unit: kN/m
    takes: {base: like any_base, z: m}
    is: base.k_h * ground_weight(block_under(base, base.drop, z)).force if base.k_h > 0 else 0 kN/m

given:
  type: mse
  geometry: {height: 4 m, embedment: 1 m}
  any_base: {left: 0 m, width: 3 m, level: 0 m, drop: 0 m, short_term: true, k_h: 0, k_v: 0}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
examples:
  # A standard may have its own default coefficient, so these state it.
  - given: {soils: {foundation: &rough {base_friction: 0.57735}}}
    values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 173.2 kN/m, "has_weak_planes(any_base, 300 kN/m, 0.25 m)": false,
             "concrete_on_soil(soils.foundation, true)": 0.4619, "contact_width(any_base, 2 m)": 0 m}
  - {given: {soils: {foundation: {base_friction: 0.4}}}, values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 120 kN/m}}
  - given: {soils: {foundation: {base_friction: 0.7, friction_angle: null}}}
    values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 210 kN/m}
  - {given: {soils: {foundation: {<<: *rough, base_adhesion: 10 kPa}}}, values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 198.2 kN/m}}
  - given: {soils: {foundation: {<<: *rough, base_adhesion: 10 kPa, cohesion: 4 kPa}}}
    values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 183.2 kN/m}
  - given: {soils: {foundation: {<<: *rough, base_adhesion: 10 kPa}}, claims_base_adhesion: false}
    values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 173.2 kN/m}
  - given: {soils: {foundation: &firm {kind: cohesive, undrained_strength: 40 kPa, cohesion: 4 kPa}}}
    values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 100 kN/m}
  - {given: {soils: {foundation: {<<: *firm, undrained_strength: 90 kPa}}}, values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 150 kN/m}}
  - {given: {soils: {foundation: {<<: *firm, base_friction: 0.2}}}, values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 60 kN/m}}
  - given: {soils: {foundation: {<<: *firm, base_friction: 0.2, base_adhesion: 10 kPa}}}
    values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 85 kN/m}
  - {given: {soils: {foundation: {<<: *firm, base_adhesion: 10 kPa}}}, values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 25 kN/m}}
  - {given: {soils: {foundation: {<<: *firm, base_adhesion: 60 kPa}}}, values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 100 kN/m}}
  - {given: {soils: {foundation: {<<: *firm, base_friction: 0.57735}}, any_base: {short_term: false}}, values: {"base_shear(any_base, 300 kN/m, -0.25 m)": 173.2 kN/m}}
  # 1 m of sand on clay: 0.9 × 30 × 3, and half of the passive 81 less the active 27.
  - given: {ground: &layered {strata: [&sand {bottom_depth: 5 m, kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg},
                                       &clay {kind: cohesive, undrained_strength: 30 kPa, friction_angle: 20 deg, unit_weight: 18 kN/m3}]}}
    values: {"has_weak_planes(any_base, 300 kN/m, 0.25 m)": true, "weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 108 kN/m}
  - given: {ground: *layered, any_base: {short_term: false}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 142.96 kN/m}  # 0.9 × 354 × tan 20° + 27
  - given: {ground: *layered, any_base: {short_term: false, k_v: 0.1}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 137.14 kN/m}  # 348.6 for 354, and 72.9 for 81
  - given: {ground: *layered, any_base: {short_term: false, drop: 0.5 m}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 123.62 kN/m}  # 327, 47.25 and 14.25
  - given: {ground: *layered, any_base: {k_h: 0.2}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 91.93 kN/m}  # 81 + ½ (27 × 2.629 − 81 × 0.4733 − 10.8)
  - given: {ground: *layered, any_base: {k_h: 0.2, drop: 0.5 m}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 88.89 kN/m}  # 15.75, 42.75 and 5.4
  - given: {ground: *layered, loads: {live_surcharge: 12 kPa}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 106 kN/m}
  - given: {ground: *layered, site: {disturbance_depth: 0.5 m}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 94.5 kN/m}  # passive 54
  - given: {ground: *layered, water: &water {depth_behind: 3 m, depth_in_front: 4 m}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 99.19 kN/m}  # 81 + ½ (69.29 − 23.10 − 9.81)
  - given: {ground: *layered, water: *water, any_base: {drop: 0.5 m}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 91.81 kN/m}  # 81 + ½ (38.47 − 11.97 − 4.90)
  - given: {type: pier, ground: *layered, any_base: {drop: 0.5 m}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 96.75 kN/m}  # 81 + ½ (47.25 − 15.75)
  - given: {ground: {strata: [*sand, {<<: *clay, ru: 0.2}]}, any_base: {short_term: false}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 119.77 kN/m}  # 0.9 × 0.8 × 354 × tan 20° + 27
  - given: {ground: {strata: [*sand, {base_friction: 0.3}]}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 122.58 kN/m}
  # A pad of 0.2 m: 0.9 × 30 × 2.7, with a passive 11.88, or 1.08 with no embedment, against an active 4.92.
  - given: {ground: &pad {strata: [{<<: *sand, bottom_depth: 4.2 m}, *clay]}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 76.38 kN/m}
  - given: {ground: *pad, geometry: {embedment: 0 m}}
    values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 67.14 kN/m, "weak_plane_resistance(any_base, 300 kN/m, 0 m, 0, 1, 1)": 0 kN/m}
  - {given: {ground: *pad, any_base: {drop: 0.5 m}}, values: {"weak_plane_resistance(any_base, 300 kN/m, 0.25 m, 0.9, 0.5, 1.5)": 81 kN/m}}
  - {given: {ground: {strata: [*sand, {<<: *sand, bottom_depth: 9 m}]}}, values: {"has_weak_planes(any_base, 300 kN/m, 0.25 m)": false}}
  - {given: {ground: {strata: [*sand, {kind: rock}]}}, values: {"has_weak_planes(any_base, 300 kN/m, 0.25 m)": false}}
  - {given: {ground: {strata: [*sand, {kind: granular}]}}, values: {"has_weak_planes(any_base, 300 kN/m, 0.25 m)": missing}}
  - given: {ground: {strata: [{<<: *sand, bottom_depth: 7 m}, {kind: granular}]}}
    values: {"has_weak_planes(any_base, 300 kN/m, 0.25 m)": false}
  - {given: {ground: {strata: [{<<: *sand, bottom_depth: 9.9 m}, *clay]}}, values: {"has_weak_planes(any_base, 300 kN/m, 0 m)": true}}
  - {given: {ground: {strata: [{<<: *sand, bottom_depth: 10 m}, *clay]}}, values: {"has_weak_planes(any_base, 300 kN/m, 0 m)": false}}
  - given: {ground: *layered, loads: {live_surcharge: 12 kPa}}
    values: {"thrust_to(any_base, 1 m)": 95 kN/m, "thrust_to(shaken_base(any_base, 0.2, 0), 1 m)": 134.9 kN/m}  # 285 × Ka, and × 0.4733
  - {given: {type: pier, ground: *layered}, values: {"active_gain(any_base, 1 m)": 27 kN/m}}
  - values: {"active_gain(any_base, 0.02 m)": 0.4812 kN/m}
  - {given: {water: {depth_behind: 4.5 m}}, values: {"water_gain(any_base, 1 m)": 0 kN/m, "water_on_block(any_base, 1 m, -0.5 m)": 1.2258 kN/m}}
  # A net help under 1 kN/m: 27 × (1.02² − 1) less 3 × (4.02² − 16).
  - values: {"earth_help(any_base, 0.02 m, 0.5, 1.5)": 0.3048 kN/m}
  - given: {any_base: {k_v: 0.1}, any_bed: {ru: 0.3}, contact_bed: {ru: 0.1}, weight_under: 50 kN/m}
    values: {"plane_load(any_bed, any_base, 100 kN/m, 1 m)": 111.5 kN/m}  # 0.8 × 100 + 0.7 × 0.9 × 50
  - given: {any_base: {level: 0.5 m, drop: 0.3 m}}
    values: {"water_on_block(any_base, 1 m, 1.5 m)": 11.33 kN/m}  # between heads of 1.3 and 2 m
