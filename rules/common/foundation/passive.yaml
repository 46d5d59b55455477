# The passive resistance of the ground in front, on the vertical through the front edge of a base.
words:
  buoyant_weight: {es: peso unitario sumergido, en: buoyant unit weight}
  water_level: {es: cota del agua, en: level of the water}
  share: {es: fracción, en: share}

quantities:
  passive_down_to:
    title: {es: Empuje pasivo, en: Passive thrust}
    symbol: P_p
    unit: kN/m
    # Effective and horizontal, down to the level `y`, once the top `lost` of the ground is gone.
    takes: {base: like any_base, y: m, lost: m}
    cases:
      - when: d(base, y, lost) <= 0 m
        is: 0 kN/m
      - when: not any(helps(z.soil, base) for z in zones_met(base, y, lost))
        is: 0 kN/m
        ruling:
          es: No se declaran el peso y la resistencia del suelo delante del muro, y no se cuenta con él.
          en: The weight and the strength of the soil in front are not given, so it is not counted on.
      - when: is_plain(base, y, lost) and c(soil_met(base, y, lost), base) == 0 kPa
        is: 0.5 * K_p(soil_met(base, y, lost), base) * soil_met(base, y, lost).unit_weight * d(base, y, lost)^2
      - when: is_plain(base, y, lost) and base.k_h == 0 and base.k_v == 0 and resists_undrained(soil_met(base, y, lost), base.short_term)
        is: 0.5 * soil_met(base, y, lost).unit_weight * d(base, y, lost)^2 + 2 * c(soil_met(base, y, lost), base) * d(base, y, lost)
      - is: "passive_by_wedges(front_ground(base, lost), {x: base.left, y: y})"
        ruling: &wedges
          es: >-
            Se busca la cuña plana que menos resiste, con la superficie, los estratos y el agua que hay delante del muro.
            Con terreno horizontal da la presión de Rankine, o la de Mononobe-Okabe, estrato por estrato.
          en: >-
            The plane wedge that resists least is searched for, with the surface, the strata and the water in front.
            On level ground it gives Rankine's pressure, or Mononobe-Okabe's, stratum by stratum.
  passive_shares:
    title: {es: Fracción de la presión pasiva que deja el terreno que baja, en: Share of the passive pressure that falling ground leaves}
    # Bands by depth, to multiply the pressures of level ground on a wall of friction `delta`.
    takes: {base: like any_base, y: m, lost: m, delta: deg}
    is: "passive_wedge_shares(front_ground(base, lost), {x: base.left, y: y}, delta, H)"
    ruling: *wedges
  claims_passive_coefficient:
    title: {es: Se cuenta con el coeficiente pasivo declarado, en: The declared passive coefficient is counted on}
    claim: true
    is: any(given(z.soil.passive_coefficient) for z in foundation_zones)
  declared_passive_gain:
    title: {es: Coeficiente pasivo declarado sobre el de Rankine, en: Declared passive coefficient over Rankine's}
    symbol: K_p/K_pR
    takes: {soil: like soils.foundation}
    cases:
      - when: is_claimed(soil)
        is: soil.passive_coefficient / rankine_kp(phi_drained(soil))
        ruling:
          es: Un talud o un sismo reducen el coeficiente declarado en la misma proporción que al de Rankine.
          en: A slope or an earthquake lessens the declared coefficient in the same proportion as Rankine's.
      - is: 1

let:
  d:
    title: {es: Altura del suelo que resiste, en: Height of the soil that resists}
    symbol: h_p
    takes: {base: like any_base, y: m, lost: m}
    is: grade_before(base) - lost - y
  parts_met:
    title: {es: Suelos de la cuña pasiva, en: Soils of the passive wedge}
    takes: {base: like any_base, y: m, lost: m}
    is: >-
      ground_parts([{x: base.left, y: y}, {x: base.left, y: grade_before(base) - lost},
                    {x: base.left - base.width - d(base, y, lost), y: grade_before(base) - lost}],
                   foundation_zones, slope_level(z_wf) if has_water else [])
  zones_met:
    title: {es: Suelos de la cuña pasiva, en: Soils of the passive wedge}
    takes: {base: like any_base, y: m, lost: m}
    is: "[z for p in parts_met(base, y, lost) for z in foundation_zones if z.number == p.number]"
  soil_met:
    title: {es: Suelo delante del muro, en: Soil in front}
    takes: {base: like any_base, y: m, lost: m}
    is: first(zones_met(base, y, lost)).soil if given(ground.strata) else soils.foundation
  is_plain:
    title: {es: "Delante hay un solo suelo, seco y horizontal", en: "In front there is one soil, dry and level"}
    takes: {base: like any_base, y: m, lost: m}
    is: >-
      front_is_level and count(parts_met(base, y, lost)) == 1 and not first(parts_met(base, y, lost)).is_submerged
      and first(zones_met(base, y, lost)).ru == 0
  is_claimed:
    title: {es: Se usa el coeficiente pasivo declarado, en: The declared passive coefficient is used}
    takes: {soil: like soils.foundation}
    is: given(soil.passive_coefficient) and claims_passive_coefficient
  helps:
    title: {es: Se declaran el peso y la resistencia del suelo, en: The soil's weight and strength are given}
    takes: {soil: like soils.foundation, base: like any_base}
    is: given(soil.unit_weight) and (resists_undrained(soil, base.short_term) or given(soil.friction_angle) or is_claimed(soil))
  phi_drained:
    title: {es: Ángulo de fricción, en: Friction angle}
    symbol: φ
    takes: {soil: like soils.foundation}
    cases:
      - {when: given(soil.friction_angle), is: foundation_friction_angle(soil)}
      # The angle whose Rankine coefficient is the declared one.
      - {when: is_claimed(soil), is: "asin((soil.passive_coefficient - 1) / (soil.passive_coefficient + 1))"}
      - is: 0 deg
  c:
    title: {es: Cohesión con que se cuenta, en: Cohesion counted on}
    takes: {soil: like soils.foundation, base: like any_base}
    # In front of a base the soil is shallow, and dug and filled again: its drained cohesion does not count.
    is: soil.undrained_strength if resists_undrained(soil, base.short_term) else soil.cohesion if is_cut else 0 kPa
  K_p:
    title: {es: Coeficiente de empuje pasivo, en: Passive coefficient}
    takes: {soil: like soils.foundation, base: like any_base}
    cases:
      - when: base.k_h != 0 or base.k_v != 0
        is: declared_passive_gain(soil) * (1 - base.k_v) * K_PE(phi_drained(soil), seismic_angle(base.k_h, base.k_v))
      - {when: is_claimed(soil), is: soil.passive_coefficient}
      - is: rankine_kp(foundation_friction_angle(soil))
  K_PE:
    title: {es: Coeficiente de empuje pasivo sísmico, en: Seismic passive coefficient}
    takes: {phi: deg, theta: deg}
    is: cos(phi - theta)^2 / (cos(theta) - sqrt(sin(phi) * sin(phi - theta) * cos(theta)))^2 if theta < phi else 0
    borrowed:
      es: Coeficiente pasivo de Mononobe-Okabe, sin fricción del muro, de EN 1998-5, anexo E, según fuentes secundarias.
      en: Mononobe-Okabe's passive coefficient, with no wall friction, of EN 1998-5, annex E, from secondary sources.
  front_ground:
    title: {es: Terreno que resiste, en: Ground that resists}
    takes: {base: like any_base, lost: m}
    # While a cut is being dug, the retained soil still lies in front.
    is: >-
      {surface: [{x: p.x, y: p.y - lost} for p in front_surface], water_level: H - z_wf, water_unit_weight: gamma_w,
       k_h: base.k_h, k_v: base.k_v,
       strata: [front_stratum(z, base) for z in (ground_zones if is_cut and lost < 0 m else foundation_zones)]}
  front_stratum:
    title: {es: Estrato de la cuña pasiva, en: Stratum of the passive wedge}
    takes: {z: like first(foundation_zones), base: like any_base}
    is: >-
      first({top: z.top, unit_weight: z.soil.unit_weight if given(z.soil.unit_weight) else 0 kN/m3,
             buoyant_weight: buoyant_weight(z.soil) if has_water and given(z.soil.unit_weight) else 0 kN/m3,
             friction_angle: 0 deg if undrained else phi_drained(z.soil), cohesion: c(z.soil, base), ru: z.ru,
             factor: 0 if not helps(z.soil, base) else 1 if undrained else declared_passive_gain(z.soil)}
            for undrained in [resists_undrained(z.soil, base.short_term)])

given:
  type: mse
  geometry: {height: 4 m, embedment: 1 m}
  any_base: {left: 0 m, width: 3 m, level: 0 m, drop: 0 m, short_term: true, k_h: 0, k_v: 0}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
examples:
  # 2 m of sand: ½ × 3 × 18 × 2². The figures of wedges come from a separate search over 60,000 of them.
  - values: {"passive_down_to(any_base, -1 m, 0 m)": 108 kN/m, "passive_down_to(any_base, -1 m, 0.5 m)": 60.75 kN/m,
             "passive_down_to(any_base, 0 m, 1.5 m)": 0 kN/m, "passive_down_to(any_base, 0 m, 0.9 m)": 0.27 kN/m}
  - {given: {soils: {foundation: {cohesion: 10 kPa}}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 108 kN/m}}
  - {given: {soils: {foundation: {unit_weight: null}}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 0 kN/m}}
  - {given: {soils: {foundation: {friction_angle: null}}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 0 kN/m}}
  - {given: {geometry: {embedment: null}}, values: {"passive_down_to(any_base, 0 m, 0 m)": 0 kN/m}}
  - given: {geometry: {toe_slope: 20 deg}}
    values: {"passive_down_to(any_base, -1 m, 0 m)": 55.73 kN/m, "passive_down_to(any_base, -1 m, 1 m)": 13.933 kN/m}
  - {given: {geometry: {toe_slope: 20 deg, berm_width: 2 m}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 92.78 kN/m}}
  - {given: {geometry: {toe_slope: 35 deg, berm_width: 9 m}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 108 kN/m}}
  - {given: {geometry: {toe_slope: 35 deg}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 0 kN/m}}
  - {given: {any_base: {k_h: 0.2, k_v: 0.1}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 83.72 kN/m}}
  - {given: {any_base: {k_v: 0.1}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 97.2 kN/m}}
  - {given: {any_base: {k_h: 0.2}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 94.65 kN/m}}
  - {given: {any_base: {k_h: 0.6}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 0 kN/m}}
  - {given: {any_base: {k_h: 0.1}, geometry: {toe_slope: 20 deg}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 47.2 kN/m}}
  - {given: {water: {depth_behind: 4 m}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 96.29 kN/m}}  # 108 − ½ × 3 × (18 − 10.19)
  - {given: {ground: {ru: 0.25}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 81 kN/m}}
  - given: {soils: &clay {foundation: {kind: cohesive, undrained_strength: 40 kPa}}}
    values: {"passive_down_to(any_base, -1 m, 0 m)": 196 kN/m}  # 36 + 2 × 40 × 2
  - {given: {soils: *clay, any_base: {short_term: false}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 108 kN/m}}
  - {given: {soils: *clay, geometry: {toe_slope: 10 deg}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 163.88 kN/m}}
  - {given: {soils: *clay, any_base: {k_h: 0.2}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 188.63 kN/m}}
  - {given: {soils: *clay, any_base: {k_v: 0.1}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 192.4 kN/m}}
  - {given: {soils: &tested {foundation: {passive_coefficient: 6}}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 216 kN/m}}
  - {given: {soils: *tested, claims_passive_coefficient: false}, values: {"passive_down_to(any_base, -1 m, 0 m)": 108 kN/m}}
  - {given: {soils: *tested, geometry: {toe_slope: 20 deg}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 111.46 kN/m}}
  - {given: {soils: *tested, any_base: {k_h: 0.2}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 189.3 kN/m}}
  - given: {soils: {foundation: {passive_coefficient: 3, friction_angle: null}}, geometry: {toe_slope: 20 deg}}
    values: {"passive_down_to(any_base, -1 m, 0 m)": 55.73 kN/m}
  # 27 from the sand, and 18 + 8 + 2 × 40 from the clay.
  - given: {ground: {strata: [{bottom_depth: 4 m, kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}, &soft {unit_weight: 16 kN/m3, undrained_strength: 40 kPa}]}}
    values: {"passive_down_to(any_base, -1 m, 0 m)": 133 kN/m, "passive_down_to(any_base, 0 m, 0 m)": 27 kN/m}
  - {given: {ground: {strata: [{bottom_depth: 4 m}, *soft]}}, values: {"passive_down_to(any_base, -1 m, 0 m)": 88 kN/m}}
  - given: {ground: {strata: [{bottom_depth: 4 m, unit_weight: 18 kN/m3}, *soft]}}
    values: {"passive_down_to(any_base, -1 m, 0 m)": 106 kN/m}
  # In front of an embedded wall the drained cohesion counts: 108 + 2 × 10 × √3 × 2.
  - {given: {type: embedded, soils: {foundation: {cohesion: 10 kPa}}}, values: {"passive_down_to(any_base, -2 m, 0 m)": 177.28 kN/m}}
  - given: {type: embedded, geometry: {toe_slope: 20 deg}}
    values:
      "last(passive_shares(any_base, -2 m, 0 m, 0 deg))": {bottom: 6 m, share: 0.516}
      "first(passive_shares(any_base, -2 m, 0 m, 10 deg))": {top: 4 m, share: 0.4315}
  # A stratum that is not described weighs nothing under water either, and one with no angle adds no friction to the shares.
  - given: {water: {depth_behind: 3 m}, ground: {strata: [{bottom_depth: 4 m}, {unit_weight: 18 kN/m3, friction_angle: 30 deg}]}}
    values: {"passive_down_to(any_base, -1 m, 0 m)": 12.29 kN/m}  # ½ × 3 × 8.19
  - {given: {soils: {foundation: {friction_angle: null}}}, values: {phi_drained(soils.foundation): 0 deg}}
  - {values: {"sum(p.area for p in parts_met(any_base, 0 m, 0.4 m))": 1.08 m2, "first(parts_met(any_base, 0 m, 0.4 m)).y": 0.4 m}}  # 0.6 × 3.6 / 2
  # Above the floor of a cut lies the retained soil; at the floor, the foundation soil alone.
  - given: {type: embedded, soils: {retained: {unit_weight: 16 kN/m3}}}
    values:
      first(front_ground(any_base, -1 m).strata).unit_weight: 16 kN/m3
      first(front_ground(any_base, 0 m).strata).unit_weight: 18 kN/m3
