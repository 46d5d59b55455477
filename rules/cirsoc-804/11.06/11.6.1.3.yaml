clause: "11.6.1.3"
walls: [abutment]
applies: bridge.integral
otherwise: {es: El estribo no es integral., en: The abutment is not integral.}

given: {bridge: {integral: true}}
rules:
  - name: deformations
    title: {es: Deformaciones de un estribo integral, en: Deformations of an integral abutment}
    review:
      es: El cálculo trata al estribo como libre. ¿Resiste o absorbe, con el empuje que movilizan, los movimientos por temperatura, fluencia lenta, contracción y pretensado, y siguen las luces y los detalles a FHWA T 5140.13 o a la experiencia local?
      en: The calculation treats the abutment as free-standing. Does it resist or absorb the movements from temperature, creep, shrinkage and prestress, with the earth pressure that they mobilize, and do spans and details follow FHWA T 5140.13 or local experience?
    show: [superstructure.thermal]
    about: [geometry.height, bridge, superstructure]
    examples:
      - {expect: review}
      - {given: {bridge: {integral: false}}, expect: not_applicable}
  - name: approach-slab
    title: {es: Losa de aproximación conectada y drenada, en: Approach slab tied and drained}
    require: bridge.approach_slab_tied and drainage.provided
    advice:
      es: Conecte la losa al estribo, no a los aleros, y drene el agua que pueda quedar atrapada.
      en: Tie the slab to the abutment, not to the wingwalls, and drain any water that may be trapped.
    examples:
      - {given: {bridge: {approach_slab_tied: true}, drainage: {provided: true}}, expect: pass}
      - {given: {bridge: {approach_slab_tied: false}, drainage: {provided: true}}, expect: fail}
      - {given: {bridge: {approach_slab_tied: true}, drainage: {provided: false}}, expect: fail}
