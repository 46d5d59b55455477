clause: V.A.3.b
walls: [soil_nail]
quantities:
  nail_ultimate:
    title: {es: Cortante último que transmite la barra, en: Ultimate shear that the bar delivers}
    symbol: V_u
    unit: kN
    takes: {n: like first(nails)}
    is: 0.9 * nail_yield_force(n)
  nail_punching_force:
    title: {es: Cortante último que transmite la barra más fuerte, en: Ultimate shear that the strongest bar delivers}
    symbol: V_u
    unit: kN
    is: max(nail_ultimate(n) for n in nails)
rules:
  - name: example-punching
    title: {es: Punzonamiento con la fórmula del ejemplo, en: Punching by the example's formula}
    let:
      cells:
        title: {es: Separación horizontal entre la vertical, en: Horizontal over vertical spacing}
        is: >-
          [n.spacing / (following(head_depths, n.depth, H) - n.depth) for n in nails if n.depth < max(head_depths)]
      beta_c:
        title: {es: Relación entre las separaciones, en: Ratio of the spacings}
        symbol: β
        is: max([1] + [max(ratio, 1 / ratio) for ratio in cells])
      b_o:
        title: {es: Perímetro crítico del ejemplo, en: The example's critical perimeter}
        is: 4 * (nail_facing.plate.width + 1.5 * nail_facing_depth)
      V_c:
        title: {es: Resistencia nominal del concreto, en: Nominal strength of the concrete}
        unit: kN
        is: 0.17 * (1 + 2 / beta_c) * root_strength(nail_facing_strength) * b_o * nail_facing_depth
    require: nail_punching_force <= 0.85 * V_c
    ruling:
      es: >-
        Cumplir esta fórmula no basta. Omite los otros dos límites del ACI 318-19, alarga el perímetro y usa φ = 0,85 en
        vez de 0,75. Decide IV.C.5/punching.
      en: >-
        Meeting this formula is not enough. It omits the other two limits of ACI 318-19, lengthens the perimeter and uses
        φ = 0.85 for 0.75. IV.C.5/punching decides.
    advice: {es: Aumente el peralte efectivo o agrande la placa., en: "Increase the effective depth, or enlarge the plate."}
    remedies: [facing.plate.width, facing.effective_depth]
    given:
      geometry: {height: 4 m}
      materials: {concrete: {strength: 21 MPa}, steel: {yield_strength: 4200 kg/cm2}}
      facing: {effective_depth: 55 mm, plate: {width: 20 cm}}
      nails: [{depth: 1 m, spacing: 2 m, bar: No. 6}, {depth: 3 m, spacing: 2 m, bar: No. 5}]
    examples:
      - {expect: pass, values: {V_c: 145251.61 N, b_o: 1130 mm, nail_punching_force: 10.773 t}, source: "AMSIG proposal, V.A.3.b"}
      # β = 2, so two thirds of that: 105.65 / (0.85 × 96.83)
      - given: {nails: [{depth: 1 m, spacing: 1 m, bar: No. 6}, {depth: 3 m, spacing: 1 m, bar: No. 6}]}
        expect: fail
        utilization: 1.2837
      - {given: {nail_punching_force: 85 kN, V_c: 100 kN}, expect: pass, utilization: 1}
  - name: head-bars
    title: {es: Barras de refuerzo junto a cada cabeza, en: Bars beside each head}
    let:
      A_two:
        title: {es: Área de dos barras No. 4, en: Area of two No. 4 bars}
        symbol: A_s,min
        unit: cm2
        is: 2 * pi * bar_sizes["4"]^2 / 4
    require: steel_area(nail_facing.head_bars) >= A_two
    ruling:
      es: Lo que el ejemplo exige para su retícula de 2 m se toma como mínimo general.
      en: What the example demands for its 2 m grid is taken as a general minimum.
    advice: {es: Añada dos barras No. 4 en cada sentido., en: Add two No. 4 bars in each direction.}
    examples:
      - {given: {facing: {head_bars: 2 No. 4}}, expect: pass, utilization: 1}
      - {given: {facing: {head_bars: 2 No. 3}}, expect: fail}
  - name: head-bar-length
    title: {es: Longitud de las barras junto a la cabeza, en: Length of the bars beside the head}
    let:
      L_min:
        title: {es: Longitud mínima, en: Least length}
        is: min(1 m, max(max(n.spacing, following(head_depths, n.depth, n.depth) - n.depth) for n in nails) / 2)
    require: nail_facing.head_bar_length >= L_min
    ruling:
      es: El ejemplo pide 1 m por su retícula de 2 m. En una más cerrada se pide la mitad de la mayor separación.
      en: The example asks for 1 m because of its 2 m grid. In a closer one, half the greatest spacing is asked for.
    given: {nails: [{depth: 1 m, spacing: 2.5 m}]}
    advice: {es: Alargue las barras., en: Lengthen the bars.}
    remedies: [facing.head_bar_length]
    examples:
      - {given: {facing: {head_bar_length: 1 m}}, expect: pass, utilization: 1}
      - {given: {facing: {head_bar_length: 0.9 m}}, expect: fail}
      - given: {facing: {head_bar_length: 0.75 m}, nails: [{depth: 1 m, spacing: 1.2 m}, {depth: 2.5 m, spacing: 1.2 m}]}
        expect: pass
        utilization: 1
