# What the ground in front gives, at rest and in an earthquake.
clause: "11.8.4.1"
walls: [embedded, anchored, propped]

quantities:
  pile_passive_factor:
    title: {es: Factor sobre el empuje pasivo, en: Factor on the passive pressure}
    symbol: φ_ep
    is: phi_extreme * pile_seismic_reduction if case.EQ > 0 else pile_phi_passive
  pile_counts_cohesion:
    title: {es: La cohesión drenada cuenta en el empuje pasivo, en: Drained cohesion counts in the passive pressure}
    is: true
  pile_resists_undrained:
    title: {es: El suelo resiste sin drenar, en: The soil resists undrained}
    takes: {soil: like soils.retained}
    cases:
      - when: case.EQ > 0 and soil.kind == "cohesive"
        is: true
        ruling:
          es: Con sismo la arcilla de adelante resiste siempre sin drenar (11.8.6.3).
          en: In an earthquake clay in front always resists undrained (11.8.6.3).
      - is: pile_undrained(soil)
  pile_passive_friction:
    title: {es: Fricción del muro del lado pasivo, en: Wall friction on the passive side}
    symbol: δ_p
    unit: deg
    takes: {soil: like soils.retained}
    is: pile_seismic_friction * soil.friction_angle if case.EQ > 0 else pile_claimed_passive_friction(soil)
  pile_adhesion_share:
    title: {es: "Adherencia del lado pasivo, como parte de Su", en: "Adhesion on the passive side, as a share of Su"}
    symbol: c_a/S_u
    is: pile_seismic_friction if case.EQ > 0 else 0
  pile_net:
    title: {es: Presión neta mayorada, en: Factored net pressure}
    symbol: p_n
    is: diagram_added(pile_driving + diagram_times(pile_passive, -pile_passive_factor))

given:
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  case: {soil_state: drained, DC: 1, EH: 1, EH_ap: 1, ES: 1, LS: 1, WA: 1, EQ: 0, kv: 0}
examples:
  # 3 × 18 × 2² / 2
  - {values: {"diagram_force(pile_passive, 4 m, 6 m)": 108 kN/m, pile_passive_factor: 0.75}}
  # 108 + 2 × 5 × √3 × 2
  - {given: {soils: {foundation: {cohesion: 5 kPa}}}, values: {"diagram_force(pile_passive, 4 m, 6 m)": 142.64 kN/m}}
  # θ = atan 0.2 and δ = 20° give kp = 3.951, on 0.9 × 36.
  - given: {seismic: {kh: 0.18}, case: {EQ: 1, kv: 0.1}}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 128.01 kN/m, pile_passive_factor: 0.67}
  # 0.8 × 36 + 2.475 × 60 × 2
  - given:
      soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}
      seismic: {kh: 0.1}
      case: {EQ: 1}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 325.8 kN/m}
  - {given: {ground: {ru: 0.25}}, values: {"diagram_force(pile_passive, 4 m, 6 m)": 81 kN/m}}
  # 108 × 3 × 0.6 / 2.5
  - given: {vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m}}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 77.76 kN/m}
  - given: {vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 1.5 m}}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 108 kN/m}
  # 108 × 0.6 / 2.5
  - given: {vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m}, soils: {foundation: {kind: rock}}}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 25.92 kN/m}
  # 0.24 × 36 + 0.72 × 2 × 60 × 2
  - given:
      vertical_elements: {kind: soldier_pile, width: 0.6 m, spacing: 2.5 m}
      soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}
      case: {soil_state: undrained}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 181.44 kN/m}
  # cos 15° (cos 15° + 0.4278) / 0.5 × exp(0.8059 tan 30°) = 4.288
  - {given: {vertical_elements: {passive_wall_friction: 15 deg}}, values: {"diagram_force(pile_passive, 4 m, 6 m)": 154.37 kN/m}}
  - {given: {vertical_elements: {passive_wall_friction: 31 deg}}, values: {pile_passive_friction(soils.foundation): 30 deg}}
  - {given: {vertical_elements: {passive_wall_friction: 15 deg}, claims_wall_friction: false}, values: {pile_passive_friction(soils.foundation): 0 deg}}
  - values:
      "pile_passive_kp(30 deg, 0.5 deg, 0 deg)": 3.045
      "pile_passive_kp(30 deg, 0 deg, 30 deg)": 0.9462
      "pile_passive_kp(30 deg, 0 deg, 31 deg)": 0
  - given: {soils: {foundation: {passive_coefficient: 4}}, vertical_elements: {passive_wall_friction: 15 deg}}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 144 kN/m}
  # Coulomb's 1.548 × 36. A berm wider than any wedge gives it all back.
  - {given: {geometry: {toe_slope: 20 deg}}, values: {"diagram_force(pile_passive, 4 m, 6 m)": 55.73 kN/m}}
  - {given: {geometry: {toe_slope: 20 deg, berm_width: 40 m}}, values: {"diagram_force(pile_passive, 4 m, 6 m)": 108 kN/m}}
  # The least plane wedge: Su z (g − 2b + 2 √(1 + b² − g b)), with b = tan 5° and g = γ z / 2 Su.
  - given: {soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}, geometry: {toe_slope: 5 deg}, case: {soil_state: undrained}}
    values: {"diagram_force(pile_passive, 4 m, 12 m)": 1404.1 kN/m}
  # Inertia takes 0.1 × 144 / 2 = 7.2 kPa of its strength; 0.8 × 36 + 2 × 7.25 × 2.
  - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 7.25 kPa}}, pile_kh: 0.1, case: {soil_state: undrained}}, values: {"diagram_force(pile_passive, 4 m, 6 m)": 57.8 kN/m}}
  - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 7.2 kPa}}, pile_kh: 0.1, case: {soil_state: undrained}}, values: {count(pile_passive): 0}}
  # 1 + 0.9807 / 35.22
  - {given: {geometry: {height: 1 m, embedment: 1 m}, soils: {foundation: {saturated_unit_weight: 20 kN/m3}}}, values: {"pile_buoyancy(last(pile_column(0 m, 1.9 m)))": 1.028}}
  # Clay above the floor does not take the wall friction from the sand in front, whose plane wedges give 1.943 of 4.977.
  - given:
      soils: {retained: {kind: cohesive, undrained_strength: 60 kPa}}
      geometry: {toe_slope: 20 deg}
      vertical_elements: {passive_wall_friction: 15 deg}
      case: {soil_state: undrained}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 60.26 kN/m}
  # Mononobe-Okabe's wedges leave 0.5439 of 3.951 × 36 under a fall of 10°.
  - given: {seismic: {kh: 0.2}, geometry: {toe_slope: 10 deg}, case: {EQ: 1}}
    values: {"diagram_force(pile_passive, 4 m, 6 m)": 77.36 kN/m}
  - {given: {pile_kv: 0.1}, values: {"diagram_force(pile_passive, 4 m, 6 m)": 97.2 kN/m, "pile_buoyancy(first(pile_column(4 m, 99 m)))": 1}}
  - {given: {soils: {foundation: {cohesion: 0.5 kPa}}}, values: {"diagram_force(pile_passive, 4 m, 6 m)": 111.46 kN/m}}
  # A thin stratum takes its own ru: 3 × 0.75 × 18 × 6.5.
  - given:
      soils: null
      ground:
        strata:
          - {top_depth: 0 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
          - {top_depth: 10 m, kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg, ru: 0.25}
      geometry: {embedment: 7 m}
    values: {"diagram_force(pile_passive, 10 m, 11 m)": 263.25 kN/m}
  # Under water ru acts on the total stress, however shallow the toe: 3 × (10.193 − 0.25 × 20) × 0.05² / 2.
  - given: {geometry: {embedment: 0.05 m}, ground: {ru: 0.25}, water: {depth_behind: 4 m}, soils: {foundation: {saturated_unit_weight: 20 kN/m3}}}
    values: {"diagram_force(pile_passive, 4 m, 4.05 m)": 0.019475 kN/m}
