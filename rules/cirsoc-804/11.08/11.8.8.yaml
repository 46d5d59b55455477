clause: "11.8.8"
walls: [embedded, anchored, propped]

quantities:
  pile_panel_gap:
    title: {es: Distancia del coronamiento a los paneles de drenaje, en: From the top of the wall to the drainage panels}
    symbol: z_d
    is: 0.30 m

given: {geometry: {height: 4 m}}
rules:
  - name: drainage
    title: {es: Drenaje detrás del muro, en: Drainage behind the wall}
    applies: pile_has_facing or (not low_water and z_w >= H)
    otherwise:
      es: La pared es continua, y se verifica con el agua que retiene.
      en: The wall is continuous, and is checked with the water that it holds back.
    ruling:
      es: Una pared continua no tiene revestimiento que drenar; se drena, o se diseña para el agua declarada sobre el fondo de la excavación.
      en: A continuous wall has no facing to drain; it is either drained, or designed for water submitted above the floor of the excavation.
    require: drainage.provided and drainage.outlets_at_base
    advice:
      es: Disponga un medio drenante con salidas en la base o, en una pared continua, declare el nivel que puede alcanzar el agua.
      en: Provide a drainage medium with outlets at the base or, for a continuous wall, submit the level that water may reach.
    given: {vertical_elements: {kind: sheet_pile}, drainage: {provided: true, outlets_at_base: true}}
    examples:
      - {expect: pass}
      - {given: {drainage: {provided: false}, water: {depth_behind: 4 m}}, expect: fail}
      - {given: {drainage: {outlets_at_base: false}}, expect: fail}
      - {given: {drainage: null}, expect: missing}
      - {given: {water: {depth_behind: 3.9 m}}, expect: not_applicable}
      - {given: {water: {depth_behind: 1 m}, vertical_elements: {kind: soldier_pile}, drainage: {provided: false}}, expect: fail}

  - name: panel-extent
    title: {es: Altura de los paneles de drenaje, en: Extent of the drainage panels}
    applies: given(drainage.panels)
    otherwise: &no_panels {es: No hay paneles de drenaje., en: There are no drainage panels.}
    require: drainage.panels.top_depth <= pile_panel_gap and drainage.panels.bottom_depth >= H
    advice:
      es: Extienda los paneles desde la base del muro hasta cerca del coronamiento.
      en: Run the panels from the base of the wall up to near its top.
    remedies: [drainage.panels.top_depth, drainage.panels.bottom_depth]
    examples:
      - {given: {drainage: {panels: {top_depth: 0.3 m, bottom_depth: 4 m}}}, expect: pass, utilization: 1}
      - {given: {drainage: {panels: {top_depth: 0.32 m, bottom_depth: 4 m}}}, expect: fail, utilization: 1.0667}
      - {given: {drainage: {panels: {top_depth: 0.3 m, bottom_depth: 3.9 m}}}, expect: fail, utilization: 1.0256}
      - {expect: not_applicable}

  - name: panel-pressure
    title: {es: Presión sobre los paneles de drenaje, en: Pressure on the drainage panels}
    applies: given(drainage.panels)
    otherwise: *no_panels
    combinations: pile_strength
    ruling:
      es: Las presiones de diseño se toman mayoradas.
      en: The design pressures are taken as factored.
    require: diagram_peak(pile_ground_pressure, 0 m, H) <= drainage.panels.rated_pressure
    unit: kPa
    advice:
      es: Use paneles que conserven su capacidad drenante bajo esa presión.
      en: Use panels that keep draining under that pressure.
    remedies: [drainage.panels.rated_pressure]
    given:
      geometry: {embedment: 6 m}
      soils:
        retained: &sand {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
        foundation: *sand
    examples:  # 1.5 × 18 × 4 / 3 = 36 kPa
      - {given: {drainage: {panels: {rated_pressure: 36 kPa}}}, expect: pass, utilization: 1}
      - {given: {drainage: {panels: {rated_pressure: 30 kPa}}}, expect: fail, utilization: 1.2}
      - {given: {drainage: {panels: {rated_pressure: 36 kPa}}, geometry: {height: 0.8 m}}, expect: pass, utilization: 0.2}
      - {expect: not_applicable}

  - name: panel-frost
    title: {es: Heladas detrás de los paneles de drenaje, en: Frost behind the drainage panels}
    applies: given(drainage.panels) and site.frost_depth > 0 m
    otherwise:
      es: No hay paneles de drenaje, o el suelo no se congela.
      en: There are no drainage panels, or the soil does not freeze.
    require: drainage.panels.frost_protected
    advice:
      es: Aísle el muro, o diséñelo para la presión del suelo congelado.
      en: Insulate the wall, or design it for the pressure of frozen soil.
    given: {site: {frost_depth: 0.5 m}}
    examples:
      - {given: {drainage: {panels: {frost_protected: true}}}, expect: pass}
      - {given: {drainage: {panels: {frost_protected: false}}}, expect: fail}
      - {given: {drainage: {panels: {frost_protected: false}}, site: null}, expect: not_applicable}
      - {expect: not_applicable}
