clauses:
  - clause: III.A
    title: {es: Objetivo general y alcance, en: General aim and scope}
    summary:
      es: Muros típicos de excavaciones urbanas y taludes de hasta 36 m, con anclajes activos o pasivos.
      en: Typical walls for urban excavations and slopes up to 36 m, with anchors or nails.
    coverage: automatic
    walls: [anchored, soil_nail, slope]
  - clause: IV
    title: {es: Marco teórico, en: The proposal}
    summary:
      es: Contiene la norma propuesta.
      en: It holds the proposed standard.
    coverage: informative
    walls: [anchored, soil_nail, slope]
  - clause: IV.A
    title: {es: Anclajes activos, en: Ground anchors}
    summary:
      es: Materiales, diseño, protección y pruebas de los anclajes tensados.
      en: Materials, design, protection and testing of stressed anchors.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.1
    title: {es: "¿Qué son?", en: What they are}
    summary:
      es: Elementos perforados que llevan la carga a un estrato competente.
      en: Drilled members that carry load to a competent stratum.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.2
    title: {es: Introducción y campo de aplicación, en: Introduction and scope}
    summary:
      es: Cubre anclajes de acero inyectados, con longitud libre y prueba de aceptación sistemática.
      en: It covers grouted steel anchors with a free length and a systematic acceptance test.
    coverage: reference
    walls: [anchored]
    see: [IV.A.5.b, IV.A.7.c, IV.A.8.a, IV.A.9.a]
  - clause: IV.A.3
    title: {es: Definiciones y símbolos, en: Definitions and symbols}
    summary:
      es: Vocabulario y notación de los anclajes.
      en: Vocabulary and notation for anchors.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.3.a
    title: {es: "Definiciones generales: tipos de anclaje", en: "General definitions: kinds of anchor"}
    summary:
      es: Nombra los tipos de anclaje; es permanente el que dura más de dos años.
      en: It names the kinds of anchor; one that lasts over two years is permanent.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8]
  - clause: IV.A.3.b
    title: {es: "Definiciones generales: partes del anclaje", en: "General definitions: parts of an anchor"}
    summary:
      es: Nombra las partes y las operaciones de un anclaje.
      en: It names the parts of an anchor and the operations on it.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.3.c
    title: {es: "Términos específicos de las pruebas, controles y vigilancias", en: Terms for tests and monitoring}
    summary:
      es: Nombra las pruebas y sus cargas; la de control supera la carga de servicio.
      en: It names the tests and their loads; a control test exceeds the service load.
    coverage: reference
    walls: [anchored]
    see: [IV.A.9.a]
  - clause: IV.A.3.d
    title: {es: Símbolos, en: Symbols}
    summary:
      es: Factores parciales europeos, a los que el texto no da valor ni uso.
      en: European partial factors, which the text neither values nor uses.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.3.e
    title: {es: Letras latinas, en: Latin letters}
    summary:
      es: Notación de fuerzas, longitudes y resistencias.
      en: Notation for forces, lengths and strengths.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.4
    title: {es: Necesidades específicas para el tipo de trabajo, en: Specific needs of the works}
    summary:
      es: El diseño parte de un estudio del proyecto y verifica sus parámetros con ensayos.
      en: Design starts from a study of the project, and tests confirm its parameters.
    coverage: reference
    walls: [anchored]
    see: [IV.A.5.b, IV.A.9.a]
  - clause: IV.A.5
    title: {es: Reconocimiento geotécnico, en: Site investigation}
    summary:
      es: Extensión y contenido del estudio de suelos.
      en: Extent and content of the site investigation.
    coverage: reference
    walls: [anchored]
    see: [IV.A.5.b]
  - clause: IV.A.5.a
    title: {es: General, en: General}
    summary:
      es: Los sondeos llegan al borde de la obra, para interpolar los estratos.
      en: Borings reach the edge of the site, so that strata are interpolated.
    coverage: reference
    walls: [anchored]
    see: [IV.A.5.b]
  - clause: IV.A.5.b
    title: {es: Requerimientos específicos, en: Specific requirements}
    summary:
      es: "El estudio sigue el Eurocódigo 7: estructura, entorno, terreno, agua, sismo y ambiente."
      en: "The study follows Eurocode 7: structure, surroundings, ground, water, earthquakes and environment."
    coverage: judgement
    walls: [anchored]
  - clause: IV.A.6
    title: {es: Materiales y productos, en: Materials and products}
    summary:
      es: Los componentes del anclaje, uno por uno.
      en: The components of an anchor, one by one.
    coverage: reference
    walls: [anchored]
    see: [IV.A.6.a]
  - clause: IV.A.6.a
    title: {es: Generalidades, en: General}
    summary:
      es: Sistema probado y con un ensayo de sistema; materiales compatibles; lo nuevo, aprobado por el cliente.
      en: A proven system with a system test; compatible materials; anything new approved by the client.
    coverage: partial
    walls: [anchored]
  - clause: IV.A.6.b
    title: {es: Cabeza de anclaje, en: Anchor head}
    summary:
      es: Resiste toda la carga característica del tendón, y el 97 % con una desviación de hasta 3°.
      en: It carries the tendon's whole characteristic load, and 97 % at a deviation of up to 3°.
    coverage: partial
    walls: [anchored]
    see: [IV.A.6.a]
    not_checked:
      es: Su adaptación a las deformaciones se pregunta en IV.A.6.a.
      en: How it follows movements is asked in IV.A.6.a.
  - clause: IV.A.6.c
    title: {es: Cuñas, en: Wedges}
    summary:
      es: Sujetan los cables en la cabeza.
      en: They grip the strands in the head.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.6.d
    title: {es: Placas de acero, en: Bearing plates}
    summary:
      es: Pasan la carga de la cabeza a la estructura.
      en: They pass the load from the head to the structure.
    coverage: reference
    walls: [anchored]
    see: [V.B.4.c, IV.A.6.a]
  - clause: IV.A.6.e
    title: {es: Longitud libre, en: Free length}
    summary:
      es: El tramo del tendón que puede alargarse.
      en: The stretch of tendon that is free to elongate.
    coverage: reference
    walls: [anchored]
    see: [IV.A.7.c]
  - clause: IV.A.6.f
    title: {es: Perforación, en: Drill hole}
    summary:
      es: El agujero es de 6 pulgadas.
      en: The hole is 6 inches wide.
    coverage: automatic
    walls: [anchored]
  - clause: IV.A.6.g
    title: {es: Poliducto, en: Strand sheath}
    summary:
      es: Cada cable va envainado en la longitud libre, sea el anclaje temporal o permanente.
      en: Each strand is sheathed over the free length, in temporary and permanent anchors alike.
    coverage: automatic
    walls: [anchored]
    see: [IV.A.8.a, IV.A.8.b]
  - clause: IV.A.6.h
    title: {es: Acoples, en: Couplers}
    summary:
      es: Se eligen para el tendón, según el documento europeo EAD 160004-00-0301.
      en: They are chosen for the tendon, to the European document EAD 160004-00-0301.
    coverage: reference
    walls: [anchored]
    see: [IV.A.6.a]
  - clause: IV.A.6.i
    title: {es: Tubo de reservación, en: Sleeve through the wall}
    summary:
      es: Un tubo de PVC de 4 a 6 pulgadas aparta el tendón del refuerzo del muro.
      en: A PVC pipe of 4 to 6 inches keeps the tendon clear of the wall's bars.
    coverage: automatic
    walls: [anchored]
  - clause: IV.A.6.j
    title: {es: Tubo corrugado, en: Corrugated duct}
    summary:
      es: Los anclajes permanentes llevan un tubo que encierra todos los cables.
      en: Permanent anchors have a duct around all the strands.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.b]
  - clause: IV.A.6.k
    title: {es: Cables de acero, en: Tendon steel}
    summary:
      es: Cada clase de acero cumple su Eurocódigo.
      en: Each class of steel meets its Eurocode.
    coverage: reference
    walls: [anchored]
    see: [IV.A.6.a]
  - clause: IV.A.6.l
    title: {es: Tubo de PVC, en: Grout tube}
    summary:
      es: Por el tubo central se inyecta el bulbo.
      en: The bond length is grouted through the central tube.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.6.m
    title: {es: Zona de bulbo, en: Bond length}
    summary:
      es: "Enumera los tendones que pueden anclarse: alambres perfilados, barras nervadas y cable de siete alambres."
      en: "It lists the tendons that may be bonded: profiled wires, ribbed bars and seven-wire strand."
    coverage: reference
    walls: [anchored]
    see: [IV.A.6.a]
  - clause: IV.A.6.n
    title: {es: Sello termo retráctil, en: Heat-shrink seal}
    summary:
      es: Impide que la lechada entre en las vainas.
      en: It keeps grout out of the sheaths.
    coverage: reference
    walls: [anchored]
    see: [IV.A.6.a]
  - clause: IV.A.6.o
    title: {es: Separadores y otros elementos de perforación, en: Spacers}
    summary:
      es: Al menos 10 mm de lechada sobre el tendón, con separadores que no se corroan.
      en: At least 10 mm of grout over the tendon, with spacers that do not corrode.
    coverage: automatic
    walls: [anchored]
  - clause: IV.A.6.p
    title: {es: Fleje de metal, en: Metal strap}
    summary:
      es: Mantiene los cables en su sitio.
      en: It holds the strands in place.
    coverage: informative
    walls: [anchored]
  - clause: IV.A.6.q
    title: {es: Lechada de cemento y aditivos, en: Grout and admixtures}
    summary:
      es: Lechada según las EN 445 a 447 o elegida para el terreno; aditivos aprobados y con no más de 0,1 % de cada sal.
      en: Grout to EN 445 to 447 or chosen for the ground; approved admixtures with no more than 0.1 % of each salt.
    coverage: partial
    walls: [anchored]
    see: [IV.A.6.a]
    not_checked:
      es: La elección y el control de la mezcla se preguntan en IV.A.6.a.
      en: The choice and control of the mix are asked in IV.A.6.a.
  - clause: IV.A.7
    title: {es: Diseño geotécnico de un sistema de contención con anclajes activos, en: Geotechnical design with anchors}
    summary:
      es: Cargas, separaciones y longitudes de los anclajes.
      en: Loads, spacings and lengths of anchors.
    coverage: reference
    walls: [anchored]
    see: [IV.A.7.a, IV.A.7.b, IV.A.7.c, IV.A.7.d]
  - clause: IV.A.7.a
    title: {es: Generalidades, en: General}
    summary:
      es: Pasos del diseño; bulbos a 1,5 m entre ejes y de más de 5 m; el empuje no es el de Rankine ni el de Coulomb.
      en: The steps of design; bonds 1.5 m apart and over 5 m long; the pressure is neither Rankine's nor Coulomb's.
    coverage: partial
    walls: [anchored]
    see: [IV.B.7.a]
    not_checked:
      es: El texto no da un diagrama de empujes, así que la carga de diseño es un dato, que se compara con el equilibrio de la cuña.
      en: The text gives no pressure diagram, so the design load is an input, which is set against the equilibrium of the wedge.
    ruling:
      es: El texto da estos criterios para anclajes permanentes y ninguno para los temporales, a los que también se aplican.
      en: The text gives these criteria for permanent anchors and none for temporary ones, to which they are applied too.
  - clause: IV.A.7.a.1
    title: {es: Diseño de la estructura, en: Design of the structure}
    summary:
      es: Fuerzas, posición y reacción de los anclajes por fase, y estabilidad interna y global.
      en: Forces, the place and reaction of anchors by stage, and internal and overall stability.
    coverage: reference
    walls: [anchored]
    see: [IV.A.7.a, IV.B.7.a, IV.B.7.b]
  - clause: IV.A.7.a.2
    title: {es: Diseño de los anclajes, en: Design of the anchors}
    summary:
      es: Cables, protección, método constructivo y monitoreo, según el sitio y la vida útil.
      en: Strands, protection, method and monitoring, to suit the site and the service life.
    coverage: reference
    walls: [anchored]
    see: [IV.A.7.a, IV.A.8, V.B.3.c]
  - clause: IV.A.7.b
    title: {es: Ubicación de la superficie de falla potencial crítica, en: The critical failure surface}
    summary:
      es: El bulbo empieza H/5 o 1,5 m detrás de la cuña, que sube del pie a 45° + φ/2.
      en: The bond starts H/5 or 1.5 m behind the wedge, which rises from the foot at 45° + φ/2.
    coverage: partial
    walls: [anchored]
    ruling:
      es: La cuña que el texto da para suelo sin cohesión se usa en todo suelo, salvo que se presente una superficie más tendida. Una cara inclinada, un talud o una carga la tienden.
      en: The wedge that the text gives for cohesionless soil is used in every soil, unless a flatter surface is submitted. A battered face, a slope or a load flattens it.
  - clause: IV.A.7.c
    title: {es: Diseño de la longitud libre, en: Free length}
    summary:
      es: Al menos 5 m, y más si hace falta para pasar la cuña o llegar a suelo competente; inyección en una fase.
      en: At least 5 m, and more where needed to pass the wedge or reach competent soil; grouting in one stage.
    coverage: partial
    walls: [anchored]
  - clause: IV.A.7.d
    title: {es: Diseño de la zona de bulbo, en: Bond length}
    summary:
      es: "Lo usual: de 30 a 120 t, de 9 a 18 m en total, de 15° a 30° (de 10° a 45° aceptable) y bulbos de hasta 12 m."
      en: "What is usual: 30 to 120 t, 9 to 18 m overall, 15° to 30° (10° to 45° acceptable) and bonds of up to 12 m."
    coverage: automatic
    walls: [anchored]
    see: [IV.A.7.c, IV.A.9.a, V.B.3.a]
  - clause: IV.A.8
    title: {es: Temporalidad, en: Temporary or permanent}
    summary:
      es: Un anclaje que dura más de dos años se diseña como permanente.
      en: An anchor that lasts over two years is designed as permanent.
    coverage: automatic
    walls: [anchored]
  - clause: IV.A.8.a
    title: {es: Protección contra la corrosión de anclajes temporales, en: Corrosion protection of temporary anchors}
    summary:
      es: Protección de cada parte del anclaje durante dos años.
      en: Protection of each part of the anchor for two years.
    coverage: automatic
    walls: [anchored]
    see: [IV.A.6.o]
  - clause: IV.A.8.a.1
    title: {es: Protección para la longitud libre, en: Protection of the free length}
    summary:
      es: Vaina individual o tubo común, sellados o rellenos de anticorrosivo.
      en: Individual sheaths or a common tube, sealed or filled with compound.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.a]
  - clause: IV.A.8.a.2
    title: {es: Protección para la zona de bulbo, en: Protection of the bond length}
    summary:
      es: 10 mm de lechada, con centralizadores e inyección a 1 MPa o más.
      en: 10 mm of grout, with centralizers and grouting at 1 MPa or more.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.a, IV.A.6.o]
  - clause: IV.A.8.a.3
    title: {es: Protección entre la longitud libre y la cabeza, en: Protection behind the head}
    summary:
      es: Trompeta sellada a la placa, con 30 cm de solape.
      en: A trumpet sealed to the plate, with an overlap of 30 cm.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.a]
  - clause: IV.A.8.a.4
    title: {es: Protección de la cabeza del anclaje, en: Protection of the head}
    summary:
      es: La cabeza expuesta lleva tapa o recubrimiento.
      en: An exposed head has a cap or a coating.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.a]
  - clause: IV.A.8.b
    title: {es: Protección contra la corrosión de anclajes permanentes, en: Corrosion protection of permanent anchors}
    summary:
      es: Lo que se añade a la protección temporal.
      en: What is added to temporary protection.
    coverage: automatic
    walls: [anchored]
    see: [IV.A.8.a]
    ruling:
      es: En la longitud libre, sus opciones sustituyen a las temporales, que no admiten vainas con lechada.
      en: Over the free length its options replace the temporary ones, which do not admit grouted sheaths.
  - clause: IV.A.8.b.1
    title: {es: Protección para la longitud libre, en: Protection of the free length}
    summary:
      es: Una de tres vainas rellenas, más uno de cuatro tubos exteriores.
      en: One of three filled sheaths, and one of four outer ducts.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.b]
  - clause: IV.A.8.b.2
    title: {es: Protección para la zona de bulbo, en: Protection of the bond length}
    summary:
      es: Funda corrugada o tubo de acero, con 5 mm de recubrimiento.
      en: A corrugated duct or a steel pipe, with 5 mm of cover.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.b]
  - clause: IV.A.8.b.3
    title: {es: Protección entre la longitud libre y la cabeza, en: Protection behind the head}
    summary:
      es: El mismo solape de 30 cm.
      en: The same overlap of 30 cm.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.a]
  - clause: IV.A.8.b.4
    title: {es: Protección de la cabeza del anclaje, en: Protection of the head}
    summary:
      es: Siempre lleva tapa de protección.
      en: It always has a protective cap.
    coverage: reference
    walls: [anchored]
    see: [IV.A.8.b]
  - clause: IV.A.9
    title: {es: Pruebas de carga, en: Load tests}
    summary:
      es: Pruebas de aceptación y de investigación.
      en: Acceptance and investigation tests.
    coverage: reference
    walls: [anchored]
    see: [IV.A.9.a, IV.A.9.b]
  - clause: IV.A.9.a
    title: {es: Prueba de aceptación, en: Acceptance test}
    summary:
      es: Se prueba cada anclaje antes de bloquearlo.
      en: Every anchor is tested before lock-off.
    coverage: partial
    walls: [anchored]
    not_checked:
      es: Los registros se juzgan si se presentan; no se exigen, porque el permiso es anterior a la obra.
      en: Records are judged where submitted; they are not demanded, since the permit comes before the works.
    ruling:
      es: "El texto no da cifras de aceptación: se toman las de la FHWA."
      en: "The text gives no figures for acceptance: the FHWA's are taken."
  - clause: IV.A.9.a.1
    title: {es: Previsiones generales, en: General provisions}
    summary:
      es: Personal especializado, seguridad y un diagrama con las lecturas sin corregir.
      en: Specialist staff, safety, and a diagram from the uncorrected readings.
    coverage: reference
    walls: [anchored]
    see: [IV.A.9.a]
  - clause: IV.A.9.a.2
    title: {es: Criterio y principios de aceptación, en: Acceptance criteria}
    summary:
      es: La curva de presión y desplazamiento y el movimiento del bulbo han de ser satisfactorios.
      en: The pressure-displacement curve and the movement of the bond must be satisfactory.
    coverage: reference
    walls: [anchored]
    see: [IV.A.9.a]
  - clause: IV.A.9.b
    title: {es: Prueba de investigación, en: Investigation test}
    summary:
      es: Obligatoria en suelo cohesivo y con más de 90 t; posible en terreno, obra, empresa o técnica poco conocidos.
      en: Mandatory in cohesive soil and above 90 t; possible for little-known ground, works, contractors or techniques.
    coverage: partial
    walls: [anchored]
  - clause: IV.B
    title: {es: Anclajes pasivos, en: Soil nails}
    summary:
      es: Suelo, materiales, diseño, protección y pruebas del soil nailing.
      en: Ground, materials, design, protection and testing of soil nails.
    coverage: informative
    walls: [soil_nail]
  - clause: IV.B.1
    title: {es: "¿En qué consiste?", en: What they are}
    summary:
      es: Barras perforadas e inyectadas, sin tensar, que sostienen un corte.
      en: Drilled and grouted bars, unstressed, that hold a cut.
    coverage: informative
    walls: [soil_nail]
  - clause: IV.B.2
    title: {es: Introducción y campo de aplicación, en: Introduction and scope}
    summary:
      es: Taludes y excavaciones, también en sistemas mixtos; las barras se protegen si duran mucho en suelo agresivo.
      en: Slopes and excavations, in mixed systems too; bars are protected where they last long in aggressive ground.
    coverage: partial
    walls: [anchored, soil_nail, slope]
    ruling:
      es: Una sección mixta recibe las reglas de ambos sistemas.
      en: A mixed section gets the rules of both systems.
  - clause: IV.B.2.a
    title: {es: Estructura de contención en corte, en: Retaining a cut}
    summary:
      es: Sirve en cortes casi verticales, temporales o permanentes.
      en: It suits near-vertical cuts, temporary or permanent.
    coverage: informative
    walls: [soil_nail]
  - clause: IV.B.3
    title: {es: Necesidades específicas para el tipo de trabajo, en: Specific needs of the works}
    summary:
      es: Informes, permisos, colindancias, proceso constructivo y reportes de obra.
      en: Reports, permits, neighbours, method of construction and site records.
    coverage: judgement
    walls: [soil_nail]
  - clause: IV.B.4
    title: {es: Reconocimiento geotécnico, en: Site investigation}
    summary:
      es: El estudio, y qué suelos convienen.
      en: The investigation, and which soils suit.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.4.b, IV.B.4.c, IV.B.4.d]
  - clause: IV.B.4.a
    title: {es: General, en: General}
    summary:
      es: El estudio es de especialistas y lo revisa el diseñador.
      en: Specialists make the study, and the designer reviews it.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.4.b]
  - clause: IV.B.4.b
    title: {es: Requerimientos específicos, en: Specific requirements}
    summary:
      es: Propiedades mecánicas del suelo y excavaciones de prueba.
      en: The soil's mechanical properties, and trial excavations.
    coverage: partial
    walls: [soil_nail]
  - clause: IV.B.4.c
    title: {es: Suelo competente, en: Competent ground}
    summary:
      es: Conviene suelo que se sostenga y esté sobre el agua; bajo ella, solo suelo fino poco permeable.
      en: Ground that stands and lies above the water suits; below it, only fine soil of low permeability.
    coverage: partial
    walls: [soil_nail]
    see: [IV.B.4.b]
  - clause: IV.B.4.d
    title: {es: Suelos no favorables, en: Unfavourable soils}
    summary:
      es: Sin cohesión, granulares con agua, finos con menos de 4 golpes, orgánicos y expansivos.
      en: Cohesionless, granular with water, fine with under 4 blows, organic and expansive.
    coverage: automatic
    walls: [soil_nail]
    see: [IV.B.4.b, IV.B.4.c, IV.B.5.e]
  - clause: IV.B.5
    title: {es: Materiales y productos, en: Materials and products}
    summary:
      es: Barras, lechada, revestimiento y drenaje.
      en: Bars, grout, facing and drainage.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.5.a]
  - clause: IV.B.5.a
    title: {es: General, en: General}
    summary:
      es: Cada material tiene norma o certificado, y son compatibles.
      en: Each material has a standard or a certificate, and they are compatible.
    coverage: judgement
    walls: [soil_nail]
  - clause: IV.B.5.b
    title: {es: Elementos de refuerzo, en: Reinforcing elements}
    summary:
      es: De acero o de fibra, resistentes y durables.
      en: Of steel or fibre, strong and durable.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.5.a, V.A.3.a]
    not_checked:
      es: Las reglas solo calculan barras de acero.
      en: The rules compute steel bars only.
  - clause: IV.B.5.c
    title: {es: Lechada, en: Grout}
    summary:
      es: Cemento ASTM C150, agua/cemento de 0,4 a 0,5 y gravedad específica de 1,8 a 1,9; aditivos ASTM C494 sin cloruro de calcio.
      en: ASTM C150 cement, water-cement ratio 0.4 to 0.5 and specific gravity 1.8 to 1.9; ASTM C494 admixtures free of calcium chloride.
    coverage: automatic
    walls: [soil_nail]
  - clause: IV.B.5.d
    title: {es: Sistema de revestimiento, en: Facing}
    summary:
      es: Concreto lanzado con malla de grado 60 a 80 o barras de grado 420.
      en: Shotcrete with mesh of grade 60 to 80, or bars of grade 420.
    coverage: partial
    walls: [soil_nail]
    see: [IV.C.2.a, IV.B.5.a]
    not_checked:
      es: Las normas ASTM del acero se preguntan en IV.B.5.a.
      en: The steel's ASTM standards are asked in IV.B.5.a.
  - clause: IV.B.5.e
    title: {es: Drenaje, en: Drainage}
    summary:
      es: Franjas de geocompuesto de 28 t/m² que descargan a un colector de PVC de cédula 40.
      en: Geocomposite strips of 28 t/m² that discharge to a schedule 40 PVC collector.
    coverage: partial
    walls: [soil_nail]
    see: [IV.B.5.a]
    not_checked:
      es: Su disposición se pregunta en IV.B.5.a.
      en: Their arrangement is asked in IV.B.5.a.
  - clause: IV.B.6
    title: {es: Diseño geotécnico de sistemas de contención con soil nailing, en: Geotechnical design with nails}
    summary:
      es: Retícula, inclinación y longitud de las barras.
      en: Grid, inclination and length of the bars.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.6.c, IV.B.6.d, IV.B.6.e]
  - clause: IV.B.6.a
    title: {es: Introducción, en: Introduction}
    summary:
      es: Presenta los pasos del diseño.
      en: It introduces the steps of design.
    coverage: informative
    walls: [soil_nail]
  - clause: IV.B.6.b
    title: {es: Diseño de muro, en: Layout of the wall}
    summary:
      es: El trazado sale de los planos, los servicios y el espacio para perforar.
      en: The alignment follows from the drawings, the utilities and the room to drill.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.3, IV.B.6.c, IV.C]
  - clause: IV.B.6.c
    title: {es: Espaciamiento de soil nailing, en: Spacing of nails}
    summary:
      es: Retícula uniforme de 1,2 a 2 m, nunca menor de 1 m; filas extremas a no más de 1,5 m de la corona y del pie.
      en: A uniform grid of 1.2 to 2 m, never under 1 m; end rows within 1.5 m of the crest and of the foot.
    coverage: partial
    walls: [soil_nail]
  - clause: IV.B.6.d
    title: {es: Inclinación de soil nailing, en: Inclination of nails}
    summary:
      es: De 10° a 25°; nunca menos de 10°; conviene evitar 40° o más, y pasar sobre servicios.
      en: 10° to 25°; never under 10°; 40° or more, and passing above utilities, should be avoided.
    coverage: partial
    walls: [soil_nail]
    see: [IV.B.6.c]
    not_checked:
      es: Los servicios se revisan en IV.B.6.c.
      en: Utilities are checked in IV.B.6.c.
  - clause: IV.B.6.e
    title: {es: Longitud de soil nailing, en: Length of nails}
    summary:
      es: Se parte de 0,7 H, y más con suelo débil, talud o sobrecarga; 0,5 H no suele bastar.
      en: Start from 0.7 H, and more for weak soil, a slope or a surcharge; 0.5 H seldom suffices.
    coverage: partial
    walls: [soil_nail]
    see: [IV.B.7.a]
    not_checked:
      es: El suelo débil y las superficies profundas se juzgan por los factores de seguridad.
      en: Weak soil and deep surfaces are judged by the factors of safety.
  - clause: IV.B.6.f
    title: {es: Detalles de la protección contra la corrosión, en: Details of corrosion protection}
    summary:
      es: El diseñador elige y especifica la protección.
      en: The designer chooses and specifies the protection.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.2, IV.B.8.a]
  - clause: IV.B.6.g
    title: {es: Propiedades de los materiales, en: Properties of the materials}
    summary:
      es: El grado del acero y el diámetro de la perforación se eligen para la demanda.
      en: The steel grade and the hole diameter are chosen for the demand.
    coverage: automatic
    walls: [soil_nail]
    see: [V.A.3.a, IV.B.8.a, IV.B.9.a]
    ruling:
      es: El texto pide la adherencia necesaria y no da una fórmula. Se revisa la extracción detrás de la cuña, con el factor de la FHWA.
      en: The text asks for the bond that is needed, and gives no formula. Pullout is checked behind the wedge, with the FHWA's factor.
  - clause: IV.B.7
    title: {es: Estabilidad, en: Stability}
    summary:
      es: Factores de seguridad por equilibrio límite.
      en: Factors of safety by limit equilibrium.
    coverage: reference
    walls: [anchored, soil_nail, slope]
    see: [IV.B.7.a, IV.B.7.b]
  - clause: IV.B.7.a
    title: {es: Estabilidad general, en: General stability}
    summary:
      es: Estático 1,50, o 1,35 en obra temporal no crítica; sísmico 1,10, o 1,00 si k_h se basa en la deformación permitida.
      en: Static 1.50, or 1.35 for temporary works that are not critical; seismic 1.10, or 1.00 where k_h rests on allowed deformation.
    coverage: partial
    walls: [anchored, soil_nail, slope]
    ruling:
      es: Se aplica a cada etapa, y también a taludes y muros anclados, para los que V.B.2.a repite los factores.
      en: It is applied to every stage, and to slopes and anchored walls too, for which V.B.2.a repeats the factors.
  - clause: IV.B.7.b
    title: {es: Estabilidad global, en: Overall stability}
    summary:
      es: Se analizan superficies detrás de los refuerzos, internas y compuestas.
      en: Surfaces behind the reinforcement, internal ones and compound ones are analysed.
    coverage: partial
    walls: [anchored, soil_nail, slope]
    see: [IV.B.7.a]
  - clause: IV.B.8
    title: {es: Temporalidad, en: Temporary or permanent}
    summary:
      es: Un soil nail que dura más de dos años se diseña como permanente.
      en: A nail that lasts over two years is designed as permanent.
    coverage: automatic
    walls: [soil_nail]
  - clause: IV.B.8.a
    title: {es: Recubrimiento de lechada, en: Grout cover}
    summary:
      es: 2,5 cm de lechada, con centralizadores; en suelo agresivo no basta.
      en: 2.5 cm of grout, with centralizers; in aggressive ground it is not enough.
    coverage: automatic
    walls: [soil_nail]
    see: [IV.B.2]
  - clause: IV.B.8.b
    title: {es: Recubrimiento con epóxico, en: Epoxy coating}
    summary:
      es: Epóxico ASTM A775 o A934, bajo 2,5 cm de lechada.
      en: Epoxy to ASTM A775 or A934, under 2.5 cm of grout.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.8.a, IV.B.2, IV.B.5.a]
  - clause: IV.B.8.c
    title: {es: Galvanizado, en: Galvanizing}
    summary:
      es: Zinc según ASTM A123, bajo 2,5 cm de lechada.
      en: Zinc to ASTM A123, under 2.5 cm of grout.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.8.a, IV.B.2, IV.B.5.a]
  - clause: IV.B.8.d
    title: {es: Protección contra la corrosión en la cabeza de la barra, en: Corrosion protection of the head}
    summary:
      es: Recubrimientos de 5 cm por fuera y 7,5 cm hacia la tierra, y cabeza epoxicada.
      en: Covers of 5 cm outside and 7.5 cm towards the earth, and an epoxy-coated head.
    coverage: automatic
    walls: [soil_nail]
  - clause: IV.B.9
    title: {es: Pruebas de carga, en: Load tests}
    summary:
      es: Pruebas de extracción, de ensayo y de fluencia.
      en: Verification, proof and creep tests.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.9.a, IV.B.9.b, IV.B.9.c]
  - clause: IV.B.9.a
    title: {es: Prueba de extracción, en: Verification test}
    summary:
      es: Dos por estrato principal, o con la longitud de diseño, hasta la adherencia nominal.
      en: Two in each main stratum, or at the design length, up to the nominal bond.
    coverage: partial
    walls: [soil_nail]
    not_checked:
      es: Los registros se juzgan si se presentan; no se exigen.
      en: Records are judged where submitted; they are not demanded.
  - clause: IV.B.9.b
    title: {es: Prueba de ensayo, en: Proof test}
    summary:
      es: En al menos el 5 % de las barras, donde hubo problemas.
      en: On at least 5 % of the bars, where there was trouble.
    coverage: partial
    walls: [soil_nail]
    see: [IV.B.3]
    not_checked:
      es: Su ubicación se pregunta en IV.B.3.
      en: Their place is asked in IV.B.3.
  - clause: IV.B.9.c
    title: {es: Prueba de fluencia, en: Creep test}
    summary:
      es: La carga se sostiene de 10 a 60 minutos.
      en: The load is held for 10 to 60 minutes.
    coverage: automatic
    walls: [soil_nail]
    ruling:
      es: "El texto no limita la fluencia: se toman los límites de la FHWA."
      en: "The text sets no limit on creep: the FHWA's are taken."
  - clause: IV.C
    title: {es: Diseño de cubiertas de distribución de carga de los anclajes, en: Facings that spread the load}
    summary:
      es: El muro, la franja o el bloque de concreto cumple el ACI 318-19.
      en: The concrete wall, strip or block meets ACI 318-19.
    coverage: partial
    walls: [anchored, soil_nail]
    see: [IV.C.4, IV.C.5]
  - clause: IV.C.1
    title: {es: Mínimos, en: Least thickness}
    summary:
      es: 12,5 cm con soil nails; con anclajes, el que pida la carga.
      en: 12.5 cm with nails; with anchors, what the load needs.
    coverage: automatic
    walls: [anchored, soil_nail]
    see: [IV.C.4, IV.C.5]
  - clause: IV.C.2
    title: {es: Tipos de materiales, en: Materials}
    summary:
      es: El acero y el concreto habituales en Guatemala.
      en: The steel and concrete that are usual in Guatemala.
    coverage: reference
    walls: [anchored, soil_nail]
    see: [IV.C.2.a, IV.C.2.b]
  - clause: IV.C.2.a
    title: {es: Acero de refuerzo, en: Reinforcing steel}
    summary:
      es: Fluencia de 4200 kg/cm² y módulo de 2,1 × 10⁶ kg/cm².
      en: A yield strength of 4200 kg/cm² and a modulus of 2.1 × 10⁶ kg/cm².
    coverage: automatic
    walls: [anchored, soil_nail]
  - clause: IV.C.2.b
    title: {es: Concreto estructural, en: Structural concrete}
    summary:
      es: 210 kg/cm² con soil nails y 280 kg/cm² con anclajes activos.
      en: 210 kg/cm² with nails and 280 kg/cm² with anchors.
    coverage: automatic
    walls: [anchored, soil_nail]
  - clause: IV.C.3
    title: {es: Acero mínimo, en: Least steel}
    summary:
      es: 0,0018 del área bruta.
      en: 0.0018 of the gross area.
    coverage: automatic
    walls: [anchored, soil_nail]
  - clause: IV.C.4
    title: {es: Refuerzo a flexión, en: Flexural reinforcement}
    summary:
      es: El acero resiste los momentos del análisis.
      en: The steel carries the moments from the analysis.
    coverage: partial
    walls: [anchored, soil_nail]
    see: [V.B.4.e]
  - clause: IV.C.5
    title: {es: Refuerzo a cortante, en: Shear}
    summary:
      es: La sección resiste el cortante y el punzonamiento.
      en: The section carries shear and punching.
    coverage: partial
    walls: [anchored, soil_nail]
    not_checked:
      es: No se cuenta con estribos ni se revisan las cabezas de los extremos del muro en planta.
      en: Stirrups are not counted on, and heads at the ends of the wall in plan are not checked.
  - clause: IV.D
    title: {es: Software, en: Software}
    summary:
      es: Programas con que se hicieron los ejemplos.
      en: The programs with which the examples were made.
    coverage: informative
    walls: [anchored, soil_nail, slope]
  - clause: IV.D.1
    title: {es: Talren V5, en: Talren V5}
    summary:
      es: Equilibrio límite de taludes reforzados.
      en: Limit equilibrium of reinforced slopes.
    coverage: informative
    walls: [anchored, soil_nail, slope]
  - clause: IV.D.2
    title: {es: Plaxis 2D, en: Plaxis 2D}
    summary:
      es: Elementos finitos para deformaciones y esfuerzos.
      en: Finite elements for movements and forces.
    coverage: informative
    walls: [anchored, soil_nail, slope]
  - clause: IV.D.3
    title: {es: SAP2000, en: SAP2000}
    summary:
      es: Análisis estructural.
      en: Structural analysis.
    coverage: informative
    walls: [anchored, soil_nail, slope]
  - clause: V
    title: {es: "Marco metodológico, resultados y discusión", en: "Methods, by example"}
    summary:
      es: Dos memorias de cálculo que dan los métodos.
      en: Two worked examples that give the methods.
    coverage: informative
    walls: [anchored, soil_nail]
  - clause: V.A
    title: {es: Contención con anclajes pasivos para un talud típico, en: A nailed cut}
    summary:
      es: Ejemplo de un corte vertical de 14 m.
      en: The example of a vertical cut of 14 m.
    coverage: informative
    walls: [soil_nail]
  - clause: V.A.1
    title: {es: Modelo geotécnico, en: Ground model}
    summary:
      es: Cinco estratos típicos de la Ciudad de Guatemala.
      en: Five strata typical of Guatemala City.
    coverage: informative
    walls: [soil_nail]
  - clause: V.A.2
    title: {es: Diseño externo, en: External design}
    summary:
      es: Equilibrio límite y elementos finitos.
      en: Limit equilibrium and finite elements.
    coverage: reference
    walls: [soil_nail]
    see: [V.A.2.a, V.A.2.b]
  - clause: V.A.2.a
    title: {es: Método de equilibrio límite, en: Limit equilibrium}
    summary:
      es: Bishop y Spencer en cada corte, estático y pseudoestático.
      en: Bishop and Spencer at each lift, static and pseudo-static.
    coverage: reference
    walls: [soil_nail]
    see: [IV.B.7.a, IV.B.7.b]
    not_checked:
      es: Los coeficientes 0,24 y 0,12 son del ejemplo, no un mínimo.
      en: The coefficients 0.24 and 0.12 are the example's, not a minimum.
  - clause: V.A.2.b
    title: {es: Método de elementos finitos, en: Finite elements}
    summary:
      es: Desplazamiento de hasta 0,4 % de H y 2,5 cm, o 5 cm con sismo; y los límites que declara el diseño.
      en: Displacement of up to 0.4 % of H and 2.5 cm, or 5 cm in an earthquake; and the limits that the design declares.
    coverage: partial
    walls: [anchored, soil_nail, slope]
    ruling:
      es: "Son valores típicos: solo advierten, y solo si se presenta el desplazamiento."
      en: "These are typical values: they only warn, and only where a displacement is submitted."
  - clause: V.A.3
    title: {es: Diseño interno del muro de soil nailing, en: Internal design of the nailed wall}
    summary:
      es: Barra, revestimiento y placa.
      en: Bar, facing and plate.
    coverage: reference
    walls: [soil_nail]
    see: [V.A.3.a, V.A.3.b, V.A.3.c]
  - clause: V.A.3.a
    title: {es: Diseño por flexión, en: Flexure}
    summary:
      es: Capacidad de la barra, acero mínimo y momentos mayorados por 1,6, o por 1,0 con sismo.
      en: Capacity of the bar, least steel, and moments factored by 1.6, or by 1.0 in an earthquake.
    coverage: automatic
    walls: [soil_nail]
    see: [IV.C.3, IV.C.4]
  - clause: V.A.3.b
    title: {es: Diseño por cortante, en: Shear}
    summary:
      es: Cortante y punzonamiento del revestimiento, y dos barras No. 4 de 1 m en cada sentido junto a la cabeza.
      en: Shear and punching of the facing, and two No. 4 bars of 1 m each way beside the head.
    coverage: automatic
    walls: [soil_nail]
    see: [IV.C.5]
    ruling:
      es: El ejemplo compara el cortante por metro con la resistencia a punzonamiento de una cabeza. IV.C.5 usa la resistencia en una dirección.
      en: The example sets the shear per metre against one head's punching strength. IV.C.5 uses the one-way strength.
  - clause: V.A.3.b.1
    title: {es: Cortante ejercido por una varilla, en: Shear from one bar}
    summary:
      es: La cabeza punzona con 0,9 de la fuerza de fluencia de la barra.
      en: The head punches with 0.9 of the bar's yield force.
    coverage: reference
    walls: [soil_nail]
    see: [V.A.3.b, IV.C.5]
  - clause: V.A.3.c
    title: {es: Diseño de placa base, en: Bearing plate}
    summary:
      es: Área y espesor para 1,5 veces la fuerza axial máxima.
      en: Area and thickness for 1.5 times the greatest axial force.
    coverage: automatic
    walls: [soil_nail]
  - clause: V.B
    title: {es: Contención con anclajes activos para una excavación de sótanos, en: An anchored basement}
    summary:
      es: Ejemplo de cuatro sótanos, de 12 m en total.
      en: The example of four basements, 12 m in all.
    coverage: informative
    walls: [anchored]
  - clause: V.B.1
    title: {es: Modelo geotécnico, en: Ground model}
    summary:
      es: Los mismos cinco estratos.
      en: The same five strata.
    coverage: informative
    walls: [anchored]
  - clause: V.B.2
    title: {es: Diseño externo, en: External design}
    summary:
      es: Equilibrio límite y elementos finitos.
      en: Limit equilibrium and finite elements.
    coverage: reference
    walls: [anchored]
    see: [V.B.2.a, V.B.2.b]
  - clause: V.B.2.a
    title: {es: Método de equilibrio límite, en: Limit equilibrium}
    summary:
      es: Factores de 1,50 y 1,10 en cada corte.
      en: Factors of 1.50 and 1.10 at each lift.
    coverage: reference
    walls: [anchored]
    see: [IV.B.7.a, IV.B.7.b]
    ruling:
      es: El corte 2 de la tabla 5 da un factor sísmico mayor que el estático, lo que es dudoso; se comparan tal como se imprimen.
      en: Lift 2 of table 5 has a seismic factor above the static one, which is doubtful; they are compared as printed.
  - clause: V.B.2.b
    title: {es: Método de elementos finitos, en: Finite elements}
    summary:
      es: Deformaciones, momentos y cortantes, dados solo en figuras.
      en: Movements, moments and shears, given only as figures.
    coverage: reference
    walls: [anchored]
    see: [V.A.2.b, IV.C.4, IV.C.5]
  - clause: V.B.3
    title: {es: Diseño de anclaje activo, en: Design of the anchor}
    summary:
      es: Sigue las recomendaciones francesas T.A. 2020.
      en: It follows the French recommendations T.A. 2020.
    coverage: reference
    walls: [anchored]
    see: [V.B.3.a, V.B.3.c]
  - clause: V.B.3.a
    title: {es: Cálculo de las longitudes de bulbo, en: Bond length}
    summary:
      es: Método de Bustamante, con su tabla de α y un factor de seguridad de 2.
      en: Bustamante's method, with its table of α and a factor of safety of 2.
    coverage: partial
    walls: [anchored]
    not_checked:
      es: Nuestra copia no tiene el ábaco de q_s, que es un dato.
      en: Our copy lacks the chart of q_s, which is an input.
    ruling:
      es: El diámetro impreso como 1,52 cm es de 15,24 cm.
      en: The diameter printed as 1.52 cm is 15.24 cm.
  - clause: V.B.3.b
    title: {es: Determinación de la longitud libre, en: Free length}
    summary:
      es: Atraviesa la cuña y deja el bulbo en suelo competente.
      en: It crosses the wedge and leaves the bond in competent soil.
    coverage: reference
    walls: [anchored]
    see: [IV.A.7.b, IV.A.7.c]
  - clause: V.B.3.c
    title: {es: Capacidad estructural de los anclajes, en: Structural capacity}
    summary:
      es: Cada cable toma 0,6 de su resistencia; se recomiendan al menos tres.
      en: Each strand takes 0.6 of its strength; at least three are recommended.
    coverage: automatic
    walls: [anchored]
  - clause: V.B.4
    title: {es: Diseño de muro de anclaje activo, en: Design of the anchored wall}
    summary:
      es: La franja de concreto que recibe los anclajes.
      en: The concrete strip that takes the anchors.
    coverage: reference
    walls: [anchored]
    see: [V.B.4.a, V.B.4.c, V.B.4.e]
  - clause: V.B.4.a
    title: {es: Diseño estructural de la franja anclada, en: The anchored strip}
    summary:
      es: Carga mayorada por 1,5, y cortante en una y dos direcciones como en una losa.
      en: A load factored by 1.5, and one-way and two-way shear as in a slab.
    coverage: automatic
    walls: [anchored]
    see: [IV.C.5]
  - clause: V.B.4.b
    title: {es: Condiciones de apoyo, en: Supports}
    summary:
      es: La franja se modela sobre resortes.
      en: The strip is modelled on springs.
    coverage: reference
    walls: [anchored]
    see: [IV.C]
  - clause: V.B.4.c
    title: {es: Condiciones de carga, en: Loading}
    summary:
      es: La carga del anclaje se reparte en la placa.
      en: The anchor's load is spread over the plate.
    coverage: partial
    walls: [anchored]
    ruling:
      es: La placa mide 35 cm en la tabla 6 y 40 cm aquí. Se usa la que se declare.
      en: The plate is 35 cm in table 6 and 40 cm here. The one declared is used.
    not_checked:
      es: El texto no calcula el espesor de esta placa. Se revisa si se declara; si no, se pregunta en IV.A.6.a.
      en: The text does not compute this plate's thickness. It is checked where it is declared, and otherwise asked about in IV.A.6.a.
  - clause: V.B.4.d
    title: {es: Elementos mecánicos, en: Moments}
    summary:
      es: Momentos bajo el anclaje y entre anclajes.
      en: Moments under the anchor and between anchors.
    coverage: reference
    walls: [anchored]
    see: [V.B.4.e]
  - clause: V.B.4.e
    title: {es: Momentos resistentes, en: Resisting moments}
    summary:
      es: Acero mínimo en cada cara, y bastones o barras mayores donde no baste.
      en: Least steel in each face, and added or larger bars where that is not enough.
    coverage: automatic
    walls: [anchored]
  - clause: V.B.4.f
    title: {es: Propuesta de armado, en: Reinforcement drawing}
    summary:
      es: El plano del ejemplo.
      en: The example's drawing.
    coverage: informative
    walls: [anchored]
  - clause: V.B.4.g
    title: {es: Resto del sistema de contención, en: The rest of the wall}
    summary:
      es: Los linderos sin edificios se resuelven con soil nails.
      en: The boundaries without buildings are nailed.
    coverage: automatic
    walls: [anchored]
    see: [IV.B.2]
    ruling:
      es: El texto no calcula la cara entre franjas. Toma la presión aparente, y se revisa como pide IV.C.
      en: The text does not calculate the face between strips. It takes the apparent pressure, and is checked as IV.C demands.
