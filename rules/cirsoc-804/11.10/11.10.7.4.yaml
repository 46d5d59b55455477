clause: "11.10.7.4"
walls: [mse]
applies: seismic.zone >= 2
otherwise: {es: El muro está en zona sísmica 0 o 1., en: The wall is in seismic zone 0 or 1.}

let:
  z_2:
    title: {es: Profundidad de la segunda capa, en: Depth of the second layer}
    is: following(mse_depths, first(mse_depths), first(mse_depths))
  L_top:
    title: {es: Menor longitud de las capas superiores, en: Least length of the upper layers}
    symbol: L_sup
    takes: {z: m}
    is: min(row.length for row in mse_layers if row.depth <= max(z, 0.60 m))
    ruling:
      es: De la franja de 0,60 m a 1,20 m se exigen los 0,60 m superiores, y siempre las capas mínimas que pide el texto.
      en: Of the band of 0.60 m to 1.20 m the top 0.60 m is required, and always the least number of layers that the text asks.

given:
  seismic: {zone: 2}
  geometry: {height: 3 m}
  layers: [{depth: 2 m, length: 2.1 m}, {depth: 0.3 m, length: 4 m}, {depth: 0.65 m, length: 3 m}]
rules:
  - name: reinforcement-length
    title: {es: Longitud de los refuerzos en zona sísmica, en: Length of reinforcement in a seismic zone}
    require: mse_shortest >= 0.7 * H
    advice: {es: Alargue los refuerzos más cortos., en: Lengthen the shortest reinforcement.}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {geometry: {height: 3.3 m}}, expect: fail, utilization: 1.1}
      - {given: {seismic: {zone: 1}}, expect: not_applicable}

  - name: longer-upper-layers
    title: {es: Capas superiores más largas, en: Longer upper layers}
    level: should
    require: L_top(z_2) > mse_least_length
    ruling:
      es: El texto pide considerar una longitud «mayor»; se compara con el mínimo de 0,7 H.
      en: The text asks that a "greater" length be considered; it is compared with the least length, 0.7 H.
    advice: {es: Alargue al menos las dos capas superiores., en: Lengthen at least the top two layers.}
    examples:
      - {expect: pass, utilization: 0.7}
      - given: {layers: [{depth: 0.2 m, length: 4 m}, {depth: 0.4 m, length: 4 m}, {depth: 0.6 m, length: 2.1 m}]}
        expect: warning

  - name: steep-ground
    title: {es: Capas superiores ante un talud empinado o un muro, en: Upper layers before a steep slope or a wall}
    applies: given(reinforced_soil.steep_ground_distance)
    otherwise: {es: No hay un talud empinado ni otro muro justo detrás., en: There is no steep slope or other wall just behind.}
    require: L_top(z_2 if H >= 3.00 m else first(mse_depths)) >= reinforced_soil.steep_ground_distance + 1.50 m
    advice:
      es: Prolongue las capas superiores más allá del talud o del muro existente.
      en: Carry the upper layers beyond the slope or the existing wall.
    given: {reinforced_soil: {steep_ground_distance: 2.5 m}}
    examples:
      - {expect: fail, utilization: 1.3333}
      - {given: {geometry: {height: 2.9 m}}, expect: pass, utilization: 1}
      - {given: {reinforced_soil: null}, expect: not_applicable}

  - name: corner
    title: {es: Esquinas en zona sísmica, en: Corners in a seismic zone}
    applies: given(reinforced_soil.corner_angle) and reinforced_soil.corner_angle <= 120 deg
    otherwise: {es: No hay una esquina de 120° o menos., en: There is no corner of 120° or less.}
    require: facing.corner_units
    review:
      es: ¿La esquina se diseñó para cargas mayores que las de este análisis bidimensional?
      en: Was the corner designed for higher loads than this two-dimensional analysis gives?
    show: reinforced_soil.corner_angle
    about: [geometry.height, layers, reinforcements, seismic]
    advice: {es: Use piezas de esquina que traslapen ambas caras., en: Use corner units that overlap both faces.}
    examples:
      - {given: {reinforced_soil: {corner_angle: 120 deg}, facing: {corner_units: true}}, expect: review}
      - {given: {reinforced_soil: {corner_angle: 90 deg}, facing: {corner_units: false}}, expect: fail}
      - {given: {reinforced_soil: {corner_angle: 121 deg}}, expect: not_applicable}
      - {expect: not_applicable}

  - name: details
    title: {es: Detalles sísmicos, en: Seismic details}
    review:
      es: >-
        ¿Las juntas y uniones con otras estructuras siguen INPRES-CIRSOC 103, y las conexiones de los paneles de segunda
        etapa, si los hay, limitan su movimiento?
      en: >-
        Do the joints and the junctions with other structures follow INPRES-CIRSOC 103, and do the connections of any
        second-stage panels limit their movement?
    show: [seismic.zone, facing.kind]
    about: [seismic, facing]
    ruling:
      es: El artículo 11.6.5.6, que se cita, no existe; 11.6.5 solo remite a INPRES-CIRSOC 103.
      en: Article 11.6.5.6, which is cited, does not exist; 11.6.5 only points to INPRES-CIRSOC 103.
    examples:
      - {expect: review}
