# These checks serve every rigid wall: chapters 2.2, 3, 4 and 5 send the reader here.
clause: "2.1"
walls: [gravity, gabion, masonry, cantilever, counterfort]

let:
  on_rock:
    title: {es: Muro con contrafuertes sobre roca, en: Counterfort wall on rock}
    is: wall_system == "counterfort" and given(foundation_soil.kind) and foundation_soil.kind == "rock"
  friction_range:
    title: {es: Coeficiente de fricción como fracción de tan φ, en: Friction coefficient as a fraction of tan φ}
    is: "{least: 0.6, greatest: 0.9}"
  soil_friction:
    title: {es: Fricción del propio suelo, en: Friction of the soil itself}
    symbol: f_s
    is: tan(foundation_soil.friction_angle)
  weighed_friction:
    title: {es: Coeficiente declarado frente a la fricción del suelo, en: Stated coefficient against the friction of the soil}
    symbol: f
    is: soil_friction
    submitted: {is: foundation_soil.base_friction, tolerance: 0 %, remarks: false}
    ruling:
      es: Con tan φ el muro ya desliza por el suelo bajo la base. Un coeficiente mayor, como el del ejemplo de 2.2, no puede decidir.
      en: At tan φ the wall already slides through the soil under the base. A greater coefficient, as in the example of 2.2, cannot decide.

quantities:
  required_overturning_factor:
    title: {es: Factor de seguridad exigido contra volteo, en: Required factor of safety against overturning}
    symbol: FS_V,min
    is: 1.5
  required_sliding_factor:
    title: {es: Factor de seguridad exigido contra deslizamiento, en: Required factor of safety against sliding}
    symbol: FS_D,min
    is: 1.5
  allowable_pressure:
    title: {es: Valor soporte del suelo, en: Allowable bearing pressure}
    symbol: V_s
    is: weighed_allowable_pressure if can_check_bearing(any_bed) else foundation_soil.allowable_bearing
    ruling:
      es: La guía permite suponer 15 t/m² si no se conoce el suelo. Aquí nunca se supone; quien lo adopte debe declararlo.
      en: The guide allows 15 t/m² where the ground is unknown. It is never assumed here; whoever adopts it must state it.
  weighed_allowable_pressure:
    title: {es: Valor soporte presentado o calculado, en: Submitted or calculated allowable pressure}
    symbol: V_s
    unit: kPa
    cases:
      - {when: leans_on_cohesion(any_bed), is: foundation_soil.allowable_bearing}
      - is: calculated_allowable(any_bed, wall_base, contact_width(wall_base, eccentricity))
    submitted: {is: foundation_soil.allowable_bearing, tolerance: bearing_tolerance, conventions: [credits_undeclared_cohesion]}
  required_stratum_factor:
    title: {es: Factor de seguridad de un estrato sin valor soporte, en: Factor of safety of a stratum with no allowable pressure}
    symbol: FS_q
    is: bearing_safety_factors.greatest
    borrowed:
      es: La guía no da uno. Es el que recomienda FHWA GEC 6 contra la rotura del suelo, según una transcripción.
      en: The guide gives none. It is the one that FHWA GEC 6 recommends against failure of the soil, from a transcription.
  strata_limits:
    title: {es: Presiones que admiten los estratos bajo la base, en: Pressures that the strata under the base allow}
    symbol: V_s,z
    asks_for: {}
    takes: {base: like any_base, B_eff: m}
    cases:
      - {when: not given(ground.strata) or B_eff == 0 m, is: "[]"}
      - is: >-
          ([allowable_bearing_under(base, B_eff)] if any(b.depth > 0 m and given(b.soil.allowable_bearing) for b in lower_beds(base)) else [])
          + ([unrated_bearing(base, B_eff) / required_stratum_factor] if count(unrated_beds(base)) > 0 else [])
  overturning_factor:
    title: {es: Factor de seguridad contra volteo, en: Factor of safety against overturning}
    symbol: FS_V
    is: resisting_moment / overturning_moment
  base_friction:
    title: {es: Coeficiente de fricción bajo la base, en: Friction coefficient under the base}
    symbol: f
    cases:
      - when: given(foundation_soil.base_friction) and given(foundation_soil.friction_angle) and foundation_soil.base_friction > soil_friction
        is: weighed_friction
      - is: default(foundation_soil.base_friction, friction_range.least * tan(foundation_soil.friction_angle))
  base_coefficient:
    title: {es: Coeficiente de fricción bajo la base, en: Friction coefficient under the base}
    symbol: f
    takes: {soil: like soils.foundation}
    is: base_friction
  lost_depth:
    title: {es: Profundidad que puede perderse delante del muro, en: Depth that may be lost in front}
    symbol: d_s
    is: >-
      max(site.scour_depth if given(site.scour_depth) else 0 m,
          site.disturbance_depth if given(site.disturbance_depth) else 0 m,
          geometry.embedment + key_depth if given(site.firm_in_front) and not site.firm_in_front else 0 m)
  sliding_force:
    title: {es: Fuerza actuante, en: Driving force}
    symbol: F_A
    unit: kN/m
    is: along_base(vertical_force, horizontal_force)
  friction_force:
    title: {es: Fuerza de fricción, en: Friction force}
    symbol: F_f
    unit: kN/m
    is: base_shear(wall_base, normal_force, eccentricity)
  sliding_factor:
    title: {es: Factor de seguridad contra deslizamiento, en: Factor of safety against sliding}
    symbol: FS_D
    cases:
      - when: slides_deeper
        is: least_sliding_factor(wall_base, vertical_force, horizontal_force, eccentricity, 0 m)
      - {when: given(geometry.key), is: "(friction_force + passive_help(wall_base, 0 m)) / sliding_force"}
      - is: (friction_force + passive_thrust) / sliding_force
  slides_deeper:
    title: {es: Hay un plano más débil bajo la base, en: There is a weaker plane under the base}
    asks_for: {}
    is: given(ground.strata) and horizontal_force > 0 kN/m and has_weak_planes(wall_base, vertical_force, eccentricity)
  least_sliding_factor:
    title: {es: "Menor factor contra deslizamiento, en la base o en un plano débil", en: "Least factor against sliding, on the base or on a weak plane"}
    symbol: FS_D
    takes: {base: like any_base, V: kN/m, F: kN/m, e: m, lost: m}
    is: >-
      min(([(base_shear(base, across_base(V, F), e) + passive_help(base, lost)) / along_base(V, F)]
           if along_base(V, F) > 0 kN/m else [])
          + ([(weak_plane_resistance(base, V, e, 1, 1, required_sliding_factor) + passive_help(base, lost)) / F]
             if has_weak_planes(base, V, e) else []))

rules:
  - name: overturning
    title: {es: Volteo, en: Overturning}
    require: overturning_factor >= required_overturning_factor
    advice: {es: Ensanche la base o dé más peso al muro., en: "Widen the base, or make the wall heavier."}
    remedies: [geometry.base_width]
    given: {overturning_moment: 100 kN*m/m}
    examples:
      - {given: {resisting_moment: 150 kN*m/m}, expect: pass, utilization: 1}
      - {given: {resisting_moment: 149 kN*m/m}, expect: fail}

  - name: sliding
    title: {es: Deslizamiento, en: Sliding}
    applies: sliding_force > 0 kN/m or slides_deeper
    otherwise:
      es: Ninguna fuerza empuja el muro hacia afuera a lo largo de su base.
      en: No force pushes the wall outwards along its base.
    require: sliding_factor >= required_sliding_factor
    advice: {es: "Ensanche la base, profundícela o añada un diente.", en: "Widen the base, set it deeper, or add a key."}
    remedies: [geometry.base_width, geometry.embedment]
    given: &sliding
      geometry: {height: 4 m, embedment: 1 m}
      base_width: 3 m
      eccentricity: 0 m
      soils:
        retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}
        foundation: {unit_weight: 20 kN/m3, friction_angle: 30 deg, base_friction: 0.5}
      normal_force: 120 kN/m
      sliding_force: 60 kN/m
    examples:  # (0.5 × 120 + 30) / 60 = 1.5
      - {expect: pass, utilization: 1}
      - {given: {soils: {foundation: {base_friction: null}}}, expect: fail, values: {base_friction: 0.3464}}
      - {given: {geometry: {key: {depth: 0.5 m}}, passive_help: 60 kN/m}, expect: pass, utilization: 0.75}
      # Undrained, 10 kPa over 3 m; and in front 20 × 1² / 2 + 2 × 10 × 1.
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 10 kPa}}}, expect: fail, utilization: 1.5}
      - given:
          slides_deeper: true
          has_weak_planes: true
          weak_plane_resistance: 45 kN/m
          vertical_force: 120 kN/m
          horizontal_force: 60 kN/m
        expect: fail
        utilization: 1.2
      # On a base that leans too much to slide, a weak plane still does.
      - given: &leaning
          sliding_force: 0 kN/m
          along_base: 0 kN/m
          ground: {strata: [{unit_weight: 20 kN/m3, friction_angle: 30 deg}]}
          has_weak_planes: true
          weak_plane_resistance: 0 kN/m
          vertical_force: 120 kN/m
          horizontal_force: 0.5 kN/m
          lost_depth: 0.5 m
        expect: pass
        utilization: 0.025
      - {given: {sliding_force: 0.5 kN/m}, expect: pass}
      - {given: {sliding_force: 0 kN/m}, expect: not_applicable}
      # With no passive thrust, 100 kN/m × tan 30° holds 38.49 kN/m, whatever more is stated.
      - given: &overstated
          geometry: {height: 3 m, embedment: 0 m}
          base_width: 2 m
          soils: {foundation: {friction_angle: 30 deg, base_friction: 0.75}}
          normal_force: 100 kN/m
          eccentricity: 0 m
          passive_thrust: 0 kN/m
          sliding_force: 38.4 kN/m
        expect: pass
        utilization: 0.768
      - {given: {<<: *overstated, sliding_force: 38.6 kN/m}, expect: error}
      # A coefficient of 0.58 gives 1.502, where tan 30° gives 1.497.
      - {given: {soils: {foundation: {base_friction: 0.58}}, sliding_force: 66.33 kN/m}, expect: error}

  - name: sliding-after-erosion
    title: {es: Deslizamiento sin el suelo que puede perderse, en: Sliding without the soil that may be lost}
    level: should
    let:
      eroded_factor:
        title: {es: Factor de seguridad sin ese suelo, en: Factor of safety without that soil}
        symbol: FS_D
        cases:
          - when: slides_deeper
            is: least_sliding_factor(wall_base, vertical_force, horizontal_force, eccentricity, lost_depth)
          - is: (friction_force + passive_help(wall_base, lost_depth)) / sliding_force
    applies: lost_depth > 0 m and (sliding_force > 0 kN/m or slides_deeper)
    otherwise:
      es: No se declara socavación ni alteración del suelo de enfrente, o nada empuja el muro sobre su base.
      en: No scour or disturbance of the soil in front is declared, or nothing pushes the wall along its base.
    require: eroded_factor >= required_sliding_factor
    ruling:
      es: La guía cuenta todo el empuje pasivo. Si el diseño declara que parte de ese suelo puede perderse, se advierte.
      en: The guide counts all the passive thrust. Where the design says that some of that soil may be lost, this warns.
    advice: {es: "Profundice la base, o proteja el suelo de enfrente.", en: "Set the base deeper, or protect the soil in front."}
    remedies: [geometry.embedment]
    given: *sliding
    examples:
      - {expect: not_applicable}
      - {given: {site: {scour_depth: 0.5 m}}, expect: warning, utilization: 1.3333}  # (60 + 7.5) / 60
      - {given: {site: {firm_in_front: false}}, expect: warning, utilization: 1.5}
      - {given: {site: {firm_in_front: true}}, expect: not_applicable}
      - {given: *leaning, expect: pass, utilization: 0.1}
      - {given: {lost_depth: 0.5 m, slides_deeper: true, vertical_force: 120 kN/m, horizontal_force: 60 kN/m}, expect: warning, utilization: 1.3333}
      - {given: {site: {disturbance_depth: 2 m}, sliding_force: 40 kN/m}, expect: pass, utilization: 1}
      - {given: {site: {disturbance_depth: 0.5 m}, sliding_force: 0.5 kN/m}, expect: pass, values: {lost_depth: 0.5 m}}
      - {given: {site: {scour_depth: 0.5 m}, sliding_force: 0 kN/m}, expect: not_applicable}

  - name: base-friction
    title: {es: Coeficiente de fricción dentro de lo que da la guía, en: Friction coefficient within the guide's range}
    level: should
    let:
      greatest_friction:
        title: {es: Mayor coeficiente de la guía, en: The guide's greatest coefficient}
        symbol: f_max
        is: ceil(100 * friction_range.greatest * tan(foundation_soil.friction_angle)) / 100
        ruling:
          es: Se redondea hacia arriba a dos decimales, como suele escribirse.
          en: It is rounded up to two decimals, as it is usually written.
    applies: given(foundation_soil.friction_angle)
    otherwise:
      es: No se declara el ángulo de fricción del suelo de apoyo con que compararlo.
      en: No friction angle of the bearing soil is stated to compare it with.
    require: (foundation_soil.base_friction if given(foundation_soil.base_friction) else base_friction) <= greatest_friction
    advice:
      es: Use entre 0.6 y 0.9 veces tan φ, o respalde el coeficiente con ensayos.
      en: Use 0.6 to 0.9 times tan φ, or support the coefficient with tests.
    examples:  # 0.9 tan 30° = 0.5196
      - {given: {soils: {foundation: {friction_angle: 30 deg, base_friction: 0.52}}}, expect: pass, utilization: 1}
      - {given: {soils: {foundation: {friction_angle: 30 deg, base_friction: 0.53}}}, expect: warning}
      - {given: {soils: {foundation: {friction_angle: 30 deg, base_friction: 0.78}}}, expect: warning, utilization: 1.5, values: {base_friction: 0.78, soil_friction: 0.5774}}
      - {given: {soils: {foundation: {friction_angle: 30 deg}}}, expect: pass, utilization: 0.6662}
      - {given: {soils: {foundation: {base_friction: 0.53}}}, expect: not_applicable}

  - name: middle-third
    title: {es: Resultante en el tercio medio, en: Resultant in the middle third}
    applies: not on_rock
    otherwise: {es: "Con contrafuertes y sobre roca, es solo un consejo.", en: "With counterforts and on rock, it is only advice."}
    combinations: service_loads
    require: abs(case_eccentricity) <= base_width / 6
    ruling:
      es: >-
        Los ejemplos la exigen. El capítulo 4 solo la dispensa en terreno de gran resistencia, que se entiende como roca.
      en: The examples demand it. Chapter 4 waives it only on very strong ground, which is taken to mean rock.
    advice: &centre_it {es: "Ensanche la base, o alargue el pie.", en: "Widen the base, or lengthen the toe."}
    remedies: [geometry.base_width]
    given: {base_width: 3 m, case_eccentricity: 0.5 m}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {case_eccentricity: -0.6 m, soils: {foundation: {kind: rock}}}, expect: fail, utilization: 1.2}
      - {given: {type: counterfort, soils: {foundation: {kind: granular}}}, expect: pass}
      - {given: {type: counterfort, soils: {foundation: {kind: rock}}}, expect: not_applicable}

  - name: middle-third-on-rock
    title: {es: "Resultante en el tercio medio, sobre roca", en: "Resultant in the middle third, on rock"}
    level: should
    walls: [masonry, counterfort]
    applies: on_rock
    otherwise: {es: No es un muro con contrafuertes sobre roca., en: It is not a counterfort wall on rock.}
    combinations: service_loads
    require: abs(case_eccentricity) <= base_width / 6
    advice: *centre_it
    remedies: [geometry.base_width]
    given: {type: counterfort, base_width: 3 m, soils: {foundation: {kind: rock}}}
    examples:
      - {given: {case_eccentricity: 0.5 m}, expect: pass, utilization: 1}
      - {given: {case_eccentricity: 0.6 m}, expect: warning}
      - {given: {soils: null}, expect: not_applicable}

  - name: bearing
    title: {es: Presión sobre el suelo (asentamiento), en: Pressure on the ground (settlement)}
    combinations: service_loads
    require: >-
      case_pressure <= allowable_pressure
      and all(case_mean_pressure <= limit for limit in (strata_limits(wall_base, case_contact_width) if given(ground.strata) else []))
    advice:
      es: Ensanche la base, o ciméntela en un suelo de mayor valor soporte.
      en: Widen the base, or found it on stronger ground.
    remedies: [geometry.base_width]
    given: {soils: {foundation: {allowable_bearing: 12 t/m2}}}
    examples:
      - {given: {case_pressure: 12 t/m2}, expect: pass, utilization: 1}
      - {given: {case_pressure: 13 t/m2}, expect: fail}
      - {given: {case_pressure: 1 t/m2, soils: null}, expect: missing}
      # 1 m down, 2 m of base spread to 3 m: 60 × 3 / 2 if it is rated, and else (5.14 × 20 + 20) × 3 / 2 / 3.
      - given:
          geometry: &shallow {height: 3 m, embedment: 1 m}
          soils: {foundation: &crust {unit_weight: 20 kN/m3, friction_angle: 35 deg, allowable_bearing: 200 kPa}}
          ground: {strata: [&top {bottom_depth: 4 m, unit_weight: 20 kN/m3, friction_angle: 35 deg}, {allowable_bearing: 60 kPa}]}
          base_width: 3 m
          case_pressure: 120 kPa
          case_normal_force: 180 kN/m
          case_eccentricity: 0.5 m
        expect: pass
        utilization: 1
      - given:
          geometry: *shallow
          soils: {foundation: *crust}
          ground: {strata: [*top, {kind: cohesive, unit_weight: 17 kN/m3, undrained_strength: 20 kPa}]}
          base_width: 3 m
          case_pressure: 120 kPa
          case_normal_force: 180 kN/m
          case_eccentricity: 0.5 m
        expect: fail
        utilization: 1.4658

  - name: unstated-bearing-value
    title: {es: Valor soporte no declarado, en: Allowable pressure not stated}
    applies: >-
      not given(foundation_soil.allowable_bearing) and can_check_bearing(any_bed)
      and not (given(service.allowable_settlement) and knows_settlement)
    otherwise:
      es: Se declara el valor soporte, o se comprueba el asentamiento, o no hay un valor calculado.
      en: The allowable pressure is stated, or settlement is checked, or there is no calculated value.
    review:
      es: >-
        No se declara el valor soporte, y se tomó un tercio de la capacidad de carga calculada, que cubre la rotura del suelo y
        no su asentamiento. ¿Admite el estudio de suelos esta presión?
      en: >-
        No allowable pressure is stated, and a third of the calculated bearing capacity was taken, which covers failure of
        the soil and not its settlement. Does the soil report allow this pressure?
    borrowed:
      es: Para FHWA GEC 6, según una transcripción, la presión admisible es la menor entre la de rotura y la de asentamiento.
      en: For FHWA GEC 6, from a transcription, the allowable pressure is the lesser of that for failure and that for settlement.
    let:
      q_max:
        title: {es: Mayor presión sobre el suelo, en: Greatest pressure on the ground}
        unit: kPa
        is: max(case_pressure for case in service_loads)
    show: [q_max, allowable_pressure]
    about: [foundation_soil]
    given:
      geometry: {height: 3 m, embedment: 1 m, polygon: [[0 m, 0 m], [2 m, 0 m], [2 m, 3 m], [0 m, 3 m]]}
      soils: {foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}}
    examples:
      - {expect: review}
      - {given: {service: {allowable_settlement: 25 mm}}, expect: review}
      - {given: {soils: {foundation: {spt_blows: 20}}}, expect: review}
      - {given: {service: {allowable_settlement: 25 mm}, soils: {foundation: {spt_blows: 20}}}, expect: not_applicable}
      - {given: {soils: {foundation: {allowable_bearing: 12 t/m2}}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: rock}}}, expect: not_applicable}

  - name: sloping-ground
    title: {es: Muro sobre una ladera, en: Wall on a slope}
    applies: site.part_of_slope or (not front_is_level and min(p.y for p in front_surface) < front_grade - drawing_tolerance)
    otherwise: {es: El muro no está sobre una ladera., en: The wall is not on a slope.}
    review:
      es: >-
        El muro está sobre una ladera, y la guía no trata ese caso. ¿Toma en cuenta la ladera el valor soporte, y se
        comprobó la estabilidad de la ladera con el muro?
      en: >-
        The wall stands on a slope, which the guide does not treat. Does the allowable bearing pressure
        allow for the slope, and was the slope checked with the wall on it?
    show: [geometry.toe_slope, allowable_pressure]
    about: [geometry.height, soils, ground, water, loads, geometry.backslope, geometry.backslope_height,
            geometry.berm_width, geometry.embedment, geometry.base_width]
    examples:
      - {given: {front_is_level: false, front_surface: [{x: -5 m, y: -0.2 m}]}, expect: review}
      - {given: {front_is_level: false, front_surface: [{x: -5 m, y: -0.1 m}]}, expect: not_applicable}
      - {given: {site: {part_of_slope: true}}, expect: review}
      - {expect: not_applicable}

examples:
  # 1 m of sand on clay: 30 × 3, the passive 9 × 3 × 2², and the active 3 × (5² − 4²) behind the block.
  - given: &layered
      type: gravity
      geometry: {height: 4 m, embedment: 1 m, polygon: [[0 m, 0 m], [3 m, 0 m], [3 m, 4 m], [0 m, 4 m]]}
      ground:
        strata:
          - {bottom_depth: 5 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, base_friction: 0.55}
          - {kind: cohesive, unit_weight: 18 kN/m3, undrained_strength: 30 kPa}
    values: {"least_sliding_factor(wall_base, 300 kN/m, 100 kN/m, 0 m, 0 m)": 1.71}
  - given: {<<: *layered, has_weak_planes: false}
    values: {"least_sliding_factor(wall_base, 300 kN/m, 0.5 kN/m, 0 m, 0 m)": 384}
  - given:
      <<: *layered
      ground: {strata: [{bottom_depth: 4.5 m, allowable_bearing: 200 kPa}, {allowable_bearing: 60 kPa}]}
    values: {"strata_limits(wall_base, 1 m)": [90 kPa]}
  - {given: {geometry: {embedment: 1 m}, key_depth: 0.5 m, site: {firm_in_front: false}}, values: {lost_depth: 1.5 m}}
