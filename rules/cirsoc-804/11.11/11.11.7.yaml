# The bridge's reactions, the seat and the soil behind its backwall enter every level and the foundation at 11.11.2.
clause: "11.11.7"
walls: [modular]
applies: modular_has_seat
otherwise: {es: El muro no lleva un puente., en: The wall carries no bridge.}

let:
  b_top:
    title: {es: Ancho del módulo superior, en: Width of the top module}
    symbol: b
    is: last(modular.modules).width
  top:
    title: {es: Módulo superior, en: Top module}
    is: last(b for b in modular_blocks if b.part == "module")
  d_bearing:
    title: {es: Distancia del eje del apoyo a la cara externa, en: From the axis of the bearings to the outer face}
    symbol: d_a
    is: superstructure.bearing_offset - (top.left * cos(modular_tilt) + top.high * sin(modular_tilt))
  H_seat:
    title: {es: Fuerza horizontal mayorada sobre el módulo superior, en: Factored horizontal force on the top module}
    symbol: H_u
    unit: kN/m
    is: first(modular_sum_H for modular_level in modular_levels if modular_level.number == top.number)
  p_face:
    title: {es: Presión mayorada en la cara frontal, en: Factored pressure on the front face}
    symbol: p_u
    unit: kPa
    is: modular_P_b + max(H_seat, 0 kN/m) / last(modular.modules).height
    ruling:
      es: El texto no da el reparto. A P_b se suma toda la fuerza horizontal del puente, el espaldón y el módulo, repartida en el alto de este.
      en: The text gives no distribution. To P_b is added the whole horizontal force on the bridge, the backwall and the module, spread over the module's height.

given: {modular: {seat: {cast_integrally: true}}}
rules:
  - name: top-module-width
    title: {es: Ancho del módulo superior, en: Width of the top module}
    let:
      b_min:
        title: {es: Ancho mínimo, en: Least width}
        is: 1.80 m
    require: b_top >= b_min
    advice: {es: Use un módulo superior más ancho., en: Use a wider top module.}
    remedies: [module.width]
    examples:
      - {given: {modular: {modules: [{width: 1 m}, {width: 1.8 m}]}}, expect: pass, utilization: 1}
      - {given: {modular: {modules: [{width: 3 m}, {width: 1.5 m}]}}, expect: fail, utilization: 1.2}
      - {given: {modular: null}, expect: not_applicable}
      - {given: {modular: null, superstructure: {dead: 100 kN/m}}, expect: missing}

  - name: bearing-distance
    title: {es: Distancia del apoyo a la cara externa, en: Distance from the bearings to the outer face}
    let:
      d_min:
        title: {es: Distancia mínima, en: Least distance}
        is: 0.60 m
    require: d_bearing >= d_min
    advice: {es: Retire los apoyos de la cara del muro., en: Set the bearings further back from the face.}
    remedies: [superstructure.bearing_offset]
    given: {top: {left: 0.5 m, high: 4 m}}
    examples:
      - {given: {superstructure: {bearing_offset: 1.1 m}}, expect: pass, utilization: 1}
      - {given: {superstructure: {bearing_offset: 1 m}}, expect: fail, utilization: 1.2}
      # The face is at 0.5 cos 5° + 4 sin 5° = 0.8467 m.
      - {given: {superstructure: {bearing_offset: 1.1 m}, geometry: {face_batter: 5 deg}}, expect: fail, utilization: 2.369}

  - name: seat-supported
    title: {es: La viga de asiento apoya en el módulo superior, en: The seat beam rests on the top module}
    require: modular.seat.width <= b_top and d_bearing <= modular.seat.width
    advice:
      es: La viga debe caber sobre el módulo superior, y los apoyos sobre la viga.
      en: The beam must fit on the top module, and the bearings on the beam.
    remedies: [modular.seat.width]
    given: {b_top: 2 m, d_bearing: 1 m}
    examples:
      - {given: {modular: {seat: {width: 2 m}}}, expect: pass, utilization: 1}
      - {given: {modular: {seat: {width: 1 m}}}, expect: pass, utilization: 1}
      - {given: {modular: {seat: {width: 2.2 m}}}, expect: fail, utilization: 1.1}
      - {given: {modular: {seat: {width: 0.8 m}}}, expect: fail, utilization: 1.25}

  - name: seat-integral
    title: {es: Viga de asiento integrada al módulo, en: Seat beam integral with the module}
    require: modular.seat.cast_integrally
    advice: {es: Hormigone la viga junto con el módulo superior., en: Cast the beam integrally with the top module.}
    examples:
      - {expect: pass}
      - {given: {modular: {seat: {cast_integrally: false}}}, expect: fail}

  - name: front-face
    title: {es: Cara frontal del módulo superior, en: Front face of the top module}
    applies: modular_is_bin
    otherwise: {es: Los módulos no son cajones con paredes., en: The modules are not bins with walls.}
    combinations: modular_strength
    require: p_face <= last(modular.modules).resistance
    advice: &thicken {es: Engrose o refuerce la cara frontal del módulo superior., en: Thicken or strengthen the front face of the top module.}
    remedies: &strength [module.resistance]
    given: &face {modular_P_b: 80 kPa, modular: {modules: [{height: 1.5 m, resistance: 120 kPa}]}}
    examples:  # 80 + 60 / 1.5
      - {given: {H_seat: 60 kN/m, modular_has_live: false}, expect: pass, utilization: 1}
      - {given: {H_seat: 78 kN/m, modular_has_live: false}, expect: fail, utilization: 1.1}
      - {given: {H_seat: -10 kN/m, modular_has_live: false}, expect: pass, utilization: 0.6667}
      - {given: {modular_is_bin: false}, expect: not_applicable}

  - name: seismic-front-face
    title: {es: Cara frontal del módulo superior con sismo, en: Front face of the top module in an earthquake}
    applies: seismic_checked and modular_is_bin
    otherwise:
      es: El muro está exento del diseño sísmico (11.5.4.2), o los módulos no son cajones con paredes.
      en: The wall is exempt from seismic design (11.5.4.2), or the modules are not bins with walls.
    combinations: modular_extreme
    require: p_face <= last(modular.modules).resistance
    advice: *thicken
    remedies: *strength
    given: *face
    examples:
      - {given: {H_seat: 60 kN/m, modular_has_live: false, seismic: &quake {kh: 0.1, live_load_factor: 0}}, expect: pass, utilization: 1}
      - {given: {H_seat: 78 kN/m, modular_has_live: false, seismic: *quake}, expect: fail, utilization: 1.1}
      - {given: {seismic_checked: false}, expect: not_applicable}
      - {given: {seismic_checked: true, modular_is_bin: false}, expect: not_applicable}

  - name: differential-settlement
    title: {es: Asentamiento diferencial del estribo, en: Differential settlement of the abutment}
    require: differential_settlement <= service.allowable_differential_settlement
    ruling:
      es: Las juntas de deslizamiento de 11.10.4.1 no eximen del límite, porque el puente apoya sobre los módulos.
      en: The slip joints of 11.10.4.1 do not waive the limit, since the bridge stands on the modules.
    advice: {es: Mejore la fundación., en: Improve the foundation.}
    given: {service: {allowable_differential_settlement: 10 mm}}
    examples:
      - {given: {results: {differential_settlement: 10 mm}}, expect: pass, utilization: 1}
      - {given: {results: {differential_settlement: 11 mm}}, expect: fail, utilization: 1.1}

  - name: seat-design
    title: {es: Diseño del asiento y de su fundación, en: Design of the seat and of its foundation}
    review:
      es: ¿Se diseñaron la viga, el espaldón, los módulos y la zapata para bajar las cargas del puente, también en sentido transversal y con las demás combinaciones de CIRSOC 801, y se evaluó el asentamiento entre el frente y el fondo, con juntas verticales donde hagan falta?
      en: Were the beam, the backwall, the modules and the footing designed to carry the bridge's loads down, across the bridge and under the other combinations of CIRSOC 801 too, and was settlement from front to back assessed, with vertical joints where needed?
    show: [superstructure.dead, superstructure.live, results.differential_settlement]
    about: [geometry.height, superstructure, modular.seat, modular.modules, modular.footing, soils.foundation]
    examples:
      - {expect: review}
