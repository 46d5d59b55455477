# The force in each nail and at its head: Plomada's, beside the submitted one.
clause: V.A.3.a
walls: [soil_nail]
quantities:
  nail_force:
    title: {es: Fuerza axial de servicio con la cuña de todo el corte, en: Axial force in service under the wedge of the whole cut}
    symbol: T
    unit: kN
    is: own_force(nail, H, false)
    submitted: &typed
      is: submitted_nail_force(nail)
      when: given(nail.force) or given(results.head_force)
      tolerance: force_tolerance
      conventions: [forces_are_unfactored]
      impossible_if:
        that: nail_forces_fall_short
        cause:
          es: Las fuerzas presentadas no sostienen la cuña ni con toda la resistencia del suelo.
          en: The submitted forces do not hold the wedge even with the whole strength of the soil.
  nail_greatest_force:
    title: {es: Mayor fuerza axial de servicio, en: Greatest axial force in service}
    symbol: T_max
    unit: kN
    is: max(nail_force, own_greatest(nail, false))
    submitted: {<<: *typed, is: nail_force}
  nail_head_force:
    title: {es: Fuerza de servicio en la cabeza, en: Force at the head in service}
    symbol: T_0
    unit: kN
    is: own_head_force(nail, false)
    submitted: *typed
  own_head_force:
    title: {es: Fuerza calculada en la cabeza, en: Calculated force at the head}
    symbol: T_0
    unit: kN
    takes: &row {n: like first(nails), shaken: flag}
    is: head_ratio(max([n.spacing] + gaps(n))) * own_greatest(n, shaken)
  nails_hold:
    title: {es: Fuerza admisible de los soil nails detrás de la cuña, en: Allowable force of the nails behind the wedge}
    symbol: ΣT_a
    unit: kN/m
    is: sum(allowed(n, H) / n.spacing for n in nails)
  nail_length_behind:
    title: {es: Longitud detrás de la cuña que sale a esa profundidad, en: Length behind the wedge that leaves at that depth}
    symbol: L_p
    unit: m
    takes: {n: like first(nails), z: m}
    cases:
      - {when: is_benched, is: "max(0 m, n.length - length_to_wedge(n.depth, n.inclination, wedge_angle, z))"}
      - is: max(0 m, n.length - length_to_plane(n.depth + H - z, n.inclination, wedge_angle))
  submitted_nail_force:
    title: {es: Fuerza axial presentada, en: Submitted axial force}
    symbol: T
    unit: kN
    takes: {n: like first(nails)}
    cases:
      - {when: not given(n.force), is: results.head_force}
      - when: given(results.head_force) and all(given(other.force) and other.force < results.head_force for other in nails)
        is: results.head_force
        ruling:
          es: La fuerza máxima declarada supera la de todas las filas, y se aplica a cada una.
          en: The greatest force declared is above that of every row, and is applied to each.
      - is: n.force
  nail_forces_fall_short:
    title: {es: Las fuerzas presentadas no dan equilibrio, en: The submitted forces give no equilibrium}
    is: sum(submitted_nail_force(n) / n.spacing for n in nails) + anchors_hold(H) < holding_force(H, 1, false)
  forces_are_unfactored:
    title: {es: fuerzas con toda la resistencia del suelo, en: forces with the whole strength of the soil}
    is: false
    ruling:
      es: El ejemplo V.A toma las fuerzas de un modelo numérico en servicio, que no minora la resistencia del suelo.
      en: Example V.A takes its forces from a numerical model in service, which does not reduce the strength of the soil.
let:
  left_to_nails:
    title: {es: Fuerza que toca a los soil nails, en: Force that is left to the nails}
    symbol: P_n
    unit: kN/m
    takes: {z: m, shaken: flag}
    cases:
      - when: anchors_hold(z) > 0 kN/m
        is: max(needed(z, shaken) - anchors_hold(z), needed(z, shaken) * all_allowed(z) / (all_allowed(z) + anchors_hold(z)))
        ruling:
          es: Junto a anclajes activos, los soil nails toman su parte, o lo que la carga de diseño de aquellos no cubra.
          en: Beside anchors, the nails take their share, or whatever the anchors' design load does not cover.
      - is: needed(z, shaken)
  needed:
    title: {es: Fuerza que exige el factor de seguridad, en: Force that the factor of safety demands}
    symbol: P
    unit: kN/m
    takes: {z: m, shaken: flag}
    is: holding_force(z, FS_wedge(shaken), shaken)
  allowed:
    title: {es: Fuerza admisible detrás de la cuña, en: Allowable force behind the wedge}
    symbol: T_a
    unit: kN
    takes: {n: like first(nails), z: m}
    is: min(nail_service_capacity(n), nail_pullout(n, nail_length_behind(n, z)) / FS_nail_pullout)
  all_allowed:
    title: {es: Fuerza admisible de las filas, en: Allowable force of the rows}
    symbol: ΣT_a
    unit: kN/m
    takes: {z: m}
    is: sum(allowed(n, z) / n.spacing for n in nails if n.depth <= z)
    fails_unless:
      that: any(allowed(n, z) > 0 kN for n in nails if n.depth <= z)
      cause: {es: Ninguna barra sale de la cuña de falla., en: No bar reaches beyond the failure wedge.}
  own_force:
    title: {es: Fuerza axial calculada, en: Calculated axial force}
    symbol: T
    unit: kN
    takes: {n: like first(nails), z: m, shaken: flag}
    cases:
      - when: is_benched
        is: >-
          max([left_to_nails(z, shaken) * allowed(n, z) / all_allowed(z)]
              + [under_bench(n, b, z, shaken) for b in benches_over(n.depth) if allowed(n, z) > 0 kN])
      - is: left_to_nails(z, shaken) * allowed(n, z) / all_allowed(z)
    ruling:
      es: Como en el equilibrio límite de FHWA GEC 7, cada fila toma en proporción a lo que admiten su barra y su adherencia.
      en: As in the limit equilibrium of FHWA GEC 7, each row takes in proportion to what its bar and its bond allow.
  under_bench:
    title: {es: Fuerza axial con la cuña que sale por la banqueta, en: Axial force under the wedge that comes out on the bench}
    symbol: T
    unit: kN
    takes: {n: like first(nails), bench: m, z: m, shaken: flag}
    is: >-
      (holding_force_under(bench, z, FS_wedge(shaken), shaken) - anchors_hold(z) + anchors_hold(bench))
      * allowed(n, z) / sum(allowed(o, z) / o.spacing for o in nails if bench < o.depth <= z)
  FS_wedge:
    title: {es: Factor que divide la resistencia del suelo, en: Factor that divides the strength of the soil}
    symbol: FS
    takes: {shaken: flag}
    is: 1 if forces_are_unfactored else FS_seismic if shaken else FS_forces
  own_greatest:
    title: {es: Mayor fuerza axial entre las cuñas que cruza, en: Greatest axial force among the wedges that it crosses}
    symbol: T_max
    unit: kN
    takes: *row
    is: max(own_force(n, z, shaken) for z in [row_bottom(other.depth) for other in nails if other.depth >= n.depth] + [H])
  gaps:
    title: {es: Distancias a las filas vecinas, en: Distances to the neighbouring rows}
    symbol: S_v
    takes: {n: like first(nails)}
    is: "[n.depth - previous(head_depths, n.depth, n.depth), following(head_depths, n.depth, n.depth) - n.depth]"
  head_ratio:
    title: {es: Parte de la fuerza que llega a la cabeza, en: Share of the force that reaches the head}
    symbol: T_0/T
    takes: {S: m}
    is: min(1, 0.6 + 0.057 * (S / 1 ft - 3))
    borrowed:
      es: FHWA GEC 7 (2015), ecuación 5.1, de una transcripción
      en: FHWA GEC 7 (2015), equation 5.1, from a transcription

# Under the wedge at 60° the bars have 3.113 and 4.845 m behind it, and allow 97.8 kN by bond and 120 kN by steel.
given:
  service: {duration: permanent}
  geometry: {height: 6 m}
  soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
  nails:
    - &upper {depth: 1 m, length: 6 m, inclination: 0 deg, spacing: 1 m, hole_diameter: 100 mm, bond_stress: 200 kPa, bar: {area: 4 cm2, yield_strength: 400 MPa}}
    - &lower {<<: *upper, depth: 4 m}
examples:
  # 152.75 kN/m in those proportions. The heads take 0.6 + 0.057 × (9.84 − 3) = 0.990 of it.
  - values:
      first(nail_force for nail in nails): 68.59 kN
      last(nail_greatest_force for nail in nails): 84.16 kN
      first(nail_head_force for nail in nails): 67.91 kN
      last(nail_head_force for nail in nails): 83.32 kN
      head_ratio(4 m): 1
      nails_hold: 217.8 kN/m
  - {values: {head_ratio(5 ft) * 24.7 kip: 17.64 kip}, source: "FHWA GEC 7, C.6.a, which rounds the ratio to 0.7 and prints 17.3"}
  - {given: {forces_are_unfactored: true}, values: {last(nail_force for nail in nails): 59.50 kN}}
  - {given: {seismic: {kh: 0.2, kv: 0.1}}, values: {"own_greatest(last(nails), true)": 97.61 kN}}
  # Sand over a tuff that stands alone loads the top row only: 0.4714 × 9 × 2.5².
  - given:
      soils: null
      ground:
        strata:
          - {top_depth: 0 m, bottom_depth: 2.5 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}
          - {top_depth: 2.5 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, cohesion: 200 kPa}
    values: {first(nail_force for nail in nails): 0 kN, first(nail_greatest_force for nail in nails): 26.52 kN}
  - given: {anchors: [{depth: 2 m, inclination: 0 deg, design_load: 300 kN, spacing: 3 m}]}
    values: {"left_to_nails(6 m, false)": 104.69 kN/m}  # 152.75 × 217.8 / 317.8
  - given: {anchors: [{depth: 2 m, inclination: 0 deg, design_load: 0.9 kN, spacing: 3 m}], all_allowed: 0.3 kN/m}
    values: {"left_to_nails(6 m, false)": 152.45 kN/m}
  - {given: {nails: [{<<: *upper, length: 2 m}, *lower]}, values: {last(nail_force for nail in nails): 152.75 kN}}
  - {given: {nails: [{<<: *upper, length: 2 m}]}, values: {last(nail_force for nail in nails): fail}}
  - {given: {nails: [{<<: *upper, depth: 6 m, spacing: 2 m}]}, values: {last(nail_force for nail in nails): 305.5 kN}}
  - {given: {allowed: 0.5 kN}, values: {last(nail_force for nail in nails): 76.38 kN}}
  - {given: {anchors_hold: 0.5 kN/m, all_allowed: 0.5 kN/m}, values: {"left_to_nails(6 m, false)": 152.25 kN/m}}
  # Under a wide bench the lower row holds its own tier alone: 152.75 / 4.
  - {given: {geometry: {benches: [{depth: 3 m, width: 9 m}]}}, values: {last(nail_force for nail in nails): 38.19 kN}}
  - given: {geometry: {benches: [{depth: 3 m, width: 9 m}]}, nails: [{<<: *upper, length: 1 m}, *lower]}
    values: {"nail_length_behind(first(nails), 6 m)": 0 m, last(nail_force for nail in nails): 38.19 kN}
  - given: {geometry: {benches: [{depth: 3 m, width: 9 m}]}, allowed: 0.5 kN, nails: [{<<: *upper, spacing: 2 m}, *lower]}
    values: {last(nail_force for nail in nails): 38.19 kN}
  # Bare equilibrium needs 108 kN/m.
  - {given: {results: {head_force: 54 kN}}, values: {last(nail_head_force for nail in nails): 54 kN}}
  - {given: {results: {head_force: 53.9 kN}}, values: {last(nail_force for nail in nails): 84.16 kN}}
  - given: {results: {head_force: 5 kN}, anchors: [{depth: 2 m, inclination: 0 deg, design_load: 300 kN, spacing: 3 m}]}
    values: {nail_forces_fall_short: false}
  - given: {nails: [{depth: 1 m, spacing: 2 m}], results: {head_force: 100 kN}, holding_force: 60 kN/m}
    values: {nail_forces_fall_short: true}
  - {given: {is_benched: true, length_to_wedge: 2 m}, values: {"nail_length_behind(first(nails), 6 m)": 4 m}}
  # Two rows of 50 kN every 2 m share 30 kN/m.
  - given: &equal_rows {nails: [{depth: 1 m, spacing: 2 m}, {depth: 4 m, spacing: 2 m}], allowed: 50 kN, left_to_nails: 30 kN/m}
    values: {nails_hold: 50 kN/m, "own_force(first(nails), 6 m, false)": 30 kN}
  - given: {<<: *equal_rows, geometry: {benches: [{depth: 3 m, width: 9 m}]}, holding_force_under: 40 kN/m, anchors_hold: 10 kN/m}
    values: {"own_force(first(nails), 6 m, false)": 30 kN, "under_bench(last(nails), 3 m, 6 m, false)": 80 kN}
