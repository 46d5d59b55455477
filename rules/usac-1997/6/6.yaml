clause: "6"
walls: [embedded, anchored]

quantities:
  pile_moment:
    title: {es: Mayor momento flector en la tablestaca, en: Greatest bending moment in the sheet piles}
    symbol: M
    unit: kN*m/m
    is: anchored_pile_moment if type == "anchored" else cantilever_pile_moment

rules:
  - name: bending
    title: {es: Flexión de la tablestaca, en: Bending of the sheet piles}
    combinations: [thrust_alone, thrust_with_earthquake]
    require: case.load_factor * pile_moment <= phi_flexure * vertical_elements.nominal_moment
    ruling:
      es: La guía pide hallar la sección y no dice cómo. Se usan los factores de carga y de reducción de su capítulo 3.
      en: The guide asks for the section and does not say how. The load and reduction factors of its chapter 3 are used.
    advice: {es: Use una sección más resistente., en: Use a stronger section.}
    remedies: [vertical_elements.nominal_moment]
    given: {vertical_elements: {nominal_moment: 170 kN*m/m}}
    examples:
      - {given: {pile_moment: 90 kN*m/m}, expect: pass, utilization: 1}
      - {given: {pile_moment: 95 kN*m/m}, expect: fail}

  - name: erosion
    title: {es: Suelo que puede perderse delante de la tablestaca, en: Soil that may be lost in front of the sheet piles}
    applies: lost_depth > 0 m or (site.along_river and not given(site.scour_depth))
    otherwise:
      es: No se declara socavación ni alteración del suelo de enfrente.
      en: No scour or disturbance of the soil in front is declared.
    review:
      es: El cálculo cuenta con todo el suelo bajo el fondo del corte. ¿Llega la altura declarada hasta el nivel socavado?
      en: The calculation counts on all the soil below the foot of the cut. Does the stated height reach the scoured level?
    show: [geometry.height, lost_depth]
    about: [site.scour_depth, site.along_river, soils.foundation, ground.strata]
    examples:
      - {given: {site: {scour_depth: 0.5 m}}, expect: review}
      - {given: {site: {along_river: true}}, expect: review}
      - {given: {site: {along_river: true, scour_depth: 0 m}}, expect: not_applicable}
      - {expect: not_applicable}

  - name: durability-and-joints
    title: {es: Durabilidad y uniones, en: Durability and connections}
    review:
      es: >-
        ¿Están las tablestacas protegidas contra la corrosión o la pudrición, y resisten sus uniones y, si hay tirantes,
        la carrera?
      en: Are the sheet piles protected against corrosion or rot, and are their connections, and any wale, strong enough?
    show: [vertical_elements.corrosion_protection]
    about: [vertical_elements, anchors, service.duration, service.life, water, ground.water_table, ground.water_line]
    examples:
      - {expect: review}

  - name: basal-heave
    title: {es: Levantamiento del fondo de la excavación, en: Heave of the floor of the excavation}
    applies: can_heave
    otherwise:
      es: No se declara arcilla no drenada bajo el fondo de la excavación.
      en: No undrained clay is declared under the floor of the excavation.
    require: cut_heave_factor * heave_pressure <= heave_resistance
    ruling:
      es: La guía no trata esta falla. Sin un fondo que se sostenga, su cálculo del hincamiento no vale.
      en: The guide does not treat this failure. Its calculation of the embedment holds only if the floor stands.
    advice:
      es: Lleve el muro a un estrato firme, mejore la arcilla o reduzca la altura del corte y su sobrecarga.
      en: Take the wall into a firm stratum, improve the clay, or lessen the cut and its surcharge.
    given:
      geometry: {height: 4 m, embedment: 4 m}
      soils: {retained: {unit_weight: 18 kN/m3}, foundation: {kind: cohesive, unit_weight: 18 kN/m3, undrained_strength: 30 kPa}}
    examples:
      # 1.5 × 72 / (5.14 × 30)
      - {expect: pass, utilization: 0.7004}
      - {given: {loads: {live_surcharge: 36 kPa}}, expect: fail, utilization: 1.0506}
      - {given: {heave_pressure: 100 kPa, heave_resistance: 150 kPa}, expect: pass, utilization: 1}
      - {given: {soils: {foundation: {undrained_strength: null}}}, expect: not_applicable}
