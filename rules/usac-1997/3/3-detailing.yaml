# The guide leaves these to ACI 318. They come from a later code of that family, so they only warn.
clause: "3"
walls: [cantilever, counterfort, masonry]
applies: wall_system != "gravity"
otherwise: {es: Un muro de gravedad no lleva refuerzo., en: A gravity wall has no reinforcement.}

words:
  part: {es: elemento, en: member}
  stem_slab: {es: cortina, en: stem}
  toe_slab: {es: pie, en: toe}
  heel_slab: {es: talón, en: heel}

subjects:
  slab: {title: {es: Elemento, en: Member}, in: slabs, label: slab.part}

let:
  slabs:
    title: {es: Elementos con sus barras, en: Members with their bars}
    is: >-
      ([{part: "stem_slab"}] if given(rebar.stem.main) else [])
      + ([{part: "toe_slab"}] if given(rebar.toe.main) and stem_foot.left > 0 m else [])
      + ([{part: "heel_slab"}] if given(rebar.heel.main) and stem_foot.right < B else [])
  bars:
    title: {es: Armado del elemento, en: Bars of the member}
    is: rebar.stem if slab.part == "stem_slab" else rebar.toe if slab.part == "toe_slab" else rebar.heel
  h:
    title: {es: Espesor, en: Thickness}
    is: stem_thickness if slab.part == "stem_slab" else geometry.base_thickness
  d_b:
    title: {es: Diámetro de las barras principales, en: Diameter of the main bars}
    is: bar_diameter(bars.main)
  r:
    title: {es: Recubrimiento libre, en: Clear cover}
    unit: mm
    is: bars.cover_to_centre - d_b / 2
  is_concrete:
    title: {es: El elemento es de concreto, en: The member is of concrete}
    is: type != "masonry" or slab.part != "stem_slab"

given:
  B: 4 m
  stem_foot: {left: 1.2 m, right: 1.7 m}
  geometry: {base_thickness: 0.555 m, stem_base: 0.5 m}
  materials: {concrete: H-25, steel: ADN 420}
  rebar: {stem: &bars {cover_to_centre: 60 mm, main: Ø20 c/15 cm}, toe: *bars, heel: *bars}
  slab: {part: stem_slab}
rules:
  - name: cover
    title: {es: Recubrimiento de las barras principales, en: Cover of the main bars}
    level: should
    for_each: slab
    applies: is_concrete
    otherwise: &block {es: La cortina es de mampostería., en: The stem is of masonry.}
    require: r >= least_cover(d_b, slab.part == "toe_slab")
    advice: {es: Aumente el recubrimiento., en: Increase the cover.}
    examples:
      - {given: {rebar: {stem: {cover_to_centre: 50 mm}}}, expect: pass, utilization: 1}
      - {given: {slab: {part: toe_slab}}, expect: warning, utilization: 1.1}
      - {given: {type: masonry, masonry: {system: cantilever}, slab: {part: heel_slab}}, expect: pass}
      - &masonry {given: {type: masonry, masonry: {system: cantilever}}, expect: not_applicable}

  - name: least-steel
    title: {es: Refuerzo mínimo de flexión, en: Least flexural steel}
    level: should
    for_each: slab
    applies: is_concrete
    otherwise: *block
    require: steel_per_metre(bars.main) >= 0.0018 * h
    borrowed: {es: "CIRSOC 201-25, 7.6.1, en lugar de ACI 318", en: "CIRSOC 201-25, 7.6.1, in place of ACI 318"}
    advice: {es: Aumente el refuerzo principal., en: Add main steel.}
    examples:
      - {given: {rebar: {stem: {main: {area: 0.9 cm2, spacing: 10 cm}}}}, expect: pass, utilization: 1}
      - {given: {slab: {part: heel_slab}, rebar: {heel: {main: {area: 0.9 cm2, spacing: 10 cm}}}}, expect: warning, utilization: 1.11}
      - *masonry

  - name: crack-spacing
    title: {es: Separación de las barras contra la fisuración, en: Spacing of the bars against cracking}
    level: should
    for_each: slab
    applies: is_concrete and slab.part == "stem_slab"
    otherwise: {es: El elemento va enterrado o es de mampostería., en: The member is buried or is of masonry.}
    let:
      s_max:
        title: {es: Separación máxima, en: Greatest spacing}
        unit: mm
        is: min(380 mm * 280 MPa / f_s - 2.5 * r, 300 mm * 280 MPa / f_s)
      f_s:
        title: {es: Tensión del acero en servicio, en: Stress of the steel in service}
        unit: MPa
        is: 2 / 3 * bar_yield(bars.main)
    require: bars.main.spacing <= s_max
    unit: mm
    borrowed: {es: "CIRSOC 201-25, 24.3.2, en lugar de ACI 318", en: "CIRSOC 201-25, 24.3.2, in place of ACI 318"}
    advice: {es: Use barras más delgadas y más juntas., en: "Use thinner bars, closer together."}
    examples:
      - {given: {rebar: {stem: {main: Ø20 c/255 mm}}}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {main: Ø20 c/33 cm, cover_to_centre: 30 mm}}}, expect: warning, utilization: 1.1}
      - {given: {slab: {part: toe_slab}}, expect: not_applicable}
      - *masonry

  - name: anchorage
    title: {es: Anclaje de las barras principales, en: Anchorage of the main bars}
    level: should
    for_each: slab
    applies: not (slab.part == "stem_slab" and wall_system == "counterfort") and bar_yield(bars.main) > plain_bar_yield
    otherwise:
      es: No son barras corrugadas que se anclen en el arranque del elemento.
      en: They are not ribbed bars that are anchored at the root of the member.
    let:
      room:
        title: {es: Lugar para anclar las barras, en: Room to anchor the bars}
        symbol: l_max
        unit: mm
        cases:
          - {when: slab.part == "stem_slab", is: "geometry.base_thickness - least_cover(d_b, true)"}
          - is: (B - stem_foot.left if slab.part == "toe_slab" else stem_foot.right) - least_cover(d_b, false)
      l_req:
        title: {es: Longitud de anclaje necesaria, en: Anchorage length needed}
        unit: mm
        cases:
          - when: given(bars.anchorage) and not bars.hooked
            is: >-
              straight_anchorage(bars.main, bars.cover_to_centre, materials.concrete.strength,
                                 slab.part == "heel_slab" and h - bars.cover_to_centre > 300 mm)
          - is: hooked_anchorage(d_b, materials.concrete.strength, bar_yield(bars.main))
    require: (min(bars.anchorage, room) if given(bars.anchorage) else room) >= l_req
    unit: mm
    advice:
      es: Alargue el anclaje, termine las barras en gancho, use barras más delgadas o engrose la base.
      en: Lengthen the anchorage, hook the bars, use thinner ones, or thicken the base.
    examples:  # a hook takes 282.2 mm, and a straight bar 988.2 mm
      - {expect: pass, utilization: 0.5645}
      - {given: {rebar: {stem: {anchorage: 1.2 m}}}, expect: warning, utilization: 1.976}
      - {given: {rebar: {stem: {anchorage: 282.24 mm, hooked: true}}}, expect: pass, utilization: 1}
      - {given: {type: counterfort, slab: {part: toe_slab}, rebar: {toe: {anchorage: 3 m}}}, expect: pass, utilization: 0.3581}
      - {given: {slab: {part: heel_slab}, rebar: {heel: {anchorage: 3 m}}}, expect: pass, utilization: 0.7739}
      - {given: {slab: {part: heel_slab}, rebar: {heel: {anchorage: 3 m}}, h: 360 mm}, expect: pass, utilization: 0.5953}
      - {given: {slab: {part: heel_slab}, rebar: {heel: {anchorage: 3 m}}, h: 361 mm}, expect: pass, utilization: 0.7739}
      - {given: {type: counterfort}, expect: not_applicable}
      - {given: {type: masonry, masonry: {system: gravity}}, expect: not_applicable}
      - {given: {materials: {steel: AL 220}}, expect: not_applicable}

examples:
  - {given: {stem_foot: {left: 0.5 m}}, values: {count(slabs): 3}}
  - {given: {stem_foot: {left: 0 m, right: 4 m}}, values: {count(slabs): 1}}
  - {given: {rebar: null}, values: {count(slabs): 0}}
