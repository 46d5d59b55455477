clause: "11.10.10.2"
walls: [mse]
applies: given(reinforced_soil.barrier)
otherwise: {es: No hay barrera de tránsito., en: There is no traffic barrier.}

let:
  barrier:
    title: {es: Barrera de tránsito, en: Traffic barrier}
    is: reinforced_soil.barrier
  on_posts:
    title: {es: Hay una barrera de viga y poste, en: There is a post-and-beam barrier}
    is: barrier.kind == "post_and_beam"
  P_H:
    title: {es: Fuerza de impacto, en: Impact force}
    is: 44.5 kN
  l_slab:
    title: {es: Longitud de losa que reparte el impacto, en: Length of slab that spreads the impact}
    symbol: l_s
    is: 6 m
  gamma_CT:
    title: {es: Factor de carga del impacto, en: Load factor on the impact}
    is: 1.0
    borrowed:
      es: AASHTO LRFD 2012, tabla 3.4.1-1, Evento extremo II, según FHWA GEC 11, 7.2.1, y otra fuente secundaria.
      en: AASHTO LRFD 2012, table 3.4.1-1, Extreme Event II, from FHWA GEC 11, 7.2.1, and another secondary source.
  phi_CT:
    title: {es: Factor de resistencia ante el impacto, en: Resistance factor under impact}
    is: min(phi_extreme, mse_phi_tension_seismic(mse_r))
    ruling:
      es: Se toma el menor entre el factor general de los eventos extremos y el del sismo.
      en: The lesser of the general factor for extreme events and the seismic one is taken.
  T_CT:
    title: {es: Carga mayorada del impacto en la capa, en: Factored load of the impact on the layer}
    unit: kN/m
    takes: {spread: m}
    cases:
      - when: mse_rigid_barrier
        is: gamma_CT * P_H / spread * mse_horizontal_share(mse_l_1(barrier.slab_width))
        ruling:
          es: 44,5 kN en 1,50 m son 29,7 kN/m y no los 29 impresos; se usa el mayor.
          en: 44.5 kN over 1.50 m is 29.7 kN/m, not the printed 29; the greater is used.
      - is: gamma_CT * 4.4 kN/m * (1 if count(mse_layers) == 1 else 50 %)
  T_1:
    title: {es: Carga del impacto para la rotura, en: Load of the impact for rupture}
    symbol: ΔT
    is: T_CT(1.50 m)
  struck:
    title: {es: El impacto llega a la capa, en: The impact reaches the layer}
    cases:
      - when: mse_rigid_barrier
        is: mse_z_top < mse_l_1(barrier.slab_width)
      - is: layer.depth <= following(mse_depths, first(mse_depths), H)

given:
  geometry: {height: 5 m}
  soils: {reinforced: {unit_weight: 20 kN/m3, friction_angle: 30 deg}, retained: {unit_weight: 18 kN/m3}}
  reinforced_soil:
    barrier: {kind: rigid, slab_width: 1.5 m, weight: 14.833333333333334 kN/m, weight_arm: 0.5 m, impact_height: 1 m}
  reinforcements:
    A: {kind: ribbed_strip}
    B: {kind: geogrid, coverage: 1, ultimate_strength: 63.3 kN/m, installation_factor: 1.25, creep_factor: 2, durability_factor: 1.2}
  layers:
    - {depth: 0.5 m, length: 4 m, reinforcement: A}
    - {depth: 1.5 m, length: 4 m, reinforcement: B}
    - {depth: 3.7 m, length: 4 m, reinforcement: A}
# l1 = 1.5 tan 60° = 2.598 m, so the first layer takes 1 − (1 − 1 / 2.598)² = 0.6217 of the impact, and the third none.
rules:
  - name: impact-rupture
    title: {es: Rotura del refuerzo por un impacto, en: Rupture of the reinforcement under impact}
    for_each: layer
    applies: struck
    otherwise: &unstruck {es: Ningún impacto llega a esta capa., en: No impact reaches this layer.}
    require: >-
      mse_T_max + T_1 <= phi_CT * mse_long_term_strength if mse_is_steel(mse_r)
      else mse_ultimate_needed(T_1, phi_CT) <= mse_T_ult(mse_r)
    equation: 11.10.10.2-1
    advice: {es: Refuerce las capas superiores o ensanche la losa., en: "Strengthen the upper layers, or widen the slab."}
    given: {mse_T_max: 20 kN/m, mse_long_term_strength: 40 kN/m}
    examples:
      - {row: 1, expect: pass, utilization: 0.9611}  # (20 + 29.67 × 0.6217) / 40
      - {row: 2, expect: fail, utilization: 1.2138}  # (60 + 1.5 × 29.67 × 0.3783) / 63.3
      - {row: 3, expect: not_applicable}
      - {row: 2, given: {reinforced_soil: {barrier: {kind: post_and_beam}}}, expect: pass, utilization: 1}
      - {row: 3, given: {reinforced_soil: {barrier: {kind: post_and_beam}}}, expect: not_applicable}
      - given: {reinforced_soil: {barrier: {kind: post_and_beam}}, layers: [{depth: 1 m, reinforcement: A}]}
        expect: pass
        utilization: 0.61
      - {given: {reinforced_soil: null}, expect: not_applicable}

  - name: impact-connection
    title: {es: Conexión al revestimiento ante un impacto, en: Connection to the facing under impact}
    for_each: layer
    applies: struck and not mse_wrapped
    otherwise:
      es: Ningún impacto llega a esta capa, o el refuerzo envuelve la cara.
      en: No impact reaches this layer, or the reinforcement wraps the face.
    require: >-
      mse_T_max + T_1 <= phi_CT * mse_T_ac * mse_R_c if mse_is_steel(mse_r)
      else (mse_T_max / mse_CR_cr + T_1 / mse_CR_u) * mse_RF_face(mse_r) / (phi_CT * mse_R_c) <= mse_T_ult(mse_r)
    ruling:
      es: La conexión recibe toda la carga de la capa (11.10.6.2.2), y por eso también la del impacto.
      en: The connection takes the whole of the layer's load (11.10.6.2.2), and so that of the impact too.
    advice: {es: Use una conexión más resistente o ensanche la losa., en: "Use a stronger connection, or widen the slab."}
    given: {facing: {kind: panel}, mse_T_max: 20 kN/m, T_1: 10 kN/m, mse_T_ac: 60 kN/m, mse_R_c: 0.5, mse_CR_cr: 0.5, mse_CR_u: 0.8}
    examples:
      - {row: 1, expect: pass, utilization: 1}
      - {row: 2, expect: fail, utilization: 1.9905}  # (40 + 12.5) × 1.2 / 0.5 / 63.3
      - {row: 2, given: {reinforcements: {B: {ultimate_strength: 126 kN/m}}}, expect: pass, utilization: 1}
      - {row: 3, expect: not_applicable}
      - {row: 1, given: {mse_wrapped: true}, expect: not_applicable}

  - name: impact-pullout
    title: {es: Arrancamiento del refuerzo por un impacto, en: Pullout of the reinforcement under impact}
    for_each: layer
    applies: struck
    otherwise: *unstruck
    let:
      L_req:
        title: {es: Longitud necesaria, en: Length needed}
        unit: m
        is: (mse_T_pull + T_CT(l_slab)) / (phi_extreme * mse_pullout_per_length)
    require: (layer.length if mse_rigid_barrier else mse_L_e) >= L_req
    advice: {es: Alargue las capas superiores o ensanche la losa., en: "Lengthen the upper layers, or widen the slab."}
    remedies: layer.length
    given: {mse_T_pull: 3.8 kN/m, mse_pullout_per_length: 2 kPa, mse_L_a: 1 m}
    examples:
      - {row: 1, expect: fail, utilization: 1.0513}  # (3.8 + 7.417 × 0.6217) / 8
      - {row: 1, given: {reinforced_soil: {barrier: {kind: post_and_beam}}}, expect: pass, utilization: 1}
      - {row: 3, expect: not_applicable}
      - {given: {reinforced_soil: null}, expect: not_applicable}

  - name: parapet-overturning
    title: {es: Vuelco del parapeto, en: Overturning of the parapet}
    applies: mse_rigid_barrier
    otherwise: &no_parapet {es: No hay un parapeto sobre losa., en: There is no parapet on a slab.}
    require: gamma_CT * P_H * barrier.impact_height / l_slab <= phi_extreme * barrier.weight * barrier.weight_arm
    unit: kN*m/m
    ruling:
      es: El texto no dice qué longitud de losa resiste el vuelco; se toman los 6 m que da para el arrancamiento.
      en: The text gives no length of slab for overturning; the 6 m that it gives for pullout is taken.
    advice: {es: Ensanche o engrose la losa., en: Widen or thicken the slab.}
    remedies: reinforced_soil.barrier.weight
    examples:
      - {expect: pass, utilization: 1}
      - {given: {reinforced_soil: {barrier: {impact_height: 1.1 m}}}, expect: fail, utilization: 1.1}
      - {given: {reinforced_soil: {barrier: {kind: post_and_beam}}}, expect: not_applicable}

  - name: parapet-details
    title: {es: Detalles del parapeto y su losa, en: Details of the parapet and its slab}
    applies: mse_rigid_barrier
    otherwise: *no_parapet
    require: barrier.dowelled and barrier.clear_of_facing
    review:
      es: ¿La losa resiste la capacidad última del parapeto, y el impacto no la hace deslizar hasta el revestimiento?
      en: Does the slab carry the ultimate strength of the parapet, and take the impact without sliding into the facing?
    show: [reinforced_soil.barrier.dowelled, reinforced_soil.barrier.clear_of_facing]
    about: [reinforced_soil.barrier]
    advice:
      es: Una las losas con pasadores y sepárelas del revestimiento.
      en: Dowel the slabs together, and keep them clear of the facing.
    examples:
      - {given: {reinforced_soil: {barrier: {dowelled: true, clear_of_facing: true}}}, expect: review}
      - {given: {reinforced_soil: {barrier: {dowelled: false, clear_of_facing: true}}}, expect: fail}
      - {given: {reinforced_soil: {barrier: {dowelled: true, clear_of_facing: false}}}, expect: fail}
      - {given: {reinforced_soil: {barrier: {kind: post_and_beam}}}, expect: not_applicable}

  - name: crash-tests
    title: {es: Ensayos de choque de la barrera, en: Crash tests of the barrier}
    require: barrier.crash_tested
    advice: {es: Use una barrera ensayada al choque., en: Use a crash-tested barrier.}
    examples:
      - {given: {reinforced_soil: {barrier: {crash_tested: true}}}, expect: pass}
      - {given: {reinforced_soil: {barrier: {crash_tested: false}}}, expect: fail}
      - {given: {reinforced_soil: null}, expect: not_applicable}

  - name: post-offset
    title: {es: Distancia de los postes al muro, en: Distance from the posts to the wall}
    applies: on_posts
    otherwise: &no_posts {es: No hay una barrera de viga y poste., en: There is no post-and-beam barrier.}
    require: barrier.offset >= 0.9 m
    advice: {es: Aleje los postes de la cara del muro., en: Set the posts back from the face.}
    remedies: reinforced_soil.barrier.offset
    examples:
      - {given: {reinforced_soil: {barrier: {kind: post_and_beam, offset: 0.9 m}}}, expect: pass, utilization: 1}
      - {given: {reinforced_soil: {barrier: {kind: post_and_beam, offset: 0.8 m}}}, expect: fail}
      - {expect: not_applicable}

  - name: post-depth
    title: {es: Hinca de los postes, en: Depth of the posts}
    applies: on_posts
    otherwise: *no_posts
    require: barrier.post_depth >= 1.5 m
    advice:
      es: Hinque más los postes; si cortan refuerzos, declárelos como obstrucción.
      en: Drive the posts deeper; where they cut reinforcement, declare them as an obstruction.
    remedies: reinforced_soil.barrier.post_depth
    examples:
      - {given: {reinforced_soil: {barrier: {kind: post_and_beam, post_depth: 1.5 m}}}, expect: pass, utilization: 1}
      - {given: {reinforced_soil: {barrier: {kind: post_and_beam, post_depth: 1.2 m}}}, expect: fail}
      - {expect: not_applicable}

  - name: post-spacing
    title: {es: Postes entre los refuerzos, en: Posts between the reinforcement}
    applies: on_posts and not given(reinforced_soil.obstruction)
    otherwise:
      es: No hay postes, o se declara una obstrucción.
      en: There are no posts, or an obstruction is declared.
    review:
      es: No se declara ninguna obstrucción. ¿Los postes pasan entre los refuerzos sin cortarlos?
      en: No obstruction is declared. Do the posts pass between the reinforcement without cutting it?
    show: [reinforced_soil.barrier.offset, reinforced_soil.barrier.post_depth]
    about: [reinforced_soil.barrier, "layers[].depth", "layers[].spacing", "reinforcements[].kind"]
    examples:
      - {given: {reinforced_soil: {barrier: {kind: post_and_beam}}}, expect: review}
      - {given: {reinforced_soil: {barrier: {kind: post_and_beam}, obstruction: {solution: severed}}}, expect: not_applicable}
      - {expect: not_applicable}
