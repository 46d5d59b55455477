# What a designer may claim of the foundation, on any type of wall.
clause: "11.6.3.6"

# A block that slides without a claim: 72 kN/m, against 0.3 × 190.1 + 0.5 × 27 = 70.5 kN/m.
given:
  type: gravity
  geometry: {height: 4 m, embedment: 1 m, polygon: [[0 m, 0 m], [2.2 m, 0 m], [2.2 m, 4 m], [0 m, 4 m]]}
  materials: {concrete: {unit_weight: 24 kN/m3}}
  site: {disturbance_depth: 0 m, firm_in_front: true}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg, base_friction: 0.3}
rules:
  - name: base-adhesion
    title: {es: Adherencia bajo la base, en: Adhesion under the base}
    claim: claims_base_adhesion
    review:
      es: >-
        Algún requisito se cumple gracias a la adherencia declarada bajo la base. ¿La respalda el estudio de suelos, y se conserva
        si el fondo de la excavación se remueve o se satura?
      en: >-
        A requirement is met thanks to the declared adhesion under the base. Does the soil report support it, and does it
        last if the bottom of the excavation is disturbed or soaked?
    show: [foundation_soil.base_adhesion, foundation_soil.cohesion]
    about: [soils.foundation, ground.strata, water, ground.water_table, ground.water_line]
    examples:  # it adds 10 × 1.19 kN/m
      - {given: {soils: {foundation: {base_adhesion: 10 kPa}}}, expect: review}
      - {expect: not_applicable}
  - name: passive-coefficient
    title: {es: Coeficiente de empuje pasivo declarado, en: Declared passive coefficient}
    claim: claims_passive_coefficient
    review:
      es: >-
        Algún requisito se cumple gracias al coeficiente de empuje pasivo declarado, mayor que el de Rankine. ¿Lo respaldan los
        ensayos del suelo que quedará delante, y tolera el muro el desplazamiento que hace falta para movilizarlo?
      en: >-
        A requirement is met thanks to the declared passive coefficient, which exceeds Rankine's. Do tests of the soil that
        will lie in front support it, and can the wall move as far as it takes to mobilize it?
    show: [foundation_soil.passive_coefficient, foundation_soil.friction_angle]
    about: [soils.foundation, ground.strata, geometry.embedment, geometry.toe_slope, service.allowable_displacement]
    examples:  # Kp = 6 doubles the passive thrust
      - {given: {soils: {foundation: {passive_coefficient: 6}}}, expect: review}
      - {expect: not_applicable}
