# The stem at its foot, and the toe and the heel where they meet it.
clause: "11.6.4"
walls: [gravity, cantilever, counterfort, basement, abutment]

quantities:
  rigid_is_calculated:
    title: {es: Todas las resistencias se calculan, en: Every resistance is calculated}
    is: >-
      all(member_is_calculated and not (member_spans and member_is_submitted) for rigid_member in rigid_members)
      and not (rigid_has_counterforts and rigid_counterfort_is_submitted)
      and not (given(geometry.key) and given(resistances.stem.moment) and not given(rebar.key))

let:
  span_bars:
    title: {es: Armadura del tramo, en: Steel of the span}
    is: rebar.stem.front if member_part == "stem" else rebar.heel.bottom
  has_span:
    title: {es: Se calcula el tramo entre contrafuertes, en: The span between counterforts is calculated}
    is: member_spans and member_is_detailed and (given(span_bars.spacing) or not member_is_submitted)
  M_span:
    title: {es: Momento mayorado en el tramo extremo, en: Factored moment in the end span}
    symbol: M_u
    is: slab_span_ratio / slab_support_ratio * rigid_M_u(member_part)
  M_r_span:
    title: {es: Resistencia minorada a flexión en el tramo, en: Factored flexural resistance in the span}
    symbol: M_r
    is: concrete_M_r(steel_per_metre(span_bars), member_d, member_f_c, bar_yield(span_bars))

examples:
  - given: {rigid_members: &stem [{part: stem, resistance: {moment: 1 kN*m/m, shear: 1 kN/m}}], member_is_calculated: true}
    values: {rigid_is_calculated: true}
  - {given: {rigid_members: *stem, member_is_calculated: false}, values: {rigid_is_calculated: false}}
  - {given: {rigid_members: *stem, member_is_calculated: true, type: counterfort}, values: {rigid_is_calculated: false}}
  - {given: {rigid_members: [], type: counterfort, rigid_counterfort_is_submitted: true}, values: {rigid_is_calculated: false}}
  - given: {rigid_members: [], geometry: {key: {depth: 1 m}}, resistances: {stem: {moment: 1 kN*m/m}}}
    values: {rigid_is_calculated: false}

given:
  member_h: 2 m
  member_P_u: 0 kN/m
  seismic: {kh: 0.2, live_load_factor: 0.5}
  rigid_member: {part: stem, resistance: {moment: 100 kN*m/m, shear: 100 kN/m}}
rules:
  - name: moment
    title: {es: Flexión, en: Bending}
    for_each: rigid_member
    combinations: rigid_strength
    require: rigid_M_u(rigid_member.part) <= rigid_M_r
    advice: &moment {es: Aumente la armadura o el espesor., en: Add steel or thickness.}
    examples:
      - {given: {rigid_M_u: 100 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_M_u: 110 kN*m/m}, expect: fail, utilization: 1.1}
  - name: shear
    title: {es: Corte, en: Shear}
    for_each: rigid_member
    combinations: rigid_strength
    require: member_V_u <= rigid_V_r
    advice: &shear {es: Aumente el espesor o agregue armadura de corte., en: Add thickness or shear steel.}
    examples:
      - {given: {rigid_V_u: 100 kN/m}, expect: pass, utilization: 1}
      - {given: {rigid_V_u: 110 kN/m}, expect: fail, utilization: 1.1}
  - name: seismic-moment
    title: {es: Flexión con sismo, en: Bending in an earthquake}
    for_each: rigid_member
    applies: seismic_checked
    otherwise: &exempt
      es: El muro está exento del diseño sísmico (11.5.4.2).
      en: The wall is exempt from seismic design (11.5.4.2).
    combinations: rigid_extreme
    require: rigid_M_u(rigid_member.part) <= rigid_M_r
    advice: *moment
    examples:
      - {given: {rigid_M_u: 100 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_M_u: 110 kN*m/m}, expect: fail, utilization: 1.1}
      - given: {rigid_M_u: 110 kN*m/m, rigid_member: {resistance: {seismic_moment: 125 kN*m/m}}}
        expect: pass
        utilization: 0.88
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: seismic-shear
    title: {es: Corte con sismo, en: Shear in an earthquake}
    for_each: rigid_member
    applies: seismic_checked
    otherwise: *exempt
    combinations: rigid_extreme
    require: member_V_u <= rigid_V_r
    advice: *shear
    examples:
      - {given: {rigid_V_u: 100 kN/m}, expect: pass, utilization: 1}
      - {given: {rigid_V_u: 110 kN/m}, expect: fail, utilization: 1.1}
      - given: {rigid_V_u: 110 kN/m, rigid_member: {resistance: {seismic_shear: 125 kN/m}}}
        expect: pass
        utilization: 0.88
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: span-moment
    title: {es: Flexión en el tramo entre contrafuertes, en: Bending in the span between counterforts}
    walls: [counterfort, cantilever, abutment, gravity]
    for_each: rigid_member
    applies: has_span
    otherwise:
      es: El elemento no salva la luz entre contrafuertes, o no se calcula con sus barras.
      en: The member does not span between counterforts, or is not calculated from its bars.
    combinations: rigid_strength
    require: M_span <= M_r_span
    advice: &span {es: Aumente la armadura del tramo o acerque los contrafuertes., en: Add steel to the span or bring the counterforts closer.}
    given: &slab
      member_is_detailed: true
      member_d: 244 mm
      materials: {concrete: H-25, steel: ADN 420}
      rebar: {stem: {front: Ø12 c/15 cm}, heel: {bottom: Ø12 c/30 cm}}
      rigid_M_u: 80 kN*m/m
    examples:  # 0.9 × 316.7 × (244 − 7.45) = 67.42, and 0.9 × 158.3 × (244 − 3.73) = 34.24 kN·m/m
      - {expect: pass, utilization: 0.9493}
      - {given: {M_r_span: 64 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_member: {part: heel}}, expect: fail, utilization: 1.869}
      - {given: {rebar: null, rigid_member: {resistance: {moment: null}}}, expect: missing}
      - {given: {rebar: null}, expect: not_applicable}
      - {given: {member_is_detailed: false}, expect: not_applicable}
      - {given: {rigid_member: {part: toe}}, expect: not_applicable}
  - name: seismic-span-moment
    title: {es: Flexión en el tramo entre contrafuertes con sismo, en: Bending in the span between counterforts in an earthquake}
    walls: [counterfort, cantilever, abutment, gravity]
    for_each: rigid_member
    applies: has_span and seismic_checked
    otherwise:
      es: El muro está exento del diseño sísmico (11.5.4.2), o no hay un tramo que calcular con sus barras.
      en: The wall is exempt from seismic design (11.5.4.2), or there is no span to calculate from its bars.
    combinations: rigid_extreme
    require: M_span <= M_r_span
    advice: *span
    given: *slab
    examples:
      - {expect: pass, utilization: 0.8544}
      - {given: {M_r_span: 64 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_member: {part: heel}}, expect: fail}
      - {given: {rebar: null}, expect: not_applicable}
      - {given: {rebar: null, rigid_member: {resistance: {moment: null}}}, expect: missing}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: structural-design
    title: {es: Diseño estructural, en: Structural design}
    applies: not rigid_is_calculated
    otherwise: {es: No se declaran resistencias que no se puedan calcular., en: No resistance is submitted that cannot be calculated.}
    review:
      es: ¿Se calcularon las resistencias declaradas según CIRSOC 802 u 803, para la cara traccionada y con la carga axial, y cumplen las demás secciones, el diente, los anclajes de las barras, la fisuración y la armadura por temperatura y contracción?
      en: Were the submitted resistances calculated by CIRSOC 802 or 803, for the face in tension and with the axial load, and do the other sections, the key, bar anchorage, cracking and the temperature and shrinkage steel comply?
    about: [geometry, materials, resistances, rebar, soils.retained, loads, water, seismic, superstructure]
    examples:
      - {given: {rigid_is_calculated: false}, expect: review}
      - {given: {rigid_is_calculated: true}, expect: not_applicable}
