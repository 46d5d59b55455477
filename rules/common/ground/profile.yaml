# The ground as one column of strata, whether the design gives `soils` by role or `ground.strata`.
words:
  top: {es: techo, en: top}
  bottom: {es: piso, en: bottom}
  soil: {es: suelo, en: soil}

subjects:
  stratum:
    title: {es: Estrato, en: Stratum}
    in: strata
    label: stratum.top

quantities:
  H:
    title: {es: Altura del muro, en: Wall height}
    is: geometry.height
  beta:
    title: {es: Pendiente del relleno, en: Backslope}
    is: geometry.backslope
  unbounded_depth:
    title: {es: Profundidad que se toma como ilimitada, en: Depth taken as unlimited}
    symbol: z_∞
    is: 1000 m
    unlimited: true
  is_cut:
    title: {es: El muro contiene un corte del terreno natural, en: The wall holds a cut in natural ground}
    is: type in ["embedded", "anchored", "propped", "soil_nail", "slope"]
  stratum_top:
    title: {es: Profundidad del techo del estrato junto al muro, en: Depth to the stratum's top at the wall}
    symbol: z_1
    takes: {s: like first(ground.strata)}
    cases:
      - {when: given(s.top_line) and position(s) > 1, is: "max(0 m, H - max(levels_beside(s.top_line, 0 m)))"}
      - {when: given(s.top_depth), is: s.top_depth}
      - {when: position(s) == 1, is: 0 m}
      - is: first(o.bottom_depth if given(o.bottom_depth) else s.top_depth for o in ground.strata if position(o) == position(s) - 1)
  ground_strata:
    title: {es: Estratos declarados, en: Strata as submitted}
    # Where their lines cross, the later stratum takes the place of the earlier.
    is: >-
      [{top: min(stratum_top(o) for o in ground.strata if position(o) >= position(s)),
        bottom: min([stratum_top(o) for o in ground.strata if position(o) > position(s)]
                    + [last(ground.strata).bottom_depth if given(last(ground.strata).bottom_depth) else unbounded_depth]),
        soil: s} for s in ground.strata]
  cut_is_in_one_soil:
    title: {es: El suelo retenido sigue bajo el pie del corte, en: The retained soil goes on below the foot of the cut}
    asks_for: {}
    is: >-
      is_cut and given(soils.retained) and not (given(soils.foundation) or given(ground.strata))
      and type != "embedded" and not (given(geometry.embedment) and geometry.embedment > 0 m)
  strata:
    title: {es: Perfil del suelo desde el coronamiento, en: Soil profile from the top of the wall}
    cases:
      - when: cut_is_in_one_soil
        is: "[{top: 0 m, bottom: unbounded_depth, soil: soils.retained}]"
        ruling:
          es: En un corte sin suelo de fundación declarado ni empotramiento, el suelo natural retenido sigue bajo el pie.
          en: In a cut with no foundation soil declared and nothing embedded, the natural soil that is retained goes on below the toe.
      - when: not given(ground.strata)
        is: "[{top: 0 m, bottom: H, soil: soils.retained}, {top: H, bottom: unbounded_depth, soil: soils.foundation}]"
      # A fill placed behind a built wall takes the place of the natural ground.
      - when: given(soils.retained) and not is_cut
        is: >-
          [{top: 0 m, bottom: H, soil: soils.retained}]
          + [{top: max(s.top, H), bottom: s.bottom, soil: s.soil} for s in ground_strata if s.bottom > H]
      - is: ground_strata
  soil_at:
    title: {es: Suelo justo bajo esa profundidad, en: Soil just below that depth}
    takes: {z: m}
    is: first(s.soil for s in strata if s.bottom > z)
    valid_if:
      that: z < last(strata).bottom
      cause:
        es: Los estratos declarados no llegan a la profundidad que necesita el cálculo.
        en: The submitted strata stop short of the depth that the calculation needs.
  retained_strata:
    title: {es: Estratos retenidos, en: Retained strata}
    is: "[{top: s.top, bottom: min(s.bottom, H), soil: s.soil} for s in strata if s.top < min(s.bottom, H)]"
    valid_if:
      that: H <= last(strata).bottom
      cause:
        es: Los estratos declarados no llegan al pie del muro.
        en: The submitted strata stop short of the foot of the wall.
  foundation_soil:
    title: {es: Suelo bajo la base, en: Soil under the base}
    is: soil_at(H) if cut_is_in_one_soil or (given(ground.strata) and (is_cut or not given(soils.foundation))) else soils.foundation
  gamma_retained:
    title: {es: Mayor peso unitario del suelo retenido, en: Greatest unit weight of the retained soil}
    symbol: γ_f
    is: max(s.soil.unit_weight for s in retained_strata)

given:
  geometry: {height: 5 m}
  ground:
    strata:
      - {top_depth: 0 m, bottom_depth: 2 m, unit_weight: 19 kN/m3, friction_angle: 34 deg}
      - {top_depth: 2 m, bottom_depth: 6 m, unit_weight: 17 kN/m3, friction_angle: 28 deg}
      - {top_depth: 6 m, unit_weight: 21 kN/m3, friction_angle: 20 deg}
examples:
  - values:
      last(retained_strata).soil.friction_angle: 28 deg
      gamma_retained: 19 kN/m3
      foundation_soil.unit_weight: 17 kN/m3
      soil_at(6 m).unit_weight: 21 kN/m3
      "[s.bottom for s in strata]": [2 m, 6 m, 1000 m]
      "[s.bottom for s in retained_strata]": [2 m, 5 m]
  - given: {type: gravity, soils: {retained: {friction_angle: 31 deg}, foundation: {unit_weight: 22 kN/m3}}}
    values:
      last(retained_strata).soil.friction_angle: 31 deg
      foundation_soil.unit_weight: 22 kN/m3
      "[s.top for s in strata]": [0 m, 5 m, 6 m]
  - given: {type: anchored, soils: {retained: {friction_angle: 31 deg}, foundation: {unit_weight: 22 kN/m3}}}
    values: {last(retained_strata).soil.friction_angle: 28 deg, foundation_soil.unit_weight: 17 kN/m3}
  - given: &one_soil {type: gravity, ground: null, soils: {retained: {friction_angle: 31 deg}}}
    values: {last(retained_strata).soil.friction_angle: 31 deg, gamma_retained: missing, "[s.top for s in strata]": [0 m, 5 m]}
  - given: {ground: {strata: [{top_depth: 0 m, bottom_depth: 4 m, friction_angle: 30 deg}]}}
    values: {retained_strata: error, foundation_soil.friction_angle: error}
  - given: {ground: {strata: [{top_depth: 0 m, friction_angle: 30 deg}, {top_depth: 2 m, friction_angle: 35 deg}]}}
    values: {first(strata).bottom: 2 m}
  - given: {ground: {strata: [{}, {}]}}
    values: {first(strata).bottom: missing}
  - given: {ground: {strata: [{bottom_depth: 4 m}, {}, {top_line: [[0 m, 2 m], [9 m, 4 m]]}]}}
    values: {"[s.top for s in strata]": [0 m, 3 m, 3 m], "[s.bottom for s in strata]": [3 m, 3 m, 1000 m]}
  - given: {ground: {strata: [{top_line: [[0 m, 1 m]]}, {top_line: [[0 m, 6 m]]}]}}
    values: {"[stratum_top(s) for s in ground.strata]": [0 m, 0 m]}
  - {given: {ground: {strata: [{}]}}, values: {first(strata).top: 0 m}}
  - {given: {ground: {strata: [{bottom_depth: 2 m}, {}]}}, values: {last(strata).top: 2 m}}
  - {given: {<<: *one_soil, type: anchored}, values: {foundation_soil.friction_angle: 31 deg, count(strata): 1, first(strata).top: 0 m}}
  - {given: {<<: *one_soil, type: anchored, geometry: {embedment: 0 m}}, values: {cut_is_in_one_soil: true}}
  - {given: {<<: *one_soil, type: anchored, geometry: {embedment: 0.5 m}}, values: {foundation_soil.friction_angle: missing}}
  - {given: {<<: *one_soil, type: embedded}, values: {foundation_soil.friction_angle: missing}}
  - {given: {type: embedded}, values: {is_cut: true}}
  - {given: {type: anchored}, values: {is_cut: true}}
  - {given: {type: propped}, values: {is_cut: true}}
  - {given: {type: soil_nail}, values: {is_cut: true}}
  - {given: {type: slope}, values: {is_cut: true}}
