clause: "11.7.2.2"
walls: [pier]

rules:
  - name: collision-wall
    title: {es: Muro de colisión, en: Collision wall}
    level: should
    applies: bridge.near_railway
    otherwise: {es: La pila no está próxima a un ferrocarril., en: The pier is not close to a railway.}
    review:
      es: ¿Se consultó al propietario del ferrocarril, y se previó el muro de colisión si lo exige?
      en: Was the railway's owner consulted, and is there a collision wall if the owner requires one?
    about: [bridge, geometry.stem_top, geometry.stem_base, geometry.length]
    examples:
      - {given: {bridge: {near_railway: true}}, expect: review}
      - {given: {bridge: {near_railway: false}}, expect: not_applicable}
