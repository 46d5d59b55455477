# A design guide in thesis form, not a code. The summaries are ours.
clauses:
  - clause: "1"
    title: {es: Marco teórico, en: Background}
    summary:
      es: Presenta el empuje del suelo, los tipos de muro, el drenaje y el sismo.
      en: Introduces earth pressure, the kinds of wall, drainage and earthquakes.
    coverage: informative
  - clause: "1.1"
    title: {es: Teoría de presión de suelos, en: Theory of earth pressure}
    summary: {es: De qué depende el empuje y cómo se calcula., en: What the thrust depends on and how it is calculated.}
    coverage: informative
  - clause: "1.1.1"
    title: {es: Fuerzas de empuje, en: Thrusts}
    summary:
      es: El empuje activo carga el muro y el pasivo lo ayuda. Los valores del suelo se comparan con las tablas 1-1 y 1-2.
      en: The active thrust loads the wall and the passive one helps it. Soil values are compared with tables 1-1 and 1-2.
    coverage: automatic
  - clause: "1.1.1.1"
    title: {es: Ángulo de talud natural, en: Angle of repose}
    summary:
      es: La tabla 1-1 da ángulos usuales de 20° a 48°, según el suelo y su humedad.
      en: Table 1-1 gives usual angles of 20° to 48°, by soil and moisture.
    coverage: reference
    see: ["1.1.1"]
  - clause: "1.1.1.2"
    title: {es: Cohesión, en: Cohesion}
    summary:
      es: La cohesión reduce el empuje, y el cálculo prescinde de ella.
      en: Cohesion lessens the thrust, and the calculation does without it.
    coverage: informative
  - clause: "1.1.1.3"
    title: {es: Peso de la tierra, en: Weight of the soil}
    summary:
      es: La tabla 1-2 da los pesos de suelos comunes en Guatemala, de 640 a 2160 kg/m³.
      en: Table 1-2 gives the weights of soils common in Guatemala, from 640 to 2160 kg/m³.
    coverage: reference
    see: ["1.1.1"]
  - clause: "1.1.1.4"
    title: {es: Otros factores, en: Other factors}
    summary:
      es: El agua puede sumar toda su presión al empuje. Una sobrecarga se trata como una altura adicional de relleno.
      en: Water may add its full pressure to the thrust. A surcharge is treated as an extra height of fill.
    coverage: reference
    see: ["1.3", "2.1"]
    ruling:
      es: >-
        La guía no dice cómo convertir una carga lineal o en faja: cada una actúa en su lugar, por cuñas de prueba. El
        tránsito sin sobrecarga declarada toma la altura de relleno de AASHTO.
      en: >-
        The guide does not say how to convert a line or strip load: each acts at its own place, by trial wedges. Traffic
        with no stated surcharge takes AASHTO's height of fill.
  - clause: "1.1.2"
    title: {es: Cálculo de la fuerza de empuje, en: Calculation of the thrust}
    summary:
      es: Empujes activo y pasivo de Rankine para un suelo homogéneo y sin cohesión, paralelos a la superficie.
      en: Rankine's active and passive thrusts for a uniform soil with no cohesion, parallel to the surface.
    coverage: judgement
    see: ["2.1"]
    ruling:
      es: >-
        Donde los coeficientes se imprimen con tan φ, es sen φ. Si no se cumplen los supuestos de Rankine, el empuje
        sale de cuñas de prueba sobre el terreno real.
      en: >-
        Where the coefficients are printed with tan φ, it is sin φ. Where Rankine's assumptions do not hold, the thrust
        comes from trial wedges over the real ground.
  - clause: "1.2"
    title: {es: Tipos de muros de contención, en: Kinds of retaining wall}
    summary:
      es: Todo muro debe resistir el empuje en su propio cuerpo, y no volcar, deslizar ni hundirse.
      en: Every wall must resist the thrust in its own body, and must not overturn, slide or sink.
    coverage: partial
    see: ["2.1", "3", "4", "6"]
    not_checked:
      es: >-
        La guía no calcula la resistencia de un muro sin refuerzo, que se consulta al revisor si puede haber tracción.
        También se le consultan la resistencia de un diente y el asentamiento de un estrato débil bajo la base. La guía
        tampoco trata la estabilidad global ni la magnitud de los asentamientos; se verifican los límites que declare el diseño.
      en: >-
        The guide does not calculate the strength of an unreinforced wall, which is asked of the reviewer where there
        may be tension, as are the strength of a key and the settlement of a weak stratum under the base. Nor does it
        treat overall stability or the amount of settlement; the limits that the design declares are checked.
  - clause: "1.2.1"
    title: {es: Muro de gravedad, en: Gravity wall}
    summary:
      es: Resiste por su peso y conviene hasta 3 m. La malla de un gavión debe ser galvanizada y plastificada.
      en: It resists by its weight and pays up to 3 m. A gabion's mesh must be galvanized and plastic-coated.
    coverage: automatic
    walls: [gravity, gabion]
    see: ["2.1"]
  - clause: "1.2.2"
    title: {es: Muro en voladizo, en: Cantilever wall}
    summary: {es: "De concreto reforzado, para alturas de 3 a 7 m.", en: "Of reinforced concrete, for heights of 3 to 7 m."}
    coverage: reference
    walls: [cantilever]
    see: ["3"]
  - clause: "1.2.3"
    title: {es: Muro con contrafuertes, en: Counterfort wall}
    summary:
      es: La cortina es una losa continua apoyada en contrafuertes, que trabajan a tracción del lado del relleno.
      en: The stem is a slab continuous over counterforts, which work in tension on the side of the fill.
    coverage: reference
    walls: [counterfort]
    see: ["4"]
  - clause: "1.2.4"
    title: {es: Tablestacas, en: Sheet piles}
    summary:
      es: Piezas hincadas, a menudo atirantadas a un muerto, para riberas y suelos blandos.
      en: Driven sheets, often tied to a deadman, for waterfronts and soft ground.
    coverage: reference
    walls: [embedded, anchored]
    see: ["6"]
  - clause: "1.2.5"
    title: {es: Muros de mampostería, en: Masonry walls}
    summary: {es: "De bloque de concreto, con pines y columnas.", en: "Of concrete block, with grouted bars and columns."}
    coverage: reference
    walls: [masonry]
    see: ["5"]
  - clause: "1.3"
    title: {es: Drenaje, en: Drainage}
    summary:
      es: >-
        Agujeros de 4 pulgadas o más, con filtro y a no más de 2 m, o un tubo perforado al pie. Los suelos finos, el agua
        superficial y las filtraciones piden más medidas.
      en: >-
        Holes of 4 inches or more, with a filter and at most 2 m apart, or a perforated pipe at the foot. Fine soils,
        surface water and seepage call for more.
    coverage: partial
    walls: [gravity, masonry, cantilever, counterfort]
    not_checked:
      es: El manto de filtro, los drenes superficiales y los interceptores se consultan al revisor.
      en: The filter blanket, surface drains and intercepting drains are asked of the reviewer.
  - clause: "1.4"
    title: {es: Cargas sísmicas, en: Seismic loads}
    summary:
      es: El sismo se considera siempre, con un 10 % más de empuje. Por encima de 4 m conviene un método más exacto.
      en: The earthquake is always considered, as 10 % more thrust. Above 4 m a more exact method is advised.
    coverage: partial
    ruling:
      es: >-
        Los ejemplos omiten el sismo, pero el texto lo exige; se comprueba con los mismos factores. El método más exacto
        es Mononobe-Okabe, cuando se presenta «seismic.kh». El tercio medio no se exige con sismo.
      en: >-
        The examples leave the earthquake out, but the text demands it; it is checked with the same factors. The more
        exact method is Mononobe-Okabe, where 'seismic.kh' is submitted. The middle third is not demanded in an earthquake.
  - clause: "2"
    title: {es: Diseño de muros de gravedad, en: Design of gravity walls}
    summary: {es: Muros de concreto simple y de gaviones., en: Walls of plain concrete and of gabions.}
    coverage: informative
    walls: [gravity, gabion]
  - clause: "2.1"
    title: {es: Muro de gravedad de concreto, en: Concrete gravity wall}
    summary:
      es: >-
        Proporciones de partida; factores de 1.5 contra volteo y deslizamiento; resultante en el tercio medio, y presión
        no mayor que el valor soporte.
      en: >-
        Starting proportions; factors of 1.5 against overturning and sliding; the resultant in the middle third, and a
        pressure no greater than the allowable one.
    coverage: partial
    walls: [gravity, gabion, masonry, cantilever, counterfort]
    not_checked:
      es: El efecto de una ladera en el valor soporte y en la estabilidad global se consulta al revisor.
      en: The effect of sloping ground on the allowable pressure and on overall stability is asked of the reviewer.
    ruling:
      es: >-
        Estas comprobaciones sirven a todo muro rígido. El empuje actúa en el plano del talón, y el suelo sobre un pie
        cuenta como peso. Nunca se suponen las 15 t/m² que la guía admite para un suelo desconocido.
      en: >-
        These checks serve every rigid wall. The thrust acts on the plane through the heel, and soil over a toe slab
        counts as weight. The 15 t/m² that the guide allows for unknown ground is never assumed.
  - clause: "2.2"
    title: {es: Muro de gravedad de piedra, en: Gabion wall}
    summary:
      es: >-
        Gaviones de piedra sana de 4 a 5 pulgadas, con el peso de la tabla 2-1 menos 30 a 35 % de vacíos. Se comprueban
        como un muro de gravedad, sobre su base inclinada.
      en: >-
        Gabions of sound stone of 4 to 5 inches, with the weight of table 2-1 less 30 to 35 % of voids. They are checked
        as a gravity wall, on their tilted base.
    coverage: partial
    walls: [gabion]
    see: ["2.1"]
    not_checked:
      es: >-
        La calidad de la piedra se consulta al revisor. El largo y el ancho típicos de cada caja no se comprueban, porque
        una hilada combina varias.
      en: >-
        The quality of the stone is asked of the reviewer. The usual length and width of a basket are not checked, since a
        course combines several.
    ruling:
      es: El ejemplo calcula el empuje con el peso del gavión; es con el del suelo.
      en: The example calculates the thrust with the gabion's weight; it is the soil's.
  - clause: "3"
    title: {es: Diseño de muros en voladizo, en: Design of cantilever walls}
    summary:
      es: >-
        Proporciones de partida y la estabilidad de 2.1. Cortina, pie y talón se diseñan por resistencia a corte y flexión
        con un factor de 1.7, y llevan un refuerzo secundario de 0.002 b d.
      en: >-
        Starting proportions, and stability as in 2.1. Stem, toe and heel are designed for strength in shear and flexure
        with a factor of 1.7, and have secondary steel of 0.002 b d.
    coverage: partial
    walls: [cantilever, counterfort, masonry]
    see: ["2.1"]
    not_checked:
      es: >-
        La guía cita ACI 318 sin desarrollarlo. El recubrimiento, el acero mínimo, el anclaje y la fisuración solo se
        advierten, según CIRSOC 201-25; los traslapes no se comprueban.
      en: >-
        The guide cites ACI 318 and does not set it out. Cover, least steel, anchorage and cracking only warn, by
        CIRSOC 201-25; laps are not checked.
  - clause: "4"
    title: {es: Diseño de muros con contrafuertes, en: Design of counterfort walls}
    summary:
      es: >-
        Para 7 m o más. La cortina es una losa continua bajo un líquido equivalente de al menos 479 kg/m³, y el contrafuerte
        una viga T con estribos cerrados. En esos muros el talón mide al menos 60 cm de espesor.
      en: >-
        For 7 m or more. The stem is a continuous slab under an equivalent fluid of at least 479 kg/m³, and the counterfort
        a T-beam with closed stirrups. In such walls the heel is at least 60 cm thick.
    coverage: partial
    walls: [counterfort, masonry]
    see: ["2.1", "3"]
    not_checked:
      es: >-
        Solo se comprueban la faja inferior y el arranque de un contrafuerte interior, no la reducción del acero con la
        altura. El talón se calcula en voladizo, como en el ejemplo, y no como losa entre contrafuertes.
      en: >-
        Only the lowest strip and the foot of an interior counterfort are checked, not the thinning of the steel with
        height. The heel is calculated as a cantilever, as in the example, and not as a slab between counterforts.
    ruling:
      es: La cortina y los contrafuertes llevan el factor de carga, y cada contrafuerte todo su ancho de muro; el ejemplo omite ambos.
      en: The stem and counterforts take the load factor, and each counterfort its whole width of wall; the example omits both.
  - clause: "5"
    title: {es: Muros de contención de mampostería, en: Masonry retaining walls}
    summary:
      es: Pueden ser de gravedad, en voladizo o con contrafuertes, y se diseñan como los de concreto.
      en: They may be gravity, cantilever or counterfort walls, and are designed as those of concrete are.
    coverage: partial
    walls: [masonry]
    see: ["2.1", "3", "4"]
    not_checked:
      es: La guía no da resistencias propias de la mampostería; las del block hueco se toman de TMS 402, y sus detalles se consultan al revisor.
      en: The guide gives no strengths of masonry's own; those of hollow block are TMS 402's, and its details are asked of the reviewer.
  - clause: "6"
    title: {es: Tablestacas, en: Sheet piles}
    summary:
      es: De madera, concreto o acero, en voladizo o ancladas. Las de acero necesitan protección contra la corrosión.
      en: Of timber, concrete or steel, cantilevered or anchored. Steel ones need protection against corrosion.
    coverage: partial
    walls: [embedded, anchored]
    not_checked:
      es: >-
        La protección, las uniones, la carrera y la socavación se consultan al revisor. Las medidas de las piezas de
        concreto son solo descriptivas. La guía no trata la filtración ni la carga axial.
      en: >-
        Protection, connections, the wale and scour are asked of the reviewer. The sizes of concrete sheets are only
        descriptive. The guide treats neither seepage nor axial load.
  - clause: "6.1"
    title: {es: Tablestacas en voladizo, en: Cantilever sheet piles}
    summary:
      es: Por lo general temporales. Se hincan 0.43 H, para un factor cercano a 2, con el 90 % del empuje activo.
      en: Usually temporary. They are driven 0.43 H, for a factor near 2, under 90 % of the active pressure.
    coverage: automatic
    walls: [embedded]
  - clause: "6.2"
    title: {es: Tablestacas ancladas, en: Anchored sheet piles}
    summary:
      es: Un tirante sujeta la tablestaca a un muerto de concreto, cuya cuña debe quedar fuera de la zona de falla.
      en: A tie holds the sheet piles to a concrete deadman, whose wedge must stay clear of the failure zone.
    coverage: automatic
    walls: [anchored]
    ruling:
      es: Las ecuaciones de presión son ilegibles en la copia consultada. Se usa el soporte de tierra libre, con una sola fila de tirantes.
      en: The equations for pressure are unreadable in the copy consulted. Free earth support is used, with a single row of ties.
  - clause: conclusions
    title: {es: Conclusiones, en: Conclusions}
    summary: {es: Resumen de los capítulos anteriores., en: A summary of the chapters above.}
    coverage: informative
  - clause: recommendations
    title: {es: Recomendaciones, en: Recommendations}
    summary:
      es: Cuidar el drenaje y las tablestacas, comparar costos, considerar siempre el sismo e inclinar 6° los muros de gravedad.
      en: Attend to drainage and to sheet piles, compare costs, always consider the earthquake, and tilt gravity walls by 6°.
    coverage: reference
    see: ["1.3", "1.4", "2.1", "2.2", "3", "4", "6.2"]
