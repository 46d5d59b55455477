clause: "11.10.5.1"
walls: [mse]

let:
  is_in_doubt:
    title: {es: El ángulo supera el tope y no se dice si fue ensayado, en: The angle is above the cap and nothing is said of tests}
    takes: {soil: like soils.retained}
    is: >-
      not given(soil.tested) and given(soil.friction_angle) and soil.friction_angle > phi_untested_retained
      and not (given(soil.kind) and soil.kind == "rock")

quantities:
  phi_untested_retained:
    title: {es: Ángulo de fricción máximo sin datos específicos, en: Greatest friction angle without specific data}
    symbol: φ_max
    is: 30 deg
  thrust_friction_angle:
    title: {es: Ángulo de fricción de cálculo, en: Design friction angle}
    symbol: φ_f
    takes: {soil: like soils.retained}
    cases:
      - when: type not in ["mse", "modular"]
        is: soil.friction_angle
      - when: not given(soil.friction_angle) and given(soil.kind) and soil.kind == "granular"
        is: default(soil.friction_angle, phi_untested_retained)
      - when: given(soil.tested) and not soil.tested and not (given(soil.kind) and soil.kind == "rock")
        is: min(soil.friction_angle, phi_untested_retained)
        ruling:
          es: El tope rige para el ángulo que se declara no ensayado; un suelo fino no recibe más que uno granular.
          en: The cap holds for an angle declared as not tested; a fine soil gets no more than a granular one.
      - when: is_in_doubt(soil) and not claims_submitted_angle
        is: phi_untested_retained
      - is: soil.friction_angle
  claims_submitted_angle:
    title: {es: Se usa un ángulo mayor que el tope sin decir si fue ensayado, en: An angle above the cap is used with no word on its tests}
    claim: true
    is: >-
      any(is_in_doubt(soil) for soil in [soils.retained, soils.foundation, soils.infill])
      or given(ground.strata) and any(is_in_doubt(soil) for soil in ground.strata)
  mse_phi_back:
    title: {es: Menor ángulo de fricción del suelo retenido, en: Least friction angle of the retained soil}
    symbol: φ_f
    is: min(thrust_friction_angle(s.soil) for s in retained_strata)

given: {geometry: {height: 6 m}}
rules:
  - name: cohesive-backfill
    title: {es: Suelo retenido cohesivo, en: Cohesive retained soil}
    let:
      clays:
        title: {es: Suelos cohesivos retenidos, en: Cohesive soils retained}
        is: '[s.soil for s in retained_strata if s.soil.kind == "cohesive"]'
    applies: count(clays) > 0
    otherwise: {es: El suelo retenido no es cohesivo., en: The retained soil is not cohesive.}
    require: all(soil.tested for soil in clays)
    review:
      es: ¿El ángulo de fricción declarado es el más desfavorable entre los ensayos drenados y los no drenados?
      en: Is the submitted friction angle the worse of those from drained and undrained tests?
    show: mse_phi_back
    about: [soils.retained, ground.strata]
    advice: {es: Ensaye el suelo en condición drenada y no drenada., en: Test the soil both drained and undrained.}
    examples:
      - {given: {soils: {retained: {kind: cohesive, tested: true}}}, expect: review}
      - {given: {soils: {retained: {kind: cohesive}}}, expect: fail, values: {mse_phi_back: missing}}
      - {given: {soils: {retained: {kind: granular}}}, expect: not_applicable, values: {mse_phi_back: 30 deg}}

  - name: untested-angle
    title: {es: Ángulo de fricción sin ensayos declarados, en: Friction angle with no declared tests}
    walls: [mse, modular]
    claim: claims_submitted_angle
    review:
      es: El muro cumple con los ángulos de fricción declarados, pero podría no cumplir con el tope que rige sin datos específicos. ¿Provienen de ensayos?
      en: The wall passes with the submitted friction angles, but might not with the cap that holds without specific data. Do they come from tests?
    show: phi_untested_retained
    about: [soils, ground.strata]
    given:
      soils:
        reinforced: {unit_weight: 18 kN/m3, friction_angle: 34 deg}
        retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 38 deg}
        foundation: {kind: granular, friction_angle: 30 deg}
      reinforcements: {A: {kind: ribbed_strip}}
      layers: [{depth: 5.7 m, length: 2.4 m, reinforcement: A}]
    examples:  # sliding is 0.77 at 38°, and 1.08 at 30°
      - {expect: review}
      - {given: {soils: {retained: {tested: true}}}, expect: not_applicable}

examples:
  - given: {soils: {retained: {friction_angle: 30.5 deg}, foundation: {kind: rock, friction_angle: 38 deg}}, claims_submitted_angle: false}
    values: {thrust_friction_angle(soils.retained): 30 deg, thrust_friction_angle(soils.foundation): 38 deg}
  - {given: {soils: {retained: {kind: granular, friction_angle: 33 deg}}}, values: {mse_phi_back: 33 deg}}
  - given: {soils: {retained: {kind: granular, friction_angle: 38 deg, tested: false}, foundation: {kind: granular}}}
    values: {thrust_friction_angle(soils.retained): 30 deg, thrust_friction_angle(soils.foundation): 30 deg}
  - given: {type: modular, soils: {retained: {friction_angle: 38 deg, tested: false}, foundation: {friction_angle: 38 deg}}}
    values: {thrust_friction_angle(soils.retained): 30 deg, thrust_friction_angle(soils.foundation): 38 deg}
  - given: {soils: {retained: {kind: rock, friction_angle: 38 deg, tested: false}, foundation: {friction_angle: 38 deg, tested: true}}}
    values: {thrust_friction_angle(soils.retained): 38 deg, thrust_friction_angle(soils.foundation): 38 deg}
  - given: {type: gravity, soils: {retained: {kind: granular, friction_angle: 38 deg, tested: false}}}
    values: {thrust_friction_angle(soils.retained): 38 deg}
  - {given: {soils: {retained: {kind: silt}}}, values: {thrust_friction_angle(soils.retained): missing}}
  - {given: {soils: {retained: {friction_angle: 30 deg}}}, values: {claims_submitted_angle: false}}
  - {given: {ground: {strata: [{friction_angle: 31 deg}]}}, values: {claims_submitted_angle: true}}
