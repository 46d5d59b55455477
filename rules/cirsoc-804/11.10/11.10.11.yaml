clause: "11.10.11"
walls: [mse]
applies: given(reinforced_soil.abutment)
otherwise: {es: El muro no lleva un estribo., en: The wall carries no abutment.}

let:
  seat:
    title: {es: Estribo, en: Abutment}
    is: reinforced_soil.abutment
  b_e:
    title: {es: Ancho efectivo de la zapata, en: Effective width of the footing}
    symbol: b′_f
    is: seat.width - 2 * seat.eccentricity if mse_on_footing else seat.width
  d_e:
    title: {es: Distancia al eje de ese ancho, en: Distance to the centre of that width}
    symbol: d
    is: seat.offset + b_e / 2
  k_b:
    title: {es: Coeficiente de empuje sobre el respaldo, en: Coefficient of the thrust on the backwall}
    symbol: k_af
    cases:
      - when: mse_sloping
        is: rankine_ka(mse_phi_back, i_b) * cos(i_b)
        ruling:
          es: El talud empieza detrás del estribo, y la calzada lo sigue a la altura de este. Sobre el respaldo no se cuenta la parte vertical del empuje.
          en: The slope starts behind the abutment, and the road follows it at the abutment's height. The vertical part of the thrust on the backwall is not counted.
      - is: tan(45 deg - mse_phi_back / 2)^2
  i_b:
    title: {es: Pendiente detrás del respaldo, en: Slope behind the backwall}
    symbol: β_b
    is: >-
      min(max([0 deg] + [atan(mse_rise(mse_seat_back + d) / d) for d in [seat.height, 2 * seat.height]]), mse_phi_back)

quantities:
  mse_on_footing:
    title: {es: Un estribo apoya su zapata en el relleno, en: An abutment's footing bears on the fill}
    is: given(reinforced_soil.abutment) and seat.support == "footing"
  mse_seat_height:
    title: {es: Altura del estribo, en: Height of the abutment}
    symbol: h_e
    is: seat.height if given(reinforced_soil.abutment) else 0 m
  mse_seat_back:
    title: {es: Distancia al borde posterior del estribo, en: Distance to the back edge of the abutment}
    symbol: x_e
    is: seat.offset + seat.width if given(reinforced_soil.abutment) else 0 m
  mse_q_approach:
    title: {es: Peso del terraplén de acceso, en: Weight of the approach fill}
    symbol: q_e
    unit: kPa
    cases:
      - when: given(reinforced_soil.abutment)
        is: mse_gamma_f * seat.height
      - is: 0 kPa
  mse_seat_dead:
    title: {es: Cargas permanentes del estribo, en: Permanent loads of the abutment}
    cases:
      - when: given(reinforced_soil.abutment)
        is: >-
          [{vertical: seat.dead_load if mse_on_footing else 0 kN/m,
            horizontal: k_b * (mse_q_approach / 2 + loads.permanent_surcharge) * seat.height,
            axis: d_e, width: b_e, rise: seat.height / 2}]
        ruling:
          es: Los empujes sobre el respaldo y la carga horizontal del puente actúan a media altura del estribo.
          en: The thrusts on the backwall and the bridge's horizontal load act halfway up the abutment.
      - is: "[]"
  mse_seat_live:
    title: {es: Cargas transitorias del estribo, en: Live loads of the abutment}
    cases:
      - when: given(reinforced_soil.abutment)
        is: >-
          [{vertical: seat.live_load if mse_on_footing else 0 kN/m,
            horizontal: seat.horizontal_load + k_b * traffic_surcharge * seat.height,
            axis: d_e, width: b_e, rise: seat.height / 2}]
      - is: "[]"

given:
  geometry: {height: 6 m}
  soils: {reinforced: {unit_weight: 18 kN/m3}, retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
  reinforced_soil:
    abutment:
      {support: footing, height: 3 m, width: 2.5 m, offset: 0.15 m, eccentricity: 0.25 m, dead_load: 150 kN/m,
       live_load: 60 kN/m, horizontal_load: 10 kN/m}
rules:
  - name: abutment
    title: {es: Diseño del estribo, en: Design of the abutment}
    review:
      es: >-
        ¿Salen estas cargas del diseño estructural y sísmico del estribo (11.6.4 y 11.6.5)? Con pilotes, ¿ellos o
        refuerzos adicionales toman las fuerzas horizontales sin cargar el revestimiento?
      en: >-
        Do these loads come from the abutment's structural and seismic design (11.6.4 and 11.6.5)? On piles, do
        they or added reinforcement take the horizontal forces without loading the facing?
    show:
      - reinforced_soil.abutment.support
      - reinforced_soil.abutment.dead_load
      - reinforced_soil.abutment.live_load
      - reinforced_soil.abutment.horizontal_load
    about: [reinforced_soil.abutment, seismic]
    examples:
      - {expect: review}
      - {given: {reinforced_soil: null}, expect: not_applicable}

  - name: bearing-offset
    title: {es: Distancia del apoyo al revestimiento, en: Distance from the bearings to the facing}
    require: seat.bearing_offset >= 1.10 m
    advice: &set_back {es: Retire el estribo de la cara del muro., en: Set the abutment back from the face.}
    remedies: reinforced_soil.abutment.bearing_offset
    examples:
      - {given: {reinforced_soil: {abutment: {bearing_offset: 1.1 m}}}, expect: pass, utilization: 1}
      - {given: {reinforced_soil: {abutment: {bearing_offset: 1 m}}}, expect: fail}

  - name: footing-offset
    title: {es: Distancia de la zapata al revestimiento, en: Distance from the footing to the facing}
    require: seat.offset >= 0.15 m
    advice: *set_back
    remedies: reinforced_soil.abutment.offset
    examples:
      - {expect: pass, utilization: 1}
      - {given: {reinforced_soil: {abutment: {offset: 0.1 m}}}, expect: fail}

  - name: frost-bed
    title: {es: Lecho de agregado bajo la zapata, en: Gravel bed under the footing}
    applies: mse_on_footing and site.frost_depth > 0 m
    otherwise: {es: No hay una zapata expuesta a las heladas., en: No footing is exposed to frost.}
    require: seat.gravel_bed >= 0.90 m
    advice: {es: Engrose el lecho de agregado grueso., en: Thicken the gravel bed.}
    remedies: reinforced_soil.abutment.gravel_bed
    given: {site: {frost_depth: 0.5 m}}
    examples:
      - {given: {reinforced_soil: {abutment: {gravel_bed: 0.9 m}}}, expect: pass, utilization: 1}
      - {given: {reinforced_soil: {abutment: {gravel_bed: 0.5 m}}}, expect: fail}
      - {given: {reinforced_soil: {abutment: {support: piles}}}, expect: not_applicable}
      - {given: {site: null}, expect: not_applicable}

  - name: wing-walls
    title: {es: Prolongación de los refuerzos en los aleros, en: Run of the reinforcement along the wing walls}
    require: seat.wing_extension >= 50 % * (H + seat.height)
    ruling:
      es: La altura del estribo se toma desde la base de nivelación hasta la calzada.
      en: The height of the abutment is taken from the levelling pad to the road.
    advice: {es: Continúe estos refuerzos más lejos en los aleros., en: Carry this reinforcement further along the wing walls.}
    remedies: reinforced_soil.abutment.wing_extension
    examples:
      - {given: {reinforced_soil: {abutment: {wing_extension: 4.5 m}}}, expect: pass, utilization: 1}
      - {given: {reinforced_soil: {abutment: {wing_extension: 3 m}}}, expect: fail, utilization: 1.5}

  - name: pile-clearance
    title: {es: Distancia de los pilotes al revestimiento, en: Distance from the piles to the facing}
    applies: not mse_on_footing
    otherwise: &no_piles {es: El estribo no tiene pilotes., en: The abutment has no piles.}
    require: seat.pile_clearance >= 0.45 m
    advice: {es: Aleje los pilotes del revestimiento., en: Move the piles away from the facing.}
    remedies: reinforced_soil.abutment.pile_clearance
    examples:
      - {given: {reinforced_soil: {abutment: {support: piles, pile_clearance: 0.45 m}}}, expect: pass, utilization: 1}
      - {given: {reinforced_soil: {abutment: {support: piles, pile_clearance: 0.4 m}}}, expect: fail}
      - {expect: not_applicable}

  - name: piles-first
    title: {es: Pilotes antes que el muro, en: Piles before the wall}
    applies: not mse_on_footing
    otherwise: *no_piles
    require: seat.piles_first
    advice: {es: Especifique que los pilotes se coloquen primero., en: Specify that the piles go in first.}
    examples:
      - {given: {reinforced_soil: {abutment: {support: piles, piles_first: true}}}, expect: pass}
      - {given: {reinforced_soil: {abutment: {support: piles, piles_first: false}}}, expect: fail}
      - {expect: not_applicable}

  - name: panel-tests
    title: {es: Ensayos de los paneles a escala real, en: Full-scale tests of the panels}
    applies: facing.kind == "panel"
    otherwise: {es: El revestimiento no es de paneles., en: The facing is not of panels.}
    require: seat.panels_tested
    advice: {es: Ensaye los paneles al arrancamiento y a flexión., en: Test the panels in pullout and bending.}
    examples:
      - {given: {facing: {kind: panel}, reinforced_soil: {abutment: {panels_tested: true}}}, expect: pass}
      - {given: {facing: {kind: panel}, reinforced_soil: {abutment: {panels_tested: false}}}, expect: fail}
      - {given: {facing: {kind: block}}, expect: not_applicable}

examples:
  - values:  # the backwall takes 20 × 3² / 6 from the fill and 12 × 3 / 3 from traffic
      mse_seat_dead: [{vertical: 150 kN/m, horizontal: 30 kN/m, axis: 1.15 m, width: 2 m, rise: 1.5 m}]
      mse_seat_live: [{vertical: 60 kN/m, horizontal: 22 kN/m, rise: 1.5 m}]
      mse_seat_back: 2.65 m
      mse_seat_height: 3 m
      mse_q_permanent: 60 kPa
  - given: {reinforced_soil: {abutment: {support: piles}}}
    values: {mse_seat_dead: [{vertical: 0 kN/m, width: 2.5 m}], mse_seat_live: [{vertical: 0 kN/m}]}
  - given: {geometry: {backslope: 10 deg}}
    values: {k_b: 0.3442, mse_rise(2.65 m): 0 m, mse_rise(3.65 m): 0.17633 m}  # 0.3495 cos 10°
  - {given: {geometry: {backslope: 45 deg, backslope_height: 1 m}}, values: {i_b: 18.435 deg}}
  - {given: {geometry: {backslope: 45 deg, backslope_height: 9 m}}, values: {i_b: 30 deg}}
  - {given: {geometry: {backslope: 45 deg, backslope_distance: 6.65 m}}, values: {i_b: 18.435 deg}}
  - {given: {geometry: {backslope: -5 deg}}, values: {k_b: 0.3333}}
  - {given: {reinforced_soil: null}, values: {mse_seat_back: 0 m, mse_seat_height: 0 m, mse_q_approach: 0 kPa}}
  - values: {i_b: 0 deg}
  - {given: {loads: {permanent_surcharge: 6 kPa}}, values: {mse_seat_dead: [{horizontal: 36 kN/m}]}}  # (30 + 6) × 3 / 3
