clause: "11.8.3.1"
walls: [embedded, anchored, propped]

rules:
  - name: design-pressure
    title: {es: Empuje de diseño junto a otras construcciones, en: Design pressure beside other works}
    applies: service.supports_structure and not pile_at_rest
    otherwise:
      es: El muro no soporta otra estructura, o se diseña para el empuje en reposo.
      en: The wall supports no other structure, or is designed for at-rest pressure.
    review:
      es: El empuje activo supone que el muro cede. ¿Tolera ese movimiento la estructura soportada, o debe diseñarse para el empuje en reposo?
      en: Active pressure assumes that the wall yields. Can the supported structure take that movement, or must the design be for at-rest pressure?
    show: [results.displacement, results.settlement]
    about: [geometry.height, service, loads]
    examples:
      - {given: {service: {supports_structure: true}}, expect: review}
      - {given: {service: {supports_structure: true}, loads: {earth_pressure: at_rest}}, expect: not_applicable}
      - {expect: not_applicable}
