# What the ground gives to an embedded wall that pushes into it.
let:
  fan:
    title: {es: Doble del giro de las tensiones entre la superficie y el muro, en: Twice the turn of the stresses from the surface to the wall}
    symbol: ψ
    unit: deg
    takes: {phi: deg, delta: deg, theta: deg}
    is: asin(sin(delta) / sin(phi)) - asin(min(sin(theta), sin(phi)) / sin(phi)) + delta + theta
  curved_kp:
    title: {es: Coeficiente pasivo con superficie de falla curva, en: Passive coefficient on a curved failure surface}
    symbol: k_p
    # Under level ground; `theta` is the seismic angle.
    takes: {phi: deg, delta: deg, theta: deg}
    is: >-
      cos(delta) * (cos(delta) + sqrt(abs(sin(phi)^2 - sin(delta)^2)))
      / (cos(theta) - sqrt(abs(sin(phi)^2 - sin(theta)^2)))
      * exp(fan(phi, delta, theta) / 1 rad * tan(phi))
    borrowed:
      es: Límite inferior de Lancellotta, en lugar de los ábacos de espiral logarítmica. La forma estática, según una sola fuente secundaria; con sismo, sin confirmar.
      en: Lancellotta's lower bound, in place of the log-spiral charts. The static form is from one secondary source; with an earthquake, unconfirmed.
  is_still:
    title: {es: No hay sismo ni exceso de presión de poros, en: There is no earthquake and no excess pore pressure}
    is: pile_kh == 0 and pile_kv == 0 and all(zone.ru == 0 for zone in ground_zones)
  clay_stands:
    title: {es: La arcilla resiste su propia inercia, en: The clay withstands its own inertia}
    takes: {slice: like any_slice}
    is: pile_kh * (slice.sigma_end + slice.pore_pressure) < 2 * slice.soil.undrained_strength
  clay_kc:
    title: {es: Coeficiente de la cohesión en el empuje pasivo, en: Coefficient on cohesion in the passive pressure}
    symbol: k_pc
    # The plastic fan for a wall whose adhesion is that share of Su; it is 2 for a smooth wall.
    is: 1 + asin(pile_adhesion_share) / 1 rad + sqrt(1 - pile_adhesion_share^2) if pile_adhesion_share > 0 else 2
  left_by_ru:
    title: {es: Parte de la tensión que deja la presión de poros, en: Share of the stress that pore pressure leaves}
    symbol: r_σ
    takes: {z: m, r_w: number}
    is: max(0, 1 - r_w * last(zone.ru for zone in ground_zones if max(levels_beside(zone.top, 0 m)) > H - z))
  k_p_of:
    title: {es: Coeficiente de empuje pasivo del suelo, en: Passive coefficient of the soil}
    symbol: k_p
    takes: {soil: like soils.retained, theta: deg}
    cases:
      - when: given(soil.passive_coefficient) and claims_passive_coefficient
        is: declared_passive_gain(soil) * pile_passive_kp(soil.friction_angle, 0 deg, theta)
        ruling:
          es: Al coeficiente declarado no se le suma la fricción del muro.
          en: Wall friction is not added to the declared coefficient.
      - is: pile_passive_kp(soil.friction_angle, pile_passive_friction(soil), theta)
  front_shares:
    title: {es: Parte del empuje pasivo que deja el terreno que baja, en: Share of the passive pressure that falling ground leaves}
    takes: {start: m}
    is: >-
      first(passive_shares(shaken_base(base, pile_kh, pile_kv) if pile_kh > 0 else base, H - pile_tip, start - H,
                           min(0 deg if pile_resists_undrained(s.soil) else pile_passive_friction(s.soil) for s in pile_strata if s.bottom > start))
            for base in [static_base(0 m, 0 m, 0 m, 0 m, pile_is_short_term)])
  drained_stress:
    title: {es: Presión pasiva, en: Passive pressure}
    symbol: σ_p
    unit: kPa
    takes: {soil: like soils.retained, k_p: number, sigma_v: kPa}
    cases:
      - when: pile_counts_cohesion and soil.cohesion > 0 kPa
        is: pile_drained_share(soil) * (k_p * sigma_v + 2 * soil.cohesion * sqrt(k_p))
      - is: pile_drained_share(soil) * k_p * sigma_v
  stress:
    title: {es: Presión pasiva, en: Passive pressure}
    symbol: σ_p
    unit: kPa
    takes: {slice: like any_slice, sigma_v: kPa, r_w: number}
    cases:
      # A plane wedge loses 2 Su z (1 − √(1 − x)), with x = kh σv / 2 Su, and that is never more than 2 Su z x.
      - when: pile_resists_undrained(slice.soil)
        is: >-
          pile_active_share * (1 - pile_kv - 2 * pile_kh * r_w) * sigma_v
          + pile_passive_share * clay_kc * slice.soil.undrained_strength
        ruling:
          es: Con sismo es una cota segura de la cuña plana. Solo la cohesión actúa en un ancho mayor que el de un pilote discreto.
          en: In an earthquake it is a safe bound on a plane wedge. Only cohesion acts over more than the width of a discrete pile.
      - when: is_still
        is: drained_stress(slice.soil, k_p_of(slice.soil, 0 deg), sigma_v)
      - is: >-
          drained_stress(slice.soil, k_p_of(slice.soil, seismic_angle(pile_kh * r_w, pile_kv)),
                         (1 - pile_kv) * left_by_ru((slice.top + min(slice.bottom, pile_tip)) / 2, r_w) * sigma_v)
        ruling:
          es: El agua de los poros se mueve con el suelo, de modo que la inercia actúa sobre el peso total.
          en: Pore water moves with the soil, so inertia acts on the total weight.

quantities:
  pile_active_share:
    title: {es: Parte del muro que recibe empuje bajo la excavación, en: Share of the wall that is loaded below the excavation}
    symbol: η_a
    cases:
      - when: pile_discrete
        is: vertical_elements.width / vertical_elements.spacing
        borrowed:
          es: AASHTO LRFD 2012, 3.11.5.6, según una sola fuente secundaria.
          en: AASHTO LRFD 2012, 3.11.5.6, from one secondary source.
      - is: 1
  pile_passive_widths:
    title: {es: Anchos de pilote en que actúa el empuje pasivo, en: Pile widths over which passive pressure acts}
    symbol: n_b
    is: 3
    borrowed:
      es: AASHTO LRFD 2012, 3.11.5.6, para arena, según una sola fuente secundaria.
      en: AASHTO LRFD 2012, 3.11.5.6, for sand, from one secondary source.
  pile_passive_share:
    title: {es: Parte del muro que recibe empuje pasivo, en: Share of the wall that takes passive pressure}
    symbol: η_p
    is: min(1, pile_passive_widths * pile_active_share) if pile_discrete else 1
  pile_drained_share:
    title: {es: Parte del muro que recibe empuje pasivo en ese terreno, en: Share of the wall that takes passive pressure in that ground}
    symbol: η_p
    takes: {soil: like soils.retained}
    cases:
      - when: pile_discrete and soil.kind == "rock"
        is: pile_active_share
        ruling:
          es: Los tres anchos valen para suelo; en roca solo se cuenta el ancho del pilote.
          en: The three widths are for soil; in rock only the width of the pile counts.
      - is: pile_passive_share
  pile_buoyancy:
    title: {es: Tensión total sobre tensión efectiva, en: Total over effective stress}
    symbol: r_w
    takes: {slice: like any_slice}
    is: 1 + slice.pore_pressure / slice.sigma_end if slice.pore_pressure > 0 kPa else 1
  pile_counts_cohesion:
    title: {es: La cohesión drenada cuenta en el empuje pasivo, en: Drained cohesion counts in the passive pressure}
    default: true
    is: claims_cohesion
  pile_resists_undrained:
    title: {es: El suelo resiste sin drenar, en: The soil resists undrained}
    default: true
    takes: {soil: like soils.retained}
    is: pile_undrained(soil)
  pile_adhesion_share:
    title: {es: "Adherencia del lado pasivo, como parte de Su", en: "Adhesion on the passive side, as a share of Su"}
    symbol: c_a/S_u
    default: true
    is: 0
  pile_claimed_passive_friction:
    title: {es: Fricción declarada del lado pasivo, en: Friction declared on the passive side}
    symbol: δ_p
    unit: deg
    takes: {soil: like soils.retained}
    cases:
      - when: vertical_elements.passive_wall_friction > 0 deg and claims_wall_friction
        is: min(vertical_elements.passive_wall_friction, soil.friction_angle)
      - is: 0 deg
  pile_passive_friction:
    title: {es: Fricción del muro del lado pasivo, en: Wall friction on the passive side}
    symbol: δ_p
    unit: deg
    default: true
    takes: {soil: like soils.retained}
    is: pile_claimed_passive_friction(soil)
  pile_passive_kp:
    title: {es: Coeficiente de empuje pasivo horizontal, en: Horizontal passive coefficient}
    symbol: k_p
    takes: {phi: deg, delta: deg, theta: deg}
    cases:
      - when: delta + theta == 0 deg
        is: rankine_kp(phi)
      - when: theta <= phi
        is: curved_kp(phi, delta, theta)
      - is: 0
        ruling:
          es: Un terreno cuyo ángulo sísmico supera el ángulo de fricción no se sostiene, y no resiste.
          en: Ground whose seismic angle exceeds its friction angle does not stand, and gives no resistance.
  pile_passive_under:
    title: {es: Empuje pasivo bajo terreno horizontal, en: Passive pressure under level ground}
    symbol: p_p
    takes: {start: m, water_depth: m}
    cases:
      - when: pile_kh > 0 and not all(clay_stands(s) for s in pile_column(start, water_depth) if pile_resists_undrained(s.soil))
        is: "[]"
        ruling:
          es: El sismo agota la resistencia no drenada de la arcilla, que entonces no resiste.
          en: The earthquake exhausts the undrained strength of the clay, which then gives no resistance.
      - is: >-
          [{top: s.top, bottom: s.bottom, p_top: stress(s, s.sigma_top, r_w), p_bottom: stress(s, s.sigma_bottom, r_w)}
           for s in pile_column(start, water_depth)
           for r_w in [pile_buoyancy(last(pile_column(start, water_depth))) if s.pore_pressure > 0 kPa and not is_still else 1]]
  pile_passive_from:
    title: {es: Empuje pasivo del terreno de adelante, en: Passive pressure of the ground in front}
    symbol: p_p
    takes: {start: m, water_depth: m}
    cases:
      - when: front_is_level or start >= pile_tip
        is: pile_passive_under(start, water_depth)
      - is: diagram_shared(pile_passive_under(start, water_depth), front_shares(start))
  pile_passive:
    title: {es: Empuje pasivo nominal, en: Nominal passive pressure}
    symbol: p_p
    is: pile_passive_from(pile_floor, pile_water_in_front)

examples:
  - given: {type: embedded, geometry: {height: 4 m}, soils: {retained: {kind: granular}, foundation: {kind: granular}}, pile_kh: 0, pile_kv: 0}
    values: {is_still: true, "pile_passive_kp(30 deg, 1 deg, 0 deg)": 3.0907}
  - given: {type: embedded, vertical_elements: {passive_wall_friction: 0.5 deg}, soils: {foundation: {friction_angle: 30 deg}}}
    values: {pile_claimed_passive_friction(soils.foundation): 0.5 deg}
  # The stratum's top meets the wall 5 m down.
  - given:
      type: embedded
      geometry: {height: 4 m}
      ground: {strata: [{top_depth: 0 m}, {top_line: [[-4 m, 3 m], [4 m, -5 m]], ru: 0.25}]}
    values: {"left_by_ru(5.5 m, 2)": 0.5}
  - {values: {"pile_passive_kp(30 deg, 10 deg, 10 deg)": 3.3943}}  # the fan opens 20°
  - given: {pile_kh: 0.2, any_slice: {sigma_end: 100 kPa, pore_pressure: 60 kPa, soil: {undrained_strength: 15 kPa}}}
    values: {clay_stands(any_slice): false}  # 0.2 × 160 against 2 × 15
  - given:
      {type: embedded, vertical_elements: {kind: sheet_pile}, pile_kh: 0.1, pile_kv: 0.1, pile_resists_undrained: true, clay_kc: 2,
       any_slice: {soil: {undrained_strength: 30 kPa}}}
    values: {"stress(any_slice, 100 kPa, 2)": 110 kPa}  # (0.9 − 0.4) × 100 + 2 × 30
  # The middle of the slice lies above the stratum with pore pressure.
  - given:
      {type: embedded, geometry: {height: 4 m, embedment: 8 m}, vertical_elements: {kind: sheet_pile}, pile_kh: 0, pile_kv: 0,
       ground: {strata: [{bottom_depth: 5 m, ru: 0}, {ru: 0.5}]}, pile_resists_undrained: false, k_p_of: 3,
       any_slice: {top: 4 m, bottom: 5.5 m, soil: {kind: granular, cohesion: 0 kPa}}}
    values: {"stress(any_slice, 100 kPa, 1)": 300 kPa}
