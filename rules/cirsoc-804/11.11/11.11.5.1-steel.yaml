# Steel modules lose thickness as the reinforcement of 11.10.6.4.2a does.
clause: "11.11.5.1"
walls: [modular]

let:
  is_steel:
    title: {es: Los módulos son de acero, en: The modules are of steel}
    is: modular.material == "steel"
  E_s:
    title: {es: "Espesor sacrificable, de ambas caras", en: "Sacrificial thickness, of both faces"}
    unit: mm
    cases:
      - when: given(modular.corrosion_loss)
        is: 2 * max(modular.corrosion_loss, steel_loss(modular.zinc_thickness))
      - is: 2 * steel_loss(modular.zinc_thickness)
  mild:
    title: {es: El suelo no es agresivo, en: The soil is not aggressive}
    takes: {soil: like soils.infill}
    is: >-
      steel_pH_min <= soil.ph <= steel_pH_max and soil.resistivity >= steel_rho_min and soil.organic_content <= steel_MO_max
      and (soil.resistivity >= steel_rho_waiver or (soil.chlorides <= steel_Cl_max and soil.sulfates <= steel_SO4_max))

given:
  service: {duration: permanent, life: 75 year}
  modular: {material: steel, zinc_thickness: 0.086 mm}
rules:
  - name: net-section
    title: {es: Espesor del acero tras la corrosión, en: Thickness of the steel after corrosion}
    for_each: module
    applies: is_steel
    otherwise: {es: Los módulos no son de acero., en: The modules are not of steel.}
    require: module.net_thickness <= mse_E_c(module.steel_thickness, E_s)
    advice:
      es: Use chapa más gruesa, o calcule la resistencia con el espesor que queda al final de la vida de servicio.
      en: Use thicker plate, or calculate the resistance on the thickness left at the end of the service life.
    remedies: [module.steel_thickness]
    given: {module: {steel_thickness: 4 mm, net_thickness: 2.584 mm}}
    examples:  # the zinc lasts 2 + 0.056 / 0.004 = 16 years; 2 × 0.012 × 59 = 1.416 mm
      - {expect: pass, utilization: 1}
      - {given: {modular: {corrosion_loss: 0.5 mm}}, expect: pass, utilization: 1}
      - {given: {modular: {corrosion_loss: 1 mm}}, expect: fail, utilization: 1.292}
      - {given: {modular: {zinc_thickness: 0.015 mm}}, expect: fail, values: {E_s: 1.776 mm}}
      - {given: {service: {life: 3 year}}, expect: pass, values: {E_s: 0 mm}}
      - {given: {module: {steel_thickness: 1.4 mm}}, expect: fail}
      - {given: {modular: {material: concrete}}, expect: not_applicable}

  - name: galvanizing
    title: {es: Galvanizado de los módulos, en: Galvanizing of the modules}
    applies: is_steel and (modular.zinc_thickness > 0 mm or service.duration == "permanent")
    otherwise:
      es: Los módulos no son de acero, o son de acero sin galvanizar en una obra temporal.
      en: The modules are not of steel, or are of bare steel in temporary works.
    require: modular.zinc_thickness >= least_zinc
    ruling:
      es: Con las tasas de corrosión de 11.10.6.4.2a se exige también su galvanizado mínimo.
      en: With the corrosion rates of 11.10.6.4.2a goes its least galvanizing.
    advice: {es: Especifique un galvanizado más grueso., en: Specify thicker galvanizing.}
    remedies: [modular.zinc_thickness]
    examples:
      - {expect: pass, utilization: 1}
      - {given: {modular: {zinc_thickness: 0 mm}}, expect: fail}
      - {given: {modular: {zinc_thickness: 0.043 mm}, service: {duration: temporary}}, expect: fail, utilization: 2}
      - {given: {modular: {zinc_thickness: 0 mm}, service: {duration: temporary}}, expect: not_applicable}
      - {given: {modular: {material: concrete}}, expect: not_applicable}

  - name: non-aggressive-soil
    title: {es: Suelos no agresivos junto al acero, en: Non-aggressive soils beside the steel}
    applies: is_steel and not given(modular.corrosion_loss)
    otherwise:
      es: Los módulos no son de acero, o su pérdida sale de un estudio de corrosión.
      en: The modules are not of steel, or their loss comes from a corrosion study.
    require: mild(soils.infill) and all(mild(s.soil) for s in retained_strata)
    ruling:
      es: Las tasas de corrosión suponen un suelo no agresivo, y el acero toca tanto el relleno como el suelo retenido.
      en: The corrosion rates assume a non-aggressive soil, and the steel touches both the infill and the retained soil.
    advice:
      es: Use suelos que cumplan los límites de 11.10.6.4.2a, o presente un estudio de corrosión y la pérdida que da.
      en: Use soils that meet the limits of 11.10.6.4.2a, or submit a corrosion study and the loss that it gives.
    given:
      geometry: {height: 3 m}
      soils:
        infill: {ph: 5, resistivity: 30000 ohm*mm, organic_content: 1 %, chlorides: 100 ppm, sulfates: 200 ppm}
        retained: {ph: 10, resistivity: 50000 ohm*mm, organic_content: 0 %}
    examples:
      - {expect: pass}
      - {given: {soils: {infill: {ph: 4.9}}}, expect: fail}
      - {given: {soils: {retained: {ph: 10.1}}}, expect: fail}
      - {given: {soils: {infill: {resistivity: 29000 ohm*mm}}}, expect: fail}
      - {given: {soils: {infill: {organic_content: 1.05 %}}}, expect: fail}
      - {given: {soils: {infill: {chlorides: 105 ppm}}}, expect: fail}
      - {given: {soils: {infill: {sulfates: 205 ppm}}}, expect: fail}
      - {given: {modular: {corrosion_loss: 1 mm}}, expect: not_applicable}
      - {given: {modular: {material: concrete}}, expect: not_applicable}

  - name: corrosion-study
    title: {es: Estudio de corrosión de los módulos, en: Study of the modules' corrosion}
    applies: is_steel and given(modular.corrosion_loss)
    otherwise: {es: No se invoca un estudio de corrosión., en: No corrosion study is relied on.}
    review:
      es: ¿Sale la pérdida declarada de un estudio que cubre estos suelos y toda la vida de servicio?
      en: Does the submitted loss come from a study that covers these soils and the whole service life?
    show: [modular.corrosion_loss, service.life]
    about: [soils, ground.strata, modular.zinc_thickness, modular.acid_water, site.deicing_salts]
    examples:
      - {given: {modular: {corrosion_loss: 1 mm}}, expect: review}
      - {given: {modular: {corrosion_loss: 1 mm, material: concrete}}, expect: not_applicable}
      - {expect: not_applicable}
