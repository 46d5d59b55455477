clause: IV.B.2
walls: [soil_nail]
quantities:
  ground_is_aggressive:
    title: {es: El terreno de los soil nails es agresivo, en: The ground of the nails is aggressive}
    cases:
      - when: some_soil_attacks_ties and any(attacks_ties(s.soil) for s in nailed_strata)
        is: "true"
        ruling:
          es: El texto no define un suelo agresivo. Lo es el que muestra su química, aunque se declare lo contrario.
          en: The text does not define aggressive ground. It is so where its chemistry shows it, whatever is declared.
      - when: >-
          not given(nail_works.aggressive_ground) and any(has_chemistry(z.soil) for z in ground_zones)
          and all(has_chemistry(s.soil) for s in nailed_strata)
        is: "false"
      - is: nail_works.aggressive_ground
rules:
  - name: corrosion-protection
    title: {es: Protección de barras permanentes en suelo agresivo, en: Protection of permanent bars in aggressive ground}
    applies: is_permanent and ground_is_aggressive
    otherwise: {es: La obra es temporal o el suelo no es agresivo., en: The works are temporary or the ground is not aggressive.}
    require: nail_works.coating != "none"
    ruling:
      es: En suelo agresivo la lechada sola no cuenta como protección (IV.B.8.a).
      en: In aggressive ground grout alone does not count as protection (IV.B.8.a).
    advice: {es: Use barras epoxicadas o galvanizadas., en: Use epoxy-coated or galvanized bars.}
    given: {is_permanent: true, nail_works: {aggressive_ground: true, coating: none}}
    examples:
      - {expect: fail}
      - {given: {nail_works: {coating: epoxy}}, expect: pass}
      - {given: {nail_works: {coating: galvanized}}, expect: pass}
      - {given: {nail_works: {aggressive_ground: false}}, expect: not_applicable}
      - {given: {is_permanent: false}, expect: not_applicable}
      - given: &cut
          geometry: {height: 4 m}
          nails: [{depth: 1 m, length: 4 m, inclination: 15 deg}]
          nail_works: {aggressive_ground: false}
          ground: {strata: [{bottom_depth: 3 m}, {ph: 4}]}
        expect: fail
      - {given: {<<: *cut, ground: {strata: [{bottom_depth: 5 m}, {ph: 4}]}}, expect: not_applicable}
      - given: &mild
          <<: *cut
          nail_works: {aggressive_ground: null}
          ground: {strata: [&sand {ph: 7, resistivity: 5000 ohm*cm, chlorides: 20 ppm, sulfates: 50 ppm}]}
        expect: not_applicable
      - {given: {<<: *mild, nail_works: {aggressive_ground: true}}, expect: fail}
      - {given: {<<: *mild, ground: {strata: [{<<: *sand, bottom_depth: 3 m}, {ph: 7}]}}, expect: missing}
  - name: mixed-system
    title: {es: Sección con anclajes activos y pasivos, en: Section with both anchors and nails}
    walls: [soil_nail, anchored]
    applies: given(nails) and given(anchors)
    otherwise: {es: La sección tiene un solo sistema., en: The section has only one system.}
    require: anchors_hold(H) + nails_hold >= holding_force(H, 1, false)
    unit: kN/m
    ruling:
      es: >-
        Los anclajes, a su carga de diseño, y los soil nails, a la admisible, sostienen juntos la cuña. Cada sistema se
        revisa además con su parte, en IV.A.7.a y V.A.3.a.
      en: >-
        The anchors, at their design load, and the nails, at their allowable one, hold the wedge together. Each system is
        checked for its own share too, in IV.A.7.a and V.A.3.a.
    advice: {es: Añada soil nails o anclajes., en: Add nails or anchors.}
    examples:
      - given: &both {geometry: {height: 4 m}, nails: [{depth: 3 m}], anchors: [{depth: 1 m, design_load: 90 kN, spacing: 3 m}],
                      nails_hold: 20 kN/m, holding_force: 50 kN/m}
        expect: pass
        utilization: 1
      - given:  # Rankine: 18 × 4² / 6 = 48 kN/m
          <<: *both
          holding_force: null
          nails_hold: 17 kN/m
          soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
          nails: [{depth: 3 m, inclination: 0 deg}]
          anchors: [{depth: 1 m, inclination: 0 deg, design_load: 90 kN, spacing: 3 m}]
        expect: fail
        utilization: 1.0213
      - {given: {nails: [{depth: 3 m}]}, expect: not_applicable}
      - {given: {anchors: [{depth: 3 m}]}, expect: not_applicable}
  - name: reinforced-slope
    title: {es: Refuerzos de un talud, en: Reinforcement of a slope}
    walls: [slope]
    let:
      is_reinforced:
        title: {es: El talud lleva refuerzos, en: The slope is reinforced}
        asks_for: {}
        is: given(nails) or given(anchors)
    applies: is_reinforced
    otherwise: {es: El talud no lleva refuerzos., en: The slope has no reinforcement.}
    review:
      es: >-
        El tipo slope no revisa soil nails ni anclajes. ¿Se presenta también la sección como soil_nail o anchored, con
        geometry.face_batter, y cumple?
      en: >-
        The type slope checks neither nails nor anchors. Is the section also submitted as soil_nail or anchored, with
        geometry.face_batter, and does it comply?
    about: [nails, anchors]
    examples:
      - {given: {nails: [{depth: 3 m}]}, expect: review}
      - {given: {anchors: [{depth: 3 m}]}, expect: review}
      - {expect: not_applicable}
