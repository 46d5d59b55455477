# What a designer may claim of the foundation, on any type of wall.
clause: "2.1"

# A block that slides without a claim: (0.45 × 86.4 + 1.08) / 27 = 1.48.
given:
  type: gravity
  geometry: {height: 3 m, embedment: 0.2 m, polygon: [[0 m, 0 m], [1.2 m, 0 m], [1.2 m, 3 m], [0 m, 3 m]]}
  materials: {concrete: {unit_weight: 24 kN/m3}}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg, base_friction: 0.45}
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
    examples:  # it adds 10 × 0.575 kN/m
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
