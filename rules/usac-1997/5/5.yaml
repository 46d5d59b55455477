# Masonry walls take the rules of chapters 2 to 4, by `masonry.system`.
clause: "5"
walls: [masonry]

rules:
  - name: grouted-section
    title: {es: Sección de la mampostería reforzada, en: Section of the reinforced masonry}
    applies: wall_system != "gravity" and stem_is_solid
    otherwise: {es: La cortina no es una sección llena y reforzada., en: The stem is not a solid reinforced section.}
    review:
      es: >-
        La cortina se calculó como si fuera de concreto, con f′m y la sección llena. ¿Van fundidas todas las celdas, y
        cumplen los pines, las columnas y las soleras un reglamento de mampostería?
      en: >-
        The stem was calculated as if it were concrete, with f′m and a solid section. Are all the cells grouted, and do
        the bars, columns and bond beams meet a masonry code?
    show: [materials.masonry.strength, stem_thickness]
    about: [masonry, materials, rebar.stem]
    examples:
      - {given: {masonry: {system: cantilever}}, expect: review}
      - {given: {masonry: {system: gravity}}, expect: not_applicable}
      - {given: {masonry: {system: cantilever, grouting: partial}}, expect: not_applicable}
