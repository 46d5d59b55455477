clauses:
  - clause: "11.1"
    title:
      es: "Campo de validez"
      en: "Scope"
    summary:
      es: "Enumera los muros y estribos que abarca el capítulo."
      en: "Lists the walls and abutments that the chapter covers."
    coverage: informative
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
  - clause: "11.2"
    title:
      es: "Definiciones"
      en: "Definitions"
    summary:
      es: "Describe los tipos de estribo, de pila y de muro."
      en: "Describes the types of abutment, pier and wall."
    coverage: informative
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    ruling:
      es: "«Muro en voladizo» nombra al muro de hormigón con zapata (cantilever) y a la pantalla de 11.8 (embedded); «voladizo», a secas, es el primero."
      en: "'Muro en voladizo' names both the concrete wall on a footing (cantilever) and the wall of 11.8 (embedded); 'voladizo' alone means the first."
  - clause: "11.3"
    title:
      es: "Simbología"
      en: "Notation"
    summary:
      es: "Encabeza la lista de símbolos."
      en: "Heads the list of symbols."
    coverage: informative
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
  - clause: "11.3.1"
    title:
      es: "General"
      en: "General"
    summary:
      es: "Da los símbolos y sus unidades."
      en: "Gives the symbols and their units."
    coverage: informative
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
  - clause: "11.4"
    title:
      es: "Propiedades del suelo y materiales"
      en: "Soil properties and materials"
    summary:
      es: "Agrupa lo que se exige al relleno y a los parámetros del suelo."
      en: "Groups what is asked of the fill and of the soil parameters."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.4.1", "11.4.2"]
  - clause: "11.4.1"
    title:
      es: "Requisitos generales"
      en: "General requirements"
    summary:
      es: "El relleno es granular y drenante; un suelo cohesivo natural retenido necesita drenaje."
      en: "Fill is granular and free-draining; retained natural cohesive ground needs drainage."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, embedded, anchored, propped, mse, modular]
    not_checked:
      es: "Se toma el tipo de suelo declarado: el artículo no da una granulometría ni una permeabilidad con que comparar. Los estratos se toman como terreno natural."
      en: "The declared kind of soil is accepted: the article gives no grading or permeability to compare with. Strata are taken as natural ground."
  - clause: "11.4.2"
    title:
      es: "Determinación de las propiedades del suelo"
      en: "Determination of soil properties"
    summary:
      es: "Remite a CIRSOC 801 y al capítulo 10 para la exploración y los ensayos."
      en: "Defers to CIRSOC 801 and chapter 10 for exploration and tests."
    coverage: judgement
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
  - clause: "11.5"
    title:
      es: "Estados límite y factores de resistencia"
      en: "Limit states and resistance factors"
    summary:
      es: "Agrupa los estados límite y los factores comunes a todos los muros."
      en: "Groups the limit states and factors common to all walls."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.5.1", "11.5.2", "11.5.4.1", "11.5.4.2", "11.5.6"]
  - clause: "11.5.1"
    title:
      es: "Requisitos generales"
      en: "General requirements"
    summary:
      es: "Fija las cargas que se consideran y la vida de servicio: 75 años si es permanente, hasta 36 meses si es temporal, y sugiere 100 años si la falla sería severa."
      en: "Sets the loads to consider and the service life: 75 years if permanent, up to 36 months if temporary, with 100 years suggested where a failure would be severe."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    ruling:
      es: "Los 75 años, que el texto pide para la mayoría de los casos, se exigen a toda obra permanente."
      en: "The 75 years that the text asks for in most cases are required of every permanent wall."
  - clause: "11.5.2"
    title:
      es: "Estados límite de servicio"
      en: "Service limit states"
    summary:
      es: "Los movimientos verticales y laterales deben ser tolerables para el muro y su entorno, y la estabilidad global se evalúa por equilibrio límite."
      en: "Vertical and lateral movements must be tolerable for the wall and its surroundings, and overall stability is assessed by limit equilibrium."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.6.2.3"]
    not_checked:
      es: "Los movimientos solo se estiman. La consolidación, el giro de la base y la flexión de una pantalla en voladizo deben presentarse."
      en: "Movements are only estimated. Consolidation, the tilt of the base and the bending of a cantilevered embedded wall must be submitted."
  - clause: "11.5.3"
    title:
      es: "Estados límite de resistencia"
      en: "Strength limit states"
    summary:
      es: "Enumera las fallas por verificar: capacidad portante, deslizamiento, excentricidad, arrancamiento y falla estructural."
      en: "Lists the failures to check: bearing, sliding, eccentricity, pullout and structural failure."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.6.3.2", "11.6.3.3", "11.6.3.6", "11.6.4"]
    not_checked:
      es: "El modificador de cargas de CIRSOC 801 (ductilidad, redundancia e importancia) se toma igual a 1."
      en: "The load modifier of CIRSOC 801 (ductility, redundancy and importance) is taken as 1."
  - clause: "11.5.4"
    title:
      es: "Estados límite de eventos extremos"
      en: "Extreme event limit states"
    summary:
      es: "Agrupa las verificaciones sísmicas y su exención."
      en: "Groups the seismic checks and the exemption from them."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.5.4.1", "11.5.4.2"]
  - clause: "11.5.4.1"
    title:
      es: "Requisitos generales"
      en: "General requirements"
    summary:
      es: "Repite para el evento extremo las verificaciones de estabilidad y de resistencia, con la aceleración ajustada al sitio."
      en: "Repeats the stability and strength checks for the extreme event, with the site-adjusted acceleration."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.6.2.3", "11.6.4", "11.6.5"]
    not_checked:
      es: "La aceleración del sitio se toma como se declara. El único evento extremo que se calcula es el sismo, y no con un suelo que se licúa."
      en: "The site acceleration is taken as submitted. The earthquake is the only extreme event calculated, and not with soil that liquefies."
  - clause: "11.5.4.2"
    title:
      es: "Evento extremo I, sin análisis sísmico"
      en: "Extreme Event I, no seismic analysis"
    summary:
      es: "Exime del diseño sísmico en las zonas 1 a 3 o hasta 0,4 g, salvo que el terreno pueda fallar, que el muro soporte una estructura sismorresistente o que sea una pila. No exime de la estabilidad global de un talud mayor."
      en: "Waives seismic design in zones 1 to 3 or up to 0.4 g, unless the ground may fail, the wall supports a structure designed for earthquakes, or it is a pier. The overall stability of a larger slope is not waived."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.5.4.1", "11.6.2.3"]
    ruling:
      es: "Basta una de las dos condiciones, como dice el texto. Una zona 0 exime igual que la 1. Si se declara kh, el sismo se verifica aunque haya exención."
      en: "Either condition is enough, as the text has it. Zone 0 exempts as zone 1 does. Where kh is submitted, the earthquake is checked even if exempt."
  - clause: "11.5.5"
    title:
      es: "Requisitos de resistencia"
      en: "Resistance requirement"
    summary:
      es: "La resistencia minorada es la nominal por su factor de resistencia."
      en: "Factored resistance is nominal resistance times its resistance factor."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.6.3.2", "11.6.3.6"]
  - clause: "11.5.6"
    title:
      es: "Combinaciones de cargas y factores de carga"
      en: "Load combinations and load factors"
    summary:
      es: "Remite a las combinaciones de CIRSOC 801; con sismo, todo el empuje y las sobrecargas llevan el factor sísmico."
      en: "Defers to the combinations of CIRSOC 801; in an earthquake, the whole thrust and the surcharges take the seismic factor."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.5.4.1", "11.6.3.2", "11.6.3.3", "11.6.3.6"]
    not_checked:
      es: "Solo se calculan Resistencia I y Evento extremo I, con factores de AASHTO; las demás combinaciones se preguntan en estribos y pilas."
      en: "Only Strength I and Extreme Event I are calculated, with AASHTO's factors; the other combinations are asked about for abutments and piers."
    ruling:
      es: "Donde otros artículos citan 11.5.5 por los factores de carga, se lee 11.5.6."
      en: "Where other articles cite 11.5.5 for load factors, 11.5.6 is meant."
  - clause: "11.5.7"
    title:
      es: "Factores de resistencia: servicio y resistencia"
      en: "Resistance factors: service and strength"
    summary:
      es: "Tabula los factores de resistencia de cada tipo de muro."
      en: "Tabulates the resistance factors for each type of wall."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.6.3.2", "11.6.3.6"]
    not_checked:
      es: "No se aplican los factores mayores que admite por experiencia regional o para muros temporales; una enmienda puede fijarlos."
      en: "The higher factors allowed on regional experience or for temporary walls are not applied; an overlay can set them."
  - clause: "11.5.8"
    title:
      es: "Factores de resistencia: evento extremo"
      en: "Resistance factors: extreme event"
    summary:
      es: "Con sismo los factores valen 1,0, salvo los de estabilidad global, capacidad portante y refuerzos."
      en: "In an earthquake the factors are 1.0, except for overall stability, bearing and reinforcement."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.5.4.1", "11.6.2.3"]
  - clause: "11.6"
    title:
      es: "Estribos y muros de contención convencionales"
      en: "Abutments and conventional retaining walls"
    summary:
      es: "Agrupa los requisitos de los muros rígidos y los estribos."
      en: "Groups the requirements for rigid walls and abutments."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment]
    see: ["11.6.3.2", "11.6.3.3", "11.6.3.6", "11.6.4"]
  - clause: "11.6.1"
    title:
      es: "Consideraciones generales"
      en: "General considerations"
    summary:
      es: "Agrupa el uso, las cargas y los detalles."
      en: "Groups use, loads and details."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment]
    see: ["11.6.1.1", "11.6.1.3", "11.6.1.6"]
  - clause: "11.6.1.1"
    title:
      es: "General"
      en: "General"
    summary:
      es: "Un muro rígido no se apoya sin fundación profunda en un terreno que asienta demasiado."
      en: "A rigid wall does not stand without a deep foundation on ground that settles too much."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment]
    see: ["11.5.2"]
    not_checked:
      es: "Las fundaciones profundas no se calculan: todo muro se verifica apoyado en su base."
      en: "Deep foundations are not calculated: every wall is checked as standing on its base."
  - clause: "11.6.1.2"
    title:
      es: "Cargas"
      en: "Loading"
    summary:
      es: "Enumera las cargas, pide su combinación más desfavorable, cuenta el relleno sobre el talón como peso y diseña el talón para soportarlo."
      en: "Lists the loads, calls for their worst combination, counts the fill over the heel as weight and has the heel carry it."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.6.3.2", "11.6.3.3", "11.6.3.6", "11.6.4"]
    not_checked:
      es: "No se calculan la presión de compactación ni los esfuerzos por temperatura y contracción del propio muro."
      en: "Compaction pressure, and the wall's own temperature and shrinkage stresses, are not calculated."
  - clause: "11.6.1.3"
    title:
      es: "Estribos integrales"
      en: "Integral abutments"
    summary:
      es: "Deben admitir los movimientos de la superestructura, y llevar la losa de aproximación conectada y drenada."
      en: "They must take the movements of the superstructure, and have the approach slab tied and drained."
    coverage: partial
    walls: [abutment]
  - clause: "11.6.1.4"
    title:
      es: "Aleros del muro"
      en: "Wingwalls"
    summary:
      es: "Pueden ser monolíticos o independientes, y deben contener y proteger el terraplén."
      en: "They may be monolithic or free-standing, and must hold and protect the embankment."
    coverage: partial
    walls: [abutment]
  - clause: "11.6.1.5"
    title:
      es: "Refuerzo"
      en: "Reinforcement"
    summary:
      es: "Agrupa la armadura mínima y la unión de los aleros."
      en: "Groups minimum steel and the connection of wingwalls."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment]
    see: ["11.6.1.5.1", "11.6.1.5.2"]
  - clause: "11.6.1.5.1"
    title:
      es: "Estribos y muros convencionales"
      en: "Abutments and conventional walls"
    summary:
      es: "Remite a CIRSOC 802 para la armadura por temperatura y contracción."
      en: "Defers to CIRSOC 802 for temperature and shrinkage steel."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment]
  - clause: "11.6.1.5.2"
    title:
      es: "Aleros del muro"
      en: "Wingwalls"
    summary:
      es: "Se unen al estribo con barras bien ancladas, o se encastran con una junta de expansión."
      en: "They are tied to the abutment with well-anchored bars, or keyed in with an expansion joint."
    coverage: partial
    walls: [abutment]
  - clause: "11.6.1.6"
    title:
      es: "Juntas de expansión y contracción"
      en: "Expansion and contraction joints"
    summary:
      es: "Juntas de contracción cada 9 m y de expansión cada 27 m como máximo, rellenas y, en estribos, entre las vigas."
      en: "Contraction joints at most 9 m apart and expansion joints at most 27 m, filled and, in abutments, between the girders."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment]
  - clause: "11.6.2"
    title:
      es: "Movimiento y estabilidad en el estado límite de servicio"
      en: "Movement and stability at the service limit state"
    summary:
      es: "Agrupa los movimientos y la estabilidad global."
      en: "Groups movements and overall stability."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, mse, modular]
    see: ["11.5.2", "11.6.2.3"]
  - clause: "11.6.2.1"
    title:
      es: "Estribos"
      en: "Abutments"
    summary:
      es: "Remite al capítulo 10 y a 11.5.2 para los movimientos de los estribos."
      en: "Defers to chapter 10 and 11.5.2 for the movement of abutments."
    coverage: reference
    walls: [abutment]
    see: ["11.5.2"]
  - clause: "11.6.2.2"
    title:
      es: "Muros convencionales de contención"
      en: "Conventional retaining walls"
    summary:
      es: "Remite al capítulo 10 y a 11.5.2 para los movimientos de los muros."
      en: "Defers to chapter 10 and 11.5.2 for the movement of walls."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, mse, modular]
    see: ["11.5.2"]
  - clause: "11.6.2.3"
    title:
      es: "Estabilidad global"
      en: "Overall stability"
    summary:
      es: "Se evalúa por equilibrio límite, también en los cortes temporales, con φ = 0,75, o 0,65 si la información es limitada o hay una estructura."
      en: "It is assessed by limit equilibrium, temporary cuts too, with φ = 0.75, or 0.65 where information is limited or a structure is involved."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    ruling:
      es: "El factor de seguridad mínimo es 1/φ, sin redondear. El muro mismo no cuenta como elemento estructural del talud; un estribo o una pila, sí."
      en: "The least factor of safety is 1/φ, unrounded. The wall itself does not count as a structural element of the slope; an abutment or a pier does."
  - clause: "11.6.3"
    title:
      es: "Capacidad portante y estabilidad en el estado límite de resistencia"
      en: "Bearing resistance and stability at the strength limit state"
    summary:
      es: "Agrupa las verificaciones de estabilidad externa."
      en: "Groups the checks of external stability."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier]
    see: ["11.6.3.2", "11.6.3.3", "11.6.3.4", "11.6.3.6"]
  - clause: "11.6.3.1"
    title:
      es: "Requisitos generales"
      en: "General requirements"
    summary:
      es: "El muro debe ser seguro al hundimiento, al vuelco, al deslizamiento y a la falla profunda."
      en: "The wall must be safe against bearing failure, overturning, sliding and deep-seated failure."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier]
    see: ["11.6.2.3", "11.6.3.2", "11.6.3.3", "11.6.3.6"]
  - clause: "11.6.3.2"
    title:
      es: "Capacidad portante"
      en: "Bearing resistance"
    summary:
      es: "La presión mayorada, uniforme en el ancho efectivo sobre suelo y lineal sobre roca, no supera la capacidad minorada."
      en: "The factored pressure, uniform over the effective width on soil and linear on rock, does not exceed the factored resistance."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, modular]
    not_checked:
      es: "La ecuación general es la de una zapata corrida. La inclinación de la carga y el suelo sobre la puntera solo dan una advertencia."
      en: "The general equation is that of a strip. Load inclination and the soil over the toe give only a warning."
  - clause: "11.6.3.3"
    title:
      es: "Límites de excentricidad"
      en: "Eccentricity limits"
    summary:
      es: "La resultante cae en los dos tercios centrales de la base sobre suelo, y en los nueve décimos sobre roca."
      en: "The resultant lies in the middle two thirds of the base on soil, and the middle nine tenths on rock."
    coverage: automatic
    walls: [gravity, cantilever, counterfort, basement, abutment, pier]
  - clause: "11.6.3.4"
    title:
      es: "Erosión subsuperficial"
      en: "Subsurface erosion"
    summary:
      es: "Pide evaluar la socavación, limita el gradiente hidráulico a 0,20 en limos y arcillas y a 0,30 en otros suelos, y manda contar la subpresión."
      en: "Calls for scour to be assessed, limits the hydraulic gradient to 0.20 in silt and clay and 0.30 in other soils, and requires uplift to be counted."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, mse, modular]
    not_checked:
      es: "No se traza una red de flujo: la filtración entra como subpresión lineal y presiones hidrostáticas."
      en: "No flow net is drawn: seepage enters as linear uplift and hydrostatic pressures."
    ruling:
      es: "Los artículos que citan 11.6.3.5 por la socavación se refieren a este."
      en: "The articles that cite 11.6.3.5 for scour mean this one."
  - clause: "11.6.3.5"
    title:
      es: "Resistencia pasiva"
      en: "Passive resistance"
    summary:
      es: "Solo cuenta bajo la profundidad de socavación, heladas o alteración, en suelo firme y sin movimientos inaceptables."
      en: "It counts only below the depth of scour, frost or disturbance, in firm soil and without unacceptable movement."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.6.3.6"]
  - clause: "11.6.3.6"
    title:
      es: "Deslizamiento"
      en: "Sliding"
    summary:
      es: "Remite al capítulo 10; se verifica con la fricción o la adherencia de la base y la resistencia pasiva admisible."
      en: "Defers to chapter 10; it is checked with the friction or adhesion of the base and the passive resistance allowed."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier]
  - clause: "11.6.4"
    title:
      es: "Seguridad contra las fallas estructurales"
      en: "Safety against structural failure"
    summary:
      es: "Remite a CIRSOC 802 y 803 para el diseño de los elementos y de la zapata."
      en: "Defers to CIRSOC 802 and 803 for the design of the members and the footing."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier]
    not_checked:
      es: "No se calculan la mampostería, los empalmes ni la inversión de los momentos. Sin las barras, la resistencia declarada solo se limita a la que cabe en la sección."
      en: "Masonry, laps and reversed moments are not calculated. Without the bars, a submitted resistance is only limited to what the section can hold."
    ruling:
      es: "La sección 5 de AASHTO LRFD reemplaza a CIRSOC 802; el hormigón simple y los anclajes siguen a CIRSOC 201-25."
      en: "Section 5 of AASHTO LRFD stands in for CIRSOC 802; plain concrete and anchorage follow CIRSOC 201-25."
  - clause: "11.6.5"
    title:
      es: "Diseño sísmico para estribos y muros convencionales"
      en: "Seismic design of abutments and conventional walls"
    summary:
      es: "Remite a INPRES-CIRSOC 103, parte VI."
      en: "Defers to INPRES-CIRSOC 103, part VI."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.5.4.1"]
    ruling:
      es: "Otros artículos citan 11.6.5.1 a 11.6.5.6, que no existen. Se calcula con el método de AASHTO, y el cumplimiento de INPRES-CIRSOC 103 queda a juicio de quien revisa."
      en: "Other articles cite 11.6.5.1 to 11.6.5.6, which do not exist. AASHTO's method is used, and compliance with INPRES-CIRSOC 103 is left to the reviewer."
  - clause: "11.6.6"
    title:
      es: "Drenaje"
      en: "Drainage"
    summary:
      es: "El relleno se drena, o el muro se diseña para toda la presión del agua."
      en: "The fill is drained, or the wall is designed for the full water pressure."
    coverage: partial
    walls: [gravity, cantilever, counterfort, basement, abutment]
  - clause: "11.7"
    title:
      es: "Pilas de puente"
      en: "Piers"
    summary:
      es: "Agrupa las solicitaciones y la protección de las pilas."
      en: "Groups the load effects on piers, and their protection."
    coverage: reference
    walls: [pier]
    see: ["11.7.1", "11.7.2.1", "11.7.2.3"]
  - clause: "11.7.1"
    title:
      es: "Solicitaciones en las pilas de puente"
      en: "Load effects in piers"
    summary:
      es: "La pila lleva a la fundación sus cargas y las de la superestructura, y se diseña según CIRSOC 802 u 803."
      en: "The pier carries its own loads and the superstructure's to the foundation, and is designed by CIRSOC 802 or 803."
    coverage: partial
    walls: [pier]
    see: ["11.6.3.2", "11.6.3.3", "11.6.3.6"]
    not_checked:
      es: "Solo se calcula la dirección del puente, en primer orden y sobre una zapata."
      en: "Only the direction along the bridge is calculated, to first order and on a spread footing."
    ruling:
      es: "La zapata se verifica como la de un estribo, con los factores de resistencia del capítulo 10."
      en: "The footing is checked as an abutment's is, with the resistance factors of chapter 10."
  - clause: "11.7.2"
    title:
      es: "Protección de las pilas"
      en: "Pier protection"
    summary:
      es: "Agrupa colisiones, socavación y arrastres."
      en: "Groups collision, scour and drift."
    coverage: reference
    walls: [pier]
    see: ["11.7.2.1", "11.7.2.2", "11.7.2.3", "11.7.2.4"]
  - clause: "11.7.2.1"
    title:
      es: "Colisiones"
      en: "Collision"
    summary:
      es: "Si puede haber un choque, un análisis de riesgos fija la resistencia o la protección."
      en: "Where a collision is possible, a risk analysis sets the resistance or the protection."
    coverage: judgement
    walls: [pier]
  - clause: "11.7.2.2"
    title:
      es: "Muros de colisión"
      en: "Collision walls"
    summary:
      es: "Un ferrocarril cercano puede exigirlos."
      en: "A nearby railway may require them."
    coverage: judgement
    walls: [pier]
  - clause: "11.7.2.3"
    title:
      es: "Socavación"
      en: "Scour"
    summary:
      es: "Se determina la socavación y se diseña contra ella."
      en: "Scour is determined, and designed against."
    coverage: partial
    walls: [pier]
  - clause: "11.7.2.4"
    title:
      es: "Revestimiento"
      en: "Facing"
    summary:
      es: "El borde de ataque rompe o desvía los arrastres y el hielo."
      en: "The nose breaks up or deflects drift and ice."
    coverage: judgement
    walls: [pier]
  - clause: "11.8"
    title: {es: Muros en voladizo o tipo pantalla, en: Embedded cantilever walls}
    summary:
      es: "Muros que se sostienen solo por su empotramiento."
      en: "Walls that stand by their embedment alone."
    coverage: informative
    walls: [embedded]
  - clause: "11.8.1"
    title: {es: Requisitos generales, en: General requirements}
    summary:
      es: "Sirven como obra temporal o permanente si el terreno del empotramiento es apto."
      en: "They serve as temporary or permanent works where the ground at the embedment is fit."
    coverage: partial
    walls: [embedded]
  - clause: "11.8.2"
    title: {es: Cargas, en: Loads}
    summary:
      es: "Rigen las cargas de los muros convencionales, con el factor EH sobre el empuje del suelo."
      en: "The loads of conventional walls apply, with the EH factor on earth pressure."
    coverage: reference
    walls: [embedded, anchored, propped]
    see: ["11.6.1.2", "11.8.4.1", "11.8.5.1"]
    not_checked:
      es: "Contracción y temperatura. Las cargas de un puente sobre la pantalla dan un error."
      en: "Shrinkage and temperature. Bridge loads on the wall give an error."
  - clause: "11.8.3"
    title: {es: Movimiento y estabilidad en el estado límite de servicio, en: Movement and stability at the service limit state}
    summary:
      es: "Agrupa el movimiento y la estabilidad global."
      en: "Groups movement and overall stability."
    coverage: informative
    walls: [embedded]
  - clause: "11.8.3.1"
    title: {es: Movimiento, en: Movement}
    summary:
      es: "El empuje de diseño se elige según el efecto de los movimientos en lo que hay cerca."
      en: "The design pressure is chosen with regard to what movement does to things nearby."
    coverage: judgement
    walls: [embedded, anchored, propped]
    see: ["11.5.2"]
    not_checked:
      es: "Los artículos del capítulo 10 que cita están en preparación."
      en: "The articles of chapter 10 that it cites are still being written."
  - clause: "11.8.3.2"
    title: {es: Estabilidad global, en: Overall stability}
    summary:
      es: "Remite a la estabilidad global de los muros convencionales."
      en: "Points to the overall stability of conventional walls."
    coverage: reference
    walls: [embedded]
    see: ["11.6.2.3"]
  - clause: "11.8.4"
    title: {es: Seguridad contra las fallas del suelo en el estado límite de resistencia, en: Safety against soil failure at the strength limit state}
    summary:
      es: "Agrupa las fallas del terreno."
      en: "Groups the failures of the ground."
    coverage: informative
    walls: [embedded]
  - clause: "11.8.4.1"
    title: {es: Estabilidad global, en: Overall stability}
    summary:
      es: "El empotramiento, contado bajo el suelo alterable, resiste todo el empuje de suelo, sobrecargas y agua, atendiendo a los planos de debilidad."
      en: "The embedment, counted below ground that may be disturbed, resists all the thrust of soil, surcharge and water, with regard to planes of weakness."
    coverage: partial
    walls: [embedded, anchored, propped]
    see: ["11.6.2.3", "11.6.3.5"]
    ruling:
      es: "El artículo no da un método: se equilibran los momentos respecto de la punta y se alarga el empotramiento un 20 %. Sobre arcilla se verifica además el levantamiento del fondo."
      en: "The article gives no method: moments about the toe are balanced, and the embedment is lengthened by 20 %. On clay, heave of the floor is checked too."
  - clause: "11.8.5"
    title: {es: Seguridad contra las fallas estructurales, en: Safety against structural failure}
    summary:
      es: "Agrupa los elementos verticales y el revestimiento."
      en: "Groups the vertical elements and the facing."
    coverage: informative
    walls: [embedded]
  - clause: "11.8.5.1"
    title: {es: Elementos verticales del muro, en: Vertical wall elements}
    summary:
      es: "Resisten el suelo, las sobrecargas, el agua y el sismo."
      en: "They resist soil, surcharge, water and earthquake."
    coverage: partial
    walls: [embedded]
    see: ["11.8.6.1"]
    not_checked:
      es: "Las resistencias de las secciones de acero o de madera se declaran. En las de hormigón se preguntan los empalmes que no se declaran."
      en: "The resistances of steel or timber sections are submitted. In concrete ones, laps that are not declared are asked of the reviewer."
  - clause: "11.8.5.2"
    title: {es: Revestimiento de fachada, en: Facing}
    summary:
      es: "Salva la luz entre elementos discretos, simplemente apoyado o continuo, con o sin arco del suelo."
      en: "It spans between discrete elements, simply supported or continuous, with or without arching of the soil."
    coverage: partial
    walls: [embedded, anchored, propped]
    not_checked:
      es: "Las resistencias de un revestimiento que no es de hormigón armado se declaran. No se verifica el punzonamiento en las cabezas de los anclajes."
      en: "The resistances of a facing that is not of reinforced concrete are submitted. Punching at the anchor heads is not checked."
  - clause: "11.8.6"
    title: {es: Diseño sísmico de muros tipo pantalla, en: Seismic design of embedded walls}
    summary:
      es: "Agrupa el análisis sísmico."
      en: "Groups the seismic analysis."
    coverage: informative
    walls: [embedded, anchored, propped]
  - clause: "11.8.6.1"
    title: {es: General, en: General}
    summary:
      es: "Con factores unitarios, el muro mantiene su estabilidad y su sección resiste, también en las fallas que lo cortan bajo la excavación."
      en: "With factors of one, the wall stays stable and its section holds, also on failures that cut through it below the excavation."
    coverage: partial
    walls: [embedded, anchored, propped]
    see: ["11.6.2.3"]
  - clause: "11.8.6.2"
    title: {es: Presión sísmica lateral activa del suelo, en: Seismic active earth pressure}
    summary:
      es: "Da el empuje y la inercia sísmicos, y las condiciones para reducir el coeficiente por desplazamiento."
      en: "Gives the seismic thrust and inertia, and the conditions for reducing the coefficient for movement."
    coverage: judgement
    walls: [embedded, anchored, propped]
    see: ["11.8.6.1", "11.9.6"]
    ruling:
      es: "Donde dice «fuerzas iniciales» se lee «inerciales». Los artículos 11.6.5.2.2 y 11.6.5.3 no existen: se usa Mononobe-Okabe, o sus cuñas de prueba."
      en: "Its 'initial forces' are read as 'inertial'. Articles 11.6.5.2.2 and 11.6.5.3 do not exist: Mononobe-Okabe is used, or its trial wedges."
  - clause: "11.8.6.3"
    title: {es: Presión sísmica lateral pasiva del suelo, en: Seismic passive earth pressure}
    summary:
      es: "Se calcula con superficie curva, inercia, fricción de dos tercios y resistencia no drenada, en todo el empotramiento, y se reduce a 0,67."
      en: "It is calculated with a curved surface, inertia, two-thirds friction and undrained strength, over the whole embedment, and reduced to 0.67."
    coverage: reference
    walls: [embedded, anchored, propped]
    see: ["11.8.4.1", "11.8.6.1", "11.9.6"]
    ruling:
      es: "La inercia se cuenta también en los primeros 1,50 m. El nivel de agua declarado se toma como el medio, y solo la arcilla resiste sin drenar."
      en: "Inertia is counted over the top 1.50 m too. The submitted water level is taken as the mean one, and only clay resists undrained."
  - clause: "11.8.6.4"
    title: {es: Análisis de desplazamiento del muro para determinar las presiones del suelo, en: Wall displacement analyses to determine earth pressures}
    summary:
      es: "Un análisis numérico modela la rigidez del muro y el suelo, y da esfuerzos y desplazamientos aceptables."
      en: "A numerical analysis models the stiffness of wall and soil, and gives acceptable forces and displacements."
    coverage: judgement
    walls: [embedded, anchored, propped]
    see: ["11.8.6.1", "11.9.6"]
  - clause: "11.8.7"
    title: {es: Protección contra la corrosión, en: Corrosion protection}
    summary:
      es: "Depende del terreno y de las consecuencias de una falla."
      en: "It depends on the ground and on the consequences of a failure."
    coverage: partial
    walls: [embedded, propped]
  - clause: "11.8.8"
    title: {es: Drenaje, en: Drainage}
    summary:
      es: "Pide un medio drenante con salidas en la base, y paneles que lleguen a 0,30 m del coronamiento, no se aplasten y estén a salvo de las heladas."
      en: "Calls for a drainage medium with outlets at the base, and panels that reach within 0.30 m of the top, do not crush and are safe from frost."
    coverage: partial
    walls: [embedded, anchored, propped]
  - clause: "11.9"
    title: {es: Muros anclados, en: Anchored walls}
    summary:
      es: "Muros sostenidos por anclajes pretensados."
      en: "Walls held by prestressed anchors."
    coverage: informative
    walls: [anchored, propped]
  - clause: "11.9.1"
    title: {es: Requisitos generales, en: General requirements}
    summary:
      es: "El terreno de los bulbos debe ser apto, y un relleno no debe dañar los anclajes."
      en: "The ground at the bond lengths must be fit, and fill must not damage the anchors."
    coverage: partial
    walls: [anchored]
  - clause: "11.9.2"
    title: {es: Cargas, en: Loads}
    summary:
      es: "Rigen las cargas de los muros convencionales, sin contracción ni temperatura."
      en: "The loads of conventional walls apply, without shrinkage or temperature."
    coverage: reference
    walls: [anchored, propped]
    see: ["11.6.1.2", "11.9.5.1"]
    not_checked:
      es: "Las cargas de un puente sobre el muro dan un error."
      en: "Bridge loads on the wall give an error."
  - clause: "11.9.3"
    title: {es: Movimiento y estabilidad en el estado límite de servicio, en: Movement and stability at the service limit state}
    summary:
      es: "Agrupa el movimiento y la estabilidad global."
      en: "Groups movement and overall stability."
    coverage: informative
    walls: [anchored, propped]
  - clause: "11.9.3.1"
    title: {es: Movimiento, en: Movement}
    summary:
      es: "El diseño atiende al efecto de los movimientos en lo que hay cerca."
      en: "The design has regard to what movement does to things nearby."
    coverage: reference
    walls: [anchored, propped]
    see: ["11.5.2", "11.8.3.1"]
    not_checked:
      es: "Los artículos del capítulo 10 que cita están en preparación."
      en: "The articles of chapter 10 that it cites are still being written."
  - clause: "11.9.3.2"
    title: {es: Estabilidad global, en: Overall stability}
    summary:
      es: "Remite a la estabilidad global de los muros convencionales."
      en: "Points to the overall stability of conventional walls."
    coverage: reference
    walls: [anchored, propped]
    see: ["11.6.2.3"]
  - clause: "11.9.4"
    title: {es: Seguridad contra las fallas del suelo, en: Safety against soil failure}
    summary:
      es: "Agrupa la capacidad de carga, el arrancamiento y la resistencia pasiva."
      en: "Groups bearing, pullout and passive resistance."
    coverage: informative
    walls: [anchored, propped]
  - clause: "11.9.4.1"
    title: {es: Capacidad de carga, en: Bearing resistance}
    summary:
      es: "Toda la carga vertical llega a la parte empotrada."
      en: "All vertical load goes to the embedded part."
    coverage: partial
    walls: [anchored, propped]
    not_checked:
      es: "El capítulo 10 está en preparación. Se calcula la capacidad de pilotes y muros hormigonados en suelo; las demás se declaran."
      en: "Chapter 10 is still being written. The resistance of piles and walls cast in soil is calculated; any other is submitted."
  - clause: "11.9.4.2"
    title: {es: Capacidad de los anclajes contra el arrancamiento, en: Anchor pullout capacity}
    summary:
      es: "Da la resistencia del bulbo, exige probar cada anclaje a su carga mayorada, lo ubica tras la superficie de falla y limita su separación."
      en: "Gives the bond's resistance, has every anchor tested to its factored load, places it behind the failure surface and limits its spacing."
    coverage: partial
    walls: [anchored]
    see: ["11.9.1"]
    not_checked:
      es: "El método de instalación y de inyección, y las superficies de falla que no son planos por el pie del corte."
      en: "The way of installing and grouting, and failure surfaces other than planes through the foot of the cut."
  - clause: "11.9.4.3"
    title: {es: Resistencia pasiva, en: Passive resistance}
    summary:
      es: "El empotramiento da la reacción de la base, con las condiciones de las pantallas."
      en: "The embedment gives the reaction at the base, on the conditions for embedded walls."
    coverage: automatic
    walls: [anchored, propped]
    see: ["11.6.3.5", "11.8.4.1"]
    ruling:
      es: "El deslizamiento (11.6.3.6) es el equilibrio horizontal del empotramiento, sin fricción bajo la punta."
      en: "Sliding (11.6.3.6) is the horizontal balance of the embedment, with no friction under the tip."
  - clause: "11.9.5"
    title: {es: Seguridad contra las fallas estructurales, en: Safety against structural failure}
    summary:
      es: "Agrupa los anclajes, los elementos verticales y el revestimiento."
      en: "Groups the anchors, the vertical elements and the facing."
    coverage: informative
    walls: [anchored, propped]
  - clause: "11.9.5.1"
    title: {es: Anclajes, en: Anchors}
    summary:
      es: "La carga sale de todos los empujes, la inclinación y la separación, y el anclaje debe resistirla."
      en: "The load follows from all the pressures, the inclination and the spacing, and the anchor must carry it."
    coverage: partial
    walls: [basement, anchored, propped]
  - clause: "11.9.5.2"
    title: {es: Elementos verticales del muro, en: Vertical wall elements}
    summary:
      es: "Resisten las cargas horizontales y verticales, apoyados en los anclajes y en el fondo de la excavación."
      en: "They resist the horizontal and vertical loads, supported at the anchors and at the floor of the excavation."
    coverage: partial
    walls: [anchored, propped]
    see: ["11.9.6"]
    not_checked:
      es: "Las resistencias de las secciones de acero o de madera se declaran. En las de hormigón se preguntan los empalmes y la fisuración. No se verifican las vigas de reparto, ni las etapas de un muro sin elementos verticales."
      en: "The resistances of steel or timber sections are submitted. In concrete ones, laps and cracking are asked of the reviewer. Wales are not checked, nor the stages of a wall with no vertical elements."
  - clause: "11.9.5.3"
    title: {es: Revestimiento de fachada, en: Facing}
    summary:
      es: "Remite al revestimiento de las pantallas."
      en: "Points to the facing of embedded walls."
    coverage: reference
    walls: [anchored, propped]
    see: ["11.8.5.2"]
  - clause: "11.9.6"
    title: {es: Diseño sísmico, en: Seismic design}
    summary:
      es: "Anclajes y sección resisten el sismo, y los bulbos quedan tras la superficie de falla sísmica."
      en: "Anchors and section withstand the earthquake, and the bond lengths lie behind the seismic failure surface."
    coverage: automatic
    walls: [anchored, propped]
    see: ["11.8.6.1", "11.8.6.2", "11.8.6.3", "11.6.2.3"]
  - clause: "11.9.7"
    title: {es: Protección contra la corrosión, en: Corrosion protection}
    summary:
      es: "Tendones y cabezas se protegen según el terreno, el agua y las consecuencias de una falla."
      en: "Tendons and heads are protected to suit the ground, the water and the consequences of a failure."
    coverage: partial
    walls: [anchored]
  - clause: "11.9.8"
    title: {es: Construcción e instalación, en: Construction and installation}
    summary:
      es: "Agrupa la prueba y el tensado."
      en: "Groups testing and stressing."
    coverage: informative
    walls: [anchored]
  - clause: "11.9.8.1"
    title: {es: Prueba y tensado de los anclajes, en: Anchor stressing and testing}
    summary:
      es: "Cada anclaje se prueba, se tensa y se bloquea según las especificaciones de construcción de AASHTO."
      en: "Every anchor is tested, stressed and locked off by AASHTO's construction specifications."
    coverage: partial
    walls: [anchored]
    see: ["11.9.4.2"]
  - clause: "11.9.9"
    title: {es: Drenaje, en: Drainage}
    summary:
      es: "Remite al drenaje de las pantallas."
      en: "Points to the drainage of embedded walls."
    coverage: reference
    walls: [anchored, propped]
    see: ["11.8.8"]
  - clause: "11.10"
    title: {es: Muros de suelo estabilizado mecánicamente, en: Mechanically stabilized earth walls}
    summary:
      es: "Muros de relleno reforzado con acero o geosintéticos."
      en: "Walls of fill reinforced with steel or geosynthetics."
    coverage: informative
    walls: [mse]
  - clause: "11.10.1"
    title: {es: Requisitos generales, en: General requirements}
    summary:
      es: "Excluye sitios con servicios públicos, erosión o agua agresiva, trata las esquinas agudas y deja fuera los muros apilados, adosados y trapezoidales."
      en: "Rules out sites with utilities, erosion or aggressive water, deals with acute corners, and leaves out tiered, back-to-back and trapezoidal walls."
    coverage: partial
    walls: [mse]
  - clause: "11.10.2"
    title: {es: Dimensiones de la estructura, en: Dimensions of the structure}
    summary:
      es: "El bloque se dimensiona por estabilidad externa, interna y longitud mínima; se mide desde la cara posterior del revestimiento."
      en: "The block is sized by external stability, internal stability and least length, and is measured from the back of the facing."
    coverage: reference
    walls: [mse]
    see: ["11.10.2.1", "11.10.5", "11.10.6"]
    ruling:
      es: "No se cuenta con el peso ni el ancho del revestimiento, salvo para su inercia."
      en: "The facing's weight and width are not counted on, except for its inertia."
  - clause: "11.10.2.1"
    title: {es: Longitud mínima de los refuerzos, en: Least length of reinforcement}
    summary:
      es: "Al menos el 70 % de la altura, e igual en todas las capas principales salvo justificación."
      en: "At least 70 % of the height, and the same in all primary layers unless justified."
    coverage: partial
    walls: [mse]
  - clause: "11.10.2.2"
    title: {es: Empotramiento mínimo de la cara frontal, en: Least embedment of the face}
    summary:
      es: "0,3 m o 0,6 m según el terreno, más lo que pidan heladas y socavación; berma de 1,2 m en ladera; la capa inferior queda enterrada."
      en: "0.3 m or 0.6 m by the ground, more for frost and scour; a 1.2 m berm on a slope; the lowest layer stays buried."
    coverage: automatic
    walls: [mse]
  - clause: "11.10.2.3"
    title: {es: Revestimiento de fachada, en: Facing}
    summary:
      es: "Resiste la carga de las conexiones y la compactación sin deformarse de más."
      en: "It carries the load of the connections and of compaction without undue distortion."
    coverage: reference
    walls: [mse]
    see: ["11.10.2.3.1", "11.10.2.3.2", "11.10.6.4.1"]
  - clause: "11.10.2.3.1"
    title: {es: Revestimientos rígidos de hormigón y acero, en: Rigid facings of concrete and steel}
    summary:
      es: "Espesores y recubrimiento de los paneles; con bloques, límites a la altura entre capas, sobre la superior y bajo la inferior."
      en: "Thickness and cover of panels; with blocks, limits on the height between layers, above the top one and below the lowest."
    coverage: partial
    walls: [mse]
    not_checked:
      es: "Solo se calculan los paneles cuyas barras se declaran; los demás revestimientos rígidos se preguntan al revisor."
      en: "Only panels whose bars are given are calculated; other rigid facings are asked of the reviewer."
    ruling:
      es: "El límite de 0,82 m de los bloques no reemplaza al de 0,80 m de 11.10.6.2.1."
      en: "The blocks' limit of 0.82 m does not replace that of 0.80 m in 11.10.6.2.1."
  - clause: "11.10.2.3.2"
    title: {es: Revestimientos flexibles, en: Flexible facings}
    summary:
      es: "Limitan su pandeo, se atan arriba a un refuerzo y, si son geosintéticos, se protegen del sol."
      en: "They limit their bulging, are tied to a layer at the top and, if geosynthetic, are protected from the sun."
    coverage: partial
    walls: [mse]
  - clause: "11.10.2.3.3"
    title: {es: Corrosión en los revestimientos, en: Corrosion in facings}
    summary:
      es: "Sin contacto entre metales distintos, y con protección donde moje agua salada."
      en: "No contact between unlike metals, and protection where salt water wets them."
    coverage: automatic
    walls: [mse]
  - clause: "11.10.3"
    title: {es: Cargas, en: Loads}
    summary:
      es: "Las de cualquier muro, sin contracción ni temperatura en el acero."
      en: "Those of any wall, without shrinkage or temperature in the steel."
    coverage: reference
    walls: [mse]
    see: ["11.6.1.2", "11.10.5.2"]
  - clause: "11.10.4"
    title: {es: Movimiento y estabilidad en servicio, en: Movement and stability in service}
    summary:
      es: "Asentamientos, desplazamientos y estabilidad global."
      en: "Settlement, displacement and overall stability."
    coverage: informative
    walls: [mse]
  - clause: "11.10.4.1"
    title: {es: Asentamiento, en: Settlement}
    summary:
      es: "Lo limita la deformación que tolera el revestimiento; si es mucho, lleva juntas de deslizamiento."
      en: "It is limited by the distortion that the facing tolerates; where it is large, slip joints are needed."
    coverage: partial
    walls: [mse]
    see: ["11.5.2"]
  - clause: "11.10.4.2"
    title: {es: Desplazamiento lateral, en: Lateral displacement}
    summary:
      es: "Se estima a partir de la rigidez del muro o de muros instrumentados; el valor declarado, o una estimación, se compara con el admisible."
      en: "It is estimated from the wall's stiffness or from monitored walls; the submitted value, or an estimate, is compared with the allowable one."
    coverage: reference
    walls: [mse]
    see: ["11.5.2"]
  - clause: "11.10.4.3"
    title: {es: Estabilidad global, en: Overall stability}
    summary:
      es: "Además de la global, se analizan superficies compuestas que cortan los refuerzos."
      en: "Besides overall stability, compound surfaces that cut the reinforcement are analysed."
    coverage: automatic
    walls: [mse]
    see: ["11.6.2.3"]
  - clause: "11.10.5"
    title: {es: Estabilidad externa, en: External stability}
    summary:
      es: "El bloque reforzado se verifica como un muro de gravedad."
      en: "The reinforced block is checked as a gravity wall."
    coverage: informative
    walls: [mse]
  - clause: "11.10.5.1"
    title: {es: Requisitos generales, en: General requirements}
    summary:
      es: "El bloque es rígido. Sin datos, un suelo retenido granular toma 30°; uno cohesivo se ensaya."
      en: "The block is rigid. Without data a granular retained soil takes 30°; a cohesive one is tested."
    coverage: partial
    walls: [mse, modular]
  - clause: "11.10.5.2"
    title: {es: Cargas, en: Loads}
    summary:
      es: "Empuje activo con δ = β; para deslizamiento y excentricidad el tránsito actúa solo detrás del bloque."
      en: "Active thrust with δ = β; for sliding and eccentricity, traffic acts only behind the block."
    coverage: automatic
    walls: [mse]
    see: ["11.10.5.3", "11.10.5.4", "11.10.5.5"]
    ruling:
      es: "Los factores de carga que cita en 11.5.5 están en 11.5.6, y las sobrecargas que cita en 11.10.11, en 11.10.10."
      en: "The load factors that it cites at 11.5.5 are in 11.5.6, and the surcharges cited at 11.10.11 are in 11.10.10."
  - clause: "11.10.5.3"
    title: {es: Deslizamiento, en: Sliding}
    summary:
      es: "Rige el menor ángulo entre fundación, relleno y, con refuerzo continuo, su interfase."
      en: "The least angle of the foundation, the fill and, with continuous reinforcement, its interface governs."
    coverage: automatic
    walls: [mse]
  - clause: "11.10.5.4"
    title: {es: Capacidad de carga, en: Bearing}
    summary:
      es: "Presión uniforme sobre el ancho efectivo; en suelo blando o ladera se mira también bajo el revestimiento."
      en: "Uniform pressure over the effective width; on soft soil or a slope the pressure under the facing matters too."
    coverage: partial
    walls: [mse]
  - clause: "11.10.5.5"
    title: {es: Volcamiento, en: Overturning}
    summary:
      es: "La excentricidad se limita como en los muros convencionales."
      en: "Eccentricity is limited as for conventional walls."
    coverage: automatic
    walls: [mse]
    see: ["11.6.3.3"]
  - clause: "11.10.6"
    title: {es: Estabilidad interna, en: Internal stability}
    summary:
      es: "Rotura y arrancamiento de cada capa y de su conexión."
      en: "Rupture and pullout of each layer and of its connection."
    coverage: informative
    walls: [mse]
  - clause: "11.10.6.1"
    title: {es: Requisitos generales, en: General requirements}
    summary:
      es: "Se verifican el arrancamiento y la rotura."
      en: "Pullout and rupture are checked."
    coverage: reference
    walls: [mse]
    see: ["11.10.6.3.2", "11.10.6.4.1"]
  - clause: "11.10.6.2"
    title: {es: Cargas, en: Loads}
    summary:
      es: "El ángulo del relleno no pasa de 34° sin ensayos, ni de 40° en el Método Simplificado."
      en: "The fill's angle is at most 34° without tests, and 40° in the Simplified Method."
    coverage: automatic
    walls: [mse]
  - clause: "11.10.6.2.1"
    title: {es: Cargas máximas en los refuerzos, en: Greatest loads in the reinforcement}
    summary:
      es: "Da la carga de cada capa por el Método Simplificado o el de Gravedad Coherente, y limita la separación a 0,80 m."
      en: "Gives each layer's load by the Simplified or the Coherent Gravity Method, and limits the spacing to 0.80 m."
    coverage: partial
    walls: [mse]
    not_checked:
      es: "No se calculan otros métodos que acepte el propietario."
      en: "Other methods that an owner may accept are not calculated."
  - clause: "11.10.6.2.2"
    title: {es: Cargas en la conexión, en: Loads at the connection}
    summary:
      es: "La conexión recibe toda la carga máxima de la capa."
      en: "The connection takes the whole of the layer's greatest load."
    coverage: reference
    walls: [mse]
    see: ["11.10.6.4.1"]
  - clause: "11.10.6.3"
    title: {es: Arrancamiento de los refuerzos, en: Pullout of the reinforcement}
    summary:
      es: "Zona activa y longitud resistente."
      en: "The active zone and the resistant length."
    coverage: informative
    walls: [mse]
  - clause: "11.10.6.3.1"
    title: {es: Límite entre la zona activa y la resistente, en: Boundary between the active and resistant zones}
    summary:
      es: "Bilineal con acero; con geosintéticos, el plano de Rankine, o el de Coulomb desde 10° de inclinación."
      en: "Bilinear for steel; for geosynthetics, Rankine's plane, or Coulomb's from 10° of batter."
    coverage: reference
    walls: [mse]
    see: ["11.10.6.3.2"]
  - clause: "11.10.6.3.2"
    title: {es: Diseño por arrancamiento, en: Design for pullout}
    summary:
      es: "Cada capa tiene tras la zona activa la longitud que pide su carga, y al menos 0,9 m; F* y α se ensayan o se toman por defecto."
      en: "Each layer has the length that its load needs beyond the active zone, and at least 0.9 m; F* and α are tested or taken by default."
    coverage: partial
    walls: [mse]
    not_checked:
      es: "Del relleno estándar de AASHTO solo se comprueban el tipo y la uniformidad."
      en: "Of AASHTO's standard fill, only the kind and the uniformity are checked."
  - clause: "11.10.6.4"
    title: {es: Resistencia de los refuerzos, en: Strength of the reinforcement}
    summary:
      es: "Resistencia a largo plazo del refuerzo y de su conexión."
      en: "Long-term strength of the reinforcement and of its connection."
    coverage: informative
    walls: [mse]
  - clause: "11.10.6.4.1"
    title: {es: Requisitos generales, en: General requirements}
    summary:
      es: "En cada capa, la carga no supera la resistencia minorada del refuerzo ni la de su conexión."
      en: "In each layer the load exceeds neither the factored strength of the reinforcement nor that of its connection."
    coverage: automatic
    walls: [mse]
  - clause: "11.10.6.4.2"
    title: {es: Vida de diseño, en: Design life}
    summary:
      es: "Remite a la vida de servicio general."
      en: "Points to the general service life."
    coverage: reference
    walls: [mse]
    see: ["11.5.1"]
  - clause: "11.10.6.4.2a"
    title: {es: Refuerzos de acero, en: Steel reinforcement}
    summary:
      es: "Tasas de corrosión, límites electroquímicos del relleno, galvanizado mínimo y diámetro de las barras transversales."
      en: "Rates of corrosion, electrochemical limits of the fill, least galvanizing and the size of transverse bars."
    coverage: partial
    walls: [mse]
    not_checked:
      es: "Las normas de fabricación de AASHTO y ASTM que cita."
      en: "The AASHTO and ASTM manufacturing standards that it cites."
    ruling:
      es: "Si consta que el medio es agresivo, las tasas no se usan: sin un estudio, la resistencia del acero no se calcula."
      en: "Where the surroundings are known to be aggressive the rates are not used: without a study, the steel's strength is not calculated."
  - clause: "11.10.6.4.2b"
    title: {es: Refuerzos geosintéticos, en: Geosynthetic reinforcement}
    summary:
      es: "El factor predeterminado pide una obra no crítica, suelo no agresivo y un polímero apto; si no, ensayos del producto."
      en: "The default factor needs a non-critical wall, a non-aggressive soil and a suitable polymer; otherwise, tests of the product."
    coverage: partial
    walls: [mse]
  - clause: "11.10.6.4.3"
    title: {es: Resistencia a la tracción de diseño, en: Design tensile strength}
    summary:
      es: "Para acero y para geosintéticos."
      en: "For steel and for geosynthetics."
    coverage: informative
    walls: [mse]
  - clause: "11.10.6.4.3a"
    title: {es: Refuerzos de acero, en: Steel reinforcement}
    summary:
      es: "La fluencia por el área que deja la corrosión."
      en: "The yield stress times the area that corrosion leaves."
    coverage: reference
    walls: [mse]
    see: ["11.10.6.4.1"]
  - clause: "11.10.6.4.3b"
    title: {es: Refuerzos geosintéticos, en: Geosynthetic reinforcement}
    summary:
      es: "La resistencia última sobre tres factores de reducción, dos de ellos de 1,1 o más, o sobre 7,0 o 3,5."
      en: "The ultimate strength over three reduction factors, two of them 1.1 or more, or over 7.0 or 3.5."
    coverage: automatic
    walls: [mse]
    see: ["11.10.6.4.1"]
    ruling:
      es: "Los requisitos del polímero están en la tabla 11.10.6.4.2b-1, aunque aquí se cita otra."
      en: "The polymer's requirements are in table 11.10.6.4.2b-1, although another is cited here."
  - clause: "11.10.6.4.4"
    title: {es: Resistencia de la conexión, en: Strength of the connection}
    summary:
      es: "Para acero y para geosintéticos."
      en: "For steel and for geosynthetics."
    coverage: informative
    walls: [mse]
    ruling:
      es: "El texto lo numera 11.10.6.4 por segunda vez."
      en: "The text numbers it 11.10.6.4 a second time."
  - clause: "11.10.6.4.4a"
    title: {es: Refuerzos de acero, en: Steel reinforcement}
    summary:
      es: "La conexión se ensaya y se diseña con sus pérdidas por corrosión."
      en: "The connection is tested, and designed with its losses to corrosion."
    coverage: partial
    walls: [mse]
    see: ["11.10.6.4.1", "11.10.2.3.1"]
    not_checked:
      es: "Bulones, soldaduras y anclajes son de CIRSOC 802 y 803; se usa la resistencia declarada."
      en: "Bolts, welds and embedments belong to CIRSOC 802 and 803; the submitted strength is used."
  - clause: "11.10.6.4.4b"
    title: {es: Refuerzos geosintéticos, en: Geosynthetic reinforcement}
    summary:
      es: "La conexión se ensaya a la presión de los bloques, limitada por la altura contribuyente; una envoltura se superpone al menos 0,9 m."
      en: "The connection is tested at the blocks' pressure, limited by the hinge height; a wrap overlaps by at least 0.9 m."
    coverage: partial
    walls: [mse]
    see: ["11.10.6.4.1"]
    not_checked:
      es: "La parte embebida en hormigón es de CIRSOC 802."
      en: "The part embedded in concrete belongs to CIRSOC 802."
  - clause: "11.10.7"
    title: {es: Diseño sísmico, en: Seismic design}
    summary:
      es: "Estabilidad externa e interna, conexiones y detalles."
      en: "External and internal stability, connections and details."
    coverage: informative
    walls: [mse]
  - clause: "11.10.7.1"
    title: {es: Estabilidad externa, en: External stability}
    summary:
      es: "Al empuje sísmico se suma la inercia del revestimiento y de un ancho de relleno de media altura."
      en: "The inertia of the facing and of a width of fill of half the height is added to the seismic thrust."
    coverage: partial
    walls: [mse]
    not_checked:
      es: "El exceso de presión de poros y la licuefacción. El efecto del agua sobre la base se calcula con un método tomado de otra fuente."
      en: "Excess pore pressure and liquefaction. The effect of water above the base is calculated by a borrowed method."
    ruling:
      es: "Las «fuerzas iniciales» son inerciales."
      en: "Its “fuerzas iniciales” are inertial forces."
  - clause: "11.10.7.2"
    title: {es: Estabilidad interna, en: Internal stability}
    summary:
      es: "La inercia de la zona activa se reparte entre las capas, que resisten el arrancamiento con el 80 % de F*."
      en: "The inertia of the active zone is shared among the layers, which resist pullout with 80 % of F*."
    coverage: automatic
    walls: [mse]
    ruling:
      es: "Ttotal es la ecuación 11.10.7.2-3, y los factores de resistencia son los de 11.5.8."
      en: "Ttotal is equation 11.10.7.2-3, and the resistance factors are those of 11.5.8."
  - clause: "11.10.7.3"
    title: {es: Conexión al revestimiento, en: Connection to the facing}
    summary:
      es: "Resiste la carga total, al 80 % si trabaja por fricción; en zonas 3 y 4 los bloques llevan conectores."
      en: "It carries the total load, at 80 % where it works by friction; in zones 3 and 4 blocks need shear devices."
    coverage: partial
    walls: [mse]
  - clause: "11.10.7.4"
    title: {es: Detalles para el comportamiento sísmico, en: Details for seismic performance}
    summary:
      es: "Desde la zona 2: capas superiores más largas, piezas de esquina y paneles bien sujetos."
      en: "From zone 2: longer upper layers, corner units and well-held panels."
    coverage: partial
    walls: [mse]
  - clause: "11.10.8"
    title: {es: Drenaje, en: Drainage}
    summary:
      es: "Drenaje interno siempre, mantos si hay nivel freático y geomembrana si se usan sales."
      en: "Internal drainage always, blankets where there is a water table, and a geomembrane where salts are used."
    coverage: partial
    walls: [mse]
    not_checked:
      es: "El material y la rugosidad de la geomembrana."
      en: "The material and texture of the geomembrane."
  - clause: "11.10.9"
    title: {es: Erosión subsuperficial, en: Subsurface erosion}
    summary:
      es: "Remite a los requisitos de socavación y erosión."
      en: "Points to the requirements on scour and erosion."
    coverage: reference
    walls: [mse]
    see: ["11.6.3.4"]
    ruling:
      es: "Cita 11.6.3.5, pero la erosión está en 11.6.3.4."
      en: "It cites 11.6.3.5, but erosion is in 11.6.3.4."
  - clause: "11.10.10"
    title: {es: Condiciones de carga especiales, en: Special loading conditions}
    summary:
      es: "Cargas concentradas, tránsito, agua y obstrucciones."
      en: "Concentrated loads, traffic, water and obstructions."
    coverage: informative
    walls: [mse]
  - clause: "11.10.10.1"
    title: {es: Cargas permanentes concentradas, en: Concentrated permanent loads}
    summary:
      es: "Se difunden en el relleno, se superponen a las demás y pueden ensanchar la zona activa."
      en: "They spread through the fill, add to the other loads and may widen the active zone."
    coverage: reference
    walls: [mse]
    see: ["11.10.5.3", "11.10.6.3.2", "11.10.6.4.1"]
  - clause: "11.10.10.2"
    title: {es: Cargas de tránsito y barreras, en: Traffic loads and barriers}
    summary:
      es: "El tránsito vale al menos 0,60 m de suelo; las capas superiores resisten el impacto sobre la barrera."
      en: "Traffic is at least 0.60 m of soil; the upper layers carry the impact on the barrier."
    coverage: partial
    walls: [mse]
  - clause: "11.10.10.3"
    title: {es: Presiones hidrostáticas, en: Hydrostatic pressures}
    summary:
      es: "Junto a un río se toma un desnivel de agua de al menos 0,90 m, con pesos efectivos por debajo."
      en: "Along a river a difference of at least 0.90 m of water is taken, with effective weights below it."
    coverage: reference
    walls: [mse]
    see: ["11.10.5.3", "11.10.6.3.2", "11.10.6.4.1"]
  - clause: "11.10.10.4"
    title: {es: Obstrucciones en la zona reforzada, en: Obstructions in the reinforced zone}
    summary:
      es: "La carga pasa a las capas vecinas, a un pórtico o a fajas desviadas."
      en: "The load passes to the neighbouring layers, to a frame or to splayed strips."
    coverage: partial
    walls: [mse]
    not_checked:
      es: "El pórtico y la obstrucción con sismo se preguntan al revisor."
      en: "The frame, and the obstruction in an earthquake, are asked of the reviewer."
  - clause: "11.10.11"
    title: {es: Estribos sobre suelo reforzado, en: Abutments on reinforced soil}
    summary:
      es: "Las cargas del estribo se suman en cada capa; fija distancias al revestimiento, aleros, pilotes y ensayos de paneles."
      en: "The abutment's loads are added at each layer; it sets distances to the facing, wing walls, piles and tests of panels."
    coverage: partial
    walls: [mse]
    see: ["11.10.6.3.2", "11.10.6.4.1"]
    not_checked:
      es: "El estribo mismo y el análisis P-Y de sus pilotes se presentan aparte."
      en: "The abutment itself, and the P-Y analysis of its piles, are submitted separately."
  - clause: "11.11"
    title: {es: Muros modulares prefabricados, en: Prefabricated modular walls}
    summary:
      es: "Muros de gravedad hechos de cajones o celosías rellenos de suelo, de gaviones o de bloques macizos."
      en: "Gravity walls of bins or cribs filled with soil, of gabions, or of solid blocks."
    coverage: informative
    walls: [modular]
  - clause: "11.11.1"
    title: {es: Requisitos generales, en: General}
    summary:
      es: "No se admiten en curvas de menos de 240 m sin cuerdas, ni de acero ante ácidos o anticongelantes."
      en: "They are barred from curves under 240 m without chords, and steel ones from acid or de-icers."
    coverage: automatic
    walls: [modular]
  - clause: "11.11.2"
    title: {es: Cargas, en: Loading}
    summary:
      es: "Rigen las cargas de un muro convencional, sin contracción ni temperatura, con el empuje propio de los módulos."
      en: "The loads of a conventional wall apply, less shrinkage and temperature, with the thrust proper to modules."
    coverage: partial
    walls: [modular]
    see: ["11.6.1.2", "11.11.4.2", "11.11.4.3", "11.11.4.4"]
    not_checked:
      es: "La armadura de la zapata y de los apoyos no se calcula; la del talón se pregunta al revisor."
      en: "The reinforcement of the footing and the supports is not calculated; that of the heel is asked of the reviewer."
  - clause: "11.11.3"
    title: {es: Movimiento en el estado límite de servicio, en: Movement at the service limit state}
    summary:
      es: "Remite a los movimientos de los muros convencionales."
      en: "It defers to the movements of conventional walls."
    coverage: reference
    walls: [modular]
    see: ["11.5.2", "11.6.2.3"]
  - clause: "11.11.4"
    title: {es: Seguridad contra la falla del suelo, en: Safety against soil failure}
    summary:
      es: "Agrupa las verificaciones de estabilidad."
      en: "It groups the checks of stability."
    coverage: informative
    walls: [modular]
  - clause: "11.11.4.1"
    title: {es: Requisitos generales, en: General}
    summary:
      es: "Lo que queda sobre cada nivel es un cuerpo rígido; el empuje pasivo solo cuenta bajo el suelo alterable."
      en: "What stands above each level is a rigid body; passive pressure counts only below the soil that may be disturbed."
    coverage: reference
    walls: [modular]
    see: ["11.11.4.2", "11.11.4.4"]
  - clause: "11.11.4.2"
    title: {es: Deslizamiento, en: Sliding}
    summary:
      es: "Resisten la fricción del relleno y la de los módulos; sin ensayos, el ángulo no pasa de 30°."
      en: "The friction of the infill and that of the modules resist; without tests the angle is at most 30°."
    coverage: partial
    walls: [modular]
  - clause: "11.11.4.3"
    title: {es: Capacidad de carga, en: Bearing resistance}
    summary:
      es: "Dos apoyos cargan el muro y al menos el 80 % del relleno; una zapata entera, todo."
      en: "Two supports carry the wall and at least 80 % of the infill; a full footing carries it all."
    coverage: automatic
    walls: [modular]
  - clause: "11.11.4.4"
    title: {es: Volcamiento, en: Overturning}
    summary:
      es: "Rigen los límites de excentricidad, contando hasta el 80 % del relleno."
      en: "The limits on eccentricity apply, counting up to 80 % of the infill."
    coverage: automatic
    walls: [modular]
  - clause: "11.11.4.5"
    title: {es: Erosión subsuperficial, en: Subsurface erosion}
    summary:
      es: "Donde hay socavación debe probarse que el sistema es apto."
      en: "Where there is scour the system must be shown to be suitable."
    coverage: partial
    walls: [modular]
    see: ["11.6.3.4"]
    ruling:
      es: "El texto cita 11.6.3.5; la erosión está en 11.6.3.4."
      en: "The text cites 11.6.3.5; erosion is at 11.6.3.4."
  - clause: "11.11.4.6"
    title: {es: Estabilidad global, en: Overall stability}
    summary:
      es: "Remite a la estabilidad global de los muros convencionales."
      en: "It defers to the overall stability of conventional walls."
    coverage: reference
    walls: [modular]
    see: ["11.6.2.3"]
  - clause: "11.11.4.7"
    title: {es: Resistencia pasiva y deslizamiento, en: Passive resistance and sliding}
    summary:
      es: "La resistencia pasiva se suma al deslizamiento de la base como en un muro convencional."
      en: "Passive resistance adds to the sliding of the base as in a conventional wall."
    coverage: partial
    walls: [modular]
    see: ["11.11.4.2"]
  - clause: "11.11.5"
    title: {es: Seguridad contra la falla estructural, en: Safety against structural failure}
    summary:
      es: "Agrupa el diseño de los módulos."
      en: "It groups the design of the modules."
    coverage: informative
    walls: [modular]
  - clause: "11.11.5.1"
    title: {es: Elementos modulares, en: Module members}
    summary:
      es: "Los módulos resisten la presión de su relleno y el empuje; el acero, con su sección corroída."
      en: "The modules resist the pressure of their infill and the thrust; steel does so with its corroded section."
    coverage: partial
    walls: [modular]
    see: ["11.10.6.4.2a"]
    not_checked:
      es: "Las resistencias se declaran: CIRSOC 802 y 803 no están codificados."
      en: "The resistances are submitted: CIRSOC 802 and 803 are not encoded."
  - clause: "11.11.6"
    title: {es: Diseño sismorresistente, en: Seismic design}
    summary:
      es: "Remite a 11.6.5; cada nivel, la fundación y los módulos se verifican con sismo."
      en: "It defers to 11.6.5; each level, the foundation and the modules are checked in an earthquake."
    coverage: partial
    walls: [modular]
    see: ["11.6.5"]
    not_checked:
      es: "El cumplimiento de INPRES-CIRSOC 103 se pregunta al revisor."
      en: "Compliance with INPRES-CIRSOC 103 is asked of the reviewer."
  - clause: "11.11.7"
    title: {es: Estribos, en: Abutments}
    summary:
      es: "Un asiento exige un módulo superior de 1,80 m, apoyos a 0,60 m de la cara y una viga integrada; sus cargas bajan a la fundación."
      en: "A seat needs a top module of 1.80 m, bearings 0.60 m from the face and an integral beam; its loads go down to the foundation."
    coverage: partial
    walls: [modular]
    see: ["11.11.4.2", "11.11.4.3", "11.11.4.4"]
    not_checked:
      es: "La armadura de la viga, del espaldón y de la zapata se pregunta al revisor."
      en: "The reinforcement of the beam, the backwall and the footing is asked of the reviewer."
  - clause: "11.11.8"
    title: {es: Drenaje, en: Drainage}
    summary:
      es: "En cortes y laderas pide un dren continuo, y un manto si hay napa; una cara abierta pide drenaje superficial."
      en: "Cuts and side hills need a continuous drain, and a blanket if there is groundwater; an open face needs surface drainage."
    coverage: automatic
    walls: [modular]
  - clause: "A11"
    title:
      es: "Diseño sísmico de estructuras de contención"
      en: "Seismic design of retaining structures"
    summary:
      es: "El apéndice solo remite a INPRES-CIRSOC 103, parte VI."
      en: "The appendix only defers to INPRES-CIRSOC 103, part VI."
    coverage: reference
    walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
    see: ["11.6.5"]
