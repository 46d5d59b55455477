clause: "11.10.6.4.3b"
walls: [mse]

let:
  RF_default:
    title: {es: Factor de reducción predeterminado, en: Default reduction factor}
    table: {permanent: 7.0, temporary: 3.5}
  by_default:
    title: {es: Se usa el factor predeterminado, en: The default factor is used}
    takes: {r: like first(mse_products)}
    is: mse_takes_default(r) and mse_default_allowed(r)

quantities:
  mse_RF_floor:
    title: {es: Mínimo de los factores por instalación y durabilidad, en: Floor of the installation and durability factors}
    symbol: RF_min
    is: 1.1
  mse_RF_transient:
    title: {es: Factor de reducción para cargas breves, en: Reduction factor for brief loads}
    symbol: RF_t
    takes: {r: like first(mse_products)}
    cases:
      - when: by_default(r)
        is: RF_default[service.duration]
        ruling:
          es: El factor predeterminado no separa la fluencia lenta, y se aplica entero también a las cargas breves.
          en: The default factor does not set creep apart, so all of it is applied to brief loads too.
      - is: max(r.installation_factor, mse_RF_floor) * max(r.durability_factor, mse_RF_floor)
  mse_RF:
    title: {es: Factor de reducción total, en: Total reduction factor}
    symbol: RF
    takes: {r: like first(mse_products)}
    cases:
      - when: by_default(r)
        is: RF_default[service.duration]
      - is: max(r.installation_factor, mse_RF_floor) * r.creep_factor * max(r.durability_factor, mse_RF_floor)
        equation: 11.10.6.4.3b-2
  mse_T_ult:
    title: {es: Resistencia última por unidad de ancho del refuerzo, en: Ultimate strength per unit of the reinforcement's width}
    symbol: T_ult
    unit: kN/m
    takes: {r: like first(mse_products)}
    is: r.strip_strength / r.width if given(r.strip_strength) else r.ultimate_strength
  mse_polymer_strength:
    title: {es: Resistencia nominal del geosintético a largo plazo, en: Nominal long-term strength of the geosynthetic}
    symbol: T_al
    unit: kN/m
    takes: {r: like first(mse_products)}
    is: mse_T_ult(r) / mse_RF(r)
    equation: 11.10.6.4.3b-1

rules:
  - name: installation-factor
    title: {es: Factor de reducción por instalación, en: Installation reduction factor}
    for_each: polymer_product
    applies: not mse_takes_default(polymer_product)
    otherwise: &none {es: El producto invoca el factor predeterminado., en: The product relies on the default factor.}
    require: polymer_product.installation_factor >= mse_RF_floor
    advice: &raise
      es: Calcule con el mínimo, aunque los ensayos den menos.
      en: Calculate with the floor, even where tests give less.
    examples:
      - {given: {polymer_product: {installation_factor: 1.1}}, expect: pass, utilization: 1}
      - {given: {polymer_product: {installation_factor: 1.05}}, expect: fail}
      - {given: {polymer_product: {polymer: polyester}}, expect: not_applicable}

  - name: durability-factor
    title: {es: Factor de reducción por durabilidad, en: Durability reduction factor}
    for_each: polymer_product
    applies: not mse_takes_default(polymer_product)
    otherwise: *none
    require: polymer_product.durability_factor >= mse_RF_floor
    advice: *raise
    examples:
      - {given: {polymer_product: {durability_factor: 1.1}}, expect: pass, utilization: 1}
      - {given: {polymer_product: {durability_factor: 1.05}}, expect: fail}
      - {given: {polymer_product: {polymer: polyester}}, expect: not_applicable}

given: {product: {polymer: polyester, ultimate_strength: 70 kN/m}, service: {duration: permanent}, mse_default_allowed: true}
examples:
  - given: {product: {installation_factor: 1.2, creep_factor: 1.6, durability_factor: 1.15}}
    values: {mse_polymer_strength(product): 31.70 kN/m, mse_RF_transient(product): 1.38}
  - {given: {product: {installation_factor: 1, creep_factor: 2, durability_factor: 1}}, values: {mse_RF(product): 2.42}}
  - values: {mse_polymer_strength(product): 10 kN/m, mse_RF_transient(product): 7}
  - {given: {service: {duration: temporary}}, values: {mse_RF(product): 3.5}}
  - {given: {mse_default_allowed: false}, values: {mse_RF(product): missing}}
  - {given: {product: {polymer: null}}, values: {mse_RF(product): missing}}
  - {given: {product: {creep_factor: 2}}, values: {mse_RF(product): missing}}
