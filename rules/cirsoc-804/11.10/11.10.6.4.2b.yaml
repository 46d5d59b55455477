# The conditions for one default reduction factor, which a product takes when it names its polymer and no factor.
clause: "11.10.6.4.2b"
walls: [mse]

let:
  permanent:
    title: {es: La obra es permanente, en: The wall is permanent}
    is: service.duration == "permanent"
  benign_chemistry:
    title: {es: El pH y el contenido orgánico no son agresivos, en: The pH and the organic content are not aggressive}
    takes: {soil: like soils.reinforced}
    is: (4.5 <= soil.ph <= 9 if permanent else 3 <= soil.ph <= 10) and soil.organic_content <= 1 %
  mild_consequences:
    title: {es: Una falla no tendría consecuencias severas, en: A failure would not have severe consequences}
    is: not service.critical and not service.supports_structure and not given(reinforced_soil.abutment)
  benign_fill:
    title: {es: El relleno no es agresivo, en: The fill is not aggressive}
    takes: {r: like first(mse_products)}
    is: >-
      benign_chemistry(soils.reinforced) and soils.reinforced.temperature <= (30 degC if permanent else 35 degC)
      and (r.installation_tested or soils.reinforced.max_particle_size < 19 mm)
  benign_seepage:
    title: {es: No se filtra agua agresiva al relleno, en: No aggressive water seeps into the fill}
    is: >-
      not reinforced_soil.contaminated_water
      and (not declares_water or drainage.blanket_behind and drainage.blanket_below
           or benign_chemistry(foundation_soil) and all(benign_chemistry(s.soil) for s in retained_strata))
  stable_polymer:
    title: {es: El polímero resiste la degradación, en: The polymer resists degradation}
    takes: {r: like first(mse_products)}
    cases:
      - when: r.polymer == "polyester"
        is: r.molecular_weight >= 25000 and r.carboxyl_groups <= 30
      - is: r.polymer != "other" and r.uv_retention >= 70 % and r.oxidation_retention >= 50 %
  sound_product:
    title: {es: El producto cumple la tabla 11.10.6.4.2b-1, en: The product meets table 11.10.6.4.2b-1}
    takes: {r: like first(mse_products)}
    is: stable_polymer(r) and r.mass >= 270 g/m2 and r.recycled_content <= 0 %

quantities:
  mse_takes_default:
    title: {es: El producto invoca el factor predeterminado, en: The product relies on the default factor}
    takes: {r: like first(mse_products)}
    is: given(r.polymer) and not (given(r.installation_factor) or given(r.creep_factor) or given(r.durability_factor))
  mse_default_allowed:
    title: {es: Se admite el factor de reducción predeterminado, en: The default reduction factor is allowed}
    takes: {r: like first(mse_products)}
    is: mild_consequences and benign_fill(r) and benign_seepage and sound_product(r)

given:
  geometry: {height: 4 m}
  service: {duration: permanent, critical: false}
  soils: {reinforced: {ph: 7, organic_content: 1 %, temperature: 30 degC, max_particle_size: 18.9 mm}}
  polymer_product:
    {polymer: polyester, molecular_weight: 25000, carboxyl_groups: 30, mass: 270 g/m2, recycled_content: 0 %}
rules:
  - name: default-factor-application
    title: {es: Obra apta para el factor predeterminado, en: Wall suited to the default factor}
    for_each: polymer_product
    applies: mse_takes_default(polymer_product)
    otherwise: &own {es: El producto no invoca el factor predeterminado., en: The product does not rely on the default factor.}
    require: mild_consequences
    advice: &test
      es: Presente los tres factores de reducción, obtenidos de ensayos del producto.
      en: Submit the three reduction factors, from tests of the product.
    examples:
      - {expect: pass, values: {mse_default_allowed(polymer_product): true}}
      - {given: {service: {critical: true}}, expect: fail, values: {mse_default_allowed(polymer_product): false}}
      - {given: {service: {supports_structure: true}}, expect: fail}
      - {given: {reinforced_soil: {abutment: {support: piles}}}, expect: fail}
      - {given: {polymer_product: {creep_factor: 2}}, expect: not_applicable}

  - name: default-factor-soil
    title: {es: Suelo apto para el factor predeterminado, en: Soil suited to the default factor}
    for_each: polymer_product
    applies: mse_takes_default(polymer_product)
    otherwise: *own
    require: benign_fill(polymer_product) and benign_seepage
    show: [soils.reinforced.ph, soils.reinforced.organic_content, soils.reinforced.temperature, soils.reinforced.max_particle_size]
    advice: *test
    examples:
      - {given: {soils: {reinforced: {ph: 4.5}}}, expect: pass}
      - {given: {soils: {reinforced: {ph: 9}}}, expect: pass}
      - {given: {soils: {reinforced: {ph: 4.4}}}, expect: fail}
      - {given: {soils: {reinforced: {ph: 9.1}}}, expect: fail}
      - {given: {soils: {reinforced: {organic_content: 1.05 %}}}, expect: fail}
      - {given: {soils: {reinforced: {temperature: 31 degC}}}, expect: fail}
      - {given: {soils: {reinforced: {max_particle_size: 19 mm}}}, expect: fail}
      - {given: {soils: {reinforced: {max_particle_size: 50 mm}}, polymer_product: {installation_tested: true}}, expect: pass}
      - {given: {service: {duration: temporary}, soils: {reinforced: {ph: 3, temperature: 35 degC}}}, expect: pass}
      - {given: {service: {duration: temporary}, soils: {reinforced: {ph: 10.1}}}, expect: fail}
      - {given: {service: {duration: temporary}, soils: {reinforced: {temperature: 36 degC}}}, expect: fail}
      - {given: {ground: {water_table: 3 m}, drainage: {blanket_behind: true, blanket_below: true}}, expect: pass}
      - {given: {ground: {water_table: 3 m}, drainage: {blanket_behind: false}, soils: {retained: {ph: 4}}}, expect: fail}
      - {given: {polymer_product: {installation_factor: 2}}, expect: not_applicable}

  - name: default-factor-polymer
    title: {es: Polímero apto para el factor predeterminado, en: Polymer suited to the default factor}
    for_each: polymer_product
    applies: mse_takes_default(polymer_product)
    otherwise: *own
    require: sound_product(polymer_product)
    advice: *test
    examples:
      - {expect: pass}
      - {given: {polymer_product: {molecular_weight: 24900}}, expect: fail}
      - {given: {polymer_product: {carboxyl_groups: 31}}, expect: fail}
      - {given: {polymer_product: {mass: 260 g/m2}}, expect: fail}
      - {given: {polymer_product: {recycled_content: 0.5 %}}, expect: fail}
      - {given: {polymer_product: {polymer: polypropylene, uv_retention: 70 %, oxidation_retention: 50 %}}, expect: pass}
      - {given: {polymer_product: {polymer: polyethylene, uv_retention: 69 %}}, expect: fail}
      - {given: {polymer_product: {polymer: polyethylene, oxidation_retention: 49 %}}, expect: fail}
      - {given: {polymer_product: {polymer: other}}, expect: fail}
      - {given: {polymer_product: {durability_factor: 2}}, expect: not_applicable}

  - name: product-tests
    title: {es: Ensayos de durabilidad del producto, en: Durability tests of the product}
    for_each: polymer_product
    applies: not mse_takes_default(polymer_product)
    otherwise: {es: El producto invoca el factor predeterminado., en: The product relies on the default factor.}
    review:
      es: ¿Los factores salen de ensayos de este producto (AASHTO PP 66), para este relleno, la cara del muro y esta vida de servicio?
      en: Do the factors come from tests of this product (AASHTO PP 66), for this fill, the face of the wall and this service life?
    show: [polymer_product.installation_factor, polymer_product.creep_factor, polymer_product.durability_factor, service.life]
    about: [polymer_product, soils.reinforced, facing.kind]
    examples:
      - {given: {polymer_product: {creep_factor: 2}}, expect: review}
      - {expect: not_applicable}
