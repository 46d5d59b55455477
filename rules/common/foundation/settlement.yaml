# An estimate of how far a base settles under its service pressure, stratum by stratum.
quantities:
  settlement_under:
    title: {es: Asentamiento estimado de la base, en: Estimated settlement of the base}
    symbol: S
    unit: mm
    takes: {base: like any_base, B_eff: m, q: kPa}
    is: sum(layer_settlement(own, base, B_eff, net_pressure(base, q)) for own in settling_layers(base, B_eff))
    ruling:
      es: Es una estimación. Un estrato con módulo asienta por elasticidad; una arena o un limo sin él, según Hough; una arcilla compacta, según Stroud; la roca sin módulo, nada.
      en: It is an estimate. A stratum with a modulus settles by elasticity; a sand or a silt without one, by Hough; a stiff clay, by Stroud; rock without one, not at all.
  has_stiffness:
    title: {es: Hay datos para estimar el asentamiento, en: There are data to estimate the settlement}
    takes: {soil: like soils.foundation}
    is: given(soil.elastic_modulus) or is_rock(soil) or (given(soil.spt_blows) and is_cohesionless(soil)) or is_stiff_clay(soil)
  hough_settlement:
    title: {es: Asentamiento de la capa según Hough, en: Settlement of the layer by Hough}
    symbol: S_H
    unit: mm
    takes: {h: m, C: number, sigma_0: kPa, added: kPa}
    is: h / C * log10((sigma_0 + added) / sigma_0)
    borrowed:
      es: Método de Hough, de FHWA GEC 6, según una transcripción. Suele dar cerca del doble del asentamiento real.
      en: Hough's method, from a transcription of FHWA GEC 6. It tends to give about twice the real settlement.
  hough_index:
    title: {es: Índice de capacidad de carga de Hough, en: Hough's bearing capacity index}
    symbol: C′
    takes: {curve: text, N: number}
    is: hough_curves[curve].a * N^2 + hough_curves[curve].b * N + hough_curves[curve].c
  stress_spread:
    title: {es: Parte de la presión que llega a esa profundidad, en: Share of the pressure that reaches that depth}
    symbol: I_z
    takes: {B_eff: m, z: m}
    cases:
      - when: given(geometry.length)
        is: B_eff / spread_width(B_eff, z) * geometry.length / spread_width(geometry.length, z)
      - is: B_eff / spread_width(B_eff, z)

let:
  is_cohesionless:
    title: {es: Es una arena o un limo, en: It is a sand or a silt}
    takes: {soil: like soils.foundation}
    is: given(soil.kind) and soil.kind in ["granular", "silt"]
  is_stiff_clay:
    title: {es: Es una arcilla compacta con golpes SPT, en: It is a stiff clay with SPT blows}
    takes: {soil: like soils.foundation}
    is: >-
      given(soil.kind) and soil.kind == "cohesive" and given(soil.spt_blows) and soil.spt_blows >= 8
      and (not given(soil.undrained_strength) or soil.undrained_strength >= stiff_clay_strength) and not given(piles)
    ruling:
      es: La correlación es de arcillas sobreconsolidadas. Se usa desde 8 golpes, donde una arcilla pasa a ser compacta, y no bajo pilotes, donde sin un factor de profundidad exageraría.
      en: The correlation is for overconsolidated clays. It is used from 8 blows, where a clay begins to be stiff, and not under piles, where it would overstate without a depth factor.
  stroud_modulus:
    title: {es: Módulo edométrico de la arcilla, en: Constrained modulus of the clay}
    symbol: M
    unit: MPa
    takes: {N: number}
    is: 0.45 MPa * N
    borrowed:
      es: Stroud y Butler (1975). La forma es la de una transcripción de UFC 3-220-10, que la tiene por poco fiable; el factor, de una sola fuente secundaria.
      en: Stroud and Butler (1975). The form is from a transcription of UFC 3-220-10, which holds it unreliable; the factor, from a single secondary source.
  hough_curves:
    title: {es: Curvas del índice de Hough, en: Curves of Hough's index}
    table:
      silt: {a: 0.0021, b: 1.243, c: 16.09}
      silty_sand: {a: 0.0084, b: 1.399, c: 27.23}
      well_graded_sand: {a: 0.0222, b: 0.895, c: 40.01}
      sand_and_gravel: {a: 0.0325, b: 0.958, c: 42.55}
      uniform_sand: {a: 0.0718, b: 0.409, c: 48.84}
    borrowed:
      es: Ajustes del ábaco de Hough de FHWA, de una sola fuente secundaria.
      en: Fits of FHWA's chart for Hough's method, from a single secondary source.
  net_pressure:
    title: {es: Presión neta de servicio, en: Net service pressure}
    symbol: Δq
    unit: kPa
    takes: {base: like any_base, q: kPa}
    is: max(q - overburden_beside(base), 0 kPa)
    ruling:
      es: El suelo ya soportaba el peso de lo que se excavó hasta la base.
      en: The soil already bore the weight of what was dug out down to the base.
  top_soil:
    title: {es: Suelo bajo la base, en: Soil under the base}
    takes: {base: like any_base}
    is: >-
      first([b.soil for b in [contact_bed(base)] + lower_beds(base) if b.depth == 0 m and has_stiffness(b.soil)]
            + [contact_bed(base).soil])
  settling_beds:
    title: {es: Estratos que asientan, en: Strata that settle}
    takes: {base: like any_base, reach: m}
    is: >-
      [{soil: b.soil, top: b.depth, bottom: min(following([o.depth for o in lower_beds(base)], b.depth, reach), reach)}
       for b in [{soil: top_soil(base), depth: 0 m}] + [{soil: o.soil, depth: o.depth} for o in lower_beds(base) if o.depth > 0 m]
       if b.depth < reach]
  settling_layers:
    title: {es: Capas que asientan, en: Layers that settle}
    takes: {base: like any_base, B_eff: m}
    is: >-
      [{soil: b.soil, thickness: (b.bottom - b.top) / n, depth: b.top + (k - 0.5) * (b.bottom - b.top) / n}
       for b in settling_beds(base, 3 * B_eff) for n in [ceil((b.bottom - b.top) / min(B_eff, 3 m))]
       for k in steps(0, n, n) if k > 0]
    borrowed:
      es: Capas de hasta 3 m, y no más gruesas que el ancho, hasta tres anchos bajo la base (FHWA GEC 6, según una transcripción).
      en: Layers of up to 3 m, and no thicker than the width, down to three widths below the base (FHWA GEC 6, from a transcription).
  layer_settlement:
    title: {es: Asentamiento de la capa, en: Settlement of the layer}
    symbol: S_i
    unit: mm
    takes: {own: "like first(settling_layers(any_base, H))", base: like any_base, B_eff: m, q: kPa}
    cases:
      - when: not given(own.soil.elastic_modulus) and is_rock(own.soil)
        is: 0 mm
      - when: not given(own.soil.elastic_modulus) and is_cohesionless(own.soil)
        is: >-
          hough_settlement(own.thickness, hough_index(curve_of(own.soil), N_1(own.soil, sigma_0(base, own.depth))),
                           sigma_0(base, own.depth), q * stress_spread(B_eff, own.depth))
      - when: not given(own.soil.elastic_modulus) and is_stiff_clay(own.soil)
        is: own.thickness * q * stress_spread(B_eff, own.depth) / stroud_modulus(own.soil.spt_blows)
      - is: >-
          elastic_settlement(own.soil, B_eff, q) * own.thickness * stress_spread(B_eff, own.depth)
          / sum(o.thickness * stress_spread(B_eff, o.depth) for o in settling_layers(base, B_eff))
        ruling:
          es: Cada capa aporta al asentamiento elástico en proporción a su espesor y a la presión que le llega.
          en: Each layer has a share of the elastic settlement in proportion to its thickness and the pressure that reaches it.
  curve_of:
    title: {es: Curva de Hough del suelo, en: The soil's curve in Hough's chart}
    takes: {soil: like soils.foundation}
    is: '"silt" if soil.kind == "silt" else soil.gradation if given(soil.gradation) else "silty_sand"'
  sigma_0:
    title: {es: Presión efectiva inicial, en: Initial effective stress}
    symbol: σ′_0
    unit: kPa
    takes: {base: like any_base, z: m}
    is: max(overburden_beside(base) + weight_under(base, 0 m, z) / base.width, 9.6 kPa)
    borrowed: {es: "El mínimo es de FHWA NHI-06-088, según una transcripción.", en: "The least value is that of FHWA NHI-06-088, from a transcription."}
  N_1:
    title: {es: Golpes corregidos por profundidad, en: Blows corrected for depth}
    symbol: N_1,60
    takes: {soil: like soils.foundation, sigma: kPa}
    is: min(sqrt(95.76 kPa / sigma), 2) * soil.spt_blows
    borrowed: {es: "FHWA GEC 6, según una transcripción.", en: "FHWA GEC 6, from a transcription."}
  loaded_length:
    title: {es: Longitud cargada, en: Loaded length}
    symbol: L′
    takes: {B_eff: m}
    is: min(geometry.length, 10 * B_eff) if given(geometry.length) else 10 * B_eff
    ruling:
      es: Un muro largo, o sin longitud declarada, se toma de diez anchos, donde termina la tabla.
      en: A long wall, or one with no stated length, is taken as ten widths long, where the table ends.
  shape_factors:
    title: {es: Factor de forma de una zapata rígida, en: Shape factor of a rigid footing}
    symbol: β_z
    points: [[1, 1.08], [2, 1.10], [3, 1.15], [5, 1.24], [10, 1.41]]
  elastic_settlement:
    title: {es: Asentamiento elástico, en: Elastic settlement}
    symbol: S_e
    unit: mm
    takes: {soil: like soils.foundation, B_eff: m, q: kPa}
    is: >-
      q * (1 - default(soil.poisson_ratio, 0.3)^2) * sqrt(B_eff * loaded_length(B_eff))
      / (soil.elastic_modulus * interpolate(shape_factors, max(loaded_length(B_eff) / B_eff, B_eff / loaded_length(B_eff))))
    borrowed:
      es: AASHTO LRFD, sección 10, según una sola fuente secundaria. Sin dato, ν = 0,3, el centro del rango de las arenas.
      en: AASHTO LRFD, section 10, from a single secondary source. If not given, ν = 0.3, the middle of the range for sands.

given:
  type: mse
  geometry: {height: 4 m, embedment: 1 m}
  any_base: {left: 0 m, width: 3 m, level: 0 m, drop: 0 m, short_term: true, k_h: 0, k_v: 0}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3}
    foundation: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, spt_blows: 15}
examples:
  # From a separate calculation.
  - {values: {"settlement_under(any_base, 2 m, 150 kPa)": 30.36 mm}}
  - {values: {"settlement_under(any_base, 2 m, 10 kPa)": 0 mm}}
  - {values: {"settlement_under(any_base, 5 m, 150 kPa)": 57.24 mm}}
  - {values: {"settlement_under(any_base, 3.02 m, 150 kPa)": 40.99 mm}}
  - {given: {geometry: {length: 4 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 22.37 mm}}
  - {given: {geometry: {embedment: 0 m}}, values: {"settlement_under(any_base, 0.5 m, 150 kPa)": 14.7 mm}}
  - {given: {ground: {water_table: 1 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 38.92 mm}}
  - {given: {soils: {foundation: {kind: silt}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 42.63 mm}}
  - {given: {soils: {foundation: {gradation: well_graded_sand}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 26.53 mm}}
  - {given: {soils: {foundation: {gradation: sand_and_gravel}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 23.67 mm}}
  - {given: {soils: {foundation: {gradation: uniform_sand}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 20.5 mm}}
  # 132 kPa × 2 m × (2/3 + 2/5 + 2/7) over 0.45 × 15 MPa, and over 0.45 × 8.
  - {given: {soils: {foundation: {kind: cohesive}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 52.89 mm}}
  - {given: {soils: {foundation: {kind: cohesive, spt_blows: 8, undrained_strength: 50 kPa}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 99.17 mm}}
  - {given: {soils: {foundation: {kind: cohesive, spt_blows: 7}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": missing}}
  - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 49 kPa}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": missing}}
  - {given: {soils: {foundation: {kind: cohesive, elastic_modulus: 20 MPa}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 26.94 mm}}
  - {given: {soils: {foundation: {kind: rock}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 0 mm}}
  - {given: {soils: {foundation: {elastic_modulus: 20 MPa}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 26.94 mm}}
  - {given: {soils: {foundation: {kind: rock, elastic_modulus: 200 MPa, poisson_ratio: 0.2}}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 2.842 mm}}
  - {given: {soils: {foundation: {elastic_modulus: 20 MPa}}, geometry: {length: 1 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 7.722 mm}}
  - {given: {soils: {foundation: {elastic_modulus: 20 MPa}}, geometry: {length: 2 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 11.12 mm}}
  - {given: {soils: {foundation: {elastic_modulus: 20 MPa}}, geometry: {length: 3 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 13.5 mm}}
  - {given: {soils: {foundation: {elastic_modulus: 20 MPa}}, geometry: {length: 5 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 16.88 mm}}
  - {given: {soils: {foundation: {elastic_modulus: 20 MPa}}, geometry: {length: 8 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 20.1 mm}}
  - {given: {soils: {foundation: {elastic_modulus: 20 MPa}}, geometry: {length: 14 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 24.3 mm}}
  - {given: {soils: {foundation: {elastic_modulus: 20 MPa}}, geometry: {length: 50 m}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 26.94 mm}}
  - {given: {ground: {strata: [{bottom_depth: 5 m, unit_weight: 18 kN/m3}, {kind: cohesive, unit_weight: 18 kN/m3, elastic_modulus: 5 MPa}]}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 85.72 mm}}
  - {given: {ground: {strata: [{bottom_depth: 4.5 m, unit_weight: 18 kN/m3}, {kind: rock}]}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 5.168 mm}}
  - {given: {ground: {strata: [{bottom_depth: 9 m, unit_weight: 18 kN/m3}, {kind: cohesive}]}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": missing}}
  - {given: {ground: {strata: [{bottom_depth: 10 m, unit_weight: 18 kN/m3}, {kind: cohesive}]}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 30.36 mm}}
  - {given: {soils: {foundation: {spt_blows: null}}, ground: {strata: [{bottom_depth: 20 m, unit_weight: 18 kN/m3, kind: granular, spt_blows: 15}, {kind: rock}]}}, values: {"settlement_under(any_base, 2 m, 150 kPa)": 30.36 mm}}
  - values: {'hough_index("silt", 60)': 98.23, 'hough_index("silty_sand", 60)': 141.41, 'hough_index("well_graded_sand", 60)': 173.63, 'hough_index("sand_and_gravel", 60)': 217.03, 'hough_index("uniform_sand", 60)': 331.86}
  - {given: {soils: {foundation: {}}}, values: {has_stiffness(soils.foundation): true}}
  - {given: {soils: {foundation: {kind: cohesive}}}, values: {has_stiffness(soils.foundation): true}}
  - {given: {soils: {foundation: {kind: cohesive, spt_blows: 7}}}, values: {has_stiffness(soils.foundation): false}}
  - {given: {soils: {foundation: {kind: cohesive}}, piles: {length: 9 m}}, values: {has_stiffness(soils.foundation): false}}
  - {given: {soils: {foundation: {kind: null}}}, values: {has_stiffness(soils.foundation): false}}
  - {given: {soils: {foundation: {spt_blows: null}}}, values: {has_stiffness(soils.foundation): false}}
  - {given: {soils: {foundation: {kind: rock, spt_blows: null}}}, values: {has_stiffness(soils.foundation): true}}
  - {given: {soils: {foundation: {kind: cohesive, elastic_modulus: 9 MPa}}}, values: {has_stiffness(soils.foundation): true}}
  - {values: {"(interpolate(shape_factors, 1.1) - 1.08) * 500": 1}}  # a tenth of the way from 1.08 to 1.10
  - given: {settling_beds: [{soil: {spt_blows: 15}, top: 2 m, bottom: 6 m}]}
    values: {"settling_layers(any_base, 2 m)": [{thickness: 2 m, depth: 3 m}, {thickness: 2 m, depth: 5 m}]}
