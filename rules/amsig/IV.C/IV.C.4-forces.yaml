# Moments and shears of the facing in service, by statics, beside the submitted ones.
clause: IV.C.4
walls: [soil_nail, anchored]
quantities:
  facing_moment:
    title: {es: Momento de servicio en el revestimiento, en: Moment in the facing in service}
    symbol: M
    unit: kN*m/m
    is: moment("static")
    submitted: &typed
      is: results.facing_moment if given(results.facing_moment) else moment("submitted")
      when: given(results.facing_moment) or heads_are_submitted
      tolerance: force_tolerance
      conventions: [forces_are_unfactored]
  facing_shear:
    title: {es: Cortante de servicio en el revestimiento, en: Shear in the facing in service}
    symbol: V
    unit: kN/m
    is: shear("static")
    submitted:
      <<: *typed
      is: results.facing_shear if given(results.facing_shear) else shear("submitted")
      when: given(results.facing_shear) or heads_are_submitted
  facing_seismic_moment:
    title: {es: Momento en el revestimiento con sismo, en: Moment in the facing in an earthquake}
    symbol: M_E
    unit: kN*m/m
    is: moment("seismic")
    submitted: {is: results.facing_seismic_moment, tolerance: force_tolerance, conventions: [forces_are_unfactored]}
  facing_seismic_shear:
    title: {es: Cortante en el revestimiento con sismo, en: Shear in the facing in an earthquake}
    symbol: V_E
    unit: kN/m
    is: shear("seismic")
    submitted: {is: results.facing_seismic_shear, tolerance: force_tolerance, conventions: [forces_are_unfactored]}
  strip_head_moment:
    title: {es: Momento de servicio bajo el anclaje, en: Moment under the anchor in service}
    symbol: M_t
    unit: kN*m/m
    is: max(strip_reaction(a) * strip_reach(a)^2 / 2 for a in anchors)
    ruling:
      es: La reacción del suelo es uniforme en la franja, y todo su momento isostático se toma en el borde de la placa.
      en: The soil's reaction is uniform over the strip, and its whole static moment is taken at the edge of the plate.
    submitted: {is: results.strip_head_moment, tolerance: force_tolerance}
  strip_span_moment:
    title: {es: Momento de servicio entre anclajes, en: Moment between anchors in service}
    symbol: M_e
    unit: kN*m/m
    is: max(between_anchors(a) for a in anchors)
    submitted: {is: results.strip_span_moment, tolerance: force_tolerance}
  moment_at_nail:
    title: {es: Momento junto al soil nail, en: Moment beside the nail}
    symbol: M
    unit: kN*m/m
    takes: {state: text}
    is: pressure(nail, head(state)) * reach(nail)^2 / 2
  shear_at_nail:
    title: {es: Cortante a una distancia d de la placa del soil nail, en: Shear at d from the plate of the nail}
    symbol: V
    unit: kN/m
    takes: {state: text}
    is: pressure(nail, head(state)) * (reach(nail) - nail_facing_depth)
words:
  static: {es: estático, en: static}
  seismic: {es: con sismo, en: in an earthquake}
  submitted: {es: con las fuerzas presentadas, en: under the submitted forces}
let:
  heads_are_submitted:
    title: {es: Se presentan las fuerzas de los soil nails, en: The forces of the nails are submitted}
    is: nails_on_facing and (given(results.head_force) or (given(nails) and any(given(n.force) for n in nails)))
  moment:
    title: {es: Mayor momento, en: Greatest moment}
    symbol: M
    unit: kN*m/m
    takes: &state {state: text}
    is: >-
      max(([moment_at_nail(state) for nail in nails] if nails_on_facing else [])
          + ([between_anchors(a) for a in anchors] if has_anchors else []))
    ruling:
      es: >-
        Junto a un soil nail se toma todo el momento isostático de la luz libre o del voladizo. El momento bajo un
        anclaje se revisa en V.B.4.e, y su carga no cambia con el sismo.
      en: >-
        Beside a nail the whole static moment of the clear span or of the overhang is taken. The moment under an anchor
        is checked in V.B.4.e, and its load does not change in an earthquake.
  shear:
    title: {es: Mayor cortante a una distancia d de una placa, en: Greatest shear at d from a plate}
    symbol: V
    unit: kN/m
    takes: *state
    is: >-
      max(([shear_at_nail(state) for nail in nails] if nails_on_facing else [])
          + ([strip_reaction(a) * (strip_reach(a) - facing_depth) for a in anchors] if has_anchors else []) + [0 kN/m])
  head:
    title: {es: Fuerza en la cabeza, en: Force at the head}
    symbol: T_0
    unit: kN
    takes: *state
    is: nail_head_force if state == "submitted" else own_head_force(nail, state == "seismic")
  pressure:
    title: {es: Presión que equilibra la cabeza, en: Pressure that balances the head}
    symbol: p
    unit: kPa
    takes: {n: like first(nails), T_0: kN}
    is: T_0 / (n.spacing * (row_bottom(n.depth) - row_top(n.depth)))
  reach:
    title: {es: Mayor vuelo desde el borde de la placa, en: Longest reach from the edge of the plate}
    symbol: l
    unit: m
    takes: {n: like first(nails)}
    is: max(n.spacing / 2, n.depth - row_top(n.depth), row_bottom(n.depth) - n.depth) - nail_facing.plate.width / 2
  strip_reaction:
    title: {es: Reacción de servicio del suelo sobre la franja, en: Reaction of the soil on the strip in service}
    symbol: q
    unit: kPa
    takes: &anchor {a: like first(anchors)}
    is: anchor_service_load(a) / (facing.strip_height * a.spacing)
  strip_reach:
    title: {es: Mayor vuelo desde el borde de la placa, en: Longest reach from the edge of the plate}
    symbol: l
    unit: m
    takes: *anchor
    is: (max(facing.strip_height, a.spacing) - anchor_plate.width) / 2
  between_anchors:
    title: {es: Momento en el centro de un tramo continuo, en: Moment in the middle of a continuous span}
    symbol: M_e
    unit: kN*m/m
    takes: *anchor
    is: strip_reaction(a) * max(facing.strip_height, a.spacing)^2 / 24

given:
  geometry: {height: 4 m}
  facing: {effective_depth: 10 cm, strip_height: 2 m, plate: {width: 40 cm}}
examples:
  # The finite elements of the proposal's V.B.4.d give 4.72 and 1.62. q = 5 t/m²: 5 × 1.3² / 2, 5 × 3² / 24 and 5 × 1.2.
  - given: {type: anchored, anchors: [{design_load: 30 t, spacing: 3 m}, {design_load: 20 t, spacing: 3 m}]}
    values:
      strip_head_moment: 4.225 t*m/m
      strip_span_moment: 1.875 t*m/m
      facing_moment: 1.875 t*m/m
      facing_seismic_moment: 1.875 t*m/m
      facing_shear: 6 t/m
  - given: {type: anchored, anchors: [{design_load: 20 t, lock_off_load: 30 t, spacing: 1.5 m}]}
    values: {strip_head_moment: 3.2 t*m/m, strip_span_moment: 1.6667 t*m/m}
  # p = 80 / 4 = 20 kPa over 0.8 m, and over 0.7 m for the shear.
  - given: &nailed {own_head_force: 80 kN, nails: [{depth: 1 m, inclination: 15 deg, spacing: 2 m}, {depth: 3 m, inclination: 15 deg, spacing: 2 m}]}
    values: {facing_moment: 6.4 kN*m/m, facing_shear: 14 kN/m, facing_seismic_shear: 14 kN/m}
  - given: {<<: *nailed, results: {head_force: 120 kN}}
    values: {facing_moment: 9.6 kN*m/m, facing_shear: 21 kN/m, facing_seismic_moment: 6.4 kN*m/m}
  # An overhang of 1.3 m above the plate, or of 2.3 m below it, or half a span of 6 m.
  - {given: {<<: *nailed, geometry: {height: 2 m}, nails: [{depth: 1.5 m, inclination: 15 deg, spacing: 2 m}]}, values: {facing_moment: 16.9 kN*m/m}}
  - {given: {<<: *nailed, nails: [{depth: 1.5 m, inclination: 15 deg, spacing: 2 m, force: 160 kN}]}, values: {facing_moment: 52.9 kN*m/m}}
  - {given: {<<: *nailed, nails: [{depth: 2 m, inclination: 15 deg, spacing: 6 m}]}, values: {facing_moment: 13.067 kN*m/m}}
  # A plate that leaves less than d to each side gives no one-way shear.
  - {given: {<<: *nailed, facing: {effective_depth: 90 cm}}, values: {facing_shear: 0 kN/m}}
  # One row holds 152.75 kN/m, or 177.16 in the earthquake, and its head 0.616 of it: over 6 m², with l = 2.8 m.
  - given:
      service: {duration: permanent}
      geometry: {height: 6 m}
      soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
      seismic: {kh: 0.2, kv: 0.1}
      nails: [{depth: 3 m, length: 6 m, inclination: 0 deg, spacing: 1 m, hole_diameter: 100 mm, bond_stress: 200 kPa, bar: No. 8 G60}]
    values: {facing_moment: 61.47 kN*m/m, facing_seismic_moment: 71.30 kN*m/m}
  - given: {nails: [{depth: 1 m, spacing: 2 m}, {depth: 3 m, spacing: 2 m}]}
    values: {"pressure(last(nails), 100 kN)": 25 kPa}  # on 2 m by 2 m
