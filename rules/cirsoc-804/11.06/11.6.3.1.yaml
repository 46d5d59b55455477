# Sliding and bearing take a clay undrained, and a silt both ways. A permanent wall has rules of its own for the drained clay.
clause: "11.6.3.1"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]
applies: not on_piles
otherwise: {es: La base apoya en pilotes., en: The base stands on piles.}

let:
  as_laid:
    title: {es: Base, en: Base}
    takes: {short_term: flag}
    is: static_base(0 m, B, 0 m, geometry.key.depth if given(geometry.key) else 0 m, short_term)

quantities:
  rigid_clays:
    title: {es: Arcillas bajo la base, en: Clays under the base}
    is: >-
      [b for b in [contact_bed(rigid_drained_base)] + lower_beds(rigid_drained_base)
       if given(b.soil.kind) and b.soil.kind == "cohesive"]
  rigid_drained_base:
    title: {es: Base a largo plazo, en: Base in the long term}
    is: as_laid(false)
  rigid_static_base:
    title: {es: Base sin sismo, en: Base with no earthquake}
    is: as_laid(count(rigid_clays) > 0 or not long_term)
  rigid_base:
    title: {es: Base, en: Base}
    is: shaken_base(rigid_static_base, k_h, case.k_v) if case.EQ > 0 else rigid_static_base
  rigid_on_lasting_clay:
    title: {es: Es una obra permanente sobre arcilla, en: It is a permanent wall on clay}
    is: count(rigid_clays) > 0 and service.duration == "permanent"
  rigid_drained_known:
    title: {es: Se declara la resistencia drenada, en: The drained strength is submitted}
    is: any(has_friction(b.soil) for b in rigid_clays)

given: {geometry: {height: 4 m, base_width: 3 m}}
rules:
  - name: long-term-stability
    title: {es: Estabilidad a largo plazo sobre arcilla, en: Long-term stability on clay}
    applies: rigid_on_lasting_clay and any(not has_friction(b.soil) for b in rigid_clays if b.depth < B)
    otherwise:
      es: No es una obra permanente sobre arcilla, o se calcula también la condición drenada.
      en: It is not a permanent wall on clay, or the drained condition is calculated too.
    review:
      es: La arcilla de fundación se verificó solo sin drenar, porque no se declara su ángulo de fricción efectivo. ¿Se verificaron el deslizamiento y la capacidad portante a largo plazo?
      en: The clay under the base was checked undrained only, since its effective friction angle is not submitted. Were sliding and bearing checked for the long term?
    show: [foundation_soil.undrained_strength]
    about: [geometry, soils, ground.strata, water, ground.water_table, ground.water_line, loads, superstructure]
    given: {service: {duration: permanent}, soils: {foundation: {kind: cohesive}}}
    examples:
      - {expect: review}
      - {given: {soils: {foundation: {friction_angle: 0 deg}}}, expect: review}
      - {given: {soils: {foundation: {friction_angle: 0.5 deg}}}, expect: not_applicable}
      - {given: {soils: null, ground: {strata: [{kind: granular}, {top_depth: 6.9 m, kind: cohesive}]}}, expect: review}
      - {given: {soils: null, ground: {strata: [{kind: granular}, {top_depth: 7 m, kind: cohesive}]}}, expect: not_applicable}
      - {given: {service: {duration: temporary}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: silt}}}, expect: not_applicable}
      - {given: {on_piles: true}, expect: not_applicable}
  - name: short-term-stability
    title: {es: Estabilidad a corto plazo sobre limo, en: Short-term stability on silt}
    applies: foundation_soil.kind == "silt" and not given(foundation_soil.undrained_strength)
    otherwise:
      es: La base no apoya en un limo, o se calcula también la condición no drenada.
      en: The base does not stand on a silt, or the undrained condition is calculated too.
    review:
      es: El limo de fundación se verificó solo drenado, porque no se declara su resistencia no drenada. ¿Drena a medida que se carga?
      en: The silt under the base was checked drained only, since its undrained strength is not submitted. Does it drain as it is loaded?
    show: [foundation_soil.friction_angle, foundation_soil.permeability]
    about: [soils.foundation, ground.strata, water, ground.water_table, ground.water_line, geometry.height]
    examples:
      - {given: {soils: {foundation: {kind: silt}}}, expect: review}
      - {given: {soils: {foundation: {kind: silt, undrained_strength: 30 kPa}}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: cohesive}}}, expect: not_applicable}

examples:
  - given: {long_term: true, soils: {foundation: {kind: silt}}, geometry: {key: {depth: 1 m}}, case: {EQ: 0}}
    values: {rigid_base: {short_term: false, drop: 1 m, left: 0 m, level: 0 m}}
  - given: {long_term: true, soils: {foundation: {kind: cohesive}}, case: {EQ: 0}}
    values: {rigid_base: {short_term: true, drop: 0 m}, rigid_drained_base.short_term: false}
  - given: {soils: {foundation: {kind: silt}}, seismic: {kh: 0.2}, case: {EQ: 1, k_v: 0.1}}
    values: {rigid_base: {k_h: 0.2, k_v: 0.1}, rigid_static_base.short_term: true}
