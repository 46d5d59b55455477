clause: "11.8.1"
walls: [embedded]

quantities:
  pile_holding_soils:
    title: {es: Suelos del empotramiento, en: Soils of the embedment}
    bookkeeping: true
    is: "[s.soil for s in pile_strata if s.bottom > H]"
  pile_is_in_sand:
    title: {es: Todo el empotramiento está en suelo granular, en: The whole embedment is in granular soil}
    is: all(given(soil.kind) and soil.kind == "granular" for soil in pile_holding_soils)

rules:
  - name: suitable-ground
    title: {es: Aptitud del terreno de empotramiento, en: Suitability of the ground at the embedment}
    combinations: pile_strength
    let:
      P_a:
        title: {es: Empuje mayorado bajo la excavación, en: Factored thrust below the excavation}
        unit: kN/m
        is: diagram_force(pile_driving, H, pile_tip)
      P_p:
        title: {es: Resistencia pasiva minorada, en: Factored passive resistance}
        unit: kN/m
        is: pile_passive_factor * diagram_force(pile_passive, H, pile_tip)
    asks_if: any(is_soft_soil(soil) for soil in pile_holding_soils)
    require: P_a < P_p
    ruling:
      es: Es apto el terreno que resiste más de lo que empuja; 11.8.4.1 dice si eso basta. Un suelo blando se consulta.
      en: Ground is fit if it resists more than it pushes; 11.8.4.1 says whether that is enough. A soft soil is asked about.
    advice: {es: "Lleve la pantalla a un terreno más firme, o ánclela.", en: "Take the wall into firmer ground, or anchor it."}
    review:
      es: El empotramiento cruza un suelo blando. ¿Muestra el estudio de suelos que sostiene la pantalla sin fluir?
      en: The embedment crosses a soft soil. Does the soil report show that it holds the wall without creeping?
    show: [geometry.embedment, foundation_soil.kind]
    about: [H, soils, ground.strata]
    given:
      geometry: {height: 4 m, embedment: 8 m}
      vertical_elements: {kind: sheet_pile}
      soils:
        retained: &sand {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
        foundation: *sand
    examples:  # 1.5 × 18 × (12² − 4²) / 6 = 576 against 0.75 × 3 × 18 × 8² / 2 = 1296 kN/m
      - {expect: pass, utilization: 0.4444}
      - {given: {P_a: 1296 kN/m}, expect: fail, utilization: 1}
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 40 kPa}}}, expect: review}
      - {given: {soils: {retained: {undrained_strength: 40 kPa}}}, expect: pass}
