# What a waler and an anchor's head resist, from their sections, beside what is submitted.
let:
  steel:
    title: {es: Perfiles de la viga, en: Sections of the waler}
    is: anchor.waler.steel
  beam:
    title: {es: Sección de concreto de la viga, en: Concrete section of the waler}
    is: anchor.waler.concrete
  is_described:
    title: {es: Se describe la sección de la viga, en: The section of the waler is described}
    takes: {w: like first(anchors).waler}
    asks_for: {}
    is: given(w.steel) or given(w.concrete)
  f_w:
    title: {es: Resistencia del concreto, en: Strength of the concrete}
    symbol: f′_c
    is: materials.concrete.strength
  d:
    title: {es: Peralte efectivo de la viga, en: Effective depth of the waler}
    unit: mm
    takes: {w: like first(anchors).waler}
    is: w.concrete.depth - w.concrete.cover_to_centre
  A_s:
    title: {es: Acero en tracción por unidad de ancho, en: Steel in tension per unit of width}
    unit: cm2/m
    takes: {w: like first(anchors).waler}
    is: steel_area(w.concrete.bars) / w.concrete.width
  ductility:
    title: {es: Reducción de una sección poco dúctil, en: Reduction for a section of little ductility}
    symbol: η
    takes: {w: like first(anchors).waler}
    is: aci_flexure_factor(strip_strain(A_s(w), d(w), f_w, bar_yield(w.concrete.bars)), bar_yield(w.concrete.bars) / rebar_modulus) / 0.9
  v_s:
    title: {es: Tensión que toman los estribos, en: Stress that the stirrups take}
    unit: MPa
    takes: {w: like first(anchors).waler}
    cases:
      - when: given(w.concrete.stirrups) and w.concrete.stirrups.spacing <= min(d(w) / 2, 600 mm)
        is: min(steel_per_metre(w.concrete.stirrups) * bar_yield(w.concrete.stirrups) / w.concrete.width, 0.33 * aci_root_strength(f_w))
      - is: 0 MPa
    ruling:
      es: Los estribos cuentan si van a no más de d/2 y de 600 mm, y hasta la tensión para la que basta esa separación.
      en: Stirrups count where they are no more than d/2 and 600 mm apart, and up to the stress for which that spacing is enough.
  on_waler:
    title: {es: La cabeza apoya en la viga, en: The head bears on the waler}
    is: given(anchor.waler)
  plate:
    title: {es: Placa de la cabeza, en: Plate of the head}
    is: anchor.waler.plate if on_waler else anchor_plate
  head_is_described:
    title: {es: Se describen la placa y su apoyo, en: The plate and its seat are described}
    asks_for: {}
    cases:
      # Once a plate is given, what it lacks is asked for: leaving out a size must not turn its failure into a question.
      - {when: on_waler, is: given(anchor.waler.plate)}
      - is: >-
          plate_is_described(plate) and given(facing.kind) and facing.kind in ["shotcrete", "cast_concrete", "panel"]
          and given(facing.strip_height) and given(materials.concrete.strength) and not given(deadman)
          and not (given(vertical_elements.kind) and vertical_elements.kind in ["sheet_pile", "soldier_pile"])
  on_concrete:
    title: {es: Resistencia minorada de la placa sobre concreto de ese ancho, en: Factored resistance of the plate on concrete of that width}
    symbol: R_h
    unit: kN
    takes: {width: m}
    is: min(head_steel_factor * plate_bending(plate), head_bearing_factor * plate_bearing(plate.width, f_w, width))

quantities:
  waler_tolerance:
    title: {es: Tolerancia en la resistencia de vigas y cabezas, en: Tolerance on the resistance of walers and heads}
    is: 20 %
    ruling:
      es: Cubre la diferencia entre el módulo elástico de un perfil y el plástico.
      en: It covers the difference between the elastic and the plastic modulus of a section.
  nominal_moment_of_waler:
    title: {es: Resistencia nominal de la viga a flexión, en: Nominal flexural resistance of the waler}
    symbol: M_n
    unit: kN*m
    takes: {w: like first(anchors).waler}
    cases:
      - when: given(w.concrete)
        is: ductility(w) * strip_nominal_moment(A_s(w), d(w), f_w, bar_yield(w.concrete.bars)) * w.concrete.width
      - is: w.steel.count * w.steel.section_modulus * w.steel.yield_strength
        ruling:
          es: Se toma la primera fluencia, con los perfiles arriostrados por el muro y entre sí.
          en: First yield is taken, with the sections braced by the wall and by one another.
    submitted: {is: w.nominal_moment, when: given(w.nominal_moment) or not is_described(w), tolerance: waler_tolerance}
  waler_nominal_moment:
    title: {es: Resistencia nominal de la viga a flexión, en: Nominal flexural resistance of the waler}
    symbol: M_n
    unit: kN*m
    is: nominal_moment_of_waler(anchor.waler)
  shear_resistance_of_waler:
    title: {es: Resistencia minorada de la viga al corte, en: Factored shear resistance of the waler}
    symbol: V_r
    unit: kN
    takes: {w: like first(anchors).waler}
    cases:
      - when: given(w.concrete)
        is: aci_shear_factor * (aci_one_way_factor(aci_size_factor(d(w)), A_s(w) / d(w)) * aci_root_strength(f_w) + v_s(w)) * w.concrete.width * d(w)
      - is: head_steel_factor * w.steel.count * w.steel.depth * w.steel.web_thickness * w.steel.yield_strength / sqrt(3)
        ruling:
          es: Las almas fluyen al corte, por el criterio de von Mises. Se suponen perfiles laminados, cuya alma no pandea.
          en: The webs yield in shear, by von Mises. The sections are taken as rolled, with webs that do not buckle.
    submitted: {is: w.shear_resistance, when: given(w.shear_resistance) or not is_described(w), tolerance: waler_tolerance}
  waler_shear_resistance:
    title: {es: Resistencia minorada de la viga al corte, en: Factored shear resistance of the waler}
    symbol: V_r
    unit: kN
    is: shear_resistance_of_waler(anchor.waler)
  knows_anchor_head:
    title: {es: La resistencia de la cabeza se presenta o se calcula, en: The resistance of the head is submitted or calculated}
    is: given(anchor.head_resistance) or head_is_described
  anchor_head_resistance:
    title: {es: Resistencia minorada de la cabeza y su apoyo, en: Factored resistance of the head and its seat}
    symbol: R_h
    unit: kN
    cases:
      - when: on_waler and not given(anchor.waler.concrete)
        is: head_steel_factor * plate.yield_strength * (plate.width - plate.nut_width) * plate.thickness^2 / steel.gap
        ruling:
          es: La placa salva la luz entre las almas bajo una carga puntual, sin el ancho de la cabeza, que abarca el agujero.
          en: The plate spans between the webs under a point load, less the width of the head, which takes in the hole.
      - {when: on_waler, is: on_concrete(beam.width)}
      - is: min(on_concrete(facing.strip_height), aci_shear_factor * head_punching(anchor.depth, plate.width, facing_depth, f_w))
    valid_if:
      that: head_is_described
      cause: {es: No se describen la placa y su apoyo., en: The plate and its seat are not described.}
    submitted: {is: anchor.head_resistance, tolerance: waler_tolerance}

given:
  type: anchored
  geometry: {height: 6 m}
  materials: {concrete: {strength: 25 MPa}, steel: {yield_strength: 420 MPa, modulus: 200 GPa}}
examples:
  - given:
      anchor:
        waler:
          steel: {count: 2, section_modulus: 300 cm3, depth: 240 mm, web_thickness: 9.5 mm, yield_strength: 235 MPa, gap: 120 mm}
          plate: &plate {width: 250 mm, thickness: 40 mm, nut_width: 100 mm, yield_strength: 235 MPa}
    values: {waler_nominal_moment: 141 kN*m, waler_shear_resistance: 556.8 kN, anchor_head_resistance: 423 kN}
  # T = 504 kN and a = 59.29 mm. 0.75 × 0.66 × 0.8452 × 0.006667^(1/3) × 5 × 400 × 450, and 0.75 × 157.1 × 420 × 450 / 200 more.
  - given: {anchor: {waler: {concrete: &beam {width: 40 cm, depth: 50 cm, cover_to_centre: 5 cm, bars: {area: 3 cm2, count: 4}}, plate: *plate}}}
    values: {waler_nominal_moment: 211.86 kN*m, waler_shear_resistance: 70.87 kN, anchor_head_resistance: 1275 kN}
  - {given: {anchor: {waler: {concrete: {<<: *beam, stirrups: 2 Ø10 c/20 cm}}}}, values: {waler_shear_resistance: 182.2 kN, knows_anchor_head: false}}
  - {given: {anchor: {waler: {concrete: {<<: *beam, stirrups: 2 Ø10 c/23 cm}}}}, values: {waler_shear_resistance: 70.87 kN}}
  - {given: {anchor: {waler: {concrete: {<<: *beam, stirrups: 2 Ø16 c/10 cm}}}}, values: {waler_shear_resistance: 293.6 kN}}
  - {given: {anchor: {waler: {concrete: {<<: *beam, stirrups: 2 Ø10 c/22 cm}}}}, values: {waler_shear_resistance: 172.08 kN}}
  - {given: {anchor: {waler: {concrete: {<<: *beam, depth: 150 cm, stirrups: 2 Ø10 c/61 cm}}}}, values: {waler_shear_resistance: 99.20 kN, waler_tolerance: 20 %}}
  # T = 1680 kN, a = 197.6 mm, ε_t = 0.002806 and φ = 0.7088.
  - {given: {anchor: {waler: {concrete: {<<: *beam, bars: {area: 10 cm2, count: 4}}}}}, values: {waler_nominal_moment: 464.6 kN*m}}
  # 0.75 × 0.33 × 5 × 1800 × 200, and 0.9 × 2 × 235 × (10 × 250 / 150)².
  - given: {anchor: {depth: 2 m}, facing: &facing {kind: shotcrete, strip_height: 2 m, effective_depth: 20 cm, plate: *plate}}
    values: {anchor_head_resistance: 445.5 kN}
  - given: {anchor: {depth: 2 m}, facing: {<<: *facing, plate: {<<: *plate, thickness: 10 mm}}}
    values: {anchor_head_resistance: 117.5 kN}
  - {given: {anchor: {depth: 2 m}, facing: *facing, vertical_elements: {kind: soldier_pile}}, values: {knows_anchor_head: false}}
  - {given: {anchor: {depth: 2 m}, facing: {<<: *facing, kind: lagging}}, values: {knows_anchor_head: false}}
