# What the ground gives to an embedment of concrete cast in a bore or a trench, per metre of wall.
clause: "11.9.4.1"
walls: [anchored, propped]

quantities:
  embedment_bearing:
    title: {es: Capacidad de carga minorada por metro de muro, en: Factored bearing resistance per metre of wall}
    symbol: R_R
    unit: kN/m
    is: perimeter * sum(side(s.soil, s.top, s.bottom) for s in embedded) + area * tip(last(embedded).soil)
    borrowed: &shafts
      es: Pilotes perforados según O'Neill y Reese (1999) y AASHTO LRFD, tabla 10.5.5.2.4-1, de fuentes secundarias.
      en: Drilled shafts by O'Neill and Reese (1999) and AASHTO LRFD, table 10.5.5.2.4-1, from secondary sources.
    valid_if:
      that: is_calculated
      cause:
        es: Solo se calculan pilotes y muros hormigonados en el suelo, con sus barras declaradas y fuera de la roca.
        en: Only piles and walls that are cast in the soil are calculated, with their bars declared and clear of rock.
    submitted:
      is: anchored_bearing
      when: given(vertical_elements.pile_bearing_resistance) or given(vertical_elements.bearing_resistance) or not is_calculated
      tolerance: shaft_tolerance
  anchored_bearing:
    title: {es: Capacidad de carga declarada por metro de muro, en: Submitted bearing resistance per metre of wall}
    symbol: R_R,d
    unit: kN/m
    cases:
      - when: given(vertical_elements.pile_bearing_resistance) or (pile_by_unit and not given(vertical_elements.bearing_resistance))
        is: vertical_elements.pile_bearing_resistance / vertical_elements.spacing
      - is: vertical_elements.bearing_resistance
    ruling:
      es: El capítulo 10 está en preparación, así que la capacidad se declara ya minorada y vale también con sismo.
      en: Chapter 10 is still being written, so the resistance is submitted already factored, and holds in an earthquake too.
  shaft_tolerance:
    title: {es: Tolerancia en la capacidad de carga presentada, en: Tolerance on the submitted bearing resistance}
    is: 25 %
    ruling:
      es: Los métodos son empíricos, y el estudio de suelos puede usar otro.
      en: The methods are empirical, and the soil report may use another.
  shaft_phi:
    title: {es: Factores de resistencia de un pilote perforado, en: Resistance factors of a drilled shaft}
    symbol: φ
    table: {side_in_sand: 0.55, tip_in_sand: 0.50, side_in_clay: 0.45, tip_in_clay: 0.40}
    borrowed: *shafts

words:
  side_in_sand: {es: fuste en arena, en: side in sand}
  tip_in_sand: {es: punta en arena, en: tip in sand}
  side_in_clay: {es: fuste en arcilla, en: side in clay}
  tip_in_clay: {es: punta en arcilla, en: tip in clay}

let:
  is_calculated:
    title: {es: La capacidad de carga se puede calcular, en: The bearing resistance can be calculated}
    is: >-
      given(vertical_elements.bars) and vertical_elements.kind != "sheet_pile" and pile_tip > pile_grade
      and not any(is_rock(s.soil) for s in embedded)
  embedded:
    title: {es: Estratos del empotramiento, en: Strata of the embedment}
    is: pile_layers(pile_grade, pile_water_in_front)
  perimeter:
    title: {es: Perímetro por metro de muro, en: Perimeter per metre of wall}
    symbol: u
    is: min(pi * pile_thickness / vertical_elements.spacing, 2) if pile_by_unit else 2
  area:
    title: {es: Área de la punta por metro de muro, en: Area of the tip per metre of wall}
    symbol: A_p
    unit: m2/m
    is: pi * pile_thickness^2 / (4 * max(vertical_elements.spacing, pile_thickness)) if pile_by_unit else pile_thickness
  side:
    title: {es: Resistencia minorada del fuste en el estrato, en: Factored side resistance in the stratum}
    symbol: φR_s
    unit: kN/m
    takes: {soil: like soils.retained, z_1: m, z_2: m}
    cases:
      - when: soil.kind == "cohesive"
        is: shaft_phi["side_in_clay"] * adhesion(soil.undrained_strength) * max(0 m, z_2 - max(z_1, H + 1.5 m))
      - is: shaft_phi["side_in_sand"] * friction(soil.spt_blows, (z_1 + z_2) / 2) * (z_2 - z_1)
    borrowed: *shafts
  adhesion:
    title: {es: Adherencia del fuste, en: Adhesion on the side}
    symbol: α S_u
    unit: kPa
    takes: {S_u: kPa}
    is: max(0.35, 0.55 - 0.1 * max(0, S_u / 101.325 kPa - 1.5)) * S_u
  friction:
    title: {es: Fricción del fuste, en: Friction on the side}
    symbol: β σ′_v
    unit: kPa
    takes: {N: number, z: m}
    is: min(200 kPa, min(1, N / 15) * max(0.25, min(1.2, 1.5 - 0.245 * sqrt(z / 1 m))) * sigma_m(z))
  sigma_m:
    title: {es: Tensión vertical efectiva media, en: Mean effective vertical stress}
    symbol: σ′_v
    unit: kPa
    takes: {z: m}
    is: (pile_stress(0 m, pile_water_behind, z) + pile_stress(pile_grade, pile_water_in_front, z)) / 2
    ruling:
      es: Medio perímetro tiene encima el terreno de atrás, y medio, el del fondo. La profundidad se mide desde la corona.
      en: Half of the perimeter lies under the ground behind, and half under the floor. Depth is measured from the crest.
  tip:
    title: {es: Resistencia minorada de la punta, en: Factored resistance of the tip}
    symbol: φq_p
    unit: kPa
    takes: {soil: like soils.retained}
    cases:
      - when: soil.kind == "cohesive"
        is: shaft_phi["tip_in_clay"] * N_c * soil.undrained_strength
      - is: shaft_phi["tip_in_sand"] * 57.5 kPa * min(soil.spt_blows, 50)
    borrowed: *shafts
  N_c:
    title: {es: Factor de capacidad de carga, en: Bearing capacity factor}
    cases:
      - {when: pile_discrete, is: "min(9, 6 + (pile_tip - pile_grade) / pile_thickness)"}
      - is: bearing_factor_c(0 deg)
        ruling: {es: La punta de una pantalla continua es una faja., en: The tip of a continuous wall is a strip.}

given:
  geometry: {height: 10 m, embedment: 4 m}
  pile_grade: 10 m
  vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m, bars: 12 Ø25}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 36 deg, spt_blows: 40}
examples:
  # At 12 m, β = 0.6513 and σ′ = 126 kPa: 0.7540 × 0.55 × 82.06 × 4 + 0.1131 × 0.5 × 2300.
  - values: {embedment_bearing: 266.2 kN/m, shaft_tolerance: 25 %}
  # Four fifths of that friction, on both faces: 2 × 0.55 × 65.65 × 4 + 0.6 × 0.5 × 690.
  - given: {vertical_elements: {kind: diaphragm, thickness: 0.6 m}, soils: {foundation: {spt_blows: 12}}}
    values: {embedment_bearing: 495.9 kN/m, N_c: 5.14}
  - given: {vertical_elements: {kind: tangent_piles, spacing: 0.5 m}, soils: {foundation: {spt_blows: 60}}}
    values: {perimeter: 2, area: 0.4712 m2/m, tip(soils.foundation): 1437.5 kPa}
  # 0.7540 × 0.45 × 55 × 2.5 + 0.1131 × 0.4 × 900.
  - given: {soils: {foundation: {kind: cohesive, undrained_strength: 100 kPa}}}
    values: {embedment_bearing: 87.37 kN/m, "side(soils.foundation, 10 m, 11 m)": 0 kN/m, "side(soils.foundation, 12 m, 13 m)": 24.75 kN/m}
  - {given: {geometry: {embedment: 1.2 m}}, values: {N_c: 8}}
  - given: {sigma_m: 100 kPa}
    values: {adhesion(202.65 kPa): 101.325 kPa, adhesion(500 kPa): 175 kPa, "friction(20, 1 m)": 120 kPa, "friction(20, 36 m)": 25 kPa}
  - {given: {sigma_m: 400 kPa}, values: {"friction(20, 1 m)": 200 kPa}}
  - {given: {vertical_elements: {pile_bearing_resistance: 500 kN}}, values: {embedment_bearing: 200 kN/m}}
  - {given: {vertical_elements: {bars: null}}, values: {embedment_bearing: missing, is_calculated: false}}
  - {given: {vertical_elements: {kind: sheet_pile}}, values: {is_calculated: false}}
  - {given: {soils: {foundation: {kind: rock}}}, values: {is_calculated: false}}
  - {given: {geometry: {embedment: 0 m}}, values: {is_calculated: false}}
