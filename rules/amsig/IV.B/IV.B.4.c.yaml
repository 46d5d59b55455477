clause: IV.B.4.c
walls: [soil_nail]
quantities:
  nail_tip:
    title: {es: Profundidad de la punta del soil nail, en: Depth of the tip of the nail}
    symbol: z_p
    takes: {n: like first(nails)}
    is: n.depth + n.length * sin(n.inclination)
  nailed_depth:
    title: {es: Profundidad que alcanzan el corte y los soil nails, en: Depth that the cut and the nails reach}
    symbol: z_max
    is: max(H, max(nail_tip(n) for n in nails))
  nailed_strata:
    title: {es: Estratos del corte y de los soil nails, en: Strata of the cut and of the nails}
    is: "[{top: s.top, bottom: min(s.bottom, nailed_depth), soil: s.soil} for s in strata if s.top < nailed_depth]"
    valid_if:
      that: nailed_depth <= last(strata).bottom
      cause:
        es: Los estratos declarados no llegan al pie del corte o a la punta de los soil nails.
        en: The submitted strata stop short of the foot of the cut or of the tips of the nails.
let:
  z_n:
    title: {es: Menor profundidad del agua a lo largo de los soil nails, en: Least depth of the water along the nails}
    symbol: z_w
    cases:
      - when: has_water and given(ground.water_line)
        is: H - max(p.y for p in line_between(water_behind, 0 m, crest.x + max(n.length * cos(n.inclination) for n in nails)))
      - is: z_w
subjects:
  nailed_stratum: {title: {es: Estrato, en: Stratum}, in: nailed_strata, label: nailed_stratum.top}
given:
  geometry: {height: 6 m}
  nails: [{depth: 5 m, length: 6 m, inclination: 30 deg}]
  ground:
    strata:
      - {top_depth: 0 m, bottom_depth: 4 m, kind: granular}
      - {top_depth: 4 m, bottom_depth: 10 m, kind: silt}
      - {top_depth: 10 m, bottom_depth: 20 m, kind: granular}
examples:
  - values: {nailed_depth: 8 m, "[s.bottom for s in nailed_strata]": [4 m, 8 m]}
  - {given: {geometry: {height: 21 m}}, values: {count(nailed_strata): error}}
  - {given: {ground: {water_table: [[0 m, 4 m], [1 m, 1 m]]}}, values: {z_n: 2 m}}
rules:
  - name: above-water
    title: {es: Soil nails sobre el nivel freático, en: Nails above the water table}
    level: should
    applies: declares_water
    otherwise: {es: No se declara agua., en: No water is declared.}
    require: z_n >= nailed_depth
    advice: {es: Evalúe otro tipo de contención., en: Consider another kind of wall.}
    examples:
      - {given: {ground: {water_table: 8 m}}, expect: pass, utilization: 1}
      - {given: {ground: {water_table: 7 m}}, expect: warning}
      # Deep at the face, it has risen to 6 + 4 − 5.196 / 2 = 7.402 m by the tip.
      - {given: {ground: {water_line: [[0 m, -4 m], [8 m, 0 m]]}}, expect: warning, utilization: 1.0808}
      - {expect: not_applicable}
  - name: submerged-soil
    title: {es: "Bajo el nivel freático, solo suelo fino", en: "Below the water table, only fine soil"}
    applies: declares_water and z_n < nailed_depth
    otherwise: {es: El agua no alcanza al corte ni a los soil nails., en: Water reaches neither the cut nor the nails.}
    let:
      submerged:
        title: {es: Suelos sumergidos, en: Submerged soils}
        is: "[s.soil for s in nailed_strata if s.bottom > z_n]"
      is_tight:
        title: {es: Todos son finos y poco permeables, en: All are fine and of low permeability}
        is: all(soil.kind in ["silt", "cohesive"] and not (given(soil.permeability) and is_free_draining(soil)) for soil in submerged)
    asks_if: >-
      all(given(soil.kind) for soil in submerged) and is_tight
      and not (all(given(soil.permeability) for soil in submerged) and given(results.displacement))
    require: is_tight
    ruling:
      es: IV.B.4.d contempla suelo granular con agua, pero aquí solo se admite el fino. Rige esta condición.
      en: IV.B.4.d contemplates granular soil with water, but only fine soil is admitted here. This condition governs.
    review:
      es: ¿Es poco permeable y de poca filtración el suelo sumergido, y considera el diseño la presión de poros a largo plazo y las deflexiones?
      en: Is the submerged soil of low permeability and little seepage, and does the design allow for long-term pore pressure and deflections?
    show: [z_n, nailed_depth, results.displacement]
    about: [ground, soils, water]
    advice: {es: Abata el nivel freático o use otro tipo de contención., en: Lower the water table or use another kind of wall.}
    examples:
      - {given: {ground: {water_table: 4 m}}, expect: review}
      - {given: {ground: {water_table: 3 m}}, expect: fail}
      - {given: {ground: {water_table: 4 m, strata: [{kind: silt, permeability: 0.002 cm/s}]}}, expect: fail}
      - {given: {ground: &tight {water_table: 4 m, strata: [{kind: silt, permeability: 0.0001 cm/s}]}}, expect: review}
      - {given: {ground: *tight, results: {displacement: 1 cm}}, expect: pass}
      - {given: {ground: {water_table: 4 m}, results: {displacement: 1 cm}}, expect: review}
      - {given: {ground: {water_table: 4 m, strata: [{}]}}, expect: missing}
      - {given: {ground: {water_table: 8 m}}, expect: not_applicable}
      - {given: {nails: null}, expect: not_applicable}
