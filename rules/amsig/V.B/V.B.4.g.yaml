# The rest of the face: what lies between the anchored strips, and the nails' facing where it is not the strips' own.
clause: V.B.4.g
walls: [anchored]
applies: has_two_facings or (bears_on_concrete and has_gaps)
otherwise:
  es: Hay un solo revestimiento, y no queda cara libre entre franjas.
  en: There is one facing, and no free face is left between strips.
words:
  overhangs: {es: vuela, en: it overhangs}
  root: {es: profundidad del arranque, en: depth of its root}
let:
  same_level:
    title: {es: Diferencia que se debe al redondeo, en: Difference that is due to rounding}
    symbol: Δz
    is: 1 cm
  hangs_from_strips:
    title: {es: Ningún elemento vertical lleva el empuje a los anclajes, en: No vertical element takes the pressure to the anchors}
    is: not given(vertical_elements.kind) or vertical_elements.kind == "none"
  supports:
    title: {es: Franjas y filas que sostienen la cara, en: Strips and rows that hold the face}
    is: >-
      [{top: a.depth - facing.strip_height / 2, bottom: a.depth + facing.strip_height / 2} for a in anchors]
      + ([{top: n.depth, bottom: n.depth} for n in nails] if has_nails else [])
  above:
    title: {es: Tramo libre sobre la franja, en: Free stretch above the strip}
    takes: &row {z: m}
    is: >-
      first({top: max(held + [edge]), bottom: z - facing.strip_height / 2, overhangs: count(held) == 0, root: z - facing.strip_height / 2}
            for edge in [previous(bench_depths, z, 0 m)] for held in [[s.bottom for s in supports if edge <= (s.top + s.bottom) / 2 < z]])
  below:
    title: {es: Tramo libre bajo la franja, en: Free stretch below the strip}
    takes: *row
    is: >-
      first({top: z + facing.strip_height / 2, bottom: min(held + [edge]), overhangs: count(held) == 0 and slope_toe_depth == 0 m,
             root: z + facing.strip_height / 2}
            for edge in [following(bench_depths, z, H)] for held in [[s.top for s in supports if z < (s.top + s.bottom) / 2 <= edge]])
  gaps:
    title: {es: Tramos de cara fuera de las franjas, en: Stretches of face outside the strips}
    is: "[g for a in anchors for g in [above(a.depth), below(a.depth)] if g.bottom - g.top > same_level] if hangs_from_strips else []"
  has_gaps:
    title: {es: Queda cara fuera de las franjas, en: Some face is left outside the strips}
    is: count(gaps) > 0
  load:
    title: {es: Presión sobre el tramo, en: Pressure on the stretch}
    takes: &gap {g: like first(gaps), shaken: flag}
    is: >-
      diagram_envelope(apparent_pressure(shaken),
                       [{top: 0 m, bottom: z, p_top: p, p_bottom: p} for z in [g.bottom] if z < H
                        for p in [holding_force(z, FS_seismic if shaken else FS_forces, shaken) / z]]
                       + ([{top: z_w, bottom: H, p_top: 0 kPa, p_bottom: gamma_w * (H - z_w)}] if has_water and z_w < H else []))
    ruling:
      es: Es la presión aparente, y no menos que el agua más la presión media de la cuña que sale por el borde inferior del tramo.
      en: It is the apparent pressure, and no less than the water with the mean pressure of the wedge that leaves at the stretch's lower edge.
  gap_moment:
    title: {es: Momento del tramo, en: Moment in the stretch}
    symbol: M
    unit: kN*m/m
    takes: *gap
    cases:
      - {when: g.overhangs, is: "abs(diagram_moment(load(g, shaken), g.top, g.bottom, g.root))"}
      - is: diagram_peak(load(g, shaken), g.top, g.bottom) * (g.bottom - g.top)^2 / 8
        ruling:
          es: Entre dos apoyos, el tramo se toma simplemente apoyado en sentido vertical.
          en: Between two supports, the stretch is taken as simply supported, spanning vertically.
  gap_shear:
    title: {es: Cortante del tramo, en: Shear in the stretch}
    symbol: V
    unit: kN/m
    takes: *gap
    cases:
      - {when: g.overhangs, is: "diagram_force(load(g, shaken), g.top, g.bottom)"}
      - is: diagram_peak(load(g, shaken), g.top, g.bottom) * (g.bottom - g.top) / 2
  carries_nails:
    title: {es: El segundo revestimiento lleva soil nails, en: The second facing carries nails}
    is: has_two_facings and has_nails
  states:
    title: {es: Estados que se revisan, en: States that are checked}
    is: '["static", "seismic"] if facing_has_earthquake else ["static"]'
  gamma:
    title: {es: Factor de carga, en: Load factor}
    takes: {state: text}
    is: gamma_seismic if state == "seismic" else gamma_static
  strength:
    title: {es: Resistencia de diseño a flexión, en: Design flexural strength}
    symbol: φM_n
    unit: kN*m/m
    takes: {mats: like nail_facing_mats("earth_face")}
    is: >-
      aci_flexure_factor(layered_strain(mats, nail_facing_strength), max(l.yield_strength for l in mats) / E_s)
      * layered_nominal_moment(mats, nail_facing_strength)

# Under 20 kPa: an overhang of 0.5 m at the top, a span of 2 m and an overhang of 0.5 m at the foot.
given:
  has_earthquake: false
  holding_force: 0 kN/m
  apparent_pressure: [{top: 0 m, bottom: 9 m, p_top: 20 kPa, p_bottom: 20 kPa}]
  geometry: {height: 5 m}
  anchors: [{depth: 1 m, inclination: 0 deg}, {depth: 4 m, inclination: 0 deg}]
  materials: {concrete: {strength: 28 MPa}, steel: {yield_strength: 420 MPa, modulus: 200 GPa}}
  facing: {kind: shotcrete, strip_height: 1 m, thickness: 20 cm, effective_depth: 12 cm, reinforcement: {area: 1 cm2, spacing: 20 cm}}
rules:
  - name: flexure
    title: {es: Flexión del revestimiento fuera de las franjas, en: Flexure of the facing outside the strips}
    let:
      M_u:
        title: {es: Mayor momento mayorado, en: Greatest factored moment}
        unit: kN*m/m
        is: >-
          max([0 kN*m/m] + [gamma(state) * gap_moment(g, state == "seismic") for state in states for g in gaps]
              + ([gamma(state) * moment_at_nail(state) for state in states for nail in nails] if carries_nails else []))
      M_r:
        title: {es: Resistencia de diseño con la cara más débil en tracción, en: Design strength with the weaker face in tension}
        symbol: φM_n
        is: min(strength(nail_facing_mats(face)) for face in ["earth_face", "exposed_face"])
    require: M_u <= M_r
    advice: &more
      es: Aumente el acero o el espesor, o acorte los tramos entre franjas y los voladizos.
      en: Add steel, thicken the facing, or shorten the spans between strips and the overhangs.
    remedies: &thickness [second_facing.thickness, facing.thickness]
    examples:  # against 0.9 × 210 × (80 − 4.412) = 14.286 kN·m/m
      - {expect: fail, utilization: 1.12}  # 1.6 × 20 × 2² / 8
      - {given: {M_r: 16 kN*m/m}, expect: pass, utilization: 1}
      - {given: {geometry: {height: 6 m}}, expect: fail, values: {M_u: 36 kN*m/m}}  # 1.6 × 20 × 1.5² / 2
      - {given: {geometry: {height: 6 m, embedment: 1 m}}, values: {M_u: 16 kN*m/m}}
      - {given: {anchors: [{depth: 2 m}, {depth: 4 m}]}, values: {M_u: 36 kN*m/m}}
      - {given: {geometry: {benches: [{depth: 3 m, width: 1 m}]}}, values: {M_u: 36 kN*m/m}}
      - {given: {holding_force: 105 kN/m, anchors: [{depth: 0.5 m}, {depth: 4 m}]}, values: {M_u: 37.5 kN*m/m}}  # 105 / 3.5 = 30 kPa
      - {given: {ground: {water_table: 0.5 m}}, values: {M_u: 23.54 kN*m/m}}  # 9.81 × 3 kPa
      - {given: {has_earthquake: true, gamma_seismic: 2}, values: {M_u: 20 kN*m/m}}
      - {given: {nails: [{depth: 2.5 m}]}, expect: pass, values: {M_u: 4 kN*m/m}}
      - given:
          nails: [{depth: 2.5 m}]
          moment_at_nail: 5 kN*m/m
          second_facing: &second
            {thickness: 16 cm, earth_cover: 7 cm, effective_depth: 8 cm, reinforcement: {area: 0.6 cm2, spacing: 20 cm}, plate: {width: 20 cm}}
        expect: pass
        utilization: 0.9120  # 8 against 0.9 × 126 × (80 − 2.647)
      - {given: {geometry: {height: 6 m}, facing: {strip_height: 3 m}, anchors: [{depth: 1.5 m}, {depth: 4.5 m}]}, expect: not_applicable}
      - {given: {geometry: {height: 1.5105 m}, anchors: [{depth: 0.5 m}], facing: {strip_height: 2 m}}, values: {count(gaps): 1}, expect: pass}
      - given: {geometry: {height: 1 m}, anchors: [{depth: 0.5 m}], second_facing: *second}
        expect: pass
        values: {M_u: 0 kN*m/m}
      - given: {anchors: [{depth: 3.1 m}, {depth: 3.2 m}], facing: {strip_height: 0.05 m}, geometry: {benches: [{depth: 3 m, width: 1 m}]}}
        values: {"[g.overhangs for g in gaps]": [true, false, false, true]}
      - {given: {holding_force: 15 kN/m}, values: {"gap_moment(first(gaps), false)": 3.75 kN*m/m}}  # 30 kPa over 0.5 m
      - given: {anchors: [{depth: 3 m}, {depth: 4.5 m}], geometry: {benches: [{depth: 4.2 m, width: 1 m}]}}
        values: {"[g.overhangs for g in gaps]": [true, true]}
      - {given: {vertical_elements: {kind: diaphragm}}, expect: not_applicable}
      - {given: {facing: {kind: lagging}}, expect: not_applicable}
  - name: shear
    title: {es: Cortante del revestimiento fuera de las franjas, en: Shear in the facing outside the strips}
    let:
      V_u:
        title: {es: Mayor cortante mayorado, en: Greatest factored shear}
        unit: kN/m
        is: >-
          max([0 kN/m] + [gamma(state) * gap_shear(g, state == "seismic") for state in states for g in gaps]
              + ([gamma(state) * shear_at_nail(state) for state in states for nail in nails] if carries_nails else []))
      V_r:
        title: {es: Resistencia de diseño a cortante en una dirección, en: Design one-way shear strength}
        symbol: φV_c
        unit: kN/m
        is: >-
          first(phi_v * concrete_shear(aci_one_way_factor(aci_size_factor(d), first(nail_facing_mats("earth_face")).steel / d),
                                       aci_root_strength(nail_facing_strength), d) for d in [nail_facing_depth])
    require: V_u <= V_r
    advice: *more
    remedies: *thickness
    examples:  # against 0.75 × 0.66 × 0.004167^(1/3) × 5.292 × 120 = 50.58 kN/m
      - {expect: pass, utilization: 0.6327}
      - {given: {geometry: {height: 1 m}, anchors: [{depth: 0.5 m}], second_facing: *second}, expect: pass, values: {V_u: 0 kN/m}}
      - {given: {V_r: 32 kN/m}, expect: pass, utilization: 1}
      - {given: {geometry: {height: 6.5 m}}, expect: fail, values: {V_u: 64 kN/m}}
      - {given: {nails: [{depth: 2.5 m}], shear_at_nail: 30 kN/m, second_facing: *second}, expect: fail, values: {V_u: 48 kN/m}}
  - name: punching
    title: {es: Punzonamiento del segundo revestimiento, en: Punching of the second facing}
    applies: carries_nails
    otherwise: {es: No hay soil nails en un segundo revestimiento., en: No nails bear on a second facing.}
    require: >-
      all(nail_ultimate(n) <= phi_v * head_punching(n.depth, second_facing.plate.width, nail_facing_depth, nail_facing_strength)
          for n in nails)
    unit: kN
    advice: {es: Aumente el peralte efectivo o agrande la placa., en: "Increase the effective depth, or enlarge the plate."}
    remedies: [second_facing.plate.width, second_facing.thickness]
    given: {second_facing: *second}
    examples:  # against 0.75 × 0.33 × 5.292 × 1120 × 80 = 117.35 kN
      - {given: {nails: [{depth: 2.5 m, bar: {area: 3 cm2}}]}, expect: pass, utilization: 0.9664}
      - {given: {nails: [{depth: 2.5 m, bar: {area: 3.2 cm2}}]}, expect: fail}
      - {expect: not_applicable}
  - name: steel
    title: {es: Acero mínimo y separación en el segundo revestimiento, en: Least steel and spacing in the second facing}
    applies: has_two_facings
    otherwise: &one {es: Hay un solo revestimiento., en: There is only one facing.}
    require: >-
      sum(l.steel for l in nail_facing_mats("earth_face")) >= least_facing_ratio * second_facing.thickness
      and second_facing.reinforcement.spacing <= widest_facing_bars(second_facing.thickness)
    advice: {es: Use una malla más gruesa o barras más juntas., en: Use a heavier mesh or closer bars.}
    examples:
      - {given: {second_facing: {<<: *second, reinforcement: {area: 0.576 cm2, spacing: 20 cm}}}, expect: pass, utilization: 1}
      - {given: {second_facing: {<<: *second, reinforcement: {area: 0.5 cm2, spacing: 20 cm}}}, expect: fail}
      - {given: {second_facing: {<<: *second, reinforcement: No.4@32cm}}, expect: pass, utilization: 1}
      - {given: {second_facing: {<<: *second, reinforcement: No.4@35cm}}, expect: fail}
      - {expect: not_applicable}
  - name: concrete
    title: {es: Concreto del segundo revestimiento, en: Concrete of the second facing}
    applies: has_two_facings
    otherwise: *one
    require: nail_facing_strength >= least_nail_concrete and second_facing.kind in ["shotcrete", "cast_concrete"]
    advice: {es: Especifique concreto lanzado o fundido de esa resistencia., en: Specify sprayed or cast concrete of that strength.}
    remedies: [second_facing.concrete_strength]
    examples:
      - {given: {second_facing: {kind: shotcrete, concrete_strength: 210 kg/cm2}}, expect: pass}
      - {given: {second_facing: {kind: shotcrete, concrete_strength: 20 MPa}}, expect: fail}
      - {given: {second_facing: {kind: wire_mesh}}, expect: fail}
      - {expect: not_applicable}

examples:
  - {given: {anchors: [{depth: 1.5 m}, {depth: 4 m}]}, values: {above(4 m): {top: 2 m, bottom: 3.5 m}}}
  # An anchor above the bench does not hold the tier below it.
  - {given: {geometry: {benches: [{depth: 2 m, width: 1 m}]}}, values: {above(4 m): {top: 2 m, overhangs: true}}}
