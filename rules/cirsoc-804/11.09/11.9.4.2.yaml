clause: "11.9.4.2"
walls: [anchored]
applies: not has_deadman
otherwise: {es: Los tirantes terminan en un muerto y no tienen bulbo., en: The ties end in a deadman and have no bond.}

quantities:
  anchor_nominal_pullout:
    title: {es: Resistencia nominal al arrancamiento, en: Nominal pullout resistance}
    symbol: Q_n
    unit: kN
    is: pi * anchor.hole_diameter * anchor_bond_stress(anchor) * anchor.bond_length
    equation: 11.9.4.2-1
  anchor_proof_factor:
    title: {es: Carga de prueba sobre carga mayorada, en: Test load over factored load}
    symbol: f_p
    is: 1.0
  anchor_least_spacing:
    title: {es: Separación horizontal mínima, en: Least horizontal spacing}
    symbol: S_min
    unit: m
    is: max(3 * anchor.hole_diameter, 1.5 m)

given:
  geometry: {height: 10 m, embedment: 5 m}
  soils: {retained: {kind: granular}, foundation: {kind: rock}}
  anchor_load: 600 kN
  anchor:
    depth: 2 m
    inclination: 30 deg
    spacing: 2.5 m
    free_length: 8 m
    bond_length: 6 m
    hole_diameter: 150 mm
    bond_stress: 375 kPa
    bond_soil: granular
    bond_basis: presumptive
rules:
  - name: pullout
    title: {es: Arrancamiento del bulbo, en: Anchor pullout}
    for_each: anchor
    combinations: pile_strength
    let:
      phi:
        title: {es: Factor de resistencia al arrancamiento, en: Resistance factor for pullout}
        cases:
          - when: anchor.bond_basis != "proof_tested"
            is: anchor_phi_presumptive[anchor.bond_soil]
          - when: given(anchor.test_load) and anchor.test_load < anchor_proof_factor * anchor_load
            is: anchor_phi_presumptive[anchor.bond_soil]
            ruling:
              es: Una prueba que no llega a la carga mayorada no da derecho al factor de los anclajes probados (tabla 11.5.7-1, nota 2).
              en: A test that falls short of the factored load does not earn the factor of tested anchors (table 11.5.7-1, note 2).
          - is: anchor_phi_tested
      Q_R:
        title: {es: Resistencia minorada al arrancamiento, en: Factored pullout resistance}
        unit: kN
        is: phi * anchor_nominal_pullout
        equation: 11.9.4.2-1
      T_max:
        title: {es: Mayor carga en el bulbo, en: Greatest load on the bond length}
        unit: kN
        is: >-
          max([anchor_load] + ([anchor.lock_off_load] if given(anchor.lock_off_load) else [])
              + ([anchor.design_load] if given(anchor.design_load) else []))
        ruling:
          es: Si la carga de bloqueo o la de diseño superan la mayorada, rige la mayor, porque el anclaje se queda con ella.
          en: Where the lock-off or the design load is above the factored load, the greatest governs, since the anchor keeps it.
    require: T_max <= Q_R
    advice:
      es: Alargue el bulbo, agrande la perforación o acerque los anclajes.
      en: Lengthen the bond, widen the hole, or set the anchors closer.
    remedies: [anchor.bond_length, anchor.spacing]
    examples:
      - {given: {anchor: {lock_off_load: 700 kN}}, expect: fail, values: {T_max: 700 kN}}
      - {given: {anchor: {design_load: 700 kN, lock_off_load: 500 kN}}, expect: fail, values: {T_max: 700 kN}}
      # π × 0.15 × 375 × 6 = 1060.3 kN
      - {expect: pass, utilization: 0.8706}
      - {given: {anchor: {bond_soil: rock}}, expect: fail, utilization: 1.132}
      - {given: {anchor: {bond_basis: proof_tested}}, expect: pass, utilization: 0.5659}
      - {given: {anchor: {bond_basis: proof_tested, test_load: 600 kN}}, expect: pass, utilization: 0.5659}
      - {given: {anchor: {bond_basis: proof_tested, test_load: 590 kN}}, expect: pass, utilization: 0.8706}
      - {given: {Q_R: 600 kN}, expect: pass, utilization: 1}
      - {given: {anchor: {bond_basis: null}}, expect: missing}

  - name: proof-load
    title: {es: Carga de prueba de cada anclaje, en: Test load of every anchor}
    for_each: anchor
    combinations: pile_strength
    require: anchor.test_load >= anchor_proof_factor * anchor_load
    advice:
      es: Pruebe cada anclaje por lo menos a su carga mayorada.
      en: Test every anchor to at least its factored load.
    remedies: [anchor.test_load]
    examples:
      - {given: {anchor: {test_load: 600 kN}}, expect: pass, utilization: 1}
      - {given: {anchor: {test_load: 590 kN}}, expect: fail, utilization: 1.017}
      - {expect: missing}

  - name: anchor-spacing
    title: {es: Separación horizontal de los anclajes, en: Horizontal spacing of the anchors}
    for_each: anchor
    let:
      parallel:
        title: {es: Separación entre anclajes paralelos, en: Spacing of parallel anchors}
        symbol: S_p
        unit: m
        is: 1 / sum(1 / a.spacing for a in anchors if a.depth == anchor.depth and a.inclination == anchor.inclination)
        ruling:
          es: Los anclajes de inclinación alternada se declaran como dos filas a igual profundidad, cada una con su separación.
          en: Anchors of alternating inclination are submitted as two rows at one depth, each with its own spacing.
      alternate:
        title: {es: Filas a igual profundidad con otra inclinación, en: Rows at the same depth with another inclination}
        is: "[a for a in anchors if a.depth == anchor.depth and a.inclination != anchor.inclination]"
      opening:
        title: {es: Abertura entre anclajes alternos al inicio del bulbo, en: Opening between alternate anchors where the bond starts}
        symbol: e
        unit: m
        is: min(max(a.free_length, anchor.free_length) * abs(sin(a.inclination - anchor.inclination)) for a in alternate)
      S:
        title: {es: Separación entre bulbos, en: Spacing of the bond lengths}
        unit: m
        cases:
          - when: count(alternate) > 0
            is: min(parallel, sqrt(anchor_head_spacing^2 + opening^2))
            ruling:
              es: Alternar la inclinación solo sirve si aparta los bulbos tanto como la separación mínima.
              en: Alternating the inclination serves only if it sets the bond lengths as far apart as the least spacing.
          - is: parallel
    require: S >= anchor_least_spacing
    advice:
      es: Separe más los anclajes, o alterne su inclinación.
      en: Set the anchors further apart, or alternate their inclination.
    remedies: [anchor.spacing]
    examples:
      - given: {anchor: null, anchors: [{depth: 2 m, inclination: 15 deg, spacing: 1.5 m, hole_diameter: 150 mm}]}
        expect: pass
        utilization: 1
      - given: {anchor: null, anchors: [{depth: 2 m, inclination: 15 deg, spacing: 1.4 m, hole_diameter: 150 mm}]}
        expect: fail
        utilization: 1.071
      - given: {anchor: null, anchors: [{depth: 2 m, inclination: 15 deg, spacing: 2.5 m, hole_diameter: 900 mm}]}
        expect: fail
        utilization: 1.08
      - given:
          anchor: null
          anchors:
            - {depth: 2 m, inclination: 15 deg, spacing: 2 m, hole_diameter: 150 mm, free_length: 11 m}
            - {depth: 2 m, inclination: 25 deg, spacing: 2 m, hole_diameter: 150 mm, free_length: 11 m}
        row: 1
        expect: pass
        utilization: 0.75
      # √(0.8² + (8 sin 2°)²)
      - given:
          anchor: null
          anchors:
            - {depth: 2 m, inclination: 15 deg, spacing: 1.6 m, hole_diameter: 150 mm, free_length: 8 m}
            - {depth: 2 m, inclination: 17 deg, spacing: 1.6 m, hole_diameter: 150 mm, free_length: 7 m}
            - {depth: 5 m, inclination: 16 deg, spacing: 1.6 m, hole_diameter: 150 mm, free_length: 7 m}
        row: 1
        expect: fail
        utilization: 1.7703
      - given:
          anchor: null
          anchors:
            - {depth: 2 m, inclination: 15 deg, spacing: 2 m, hole_diameter: 150 mm}
            - {depth: 2 m, inclination: 15 deg, spacing: 2 m, hole_diameter: 150 mm}
        row: 1
        expect: fail
        utilization: 1.5

  - name: bond-ground
    title: {es: Estrato del bulbo, en: Stratum at the bond length}
    level: should
    for_each: anchor
    let:
      z_1:
        title: {es: Profundidad del inicio del bulbo, en: Depth of the start of the bond}
        is: anchor.depth + anchor.free_length * sin(anchor.inclination)
      z_2:
        title: {es: Profundidad del final del bulbo, en: Depth of the end of the bond}
        is: z_1 + anchor.bond_length * sin(anchor.inclination)
      kinds:
        title: {es: Suelos que atraviesa el bulbo, en: Soils that the bond passes through}
        is: "[soil_at(z_1).kind] + [s.soil.kind for s in strata if z_1 < s.top < z_2]"
    ruling:
      es: Los estratos se toman horizontales, y un limo vale como granular o como cohesivo.
      en: Strata are taken as level, and a silt counts as granular or as cohesive.
    require: all(kind == anchor.bond_soil or (kind == "silt" and anchor.bond_soil != "rock") for kind in kinds)
    show: [anchor.bond_soil, kinds]
    advice:
      es: Lleve el bulbo al terreno declarado, o corrija el terreno y la adherencia.
      en: Take the bond into the submitted ground, or correct the ground and the bond stress.
    examples:
      - {expect: pass, values: {z_1: 6 m, z_2: 9 m}}
      - {given: {anchor: {bond_length: 9 m}}, expect: warning}
      - {given: {anchor: {free_length: 16 m, bond_soil: rock}}, expect: pass}
      - {given: {soils: {retained: {kind: silt}}}, expect: pass}
      - {given: {soils: {retained: {kind: silt}}, anchor: {bond_soil: rock}}, expect: warning}
