clause: "11.6.1.5.1"
walls: [gravity, cantilever, counterfort, basement, abutment]

words:
  stem_main: {es: "fuste, barras principales", en: "stem, main bars"}
  stem_secondary: {es: "fuste, barras secundarias", en: "stem, secondary bars"}
  stem_front: {es: "fuste, cara expuesta, horizontales", en: "stem, exposed face, horizontal"}
  stem_front_vertical: {es: "fuste, cara expuesta, verticales", en: "stem, exposed face, vertical"}
  toe_secondary: {es: "puntera, barras secundarias", en: "toe, secondary bars"}
  heel_secondary: {es: "talón, barras secundarias", en: "heel, secondary bars"}
  mat_place: {es: lugar, en: place}
  mat_bars: {es: barras, en: bars}
  in_stem: {es: en el fuste, en: in the stem}

subjects:
  rigid_mat:
    title: {es: Armadura, en: Steel}
    in: mats
    label: rigid_mat.mat_place

let:
  mats:
    title: {es: Armaduras declaradas, en: Bars declared}
    is: >-
      [m for m in [{mat_place: "stem_main", mat_bars: top_bars, in_stem: true},
                   {mat_place: "stem_secondary", mat_bars: rebar.stem.secondary, in_stem: true},
                   {mat_place: "stem_front", mat_bars: rebar.stem.front, in_stem: true},
                   {mat_place: "stem_front_vertical", mat_bars: rebar.stem.front_vertical, in_stem: true},
                   {mat_place: "toe_secondary", mat_bars: rebar.toe.secondary, in_stem: false},
                   {mat_place: "heel_secondary", mat_bars: rebar.heel.secondary, in_stem: false}]
       if given(m.mat_bars.spacing) and (given(m.mat_bars.yield_strength) or given(materials.steel.yield_strength))]
  top_bars:
    title: {es: Barras principales que llegan al coronamiento, en: Main bars that reach the top}
    is: last(rebar.stem.cutoffs).remaining if given(rebar.stem.main) and given(rebar.stem.cutoffs) else rebar.stem.main
  h_stem:
    title: {es: Altura del fuste, en: Height of the stem}
    symbol: h_f
    is: H - geometry.base_thickness
  h:
    title: {es: Espesor medio, en: Mean thickness}
    is: figure_of(part_above(wall_outline, geometry.base_thickness)).area / h_stem if rigid_mat.in_stem else geometry.base_thickness
  b:
    title: {es: Menor ancho del elemento, en: Least width of the member}
    is: min([h_stem if rigid_mat.in_stem else B] + ([geometry.length] if given(geometry.length) else []))
  A_s:
    title: {es: Armadura de una cara, en: Steel of one face}
    unit: cm2/m
    cases:
      - when: given(rigid_mat.mat_bars.count) and rigid_mat.mat_bars.count == 2 and rigid_mat.mat_place != "stem_main"
        is: steel_per_metre(rigid_mat.mat_bars) / 2
        ruling: {es: Dos camas son una en cada cara., en: Two mats are one at each face.}
      - is: steel_per_metre(rigid_mat.mat_bars)
  s_max:
    title: {es: Separación máxima, en: Greatest spacing}
    unit: mm
    is: 300 mm if h > 450 mm else min(3 * h, 450 mm)
    borrowed:
      es: AASHTO LRFD, 5.10.6 (antes 5.10.8), de una sola fuente secundaria, en lugar de CIRSOC 802.
      en: AASHTO LRFD, 5.10.6 (formerly 5.10.8), from one secondary source, in place of CIRSOC 802.

given:
  geometry: {height: 6 m, base_width: 4.2 m, base_thickness: 0.6 m, toe_length: 1 m, stem_top: 0.3 m, stem_base: 0.6 m, battered_face: front}
  materials: {steel: ADN 420}
rules:
  - name: temperature-steel
    title: {es: Cuantía y separación por temperatura y contracción, en: Amount and spacing for temperature and shrinkage}
    for_each: rigid_mat
    require: A_s >= shrinkage_steel(b, h, bar_yield(rigid_mat.mat_bars)) and rigid_mat.mat_bars.spacing <= s_max
    advice: {es: Use barras más gruesas o más juntas., en: Use thicker or closer bars.}
    examples:  # the stem, 0.75 × 5400 × 450 / (2 × 5850 × 420) = 3.709; the base, 0.75 × 4200 × 600 / (2 × 4800 × 420) = 4.688 cm²/m
      - {given: {rebar: {stem: {secondary: Ø10 c/20 cm}}}, expect: pass, utilization: 0.9444}
      - {given: {rebar: {stem: {secondary: 2 Ø8 c/20 cm}}}, expect: fail, utilization: 1.4757}
      - {given: {rebar: {stem: {main: 2 Ø8 c/20 cm}}}, expect: pass, utilization: 0.7378}
      - {given: {rebar: {stem: {front: Ø16 c/45 cm}}}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {front_vertical: Ø16 c/33 cm}}, h: 10 cm}, expect: fail, utilization: 1.1}
      - {given: {rebar: {stem: {front: Ø16 c/33 cm}}, h: 46 cm}, expect: fail, utilization: 1.1}
      - {given: {rebar: {toe: {secondary: Ø10 c/20 cm}}}, expect: fail, utilization: 1.1937}
      - {given: {rebar: {heel: {secondary: {area: 0.9375 cm2, spacing: 20 cm}}}}, expect: pass, utilization: 1}
      - {given: {rebar: {heel: {secondary: Ø12 c/20 cm}}, geometry: {length: 3 m}}, expect: pass, utilization: 0.7895}
      - {given: {rebar: {stem: {main: Ø20 c/15 cm, cutoffs: [{height: 2 m, remaining: Ø8 c/30 cm}]}}}, expect: fail, utilization: 2.2135}
      - {given: {rebar: {stem: {secondary: Ø10 c/20 cm}}, materials: null}, expect: not_applicable}
      - {expect: not_applicable}
  - name: shrinkage-steel
    title: {es: Armadura por temperatura y contracción, en: Temperature and shrinkage steel}
    let:
      A_s_face:
        title: {es: "Armadura necesaria en cada cara y sentido, con acero de 420 MPa", en: "Steel needed at each face and each way, at 420 MPa"}
        symbol: A_s
        unit: cm2/m
        is: shrinkage_steel(h_stem, figure_of(part_above(wall_outline, geometry.base_thickness)).area / h_stem, 420 MPa)
    applies: count([m for m in mats if m.mat_place in ["stem_front", "stem_front_vertical"]]) < 2 and rigid_is_calculated
    otherwise:
      es: Se declara la armadura de la cara expuesta, o se consulta con el diseño estructural (11.6.4).
      en: The steel of the exposed face is declared, or is asked about with the structural design (11.6.4).
    review:
      es: ¿Tienen las caras expuestas la armadura por temperatura y contracción de CIRSOC 802, artículo 5.10.8?
      en: Have the exposed faces the temperature and shrinkage steel of CIRSOC 802, article 5.10.8?
    show: [A_s_face]
    about: [rebar.stem]
    given: {rigid_is_calculated: true}
    examples:
      - {given: {rebar: {stem: {front: Ø10 c/20 cm, secondary: Ø10 c/20 cm}}}, expect: review}
      - {given: {rebar: {stem: {front: Ø10 c/20 cm, front_vertical: Ø10 c/20 cm}}}, expect: not_applicable}
      - {given: {rigid_is_calculated: false}, expect: not_applicable}
      # 0.75 × 4 × 1 / (2 × 5 × 420)
      - given: {geometry: {height: 4.5 m, base_width: 3 m, base_thickness: 0.5 m, toe_length: 1 m, stem_top: 1 m, stem_base: 1 m}}
        expect: review
        values: {A_s_face: 7.143 cm2/m}
