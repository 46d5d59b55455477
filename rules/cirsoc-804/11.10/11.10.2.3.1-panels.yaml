# A precast panel is a slab on its connections, under the even pressure that 11.10.2.3 allows.
clause: "11.10.2.3.1"
walls: [mse]

combinations:
  member_strength:
    title: {es: Resistencia I, en: Strength I}
    factors: {EQ: 0}
  panel_cases:
    title: {es: Resistencia I o Evento Extremo I, en: Strength I or Extreme Event I}
    factors: {EQ: "[0, gamma_EQ] if seismic_checked else [0]"}

let:
  is_calculated:
    title: {es: El panel se calcula con sus barras, en: The panel is calculated from its bars}
    is: >-
      facing.kind == "panel" and not facing_lacks_materials
      and all(given(layer.spacing) or mse_R_c >= 1 for layer in mse_layers)
  p:
    title: {es: Presión mayorada sobre el panel, en: Factored pressure on the panel}
    unit: kPa
    is: (mse_T_total if case.EQ > 0 else mse_T_max) / mse_S_v
  a:
    title: {es: Mayor vuelo del panel desde una conexión, en: Greatest overhang of the panel from a connection}
    is: >-
      max(layer.depth - mse_z_top, mse_z_bottom - layer.depth,
          layer.spacing * (1 - mse_R_c) / 2 if given(layer.spacing) else 0 m)
    ruling:
      es: Las juntas se toman a mitad de camino entre conexiones, y cada sentido lleva toda la presión, con la cara tierra traccionada.
      en: Joints are taken midway between connections, and each direction carries all the pressure, with the earth face in tension.
  M_u:
    title: {es: Momento mayorado en el panel, en: Factored moment in the panel}
    unit: kN*m/m
    is: max(p * a^2 / 2 for layer in mse_layers)
  V_u:
    title: {es: Corte mayorado en el panel, en: Factored shear in the panel}
    unit: kN/m
    is: max(p * a for layer in mse_layers)

given:
  geometry: {height: 1.6 m}
  facing: {kind: panel, thickness: 0.14 m, cover: 40 mm, earth_cover: 55 mm, reinforcement: Ø10 c/20 cm}
  materials: {concrete: H-30, steel: ADN 420}
  layers: [{depth: 0.4 m, spacing: 0.75 m}, {depth: 1.2 m, spacing: 0.75 m}]
  mse_R_c: 0.1
  mse_T_max: 64 kN/m
  seismic_checked: false
rules:
  - name: rigid-facing
    title: {es: Diseño estructural del revestimiento rígido, en: Structural design of the rigid facing}
    applies: not mse_flexible_facing and not mse_stacked_facing
    otherwise: {es: "El revestimiento es flexible, de bloques o de gaviones.", en: "The facing is flexible, or of blocks or gabions."}
    combinations: panel_cases
    asks_if: not is_calculated
    require: M_u <= facing_face_moment("earth_face") and V_u <= facing_own_shear("earth_face", M_u, V_u)
    ruling:
      es: Todos los paneles llevan las barras del más cargado, lo que cubre la compactación. El conector embebido entra en la resistencia ensayada de la conexión.
      en: Every panel has the bars of the most loaded one, which covers compaction. The embedded connector is part of the connection's tested strength.
    advice: {es: "Agregue armadura, engrose el panel o acerque las conexiones.", en: "Add steel, thicken the panel, or set the connections closer."}
    review:
      es: >-
        ¿El revestimiento y sus conectores embebidos resisten esta carga, el sismo, la compactación y los movimientos
        diferenciales, en flexión y corte y con armadura de contracción, según CIRSOC 802 u 803? Un panel se calcula si se
        dan sus barras, sus recubrimientos y sus materiales.
      en: >-
        Do the facing and its embedded connectors carry this load, the earthquake, compaction and differential movement,
        in bending and shear and with shrinkage steel, to CIRSOC 802 or 803? A panel is calculated if its bars, covers and
        materials are given.
    show: [facing.kind, facing.thickness, mse_greatest_T_o]
    about: [facing, materials]
    # d = 70 mm, T = 164.9 kN/m, a = 6.47 mm: 0.9 × 164.9 × 66.77 = 9.911 against 80 × 0.4² / 2 = 6.4 kN·m/m
    examples:
      - {expect: pass, utilization: 0.6458}
      - {given: {M_u: 9 kN*m/m, V_u: 1 kN/m, facing_face_moment: 9 kN*m/m}, expect: pass, utilization: 1}
      - {given: {layers: [{depth: 0.4 m, spacing: 1.5 m}, {depth: 1.2 m, spacing: 1 m}]}, expect: fail, utilization: 1.8389}
      - {given: {layers: [{depth: 0.4 m}, {depth: 1.2 m}], mse_R_c: 1}, expect: pass, utilization: 0.6458}
      - {given: {V_u: 200 kN/m}, expect: fail}
      - {given: {seismic_checked: true, mse_T_total: 120 kN/m}, expect: fail, utilization: 1.0897}
      - {given: {layers: [{depth: 0.4 m}, {depth: 1.2 m}]}, expect: review}
      - {given: {facing: {reinforcement: null}}, expect: review}
      - {given: {facing: {kind: cast_concrete}}, expect: review}
      - {given: {facing: {kind: gabion}}, expect: not_applicable}
      - {given: {facing: {kind: wire_mesh}}, expect: not_applicable}
      - {given: {V_u: 90 kN/m, facing_own_shear: 90 kN/m}, expect: pass, utilization: 1}
      - {given: {seismic_checked: true, mse_T_total: 64 kN/m}, expect: pass, utilization: 0.6458}

  - name: panel-least-steel
    title: {es: Armadura mínima del panel, en: Least steel of the panel}
    applies: is_calculated
    otherwise: &no_bars {es: No hay paneles calculados con sus barras., en: No panel is calculated from its bars.}
    combinations: member_strength
    require: facing_face_moment("earth_face") >= concrete_least_moment(M_u, facing.thickness^2 / 6, materials.concrete.strength)
    advice: &more {es: Agregue armadura al panel., en: Add steel to the panel.}
    examples:  # 1.33 × 6.4 = 8.512 kN·m/m; the section cracks at 13.53
      - {expect: pass, utilization: 0.8589}
      - {given: {mse_T_max: 200 kN/m}, expect: fail, utilization: 1.3648}
      - {given: {facing: {reinforcement: null}}, expect: not_applicable}
      - {given: {facing_face_moment: 8.512 kN*m/m}, expect: pass, utilization: 1}

  - name: panel-temperature-steel
    title: {es: Armadura del panel por temperatura y contracción, en: Temperature and shrinkage steel of the panel}
    let:
      A_min:
        title: {es: Armadura mínima de cada cama, en: Least steel of each mat}
        symbol: A_s,min
        unit: cm2/m
        is: shrinkage_steel(H, facing.thickness, min(own.yield_strength for own in facing_mats("earth_face")) / mats)
      mats:
        title: {es: Caras a las que sirve cada cama, en: Faces that each mat serves}
        symbol: n
        is: 1 if count(facing_mats("earth_face")) > 1 else 2
    applies: is_calculated
    otherwise: *no_bars
    require: min(own.steel for own in facing_mats("earth_face")) >= A_min
    unit: cm2/m
    advice: *more
    examples:  # 2 × 0.75 × 1600 × 140 / (2 × 1740 × 420) = 2.30, below the floor of 2.33 cm²/m
      - {expect: pass, utilization: 0.5933}
      - {given: {A_earth: 2.33 cm2/m}, expect: pass, utilization: 1}
      - {given: {facing: {thickness: 0.3 m}}, expect: fail, utilization: 1.1488}
      - {given: {facing: {thickness: 0.3 m, reinforcement: 2 Ø10 c/20 cm}}, expect: pass, utilization: 0.5933}
      - {given: {facing: {thickness: 0.6 m, reinforcement: 2 Ø10 c/20 cm}}, expect: pass, utilization: 0.9922}
      - {given: {facing: {reinforcement: null}}, expect: not_applicable}
