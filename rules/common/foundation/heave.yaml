# Basal heave: the ground behind, as a load on the undrained clay under a cut or a fill.
quantities:
  can_heave:
    title: {es: Hay arcilla no drenada bajo el muro, en: There is undrained clay under the wall}
    is: count(clays) > 0
  heave_factor:
    title: {es: Factor de seguridad al levantamiento del fondo, en: Factor of safety against basal heave}
    symbol: FS
    is: heave_resistance / heave_pressure
  heave_resistance:
    title: {es: Resistencia al levantamiento del fondo, en: Resistance to basal heave}
    symbol: q_h
    unit: kPa
    is: bearing_factor_c(0 deg) * S_u
    borrowed:
      es: FHWA GEC 4, 5.8.2, ecuación 37, para una excavación ancha; según dos fuentes secundarias.
      en: FHWA GEC 4, 5.8.2, equation 37, for a wide cut; from two secondary sources.
  heave_pressure:
    title: {es: Presión total detrás del muro menos la de delante, en: Total pressure behind the wall less that in front}
    symbol: Δσ_v
    unit: kPa
    is: sigma_soil + q - gamma_w * max(H - z_wf - floor_level, 0 m)

let:
  x_1:
    title: {es: Comienzo del terreno que carga, en: Start of the ground that loads}
    is: crest.x
  floor_level:
    title: {es: Cota media del terreno delante del muro, en: Mean level of the ground in front}
    symbol: y_f
    is: front_grade - scour_in_front - (0 m if front_is_level else mean_fall(front_surface, 0 m, H))
  sigma_soil:
    title: {es: Peso medio del suelo sobre ese nivel en una altura detrás del muro, en: Mean weight of the soil above that level over one height behind}
    symbol: γH
    unit: kPa
    is: >-
      ground_weight([{x: x_1, y: floor_level}] + line_between(ground_behind, x_1, x_1 + H) + [{x: x_1 + H, y: floor_level}]).force / H
  q:
    title: {es: Sobrecarga media en una altura detrás del muro, en: Mean surcharge over one height behind}
    unit: kPa
    is: (load_between("permanent", x_1, x_1 + H).force + load_between("live", x_1, x_1 + H).force) / H
  shallowest:
    title: {es: Profundidad mínima de la falla, en: Least depth of the failure}
    symbol: T_min
    is: max(H / 5, geometry.embedment if is_cut and given(geometry.embedment) else 0 m)
  deepest:
    title: {es: Profundidad máxima de la falla, en: Greatest depth of the failure}
    symbol: T_max
    is: max(H, shallowest)
  under:
    title: {es: Estratos bajo el pie del muro, en: Strata under the foot of the wall}
    is: >-
      [{top: max(s.top - H, 0 m), bottom: min(s.bottom - H, deepest), soil: s.soil} for s in strata if s.bottom > H and s.top - H < deepest]
  clays:
    title: {es: Arcillas no drenadas bajo el pie del muro, en: Undrained clays under the foot of the wall}
    is: "[s for s in under if can_be_undrained(s.soil)]"
  S_u:
    title: {es: Resistencia no drenada bajo el muro, en: Undrained strength under the wall}
    unit: kPa
    cases:
      - {when: count(under) == 1, is: first(clays).soil.undrained_strength}
      - is: min(mean_strength(min(max(s.bottom, shallowest), last(under).bottom)) for s in clays)
        ruling:
          es: >-
            Rige la menor resistencia media hasta el piso de cada arcilla, entre un quinto de la altura, o la punta de la
            pantalla, y una altura bajo el pie del muro.
          en: >-
            The least mean strength down to the bottom of each clay governs, between a fifth of the height, or the tip of
            an embedded wall, and one height below the foot.
  mean_strength:
    title: {es: Resistencia media hasta esa profundidad, en: Mean strength down to that depth}
    symbol: S_m
    unit: kPa
    takes: {T: m}
    is: sum(strength(s.soil) * (min(s.bottom, T) - s.top) for s in under if s.top < T) / T
  strength:
    title: {es: Resistencia al corte del estrato, en: Shear strength of the stratum}
    symbol: S
    unit: kPa
    takes: {soil: like soils.foundation}
    cases:
      - {when: can_be_undrained(soil), is: soil.undrained_strength}
      - is: >-
          max([s.soil.undrained_strength for s in clays]
              + ([sigma_mid * tan(soil.friction_angle)] if given(soil.friction_angle) else []))
        ruling:
          es: Un suelo que drena resiste por fricción bajo la mitad de la presión efectiva de detrás, y no menos que las arcillas.
          en: A soil that drains resists by friction under half the effective pressure behind, and no less than the clays.
  sigma_mid:
    title: {es: Presión efectiva media entre ambos lados del muro, en: Mean effective pressure of the two sides of the wall}
    symbol: σ′_m
    unit: kPa
    is: (sigma_soil - gamma_w * max(H - z_w - floor_level, 0 m)) / 2

given:
  type: mse
  geometry: {height: 4 m, embedment: 1 m}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}
examples:
  - values: {can_heave: false}
  # 5.14 × 25 against 3 m of fill, or the whole 4 m of a cut.
  - {given: {soils: &soft {foundation: {kind: cohesive, undrained_strength: 25 kPa}}}, values: {can_heave: true, heave_factor: 2.3796}}
  - {given: {type: anchored, soils: *soft, loads: {live_surcharge: 10 kPa, permanent_surcharge: 5 kPa}}, values: {heave_pressure: 87 kPa}}
  - {given: {soils: *soft, site: {scour_depth: 0.5 m}}, values: {heave_pressure: 63 kPa}}
  - {given: {soils: *soft, geometry: {toe_slope: 14.036 deg, backslope: 14.036 deg}}, values: {heave_pressure: 72 kPa}}
  - {given: {soils: *soft, water: {depth_behind: 2 m, depth_in_front: 2 m}}, values: {heave_pressure: 46.19 kPa}}
  # In a cut, sand resists 36 × tan 30° = 20.78 kPa: 1 m of it on 3 m of clay.
  - given: {type: anchored, ground: {strata: [&sand {bottom_depth: 5 m, kind: granular, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}, &clay {undrained_strength: 10 kPa}]}}
    values: {heave_resistance: 65.26 kPa}
  - given: {type: anchored, ground: {water_table: 2 m, strata: [*sand, *clay]}}
    values: {heave_resistance: 59.47 kPa}  # (76 − 19.61) / 2 × tan 30° = 16.28
  # A thin clay is averaged over 0.8 m, or down to the tip of the wall.
  - given: &thin {type: anchored, geometry: {embedment: 0 m},
                  ground: &thin_ground {strata: [{<<: *sand, bottom_depth: 4 m}, {<<: *clay, bottom_depth: 4.4 m}, {undrained_strength: 50 kPa}]}}
    values: {heave_resistance: 154.2 kPa}
  - {given: {<<: *thin, geometry: {embedment: 5 m}}, values: {heave_resistance: 240.55 kPa}}
  - {given: {ground: {strata: [{<<: *sand, bottom_depth: 8 m}, *clay]}}, values: {can_heave: false}}
  - given: {geometry: {embedment: 0 m}, ground: *thin_ground}
    values: {heave_resistance: 154.2 kPa}
  - {given: {sigma_soil: 60 kPa, water: {depth_behind: 2 m}}, values: {sigma_mid: 25.1 kPa}}  # (60 − 9.807) / 2
