clause: "11.6.5"

rules:
  - name: inpres-cirsoc-103
    title: {es: Cumplimiento de INPRES-CIRSOC 103, en: Compliance with INPRES-CIRSOC 103}
    applies: seismic_checked
    otherwise:
      es: El muro está exento del diseño sísmico (11.5.4.2).
      en: The wall is exempt from seismic design (11.5.4.2).
    review:
      es: El sismo se verificó con el método de AASHTO. ¿Cumplen la acción sísmica y los detalles con INPRES-CIRSOC 103, parte VI, al que remite este artículo?
      en: The earthquake was checked by AASHTO's method. Do the seismic action and the details meet INPRES-CIRSOC 103, part VI, to which this article defers?
    show: [k_h, k_v]
    about: [seismic, site.province, site.department, geometry.height, service.critical, service.supports_structure]
    examples:
      - {given: {seismic: {kh: 0.2}}, expect: review}
      - {given: {seismic: {zone: 1}}, expect: not_applicable}
