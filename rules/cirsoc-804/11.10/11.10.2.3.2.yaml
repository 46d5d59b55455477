clause: "11.10.2.3.2"
walls: [mse]

quantities:
  mse_flexible_facing:
    title: {es: El revestimiento es flexible, en: The facing is flexible}
    is: facing.kind in ["wire_mesh", "geosynthetic"]

rules:
  - name: bulging
    title: {es: Pandeo del revestimiento flexible, en: Bulging of the flexible facing}
    let:
      h_usual:
        title: {es: Altura libre con la que el pandeo es pequeño, en: Free height at which bulging is small}
        symbol: h_max
        is: 460 mm if facing.kind == "wire_mesh" else 400 mm
        borrowed: {es: "FHWA GEC 11, capítulo 4, de una transcripción.", en: "FHWA GEC 11, chapter 4, from a transcription."}
    applies: mse_flexible_facing and mse_unsupported_height > h_usual
    otherwise:
      es: El revestimiento no es de malla ni de geosintético, o las capas están lo bastante juntas para limitar su pandeo.
      en: The facing is not of mesh or geosynthetic, or the layers are close enough to limit its bulging.
    review:
      es: ¿El tamaño de los elementos, su superposición y su juego vertical evitan un pandeo excesivo al asentarse el relleno?
      en: Do the size of the elements, their overlap and their vertical play prevent excessive bulging as the fill settles?
    show: [facing.kind, mse_unsupported_height, h_usual]
    about: [facing, soils.reinforced]
    examples:
      - {given: {facing: {kind: wire_mesh}, mse_unsupported_height: 0.47 m}, expect: review}
      - {given: {facing: {kind: wire_mesh}, mse_unsupported_height: 0.46 m}, expect: not_applicable}
      - {given: {facing: {kind: geosynthetic}, mse_unsupported_height: 0.41 m}, expect: review}
      - {given: {facing: {kind: geosynthetic}, mse_unsupported_height: 0.4 m}, expect: not_applicable}
      - {given: {facing: {kind: panel}}, expect: not_applicable}

  - name: top-tied
    title: {es: Borde superior del revestimiento flexible, en: Top edge of the flexible facing}
    applies: mse_flexible_facing
    otherwise: {es: El revestimiento no es de malla ni de geosintético., en: The facing is not of mesh or geosynthetic.}
    require: facing.top_tied
    advice: {es: Una el borde superior a una capa de refuerzo., en: Tie the top edge to a layer of reinforcement.}
    examples:
      - {given: {facing: {kind: wire_mesh, top_tied: true}}, expect: pass}
      - {given: {facing: {kind: geosynthetic, top_tied: false}}, expect: fail}
      - {given: {facing: {kind: panel}}, expect: not_applicable}

  - name: sunlight
    title: {es: Geosintético expuesto al sol, en: Geosynthetic in the sun}
    applies: >-
      service.duration == "permanent"
      and (facing.kind == "geosynthetic" or given(facing.exposed_to_sun) and facing.exposed_to_sun
           or mse_wrapped)
    otherwise: {es: No es un revestimiento geosintético permanente., en: It is not a permanent geosynthetic facing.}
    require: not facing.exposed_to_sun or facing.uv_tested
    advice:
      es: Cubra el geosintético, o use uno estabilizado y presente sus ensayos.
      en: Cover the geosynthetic, or use a stabilized one and submit its tests.
    given: {facing: {kind: geosynthetic, exposed_to_sun: true, uv_tested: false}, service: {duration: permanent}}
    examples:
      - {expect: fail}
      - {given: {facing: {uv_tested: true}}, expect: pass}
      - {given: {facing: {exposed_to_sun: false}}, expect: pass}
      - {given: {service: {duration: temporary}}, expect: not_applicable}
      - {given: {facing: {kind: wire_mesh}}, expect: fail}
      - {given: {facing: {kind: wire_mesh, overlap: 1 m, exposed_to_sun: null}, mse_has_steel: false}, expect: missing}
      - {given: {facing: {kind: wire_mesh, overlap: 1 m, exposed_to_sun: null}, mse_has_steel: true}, expect: not_applicable}
      - {given: {facing: {kind: wire_mesh, exposed_to_sun: false}}, expect: not_applicable}
