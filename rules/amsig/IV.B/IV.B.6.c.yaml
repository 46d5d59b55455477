clause: IV.B.6.c
walls: [soil_nail]
quantities:
  head_depths:
    title: {es: Profundidad de cada fila, en: Depth of each row}
    is: "[n.depth for n in nails] + [a.depth for a in anchors] if given(anchors) else [n.depth for n in nails]"
let:
  has_row_below:
    title: {es: Hay otra fila debajo, en: There is another row below}
    is: nail.depth < max(head_depths)
  S_v:
    title: {es: Separación vertical hasta la fila siguiente, en: Vertical spacing to the next row}
    is: following(head_depths, nail.depth, H) - nail.depth
  S_min:
    title: {es: Distancia mínima entre soil nails, en: Least distance between nails}
    is: 1 m
  S_low:
    title: {es: Menor separación usual, en: Least usual spacing}
    symbol: S_inf
    is: 1.2 m
  S_high:
    title: {es: Mayor separación usual, en: Greatest usual spacing}
    symbol: S_sup
    is: 2 m
  overhang:
    title: {es: Mayor voladizo del revestimiento, en: Greatest overhang of the facing}
    symbol: h_max
    is: 1.5 m
    ruling:
      es: Del máximo «de 0,50 a 1,50 m» se exige el extremo superior.
      en: Of the maximum "of 0.50 to 1.50 m" the upper end is demanded.
given: {geometry: {height: 6 m}}
rules:
  - name: least-horizontal-spacing
    title: {es: Separación horizontal mínima, en: Least horizontal spacing}
    for_each: nail
    require: nail.spacing >= S_min
    advice: &apart {es: Separe más los soil nails., en: Space the nails further apart.}
    remedies: [nail.spacing]
    examples:
      - {given: {nail: {spacing: 1 m}}, expect: pass, utilization: 1}
      - {given: {nail: {spacing: 0.9 m}}, expect: fail}
  - name: least-vertical-spacing
    title: {es: Separación vertical mínima, en: Least vertical spacing}
    for_each: nail
    applies: has_row_below
    otherwise: &last {es: Es la última fila., en: It is the last row.}
    require: S_v >= S_min
    advice: *apart
    remedies: [nail.depth]
    given: {nails: [{depth: 2.9 m}, {depth: 1 m}, {depth: 2 m}]}
    examples:
      - {row: 1, expect: not_applicable}
      - {row: 2, expect: pass, utilization: 1}
      - {row: 3, expect: fail}
  - name: horizontal-spacing
    title: {es: Separación horizontal usual, en: Usual horizontal spacing}
    level: should
    for_each: nail
    require: S_low <= nail.spacing <= S_high
    advice: &usual {es: Ajuste la retícula o justifique esa separación., en: "Adjust the grid, or justify that spacing."}
    remedies: [nail.spacing]
    examples:
      - {given: {nail: {spacing: 1.2 m}}, expect: pass, utilization: 1}
      - {given: {nail: {spacing: 2 m}}, expect: pass, utilization: 1}
      - {given: {nail: {spacing: 1.1 m}}, expect: warning}
      - {given: {nail: {spacing: 2.1 m}}, expect: warning}
  - name: vertical-spacing
    title: {es: Separación vertical usual, en: Usual vertical spacing}
    level: should
    for_each: nail
    applies: has_row_below
    otherwise: *last
    require: S_low <= S_v <= S_high
    advice: *usual
    remedies: [nail.depth]
    given: {geometry: {height: 8 m}, nails: [{depth: 1 m}, {depth: 2.2 m}, {depth: 4.2 m}, {depth: 5.3 m}, {depth: 7.4 m}]}
    examples:
      - {row: 1, expect: pass, utilization: 1}
      - {row: 2, expect: pass, utilization: 1}
      - {row: 3, expect: warning}
      - {row: 4, expect: warning}
      - {row: 5, expect: not_applicable}
  - name: first-row
    title: {es: Profundidad de la primera fila, en: Depth of the first row}
    applies: min(n.depth for n in nails) == min(head_depths)
    otherwise: {es: La primera fila es de anclajes activos., en: The first row is of anchors.}
    let:
      z_1:
        title: {es: De la corona a la primera fila, en: From the crest to the first row}
        is: min(head_depths)
    require: z_1 <= overhang
    advice: {es: Suba la primera fila o añada otra., en: "Raise the first row, or add one."}
    examples:
      - {given: {nails: [{depth: 3 m}, {depth: 1.5 m}]}, expect: pass, utilization: 1}
      - {given: {nails: [{depth: 1.6 m}]}, expect: fail}
      - {given: {nails: [{depth: 3 m}], anchors: [{depth: 2 m}]}, expect: not_applicable}
      - {given: {nails: [{depth: 2 m}, {depth: 5 m}], anchors: [{depth: 3 m}]}, expect: fail}
  - name: last-row
    title: {es: Altura de la última fila, en: Height of the last row}
    applies: max(n.depth for n in nails) == max(head_depths)
    otherwise: {es: La última fila es de anclajes activos., en: The last row is of anchors.}
    let:
      h_n:
        title: {es: De la última fila al pie del corte, en: From the last row to the foot of the cut}
        is: H - max(head_depths)
    require: h_n <= overhang
    advice: {es: Baje la última fila o añada otra., en: "Lower the last row, or add one."}
    examples:
      - {given: {nails: [{depth: 4.5 m}, {depth: 3 m}]}, expect: pass, utilization: 1}
      - {given: {nails: [{depth: 4.4 m}]}, expect: fail}
      - {given: {nails: [{depth: 1 m}], anchors: [{depth: 4 m}]}, expect: not_applicable}
  - name: rows-at-benches
    title: {es: Filas junto a una banqueta, en: Rows beside a bench}
    for_each: nail
    applies: any(z in [row_top(nail.depth), row_bottom(nail.depth)] for z in bench_depths)
    otherwise: {es: La fila no es la primera ni la última junto a una banqueta., en: The row is neither the first nor the last beside a bench.}
    require: all(abs(nail.depth - z) <= overhang for z in [row_top(nail.depth), row_bottom(nail.depth)] if z in bench_depths)
    ruling:
      es: Cada tramo de un corte escalonado tiene su corona y su pie.
      en: Each tier of a benched cut has its own crest and foot.
    advice: {es: Acerque la fila a la banqueta o añada otra., en: "Move the row nearer to the bench, or add one."}
    given: {geometry: {height: 6 m, benches: [{depth: 3 m, width: 1 m}]}, nails: [{depth: 0.5 m}, {depth: 1.5 m}, {depth: 4.6 m}]}
    examples:
      - {row: 1, expect: not_applicable}
      - {row: 2, expect: pass, utilization: 1}
      - {row: 3, expect: fail}
  - name: layout
    title: {es: Distribución y servicios existentes, en: Layout and existing utilities}
    let:
      spacings:
        title: {es: Separación horizontal de cada fila, en: Horizontal spacing of each row}
        symbol: S_h
        is: "[n.spacing for n in nails]"
      passes_above:
        title: {es: La fila pasa por encima del servicio, en: The row passes above the utility}
        takes: {n: like first(nails), u: like first(nail_works.utilities)}
        is: >-
          any(run <= n.length * cos(n.inclination) and n.depth + run * tan(n.inclination) <= u.depth
              for run in [crest.x + u.distance - face_offset(n.depth)])
      is_clear:
        title: {es: Ningún soil nail pasa por encima de un servicio, en: No nail passes above a utility}
        is: not (given(nail_works.utilities) and any(passes_above(n, u) for n in nails for u in nail_works.utilities))
    asks_if: is_clear and not ((given(nail_works.utilities) or nail_works.no_utilities) and max(spacings) == min(spacings))
    require: is_clear
    review:
      es: >-
        ¿Muestran la planta y los perfiles una retícula uniforme, salvo en bordes y alrededor de servicios, sin soil
        nails por encima de servicios que puedan excavarse?
      en: >-
        Do the plan and profiles show a uniform grid, except at edges and around utilities, with no nails above
        utilities that may be dug up?
    advice: {es: Incline o baje la fila hasta pasar bajo el servicio., en: Incline or lower the row until it passes below the utility.}
    show: [head_depths, spacings]
    about: [nail_works.utilities, "nails[].length", "nails[].inclination"]
    given: {geometry: {height: 6 m}, nails: [&row {depth: 1 m, length: 6 m, inclination: 30 deg, spacing: 2 m}]}
    examples:  # 3 m behind the face the nail is 2.732 m deep, and it ends at 5.196 m
      - {expect: review}
      - {given: {nail_works: {no_utilities: true}}, expect: pass}
      - {given: {nail_works: {no_utilities: true}, nails: [*row, {<<: *row, depth: 3 m, spacing: 1.5 m}]}, expect: review}
      - {given: {nail_works: {utilities: [{distance: 3 m, depth: 2.7 m}, {distance: 5.2 m, depth: 5 m}]}}, expect: pass}
      - {given: {nail_works: {utilities: [{distance: 3 m, depth: 2.75 m}]}}, expect: fail}
      - {given: {nail_works: {utilities: [{distance: 3 m, depth: 3 m}]}, nails: [*row, {<<: *row, depth: 3 m, spacing: 1.5 m}]}, expect: fail}
      - {given: {geometry: {face_batter: 45 deg}, nail_works: {utilities: [{distance: 2 m, depth: 2.7 m}]}}, expect: pass}
      # On a face battered 1 in 4 the head is 0.25 m in front of the crest, and the nail reaches 5.196 m.
      - given:
          geometry: {face_batter: 14.036 deg}
          nail_works: {utilities: [{distance: 4.9 m, depth: 5 m}]}
        values: {"passes_above(first(nails), first(nail_works.utilities))": true}
