clause: "11.7.2.1"
walls: [pier]

rules:
  - name: collision
    title: {es: Colisión de vehículos o embarcaciones, en: Collision of vehicles or vessels}
    applies: bridge.collision_possible
    otherwise: {es: Ningún vehículo ni embarcación puede chocar con la pila., en: No vehicle or vessel can strike the pier.}
    review:
      es: ¿Fija un análisis de riesgos la resistencia al impacto o la protección de la pila, con las fuerzas de CIRSOC 801, artículos 3.6.5 y 3.14?
      en: Does a risk analysis set the pier's impact resistance or protection, with the forces of CIRSOC 801, articles 3.6.5 and 3.14?
    about: [bridge, geometry.height, geometry.stem_top, geometry.stem_base, geometry.length]
    examples:
      - {given: {bridge: {collision_possible: true}}, expect: review}
      - {given: {bridge: {collision_possible: false}}, expect: not_applicable}
