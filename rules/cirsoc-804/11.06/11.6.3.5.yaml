clause: "11.6.3.5"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]
applies: not on_piles
otherwise: {es: La base apoya en pilotes., en: The base stands on piles.}

quantities:
  passive_lost_depth:
    title: {es: Profundidad en la que no se cuenta la resistencia pasiva, en: Depth over which passive resistance is not counted}
    symbol: d_0
    is: max(scour_in_front, site.frost_depth, site.disturbance_depth)
  rigid_passive_counts:
    title: {es: Se cuenta la resistencia pasiva, en: Passive resistance is counted}
    cases:
      - when: not given(site.disturbance_depth)
        is: false
        ruling:
          es: Sin la profundidad que puede alterarse delante del muro, la resistencia pasiva se omite (11.6.3.5).
          en: Without the depth that may be disturbed in front, passive resistance is left out (11.6.3.5).
      - is: given(site.firm_in_front) and site.firm_in_front
        ruling:
          es: Solo se cuenta si se declara que el suelo de delante es firme.
          en: It counts only if the ground in front is declared firm.
  rigid_R_ep:
    title: {es: Resistencia pasiva nominal, en: Nominal passive resistance}
    symbol: R_ep
    unit: kN/m
    takes: {base: like any_base}
    cases:
      - when: grade_before(base) <= passive_lost_depth
        is: 0 kN/m
        ruling:
          es: La base, y no solo el diente, debe quedar bajo el suelo alterable.
          en: The base, and not just the key, must lie below the soil that may be disturbed.
      - when: base.drop > 0 m
        is: passive_down_to(base, -base.drop, passive_lost_depth)
        ruling:
          es: Cuenta hasta el fondo del diente, sin descontar empuje detrás de él, como en el ejemplo 11 del manual de puentes de Colorado.
          en: It counts to the tip of the key, with no thrust deducted behind it, as in example 11 of Colorado's bridge design manual.
      - is: passive_down_to(base, 0 m, passive_lost_depth)
  rigid_passive:
    title: {es: Resistencia pasiva minorada, en: Factored passive resistance}
    symbol: φ_ep R_ep
    unit: kN/m
    takes: {phi: number}
    is: phi * rigid_R_ep(rigid_base) if rigid_passive_counts else 0 kN/m
  passive_movement_ratios:
    title: {es: "Avance que moviliza toda la resistencia pasiva, sobre su altura", en: "Movement that mobilizes all the passive resistance, over its height"}
    symbol: Δ/h
    table: {rock: 0.01, granular: 0.02, silt: 0.02, cohesive: 0.05}
    borrowed:
      es: Clough (1991), para arena media y limo o arcilla compactados, y arena densa en lugar de roca; de una transcripción del manual de entibados de Caltrans, tabla 4-1.
      en: Clough (1991), for medium dense sand and compacted silt or clay, with dense sand for rock; from a transcription of Caltrans's shoring manual, table 4-1.
  passive_movement:
    title: {es: Avance que moviliza la resistencia pasiva que falta, en: Movement that mobilizes the passive resistance needed}
    symbol: Δ_p
    unit: mm
    takes: {needed: kN/m, nominal: kN/m, drop: m}
    cases:
      - {when: needed <= 0 kN/m, is: 0 mm}
      - is: >-
          (needed / nominal if needed < nominal else 1) * (geometry.embedment + drop - passive_lost_depth)
          * max(passive_movement_ratios[s.soil.kind] for s in passive_soils(drop))
        ruling:
          es: La resistencia se toma proporcional al avance, y las cargas, mayoradas; ambas cosas lo exageran.
          en: Resistance is taken as proportional to movement, and the loads as factored; both overstate it.
  passive_soils:
    title: {es: Suelos delante de la base, en: Soils in front of the base}
    takes: {drop: m}
    bookkeeping: true
    is: >-
      [{soil: foundation_soil}]
      + ([{soil: s.soil} for s in ground_strata if s.bottom > H - geometry.embedment + passive_lost_depth and s.top < H + drop]
         if given(ground.strata) else [])
  passive_movement_is_unclear:
    title: {es: La estimación del avance no decide, en: The estimate of the movement does not decide}
    takes: {static: mm, shaken: mm}
    is: >-
      max(static, shaken) > service.allowable_displacement
      and static <= (1 + movement_tolerance) * service.allowable_displacement
    ruling:
      es: Solo se rechaza si la estimación estática supera el doble del límite, que no rige con sismo.
      en: It fails only if the static estimate is over twice the limit, which does not hold in an earthquake.

rules:
  - name: passive-movement
    title: {es: Movimiento necesario para la resistencia pasiva, en: Movement needed for passive resistance}
    let:
      r_static:
        title: {es: Mayor aprovechamiento al deslizamiento sin resistencia pasiva, en: Greatest sliding utilization without passive resistance}
        symbol: r
        is: max(abs(rigid_H) / rigid_R_soil(rigid_phi_sliding, 0) for case in rigid_strength)
      r_seismic:
        title: {es: Mayor aprovechamiento con sismo y sin resistencia pasiva, en: Greatest seismic utilization without passive resistance}
        symbol: r_E
        is: max(abs(rigid_H) / rigid_R_soil(phi_extreme, 0) for case in rigid_extreme)
      r_drained:
        title: {es: Mayor aprovechamiento a largo plazo sin resistencia pasiva, en: Greatest long-term utilization without passive resistance}
        symbol: r_d
        is: max(abs(rigid_H) / rigid_R_drained(0) for case in rigid_strength)
      Delta_p:
        title: {es: Avance estimado, en: Estimated movement}
        symbol: Δ_p
        unit: mm
        is: >-
          max([passive_movement(abs(rigid_H) - rigid_R_soil(rigid_phi_sliding, 0), rigid_R_ep(rigid_base), rigid_base.drop)
               for case in rigid_strength]
              + ([passive_movement(abs(rigid_H) - rigid_R_drained(0), rigid_R_ep(rigid_drained_base), rigid_base.drop)
                  for case in rigid_strength] if rigid_on_lasting_clay and rigid_drained_known else []))
      Delta_pE:
        title: {es: Avance estimado con sismo, en: Estimated movement in an earthquake}
        symbol: Δ_pE
        unit: mm
        is: >-
          max(passive_movement(abs(rigid_H) - rigid_R_soil(phi_extreme, 0), rigid_R_ep(rigid_base), rigid_base.drop)
              for case in rigid_extreme) if seismic_checked else 0 mm
    applies: >-
      (r_static > 1 or (seismic_checked and r_seismic > 1) or (rigid_on_lasting_clay and rigid_drained_known and r_drained > 1))
      if rigid_passive_counts else false
    otherwise:
      es: La estabilidad no depende de la resistencia pasiva.
      en: Stability does not rely on passive resistance.
    asks_if: passive_movement_is_unclear(Delta_p, Delta_pE)
    require: Delta_p <= service.allowable_displacement
    advice: {es: Ensanche la base para depender menos de la resistencia pasiva., en: "Widen the base, so as to rely less on passive resistance."}
    review:
      es: Sin la resistencia pasiva, el muro deslizaría. ¿Se moviliza sin que el muro avance más de lo admisible?
      en: Without passive resistance the wall would slide. Is it mobilized before the wall moves further than is allowed?
    show: [Delta_p, Delta_pE, service.allowable_displacement]
    about: [soils, ground, geometry.embedment, passive_lost_depth]
    given: {site: {disturbance_depth: 0.5 m, firm_in_front: true}, rigid_R_tau: 100 kN/m, seismic: {zone: 1}}
    examples:
      # 45 of the 67.5 kN/m that 1.5 m of sand give: 2/3 × 0.02 × 1.5 m = 20 mm.
      - given: &front
          geometry: {height: 5 m, base_width: 3 m, embedment: 2 m}
          soils: {foundation: {kind: granular, unit_weight: 20 kN/m3, friction_angle: 30 deg}}
          service: {allowable_displacement: 20 mm}
          rigid_H: 145 kN/m
        expect: pass
        utilization: 1
      - {given: {<<: *front, rigid_H: 190 kN/m}, expect: review, values: {Delta_p: 30 mm, Delta_pE: 0 mm}}
      - {given: {<<: *front, service: {allowable_displacement: 10 mm}}, expect: review}
      - {given: {<<: *front, service: {allowable_displacement: 9.95 mm}}, expect: fail}
      - given: {<<: *front, rigid_H: 100 kN/m, phi_extreme: 0.4, seismic: {kh: 0.001, live_load_factor: 0}, service: {allowable_displacement: 5 mm}}
        expect: review
        values: {Delta_p: 0 mm, Delta_pE: 26.68 mm}
      - {given: {rigid_H: 101 kN/m}, expect: review}
      - {given: {rigid_H: 100 kN/m}, expect: not_applicable}
      - {given: {rigid_H: 100 kN/m, phi_extreme: 0.9}, expect: not_applicable}
      - {given: {rigid_H: 100 kN/m, phi_extreme: 0.99, seismic: {kh: 0.2, live_load_factor: 0}}, expect: review}
      - {given: {rigid_H: 100 kN/m, seismic: {kh: 0.2, live_load_factor: 0}}, expect: not_applicable}
      - {given: {rigid_H: 101 kN/m, site: {firm_in_front: false}}, expect: not_applicable}
      - {given: {rigid_H: 101 kN/m, site: {firm_in_front: null}}, expect: not_applicable}
      - {given: {rigid_H: 101 kN/m, site: {disturbance_depth: null}}, expect: not_applicable}
      - given:
          {rigid_H: 100 kN/m, rigid_R_drained: 99 kN/m, service: {duration: permanent}, soils: {foundation: {kind: cohesive, friction_angle: 20 deg}}}
        expect: review
      # With no passive help in front of the block, the wall has only the 10 × 3 kN/m of the clay under it.
      - given:
          type: gravity
          geometry: {height: 4 m, embedment: 3 m, polygon: [[0 m, 0 m], [3 m, 0 m], [3 m, 4 m], [0 m, 4 m]]}
          ground:
            strata:
              - {bottom_depth: 4.5 m, unit_weight: 20 kN/m3, friction_angle: 30 deg}
              - {kind: cohesive, unit_weight: 20 kN/m3, friction_angle: 45 deg, undrained_strength: 10 kPa}
          service: {duration: permanent}
          seismic: {kh: 0.01, live_load_factor: 0}
          rigid_V: 100 kN/m
          rigid_H: 45 kN/m
          rigid_e: 0 m
        expect: review
        values: {r_static: 1.5, r_seismic: 1.5}
      - given:
          type: gravity
          geometry: {height: 4 m, embedment: 3 m, polygon: [[0 m, 0 m], [3 m, 0 m], [3 m, 4 m], [0 m, 4 m]]}
          ground:
            strata:
              - {bottom_depth: 4.5 m, unit_weight: 20 kN/m3, friction_angle: 30 deg}
              - {kind: cohesive, unit_weight: 20 kN/m3, friction_angle: 10 deg, undrained_strength: 10 kPa}
          rigid_V: 100 kN/m
          rigid_H: 45 kN/m
          rigid_e: 0 m
        expect: review
        values: {r_drained: 1.9631}  # 45 / (130 tan 10°)
      - {given: {<<: *front, on_piles: true}, expect: not_applicable}
      # The same walls, with 187.5 kN/m of passive resistance over 2.5 m: 15 and 22.08 kN/m of it, times 0.02 × 2.5 m.
      - given: &on_clay
          type: gravity
          geometry: {height: 4 m, embedment: 3 m, polygon: [[0 m, 0 m], [3 m, 0 m], [3 m, 4 m], [0 m, 4 m]]}
          ground:
            strata:
              - &top_sand {kind: granular, bottom_depth: 4.5 m, unit_weight: 20 kN/m3, friction_angle: 30 deg}
              - {kind: cohesive, unit_weight: 20 kN/m3, friction_angle: 45 deg, undrained_strength: 10 kPa}
          service: {duration: permanent, allowable_displacement: 25 mm}
          seismic: {kh: 0.001, live_load_factor: 0}
          rigid_V: 100 kN/m
          rigid_H: 45 kN/m
          rigid_e: 0 m
        expect: pass
        values: {Delta_p: 4 mm, Delta_pE: 4.002 mm}
      - given:
          <<: *on_clay
          ground: {strata: [*top_sand, {kind: cohesive, unit_weight: 20 kN/m3, friction_angle: 10 deg, undrained_strength: 10 kPa}]}
        expect: pass
        values: {Delta_p: 5.887 mm}

examples:
  - values: {passive_lost_depth: missing}
  - {given: {case: {EQ: 0}}, values: {rigid_passive(0.5): 0 kN/m}}
  - {given: {site: {disturbance_depth: 0.5 m}}, values: {passive_lost_depth: 0.5 m}}
  - {given: {site: {disturbance_depth: 0.5 m, frost_depth: 0.7 m}}, values: {passive_lost_depth: 0.7 m}}
  - {given: {site: {disturbance_depth: 0.5 m, scour_depth: 0.9 m}}, values: {passive_lost_depth: 0.9 m}}
  - {given: {site: {disturbance_depth: 0.5 m, along_river: true}}, values: {passive_lost_depth: missing}}
  # 1.5 m of soil count: 0.5 × 3 × 20 × 1.5² = 67.5 kN/m, and with a 1 m key 0.5 × 3 × 20 × 2.5² = 187.5 kN/m.
  - given:
      geometry: {height: 5 m, base_width: 3 m, embedment: 2 m}
      site: &firm {disturbance_depth: 0.5 m, firm_in_front: true}
      soils: &sand {foundation: {kind: granular, unit_weight: 20 kN/m3, friction_angle: 30 deg}}
      case: {EQ: 0}
    values: {rigid_passive(0.5): 33.75 kN/m}
  - given: {geometry: {height: 5 m, base_width: 3 m, embedment: 2 m, key: {depth: 1 m}}, site: *firm, soils: *sand, case: {EQ: 0}}
    values: {rigid_passive(0.5): 93.75 kN/m}
  - given: {geometry: {height: 5 m, base_width: 3 m, embedment: 0.5 m, key: {depth: 1 m}}, site: *firm, soils: *sand, case: {EQ: 0}}
    values: {rigid_passive(0.5): 0 kN/m}
  - given: {geometry: {height: 5 m, embedment: 2 m}, site: *firm, soils: {foundation: {kind: rock}}}
    values: {"passive_movement(1 kN/m, 2 kN/m, 0.5 m)": 10 mm, "passive_movement(0.001 kN/m, 0 kN/m, 0.5 m)": 20 mm}
  - given:
      geometry: {height: 5 m, embedment: 2 m}
      site: *firm
      ground: {strata: [{bottom_depth: 3.5 m, kind: cohesive}, {bottom_depth: 5.5 m, kind: silt}, {kind: cohesive}]}
    values: {"passive_movement(1 kN/m, 2 kN/m, 0.5 m)": 20 mm, "passive_movement(1 kN/m, 2 kN/m, 1.5 m)": 75 mm}
  # Half of what the clay above the base needs: 0.05 × 1.5 m.
  - given: {geometry: {height: 5 m, embedment: 2 m}, site: *firm, ground: {strata: [{bottom_depth: 4 m, kind: cohesive}, {kind: granular}]}}
    values: {"passive_movement(1 kN/m, 2 kN/m, 0 m)": 37.5 mm}
