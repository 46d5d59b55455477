clause: V.A.3.c
walls: [soil_nail]
quantities:
  plate_area:
    title: {es: Área de la placa, en: Area of the plate}
    symbol: A_p
    unit: cm2
    takes: {B: mm}
    is: B^2
  plate_area_needed:
    title: {es: Área de placa que necesita el concreto, en: Plate area that the concrete needs}
    symbol: A_1
    unit: cm2
    takes: {P_u: kN}
    is: P_u / (head_bearing_factor * 1.7 * f_c)
  plate_thickness_needed:
    title: {es: Espesor mínimo de la placa, en: Least thickness of the plate}
    symbol: t_min
    unit: mm
    takes: {P_u: kN, plate: like facing.plate}
    is: plate_arm(plate) * sqrt(2 * P_u / (head_steel_factor * plate.yield_strength * plate_area(plate.width)))
let:
  plate_arm:
    title: {es: Brazo de palanca, en: Lever arm}
    symbol: n
    takes: {plate: like facing.plate}
    is: (plate.width - plate.nut_width) / 2
  T:
    title: {es: Mayor fuerza de servicio en una cabeza, en: Greatest force at a head in service}
    is: max(nail_head_force for nail in nails)
  P_u:
    title: {es: Carga axial última, en: Ultimate axial load}
    is: 1.5 * T
given:
  results: {head_force: 1.42 t}
  nails: [{depth: 1 m}]
  materials: {concrete: {strength: 3 ksi}}
  facing: {plate: {width: 20 cm, nut_width: 5 cm, thickness: 1.27 cm, yield_strength: 36 ksi}}
examples:
  - {given: {nails: [{force: 2 t}, {depth: 1 m}]}, values: {P_u: 3 t}}
  - {given: {nails: [{force: 2 t}, {force: 4 t}], results: null}, values: {P_u: 6 t}}
  - {given: {nails: [{force: 2 t}, {depth: 1 m}], results: null}, values: {P_u: missing}}
rules:
  - name: plate-area
    title: {es: Área de la placa, en: Area of the plate}
    require: plate_area(nail_facing.plate.width) >= plate_area_needed(P_u) * (f_c / nail_facing_strength if has_two_facings else 1)
    advice: {es: Agrande la placa., en: Enlarge the plate.}
    remedies: [facing.plate.width]
    examples:
      - {expect: pass, values: {plate_area_needed(P_u): 1.535 inch2}}  # 4.696 / (0.6 × 1.7 × 3), printed as 1.54
      - {given: {P_u: 816 kN, materials: {concrete: {strength: 20 MPa}}}, expect: pass, utilization: 1}
      - {given: {P_u: 820 kN, materials: {concrete: {strength: 20 MPa}}}, expect: fail}
      # The plate bears on shotcrete half as strong as the final facing.
      - given: {has_two_facings: true, second_facing: {plate: {width: 20 cm}}, f_c: 30 MPa, nail_facing_strength: 15 MPa, plate_area_needed: 100 cm2}
        expect: pass
        utilization: 0.5
  - name: plate-thickness
    title: {es: Espesor de la placa, en: Thickness of the plate}
    require: nail_facing.plate.thickness >= plate_thickness_needed(P_u, nail_facing.plate)
    advice: {es: Use una placa más gruesa., en: Use a thicker plate.}
    remedies: [facing.plate.thickness]
    examples:
      - {expect: pass, values: {"plate_thickness_needed(P_u, facing.plate)": 0.512 cm}, source: "AMSIG proposal, V.A.3.c"}
      - {given: {facing: {plate: {thickness: 5 mm}}}, expect: fail}
      - {given: {plate_thickness_needed: 12.7 mm}, expect: pass, utilization: 1}
