# How far a wall moves in service: what is submitted, beside an estimate wherever a published method gives one.
words:
  sideways: {es: lateral, en: sideways}
  downwards: {es: vertical, en: downwards}

quantities:
  settlement:
    title: {es: Asentamiento, en: Settlement}
    symbol: δ_v
    unit: mm
    is: weighed_settlement if can_estimate_settlement else results.settlement
  differential_settlement:
    title: {es: Asentamiento diferencial, en: Differential settlement}
    symbol: Δδ_v
    unit: mm
    is: weighed_differential if can_estimate_differential else results.differential_settlement
  lateral_displacement:
    title: {es: Desplazamiento lateral, en: Lateral displacement}
    symbol: δ_h
    unit: mm
    is: weighed_displacement if can_estimate_displacement else results.displacement
  knows_settlement:
    title: {es: El asentamiento se presenta o puede estimarse, en: The settlement is submitted or can be estimated}
    is: given(results.settlement) or can_estimate_settlement
  knows_differential_settlement:
    title: {es: El asentamiento diferencial se presenta o puede estimarse, en: The differential settlement is submitted or can be estimated}
    is: given(results.differential_settlement) or can_estimate_differential
  knows_displacement:
    title: {es: El desplazamiento se presenta o puede estimarse, en: The displacement is submitted or can be estimated}
    is: given(results.displacement) or can_estimate_displacement
  limit_rests_on_estimate:
    title: {es: Algún límite se compara solo con una estimación, en: Some limit is compared with an estimate alone}
    is: >-
      (given(service.allowable_settlement) and not given(results.settlement) and can_estimate_settlement)
      or (given(service.allowable_differential_settlement) and not given(results.differential_settlement) and can_estimate_differential)
      or (given(service.allowable_displacement) and not given(results.displacement) and can_estimate_displacement)
  estimate_is_close:
    title: {es: El error de una estimación podría superar su límite, en: The error of an estimate could take it past its limit}
    is: >-
      (given(service.allowable_settlement) and not given(results.settlement) and can_estimate_settlement
       and at_worst(estimated_settlement) > service.allowable_settlement)
      or (given(service.allowable_differential_settlement) and not given(results.differential_settlement) and can_estimate_differential
          and at_worst(estimated_differential) > service.allowable_differential_settlement)
      or (given(service.allowable_displacement) and not given(results.displacement) and can_estimate_displacement
          and at_worst(estimated_displacement) > service.allowable_displacement)
  service_contacts:
    title: {es: Presiones de servicio bajo la base, en: Service pressures under the base}
    default: true
    is: "[{base: any_base, width: H, pressure: 0 kPa} for own in [0] if false]"
  movement_tolerance:
    title: {es: Tolerancia de los movimientos estimados, en: Tolerance of estimated movements}
    symbol: tol_δ
    unit: "%"
    is: 100 %
    ruling: &rough
      es: Las estimaciones pueden dar el doble del movimiento real. Solo contradicen un resultado si ni su mitad cumple.
      en: The estimates may give twice the real movement. They contradict a result only if even their half misses the limit.
  halves_estimates:
    title: {es: la mitad del movimiento estimado, en: half of the estimated movement}
    is: false

  can_estimate_settlement:
    title: {es: El asentamiento puede estimarse, en: The settlement can be estimated}
    is: can_estimate_displacement if is_cut else can_estimate_differential
  can_estimate_differential:
    title: {es: El asentamiento de la base puede estimarse, en: The settlement of the base can be estimated}
    cases:
      - {when: is_cut, is: false}
      - when: given(ground.strata)
        is: has_stiffness(soils.foundation) or all(has_stiffness(s.soil) for s in ground_strata if s.top <= H < s.bottom) and H < last(ground_strata).bottom
      - is: has_stiffness(soils.foundation)
  can_estimate_displacement:
    title: {es: El desplazamiento puede estimarse, en: The displacement can be estimated}
    cases:
      - {when: type == "embedded", is: pile_has_stiffness and given(geometry.embedment) and cut_is_firm and pile_is_firmly_held}
      - {when: is_cut, is: has_case_histories}
      - when: type == "mse"
        is: given(layers) and all(given(reinforcements[own.reinforcement].kind) for own in layers)
      # Yielding says nothing of a wall that tilts on its foundation, so the foundation must be known.
      - is: >-
          type != "pier" and can_estimate_differential and all(given(soil.kind) and not is_rock(soil) for soil in yielding_soils)
          and (type == "basement" or not is_at_rest)
  cut_soils:
    title: {es: Suelos del corte y de su pie, en: Soils of the cut and of its foot}
    is: "[s.soil for s in strata if s.top <= H]"
  stiff_clay_strength:
    title: {es: Resistencia desde la cual una arcilla es firme, en: Strength from which a clay is stiff}
    symbol: S_u,min
    is: 50 kPa
  cut_is_firm:
    title: {es: El corte no tiene arcilla blanda, en: The cut has no soft clay}
    is: >-
      all(given(soil.kind) and (soil.kind != "cohesive" or (given(soil.undrained_strength) and soil.undrained_strength >= stiff_clay_strength))
          for soil in cut_soils)
  cut_ratios:
    title: {es: Movimiento medio de un corte sobre su altura, en: Mean movement of a cut over its height}
    is: "{sideways: 0.002, downwards: 0.0015}"
    borrowed:
      es: Promedio de las excavaciones medidas por Clough y O'Rourke (1990), que llegan a 0,5 % de H; de una transcripción de UFC 3-220-20.
      en: The mean of the cuts measured by Clough and O'Rourke (1990), which reach 0.5 % of H; from a transcription of UFC 3-220-20.
  has_case_histories:
    title: {es: El corte es como los de los casos publicados, en: The cut is like those of the published cases}
    is: >-
      (type in ["anchored", "propped"] or (type == "soil_nail" and given(nails) and mean(n.length for n in nails) >= 0.7 * H and not given(loads.line_loads)))
      and cut_is_firm
    ruling:
      es: Valen para arenas, limos y arcillas firmes, que se toman desde 50 kPa; y para soil nails de al menos 0,7 H, sin cargas lineales.
      en: They hold for sands, silts and stiff clays, taken as from 50 kPa; and for nails of at least 0.7 H, with no line loads.

  estimated_settlement:
    title: {es: Asentamiento estimado, en: Estimated settlement}
    symbol: δ_v,est
    unit: mm
    cases:
      - {when: type == "soil_nail", is: estimated_displacement}
      - when: type == "embedded"
        is: cut_ratios.downwards / cut_ratios.sideways * estimated_displacement
        ruling:
          es: Guarda con el desplazamiento la misma proporción que en los cortes sostenidos.
          en: It bears the same proportion to the displacement as in supported cuts.
      - {when: is_cut, is: cut_ratios.downwards * H}
      - is: max(settlement_under(own.base, own.width, own.pressure) for own in service_contacts)
    valid_if:
      that: is_cut or count(service_contacts) > 0
      cause: {es: La norma no da las presiones de servicio bajo la base., en: The standard gives no service pressures under the base.}
  estimated_differential:
    title: {es: Asentamiento diferencial estimado, en: Estimated differential settlement}
    symbol: Δδ_v,est
    unit: mm
    is: 0.75 * estimated_settlement
    borrowed:
      es: Duncan y Buchignani (1987), a falta de mejores datos; de una transcripción de UFC 3-220-20.
      en: Duncan and Buchignani (1987), for want of better data; from a transcription of UFC 3-220-20.
  nailed_ratios:
    title: {es: Movimiento de un muro de soil nails sobre su altura, en: Movement of a nailed wall over its height}
    table: {rock: 0.001, granular: 0.002, silt: 0.003, cohesive: 0.003}
    borrowed: {es: "FHWA GEC 7, tabla 5.12, según una transcripción.", en: "FHWA GEC 7, table 5.12, from a transcription."}
  yielding_soils:
    title: {es: Suelos que empujan el muro, en: Soils that push on the wall}
    is: "[s.soil for s in strata if s.top < H]"
  yielding_ratios:
    title: {es: Movimiento que moviliza el empuje activo sobre la altura, en: Movement that brings about active pressure over the height}
    table: {granular: 0.002, silt: 0.002, cohesive: 0.01}
    borrowed:
      es: Clough (1991), para arena medianamente densa y limo o arcilla compactados; de una transcripción del manual de entibados de Caltrans, tabla 4-1.
      en: Clough (1991), for medium dense sand and compacted silt or clay; from a transcription of Caltrans's shoring manual, table 4-1.
  estimated_displacement:
    title: {es: Desplazamiento lateral estimado, en: Estimated lateral displacement}
    symbol: δ_h,est
    unit: mm
    cases:
      - when: type == "soil_nail"
        is: max(nailed_ratios[soil.kind] for soil in cut_soils) * H
      - when: type == "embedded"
        is: max(max(pile_service_sways), cut_ratios.sideways * H)
        ruling:
          es: Por rígido que sea, un voladizo no se mueve menos que un corte sostenido.
          en: However stiff it is, a cantilever moves no less than a supported cut.
      - {when: is_cut, is: cut_ratios.sideways * H}
      - when: type == "mse"
        is: H / 75 if any(reinforcements[own.reinforcement].kind in ["geogrid", "geotextile", "polymer_strip"] for own in layers) else H / 250
        borrowed:
          es: Máximo durante la construcción, con refuerzos extensibles o inextensibles; FHWA GEC 11, según una transcripción.
          en: The most during construction, with extensible or inextensible reinforcement; FHWA GEC 11, from a transcription.
      - is: max(yielding_ratios[soil.kind] for soil in yielding_soils) * H
        ruling:
          es: Es lo que el muro debe ceder para que el empuje sea activo. No incluye el giro de la fundación ni la flexión del fuste.
          en: It is what the wall must yield for the pressure to be active. It leaves out the tilt of the foundation and the bending of the stem.

let:
  weighed_settlement:
    title: {es: Asentamiento presentado o estimado, en: Submitted or estimated settlement}
    symbol: δ_v
    unit: mm
    is: as_taken(estimated_settlement)
    submitted: {is: results.settlement, tolerance: movement_tolerance, conventions: [halves_estimates]}
  weighed_differential:
    title: {es: Asentamiento diferencial presentado o estimado, en: Submitted or estimated differential settlement}
    symbol: Δδ_v
    unit: mm
    is: as_taken(estimated_differential)
    submitted: {is: results.differential_settlement, tolerance: movement_tolerance, conventions: [halves_estimates]}
  weighed_displacement:
    title: {es: Desplazamiento presentado o estimado, en: Submitted or estimated displacement}
    symbol: δ_h
    unit: mm
    is: as_taken(estimated_displacement)
    submitted: {is: results.displacement, tolerance: movement_tolerance, conventions: [halves_estimates]}
  at_worst:
    title: {es: Mayor movimiento verosímil, en: Greatest likely movement}
    unit: mm
    takes: {estimate: mm}
    is: max((1 + movement_tolerance) * estimate, 0.005 * H if is_cut else 0 mm)
    ruling:
      es: El doble de la estimación y, en un corte, el 0.5 % de H que alcanzan los casos medidos.
      en: Twice the estimate and, in a cut, the 0.5 % of H that measured cases reach.
  as_taken:
    title: {es: Estimación adoptada, en: Estimate taken}
    symbol: δ
    unit: mm
    takes: {estimate: m}
    cases:
      - {when: halves_estimates, is: estimate / (1 + movement_tolerance), ruling: *rough}
      - is: estimate

given:
  geometry: {height: 6 m}
  soils: {retained: {kind: granular}, foundation: {kind: granular}}
examples:
  - given: {type: cantilever}
    values: {settlement: missing, differential_settlement: missing, lateral_displacement: missing, knows_settlement: false,
             knows_differential_settlement: false, knows_displacement: false, limit_rests_on_estimate: false}
  - given: {type: cantilever, results: &theirs {settlement: 5 mm, differential_settlement: 3 mm, displacement: 4 mm}}
    values: {settlement: 5 mm, differential_settlement: 3 mm, lateral_displacement: 4 mm, knows_settlement: true,
             knows_differential_settlement: true, knows_displacement: true}
  # 100 kPa × 0.91 × √40 m / (20 MPa × 1.41)
  - given: &footing
      type: cantilever
      soils: {foundation: {elastic_modulus: 20 MPa}}
      service_contacts: [{base: &base {left: 0 m, width: 3 m, level: 0 m, drop: 0 m, short_term: true, k_h: 0, k_v: 0}, width: 2 m, pressure: 100 kPa},
                         {base: *base, width: 2 m, pressure: 50 kPa}]
    values: {settlement: 20.41 mm, differential_settlement: 15.31 mm, lateral_displacement: 12 mm, limit_rests_on_estimate: false}
  - {given: {<<: *footing, service_contacts: [{base: *base, width: 2 m, pressure: 50 kPa}]}, values: {settlement: 10.205 mm}}
  - {given: {<<: *footing, halves_estimates: true}, values: {settlement: 10.205 mm}}
  - {given: {<<: *footing, service_contacts: []}, values: {settlement: error}}
  - {given: {<<: *footing, service: {allowable_settlement: 40 mm}}, values: {estimate_is_close: true}}
  - {given: {<<: *footing, service: {allowable_differential_settlement: 30 mm}}, values: {estimate_is_close: true}}
  - {given: {<<: *footing, service: {allowable_displacement: 23 mm}}, values: {estimate_is_close: true}}
  - given: {<<: *footing, service: {allowable_settlement: 41 mm, allowable_differential_settlement: 31 mm, allowable_displacement: 24 mm}}
    values: {estimate_is_close: false, at_worst(0 mm): 0 mm}
  - {given: {type: anchored, geometry: {height: 10 m}}, values: {at_worst(20 mm): 50 mm}}
  - {given: {<<: *footing, service: {allowable_settlement: 25 mm}}, values: {limit_rests_on_estimate: true}}
  - {given: {<<: *footing, service: {allowable_displacement: 25 mm}}, values: {limit_rests_on_estimate: true}}
  - {given: {<<: *footing, service: {allowable_differential_settlement: 25 mm}}, values: {limit_rests_on_estimate: true}}
  - given: {<<: *footing, results: *theirs, service: {allowable_settlement: 25 mm, allowable_displacement: 25 mm, allowable_differential_settlement: 25 mm}}
    values: {limit_rests_on_estimate: false}
  - {given: {<<: *footing, type: pier}, values: {knows_displacement: false}}
  - {given: {<<: *footing, loads: {earth_pressure: at_rest}}, values: {knows_displacement: false}}
  - {given: {type: gravity, soils: {retained: {kind: cohesive}, foundation: {kind: rock}}}, values: {lateral_displacement: 60 mm}}
  - {given: {type: gravity, soils: {retained: {kind: silt}, foundation: {kind: rock}}}, values: {lateral_displacement: 12 mm}}
  - given: {type: gravity, soils: {retained: null}, ground: {strata: [{kind: silt, bottom_depth: 2 m}, {kind: cohesive, bottom_depth: 6 m}, {kind: rock}]}}
    values: {lateral_displacement: 60 mm}
  - {given: {type: gravity, soils: {retained: {kind: rock}, foundation: {kind: rock}}}, values: {knows_displacement: false}}
  - {given: {type: gravity, ground: {strata: [{bottom_depth: 6 m}, {kind: rock}]}}, values: {knows_settlement: true}}
  - {given: {type: gravity, ground: {strata: [{bottom_depth: 7 m}, {kind: rock}]}}, values: {knows_settlement: false}}
  - {given: {type: gravity, ground: {strata: [{bottom_depth: 6 m, kind: rock}]}}, values: {knows_settlement: false}}
  - {given: {type: mse, layers: [{reinforcement: R}], reinforcements: {R: {kind: geogrid}}}, values: {lateral_displacement: 80 mm}}
  - {given: {type: mse, layers: [{reinforcement: R}], reinforcements: {R: {kind: ribbed_strip}}}, values: {lateral_displacement: 24 mm}}
  - {given: {type: anchored}, values: {settlement: 9 mm, lateral_displacement: 12 mm, knows_differential_settlement: false}}
  - {given: {type: anchored, soils: {foundation: {kind: cohesive, undrained_strength: 50 kPa}}}, values: {knows_displacement: true}}
  - {given: {type: anchored, soils: {foundation: {kind: cohesive, undrained_strength: 49.9 kPa}}}, values: {knows_displacement: false}}
  - {given: {type: embedded}, values: {knows_displacement: false, knows_settlement: false}}
  - {given: &nailed {type: soil_nail, nails: [{length: 4.2 m}]}, values: {settlement: 12 mm, lateral_displacement: 12 mm}}
  - {given: {<<: *nailed, soils: {retained: {kind: silt}}}, values: {lateral_displacement: 18 mm}}
  - {given: {<<: *nailed, soils: {retained: {kind: cohesive, undrained_strength: 80 kPa}}}, values: {lateral_displacement: 18 mm}}
  - {given: {<<: *nailed, soils: {retained: {kind: rock}, foundation: {kind: rock}}}, values: {lateral_displacement: 6 mm}}
  - {given: {type: soil_nail, nails: [{length: 4.19 m}]}, values: {knows_displacement: false}}
  - given: &cantilever
      {type: embedded, geometry: {embedment: 8 m}, vertical_elements: {inertia: 50000 cm4/m}, soils: {foundation: {spt_blows: 20}}, pile_service_sways: [8 mm, 20 mm]}
    values: {lateral_displacement: 20 mm, settlement: 15 mm}
  - {given: {<<: *cantilever, pile_service_sways: [8 mm]}, values: {lateral_displacement: 12 mm}}
  - {given: {<<: *cantilever, soils: {foundation: {spt_blows: 5}}}, values: {knows_displacement: false}}
  - {given: {<<: *cantilever, soils: {retained: {kind: cohesive}, foundation: {spt_blows: 20}}}, values: {knows_displacement: false}}
  - {given: {<<: *cantilever, geometry: {embedment: null}}, values: {knows_displacement: false}}
  - {given: {type: propped, cut_is_firm: true}, values: {has_case_histories: true}}
