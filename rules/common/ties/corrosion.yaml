# Whether the ground is aggressive to the steel of nails and anchors, from its chemistry.
quantities:
  attacks_ties:
    title: {es: La química del suelo es agresiva para el acero, en: The soil's chemistry is aggressive to steel}
    takes: &soil {soil: like soils.retained}
    is: >-
      (given(soil.ph) and not 4.5 <= soil.ph < 12) or (given(soil.resistivity) and soil.resistivity < 2000 ohm*cm)
      or (given(soil.chlorides) and soil.chlorides > 100 ppm) or (given(soil.sulfates) and soil.sulfates > 200 ppm)
    borrowed:
      es: FHWA GEC 4, capítulo 6, y GEC 7, capítulo 4, de una transcripción; de cada límite, el más estricto
      en: FHWA GEC 4, chapter 6, and GEC 7, chapter 4, from a transcription; of each limit, the stricter
  has_chemistry:
    title: {es: Se conoce toda la química del suelo, en: The soil's whole chemistry is known}
    takes: *soil
    is: given(soil.ph) and given(soil.resistivity) and given(soil.chlorides) and given(soil.sulfates)
  some_soil_attacks_ties:
    title: {es: Algún suelo es agresivo según su química, en: Some soil is aggressive by its chemistry}
    asks_for: {}
    is: any(attacks_ties(z.soil) for z in ground_zones)

examples:
  - given:
      type: soil_nail
      ground:
        strata:
          - {ph: 4.5, resistivity: 2000 ohm*cm, chlorides: 100 ppm, sulfates: 200 ppm}
          - {ph: 11.9}
          - {ph: 4.4}
          - {ph: 12}
          - {resistivity: 1990 ohm*cm}
          - {chlorides: 101 ppm}
          - {sulfates: 201 ppm}
    values:
      "[attacks_ties(s) for s in ground.strata]": [false, false, true, true, true, true, true]
      "[has_chemistry(s) for s in ground.strata]": [true, false, false, false, false, false, false]
