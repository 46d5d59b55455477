clause: "11.5.6"

quantities:
  gamma_DC_max:
    title: {es: Factor máximo del peso propio, en: Greatest factor on self-weight}
    symbol: γ_DC,max
    is: 1.25
    borrowed: &factors
      es: AASHTO LRFD 2012, tablas 3.4.1-1 y 3.4.1-2, según fuentes secundarias, en lugar de CIRSOC 801.
      en: AASHTO LRFD 2012, tables 3.4.1-1 and 3.4.1-2, from secondary sources, in place of CIRSOC 801.
  gamma_DC_min:
    title: {es: Factor mínimo del peso propio, en: Least factor on self-weight}
    symbol: γ_DC,min
    is: 0.90
    borrowed: *factors
  gamma_DW_max:
    title: {es: Factor máximo del pavimento y las instalaciones, en: Greatest factor on surfacing and utilities}
    symbol: γ_DW,max
    is: 1.50
    borrowed: *factors
  gamma_DW_min:
    title: {es: Factor mínimo del pavimento y las instalaciones, en: Least factor on surfacing and utilities}
    symbol: γ_DW,min
    is: 0.65
    borrowed: *factors
  gamma_EV_max:
    title: {es: Factor máximo del peso del suelo, en: Greatest factor on the weight of soil}
    symbol: γ_EV,max
    is: 1.35
    borrowed: *factors
  gamma_EV_min:
    title: {es: Factor mínimo del peso del suelo, en: Least factor on the weight of soil}
    symbol: γ_EV,min
    is: 1.00
    borrowed: *factors
  gamma_ES_max:
    title: {es: Factor máximo de la sobrecarga permanente, en: Greatest factor on permanent surcharge}
    symbol: γ_ES,max
    is: 1.50
    borrowed: *factors
  gamma_ES_min:
    title: {es: Factor mínimo de la sobrecarga permanente, en: Least factor on permanent surcharge}
    symbol: γ_ES,min
    is: 0.75
    borrowed: *factors
  gamma_EH_max:
    title: {es: Factor máximo del empuje activo, en: Greatest factor on active thrust}
    symbol: γ_EH,max
    is: 1.50
    borrowed: *factors
  gamma_EH_min:
    title: {es: Factor mínimo del empuje del suelo, en: Least factor on earth thrust}
    symbol: γ_EH,min
    is: 0.90
    borrowed: *factors
  gamma_EH_rest_max:
    title: {es: Factor máximo del empuje en reposo, en: Greatest factor on at-rest thrust}
    symbol: γ_EH,0
    is: 1.35
    borrowed: *factors
  gamma_EH_greatest:
    title: {es: Factor máximo del empuje del suelo, en: Greatest factor on the earth thrust}
    symbol: γ_EH,max
    is: gamma_EH_rest_max if (held_by_slabs if type == "basement" else loads.earth_pressure == "at_rest") else gamma_EH_max
  gamma_EH_apparent:
    title: {es: Factor del empuje aparente, en: Factor on apparent earth pressure}
    symbol: γ_EH,ap
    is: 1.35
    borrowed: *factors
  gamma_LS:
    title: {es: Factor de la sobrecarga transitoria, en: Factor on live surcharge}
    symbol: γ_LS
    is: 1.75
    borrowed: *factors
  gamma_LL:
    title: {es: Factor de la carga vehicular y el frenado, en: Factor on vehicles and braking}
    symbol: γ_LL
    is: 1.75
    borrowed: *factors
  gamma_WA:
    title: {es: Factor de la presión del agua, en: Factor on water pressure}
    symbol: γ_WA
    is: 1.00
    borrowed: *factors
  gamma_EQ:
    title: {es: Factor del sismo y de las cargas permanentes con él, en: Factor on the earthquake and the permanent loads with it}
    symbol: γ_E
    is: 1.00
    borrowed: *factors
  gamma_EQ_live:
    title: {es: Factor de la sobrecarga transitoria con sismo, en: Factor on live load with the earthquake}
    symbol: γ_EQ
    is: seismic.live_load_factor
  traffic_height:
    title: {es: Altura de suelo equivalente al tránsito, en: Height of soil equivalent to traffic}
    symbol: h_eq
    unit: m
    cases:
      - when: type == "abutment" or (type == "modular" and modular_has_seat)
        is: "interpolate([{x: 5 ft, y: 4 ft}, {x: 10 ft, y: 3 ft}, {x: 20 ft, y: 2 ft}], H)"
      - is: wall_traffic_height(loads.traffic.distance)
    borrowed:
      es: AASHTO LRFD 2012, tablas 3.11.6.4-1 y 3.11.6.4-2, según fuentes secundarias.
      en: AASHTO LRFD 2012, tables 3.11.6.4-1 and 3.11.6.4-2, from secondary sources.
  q_live:
    title: {es: Sobrecarga transitoria de cálculo, en: Design live surcharge}
    symbol: q_LS
    unit: kPa
    cases:
      - when: given(loads.traffic)
        is: max(loads.live_surcharge, traffic_height * gamma_retained)
      - when: type == "abutment" or (type == "modular" and modular_has_seat)
        is: max(loads.live_surcharge, traffic_height * gamma_retained)
        ruling:
          es: Detrás de un estribo siempre hay tránsito, se declare o no.
          en: There is always traffic behind an abutment, declared or not.
      - is: loads.live_surcharge

rules:
  - name: other-combinations
    title: {es: Otras combinaciones de carga, en: Other load combinations}
    walls: [abutment, pier]
    review:
      es: Se calcularon Resistencia I y Evento extremo I, a lo largo del puente. ¿Se verificaron la dirección transversal, las etapas de construcción y las demás combinaciones de CIRSOC 801, artículo 3.4.1 (viento, corriente, hielo)?
      en: Strength I and Extreme Event I were calculated, along the bridge. Were the transverse direction, the construction stages and the other combinations of CIRSOC 801, article 3.4.1 (wind, stream, ice), checked?
    show: [superstructure.dead, superstructure.live, geometry.length, site.along_river]
    about: [geometry, superstructure, bridge, piles, seismic]
    examples:
      - {given: {type: pier}, expect: review}

given:
  type: cantilever
  soils: {retained: {unit_weight: 20 kN/m3}}
examples:
  - values:
      gamma_DC_max: 1.25
      gamma_DC_min: 0.90
      gamma_DW_max: 1.50
      gamma_DW_min: 0.65
      gamma_EV_max: 1.35
      gamma_EV_min: 1.00
      gamma_ES_max: 1.50
      gamma_ES_min: 0.75
      gamma_EH_max: 1.50
      gamma_EH_min: 0.90
      gamma_EH_rest_max: 1.35
      gamma_EH_apparent: 1.35
      gamma_LS: 1.75
      gamma_LL: 1.75
      gamma_WA: 1.00
      gamma_EQ: 1
      gamma_EQ_live: missing
      q_live: 0 kPa
  # 7.5 ft and 15 ft lie halfway between the rows of each table.
  - {given: {type: abutment, geometry: {height: 2.286 m}}, values: {traffic_height: 3.5 ft, q_live: 21.336 kPa}}
  - {given: {type: abutment, geometry: {height: 4.572 m}}, values: {traffic_height: 2.5 ft}}
  - {given: {type: modular, modular: {seat: {width: 2 m}}, geometry: {height: 2.286 m}}, values: {q_live: 21.336 kPa}}
  - {given: {geometry: {height: 2.286 m}, loads: {traffic: {distance: 0.3 m}}}, values: {traffic_height: 4.25 ft}}
  - {given: {geometry: {height: 4.572 m}, loads: {traffic: {distance: 0 m}}}, values: {traffic_height: 2.75 ft}}
  - {given: {geometry: {height: 3 m}, loads: {traffic: {distance: 0.3048 m}}}, values: {q_live: 12.192 kPa}}
  - given: {geometry: {height: 3 m}, loads: {live_surcharge: 15 kPa, traffic: {distance: 1 m}}}
    values: {q_live: 15 kPa}
