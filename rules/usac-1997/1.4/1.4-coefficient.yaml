clause: "1.4"

rules:
  - name: token-coefficient
    title: {es: Coeficiente sísmico muy bajo para Guatemala, en: Seismic coefficient very low for Guatemala}
    applies: has_token_kh
    otherwise: {es: No se declara un coeficiente sísmico inusualmente bajo., en: No unusually low seismic coefficient is declared.}
    review:
      es: El coeficiente sísmico es muy bajo para Guatemala. ¿Sale de la amenaza sísmica del municipio y de la clase de sitio?
      en: The seismic coefficient is very low for Guatemala. Does it follow from the municipality's seismic hazard and the site class?
    show: [seismic.kh, least_usual_kh]
    about: [seismic, site.province, site.department]
    examples:
      - {given: {seismic: {kh: 0.099}}, expect: review}
      - {given: {seismic: {kh: 0.1}}, expect: not_applicable}
