clause: "11.10.6.2.1"
walls: [mse]

let:
  b_strip:
    title: {es: Mayor ancho de una faja, en: Greatest width of a strip}
    symbol: b_max
    is: 300 mm
    ruling:
      es: El texto no define la faja. Se toma como tal un geosintético de hasta 300 mm de ancho, se lo llame como se lo llame.
      en: The text does not define a strip. A geosynthetic up to 300 mm wide is taken as one, whatever it is called.
  is_narrow:
    title: {es: El refuerzo de la capa es angosto, en: The layer's reinforcement is narrow}
    cases:
      - {when: given(mse_r.width), is: mse_r.width <= b_strip}
      - is: given(mse_r.coverage) and given(layer.spacing) and mse_r.coverage < 1 and mse_r.coverage * layer.spacing <= b_strip
  is_strip:
    title: {es: El refuerzo de la capa es una faja polimérica, en: The layer's reinforcement is a polymer strip}
    is: mse_r.kind == "polymer_strip"
  is_narrow_sheet:
    title: {es: Una faja se declara como geomalla o geotextil, en: A strip is declared as a geogrid or geotextile}
    is: not mse_coherent and any(mse_r.kind in ["geogrid", "geotextile"] and is_narrow for layer in mse_layers)

rules:
  - name: polymer-strips
    title: {es: Carga en las fajas poliméricas, en: Load in polymer strips}
    applies: is_narrow_sheet or any(is_strip for layer in mse_layers)
    asks_if: is_narrow_sheet
    require: all(mse_T_max <= mse_T_r for layer in mse_layers if is_strip)
    borrowed:
      es: Las mediciones en ocho muros de fajas de poliéster (Geosynthetics International 25(6), por su resumen) las muestran extensibles, y el método, del lado seguro en promedio.
      en: Measurements in eight walls of polyester strips (Geosynthetics International 25(6), by its abstract) show them to be extensible, and the method safe on average.
    advice: {es: Acerque las fajas o use unas más resistentes., en: "Set the strips closer, or use stronger ones."}
    otherwise:
      es: No hay fajas poliméricas, o se declaran como láminas y se calculan por Gravedad Coherente.
      en: There are no polymer strips, or they are declared as sheets and calculated by Coherent Gravity.
    review:
      es: >-
        La figura 11.10.6.2.1-3 no vale para fajas poliméricas, y estas, al no declararse como tales, se calcularon con el kr/ka de una lámina.
        ¿Muestran las mediciones de este sistema que no son mayores, o las cubre el margen a rotura, arrancamiento y conexión?
      en: >-
        Figure 11.10.6.2.1-3 does not hold for polymer strips, and these, not being declared as such, were calculated with a sheet's kr/ka.
        Do measurements on this system show them to be no greater, or does the margin in rupture, pullout and connection cover them?
    show: mse_greatest_T_o
    about: [layers, reinforcements, soils.reinforced]
    given: {reinforcements: {A: {kind: geogrid}}, layers: [{depth: 1 m, reinforcement: A, spacing: 1 m}]}
    examples:
      - {given: {reinforcements: &strip {A: {kind: polymer_strip}}, mse_T_max: 9 kN/m, mse_T_r: 9 kN/m}, expect: pass, utilization: 1}
      - {given: {reinforcements: *strip, mse_T_max: 10 kN/m, mse_T_r: 9 kN/m}, expect: fail}
      - {given: {reinforcements: {A: {width: 300 mm}}}, expect: review}
      - {given: {reinforcements: {A: {width: 310 mm}}}, expect: not_applicable}
      - {given: {reinforcements: {A: {coverage: 0.3}}}, expect: review}
      - {given: {reinforcements: {A: {coverage: 0.31}}}, expect: not_applicable}
      - {given: {reinforcements: {A: {coverage: 1}}, layers: [{reinforcement: A, spacing: 0.2 m}]}, expect: not_applicable}
      - {given: {reinforcements: {A: {kind: ribbed_strip, width: 50 mm}}}, expect: not_applicable}
      - {given: {reinforcements: {A: {width: 90 mm}}, reinforced_soil: {method: coherent_gravity}}, expect: not_applicable}
      - {expect: not_applicable}

examples:
  - given:
      reinforcements: {A: &tape {kind: polymer_strip, width: 50 mm, strip_strength: 40 kN}}
      layer: {reinforcement: A, spacing: 0.5 m}
    values: {mse_T_ult(mse_r): 800 kN/m, mse_R_c: 0.1, mse_F: missing, mse_alpha(mse_r): missing, mse_is_continuous: false}
  - {given: {reinforcements: {A: *tape}, layer: {reinforcement: A}}, values: {mse_R_c: missing}}
  - {given: {reinforcements: {A: {kind: polymer_strip, coverage: 1}}, layer: {reinforcement: A}}, values: {mse_R_c: missing}}
  - given: {reinforcements: {A: {kind: geogrid, coverage: 0.5}}, layers: [{reinforcement: A, spacing: 0.5 m}]}
    values: {is_narrow: true}  # 0.25 m wide
