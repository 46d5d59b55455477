# What a designer may claim to lessen the thrust, on any type of wall.
clause: "11.6.1.2"

# A block that slides without a claim: 1.5 × 48 = 72 kN/m, against 0.9 × 24 × 4 × 1.4 × tan 30° = 69.8 kN/m.
given:
  type: gravity
  geometry: {height: 4 m, base_width: 1.4 m, base_thickness: 0 m, toe_length: 0 m, stem_top: 1.4 m, stem_base: 1.4 m, embedment: 0.5 m}
  materials: {concrete: {unit_weight: 24 kN/m3}}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
rules:
  - name: wall-friction
    title: {es: Fricción del muro en el empuje, en: Wall friction in the thrust}
    claim: claims_wall_friction
    review:
      es: Algún requisito se cumple gracias a la fricción declarada entre el suelo y el muro. ¿La respaldan el material de la cara posterior y su drenaje, y baja el relleno respecto del muro lo necesario para movilizarla, también con sismo?
      en: A requirement is met thanks to the submitted friction between soil and wall. Do the material of the back and its drainage support it, and does the fill settle enough against the wall to mobilize it, in an earthquake too?
    show: [loads.wall_friction]
    about: [soils.retained, ground.strata, materials, drainage]
    examples:  # δ = 20° takes ΣH from 72 to 60.3 kN/m, and adds 22 kN/m to ΣV
      - {given: {loads: {wall_friction: 20 deg}}, expect: review}
      - {expect: not_applicable}
  - name: retained-cohesion
    title: {es: Cohesión del suelo retenido en el empuje, en: Cohesion of the retained soil in the thrust}
    claim: claims_cohesion
    review:
      es: Algún requisito se cumple gracias a la cohesión del suelo retenido. ¿Es una cohesión efectiva, medida en ensayos, que se conserva al saturarse o fisurarse el suelo, y se impide que el agua llene la grieta de tracción?
      en: A requirement is met thanks to the cohesion of the retained soil. Is it an effective cohesion, found by tests, that lasts when the soil is soaked or cracked, and is water kept out of the tension crack?
    let:
      retained_cohesions:
        title: {es: Cohesión de los suelos retenidos, en: Cohesion of the retained soils}
        symbol: c
        is: "[s.soil.cohesion for s in retained_strata]"
    show: [retained_cohesions]
    about: [soils.retained, ground.strata, water, ground.water_table, ground.water_line, drainage,
            loads.cohesion_counted]
    given: {soils: {retained: {cohesion: 3 kPa}}}
    examples:
      - {given: {loads: {cohesion_counted: true}}, expect: review}
      - {expect: not_applicable}
