clause: IV.B.3
walls: [soil_nail]
rules:
  - name: documents
    title: {es: Documentos del proyecto, en: Project documents}
    review:
      es: >-
        ¿Incluye el expediente los permisos, los servicios y cimentaciones colindantes, el comportamiento previsto, el
        proceso constructivo con espacio para la perforadora, y cómo se informarán los imprevistos y las pruebas de
        campo, que se harán donde la instalación dé problemas?
      en: >-
        Does the file hold the permits, the neighbouring utilities and foundations, the expected performance, the
        method of construction with room for the drill, and how surprises will be reported, and field tests, which are
        to be made where installation gives trouble?
    show: [H, geometry.length]
    about: [ground.stages, nail_works.utilities, nail_works.no_utilities, loads.line_loads, ground.strip_loads]
    examples: [{expect: review}]
