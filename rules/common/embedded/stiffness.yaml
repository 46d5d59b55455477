# The vertical elements in service: their cracked section, and how far they sway as a cantilever.
quantities:
  pile_by_unit:
    title: {es: Las resistencias se dan por pilote, en: Resistances are given per pile}
    is: vertical_elements.kind in ["soldier_pile", "tangent_piles"]
  pile_cracked:
    title: {es: "Sección fisurada por metro de muro, referida al acero", en: "Cracked section per metre of wall, referred to the steel"}
    bookkeeping: true
    cases:
      - when: pile_by_unit
        is: "{inertia: one_pile.inertia / vertical_elements.spacing, modulus: one_pile.modulus / vertical_elements.spacing}"
      - is: "{inertia: A_s * jd * (3 * jd - 2 * d), modulus: A_s * jd}"
  pile_has_stiffness:
    title: {es: Se conoce la rigidez de los elementos verticales, en: The stiffness of the vertical elements is known}
    asks_for: {}
    is: >-
      given(vertical_elements.inertia) or given(vertical_elements.pile_inertia)
      or (given(vertical_elements.bars) and given(vertical_elements.cover_to_centre) and given(materials.concrete.strength))
  pile_stiffness:
    title: {es: Rigidez a flexión por metro de muro, en: Flexural stiffness per metre of wall}
    symbol: EI
    unit: kN*m2/m
    cases:
      - {when: given(vertical_elements.inertia), is: rebar_modulus * vertical_elements.inertia}
      - {when: given(vertical_elements.pile_inertia), is: rebar_modulus * vertical_elements.pile_inertia / vertical_elements.spacing}
      - is: rebar_modulus * pile_cracked.inertia
        ruling: {es: El hormigón se toma fisurado en toda la longitud., en: The concrete is taken as cracked all along.}
  pile_is_firmly_held:
    title: {es: El empotramiento está en suelo firme, en: The embedment is in firm ground}
    is: >-
      all(is_rock(s.soil) or (given(s.soil.undrained_strength) and s.soil.undrained_strength >= stiff_clay_strength)
          or (given(s.soil.kind) and s.soil.kind != "cohesive" and given(s.soil.spt_blows) and s.soil.spt_blows >= 10)
          for s in strata if s.bottom > H and s.top < H + geometry.embedment)
    ruling:
      es: Una arena o un limo se toman como medianamente densos desde 10 golpes.
      en: A sand or a silt is taken as medium dense from 10 blows.
  pile_sway_under:
    title: {es: Flecha del coronamiento, en: Sway of the top}
    symbol: δ_f
    unit: mm
    takes: {pressure: like pile_head_pressure("live"), floor: m}
    is: cantilever_sway(pressure, floor + 0.25 * (H + geometry.embedment - floor), pile_stiffness)
    borrowed:
      es: En suelo firme, el voladizo se empotra a un cuarto de su hinca; de una transcripción del manual de entibados de Caltrans, 7-3.
      en: In firm ground the cantilever is fixed at a quarter of its embedment; from a transcription of Caltrans's shoring manual, 7-3.
    ruling:
      es: El suelo por encima de ese punto no ayuda.
      en: The soil above that point gives no help.
  pile_service_sways:
    title: {es: Flechas bajo las cargas de servicio, en: Sways under the service loads}
    symbol: δ_f
    default: true
    is: "[0 mm for own in [0] if false]"

let:
  one_pile:
    title: {es: "Sección fisurada de un pilote, referida al acero", en: "Cracked section of one pile, referred to the steel"}
    is: >-
      cracked_round(vertical_elements.width, vertical_elements.width - 2 * vertical_elements.cover_to_centre,
                    vertical_elements.bars.count * bar_area(vertical_elements.bars), modular_ratio(materials.concrete.strength))
  A_s:
    title: {es: Armadura de una cara, en: Steel of one face}
    is: steel_per_metre(vertical_elements.bars)
  d:
    title: {es: Altura útil, en: Effective depth}
    unit: mm
    is: vertical_elements.thickness - vertical_elements.cover_to_centre
  jd:
    title: {es: Brazo de palanca, en: Lever arm}
    symbol: j·d
    is: cracked_arm(A_s, d, modular_ratio(materials.concrete.strength))

given:
  type: embedded
  rebar_modulus: 200 GPa
  geometry: {height: 3 m, embedment: 4 m}
  materials: {concrete: H-25}
examples:
  # By a separate sum over fibres.
  - given: {vertical_elements: &round {kind: soldier_pile, width: 0.6 m, spacing: 2 m, bars: 12 Ø25, cover_to_centre: 90 mm}}
    values: {pile_stiffness: 27929 kN*m2/m, pile_cracked.modulus: 430.8 cm3/m, pile_has_stiffness: true}
  # kd = 122.0 mm: 200 GPa × 20.94 cm²/m × 499.3 mm × 418.0 mm.
  - given: {vertical_elements: {kind: diaphragm, thickness: 0.6 m, bars: Ø20 c/15 cm, cover_to_centre: 60 mm}}
    values: {pile_stiffness: 87420 kN*m2/m, pile_cracked.modulus: 1045.7 cm3/m}
  - {given: {vertical_elements: *round, materials: null}, values: {pile_has_stiffness: false}}
  - {given: {vertical_elements: {pile_inertia: 20000 cm4, spacing: 2 m}}, values: {pile_stiffness: 20000 kN*m2/m, pile_has_stiffness: true}}
  # p L⁴ / 30 EI, with L = 4 m and 4.75 m.
  - given: {vertical_elements: {inertia: 10000 cm4/m}}
    values:
      pile_has_stiffness: true
      "pile_sway_under([{top: 0 m, bottom: 7 m, p_top: 0 kPa, p_bottom: 42 kPa}], 3 m)": 10.24 mm
      "pile_sway_under([{top: 0 m, bottom: 7 m, p_top: 0 kPa, p_bottom: 42 kPa}], 4 m)": 24.18 mm
  - {given: {soils: {foundation: {kind: granular, spt_blows: 10}}}, values: {pile_is_firmly_held: true}}
  - {given: {soils: {foundation: {kind: granular, spt_blows: 9.5}}}, values: {pile_is_firmly_held: false}}
  - {given: {soils: {foundation: {kind: cohesive, spt_blows: 10, undrained_strength: 49 kPa}}}, values: {pile_is_firmly_held: false}}
  - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 50 kPa}}}, values: {pile_is_firmly_held: true}}
  - {given: {ground: {strata: [{bottom_depth: 3 m}, {kind: rock, bottom_depth: 7 m}, {}]}}, values: {pile_is_firmly_held: true}}
  - {given: {ground: {strata: [{kind: rock, bottom_depth: 6.9 m}, {}]}}, values: {pile_is_firmly_held: false}}
