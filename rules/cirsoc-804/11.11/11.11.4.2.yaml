clause: "11.11.4.2"
walls: [modular]

let:
  only_base_friction:
    title: {es: Del suelo de fundación solo se da la fricción de la base, en: Only the base friction of the foundation soil is given}
    is: given(foundation_soil.base_friction) and not given(foundation_soil.friction_angle)
  tan_foundation:
    title: {es: Fricción del suelo de fundación, en: Friction of the foundation soil}
    symbol: μ_f
    is: foundation_soil.base_friction if only_base_friction else tan(foundation_friction_angle(foundation_soil))
  tan_infill:
    title: {es: Fricción del relleno de los módulos, en: Friction of the infill}
    symbol: μ_r
    cases:
      - when: soils.infill.kind == "cohesive"
        is: 0
        ruling:
          es: No se cuenta con la fricción de un relleno cohesivo, que puede no drenar.
          en: No friction is counted on in a cohesive infill, which may not drain.
      - is: tan(thrust_friction_angle(soils.infill))
  mu_concrete:
    title: {es: Fricción del hormigón sobre el suelo de fundación, en: Friction of concrete on the foundation soil}
    symbol: μ_c
    is: concrete_on_soil(foundation_soil, not modular_cast_base)
  mu_units:
    title: {es: Fricción bajo los módulos o la zapata, en: Friction under the modules or the footing}
    symbol: μ_m
    cases:
      - when: not modular_at_base
        is: modular.joint_friction
      - when: only_base_friction
        is: foundation_soil.base_friction
      - when: modular_is_gabion and not given(modular.footing)
        is: min(foundation_soil.base_friction, tan_foundation) if given(foundation_soil.base_friction) else tan_foundation
        ruling:
          es: La piedra traba con el suelo y toma toda su fricción; sobre un geotextil debe declararse la de la base.
          en: Stone keys into the soil and takes all its friction; on a geotextile, that of the base must be given.
      # Steel and timber are smoother than concrete, by how much the design must say.
      - when: given(foundation_soil.base_friction) or (not given(modular.footing) and modular.material in ["steel", "timber"])
        is: min(foundation_soil.base_friction, mu_concrete)
      - is: mu_concrete
  holds_soil:
    title: {es: Los módulos contienen suelo, en: The modules hold soil}
    is: modular_is_bin and not (given(modular.modules) and all(given(m.fill_ratio) and m.fill_ratio == 0 for m in modular.modules))
  slides_on_infill:
    title: {es: El plano de deslizamiento corta el relleno, en: The plane of sliding cuts the infill}
    is: holds_soil and modular_level.number > 0
  mu_infill:
    title: {es: Fricción bajo el relleno de los módulos, en: Friction under the infill}
    symbol: μ_i
    cases:
      - when: modular_at_base
        is: min(tan_infill, tan_foundation)
      - when: modular_level.number == 1  # on the footing
        is: min(tan_infill, modular.joint_friction)
      - is: tan_infill
  r_infill:
    title: {es: Parte de la carga vertical que baja por el relleno, en: Share of the vertical load that the infill carries}
    symbol: r_V
    is: modular_V_infill / (sum(f.V for f in modular_forces if f.load != "uplift") if has_pore_pressure else modular_sum_V(1))
    ruling:
      es: El relleno transmite su peso, y los módulos todo lo demás; la subpresión los alivia en la misma proporción.
      en: The infill passes on its own weight, and the modules all the rest; uplift relieves both in the same proportion.
  N_s:
    title: {es: Fuerza normal al plano de deslizamiento, en: Force normal to the plane of sliding}
    unit: kN/m
    is: modular_sum_V(1) if modular_at_base and modular_tilt > 0 deg else modular_N(1)
  R_friction:
    title: {es: Resistencia por fricción, en: Resistance by friction}
    symbol: R_f
    unit: kN/m
    cases:
      - {when: slides_on_infill, is: N_s * (r_infill * mu_infill + (1 - r_infill) * mu_units)}
      - is: N_s * mu_units
  R_undrained:
    title: {es: Resistencia de la arcilla sin drenar, en: Undrained resistance of the clay}
    symbol: R_u
    unit: kN/m
    is: undrained_base_shear(modular_base, N_s, modular_e_level)
  R_weak:
    title: {es: Resistencia minorada en un estrato más débil, en: Factored resistance on a weaker stratum}
    symbol: R_w
    unit: kN/m
    takes: {phi: number, phi_ep: number}
    is: weak_plane_resistance(modular_base, N_s, modular_e_level, phi if case.EQ > 0 else phi_weak, phi_ep, case.EH)
  phi_weak:
    title: {es: Factor de resistencia en un estrato más débil, en: Resistance factor on a weaker stratum}
    symbol: φ_τ
    is: >-
      modular_phi_clay if any(b.undrained or (given(b.soil.kind) and b.soil.kind == "cohesive") for b in lower_beds(modular_base))
      else modular_phi_dry_joint
  R_ep:
    title: {es: Resistencia pasiva minorada de la base, en: Factored passive resistance of the base}
    symbol: φ_ep R_ep
    unit: kN/m
    takes: {phi: number}
    asks_for: {modular: [site.disturbance_depth, site.firm_in_front]}
    is: phi * passive_down_to(modular_base, 0 m, soil_lost_in_front) if rigid_passive_counts else 0 kN/m
  interlock:
    title: {es: Corte minorado que resiste el encastre, en: Factored shear resistance of the interlock}
    symbol: V_r
    unit: kN/m
    is: sum(m.interlock for m in modular.modules if position(m) == modular_level.number)
  clays:
    title: {es: Suelos cohesivos junto al muro, en: Cohesive soils at the wall}
    is: >-
      [soil for soil in [foundation_soil] + ([soils.infill] if holds_soil else []) + [s.soil for s in retained_strata]
       if soil.kind == "cohesive"]
  needs_drained_angle:
    title: {es: La base apoya para siempre en arcilla, en: The base stands on clay for good}
    is: foundation_soil.kind == "cohesive" and not (given(service.duration) and service.duration == "temporary")

quantities:
  modular_T:
    title: {es: Fuerza que tiende a deslizar el muro, en: Force that tends to slide the wall}
    symbol: T
    unit: kN/m
    cases:
      - when: modular_tilt == 0 deg
        is: abs(modular_sum_H)
      - when: modular_at_base
        is: abs(modular_sum_H)
        ruling:
          es: Una base inclinada no ayuda, porque el suelo puede cortarse en el plano horizontal que pasa por el talón.
          en: A tilted base is no help, since the soil may shear on the level plane through the heel.
      - is: abs(modular_sum_H * cos(modular_tilt) - modular_sum_V(1) * sin(modular_tilt))
  modular_R_tau:
    title: {es: Resistencia nominal al deslizamiento, en: Nominal sliding resistance}
    symbol: R_τ
    unit: kN/m
    cases:
      - when: not modular_at_base
        is: R_friction
      - when: not contact_bed(modular_base).undrained
        is: R_friction + base_adhesion_force(modular_base, modular_e_level) if claims_base_adhesion else R_friction
      - when: slides_on_infill
        is: min(R_undrained, r_infill * N_s * tan_infill + (1 - r_infill) * R_undrained)
      - is: R_undrained
  modular_R_soil:
    title: {es: Resistencia minorada del suelo bajo la base, en: Factored resistance of the soil under the base}
    symbol: R_s
    unit: kN/m
    takes: {phi: number, phi_ep: number}
    cases:
      - when: given(ground.strata) and has_weak_planes(modular_base, N_s, modular_e_level)
        is: min(phi * modular_R_tau, R_weak(phi, phi_ep))
      - is: phi * modular_R_tau
  modular_R_R:
    title: {es: Resistencia minorada al deslizamiento, en: Factored sliding resistance}
    symbol: R_R
    unit: kN/m
    takes: {phi: number, phi_ep: number}
    cases:
      - when: modular_at_base
        is: modular_R_soil(phi, phi_ep) + R_ep(phi_ep)
      - is: phi * modular_R_tau + interlock

rules:
  - name: sliding
    title: {es: Deslizamiento, en: Sliding}
    for_each: modular_level
    combinations: modular_strength
    require: modular_T <= modular_R_R(modular_phi_sliding, rigid_phi_passive)
    advice:
      es: Use módulos más anchos sobre este nivel o un relleno más pesado; entre módulos, también sirve un encastre.
      en: Use wider modules above this level, or a heavier infill; between modules, an interlock helps too.
    remedies: [module.width]
    given:
      modular_level: {number: 1, low: 0 m}
      modular: {material: concrete, joint_friction: 0.5, modules: [{width: 2 m}, {interlock: 10 kN/m}]}
      soils:
        foundation: {kind: granular, friction_angle: 45 deg, tested: true}
        infill: {kind: granular, friction_angle: 45 deg, tested: true}
      modular_N: 200 kN/m
      modular_sum_H: 162 kN/m
      r_infill: 0.5
      geometry: {height: 3 m}
      modular_base_width: 2 m
    examples:
      - {expect: pass, utilization: 1}  # 0.9 × 200 × (0.5 × 1 + 0.5 × 0.8)
      - {given: {soils: {infill: {tested: false}}}, expect: fail, utilization: 1.3069}  # 180 × (0.2887 + 0.4)
      - {given: {soils: {foundation: {tested: false}}}, expect: fail, utilization: 1.732}
      - {given: {soils: {infill: {kind: cohesive}}}, expect: fail, utilization: 2.25}
      - {given: {soils: {foundation: {base_friction: 0.4}}}, expect: fail, utilization: 1.2857}  # 180 × 0.7
      - {given: {modular: {material: steel}}, expect: missing}
      - {given: {modular: {material: steel, footing: {width: 2 m}}, modular_level: {number: 0}}, expect: fail, utilization: 1.0125}
      - {given: {rigid_passive_counts: true, passive_down_to: 36 kN/m}, expect: pass, utilization: 0.9}
      - {given: {soils: {foundation: {friction_angle: null, base_friction: 0.5}}}, expect: fail, utilization: 1.8}
      - {given: {modular: {material: gabion}}, expect: pass, utilization: 0.9}
      - {given: {modular: {material: gabion}, soils: {foundation: {base_friction: 0.5}}}, expect: fail, utilization: 1.8}
      - {given: {modular: {material: solid_block}}, expect: fail, utilization: 1.125}
      - {given: {soils: {foundation: {base_adhesion: 10 kPa}}, modular_eccentricity: 0 m}, expect: pass, utilization: 0.9}
      # On clay, 0.85 × the least of 180, 2 m × S_u and 100.
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 40 kPa}}, modular_eccentricity: 0 m}, expect: fail, utilization: 2.382}
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 90 kPa}}, modular_eccentricity: 0 m}, expect: fail, utilization: 1.906}
      # On the footing, 180 × 0.5; between modules, 180 × 0.75 + 10.
      - {given: {modular_level: {low: 0.5 m}}, expect: fail, utilization: 1.8}
      - {given: {modular_level: {number: 2, low: 1 m}}, expect: fail, utilization: 1.1172}
      # Tilted, a joint takes 162 cos 0.5° − 200 sin 0.5°, and the base all 162 kN/m on 190 kN/m.
      - given: {modular_level: {number: 2, low: 1 m}, geometry: {face_batter: 0.5 deg}, modular_sum_V: 200 kN/m}
        expect: fail
        utilization: 1.1052
      - {given: {geometry: {face_batter: 0.5 deg}, modular_sum_V: 190 kN/m}, expect: fail, utilization: 1.0526}

  - name: cohesive-tests
    title: {es: Ensayos de los suelos cohesivos, en: Tests of cohesive soils}
    applies: count(clays) > 0
    otherwise: {es: No hay suelos cohesivos junto al muro., en: There is no cohesive soil at the wall.}
    require: all(soil.tested for soil in clays) and (foundation_soil.friction_angle > 0 deg if needs_drained_angle else true)
    review:
      es: ¿Abarcan los ensayos de los suelos cohesivos tanto la condición drenada como la no drenada?
      en: Do the tests of the cohesive soils cover both drained and undrained conditions?
    advice:
      es: Ensaye los suelos cohesivos en condiciones drenadas y no drenadas.
      en: Test the cohesive soils in drained and in undrained conditions.
    show: [foundation_soil.friction_angle, foundation_soil.undrained_strength]
    about: [soils, ground.strata]
    given:
      geometry: {height: 3 m}
      soils: {foundation: {kind: granular}, infill: {kind: granular}, retained: {kind: granular}}
    examples:
      - {expect: not_applicable}
      - {given: {soils: {foundation: {kind: cohesive, tested: true, friction_angle: 0.5 deg}}}, expect: review}
      - {given: {soils: {foundation: {kind: cohesive, tested: true, friction_angle: 0 deg}}}, expect: fail}
      - {given: {soils: {foundation: {kind: cohesive, tested: true}}}, expect: missing}
      - {given: {soils: {foundation: {kind: cohesive, tested: true}}, service: {duration: temporary}}, expect: review}
      - {given: {soils: {infill: {kind: cohesive}}}, expect: fail}
      - {given: {soils: {retained: {kind: cohesive}}}, expect: fail}

  - name: long-term-stability
    title: {es: Estabilidad a largo plazo sobre una arcilla más honda, en: Long-term stability on a deeper clay}
    applies: >-
      any(b.undrained and must_be_described(b.depth, modular_plain_base) and not has_friction(b.soil)
          for b in lower_beds(modular_plain_base))
      and service.duration == "permanent"
    otherwise:
      es: El muro es temporario, o toda arcilla cercana a la base se verifica también drenada.
      en: The wall is temporary, or every clay near the base is checked drained too.
    review:
      es: Una arcilla bajo la base se verificó solo sin drenar, porque no se declara su ángulo de fricción efectivo. ¿Se verificaron el deslizamiento y la capacidad portante a largo plazo?
      en: A clay under the base was checked undrained only, since its effective friction angle is not submitted. Were sliding and bearing checked for the long term?
    show: [modular_base_width, service.duration]
    about: [geometry, modular.modules, gabions, soils, ground.strata, water, ground.water_table, ground.water_line,
            loads, superstructure]
    given: {geometry: {height: 3 m}, service: {duration: permanent}, modular_base_width: 2 m}
    examples:
      - given: {ground: &clay {strata: [&pad {bottom_depth: 3.5 m, kind: granular}, {kind: cohesive, undrained_strength: 40 kPa}]}}
        expect: review
        values: {modular_plain_base: {left: 0 m, level: 0 m, drop: 0 m}}
      - {given: {ground: {strata: [*pad, {kind: cohesive, undrained_strength: 40 kPa, friction_angle: 25 deg}]}}, expect: not_applicable}
      - {expect: not_applicable}
      - {given: {ground: *clay, service: {duration: temporary}}, expect: not_applicable}

# 114 kN/m on an effective width of 1.2 m, which is 1.3 m on a clay 0.1 m down.
examples:
  - given: &on-clay
      geometry: {height: 3 m, embedment: 0.5 m}
      modular: {modules: [{width: 2 m, height: 3 m, setback: 0 m, fill_ratio: 100 %}]}
      modular_level: {number: 1, low: 0 m}
      soils: {infill: {kind: cohesive}, foundation: {kind: cohesive, undrained_strength: 20 kPa}}
      case: {EQ: 0, EH: 1.5, k_v: 0}
      N_s: 114 kN/m
      modular_e_level: 0.4 m
      r_infill: 0.75
    values: {modular_R_tau: 6 kN/m}
  - given: &on-pad
      <<: *on-clay
      soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
      ground:
        strata:
          - &sand {bottom_depth: 3.1 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 36 deg}
          - {kind: cohesive, unit_weight: 18 kN/m3, undrained_strength: 20 kPa}
    values: {"R_weak(1, 0)": 22.1 kN/m}
  - {given: {<<: *on-pad, case: {EQ: 1, EH: 1, k_v: 0}, seismic: {kh: 0.01}}, values: {"R_weak(1, 0)": 26 kN/m}}
  - {given: {<<: *on-pad, ground: {strata: [*sand, {kind: granular, friction_angle: 28 deg}]}}, values: {phi_weak: 0.9}}
  - given:
      {ground: {strata: [{unit_weight: 18 kN/m3}]}, modular_level: {number: 1}, has_weak_planes: true, modular_R_tau: 100 kN/m, R_weak: 90 kN/m}
    values: {"modular_R_soil(0.8, 0.5)": 80 kN/m}
