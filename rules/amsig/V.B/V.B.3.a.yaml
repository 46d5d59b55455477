clause: V.B.3.a
walls: [anchored]
words:
  igu: {es: IGU, en: IGU}
  irs: {es: IRS, en: IRS}
let:
  bustamante:
    title: {es: Mayor coeficiente α de Bustamante para cada suelo, en: Bustamante's greatest factor α for each soil}
    symbol: α_max
    equation: Figura 57
    table:
      gravel: {irs: 1.8, igu: 1.4}
      sandy_gravel: {irs: 1.8, igu: 1.4}
      gravelly_sand: {irs: 1.6, igu: 1.3}
      sand: {irs: 1.5, igu: 1.2}
      silt: {irs: 1.6, igu: 1.2}
      clay: {irs: 2.0, igu: 1.2}
      marl: {irs: 1.8, igu: 1.2}
      weathered_rock: {irs: 1.2, igu: 1.1}
    ruling:
      es: Las celdas vacías de nuestra copia se leen como unidas a la de arriba (las arenas; las margas y la creta).
      en: The empty cells of our copy are read as merged with the one above (the sands; the marls and chalk).
  poorest_ground:
    title: {es: Suelo de menor α en cada clase de terreno, en: Soil of least α in each class of ground}
    cases:
      - {when: anchor.bond_soil == "granular", is: 'bustamante["sand"]'}
      - {when: anchor.bond_soil == "cohesive", is: 'bustamante["silt"]'}
      - is: bustamante["weathered_rock"]
  alpha_for:
    title: {es: Coeficiente α para el método de inyección, en: Factor α for the grouting method}
    symbol: α_max
    takes: {row: 'like bustamante["sand"]'}
    cases:
      - {when: anchor.grouting == "irs", is: row.irs}
      - {when: anchor.grouting == "igu", is: row.igu}
      - is: "1"
        ruling:
          es: Los ábacos valen solo para inyección a presión. Por gravedad no se mayora el diámetro.
          en: The charts hold only for pressure grouting. By gravity the diameter is not enlarged.
rules:
  - name: bond-capacity
    title: {es: Capacidad del bulbo, en: Capacity of the bond length}
    for_each: anchor
    let:
      FS:
        title: {es: Factor de seguridad del bulbo, en: Factor of safety of the bond}
        is: "2"
      D_s:
        title: {es: Diámetro real del bulbo, en: Actual diameter of the bond}
        is: anchor.diameter_factor * anchor.hole_diameter
      T_u:
        title: {es: Carga admisible del bulbo, en: Allowable load of the bond}
        unit: kN
        is: pi * D_s * anchor.bond_length * anchor_bond_stress(anchor) / FS
        ruling:
          es: El divisor es 2, con una llamada a pie de página que parece exponente; q_s va en t/m².
          en: The divisor is 2, with a footnote mark that looks like an exponent; q_s is in t/m².
    require: anchor_service_load(anchor) <= T_u
    advice: {es: Alargue el bulbo o reparta la carga en más anclajes., en: "Lengthen the bond, or share the load among more anchors."}
    remedies: [anchor.bond_length, anchor.hole_diameter]
    given: {anchor: {design_load: 30 t, diameter_factor: 1.2, hole_diameter: 6 in, bond_stress: 20 t/m2}}
    examples:
      - {given: {anchor: {bond_length: 6 m}}, expect: pass, utilization: 0.8703}  # 5.2216 / 6
      - {given: {anchor: {bond_length: 5.22 m}}, expect: fail, values: {T_u: 30 t}, source: "AMSIG proposal, V.B.3.a"}
      - {given: {T_u: 30 t}, expect: pass, utilization: 1}
  - name: diameter-factor
    title: {es: Coeficiente α dentro de la tabla de Bustamante, en: Factor α within Bustamante's table}
    for_each: anchor
    let:
      alpha_max:
        title: {es: Mayor α para el suelo del bulbo, en: Greatest α for the soil of the bond}
        symbol: α_max
        cases:
          - when: given(anchor.bond_ground) or anchor.diameter_factor > alpha_for(poorest_ground)
            is: alpha_for(bustamante[anchor.bond_ground])
          - is: alpha_for(poorest_ground)
            ruling:
              es: Sin el suelo de la tabla, vale el α que admite el peor suelo de esa clase de terreno.
              en: Without the table's soil, the α that the poorest soil of that class admits is used.
    require: anchor.diameter_factor <= alpha_max
    advice: {es: Tome α de la tabla y recalcule el bulbo., en: Take α from the table and size the bond again.}
    remedies: [anchor.diameter_factor]
    given: {anchor: {grouting: igu, diameter_factor: 1.2}}
    examples:
      - {given: {anchor: {bond_soil: granular}}, expect: pass, utilization: 1}
      - {given: {anchor: {bond_soil: granular, diameter_factor: 1.3}}, expect: missing}
      - {given: {anchor: {bond_soil: granular, grouting: irs}}, expect: pass, values: {alpha_max: 1.5}}
      - {given: {anchor: {bond_soil: cohesive, grouting: irs}}, expect: pass, values: {alpha_max: 1.6}}
      - {given: {anchor: {bond_soil: rock, grouting: irs}}, expect: pass, values: {alpha_max: 1.2}}
      - {given: {anchor: {bond_ground: sand, diameter_factor: 1.3}}, expect: fail}
      - {given: {anchor: {bond_ground: sand, grouting: gravity}}, expect: fail, utilization: 1.2}
      - given: {anchor: {bond_ground: gravel}}
        expect: pass
        source: AMSIG proposal, figure 57
        values:
          bustamante["gravel"]: {irs: 1.8, igu: 1.4}
          bustamante["sandy_gravel"]: {irs: 1.8, igu: 1.4}
          bustamante["gravelly_sand"]: {irs: 1.6, igu: 1.3}
          bustamante["silt"]: {irs: 1.6, igu: 1.2}
          bustamante["clay"]: {irs: 2.0, igu: 1.2}
          bustamante["marl"]: {irs: 1.8, igu: 1.2}
          bustamante["weathered_rock"]: {irs: 1.2, igu: 1.1}
  - name: water-cement-ratio
    title: {es: Relación agua/cemento que supone la tabla, en: Water-cement ratio that the table assumes}
    level: should
    applies: given(grout.water_cement_ratio)
    otherwise: {es: No se declara la relación agua/cemento., en: The water-cement ratio is not declared.}
    require: 0.4 <= grout.water_cement_ratio <= 0.6
    equation: Figura 57
    advice: {es: Ajuste la mezcla o confirme la adherencia con ensayos., en: "Adjust the mix, or confirm the bond by tests."}
    remedies: [grout.water_cement_ratio]
    examples:
      - {given: {grout: {water_cement_ratio: 0.4}}, expect: pass, utilization: 1}
      - {given: {grout: {water_cement_ratio: 0.6}}, expect: pass, utilization: 1}
      - {given: {grout: {water_cement_ratio: 0.38}}, expect: warning}
      - {given: {grout: {water_cement_ratio: 0.62}}, expect: warning}
      - {expect: not_applicable}
  - name: bond-stress
    title: {es: Origen de la adherencia, en: Basis of the bond stress}
    asks_if: not is_refuted and not all(anchor_bond_is_proved(a) or anchor_bond_is_usual(a) for a in anchors)
    require: not is_refuted
    ruling:
      es: Nuestra copia no trae los ábacos. Basta una prueba hasta la resistencia nominal, o lo usual en un anclaje por gravedad (IV.A.7.d).
      en: Our copy lacks the charts. A test up to the nominal resistance is enough, or what is usual for a gravity-grouted anchor (IV.A.7.d).
    advice: {es: Reduzca la adherencia a la que dieron las pruebas., en: Lower the bond stress to what the tests gave.}
    review:
      es: >-
        ¿Corresponde q_s al suelo de cada bulbo y a su inyección, según los ábacos de Bustamante o ensayos propios, con
        el volumen de lechada que supone α, y es prudente frente a lo que daría un anclaje inyectado por gravedad?
      en: >-
        Does q_s suit the soil and the grouting of each bond, by Bustamante's charts or by tests, with the volume of
        grout that α assumes, and is it prudent beside what a gravity-grouted anchor would give?
    let:
      stresses:
        title: {es: Adherencia de cada fila, en: Bond stress of each row}
        is: "[anchor_bond_stress(a) for a in anchors]"
      is_refuted:
        title: {es: Un bulbo se arrancó bajo su resistencia nominal, en: A bond pulled out below its nominal resistance}
        is: >-
          given(anchor_tests)
          and any(t.load < pi * bulb_diameter(a) * anchor_bond_stress(a) * a.bond_length for t in anchor_tests for a in anchors
                  if given(t.pulled_out) and t.pulled_out and t.row == position(a))
      transfers:
        title: {es: Carga última por metro de cada bulbo, en: Ultimate load per metre of each bond length}
        symbol: r
        is: "[pi * bulb_diameter(a) * anchor_bond_stress(a) for a in anchors]"
    show: [stresses, transfers]
    about: [ground.strata, soils, grout, "anchors[].grouting", "anchors[].depth", "anchors[].free_length", "anchors[].inclination"]
    given:
      geometry: {height: 6 m}
      anchors: [{depth: 2 m, inclination: 20 deg, free_length: 6 m, bond_length: 6 m, hole_diameter: 150 mm, diameter_factor: 1.2,
                 bond_stress: 200 kPa}]
    examples:  # π × 0.18 × 200 = 113.1 kN/m, and 678.6 kN
      - {expect: review, values: {transfers: [113.1 kN/m]}}
      - {given: {soils: {retained: {kind: granular, spt_blows: 31}}}, expect: pass}
      - {given: {soils: {retained: {kind: granular, spt_blows: 30}}}, expect: review}
      - {given: {anchor_tests: [{row: 1, load: 680 kN, pulled_out: true}]}, expect: pass}
      - {given: {anchor_tests: [{row: 1, load: 677 kN, pulled_out: true}]}, expect: fail}
      - {given: {anchor_tests: [{row: 1, load: 677 kN, pulled_out: false}]}, expect: review}
