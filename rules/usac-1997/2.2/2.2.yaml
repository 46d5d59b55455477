clause: "2.2"
walls: [gabion]

quantities:
  tilt:
    title: {es: Inclinación del muro, en: Tilt of the wall}
    symbol: α
    is: gabions.tilt if type == "gabion" else 0 deg
  base_heel:
    title: {es: Extremo posterior de una base inclinada, en: Rear end of a tilted base}
    cases:
      - {when: tilt > 0 deg, is: "{x: base_width * cos(tilt), y: -base_width * sin(tilt)}"}
      - is: "{x: 0 m, y: 0 m}"
  gabion_unit_weight:
    title: {es: Peso específico del gavión, en: Unit weight of the gabion}
    symbol: γ_g
    is: gabion_filled_weight
  gabion_outline:
    title: {es: Vértices de las hiladas, en: Vertices of the courses}
    is: "outline_of_stack([{setback: c.setback, width: c.width, height: c.height} for c in gabions.courses])"
  gabion_bands:
    title: {es: "Gaviones secos, y con agua en sus vacíos", en: "Gabions dry, and with water in their voids"}
    is: >-
      [{low: water_height, high: H, unit_weight: gabion_unit_weight},
       {low: 0 m, high: water_height, unit_weight: gabion_unit_weight + gabion_voids * gamma_w}]

let:
  n_least:
    title: {es: Menor porcentaje de vacíos de la guía, en: Least porosity of the guide}
    symbol: n_min
    is: 30 %
  gamma_stone:
    title: {es: Peso específico de la piedra, en: Unit weight of the stone}
    symbol: γ_p
    cases:
      - {when: given(gabions.stone_unit_weight) or not given(gabions.unit_weight), is: gabions.stone_unit_weight}
      - {when: given(gabions.porosity), is: gabions.unit_weight / (1 - gabions.porosity)}
      - is: gabions.unit_weight / (1 - n_least)
        ruling:
          es: Es la piedra más liviana con que el gavión lleno alcanza su peso, con los vacíos de la guía.
          en: It is the lightest stone that gives the filled gabion its weight, with the guide's voids.
  stone_weights:
    title: {es: Peso de las piedras de la tabla 2-1, en: Weight of the stones of table 2-1}
    table:
      basalt: 2.9 t/m3
      granite: 2.6 t/m3
      hard_limestone: 2.6 t/m3
      trachyte: 2.5 t/m3
      river_cobble: 2.3 t/m3
      sandstone: 2.3 t/m3
      soft_limestone: 2.2 t/m3
      tuff: 1.7 t/m3

rules:
  - name: stone-weight
    title: {es: Peso de la piedra según la tabla 2-1, en: Weight of the stone against table 2-1}
    level: should
    require: gamma_stone <= stone_weights[gabions.stone if given(gabions.stone) else "basalt"]
    ruling:
      es: Si no se dice qué piedra es, se compara con la más pesada de la tabla.
      en: Where the stone is not named, it is compared with the heaviest in the table.
    advice: {es: Use el peso de la tabla o respáldelo con ensayos., en: "Use the table's weight, or support it with tests."}
    given: {gabions: {stone_unit_weight: 2.6 t/m3}}
    examples:
      - {expect: pass, utilization: 0.8966}
      - {given: {gabions: {stone_unit_weight: null, unit_weight: 2.1 t/m3}}, expect: warning, utilization: 1.0345}
      - {given: {gabions: {stone_unit_weight: null, unit_weight: 1.74 t/m3, porosity: 40 %}}, expect: pass, utilization: 1}
      - {given: {gabions: {stone: granite}}, expect: pass, utilization: 1}
      - {given: {gabions: {stone: hard_limestone}}, expect: pass, utilization: 1}
      - {given: {gabions: {stone: trachyte}}, expect: warning, utilization: 1.04}
      - {given: {gabions: {stone: river_cobble}}, expect: warning, utilization: 1.1304}
      - {given: {gabions: {stone: sandstone}}, expect: warning, utilization: 1.1304}
      - {given: {gabions: {stone: soft_limestone}}, expect: warning, utilization: 1.1818}
      - {given: {gabions: {stone: tuff}}, expect: warning, utilization: 1.5294}

  - name: porosity
    title: {es: Porcentaje de vacíos, en: Porosity}
    level: should
    applies: given(gabions.porosity) or given(gabions.stone_unit_weight) or not given(gabions.unit_weight)
    otherwise: {es: Solo se da el peso del gavión lleno., en: Only the weight of the filled gabion is given.}
    require: gabion_voids >= n_least and gabion_voids <= 35 %
    advice:
      es: La guía descuenta de 30 a 35 %. Con menos, el peso del muro puede estar sobrestimado.
      en: The guide takes off 30 to 35 %. With less, the weight of the wall may be overstated.
    examples:
      - {given: {gabions: {porosity: 30 %}}, expect: pass, utilization: 1}
      - {given: {gabions: {porosity: 35 %}}, expect: pass, utilization: 1}
      - {given: {gabions: {porosity: 25 %}}, expect: warning}
      - {given: {gabions: {unit_weight: 17 kN/m3}}, expect: not_applicable}
      - {given: {gabions: {unit_weight: 17 kN/m3, porosity: 40 %}}, expect: warning}
      - {given: {gabions: {unit_weight: 17 kN/m3, stone_unit_weight: 20 kN/m3}}, expect: warning}
      - {expect: missing}
      - {given: {gabions: {porosity: 40 %}}, expect: warning}

  - name: stone-size
    title: {es: Diámetro de la piedra, en: Size of the stone}
    level: should
    require: gabions.stone_size >= 4 inch and gabions.stone_size <= 5 inch
    advice: {es: Procure piedra de 4 a 5 pulgadas., en: Aim for stone of 4 to 5 inches.}
    examples:
      - {given: {gabions: {stone_size: 101.6 mm}}, expect: pass, utilization: 1}
      - {given: {gabions: {stone_size: 127 mm}}, expect: pass, utilization: 1}
      - {given: {gabions: {stone_size: 80 mm}}, expect: warning}
      - {given: {gabions: {stone_size: 200 mm}}, expect: warning}

  - name: course-height
    title: {es: Alto típico de las hiladas, en: Usual height of the courses}
    level: should
    require: all(c.height in [0.5 m, 1 m] for c in gabions.courses)
    advice: {es: Los gaviones típicos miden 0.50 o 1.00 m de alto., en: Usual gabions are 0.50 or 1.00 m high.}
    examples:
      - {given: {gabions: {courses: [{height: 1 m}, {height: 0.5 m}]}}, expect: pass}
      - {given: {gabions: {courses: [{height: 1 m}, {height: 0.8 m}]}}, expect: warning}

  - name: tilt
    title: {es: Inclinación hacia el relleno, en: Tilt towards the fill}
    level: should
    require: tilt >= 6 deg
    ruling:
      es: La recomendación 5 la aconseja para todo muro de gravedad. Solo se pide a los gaviones, únicos que la guía calcula inclinados.
      en: Recommendation 5 advises it for any gravity wall. It is asked only of gabions, the one kind that the guide calculates tilted.
    advice: {es: Incline el muro 6° hacia el relleno., en: Tilt the wall 6° towards the fill.}
    examples:
      - {given: {gabions: {tilt: 6 deg}}, expect: pass, utilization: 1}
      - {expect: warning}

  - name: stone-quality
    title: {es: Calidad de la piedra, en: Quality of the stone}
    review:
      es: ¿Resiste la piedra el agua, la intemperie y sus esfuerzos, y son sus aristas romas para no dañar la malla?
      en: Does the stone withstand water, weather and its stresses, and are its edges blunt enough to spare the mesh?
    show: [gabions.stone, gabions.stone_size]
    about: [gabions.stone_unit_weight]
    examples:
      - {expect: review}

examples:
  - given:
      geometry: {height: 2 m}
      water: {depth_behind: 1.5 m}
      gabions: {stone_unit_weight: 25 kN/m3, porosity: 30 %, courses: [{setback: 0 m, width: 2 m, height: 2 m}]}
    values: {"layered_weight(gabion_outline, gabion_bands).force": 72.94 kN/m}  # 4 × 17.5 + 1 × 0.3 × 9.807
  - {given: {tilt: 0.5 deg, base_width: 2 m}, values: {base_heel: {x: 1.99992 m, y: -0.017453 m}}}
  - {given: {tilt: 30 deg, base_width: 2 m}, values: {base_heel: {x: 1.732 m, y: -1 m}}}
  - {given: {tilt: 0 deg, base_width: 2 m}, values: {base_heel: {x: 0 m, y: 0 m}}}
