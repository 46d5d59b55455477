# The stem of a basement wall at each slab and in each span. Its foot, the toe and the heel are checked as in any wall.
clause: "11.6.4"
walls: [basement]
applies: held_by_slabs
otherwise: {es: Las losas todavía no están construidas., en: The slabs are not built yet.}

subjects:
  stem_span:
    title: {es: Tramo, en: Span}
    in: spans
    label: stem_span.top
    captions: [{when: stem_span.bottom > stem_span.top, says: {es: "De {top} a {bottom}", en: "From {top} to {bottom}"}}]

let:
  z_f:
    title: {es: Profundidad del arranque del fuste, en: Depth of the foot of the stem}
    is: H - geometry.base_thickness
  spans:
    title: {es: Tramos del fuste, en: Spans of the stem}
    is: >-
      [{top: 0 m if z == first(upper_prop_depths) else z, bottom: following(upper_prop_depths, z, z_f)} for z in upper_prop_depths]
  f_c:
    title: {es: Resistencia del hormigón, en: Strength of the concrete}
    symbol: f′_c
    is: materials.concrete.strength
  thickness:
    title: {es: Espesor del fuste, en: Thickness of the stem}
    symbol: h
    takes: {z: m}
    is: first(faces.right - faces.left for faces in [span_at(wall_outline, H - max(min(z, z_f - 1 mm), 1 mm))])
  earth_bars:
    title: {es: Barras verticales de la cara del suelo, en: Vertical bars of the earth face}
    takes: {z: m}
    is: last([rebar.stem.main] + [c.bars_above for c in stem_cutoffs if c.above_foot <= z_f - z])
  depth_in:
    title: {es: Altura útil, en: Effective depth}
    symbol: d
    takes: {h: m}
    is: h - rebar.stem.cover_to_centre
    fails_unless:
      that: rebar.stem.cover_to_centre < h
      cause: {es: Las barras quedan fuera del fuste a esa altura., en: The bars lie outside the stem at that height.}
    ruling:
      es: Las dos caras llevan el mismo recubrimiento, y no se cuenta con la compresión axial.
      en: Both faces take the same cover, and axial compression is not counted on.
  M_r:
    title: {es: Resistencia minorada a flexión, en: Factored flexural resistance}
    symbol: M_r
    unit: kN*m/m
    takes: {bars: like rebar.stem.main, h: m}
    is: concrete_M_r(steel_per_metre(bars), depth_in(h), f_c, bar_yield(bars))
  f_ss:
    title: {es: Tensión del acero en servicio, en: Stress of the steel in service}
    symbol: f_ss
    unit: MPa
    takes: {M_s: kN*m/m, bars: like rebar.stem.main, h: m}
    is: M_s / (steel_per_metre(bars) * cracked_arm(steel_per_metre(bars), depth_in(h), modular_ratio(f_c)))
  f_max:
    title: {es: Tensión admisible por fisuración, en: Stress allowed for cracking}
    unit: MPa
    takes: {bars: like rebar.stem.main, h: m}
    is: concrete_service_limit(bars.spacing, h, rebar.stem.cover_to_centre, bar_yield(bars))
  h_span:
    title: {es: Menor espesor del tramo, en: Least thickness of the span}
    symbol: h
    is: min(thickness(stem_span.top + 0.25 * (stem_span.bottom - stem_span.top)), thickness(sag.depth))
    ruling:
      es: Se toma donde el momento es mayor, o en el cuarto superior del tramo si allí es menor.
      en: It is taken where the moment is greatest, or at the upper quarter of the span if it is less there.
  sag:
    title: {es: Sección de mayor momento en el tramo, en: Section of greatest moment in the span}
    is: beam_extremes(basement_stem, stem_span.top, stem_span.bottom).least_moment
  M_span:
    title: {es: Momento que tracciona la cara interior, en: Moment with the inside face in tension}
    symbol: M_u
    unit: kN*m/m
    is: max(-sag.moment, 0 kN*m/m)
  h_slab:
    title: {es: Menor espesor junto a la losa, en: Least thickness beside the slab}
    symbol: h
    is: min(thickness(prop.depth - 1 mm), thickness(prop.depth + 1 mm))
  at_slab:
    title: {es: Esfuerzos a ambos lados de la losa, en: Forces on both sides of the slab}
    is: beam_extremes(basement_stem, max(prop.depth - 0.001 mm, 0 m), min(prop.depth + 0.001 mm, z_f))
  M_slab:
    title: {es: Momento que tracciona la cara del suelo, en: Moment with the earth face in tension}
    symbol: M_u
    unit: kN*m/m
    is: max(at_slab.most_moment.moment, 0 kN*m/m)
  V_slab:
    title: {es: Corte en el eje de la losa, en: Shear at the centre of the slab}
    symbol: V_u
    unit: kN/m
    is: max(at_slab.most_shear.shear, -at_slab.least_shear.shear)
  V_r:
    title: {es: Resistencia minorada al corte, en: Factored shear resistance}
    symbol: V_r
    unit: kN/m
    is: >-
      first(concrete_phi_shear * sectional_shear(h_slab, d_v, f_c, shear_strain(abs(at_slab.most_moment.moment), V_slab, d_v, steel_per_metre(bars)),
                                                 member_stirrups(V_slab, d_v), false)
            for rigid_member in [first(rigid_members)]
            for bars in [earth_bars(prop.depth) if M_slab > V_slab * depth_in(h_slab) / 4 else rebar.stem.front_vertical]
            for d_v in [shear_depth(h_slab, depth_in(h_slab), block_depth(steel_per_metre(bars), depth_in(h_slab), f_c, bar_yield(bars)))])
    ruling:
      es: Donde el muro casi no tiene momento sobre la losa, cuenta la armadura del tramo.
      en: Where the wall has almost no moment over the slab, the steel of the span counts.
  P_u:
    title: {es: Mayor carga axial mayorada, en: Greatest factored axial load}
    symbol: P_u
    unit: kN/m
    is: max(sum(f.V for f in rigid_forces("stem")) for case in rigid_strength)
  P_max:
    title: {es: Carga axial hasta la que el fuste es una losa, en: Axial load up to which the stem is a slab}
    symbol: P_max
    unit: kN/m
    is: 0.10 * f_c * thickness(0 m)
    borrowed: {es: "El límite de ACI 318 para losas y vigas; sin confirmar.", en: "The limit of ACI 318 for slabs and beams; unconfirmed."}

quantities:
  basement_moment_at:
    title: {es: Momento que tracciona la cara del suelo a ese nivel, en: Moment with the earth face in tension at that level}
    symbol: M
    unit: kN*m/m
    takes: {y: m}
    is: max(beam_section(basement_stem, H - y).moment, 0 kN*m/m)
  basement_shear_at:
    title: {es: Corte a ese nivel, en: Shear at that level}
    symbol: V
    unit: kN/m
    takes: {y: m}
    is: abs(beam_section(basement_stem, H - y).shear)

# Two spans of 3 m under 40 kPa: 45 kN·m/m and 75 kN/m at the middle slab, and 25.31 kN·m/m in each span.
# With d = 244 mm, Ø12 c/15 cm resist 74.91 kN·m/m before φ, and Ø12 c/30 cm 38.04.
given:
  geometry: {height: 6.5 m, base_width: 1 m, base_thickness: 0.5 m, toe_length: 0.7 m, stem_top: 0.3 m, stem_base: 0.3 m, embedment: 0.5 m}
  materials: {concrete: H-25, steel: ADN 420}
  rebar: {stem: {cover_to_centre: 56 mm, main: Ø12 c/15 cm, front_vertical: Ø12 c/30 cm}}
  seismic: {kh: 0.2, live_load_factor: 0.5}
  props: [{depth: 0 m}, {depth: 3 m}, {depth: 6.2 m}]
  basement_stem:
    diagram: [{top: 0 m, bottom: 6 m, p_top: 40 kPa, p_bottom: 40 kPa}]
    supports: [{depth: 0 m, force: 45 kN/m}, {depth: 3 m, force: 150 kN/m}]
    head_moment: 0 kN*m/m
examples:
  - {given: {prop: {depth: 0 m}, stem_span: {top: 2.9 m, bottom: 3 m}}, values: {M_slab: 0 kN*m/m, M_span: 0 kN*m/m}}
  - {given: {prop: {depth: 0.5 m}}, values: {V_slab: 25 kN/m, M_slab: 0 kN*m/m}}
  - {given: {geometry: {stem_base: 0.6 m, toe_length: 0.4 m, battered_face: front}}, values: {P_max: 750 kN/m}}
  - values:
      spans: [{top: 0 m, bottom: 3 m}, {top: 3 m, bottom: 6 m}]
      basement_moment_at(3.5 m): 45 kN*m/m
      basement_moment_at(5.5 m): 0 kN*m/m
      basement_shear_at(6 m): 25 kN/m
  - {given: {geometry: {stem_base: 0.6 m, toe_length: 0.4 m, battered_face: front}, stem_span: {top: 0 m, bottom: 3 m}}, values: {h_span: 0.3375 m}}
  # The 0.5 m above a slab bring it 20 kN/m, and the stem below it 10.
  - given: {prop: {depth: 0.5 m}, basement_stem: {supports: [{depth: 0.5 m, force: 30 kN/m}]}}
    values: {V_slab: 20 kN/m}
  # The stem widens from 0.2 to 0.5 m over 6 m.
  - given:
      geometry: {toe_length: 0.5 m, stem_top: 0.2 m, stem_base: 0.5 m, battered_face: front}
      stem_span: {top: 3 m, bottom: 6 m}
      sag: {depth: 5 m}
      stem_cutoffs: [{above_foot: 3 m, bars_above: {spacing: 30 cm}}]
    values: {thickness(7 m): 0.5 m, h_span: 0.3875 m, earth_bars(4 m).spacing: 15 cm, earth_bars(2 m).spacing: 30 cm}
  # Where the stem steps at a slab, the thinner side counts, above or below.
  - given:
      prop: {depth: 3 m}
      wall_outline: [{x: 0 m, y: 0 m}, {x: 0.5 m, y: 0 m}, {x: 0.5 m, y: 6.5 m}, {x: 0.2 m, y: 6.5 m}, {x: 0.2 m, y: 3.5 m}, {x: 0 m, y: 3.5 m}]
    values: {h_slab: 0.3 m}
  - given:
      prop: {depth: 3 m}
      wall_outline: [{x: 0.2 m, y: 0 m}, {x: 0.5 m, y: 0 m}, {x: 0.5 m, y: 6.5 m}, {x: 0 m, y: 6.5 m}, {x: 0 m, y: 3.5 m}, {x: 0.2 m, y: 3.5 m}]
    values: {h_slab: 0.3 m}

rules:
  - name: inside-face-moment
    title: {es: Flexión entre losas, en: Bending between slabs}
    for_each: stem_span
    combinations: rigid_strength
    require: M_span <= M_r(rebar.stem.front_vertical, h_span)
    advice: &inside {es: Aumente el espesor o la armadura vertical de la cara interior., en: "Add thickness, or vertical steel at the inside face."}
    examples:
      - {row: 1, expect: pass, utilization: 0.7393}
      - {row: 1, given: {M_span: 30 kN*m/m, M_r: 30 kN*m/m}, expect: pass, utilization: 1}
      - {row: 2, given: &light {rebar: {stem: {front_vertical: Ø8 c/30 cm}}}, expect: fail}
      - {given: {before_slabs: true}, expect: not_applicable}
  - name: moment-at-slab
    title: {es: Flexión a la altura de la losa, en: Bending at the level of the slab}
    for_each: prop
    applies: prop.depth < z_f
    otherwise: &on_footing {es: La losa apoya contra la zapata., en: The slab bears against the footing.}
    combinations: rigid_strength
    require: M_slab <= M_r(earth_bars(prop.depth), h_slab)
    advice: &earth {es: Aumente el espesor o la armadura vertical de la cara del suelo., en: "Add thickness, or vertical steel at the earth face."}
    examples:
      - {row: 2, expect: pass, utilization: 0.6675}
      - {row: 2, given: {M_slab: 30 kN*m/m, M_r: 30 kN*m/m}, expect: pass, utilization: 1}
      - {row: 2, given: &cut {rebar: {stem: {cutoffs: [{height: 3.1 m, remaining: Ø12 c/30 cm}]}}}, expect: fail, utilization: 1.3144}
      - {given: {props: [{depth: 6 m}]}, expect: not_applicable}
  - name: shear-at-slab
    title: {es: Corte a la altura de la losa, en: Shear at the level of the slab}
    for_each: prop
    applies: prop.depth < z_f
    otherwise: *on_footing
    combinations: rigid_strength
    require: V_slab <= V_r
    advice: &thicken {es: Aumente el espesor o agregue armadura de corte., en: Add thickness or shear steel.}
    examples:  # β = 4.8 / (1 + 750 × 0.001759) = 2.069, and 0.9 × 0.083 × 2.069 × 5 × 236.5 = 182.8 kN/m
      - {row: 2, expect: pass, utilization: 0.4103}
      - {row: 1, expect: pass, utilization: 0.198}  # 45 kN/m, with the inside bars: β = 2.533
      - {row: 2, given: {V_slab: 75 kN/m, V_r: 75 kN/m}, expect: pass, utilization: 1}
      - {row: 2, given: {M_slab: 4.4 kN*m/m}, expect: pass, utilization: 0.4179}  # the inside bars: β = 2, and 179.5 kN/m
      - {row: 2, given: {V_slab: 200 kN/m}, expect: fail}
      - {given: {props: [{depth: 6 m}]}, expect: not_applicable}
  - name: seismic-inside-face-moment
    title: {es: Flexión entre losas con sismo, en: Bending between slabs in an earthquake}
    for_each: stem_span
    applies: seismic_checked
    otherwise: {es: El muro está exento del diseño sísmico (11.5.4.2)., en: The wall is exempt from seismic design (11.5.4.2).}
    combinations: rigid_extreme
    require: M_span <= M_r(rebar.stem.front_vertical, h_span)
    advice: *inside
    examples:
      - {row: 1, expect: pass, utilization: 0.6654}
      - {row: 1, given: {M_span: 30 kN*m/m, M_r: 30 kN*m/m}, expect: pass, utilization: 1}
      - {row: 1, given: *light, expect: fail}
      - {given: &calm {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: seismic-stem-at-slab
    title: {es: Flexión y corte a la altura de la losa con sismo, en: Bending and shear at the level of the slab in an earthquake}
    for_each: prop
    applies: seismic_checked and prop.depth < z_f
    otherwise:
      es: El muro está exento del diseño sísmico (11.5.4.2), o la losa apoya contra la zapata.
      en: The wall is exempt from seismic design (11.5.4.2), or the slab bears against the footing.
    combinations: rigid_extreme
    require: M_slab <= M_r(earth_bars(prop.depth), h_slab) and V_slab <= V_r
    advice: *earth
    examples:
      - {row: 2, expect: pass, utilization: 0.6007}
      - {row: 2, given: {M_slab: 30 kN*m/m, M_r: 30 kN*m/m, V_slab: 75 kN/m, V_r: 75 kN/m}, expect: pass, utilization: 1}
      - {row: 2, given: *cut, expect: fail}
      - {row: 2, given: {V_r: 50 kN/m}, expect: fail, utilization: 1.5}
      - {row: 2, given: *calm, expect: not_applicable}
      - {given: {props: [{depth: 6 m}]}, expect: not_applicable}
  - name: inside-face-least-steel
    title: {es: Armadura mínima de la cara interior, en: Least steel of the inside face}
    for_each: stem_span
    combinations: rigid_strength
    require: >-
      M_r(rebar.stem.front_vertical, h_span) >= concrete_least_moment(M_span, h_span^2 / 6, f_c)
      and rebar.stem.front_vertical.spacing <= concrete_widest_main(h_span)
    advice: *inside
    examples:
      - {row: 1, expect: pass, utilization: 0.9833}
      - {row: 1, given: {M_span: 100 kN*m/m}, expect: fail, utilization: 1.656}  # M_cr = 56.7 kN·m/m
      - {row: 1, given: {M_span: 10 kN*m/m, M_r: 13.3 kN*m/m, rebar: {stem: {front_vertical: Ø12 c/45 cm}}}, expect: pass, utilization: 1}
      - {row: 1, given: {rebar: {stem: {front_vertical: Ø20 c/50 cm}}}, expect: fail, utilization: 1.1111}
  - name: least-steel-at-slab
    title: {es: Armadura mínima a la altura de la losa, en: Least steel at the level of the slab}
    for_each: prop
    applies: prop.depth < z_f
    otherwise: *on_footing
    combinations: rigid_strength
    require: M_r(earth_bars(prop.depth), h_slab) >= concrete_least_moment(M_slab, h_slab^2 / 6, f_c)
    advice: *earth
    examples:
      - {row: 2, expect: pass, utilization: 0.841}
      - {row: 2, given: {M_slab: 10 kN*m/m, M_r: 13.3 kN*m/m}, expect: pass, utilization: 1}
      - {row: 2, given: *cut, expect: fail}
      - {given: {props: [{depth: 6 m}]}, expect: not_applicable}
  - name: inside-face-cracks
    title: {es: Fisuración de la cara interior, en: Cracking of the inside face}
    for_each: stem_span
    combinations: rigid_service
    require: >-
      f_ss(M_span, rebar.stem.front_vertical, h_span) <= f_max(rebar.stem.front_vertical, h_span)
      or 6 * M_span / h_span^2 <= concrete_uncracked_limit(f_c)
    advice: &closer {es: Use más barras y más juntas., en: "Use more bars, set closer."}
    examples:
      - {row: 1, expect: pass, utilization: 0.6696}  # 1.688 against 2.52 MPa
      - {row: 1, given: {M_span: 37.8 kN*m/m}, expect: pass, utilization: 1}
      - {row: 1, given: {M_span: 50 kN*m/m}, expect: fail}
      - {row: 1, given: {M_span: 50 kN*m/m, f_ss: 200 MPa, f_max: 200 MPa}, expect: pass, utilization: 1}
  - name: cracks-at-slab
    title: {es: Fisuración a la altura de la losa, en: Cracking at the level of the slab}
    for_each: prop
    applies: prop.depth < z_f
    otherwise: *on_footing
    combinations: rigid_service
    require: >-
      f_ss(M_slab, earth_bars(prop.depth), h_slab) <= f_max(earth_bars(prop.depth), h_slab)
      or 6 * M_slab / h_slab^2 <= concrete_uncracked_limit(f_c)
    advice: *closer
    examples:
      - {row: 2, expect: fail, utilization: 1.042}  # k = 0.2046, and 262.5 against 252 MPa
      - {row: 2, given: {M_slab: 37.8 kN*m/m, f_ss: 400 MPa}, expect: pass, utilization: 1}
      - {row: 2, given: {f_ss: 252 MPa}, expect: pass, utilization: 1}
      - {given: {props: [{depth: 6 m}]}, expect: not_applicable}
  - name: axial-load
    title: {es: Carga axial en el muro de sótano, en: Axial load on the basement wall}
    applies: P_u > P_max
    otherwise: {es: La carga axial es pequeña y ayuda a la flexión., en: "The axial load is small, and helps in bending."}
    review:
      es: El fuste se calculó como una losa, pero su carga axial es la de una columna. ¿Resiste la compresión con flexión, con su esbeltez?
      en: The stem was calculated as a slab, but its axial load is that of a column. Does it resist compression with bending, allowing for its slenderness?
    show: [P_u, P_max]
    about: [geometry, rebar.stem, materials, props]
    examples:
      - {given: {P_u: 750 kN/m}, expect: not_applicable}
      - {given: {rigid_forces: [{load: deck, factor: 1, V: 751 kN/m, x: 0 m, H: 0 kN/m, y: 0 m}]}, expect: review}
