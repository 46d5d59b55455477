# A footing on piles: a rigid cap on equal piles, which take all the load. The ground under the cap takes none.
clause: "11.6.3.1"
walls: [gravity, cantilever, abutment, pier]
applies: on_piles
otherwise: {es: La base no apoya en pilotes., en: The base does not stand on piles.}

words:
  cap_per_pile: {es: longitud de cabezal por pilote, en: length of cap for each pile}
  centroid: {es: baricentro, en: centroid}
  gyration: {es: radio de giro, en: radius of gyration}
  base: {es: base de apoyo, en: bearing base}
  thickness: {es: espesor, en: thickness}

subjects:
  pile_row:
    title: {es: Fila de pilotes, en: Row of piles}
    in: piles.rows
    label: pile_row.offset

let:
  group:
    title: {es: Grupo de pilotes, en: Pile group}
    is: pile_group(piles.rows)
  M_g:
    title: {es: Momento respecto del baricentro de los pilotes, en: Moment about the centroid of the piles}
    symbol: M_g
    unit: kN*m/m
    is: rigid_M + rigid_V * (group.centroid - B / 2)
  share:
    title: {es: Fuerza vertical en un pilote bajo un cabezal rígido, en: Vertical force on a pile under a rigid cap}
    symbol: P
    unit: kN
    takes: {V: kN/m, M: kN*m/m, x: m}
    cases:
      - {when: group.gyration == 0 m, is: V * group.cap_per_pile}
      - is: (V + M * (group.centroid - x) / group.gyration^2) * group.cap_per_pile
    ruling:
      es: El capítulo 10 está en preparación. El cabezal es rígido, los pilotes son iguales y el terreno bajo el cabezal no toma carga.
      en: Chapter 10 is still being written. The cap is rigid, the piles are equal, and the ground under the cap takes no load.
  W_toe:
    title: {es: Peso del suelo sobre la puntera, en: Weight of the soil over the toe}
    is: soil_over_toe(wall_outline, true)
  P_toe:
    title: {es: Parte del suelo sobre la puntera, en: Share of the soil over the toe}
    symbol: P_p
    unit: kN
    cases:
      - {when: type == "pier", is: 0 kN}  # its cover is among its forces
      - is: case.EV * share(W_toe.force, W_toe.force * (group.centroid - W_toe.x), pile_row.offset)
        ruling:
          es: El suelo sobre la puntera puede faltar, y solo se cuenta donde perjudica.
          en: The soil over the toe may go, and counts only where it harms.
  P_u:
    title: {es: Compresión mayorada en un pilote, en: Factored compression in one pile}
    symbol: P_u
    unit: kN
    is: max(pile_vertical_force + max(P_toe, 0 kN), 0 kN) / cos(pile_row.batter)
  T_u:
    title: {es: Tracción mayorada en un pilote, en: Factored uplift on one pile}
    symbol: T_u
    unit: kN
    is: max(-pile_vertical_force - min(P_toe, 0 kN), 0 kN) / cos(pile_row.batter)
  H_batter:
    title: {es: Componente horizontal de los pilotes inclinados, en: Horizontal component of the battered piles}
    symbol: H_i
    unit: kN/m
    is: sum(pile_vertical_force * tan(pile_row.batter) / pile_row.spacing for pile_row in piles.rows)
  H_u:
    title: {es: Carga lateral mayorada en un pilote, en: Factored lateral load on one pile}
    symbol: H_u
    unit: kN
    is: abs(rigid_H - H_batter) * group.cap_per_pile
    ruling:
      es: Lo que no toma la inclinación se reparte por igual entre los pilotes. No se cuenta con la fricción ni con el empuje pasivo del cabezal.
      en: What the batter does not take is shared equally by the piles. Neither friction nor passive thrust on the cap is counted on.
  M_u:
    title: {es: Momento mayorado en la cabeza de un pilote, en: Factored moment at the head of one pile}
    symbol: M_u
    unit: kN*m
    is: >-
      max(abs(M_g), abs(M_g + (0 if type == "pier" else case.EV) * W_toe.force * (group.centroid - W_toe.x))) * group.cap_per_pile
  R_c:
    title: {es: Resistencia a compresión, en: Resistance in compression}
    is: default(piles.seismic_resistance.compression, piles.resistance.compression) if case.EQ > 0 else piles.resistance.compression
  R_t:
    title: {es: Resistencia a tracción, en: Resistance to uplift}
    is: default(piles.seismic_resistance.uplift, piles.resistance.uplift) if case.EQ > 0 else piles.resistance.uplift
  R_h:
    title: {es: Resistencia lateral, en: Lateral resistance}
    is: default(piles.seismic_resistance.lateral, piles.resistance.lateral) if case.EQ > 0 else piles.resistance.lateral
  M_r:
    title: {es: Resistencia a flexión en la cabeza, en: Resistance in bending at the head}
    is: default(piles.seismic_resistance.moment, piles.resistance.moment) if case.EQ > 0 else piles.resistance.moment
  raft:
    title: {es: Platea equivalente, en: Equivalent raft}
    bookkeeping: true
    is: >-
      first(static_base(left, max(row.offset for row in piles.rows) + piles.width / 2 - left, -2 / 3 * piles.length, 0 m, false)
            for left in [min(row.offset for row in piles.rows) - piles.width / 2])

quantities:
  on_piles:
    title: {es: La base apoya en pilotes, en: The base stands on piles}
    asks_for: {abutment: [piles], pier: [piles]}
    is: given(piles)
  pile_vertical_force:
    title: {es: Componente vertical en un pilote, en: Vertical component in one pile}
    symbol: P_v
    unit: kN
    is: share(rigid_V, M_g, pile_row.offset)
  pile_group_contacts:
    title: {es: Presiones de servicio bajo la platea equivalente, en: Service pressures under the equivalent raft}
    is: "[{base: raft, width: raft.width, pressure: rigid_V / raft.width + overburden_beside(raft)} for case in rigid_service]"
    borrowed:
      es: El grupo se asienta como una platea a dos tercios de la longitud de los pilotes, según fuentes secundarias.
      en: The group settles as a raft at two thirds of the piles' length, from secondary sources.

# Two piles to each 2 m of cap, 1 m either side of its centre: each takes V ± M / 1 m.
given:
  type: abutment
  geometry: {base_width: 4 m}
  seismic: {kh: 0.2, live_load_factor: 0.5}
  piles:
    width: 0.5 m
    length: 9 m
    rows: [{offset: 1 m, spacing: 2 m}, {offset: 3 m, spacing: 2 m}]
    resistance: {compression: 800 kN, uplift: 100 kN, lateral: 100 kN, moment: 300 kN*m}
  rigid_V: 500 kN/m
  rigid_M: 300 kN*m/m
  rigid_H: 100 kN/m
  W_toe: {force: 0 kN/m, x: 0 m, y: 0 m}
examples:
  - {given: {pile_row: {offset: 3 m}, rigid_M: 500.5 kN*m/m, case: {EV: 1}}, values: {T_u: 0.5 kN}}
  - given: {soils: {foundation: {unit_weight: 20 kN/m3}}, geometry: {height: 5 m, embedment: 1 m}}
    values: {raft: {left: 0.75 m, width: 2.5 m, level: -6 m, drop: 0 m, short_term: false}, first(pile_group_contacts).pressure: 340 kPa}
  # Soil over the toe is not counted against uplift.
  - {given: {pile_row: {offset: 3 m}, pile_vertical_force: -20 kN, P_toe: 5 kN, case: {EV: 1}}, values: {T_u: 20 kN}}
  - given: {W_toe: {force: 20 kN/m, x: 0.5 m}, case: {EV: 1.35}}
    values: {M_u: 340.5 kN*m}  # 300 + 1.35 × 20 × 1.5, on a pile for each metre

rules:
  - name: pile-compression
    title: {es: Compresión en los pilotes, en: Compression in the piles}
    for_each: pile_row
    combinations: rigid_strength
    require: P_u <= R_c
    advice: &more {es: "Agregue pilotes, alárguelos o separe más las filas.", en: "Add piles, lengthen them, or set the rows further apart."}
    remedies: [pile_row.spacing]
    examples:
      - {row: 1, expect: pass, utilization: 1}
      - {row: 2, expect: pass, utilization: 0.25}
      - {row: 2, given: {rigid_M: 600 kN*m/m}, expect: pass, utilization: 0}
      - {row: 1, given: &battered {piles: {rows: [{offset: 1 m, spacing: 2 m, batter: 10 deg}, {offset: 3 m, spacing: 2 m}]}}, expect: fail, utilization: 1.0154}
      - {row: 1, given: &covered {W_toe: {force: 20 kN/m, x: 0.5 m}}, expect: fail, utilization: 1.0844}  # 1.35 × (20 + 30)
      - {row: 2, given: *covered, expect: pass, utilization: 0.25}
      - {row: 1, given: {W_toe: {force: 20 kN/m, x: 0.5 m}, type: pier}, expect: pass, utilization: 1}
      - {given: &one_row {piles: {rows: [{offset: 1.5 m, spacing: 2 m}]}}, expect: fail, utilization: 1.25}
      - {given: {piles: null}, expect: not_applicable}
  - name: pile-uplift
    title: {es: Tracción en los pilotes, en: Uplift on the piles}
    for_each: pile_row
    applies: any(T_u > 0 kN for case in rigid_strength)
    otherwise: {es: La fila no se tracciona., en: The row is never in tension.}
    combinations: rigid_strength
    require: T_u <= R_t
    advice: &spread {es: Separe más las filas o alargue el talón., en: "Set the rows further apart, or lengthen the heel."}
    examples:
      - {row: 2, given: {rigid_M: 600 kN*m/m}, expect: pass, utilization: 1}
      - {row: 2, given: {rigid_M: 600 kN*m/m, W_toe: {force: 20 kN/m, x: 0.5 m}}, expect: fail, utilization: 1.135}
      - {row: 1, given: {rigid_M: -600 kN*m/m, piles: {rows: [{offset: 1 m, spacing: 2 m, batter: 10 deg}, {offset: 3 m, spacing: 2 m}]}}, expect: fail, utilization: 1.0154}
      - {row: 2, given: {rigid_M: 500.5 kN*m/m, piles: {resistance: {uplift: null}}}, expect: missing}
      - {row: 2, given: {rigid_M: 500 kN*m/m}, expect: not_applicable}
  - name: pile-lateral
    title: {es: Carga lateral en los pilotes, en: Lateral load on the piles}
    combinations: rigid_strength
    require: H_u <= R_h
    advice: &batter {es: Agregue pilotes o incline los de adelante., en: "Add piles, or batter those in front."}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {rigid_H: -110 kN/m}, expect: fail, utilization: 1.1}
      - {given: *battered, expect: pass, utilization: 0.2947}  # 100 − 400 tan 10°
  - name: pile-moment
    title: {es: Flexión en la cabeza de una única fila de pilotes, en: Bending at the heads of a single row of piles}
    applies: group.gyration == 0 m
    otherwise: {es: Las filas toman el momento con fuerzas axiales., en: The rows take the moment by axial forces.}
    combinations: rigid_strength
    require: M_u <= M_r
    advice: &second_row {es: Agregue otra fila o refuerce los pilotes., en: "Add another row, or strengthen the piles."}
    given: *one_row
    examples:  # 2 × (M − 0.5 × 500)
      - {given: {rigid_M: 400 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rigid_M: 50 kN*m/m, W_toe: {force: 20 kN/m, x: 0.5 m}}, expect: fail, utilization: 1.3333}
      - {given: {rigid_M: 400 kN*m/m, W_toe: {force: 20 kN/m, x: 0.5 m}}, expect: fail, utilization: 1.18}
      - {given: {rigid_M: 400 kN*m/m, W_toe: {force: 20 kN/m, x: 0.5 m}, type: pier}, expect: pass, utilization: 1}
      - {given: {piles: {rows: [{offset: 1 m, spacing: 2 m}, {offset: 3 m, spacing: 2 m}]}}, expect: not_applicable}
  - name: seismic-pile-compression
    title: {es: Compresión en los pilotes con sismo, en: Compression in the piles in an earthquake}
    for_each: pile_row
    applies: seismic_checked
    otherwise: &exempt {es: El muro está exento del diseño sísmico (11.5.4.2)., en: The wall is exempt from seismic design (11.5.4.2).}
    combinations: rigid_extreme
    require: P_u <= R_c
    advice: *more
    examples:
      - {row: 1, expect: pass, utilization: 1}
      - {row: 1, given: {piles: {seismic_resistance: {compression: 400 kN}}}, expect: fail, utilization: 2}
      - {row: 1, given: &calm {seismic: {kh: null, zone: 2, structure_needs_design: false}}, expect: not_applicable}
  - name: seismic-pile-uplift
    title: {es: Tracción en los pilotes con sismo, en: Uplift on the piles in an earthquake}
    for_each: pile_row
    applies: seismic_checked and any(T_u > 0 kN for case in rigid_extreme)
    otherwise: {es: "El muro está exento del diseño sísmico (11.5.4.2), o la fila no se tracciona.", en: "The wall is exempt from seismic design (11.5.4.2), or the row is never in tension."}
    combinations: rigid_extreme
    require: T_u <= R_t
    advice: *spread
    given: {rigid_M: 600 kN*m/m}
    examples:
      - {row: 2, expect: pass, utilization: 1}
      - {row: 2, given: {rigid_M: 500.5 kN*m/m, piles: {seismic_resistance: {uplift: 0.25 kN}}}, expect: fail, utilization: 2}
      - {row: 1, expect: not_applicable}
      - {row: 2, given: *calm, expect: not_applicable}
  - name: seismic-pile-lateral
    title: {es: Carga lateral en los pilotes con sismo, en: Lateral load on the piles in an earthquake}
    applies: seismic_checked
    otherwise: *exempt
    combinations: rigid_extreme
    require: H_u <= R_h
    advice: *batter
    examples:
      - {expect: pass, utilization: 1}
      - {given: {piles: {seismic_resistance: {lateral: 50 kN}}}, expect: fail, utilization: 2}
      - {given: *calm, expect: not_applicable}
  - name: seismic-pile-moment
    title: {es: Flexión en la cabeza de una única fila de pilotes con sismo, en: Bending at the heads of a single row of piles in an earthquake}
    applies: group.gyration == 0 m and seismic_checked
    otherwise: {es: "Hay varias filas, o el muro está exento del diseño sísmico (11.5.4.2).", en: "There are several rows, or the wall is exempt from seismic design (11.5.4.2)."}
    combinations: rigid_extreme
    require: M_u <= M_r
    advice: *second_row
    given: {rigid_M: 400 kN*m/m, piles: {rows: [{offset: 1.5 m, spacing: 2 m}]}}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {piles: {seismic_resistance: {moment: 150 kN*m}}}, expect: fail, utilization: 2}
      - {given: *calm, expect: not_applicable}
      - {given: {piles: {rows: [{offset: 1 m, spacing: 2 m}, {offset: 3 m, spacing: 2 m}]}}, expect: not_applicable}
  - name: pile-design
    title: {es: Resistencias de los pilotes, en: Resistances of the piles}
    review:
      es: ¿Respalda el estudio de los pilotes estas resistencias, con el efecto de grupo, la socavación y la fricción negativa, y quedan las cabezas ancladas en el cabezal sin punzonarlo?
      en: Does the study of the piles support these resistances, allowing for the group, scour and downdrag, and are the heads anchored in the cap without punching it?
    show: [piles.resistance.compression, piles.resistance.lateral, soil_lost_in_front, foundation_soil.friction_angle, foundation_soil.undrained_strength]
    about: [piles, soils, ground, water, site, geometry.base_thickness]
    examples:
      - {expect: review}
