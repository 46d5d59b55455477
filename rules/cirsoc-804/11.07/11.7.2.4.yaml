clause: "11.7.2.4"
walls: [pier]

rules:
  - name: nose
    title: {es: Borde de ataque de la pila, en: Nose of the pier}
    applies: site.along_river or given(site.scour_depth)
    otherwise: {es: La pila no está en un cauce., en: The pier is not in a watercourse.}
    review:
      es: Si el río trae arrastres o hielo, ¿los rompe o los desvía el borde de ataque?
      en: If the river carries drift or ice, does the nose break it up or deflect it?
    show: [geometry.stem_base, site.scour_depth]
    about: [site.along_river, geometry.stem_top]
    examples:
      - {given: {site: {along_river: true}}, expect: review}
      - {given: {site: {scour_depth: 1 m}}, expect: review}
      - {expect: not_applicable}
