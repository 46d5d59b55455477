clause: IV.B.5.a
walls: [soil_nail]
rules:
  - name: materials
    title: {es: Especificación de los materiales, en: Specification of the materials}
    review:
      es: >-
        ¿Tienen los materiales norma o certificado y son compatibles entre sí: barras resistentes y durables, malla
        ASTM A1064, refuerzo ASTM A615, epóxico ASTM A775 o A934, galvanizado ASTM A123, y franjas de geocompuesto que
        descargan a un colector en zanja de grava?
      en: >-
        Do the materials have a standard or a certificate and suit one another: strong and durable bars, mesh to ASTM
        A1064, reinforcement to ASTM A615, epoxy to ASTM A775 or A934, galvanizing to ASTM A123, and geocomposite strips
        that discharge to a collector in a gravel trench?
    show: [nail_works.coating, some_soil_attacks_ties]
    about: [materials, grout, drainage, "nails[].bar"]
    examples: [{expect: review}]
