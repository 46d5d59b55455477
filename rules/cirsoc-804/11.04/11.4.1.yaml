clause: "11.4.1"
walls: [gravity, cantilever, counterfort, basement, abutment, embedded, anchored, propped, mse, modular]

rules:
  - name: granular-backfill
    title: {es: Relleno granular, en: Granular backfill}
    walls: [gravity, cantilever, counterfort, basement, abutment, mse, modular]
    applies: (given(soils.retained) or not given(ground.strata)) and not soils.retained.in_situ
    otherwise: {es: El muro retiene terreno natural., en: The wall retains natural ground.}
    require: soils.retained.kind in ["granular", "rock"]
    advice:
      es: Especifique un relleno granular que drene libremente.
      en: Specify a granular, free-draining backfill.
    examples:
      - {given: {soils: {retained: {kind: granular}}}, expect: pass}
      - {given: {soils: {retained: {kind: silt}}}, expect: fail}
      - {given: {soils: {retained: {kind: cohesive, in_situ: true}}}, expect: not_applicable}
      - {given: {ground: {strata: [{top_depth: 0 m, kind: cohesive}]}}, expect: not_applicable}
      - {given: {soils: {retained: {kind: silt}}, ground: {strata: [{top_depth: 0 m}]}}, expect: fail}
      - {expect: missing}
  - name: granular-reinforced-fill
    title: {es: Relleno reforzado granular, en: Granular reinforced fill}
    walls: [mse]
    require: soils.reinforced.kind in ["granular", "rock"]
    advice:
      es: Especifique para la zona reforzada un relleno granular que drene libremente.
      en: Specify a granular, free-draining fill for the reinforced zone.
    examples:
      - {given: {soils: {reinforced: {kind: granular}}}, expect: pass}
      - {given: {soils: {reinforced: {kind: cohesive}}}, expect: fail}
  - name: fill-behind-wall
    title: {es: Relleno entre el muro y el terreno natural, en: Fill between the wall and the natural ground}
    walls: [cantilever, counterfort, basement, abutment]
    applies: >-
      (soils.retained.in_situ or not given(soils.retained)) and any(s.soil.kind in ["cohesive", "silt"] for s in retained_strata)
      and (type != "basement" or B - stem_foot.right > drawing_tolerance)
    otherwise:
      es: Se declara un relleno, el terreno natural retenido no es fino, o es un muro de sótano sin talón.
      en: A fill is submitted, the retained natural ground is not fine-grained, or it is a basement wall with no heel.
    review:
      es: El proyecto declara un terreno natural fino detrás del muro, pero sobre el talón habrá que rellenar. ¿Se especifica ese relleno granular y drenante?
      en: The design has fine-grained natural ground behind the wall, but the heel will have to be backfilled. Is that fill specified as granular and free-draining?
    show: [soils.retained.kind, drainage.provided]
    about: [soils.retained, ground.strata]
    given: {geometry: {height: 4 m}}
    examples:
      - {given: {soils: {retained: {kind: cohesive, in_situ: true}}}, expect: review}
      - {given: {ground: {strata: [{top_depth: 0 m, kind: silt}]}}, expect: review}
      - given: &party
          type: basement
          geometry: {base_width: 1 m, base_thickness: 0.4 m, toe_length: 0.75 m, stem_top: 0.25 m, stem_base: 0.25 m}
          soils: {retained: {kind: silt, in_situ: true}}
        expect: not_applicable
      - given: {<<: *party, geometry: {base_width: 1.15 m, base_thickness: 0.4 m, toe_length: 0.75 m, stem_top: 0.25 m, stem_base: 0.25 m}}
        expect: review
      - {given: {ground: {strata: [{top_depth: 0 m, kind: granular}]}}, expect: not_applicable}
      - {given: {soils: {retained: {kind: cohesive}}}, expect: not_applicable}
      - {given: {soils: {retained: {kind: silt}}, ground: {strata: [{top_depth: 0 m}]}}, expect: not_applicable}
  - name: cohesive-drainage
    title: {es: Drenaje de suelos cohesivos retenidos, en: Drainage of retained cohesive soil}
    applies: any(s.soil.kind in ["cohesive", "silt"] for s in retained_strata)
    otherwise: {es: El muro no retiene suelos cohesivos., en: The wall retains no cohesive soil.}
    require: drainage.provided
    ruling:
      es: Un limo tampoco drena libremente, y se trata como cohesivo.
      en: A silt does not drain freely either, and is treated as cohesive.
    advice:
      es: Prevea un drenaje que alivie la presión del agua detrás del muro.
      en: Provide drainage to relieve the water pressure behind the wall.
    given: {geometry: {height: 4 m}, soils: {retained: {kind: cohesive}}}
    examples:
      - {given: {drainage: {provided: true}}, expect: pass}
      - {given: {drainage: {provided: false}}, expect: fail}
      - {given: {soils: {retained: {kind: granular}}}, expect: not_applicable}
