# The hydraulic gradient, the depth of the base and the study of scour are at 11.6.3.4.
clause: "11.11.4.5"
walls: [modular]

rules:
  - name: scour-suitability
    title: {es: Aptitud del sistema ante la socavación, en: Suitability of the system for scour}
    applies: site.along_river or scour_in_front > 0 m
    otherwise: {es: El sitio no es sensible a la socavación., en: The site is not prone to scour.}
    review:
      es: ¿Se ha establecido que este sistema de cajones es adecuado donde hay socavación, sin que pierda su relleno?
      en: Has this system of bins been shown to be suitable where there is scour, without losing its infill?
    show: [site.scour_depth, geometry.embedment, modular.open_face]
    about: [site.along_river, modular.material, soils.infill]
    examples:
      - {given: {site: {along_river: true}}, expect: review}
      - {given: {site: {scour_depth: 0.1 m}}, expect: review}
      - {given: {site: {scour_depth: 0 m}}, expect: not_applicable}
      - {expect: not_applicable}
