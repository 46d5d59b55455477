# The shear key, as a cantilever under the base.
clause: "11.6.4"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]
applies: given(geometry.key) and (given(rebar.key) or not (given(resistances.stem.moment) or given(materials.masonry)))
otherwise:
  es: No hay diente, o se declaran las resistencias del muro y no la armadura del diente.
  en: There is no key, or the wall's resistances are submitted and the key's bars are not.

let:
  p_p:
    title: {es: Presión pasiva sobre el diente, en: Passive pressure on the key}
    unit: kPa
    takes: {z: m}
    cases:
      - when: foundation_soil.kind == "cohesive"
        is: foundation_soil.unit_weight * z + 2 * foundation_soil.undrained_strength
      - is: rankine_kp(foundation_soil.friction_angle) * foundation_soil.unit_weight * z
  V_u:
    title: {es: Corte mayorado en el arranque del diente, en: Factored shear at the root of the key}
    unit: kN/m
    is: min(p_p(geometry.embedment + geometry.key.depth / 2) * geometry.key.depth, abs(rigid_H))
    ruling:
      es: El diente toma todo el empuje pasivo de su cara, sin minorar, hasta la fuerza horizontal mayorada del muro.
      en: The key takes all the passive thrust on its face, unreduced, up to the factored horizontal force on the wall.
  M_u:
    title: {es: Momento mayorado en el arranque del diente, en: Factored moment at the root of the key}
    unit: kN*m/m
    is: V_u * geometry.key.depth / 2 * p_p(geometry.embedment + 2 / 3 * geometry.key.depth) / p_p(geometry.embedment + geometry.key.depth / 2)
  d:
    title: {es: Altura útil, en: Effective depth}
    unit: mm
    is: geometry.key.width - rebar.key.cover_to_centre
  A_s:
    title: {es: Armadura del diente, en: Steel of the key}
    is: steel_per_metre(rebar.key.main)
  d_b:
    title: {es: Diámetro de las barras, en: Diameter of the bars}
    is: bar_diameter(rebar.key.main)
  r:
    title: {es: Recubrimiento libre, en: Clear cover}
    unit: mm
    is: rebar.key.cover_to_centre - d_b / 2
  h_plain:
    title: {es: Espesor útil, en: Useful thickness}
    symbol: h
    is: plain_thickness_on_ground(geometry.key.width)
  d_v:
    title: {es: Altura efectiva para el corte, en: Effective depth for shear}
    is: shear_depth(geometry.key.width, d, block_depth(A_s, d, materials.concrete.strength, bar_yield(rebar.key.main)))
  M_r:
    title: {es: Resistencia minorada a flexión, en: Factored flexural resistance}
    unit: kN*m/m
    cases:
      - {when: given(rebar.key.main), is: "concrete_M_r(A_s, d, materials.concrete.strength, bar_yield(rebar.key.main))"}
      - is: plain_moment_strength(h_plain, materials.concrete.strength, 0 kN/m)
  V_r:
    title: {es: Resistencia minorada al corte, en: Factored shear resistance}
    unit: kN/m
    cases:
      - when: given(rebar.key.main)
        is: >-
          concrete_phi_shear * sectional_shear(geometry.key.width, d_v, materials.concrete.strength,
                                               shear_strain(M_u, V_u, d_v, A_s), 0 MPa, geometry.key.depth < 3 * d_v)
      - is: plain_shear_strength(h_plain, materials.concrete.strength)

# K_p = 3: 90 kPa at the root and 150 kPa at the tip, so 120 kN/m and 45 + 20 kN·m/m.
given:
  geometry: {embedment: 1.5 m, key: {depth: 1 m, width: 0.5 m}}
  soils: {foundation: {kind: granular, unit_weight: 20 kN/m3, friction_angle: 30 deg}}
  materials: {concrete: {strength: H-25}, steel: ADN 420}
  seismic: {kh: 0.2, live_load_factor: 0.5}
  rigid_H: 300 kN/m
rules:
  - name: key-moment
    title: {es: Flexión del diente, en: Bending of the key}
    combinations: rigid_strength
    require: M_u <= M_r
    advice: &wider {es: "Arme el diente, o ensánchelo.", en: "Reinforce the key, or widen it."}
    remedies: [geometry.key.width]
    examples:  # plain, 0.6 × 0.42 × 5000 × 0.45² / 6 = 42.53; with bars, 0.9 × 210 × (400 − 4.94) = 74.67 kN·m/m
      - {expect: fail, utilization: 1.5285}
      - {given: {geometry: {key: {width: 0.15 m}}}, expect: fail, values: {M_r: 2.1 kN*m/m}}
      - {given: {rebar: &bars {key: {cover_to_centre: 10 cm, main: {area: 1 cm2, spacing: 20 cm}}}}, expect: pass, utilization: 0.8705}
      - {given: {rigid_H: -60 kN/m}, expect: pass, utilization: 0.7643}
      - {given: {M_r: 65 kN*m/m}, expect: pass, utilization: 1}
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 50 kPa}}}, expect: fail, values: {V_u: 140 kN/m}}
      - {given: {resistances: &typed {stem: {moment: 1 kN*m/m}}}, expect: not_applicable}
      - {given: {resistances: *typed, rebar: *bars}, expect: pass}
      - {given: {geometry: {key: null}}, expect: not_applicable}
  - name: key-shear
    title: {es: Corte del diente, en: Shear of the key}
    combinations: rigid_strength
    require: V_u <= V_r
    advice: *wider
    remedies: [geometry.key.width]
    examples:  # plain, 0.6 × 0.11 × 5000 × 0.45; with bars, d_v = 395.1 mm and β = 2
      - {expect: pass, utilization: 0.8081}
      - {given: {V_u: 148.5 kN/m}, expect: pass, utilization: 1}
      - {given: {resistances: *typed, rebar: *bars}, expect: pass}
      - {given: {rebar: *bars, V_u: 300 kN/m}, expect: fail, values: {V_r: 295.1 kN/m}}
      - {given: {rebar: *bars, V_u: 300 kN/m, d_v: 400 mm, geometry: {key: {depth: 1.2 m}}}, expect: fail, values: {V_r: 121.07 kN/m}}
      - {given: {geometry: {key: null}}, expect: not_applicable}
  - name: seismic-key
    title: {es: Flexión y corte del diente con sismo, en: Bending and shear of the key in an earthquake}
    applies: type == "pier" or seismic_checked
    otherwise: {es: El muro está exento del diseño sísmico (11.5.4.2)., en: The wall is exempt from seismic design (11.5.4.2).}
    combinations: rigid_extreme
    require: M_u <= M_r and V_u <= V_r
    advice: *wider
    remedies: [geometry.key.width]
    examples:
      - {given: {rebar: *bars}, expect: pass, utilization: 0.7835}
      - {given: {M_r: 65 kN*m/m, V_r: 120 kN/m}, expect: pass, utilization: 1}
      - {given: {resistances: *typed, rebar: *bars}, expect: pass}
      - {given: {geometry: {key: null}}, expect: not_applicable}
      - {given: {rebar: *bars, V_r: 100 kN/m}, expect: fail, utilization: 1.2}
      - {given: {type: pier, seismic_checked: false}, expect: fail}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
  - name: key-least-steel
    title: {es: Armadura mínima del diente, en: Least steel of the key}
    applies: given(rebar.key.main)
    otherwise: &plain {es: El diente es de hormigón simple., en: The key is of plain concrete.}
    combinations: rigid_strength
    require: M_r >= concrete_least_moment(M_u, geometry.key.width^2 / 6, materials.concrete.strength)
    advice: &more {es: Ponga más acero en el diente., en: Add steel to the key.}
    given: {rebar: *bars}
    examples:  # 1.33 × 65, and 0.75 × 1.6 × 3150 × 0.25 / 6 = 157.5 kN·m/m
      - {expect: fail, utilization: 1.1578}
      - {given: {M_u: 150 kN*m/m, M_r: 157.5 kN*m/m}, expect: pass, utilization: 1}
      - &unreinforced {given: {rebar: null}, expect: not_applicable}
  - name: key-crack-control
    title: {es: Control de la fisuración del diente, en: Control of cracking in the key}
    applies: given(rebar.key.main)
    otherwise: *plain
    combinations: rigid_service
    let:
      f_ss:
        title: {es: Tensión del acero en servicio, en: Stress of the steel in service}
        unit: MPa
        is: M_u / (A_s * cracked_arm(A_s, d, modular_ratio(materials.concrete.strength)))
    require: >-
      f_ss <= concrete_service_limit(rebar.key.main.spacing, geometry.key.width, rebar.key.cover_to_centre, bar_yield(rebar.key.main))
      or 6 * M_u / geometry.key.width^2 <= concrete_uncracked_limit(materials.concrete.strength)
    unit: MPa
    advice: *more
    given: {rebar: *bars}
    examples:  # jd = 381.9 mm; the spacing allows 122600 / (1.357 × 400) = 225.8 MPa
      - {given: {M_u: 105 kN*m/m}, expect: pass, utilization: 1, values: {f_ss: 549.9 MPa}}
      - {given: {M_u: 300 kN*m/m, f_ss: 250 MPa}, expect: fail, utilization: 1.107}
      - {given: {M_u: 300 kN*m/m, f_ss: 252 MPa, concrete_service_limit: 252 MPa}, expect: pass, utilization: 1}
      - *unreinforced
  - name: key-cover
    title: {es: Recubrimiento mínimo del diente, en: Least cover of the key}
    applies: given(rebar.key.main)
    otherwise: *plain
    require: r >= least_cover(d_b, not materials.concrete.precast_base)
    advice: &cover {es: Aumente el recubrimiento., en: Increase the cover.}
    given: &covered {rebar: {key: {cover_to_centre: 60 mm, main: Ø20 c/20 cm}}}
    examples:
      - {expect: fail, utilization: 1.1}
      - {given: {rebar: {key: {cover_to_centre: 65 mm}}}, expect: pass, utilization: 1}
      - {given: {materials: {concrete: {precast_base: true}}}, expect: pass, utilization: 0.8}
      - *unreinforced
  - name: key-bridge-cover
    title: {es: Recubrimiento del diente propio de un puente, en: Cover of the key proper to a bridge}
    level: should
    applies: given(rebar.key.main)
    otherwise: *plain
    require: r >= concrete_cover(not materials.concrete.precast_base)
    advice: *cover
    given: *covered
    examples:
      - {expect: warning, utilization: 1.5}
      - {given: {materials: {concrete: {precast_base: true}}}, expect: pass, utilization: 1}
      - *unreinforced
  - name: key-anchorage
    title: {es: Anclaje de las barras del diente, en: Anchorage of the key's bars}
    applies: given(rebar.key.main) and bar_yield(rebar.key.main) > plain_bar_yield
    otherwise: {es: El diente no tiene barras conformadas., en: The key has no ribbed bars.}
    let:
      l_a:
        title: {es: Longitud de anclaje disponible, en: Anchorage length available}
        unit: mm
        cases:
          - {when: not given(rebar.key.anchorage), is: room}
          - when: stem_foot.left < geometry.key.offset + rebar.key.cover_to_centre < stem_foot.right
            is: rebar.key.anchorage
            ruling: {es: "Bajo el fuste, las barras pueden subir por él.", en: "Under the stem, the bars may run up into it."}
          - is: min(rebar.key.anchorage, room)
      room:
        title: {es: Lugar para anclar las barras, en: Room to anchor the bars}
        symbol: l_max
        unit: mm
        is: geometry.base_thickness - concrete_cover(false)
      l_req:
        title: {es: Longitud de anclaje necesaria, en: Anchorage length needed}
        unit: mm
        cases:
          - when: given(rebar.key.anchorage) and not rebar.key.hooked
            is: straight_anchorage(rebar.key.main, rebar.key.cover_to_centre, materials.concrete.strength, false)
          - is: hooked_anchorage(d_b, materials.concrete.strength, bar_yield(rebar.key.main))
    require: l_a >= l_req
    advice:
      es: Alargue el anclaje, termine las barras en gancho o use barras más delgadas.
      en: Lengthen the anchorage, hook the bars, or use thinner ones.
    given: {<<: *covered, geometry: {base_thickness: 0.55 m, key: {offset: 1 m}}, stem_foot: {left: 1 m, right: 1.5 m}}
    examples:  # a hook takes 282.2 mm and a straight bar 988.2 mm
      - {expect: pass, utilization: 0.5645}
      - {given: {rebar: {key: {anchorage: 1 m}}}, expect: pass, utilization: 0.9882}
      - {given: {rebar: {key: {anchorage: 1 m}}, stem_foot: {left: 1.06 m}}, expect: fail, utilization: 1.976}
      - {given: {rebar: {key: {anchorage: 1 m}}, stem_foot: {right: 1.06 m}}, expect: fail}
      - {given: {rebar: {key: {anchorage: 282.24 mm, hooked: true}}, stem_foot: {left: 1.2 m}}, expect: pass, utilization: 1}
      - {given: {materials: {steel: AL 220}}, expect: not_applicable}
      - *unreinforced

examples:
  # From 90 to 120 kPa on 0.5 m: 45 kN/m at 0.25 m, and 7.5 kN/m at 1/3 m.
  - {given: {geometry: {key: {depth: 0.5 m}}, case: {EQ: 0}}, values: {V_u: 52.5 kN/m, M_u: 13.75 kN*m/m}}
