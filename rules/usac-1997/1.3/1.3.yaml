clause: "1.3"
walls: [gravity, masonry, cantilever, counterfort]  # gabions drain through their voids

quantities:
  drained_by_holes:
    title: {es: El muro drena por agujeros, en: The wall drains through weep holes}
    # With no drain described, the weep holes are asked for.
    is: given(drainage.weep_holes) or not (given(drainage.collector_pipe) or declared_undrained)
  declared_undrained:
    title: {es: El diseño declara que no hay drenaje, en: The design declares that there is no drainage}
    is: given(drainage.provided) and not drainage.provided
  holes_count:
    title: {es: Se verifican los agujeros, en: The weep holes are checked}
    is: drained_by_holes and (holes_suffice or not pipe_suffices)
    ruling: &either
      es: Los agujeros y el tubo son alternativas. Si uno cumple, el otro no tiene que cumplir.
      en: The holes and the pipe are alternatives. Where one complies, the other need not.

let:
  pipe_counts:
    title: {es: Se verifica el tubo, en: The pipe is checked}
    is: given(drainage.collector_pipe) and (pipe_suffices or not holes_suffice)
    ruling: *either
  d_hole:
    title: {es: Diámetro mínimo de un agujero, en: Least diameter of a hole}
    symbol: d_min
    is: 4 inch
  s_max:
    title: {es: Separación máxima de los agujeros, en: Greatest spacing of the holes}
    is: 2 m
  d_pipe:
    title: {es: Diámetro mínimo del tubo, en: Least diameter of the pipe}
    symbol: d_min
    is: 6 inch
  holes_suffice:
    title: {es: Los agujeros cumplen por sí solos, en: The holes comply by themselves}
    is: >-
      given(drainage.weep_holes.diameter) and given(drainage.weep_holes.horizontal_spacing) and given(drainage.weep_holes.filter)
      and drainage.weep_holes.diameter >= d_hole and drainage.weep_holes.filter
      and drainage.weep_holes.horizontal_spacing <= s_max and s_v <= s_max
  pipe_suffices:
    title: {es: El tubo cumple por sí solo, en: The pipe complies by itself}
    is: >-
      given(drainage.collector_pipe.diameter) and given(drainage.collector_pipe.filter) and given(drainage.collector_pipe.cleanouts)
      and drainage.collector_pipe.diameter >= d_pipe and drainage.collector_pipe.filter and drainage.collector_pipe.cleanouts
  s_v:
    title: {es: Altura que drena cada fila, en: Height that each row drains}
    cases:
      - {when: given(drainage.weep_holes.vertical_spacing), is: drainage.weep_holes.vertical_spacing}
      - {when: given(drainage.weep_holes), is: exposed_height}
      - is: drainage.weep_holes.horizontal_spacing  # nothing is described yet, so neither spacing is known

rules:
  - name: drainage
    title: {es: Drenaje del relleno, en: Drainage of the fill}
    let:
      is_drained:
        title: {es: El relleno tiene drenaje, en: The fill is drained}
        cases:
          - {when: given(drainage.provided), is: drainage.provided}
          - is: given(drainage.weep_holes) or given(drainage.collector_pipe) or drainage.provided
    require: is_drained
    advice: {es: Coloque agujeros de drenaje o un tubo perforado al pie., en: "Provide weep holes, or a perforated pipe at the foot."}
    examples:
      - {given: {drainage: {weep_holes: {filter: true}}}, expect: pass}
      - {given: {drainage: {collector_pipe: {filter: true}}}, expect: pass}
      - {given: {drainage: {provided: true}}, expect: pass}
      - {given: {drainage: {provided: false}}, expect: fail}
      - {given: {drainage: {provided: false, weep_holes: {filter: true}}}, expect: fail}
      - {expect: missing}

  - name: weep-hole-diameter
    title: {es: Diámetro de los agujeros de drenaje, en: Diameter of the weep holes}
    applies: holes_count
    otherwise: &no_holes {es: "El muro no drena por agujeros, o le basta el tubo.", en: "The wall does not drain through weep holes, or the pipe is enough."}
    require: drainage.weep_holes.diameter >= d_hole
    advice: {es: Use agujeros de 4 pulgadas (101.6 mm) o más., en: Use holes of 4 inches (101.6 mm) or more.}
    remedies: [drainage.weep_holes.diameter]
    examples:
      - {given: {drainage: {weep_holes: {diameter: 101.6 mm}}}, expect: pass, utilization: 1}
      - {given: {drainage: {weep_holes: {diameter: 75 mm}, collector_pipe: {filter: true}}}, expect: fail}
      - {given: {drainage: {provided: true}}, expect: missing}
      - {given: {drainage: {provided: false}}, expect: not_applicable}
      - {given: {drainage: {weep_holes: &holes {diameter: 4 in, horizontal_spacing: 2 m, vertical_spacing: 2 m, filter: true}, collector_pipe: &pipe {diameter: 6 in, filter: true, cleanouts: true}}}, expect: pass}
      - {given: {drainage: {weep_holes: {diameter: 75 mm}, collector_pipe: *pipe}}, expect: not_applicable}
      - {given: {drainage: {weep_holes: {diameter: 75 mm}, collector_pipe: {<<: *pipe, diameter: 5.9 in}}}, expect: fail}
      - {given: {drainage: {weep_holes: {diameter: 75 mm}, collector_pipe: {<<: *pipe, filter: false}}}, expect: fail}
      - {given: {drainage: {weep_holes: {diameter: 75 mm}, collector_pipe: {<<: *pipe, cleanouts: false}}}, expect: fail}
      - &piped {given: {drainage: {collector_pipe: {filter: true}}}, expect: not_applicable}

  - name: weep-hole-spacing
    title: {es: Separación de los agujeros de drenaje, en: Spacing of the weep holes}
    applies: holes_count
    otherwise: *no_holes
    require: drainage.weep_holes.horizontal_spacing <= s_max and s_v <= s_max
    advice: {es: Ponga agujeros cada 2 m o menos en ambas direcciones., en: Set holes at 2 m or less in both directions.}
    given: {exposed_height: 3 m}
    examples:
      - {given: {drainage: {weep_holes: {horizontal_spacing: 2 m, vertical_spacing: 2 m}}}, expect: pass, utilization: 1}
      - {given: {drainage: {weep_holes: {horizontal_spacing: 2.1 m, vertical_spacing: 1 m}}}, expect: fail}
      - {given: {drainage: {weep_holes: {horizontal_spacing: 1 m}}}, expect: fail, utilization: 1.5}
      - {expect: missing}
      - *piped

  - name: weep-hole-filter
    title: {es: Filtro en los agujeros de drenaje, en: Filter at the weep holes}
    applies: holes_count
    otherwise: *no_holes
    require: drainage.weep_holes.filter
    advice: {es: Coloque un filtro de grava a la entrada de cada agujero., en: Place a gravel filter at the inlet of each hole.}
    examples:
      - {given: {drainage: {weep_holes: {filter: true}}}, expect: pass}
      - {given: {drainage: {weep_holes: {filter: false}}}, expect: fail}
      - *piped

  - name: pipe-diameter
    title: {es: Diámetro del tubo perforado, en: Diameter of the perforated pipe}
    applies: pipe_counts
    otherwise: &no_pipe {es: "No se declara un tubo perforado, o bastan los agujeros.", en: "No perforated pipe is declared, or the weep holes are enough."}
    require: drainage.collector_pipe.diameter >= d_pipe
    ruling:
      es: De las 6 a 8 pulgadas de la guía se exige el mínimo; un tubo mayor no perjudica.
      en: Of the guide's 6 to 8 inches the least is demanded; a larger pipe does no harm.
    advice: {es: Use un tubo de 6 a 8 pulgadas (152.4 a 203.2 mm)., en: Use a pipe of 6 to 8 inches (152.4 to 203.2 mm).}
    remedies: [drainage.collector_pipe.diameter]
    examples:
      - {given: {drainage: {collector_pipe: {diameter: 152.4 mm}}}, expect: pass, utilization: 1}
      - {given: {drainage: {collector_pipe: {diameter: 100 mm}}}, expect: fail}
      - {given: {drainage: {collector_pipe: *pipe, weep_holes: *holes}}, expect: pass}
      - {given: {drainage: {collector_pipe: {diameter: 4 in}, weep_holes: *holes}}, expect: not_applicable}
      - {given: {drainage: {collector_pipe: {diameter: 4 in}, weep_holes: {<<: *holes, diameter: 3.9 in}}}, expect: fail}
      - {given: {drainage: {collector_pipe: {diameter: 4 in}, weep_holes: {<<: *holes, filter: false}}}, expect: fail}
      - {given: {drainage: {collector_pipe: {diameter: 4 in}, weep_holes: {<<: *holes, horizontal_spacing: 2.1 m}}}, expect: fail}
      - {given: {drainage: {collector_pipe: {diameter: 4 in}, weep_holes: {<<: *holes, vertical_spacing: 2.1 m}}}, expect: fail}
      - {expect: not_applicable}

  - name: pipe-details
    title: {es: Filtro y registros del tubo perforado, en: Filter and cleanouts of the perforated pipe}
    applies: pipe_counts
    otherwise: *no_pipe
    require: drainage.collector_pipe.filter and drainage.collector_pipe.cleanouts
    advice: {es: Ponga el tubo en una zanja de filtro y con registros en los extremos., en: "Lay the pipe in a filter trench, with cleanouts at its ends."}
    examples:
      - {given: {drainage: {collector_pipe: {filter: true, cleanouts: true}}}, expect: pass}
      - {given: {drainage: {collector_pipe: {filter: true, cleanouts: false}}}, expect: fail}
      - {given: {drainage: {collector_pipe: {filter: false, cleanouts: true}}}, expect: fail}
      - {expect: not_applicable}

  - name: fine-fill
    title: {es: Relleno difícil de drenar, en: Fill that drains poorly}
    applies: any(s.soil.kind in ["silt", "cohesive"] for s in retained_strata)
    otherwise: {es: El relleno no es limo ni arcilla., en: The fill is neither silt nor clay.}
    review:
      es: El relleno es limo o arcilla. ¿Lo drena un manto de filtro, o se localizó y desvió el agua que le llega?
      en: The fill is silt or clay. Does a filter blanket drain it, or has the water that reaches it been traced and diverted?
    show: [drainage.description]
    about: [drainage, soils.retained, ground.strata, water, ground.water_table, ground.water_line]
    given: {geometry: {height: 3 m}}
    examples:
      - {given: {soils: {retained: {kind: silt}}}, expect: review}
      - {given: {soils: {retained: {kind: granular}}}, expect: not_applicable}

  - name: water-kept-out
    title: {es: Agua superficial y filtraciones, en: Surface water and seepage}
    review:
      es: >-
        ¿Hay drenes superficiales, se evacúa el agua que entra por la grieta entre el muro y el relleno, y se interceptan
        las filtraciones subterráneas, si las hay?
      en: >-
        Are there surface drains, is the water that enters the crack between the wall and the fill led away, and is any
        underground seepage intercepted?
    show: [drainage.description]
    about: [drainage, water, ground.water_table, ground.water_line, geometry.backslope]
    examples:
      - {expect: review}
