# No flow net is drawn. The flow is bounded from both sides, and the reviewer is asked where the bounds disagree.
clause: "11.8.8"
walls: [embedded, anchored, propped]

let:
  z_f:
    title: {es: Profundidad del agua delante del muro, en: Depth to the water in front of the wall}
    is: z_wf if has_water_in_front else H
  Delta_h:
    title: {es: Desnivel del agua, en: Difference of head}
    symbol: Δh
    is: z_f - z_w
  z_x:
    title: {es: Profundidad a la que sale el flujo, en: Depth at which the flow comes out}
    is: max(z_f, H + scour_in_front)
  wet_strata:
    title: {es: Estratos por los que sube el agua, en: Strata through which the water rises}
    bookkeeping: true
    is: "[s for s in pile_strata if s.bottom > z_x]"
  t_1:
    title: {es: Espesor en el que se pierde toda la carga, en: Thickness over which all the head is lost}
    is: min(first(wet_strata).bottom, pile_tip) - z_x
    ruling:
      es: El caso más desfavorable es perder toda la carga en el primer estrato de delante.
      en: The worst case is that all the head is lost in the first stratum in front.
  i_min:
    title: {es: Gradiente medio alrededor del muro, en: Mean gradient round the wall}
    is: Delta_h / (2 * pile_tip - z_w - z_x)
  i_max:
    title: {es: Mayor gradiente de salida, en: Greatest exit gradient}
    cases:
      - {when: given(water.gradient), is: "max(water.gradient, i_min)"}
      - is: Delta_h / t_1
  i_adm:
    title: {es: Gradiente admisible, en: Allowable gradient}
    is: 0.90 / 1.35 * min(s.soil.saturated_unit_weight - gamma_w for s in wet_strata) / gamma_w
    borrowed:
      es: Los factores de EN 1997-1, tabla A.17, contra el levantamiento hidráulico; de una transcripción.
      en: The factors of EN 1997-1, table A.17, against hydraulic heave; from a transcription.
  pipes:
    title: {es: Hay sifonamiento aun con el gradiente medio, en: It pipes even at the mean gradient}
    is: count([s for s in pile_strata if s.bottom > z_w]) == 1 and pile_is_in_sand and i_min > i_adm
  i:
    title: {es: Gradiente de salida, en: Exit gradient}
    is: i_min if pipes else i_max
  u:
    title: {es: Presión que el flujo agrega delante del muro, en: Pressure that the flow adds in front of the wall}
    unit: kPa
    takes: {z: m}
    is: gamma_w * min(i_max * max(z - z_x, 0 m), Delta_h)
  n_b:
    title: {es: Cantidad de tramos, en: Number of lengths}
    symbol: n
    is: 20
  bands:
    title: {es: Tramos del empotramiento, en: Lengths of the embedment}
    bookkeeping: true
    is: >-
      [{top: z, bottom: z + d, share: min(u(z + d / 2) / pile_stress(pile_grade, pile_water_in_front, z + d / 2), 1)}
       for d in [(pile_tip - pile_grade) / n_b] for z in steps(pile_grade, pile_tip - d, n_b - 1)]
  change:
    title: {es: "Resistencia pasiva que quita el flujo, menos el agua que contrapesa", en: "Passive resistance that the flow takes, less the water that it balances"}
    bookkeeping: true
    is: >-
      [p for b in bands for p in diagram_times(diagram_part(pile_passive, b.top, b.bottom), pile_passive_factor * b.share)]
      + [{top: b.top, bottom: b.bottom, p_top: -case.WA * u(b.top), p_bottom: -case.WA * u(b.bottom)} for b in bands]
  net:
    title: {es: Presión neta con el flujo, en: Net pressure with the flow}
    bookkeeping: true
    is: diagram_added(pile_net + change)
  balance:
    title: {es: Equilibrio con el flujo, en: Balance with the flow}
    is: balance_about_toe(net, pile_grade, pile_tip)
  r_case:
    title: {es: Aprovechamiento con el flujo en esta combinación, en: Utilization with the flow under this combination}
    symbol: r
    cases:
      - when: type in ["anchored", "propped"]
        is: (anchored_toe_load + max(diagram_force(change, pile_grade, pile_tip), 0 kN/m)) / anchored_toe_resistance
      - is: >-
          max((pile_grade - H + pile_embedment_factor * (balance.depth - pile_grade)) / geometry.embedment,
              beam_forces(net, [], balance.depth).moment / pile_moment_resistance)
  r_flow:
    title: {es: Aprovechamiento del empotramiento con el flujo, en: Utilization of the embedment with the flow}
    symbol: r_f
    is: max(r_case for case in pile_strength)
  is_cut_off:
    title: {es: El muro corta el flujo en suelo granular, en: The wall cuts off the flow in granular soil}
    is: not pile_discrete and vertical_elements.kind != "none" and pile_tip > z_x and pile_is_in_sand

given:
  geometry: {height: 4 m, embedment: 10 m}
  vertical_elements: {kind: sheet_pile, nominal_moment: 2000 kN*m/m}
  soils:
    retained: &sand {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 2 t/m3, friction_angle: 36 deg}
    foundation: *sand
  water: {depth_behind: 3 m}
rules:
  - name: seepage
    title: {es: Filtración bajo el muro, en: Seepage under the wall}
    applies: not low_water and z_w < z_f
    otherwise:
      es: El agua no está más alta detrás del muro que delante.
      en: Water stands no higher behind the wall than in front of it.
    asks_if: not is_cut_off or not (pipes or i_max <= i_adm and r_flow <= 1)
    require: i <= i_adm
    advice: {es: Profundice el muro o abata el agua detrás de él., en: "Drive the wall deeper, or lower the water behind it."}
    review:
      es: Las cotas del flujo no bastan para decidir. ¿Descarta una red de flujo el sifonamiento, y que el flujo ascendente agote el empuje pasivo?
      en: The bounds on the flow do not settle it. Does a flow net rule out piping, and that upward flow exhausts the passive pressure?
    show: [Delta_h, i_min, i_max, i_adm, r_flow]
    about: [geometry.embedment, water, soils, ground.strata]
    examples:
      - {given: {r_flow: 0.1}, expect: pass, utilization: 0.15, values: {i_min: 0.047619}}  # 1 / 10 against 2/3
      - {given: {r_flow: 1, water: {gradient: 0.6666666667}}, expect: pass, utilization: 1}
      - {given: {r_flow: 1.005}, expect: review}
      - {given: {r_flow: 0.1, water: {gradient: 0.67}}, expect: review}
      - {given: {water: {gradient: 0}, r_flow: 0.01}, expect: pass, utilization: 0.07143}
      # 4 m of head over 4 + 2 × 0.5 m
      - given: &shallow {geometry: {embedment: 0.5 m}, soils: null, ground: {strata: [*sand]}, water: {depth_behind: 0 m}}
        expect: fail
        utilization: 1.2
      - {given: {geometry: {embedment: 0.5 m}, water: {depth_behind: 0 m}}, expect: review}
      - {given: {vertical_elements: {kind: soldier_pile, width: 0.5 m, spacing: 1 m}, r_flow: 0.1}, expect: review}
      - {given: {soils: {foundation: {kind: silt}}, r_flow: 0.1}, expect: review}
      - {given: {water: {depth_behind: 15 m, depth_in_front: 16 m}}, expect: review}
      - {given: {site: {scour_depth: 2 m}, r_flow: 0.1}, expect: pass, utilization: 0.1875}
      - {given: {water: {depth_behind: 1 m, lowest_depth: 2 m}, low_water: true}, expect: not_applicable}
      - {given: {water: {depth_in_front: 3 m}}, expect: not_applicable}
      - {given: {water: null}, expect: not_applicable}
      # From a separate integration at every millimetre: 8.606 m of embedment, and 351.4 kN·m/m against 0.9 × 2000 or 400.
      - {expect: pass, values: {r_flow: 0.8606, u(3 m): 0 kPa}}
      - {given: {vertical_elements: {nominal_moment: 400 kN*m/m}}, expect: pass, values: {r_flow: 0.976}}
      - given: {type: anchored, change: [], anchored_toe_load: 50 kN/m, anchored_toe_resistance: 100 kN/m}
        expect: pass
        values: {r_flow: 0.5}

examples:
  - given: {case: &static {EQ: 0, soil_state: drained}}
    values: {count(bands): 20, first(bands): {top: 4 m, bottom: 4.5 m, share: 0.1}}
  - {given: {case: *static, water: {gradient: 3}}, values: {first(bands): {share: 1}}}
  - given:
      {type: propped, change: [{top: 4 m, bottom: 6 m, p_top: 10 kPa, p_bottom: 10 kPa}], anchored_toe_load: 50 kN/m,
       anchored_toe_resistance: 100 kN/m, case: *static}
    values: {r_case: 0.7}  # (50 + 20) / 100
