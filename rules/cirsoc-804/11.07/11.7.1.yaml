# The demands are those of 11.6.4, per metre of footing. A pier is never exempt from the earthquake.
clause: "11.7.1"
walls: [pier]

given:
  member_h: 2 m
  member_P_u: 0 kN/m
  seismic: {kh: 0.2, live_load_factor: 0.5}
  rigid_member: {part: stem, resistance: {moment: 100 kN*m/m, shear: 100 kN/m}}
rules:
  - name: moment
    title: {es: Flexión, en: Bending}
    for_each: rigid_member
    combinations: rigid_strength
    require: rigid_M_u(rigid_member.part) <= rigid_M_r
    advice: &moment {es: Aumente la armadura o el espesor., en: Add steel or thickness.}
    examples:
      - {given: {rigid_M_u: 100 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_M_u: 110 kN*m/m}, expect: fail, utilization: 1.1}
  - name: shear
    title: {es: Corte, en: Shear}
    for_each: rigid_member
    combinations: rigid_strength
    require: member_V_u <= rigid_V_r
    advice: &shear {es: Aumente el espesor o agregue armadura de corte., en: Add thickness or shear steel.}
    examples:
      - {given: {rigid_V_u: 100 kN/m}, expect: pass, utilization: 1}
      - {given: {rigid_V_u: 110 kN/m}, expect: fail, utilization: 1.1}
  - name: seismic-moment
    title: {es: Flexión con sismo, en: Bending in an earthquake}
    for_each: rigid_member
    combinations: rigid_extreme
    require: rigid_M_u(rigid_member.part) <= rigid_M_r
    advice: *moment
    examples:
      - {given: {rigid_M_u: 100 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_M_u: 110 kN*m/m}, expect: fail, utilization: 1.1}
      - given: {rigid_M_u: 110 kN*m/m, rigid_member: {resistance: {seismic_moment: 125 kN*m/m}}}
        expect: pass
        utilization: 0.88
  - name: seismic-shear
    title: {es: Corte con sismo, en: Shear in an earthquake}
    for_each: rigid_member
    combinations: rigid_extreme
    require: member_V_u <= rigid_V_r
    advice: *shear
    examples:
      - {given: {rigid_V_u: 100 kN/m}, expect: pass, utilization: 1}
      - {given: {rigid_V_u: 110 kN/m}, expect: fail, utilization: 1.1}
      - given: {rigid_V_u: 110 kN/m, rigid_member: {resistance: {seismic_shear: 125 kN/m}}}
        expect: pass
        utilization: 0.88
  - name: structural-design
    title: {es: Diseño estructural de la pila, en: Structural design of the pier}
    review:
      es: Las solicitaciones son de primer orden y por metro de zapata. ¿Se calcularon las resistencias según CIRSOC 802 u 803, con la carga axial y la esbeltez, y cumplen el cabezal, el punzonado y la flexión transversal?
      en: The demands are first-order, and per metre of footing. Were the resistances calculated by CIRSOC 802 or 803, with the axial load and slenderness, and do the cap, punching and transverse bending comply?
    about: [geometry, materials, resistances, rebar, soils.retained, loads, water, seismic, superstructure]
    examples:
      - {expect: review}
