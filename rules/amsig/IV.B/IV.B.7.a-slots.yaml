# The ground behind one open slot. The slope analysis takes the mean section of such a lift.
clause: IV.B.7.a
walls: [soil_nail, anchored]
words:
  thickness: {es: espesor, en: thickness}
  slot_width: {es: ancho del batache, en: width of the slot}
subjects:
  slotted_lift: {title: {es: Etapa por bataches, en: Lift in slots}, in: slotted_lifts, label: slotted_lift.bottom}
quantities:
  slots_are_checked:
    title: {es: La norma verifica la cuña de cada batache, en: The standard checks the wedge behind each slot}
    is: "true"
  slotted_lifts:
    title: {es: Etapas por bataches, en: Lifts in slots}
    asks_for: {}
    is: >-
      [{top: top, bottom: s.depth, slot_width: s.slots.width} for s in ground.stages
       for top in [previous([o.depth for o in ground.stages], s.depth, 0 m)] if has_slots(top)] if given(ground.stages) else []
let:
  layers_between:
    title: {es: Suelos entre esas profundidades, en: Soils between those depths}
    takes: {top: m, bottom: m}
    is: >-
      [{thickness: min(s.bottom, bottom) - max(s.top, top), unit_weight: s.soil.unit_weight, friction_angle: wedge_phi(s.soil, true),
        cohesion: s.soil.undrained_strength if can_be_undrained(s.soil) else s.soil.cohesion}
       for s in strata if min(s.bottom, bottom) > max(s.top, top)]
  reach:
    title: {es: Abscisa hasta la que cuentan las cargas, en: Abscissa up to which loads count}
    symbol: x_q
    is: crest.x + slotted_lift.bottom
  q:
    title: {es: Sobrecarga sobre el batache, en: Surcharge over the slot}
    unit: kPa
    is: >-
      sum(s.pressure for s in loaded_strips if s.start < reach)
      + gamma_retained * max(0 m, max(p.y for p in line_between(ground_behind, crest.x, reach)) - H)
    ruling:
      es: Se suman todas las cargas, y el talud, que empiezan a menos de la profundidad excavada.
      en: Every load, and the slope, that starts within the depth dug is added up.
  FS_slot:
    title: {es: Factor de seguridad de la cuña del batache, en: Factor of safety of the wedge behind the slot}
    symbol: FS
    is: >-
      slot_factor(slotted_lift.slot_width, layers_between(slotted_lift.top, slotted_lift.bottom), layers_between(0 m, slotted_lift.top), q)
    ruling:
      es: >-
        La propuesta no da un método. Una cuña plana del ancho del batache carga la columna de suelo que tiene encima. En sus
        lados solo cuenta la cohesión, y no se cuenta con las filas de arriba.
      en: >-
        The proposal gives no method. A plane wedge as wide as the slot carries the column of soil above it. On their sides
        only cohesion counts, and the rows above are not counted on.
    valid_if:
      that: (not has_water or z_w >= slotted_lift.bottom) and all(z.ru == 0 for z in ground_zones)
      cause:
        es: No se calcula un batache con presión de poros. Abata el agua, o analice la etapa abierta en todo su largo.
        en: A slot under pore pressure is not calculated. Lower the water, or analyse the lift as open along its whole length.
rules:
  - name: slot-safety
    title: {es: Factor de seguridad de cada batache, en: Factor of safety of each slot}
    for_each: slotted_lift
    require: FS_slot >= FS_required(FS_slot)
    advice: {es: Abra bataches más angostos o más bajos., en: Open narrower or lower slots.}
    given:
      service: {duration: permanent}
      geometry: {height: 4 m}
      soils: {retained: {unit_weight: 20 kN/m3, undrained_strength: 10 kPa}, foundation: {undrained_strength: 10 kPa}}
      ground: {stages: [{depth: 2 m, slots: {width: 2 m, spacing: 6 m}}]}
    examples:
      # In clay F = 2 c / (γ h) × (1 / (sin α cos α) + h / (b sin α)), which is least at 50.6°: 0.5 × 3.333.
      - {expect: pass, values: {FS_slot: 1.6651}}
      - {given: {loads: {live_surcharge: 5 kPa}}, expect: fail, values: {FS_slot: 1.3321}}
      - {given: {geometry: {backslope: 45 deg}}, expect: fail, values: {q: 40 kPa}}
      - given: {ground: {stages: [{depth: 1 m}, {depth: 2 m, slots: {width: 2 m, spacing: 6 m}}]}}
        values: {FS_slot: 1.5495}
      - {given: {FS_slot: 1.5}, expect: pass, utilization: 1}
      - {given: {ground: {water_table: 1.9 m}}, expect: error}
      - {given: {ground: {water_table: 2 m}}, expect: pass}
      - {given: {ground: {ru: 0.1}}, expect: error}
      - {given: {ground: {stages: [{depth: 2 m}]}}, expect: not_applicable}
