# The foundation must neither slide nor sink. The guide calculates it only on level, lasting and uniform ground.
clause: "1.2"
walls: [gravity, gabion, masonry, cantilever, counterfort]

rules:
  - name: undermining
    title: {es: Base por debajo de la socavación, en: Base below the scour}
    applies: site.along_river or given(site.scour_depth)
    otherwise:
      es: El muro no bordea un cauce, ni se declara socavación.
      en: The wall is not along a stream, and no scour is declared.
    require: geometry.embedment >= site.scour_depth
    ruling:
      es: La guía no trata la socavación. Sus cálculos dejan de valer si esta llega más abajo que la base.
      en: The guide does not treat scour. Its calculations no longer hold where scour goes below the base.
    advice:
      es: Profundice la base, o proteja el cauce y declare la socavación que quede.
      en: Set the base deeper, or protect the bed and state the scour that remains.
    remedies: [geometry.embedment]
    given: {geometry: {embedment: 1 m}}
    examples:
      - {given: {site: {scour_depth: 1 m}}, expect: pass, utilization: 1}
      - {given: {site: {scour_depth: 1.2 m}}, expect: fail}
      - {given: {site: {along_river: true}}, expect: missing}
      - {expect: not_applicable}

  - name: weaker-stratum
    title: {es: Estrato más débil bajo la base, en: Weaker stratum under the base}
    let:
      is_weaker:
        title: {es: Es más débil que el suelo de apoyo, en: It is weaker than the bearing soil}
        takes: {soil: like soils.foundation}
        is: >-
          (given(soil.friction_angle) and given(foundation_soil.friction_angle) and soil.friction_angle < foundation_soil.friction_angle)
          or (can_be_undrained(soil)
              and (not can_be_undrained(foundation_soil) or soil.undrained_strength < foundation_soil.undrained_strength))
          or (given(soil.allowable_bearing) and soil.allowable_bearing < allowable_pressure)
      z_B:
        title: {es: Profundidad hasta la que se buscan estratos débiles, en: Depth down to which weak strata are looked for}
        is: H + 2 * base_width
        ruling:
          es: La guía supone un suelo homogéneo. Se miran los estratos hasta dos anchos de base bajo ella.
          en: The guide assumes uniform ground. Strata are looked at down to two base widths below the base.
    applies: >-
      given(ground.strata) and any(is_weaker(s.soil) for s in ground_strata if s.bottom > H and s.top < z_B)
      and not (given(service.allowable_settlement) and knows_settlement)
    otherwise:
      es: No se declara un estrato más débil cerca de la base, o el asentamiento se compara con su límite.
      en: No weaker stratum is declared near the base, or the settlement is compared with its limit.
    review:
      es: Bajo la base hay un estrato más débil, y la guía no calcula cuánto se asienta. ¿Toma en cuenta el valor soporte ese asentamiento?
      en: A weaker stratum lies under the base, and the guide does not calculate how much it settles. Does the allowable pressure allow for that?
    show: [allowable_pressure]
    about: [soils.foundation, ground.strata, geometry.base_width, geometry.embedment, service.allowable_settlement]
    given: {geometry: {height: 3 m}, base_width: 2 m, soils: {foundation: {friction_angle: 30 deg, allowable_bearing: 150 kPa}}}
    examples:
      - {expect: not_applicable}
      - {given: {ground: {strata: [{top_depth: 0 m, friction_angle: 29 deg}]}}, expect: review, values: {z_B: 7 m}}
      - {given: {ground: {strata: [{top_depth: 0 m, friction_angle: 30 deg, allowable_bearing: 140 kPa}]}}, expect: review}
      - {given: {ground: &clay {strata: [{top_depth: 0 m, undrained_strength: 40 kPa}]}}, expect: review}
      - {given: {ground: *clay, service: {allowable_settlement: 25 mm}, results: {settlement: 9 mm}}, expect: not_applicable}
      - {given: {ground: *clay, service: {allowable_settlement: 25 mm}}, expect: review}
      - {given: {ground: *clay, results: {settlement: 9 mm}}, expect: review}
      - {given: {ground: *clay, soils: {foundation: {undrained_strength: 41 kPa}}}, expect: review}
      - {given: {ground: *clay, soils: {foundation: {undrained_strength: 40 kPa}}}, expect: not_applicable}
      - given:
          ground:
            strata:
              - {top_depth: 0 m, bottom_depth: 3 m, friction_angle: 20 deg}
              - {top_depth: 3 m, bottom_depth: 7 m, friction_angle: 30 deg, allowable_bearing: 150 kPa}
              - {top_depth: 7 m, friction_angle: 20 deg}
        expect: not_applicable

  - name: key-strength
    title: {es: Resistencia del diente, en: Strength of the key}
    let:
      F_k:
        title: {es: Empuje pasivo sobre la cara del diente, en: Passive thrust on the face of the key}
        unit: kN/m
        is: passive_thrust - passive_down_to(wall_base, 0 m, 0 m)
      V_u:
        title: {es: Cortante último en el arranque del diente, en: Factored shear at the root of the key}
        unit: kN/m
        is: static_load_factor * F_k
      M_u:
        title: {es: Momento último en el arranque del diente, en: Factored moment at the root of the key}
        unit: kN*m/m
        is: V_u * 2 / 3 * geometry.key.depth
        ruling:
          es: Toma todo el empuje pasivo, a dos tercios de su altura.
          en: It takes the whole passive thrust, at two thirds of its depth.
      h_k:
        title: {es: Espesor de cálculo del diente, en: Design thickness of the key}
        is: plain_thickness_on_ground(geometry.key.width)
      r_k:
        title: {es: Aprovechamiento del diente, en: Utilization of the key}
        cases:
          - when: given(rebar.key.main)
            is: >-
              max(required_steel(M_u, d_k, materials.concrete.strength, bar_yield(rebar.key.main)) / steel_per_metre(rebar.key.main),
                  V_u / slab_shear_strength(d_k, materials.concrete.strength))
            ruling: {es: "Con refuerzo, se calcula como el pie.", en: "With bars, it is calculated as the toe is."}
          - is: >-
              max(M_u / plain_moment_strength(h_k, materials.concrete.strength, 0 kN/m),
                  V_u / plain_shear_strength(h_k, materials.concrete.strength))
      d_k:
        title: {es: Peralte efectivo del diente, en: Effective depth of the key}
        unit: cm
        is: geometry.key.width - rebar.key.cover_to_centre
    applies: given(geometry.key)
    otherwise: {es: No hay diente., en: There is no key.}
    asks_if: not given(rebar.key.main) and r_k > 1 and V_u <= crushing_shear(geometry.key.width, materials.concrete.strength)
    require: r_k <= 1
    advice: {es: "Ensanche el diente o, si le basta, póngale más acero.", en: "Widen the key or, if that is enough, add steel to it."}
    review:
      es: El deslizamiento cuenta con el diente, y la guía no dice cómo calcularlo. No consta que resista sin refuerzo. ¿Resiste en corte y flexión el empuje que recibe?
      en: Sliding counts on the key, and the guide does not say how to design it. It is not shown to hold without steel. Does it resist its thrust in shear and flexure?
    show: [V_u, M_u, r_k, geometry.key.width, geometry.key.depth]
    about: [materials, rebar.key]
    given: {geometry: {height: 4 m, embedment: 1 m}, base_width: 3 m, soils: {foundation: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}}
    examples:  # 3 × 20 × (1.5² − 1²) / 2
      - {given: {geometry: {key: {depth: 0.5 m, width: 0.3 m}}}, expect: review, values: {F_k: 37.5 kN/m}}
      # 63.75 kN/m and 21.25 kN·m/m, against 0.6 × 0.11 × 5 × 500 = 165 kN/m and 0.6 × 0.42 × 5 × 500² / 6 = 52.5 kN·m/m
      - {given: &keyed {geometry: {key: {depth: 0.5 m, width: 0.55 m}}, materials: {concrete: {strength: 25 MPa}}}, expect: pass, utilization: 0.4048}
      - {given: {<<: *keyed, V_u: 165 kN/m, M_u: 1 kN*m/m}, expect: pass, utilization: 1}
      - {given: {<<: *keyed, V_u: 166 kN/m, M_u: 1 kN*m/m}, expect: review}
      - {given: {<<: *keyed, V_u: 3500 kN/m}, expect: fail}
      # a = 6.40 mm, so 21.25 / (0.9 × 280 × 196.8) = 4.285 cm²/m; and 0.85 × 0.53 × 15 × 100 × 20 = 13 515 kg
      - given: &barred
          geometry: {key: {depth: 0.5 m, width: 0.3 m}}
          materials: {concrete: {strength: 225 kg/cm2}, steel: {yield_strength: 280 MPa}}
          rebar: {key: {cover_to_centre: 10 cm, main: {area: 1 cm2, spacing: 20 cm}}}
        expect: pass
        utilization: 0.857
      - {given: {<<: *barred, V_u: 15 t/m, M_u: 1 kN*m/m}, expect: fail, utilization: 1.11}
      - {expect: not_applicable}
      # 5 cm of plain concrete take 0.6 × 0.42 × 5000 × 0.05² / 6 = 0.525 kN·m/m.
      - given: {materials: {concrete: {strength: 25 MPa}}, M_u: 0.42 kN*m/m, V_u: 0 kN/m, h_k: 5 cm}
        values: {r_k: 0.8}

  - name: submitted-stability
    title: {es: El análisis global presentado no indica falla, en: The submitted overall analysis does not show failure}
    walls: [gravity, gabion, masonry, cantilever, counterfort, embedded, anchored]
    let:
      FS:
        title: {es: Menor factor de seguridad presentado, en: Least factor of safety submitted}
        is: min(submitted_factors)
    applies: count(submitted_factors) > 0
    otherwise:
      es: La guía no pide un análisis de estabilidad global, y no se presenta ninguno.
      en: The guide asks for no analysis of overall stability, and none is submitted.
    require: FS > 1
    ruling:
      es: La guía no fija este factor. Solo se rechaza el muro cuyo propio análisis dice que falla; no se juzga el margen.
      en: The guide sets no such factor. Only a wall whose own analysis says that it fails is rejected; the margin is not judged.
    advice: {es: Rediseñe el muro o el talud hasta que el conjunto sea estable., en: Redesign the wall or the slope until the whole is stable.}
    given: {own_static: {factor: 1.1}, own_seismic: {factor: 1.1}, geometry: {height: 3 m}}
    examples:
      - {given: {results: {stability: [{static: 1.05}]}}, expect: pass}
      - {given: {results: {stability: [{static: 1.05}]}, own_static: {factor: 0.9}}, expect: error}
      - {given: {results: {stability: [{static: 1.6}, {static: 1}]}}, expect: fail, utilization: 1}
      - {given: {results: {stability: [{static: 1.05, seismic: 0.7}]}}, expect: fail}
      - {expect: not_applicable}
