clause: "11.10.2.1"
walls: [mse]

quantities:
  mse_least_length:
    title: {es: Longitud mínima de los refuerzos, en: Least length of reinforcement}
    symbol: L_min
    is: 0.7 * H

given: {geometry: {height: 9 m}}
rules:
  - name: reinforcement-length
    title: {es: Longitud mínima de los refuerzos, en: Least length of reinforcement}
    require: mse_shortest >= mse_least_length
    advice:
      es: Alargue los refuerzos más cortos. Si solo sujetan la cara, declárelos como capas secundarias.
      en: Lengthen the shortest reinforcement. If it only holds the face, declare its layers as secondary.
    examples:
      - {given: {layers: [{length: 6.3 m}, {length: 7 m}]}, expect: pass, utilization: 1}
      - {given: {layers: [{length: 7 m}, {length: 6 m}]}, expect: fail, utilization: 1.05}

  - name: uniform-length
    title: {es: Longitud uniforme, en: Uniform length}
    let:
      L_max:
        title: {es: Longitud del refuerzo más largo, en: Length of the longest reinforcement}
        is: max(row.length for row in mse_layers)
      Delta_L:
        title: {es: Mayor acortamiento de una capa sobre la de abajo, en: Greatest shortening of a layer over the one below}
        symbol: ΔL
        is: >-
          max([0 m] + [low.length - row.length for row in mse_layers for low in mse_layers
                       if low.depth == following(mse_depths, row.depth, row.depth)])
      Delta_max:
        title: {es: Mayor escalón de la práctica, en: Greatest step of ordinary practice}
        symbol: ΔL_max
        is: 0.15 * H
        borrowed: {es: "FHWA GEC 11, 6.3, de una transcripción.", en: "FHWA GEC 11, 6.3, from a transcription."}
    applies: L_max > mse_shortest
    otherwise: {es: Todas las capas tienen la misma longitud., en: All the layers have the same length.}
    asks_if: Delta_L > Delta_max
    require: mse_shortest >= mse_least_length
    ruling:
      es: Si ninguna capa baja de 0.7 H, la evidencia es el cálculo, que no cuenta lo que sobresale de la base y verifica sobre cada capa más corta.
      en: Where no layer is under 0.7 H the calculation is the evidence, since it counts nothing beyond the base and checks above each shorter layer.
    advice: {es: Alargue los refuerzos más cortos., en: Lengthen the shortest reinforcement.}
    review:
      es: La estabilidad externa se verificó en la base, y sobre cada capa más corta que ella. ¿Se justifica un escalón tan grande?
      en: External stability was checked at the base, and above each layer that is shorter than it. Is there evidence for so large a step?
    show: [mse_shortest, L_max, Delta_L, Delta_max]
    about: [layers]
    examples:
      - {given: {layers: [{depth: 1 m, length: 6.3 m}, {depth: 2 m, length: 7.65 m}]}, expect: pass, utilization: 1}
      - {given: {layers: [{depth: 1 m, length: 6.3 m}, {depth: 2 m, length: 7.66 m}]}, expect: review}
      - {given: {layers: [{depth: 1 m, length: 9 m}, {depth: 2 m, length: 6 m}]}, expect: fail, values: {Delta_L: 0 m}}
      - {given: {layers: [{length: 7 m}, {length: 7 m}]}, expect: not_applicable}

  - name: secondary-layers
    title: {es: Capas secundarias, en: Secondary layers}
    let:
      z_s:
        title: {es: Profundidades de las capas secundarias, en: Depths of the secondary layers}
        is: "[row.depth for row in mse_secondary_layers]"
    applies: count(mse_secondary_layers) > 0
    otherwise: {es: No hay capas secundarias., en: There are no secondary layers.}
    review:
      es: El muro se verificó sin estas capas, salvo en la separación que admiten los bloques. ¿Bastan su largo y su conexión para sujetar la cara?
      en: The wall was checked without these layers, except for the spacing that blocks allow. Are their length and connection enough to hold the face?
    show: z_s
    about: [layers, reinforcements, facing]
    examples:
      - {given: {layers: [{depth: 1 m, length: 1.2 m, secondary: true}, {depth: 2 m, length: 7 m}]}, expect: review}
      - {given: {layers: [{depth: 2 m, length: 7 m}]}, expect: not_applicable}
