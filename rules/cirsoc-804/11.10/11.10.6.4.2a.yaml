clause: "11.10.6.4.2a"
walls: [mse]

let:
  fill:
    title: {es: Relleno reforzado, en: Reinforced fill}
    is: soils.reinforced
  standard_rates:
    title: {es: Hay acero sin un estudio propio de corrosión, en: There is steel with no corrosion study of its own}
    is: any(not given(r.corrosion_loss) for r in mse_steel_products)
  salts_matter:
    title: {es: Rigen los límites de cloruros y sulfatos, en: The limits on chlorides and sulfates hold}
    is: standard_rates and not (given(fill.resistivity) and fill.resistivity >= steel_rho_waiver)
  aggressive:
    title: {es: Consta que el relleno o el agua son agresivos, en: The fill or the water is known to be aggressive}
    # What is left out is asked for by its own rule.
    is: >-
      mse_aggressive_water or given(fill.ph) and (fill.ph < steel_pH_min or fill.ph > steel_pH_max)
      or given(fill.resistivity) and fill.resistivity < steel_rho_min
      or given(fill.organic_content) and fill.organic_content > steel_MO_max
      or salts_matter
      and (given(fill.chlorides) and fill.chlorides > steel_Cl_max or given(fill.sulfates) and fill.sulfates > steel_SO4_max)
  m_z_min:
    title: {es: Masa mínima del galvanizado, en: Least mass of zinc}
    symbol: m_z,min
    is: 610 g/m2
  t_z:
    title: {es: Espesor del galvanizado, en: Thickness of the zinc}
    unit: mm
    takes: {r: like first(mse_products)}
    cases:
      - when: given(r.zinc_mass) and not given(r.zinc_thickness)
        is: least_zinc * r.zinc_mass / m_z_min
      - is: r.zinc_thickness
  v_1:
    title: {es: Pérdida de zinc en los primeros años, en: Loss of zinc in the first years}
    unit: mm/year
    is: 0.015 mm/year
  t_1:
    title: {es: Duración de esa primera etapa, en: Length of that first stage}
    is: 2 year
  zinc_life:
    title: {es: Tiempo hasta agotar el zinc, en: Time until the zinc is spent}
    symbol: t_Zn
    unit: year
    takes: {E_z: mm}
    is: t_1 + (E_z - v_1 * t_1) / 0.004 mm/year if E_z > v_1 * t_1 else E_z / v_1

quantities:
  # Steel modules (11.11.5.1) share the limits on the soil, the least zinc and the loss.
  steel_pH_min:
    title: {es: pH mínimo, en: Least pH}
    symbol: pH_min
    is: 5
  steel_pH_max:
    title: {es: pH máximo, en: Greatest pH}
    symbol: pH_max
    is: 10
  steel_rho_min:
    title: {es: Resistividad mínima, en: Least resistivity}
    symbol: ρ_e,min
    is: 30000 ohm*mm
  steel_Cl_max:
    title: {es: Máximo de cloruros, en: Most chlorides}
    symbol: Cl_max
    unit: ppm
    is: 100 ppm
  steel_SO4_max:
    title: {es: Máximo de sulfatos, en: Most sulfates}
    symbol: SO_4,max
    unit: ppm
    is: 200 ppm
  steel_MO_max:
    title: {es: Contenido orgánico máximo, en: Greatest organic content}
    symbol: MO_max
    unit: "%"
    is: 1 %
  steel_rho_waiver:
    title: {es: Resistividad que exime de los límites de sales, en: Resistivity that waives the limits on salts}
    symbol: ρ_e,s
    is: 50000 ohm*mm
  least_zinc:
    title: {es: Espesor mínimo del galvanizado, en: Least thickness of zinc}
    symbol: t_z,min
    is: 0.086 mm
  steel_loss:
    title: {es: Pérdida de acero por cara en un relleno no agresivo, en: Loss of steel on each face in a non-aggressive fill}
    symbol: e_s,0
    unit: mm
    takes: {E_z: mm}
    is: 0.012 mm/year * max(service.life - zinc_life(E_z), 0 year)
  mse_E_s:
    title: {es: "Espesor sacrificable, de ambas caras", en: "Sacrificial thickness, of both faces"}
    symbol: E_s
    unit: mm
    takes: {r: like first(mse_products)}
    cases:
      - when: given(r.corrosion_loss)
        is: 2 * max(r.corrosion_loss, steel_loss(t_z(r)))
      - is: 2 * steel_loss(t_z(r))
    valid_if:
      that: not aggressive or given(r.corrosion_loss)
      cause:
        es: Las tasas de corrosión del artículo no valen en un medio agresivo. Dé en corrosion_loss la pérdida según un estudio.
        en: The article's rates of corrosion do not hold in aggressive surroundings. Give the loss from a study as corrosion_loss.
  mse_E_c:
    title: {es: Espesor o diámetro al final de la vida de servicio, en: Thickness or diameter at the end of the service life}
    symbol: E_c
    unit: mm
    takes: {E_n: mm, E_s: mm}
    is: E_n - E_s
    equation: 11.10.6.4.2a-1
    fails_unless:
      that: E_n > E_s
      cause:
        es: La corrosión consume todo el acero antes del fin de la vida de servicio.
        en: Corrosion consumes all the steel before the end of the service life.

given: {mse_steel_products: [{kind: ribbed_strip}]}
rules:
  - name: ph
    title: {es: pH del relleno para el acero, en: pH of the fill for steel}
    applies: standard_rates
    otherwise: &studied
      es: No hay acero que dependa de las tasas de corrosión del artículo.
      en: No steel relies on the article's rates of corrosion.
    require: fill.ph >= steel_pH_min and fill.ph <= steel_pH_max
    advice: &other_fill
      es: Use un relleno no agresivo, o presente un estudio de corrosión y la pérdida que resulta de él.
      en: Use a non-aggressive fill, or submit a corrosion study and the loss that it gives.
    examples:
      - {given: {soils: {reinforced: {ph: 5}}}, expect: pass, utilization: 1}
      - {given: {soils: {reinforced: {ph: 10}}}, expect: pass, utilization: 1}
      - {given: {soils: {reinforced: {ph: 4.9}}}, expect: fail}
      - {given: {soils: {reinforced: {ph: 10.1}}}, expect: fail}
      - {given: {mse_steel_products: [{corrosion_loss: 2 mm}]}, expect: not_applicable}

  - name: resistivity
    title: {es: Resistividad del relleno, en: Resistivity of the fill}
    applies: standard_rates
    otherwise: *studied
    require: fill.resistivity >= steel_rho_min
    advice: *other_fill
    examples:
      - {given: {soils: {reinforced: {resistivity: 3000 ohm*cm}}}, expect: pass, utilization: 1}
      - {given: {soils: {reinforced: {resistivity: 29000 ohm*mm}}}, expect: fail}
      - {given: {standard_rates: false}, expect: not_applicable}

  - name: chlorides
    title: {es: Cloruros del relleno, en: Chlorides in the fill}
    applies: salts_matter
    otherwise: &waived
      es: La resistividad llega a 50000 ohm·mm, o no hay acero que dependa de las tasas del artículo.
      en: The resistivity reaches 50000 ohm·mm, or no steel relies on the article's rates.
    require: fill.chlorides <= steel_Cl_max
    advice: *other_fill
    examples:
      - {given: {soils: {reinforced: {chlorides: 100 ppm}}}, expect: pass, utilization: 1}
      - {given: {soils: {reinforced: {chlorides: 101 ppm, resistivity: 49900 ohm*mm}}}, expect: fail}
      - {given: {soils: {reinforced: {chlorides: 101 ppm, resistivity: 50000 ohm*mm}}}, expect: not_applicable}

  - name: sulfates
    title: {es: Sulfatos del relleno, en: Sulfates in the fill}
    applies: salts_matter
    otherwise: *waived
    require: fill.sulfates <= steel_SO4_max
    advice: *other_fill
    examples:
      - {given: {soils: {reinforced: {sulfates: 200 ppm}}}, expect: pass, utilization: 1}
      - {given: {soils: {reinforced: {sulfates: 201 ppm}}}, expect: fail}
      - {given: {standard_rates: false}, expect: not_applicable}

  - name: organic-content
    title: {es: Contenido orgánico del relleno, en: Organic content of the fill}
    applies: standard_rates
    otherwise: *studied
    require: fill.organic_content <= steel_MO_max
    advice: *other_fill
    examples:
      - {given: {soils: {reinforced: {organic_content: 1 %}}}, expect: pass, utilization: 1}
      - {given: {soils: {reinforced: {organic_content: 1.2 %}}}, expect: fail}
      - {given: {standard_rates: false}, expect: not_applicable}

  - name: galvanizing
    title: {es: Galvanizado, en: Galvanizing}
    for_each: steel_product
    applies: t_z(steel_product) > 0 mm or service.duration == "permanent"
    otherwise: {es: Es acero sin galvanizar en una obra temporal., en: It is bare steel in a temporary wall.}
    require: >-
      t_z(steel_product) >= least_zinc or steel_product.zinc_mass >= m_z_min if given(steel_product.zinc_mass)
      else t_z(steel_product) >= least_zinc
    ruling:
      es: El texto no dice si admite acero sin galvanizar; aquí solo se admite en obras temporales.
      en: The text does not say whether bare steel is allowed; here it is allowed only in temporary walls.
    advice: {es: Especifique un galvanizado más grueso., en: Specify thicker galvanizing.}
    remedies: steel_product.zinc_thickness
    given: {service: {duration: temporary}}
    examples:
      - {given: {steel_product: {zinc_thickness: 0.086 mm}}, expect: pass, utilization: 1}
      - {given: {steel_product: {zinc_mass: 0.61 kg/m2}}, expect: pass, utilization: 1}
      - {given: {steel_product: {zinc_mass: 610 g/m2, zinc_thickness: 0.085 mm}}, expect: pass, utilization: 1}
      - {given: {steel_product: {zinc_mass: 305 g/m2}}, expect: fail, utilization: 2}
      - {given: {steel_product: {zinc_thickness: 0.043 mm, zinc_mass: 300 g/m2}}, expect: fail, utilization: 2}
      - {given: {steel_product: {zinc_thickness: 0 mm}, service: {duration: permanent}}, expect: fail}
      - {given: {steel_product: {zinc_thickness: 0 mm}}, expect: not_applicable}

  - name: transverse-bars
    title: {es: Diámetro de las barras transversales, en: Diameter of the transverse bars}
    for_each: steel_product
    applies: mse_family[steel_product.kind] == "grid"
    otherwise: {es: El refuerzo no es una malla., en: The reinforcement is not a grid.}
    require: steel_product.transverse_diameter <= steel_product.bar_diameter
    advice: {es: Use barras transversales más delgadas., en: Use thinner transverse bars.}
    remedies: steel_product.transverse_diameter
    examples:
      - {given: {steel_product: {kind: bar_mat, bar_diameter: 8 mm, transverse_diameter: 8 mm}}, expect: pass}
      - {given: {steel_product: {kind: steel_grid, bar_diameter: 8 mm, transverse_diameter: 10 mm}}, expect: fail}
      - {expect: not_applicable}

examples:
  - given: {service: {life: 75 years}, product: {zinc_thickness: 0.086 mm}}  # 2 + 0.056 / 0.004; 2 × 0.012 × 59
    values: {zinc_life(t_z(product)): 16 year, mse_E_s(product): 1.416 mm}
  - {given: {service: {life: 3 years}, product: {zinc_thickness: 0.015 mm}}, values: {mse_E_s(product): 0.048 mm}}
  - {given: {service: {life: 3 years}, product: {zinc_thickness: 0.086 mm}}, values: {mse_E_s(product): 0 mm}}
  - given: {service: {life: 75 years}, product: {zinc_thickness: 0.086 mm, corrosion_loss: 1 mm}}
    values: {mse_E_s(product): 2 mm, "mse_E_c(4 mm, 1 mm)": 3 mm, "mse_E_c(2 mm, 2 mm)": fail}
  - given: {soils: {reinforced: {ph: 5, resistivity: 30000 ohm*mm, chlorides: 100 ppm, sulfates: 200 ppm, organic_content: 1 %}}}
    values: {aggressive: false}
  - {given: {soils: {reinforced: {ph: 10, resistivity: 50000 ohm*mm, chlorides: 900 ppm}}}, values: {aggressive: false}}
  - {given: {soils: {reinforced: {ph: 4.9}}, product: {kind: bar_mat}}, values: {mse_E_s(product): error}}
  - {given: {soils: {reinforced: {ph: 10.1}}}, values: {aggressive: true}}
  - {given: {soils: {reinforced: {resistivity: 29000 ohm*mm}}}, values: {aggressive: true}}
  - {given: {soils: {reinforced: {organic_content: 1.1 %}}}, values: {aggressive: true}}
  - {given: {soils: {reinforced: {chlorides: 101 ppm}}}, values: {aggressive: true}}
  - {given: {soils: {reinforced: {sulfates: 201 ppm}}}, values: {aggressive: true}}
  - given:
      reinforced_soil: {contaminated_water: true}
      service: {life: 75 years}
      product: {zinc_thickness: 0.086 mm, corrosion_loss: 1.5 mm}
    values: {aggressive: true, mse_E_s(product): 3 mm}
  - {given: {product: {zinc_mass: 305 g/m2}}, values: {t_z(product): 0.043 mm}}
