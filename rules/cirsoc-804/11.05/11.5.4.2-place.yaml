# The chapter takes its earthquake from CIRSOC 801. The map for buildings only questions a lower one: it earns nothing.
clause: "11.5.4.2"
applies: given(site.province)
otherwise: {es: No se declara la provincia., en: No province is declared.}

quantities:
  place_zones:
    title: {es: Zonas sísmicas del lugar, en: Seismic zones of the place}
    is: inpres_zones(site.province, site.department if given(site.department) else "")
    borrowed:
      es: INPRES-CIRSOC 103, parte I (2018), anexo A. La ciudad de Buenos Aires, que no figura, toma la zona de la provincia.
      en: INPRES-CIRSOC 103, Part I (2018), annex A. The city of Buenos Aires, which it omits, takes the zone of the province.
  place_zone:
    title: {es: Zona sísmica del lugar, en: Seismic zone of the place}
    symbol: Z
    is: max(place_zones)
    ruling:
      es: De un departamento o una provincia que abarca varias zonas se toma la mayor.
      en: Of a department or a province that spans several zones, the highest is taken.
  zone_accelerations:
    title: {es: "Aceleración por zona y tipo de sitio, en g", en: "Acceleration by zone and type of site, in g"}
    table:
      - {zone: 1, firm: 0.09, sd: 0.12, se: 0.19}
      - {zone: 2, firm: 0.18, sd: 0.22, se: 0.30}
      - {zone: 3, firm: 0.29, sd: 0.32, se: 0.35}
      - {zone: 4, firm: 0.37, sd: 0.40, se: 0.36}
    borrowed:
      es: Ca de INPRES-CIRSOC 103, parte I (2018), tabla 3.1, que es el espectro para un período nulo.
      en: Ca of INPRES-CIRSOC 103, Part I (2018), table 3.1, which is the spectrum at a period of zero.
  place_acceleration:
    title: {es: "Aceleración del lugar, en g", en: "Acceleration of the place, in g"}
    symbol: C_a
    cases:
      - {when: place_zone == 0, is: 0}
      - {when: not given(seismic.site_class), is: "min(row.firm, row.se)"}
      - {when: seismic.site_class == "sd", is: row.sd}
      - {when: seismic.site_class == "se", is: row.se}
      - is: row.firm

let:
  row:
    title: {es: Aceleraciones de la zona, en: Accelerations of the zone}
    is: first(own for own in zone_accelerations if own.zone == place_zone)

given: {type: cantilever, site: {province: Mendoza, department: Capital}}
rules:
  - name: zone-of-the-place
    title: {es: Zona sísmica menor que la del lugar, en: Seismic zone below that of the place}
    applies: given(seismic.zone) and seismic.zone < place_zone
    otherwise: {es: No se declara una zona menor que la del lugar., en: No zone below that of the place is declared.}
    review:
      es: INPRES-CIRSOC 103 pone el lugar, o parte de él, en una zona mayor que la declarada. ¿Justifica el proyectista su zona con CIRSOC 801 y la ubicación de la obra?
      en: INPRES-CIRSOC 103 puts the place, or part of it, in a higher zone than the declared one. Does the designer justify that zone by CIRSOC 801 and the position of the works?
    show: [site.province, seismic.zone, place_zone, place_zones]
    about: [site.department]
    examples:
      - {given: {seismic: {zone: 3}}, expect: review}
      - {given: {seismic: {zone: 4}}, expect: not_applicable}
      - {given: {seismic: {zone: 1}, site: null}, expect: not_applicable}
      - {expect: not_applicable}
  - name: acceleration-of-the-place
    title: {es: Aceleración menor que la del lugar, en: Acceleration below that of the place}
    applies: given(seismic.site_acceleration) and seismic.site_acceleration < place_acceleration
    otherwise: {es: No se declara una aceleración menor que la del lugar., en: No acceleration below that of the place is declared.}
    review:
      es: La aceleración declarada es menor que la que INPRES-CIRSOC 103 da al lugar. ¿La justifica CIRSOC 801 o un estudio del sitio?
      en: The declared acceleration is below that which INPRES-CIRSOC 103 gives the place. Does CIRSOC 801 or a study of the site justify it?
    show: [site.province, place_zone, seismic.site_acceleration, place_acceleration]
    about: [site.department, seismic.site_class]
    examples:
      - {given: {seismic: {site_acceleration: 0.35}}, expect: review}
      - {given: {seismic: {site_acceleration: 0.36}}, expect: not_applicable}
      - {expect: not_applicable}
  - name: coefficient-of-the-place
    title: {es: Coeficiente sísmico menor que el del lugar, en: Seismic coefficient below that of the place}
    let:
      k_h_place:
        title: {es: Coeficiente sísmico que corresponde al lugar, en: Seismic coefficient that the place calls for}
        symbol: k_h,l
        is: yielding_share * place_acceleration
    applies: given(seismic.kh) and not given(seismic.site_acceleration) and seismic.kh < k_h_place
    otherwise:
      es: Se declara la aceleración, o no se declara un coeficiente menor que el del lugar.
      en: The acceleration is declared, or no coefficient below that of the place is.
    review:
      es: El coeficiente sísmico es menor que el que resulta de INPRES-CIRSOC 103 para el lugar. ¿Lo justifica CIRSOC 801 o un estudio del sitio?
      en: The seismic coefficient is below that which follows from INPRES-CIRSOC 103 for the place. Does CIRSOC 801 or a study of the site justify it?
    show: [site.province, place_zone, seismic.kh, k_h_place]
    about: [site.department, seismic.site_class]
    examples:
      - {given: {seismic: {kh: 0.35}}, expect: review}
      - {given: {seismic: {kh: 0.18, movement_accepted: true}}, expect: not_applicable}
      - {given: {seismic: {kh: 0.1, site_acceleration: 0.4}}, expect: not_applicable}
      - {expect: not_applicable}

examples:
  - {given: {site: {province: CABA, department: null}}, values: {place_zone: 0, place_acceleration: 0}}
  - {given: {site: {province: Chaco, department: Almirante Brown}}, values: {place_zone: 1, place_acceleration: 0.09}}
  - {given: {site: {department: null}}, values: {place_zone: 4}}
  - {given: {place_zone: 2}, values: {place_acceleration: 0.18}}
  - {given: {place_zone: 3}, values: {place_acceleration: 0.29}}
  - {given: {seismic: {site_class: sb}}, values: {place_acceleration: 0.37}}
  - {given: {seismic: {site_class: sd}}, values: {place_acceleration: 0.40, "sum(r.sd for r in zone_accelerations)": 1.06}}
  - {given: {seismic: {site_class: se}, place_zone: 1}, values: {place_acceleration: 0.19, "sum(r.se for r in zone_accelerations)": 1.2}}
