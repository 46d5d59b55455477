# What concrete and a steel plate carry under the head of a nail or an anchor, and in the beam that takes it.
quantities:
  aci_size_factor:
    title: {es: Factor de efecto de tamaño, en: Size effect factor}
    symbol: λ_s
    takes: {d: mm}
    is: min(1, sqrt(2 / (1 + 0.004 * d / 1 mm)))
    borrowed: &aci {es: "ACI 318-19, de fuentes secundarias", en: "ACI 318-19, from secondary sources"}
  aci_root_strength:
    title: {es: Raíz de la resistencia del concreto, en: Root of the concrete's strength}
    symbol: √f′_c
    unit: MPa
    takes: {f_c: MPa}
    is: min(root_strength(f_c), 8.3 MPa)
    borrowed:
      es: El tope es del ACI 318-19, 22.5.3.1 y 22.6.3.1, de fuentes secundarias
      en: The cap is from ACI 318-19, 22.5.3.1 and 22.6.3.1, from secondary sources
  aci_one_way_factor:
    title: {es: Coeficiente de cortante en una dirección sin estribos, en: Factor for one-way shear without stirrups}
    symbol: k_v
    takes: {lambda_s: number, rho_w: number}
    is: min(0.66 * lambda_s * rho_w^(1 / 3), 0.42)
    borrowed: *aci
  aci_two_way_factor:
    title: {es: Coeficiente de cortante en dos direcciones, en: Factor for two-way shear}
    symbol: k_p
    takes: {b_0: mm, d: mm, alpha_s: number}
    # The third limit, 0.17 (1 + 2/β), is 0.51 for a square plate and never governs.
    is: min(0.33, 0.083 * (2 + alpha_s * d / b_0))
    borrowed: *aci
  aci_flexure_factor:
    title: {es: Factor de reducción a flexión, en: Strength reduction factor for flexure}
    symbol: φ
    takes: {eps_t: number, eps_ty: number}
    is: max(0.65, min(0.9, 0.65 + 0.25 * (eps_t - eps_ty) / 0.003))
    borrowed: {es: "ACI 318-19, tabla 21.2.2, de fuentes secundarias", en: "ACI 318-19, table 21.2.2, from secondary sources"}
  head_steel_factor:
    title: {es: Factor de reducción del acero de placas y vigas, en: Reduction factor for the steel of plates and walers}
    symbol: φ
    is: "0.9"
    borrowed: &example {es: "Propuesta AMSIG, V.A.3.c", en: "AMSIG proposal, V.A.3.c"}
  head_bearing_factor:
    title: {es: Factor de reducción por aplastamiento, en: Reduction factor for bearing}
    symbol: φ
    is: "0.6"
    borrowed: *example
  aci_shear_factor:
    title: {es: Factor de reducción a cortante, en: Strength reduction factor for shear}
    symbol: φ
    is: "0.75"
    borrowed: *aci
  edge_distance:
    title: {es: Del eje de la cabeza al borde de la cara, en: From the centre of the head to the edge of the face}
    symbol: e
    unit: m
    takes: {z: m}
    is: min(z - previous(bench_depths, z, 0 m), following(bench_depths, z, H) - z) if is_benched else min(z, H - z)
  head_punching:
    title: {es: Resistencia nominal a punzonamiento, en: Nominal punching strength}
    symbol: R_FP
    unit: kN
    takes: {z: m, B: mm, d: mm, f_c: MPa}
    cases:
      - {when: edge_distance(z) < B + d, is: "punched(2 * (B + d) + 2 * edge_distance(z), 30, d, f_c)"}
      - is: punched(4 * (B + d), 40, d, f_c)
    borrowed: *aci
  plate_is_described:
    title: {es: Se describe toda la placa, en: The whole plate is described}
    takes: &plate {plate: like facing.plate}
    is: given(plate.width) and given(plate.thickness) and given(plate.nut_width) and given(plate.yield_strength)
  plate_bending:
    title: {es: Fuerza que plastifica la placa, en: Force that yields the plate}
    symbol: R_p
    unit: kN
    takes: *plate
    is: 2 * plate.yield_strength * (plate.thickness * plate.width / (plate.width - plate.nut_width))^2
    borrowed: *example
  plate_bearing:
    title: {es: Fuerza que aplasta el concreto bajo la placa, en: Force that crushes the concrete under the plate}
    symbol: R_b
    unit: kN
    takes: {B: mm, f_c: MPa, width: mm}
    is: block_stress(f_c) * B^2 * min(2, width / B)
    borrowed: *example
    ruling:
      es: El confinamiento, que a lo sumo duplica la resistencia, es el ancho del concreto entre el de la placa.
      en: Confinement, which at most doubles the strength, is the width of the concrete over that of the plate.

let:
  punched:
    title: {es: Resistencia de ese perímetro, en: Strength of that perimeter}
    symbol: V_c
    unit: kN
    takes: {b_0: mm, alpha_s: number, d: mm, f_c: MPa}
    is: aci_two_way_factor(b_0, d, alpha_s) * aci_size_factor(d) * aci_root_strength(f_c) * b_0 * d

given:
  type: soil_nail
  geometry: {height: 5 m}
  facing: {plate: {width: 200 mm, thickness: 12 mm, nut_width: 50 mm, yield_strength: 250 MPa}}
examples:
  - values:
      head_punching(1 m, 200 mm, 100 mm, 25 MPa): 198 kN  # 0.33 × 5 × 1200 × 100
      head_punching(1 m, 600 mm, 100 mm, 25 MPa): 398.4 kN  # 0.083 (2 + 4000/2800) × 5 × 2800 × 100
      head_punching(4.5 m, 600 mm, 100 mm, 25 MPa): 323.7 kN  # 0.083 (2 + 3000/2400) × 5 × 2400 × 100
      plate_bending(facing.plate): 128 kN  # 250 × 12² / 4 = p × 75² / 2, over 200²
      plate_bearing(200 mm, 20 MPa, 1 m): 1360 kN
      plate_bearing(200 mm, 20 MPa, 300 mm): 1020 kN
      aci_size_factor(750 mm): 0.7071
      aci_root_strength(81 MPa): 8.3 MPa
      aci_one_way_factor(1, 0.008): 0.132
      aci_one_way_factor(1, 0.3): 0.42
      "[aci_flexure_factor(strain, 0.002) for strain in [0.001, 0.0035, 0.006]]": [0.65, 0.775, 0.9]
  - {given: {geometry: {benches: [{depth: 2 m, width: 1 m}]}}, values: {edge_distance(2.2 m): 0.2 m, edge_distance(1.7 m): 0.3 m, edge_distance(0.4 m): 0.4 m}}
  # At d = 500 mm the size factor is √(2 / 3): 0.33 × 0.8165 × 5 × 2800 × 500.
  - {values: {"punched(2800 mm, 40, 500 mm, 25 MPa)": 1886 kN}}
