# The design submits each module's factored resistance as a pressure; the pressures on it are computed here.
clause: "11.11.5.1"
walls: [modular]

let:
  gamma_s:
    title: {es: Peso unitario del relleno de los módulos, en: Unit weight of the infill}
    cases:
      - when: min(z_w, z_wf) < H - first(b.low for b in modular_blocks if b.part == "module") if has_water else false
        is: soils.infill.saturated_unit_weight
      - is: soils.infill.unit_weight
  b:
    title: {es: Ancho del módulo más ancho, en: Width of the widest module}
    is: max(m.width for m in modular.modules)
    ruling:
      es: La presión debe ser igual en todos los módulos, así que rige la del más ancho.
      en: The pressure must be the same in every module, so that of the widest governs.
  z_top:
    title: {es: Profundidad del borde superior del módulo, en: Depth of the top of the module}
    symbol: z_sup
    is: H - min(following([p.y for p in modular_back], modular_y_heel, H), crest.y)
  z_foot:
    title: {es: Profundidad del pie del módulo, en: Depth of the foot of the module}
    symbol: z_inf
    is: H - modular_y_heel
  p_earth:
    title: {es: Mayor presión horizontal del suelo en el módulo, en: Greatest horizontal earth pressure on the module}
    symbol: p_EH
    unit: kPa
    is: diagram_peak(pressure_on(modular_plane, "soil"), z_top, z_foot) * cos(modular_dip)
  p_loads:
    title: {es: Presión horizontal media de las cargas en el módulo, en: Mean horizontal pressure of the loads on the module}
    symbol: p_q
    unit: kPa
    takes: {kind: text}
    is: diagram_force(pressure_on(modular_plane, kind), z_top, z_foot) / (z_foot - z_top) * cos(modular_dip)
  p_water:
    title: {es: Presión del agua al pie del módulo, en: Water pressure at the foot of the module}
    symbol: p_w
    unit: kPa
    is: gamma_w * max(z_foot - z_w, 0 m)
  p_seismic:
    title: {es: Presión media que agrega el sismo, en: Mean pressure that the earthquake adds}
    symbol: p_EQ
    unit: kPa
    is: >-
      modular_dP_AE * cos(modular_dip) / modular_h
      + (pore_water_thrust_on(modular_plane, k_h).force / (z_foot - z_w) if z_w < z_foot else 0 kPa)
  p_factored:
    title: {es: Presión mayorada al pie del módulo, en: Factored pressure at the foot of the module}
    symbol: p_u
    unit: kPa
    is: >-
      (case.EH * p_earth + (case.ES * p_loads("permanent") if has_loads("permanent") else 0 kPa)
       + (modular_factors["live_thrust"] * p_loads("live") if modular_has_live else 0 kPa)
       + (case.EQ * p_seismic if case.EQ > 0 else 0 kPa) if modular_retains else 0 kPa)
      + (case.WA * p_water if has_water else 0 kPa)

quantities:
  modular_P_b:
    title: {es: Presión mayorada dentro del módulo, en: Factored pressure inside the module}
    symbol: P_b
    unit: kPa
    is: gamma_EV_max * gamma_s * b
    equation: 11.11.5.1-1
  modular_p_behind:
    title: {es: Presión mayorada detrás del módulo, en: Factored pressure behind the module}
    symbol: p_u
    unit: kPa
    is: first(p_factored for modular_level in modular_levels if modular_level.number == position(module))
    ruling:
      es: P_b es una cota superior y no alivia el empuje. Resistir cada presión por separado cubre su diferencia.
      en: P_b is an upper bound, and gives no relief from the thrust. Resisting each pressure alone covers their difference.
  modular_rear_resistance:
    title: {es: Resistencia de la cara posterior al empuje, en: Resistance of the rear face to the thrust}
    symbol: p_r,ext
    unit: kPa
    cases:
      - when: modular.material == "concrete" and modular.symmetric_reinforcement
        is: min(module.resistance, module.rear_resistance) if given(module.rear_resistance) else module.resistance
      - is: module.rear_resistance

rules:
  - name: bin-pressure
    title: {es: Presión dentro del módulo, en: Pressure inside the module}
    for_each: module
    applies: modular_is_bin
    otherwise: &not-bins {es: Los módulos no son cajones con paredes., en: The modules are not bins with walls.}
    require: modular_P_b <= module.resistance
    advice: {es: Refuerce las caras del módulo., en: Strengthen the faces of the module.}
    remedies: [module.resistance]
    given: {soils: {infill: {unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3}}}
    examples:  # 1.35 × 20 × 3 = 81 kPa
      - {given: {modular: {modules: [{width: 3 m, resistance: 81 kPa}]}}, expect: pass, utilization: 1}
      - {given: {modular: {modules: [{width: 3 m}, {width: 2 m, resistance: 54 kPa}]}}, row: 2, expect: fail, utilization: 1.5}
      - given: &wet
          geometry: {height: 2.5 m}
          water: {depth_behind: 1.9 m, depth_in_front: 3 m}
          modular: {footing: {width: 3 m, thickness: 0.5 m}, modules: [{width: 3 m, height: 2 m, setback: 0 m, resistance: 81 kPa}]}
        expect: fail
        utilization: 1.1
      - {given: {<<: *wet, water: {depth_behind: 2 m, depth_in_front: 3 m}}, expect: pass, utilization: 1}

  - name: earth-pressure
    title: {es: Presión detrás del módulo, en: Pressure behind the module}
    for_each: module
    combinations: modular_strength
    applies: modular_is_bin
    otherwise: *not-bins
    require: modular_p_behind <= modular_rear_resistance
    advice: {es: Refuerce la cara posterior del módulo., en: Strengthen the rear face of the module.}
    remedies: [module.rear_resistance, module.resistance]
    given:
      geometry: {height: 3 m}
      soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
      modular:
        material: concrete
        symmetric_reinforcement: true
        modules: [{width: 2 m, height: 3 m, setback: 0 m, resistance: 30 kPa}]
    examples:  # 1.5 × 20 × 3 / 3 = 30 kPa, and 1.75 × 12 / 3 = 7 kPa more
      - {expect: pass, utilization: 1}
      - {given: {loads: {live_surcharge: 12 kPa}}, expect: fail, utilization: 1.2333}
      - {given: {modular: {symmetric_reinforcement: false}}, expect: missing}
      - {given: {modular: {material: steel}}, expect: missing}
      - {given: {modular: {material: solid_block}}, expect: not_applicable}
      - {given: {modular_retains: false}, expect: pass, values: {modular_p_behind: 0 kPa}}
      - given: {modular: {modules: [{width: 2 m, height: 3 m, setback: 0 m, resistance: 30 kPa, rear_resistance: 20 kPa}]}}
        expect: fail
        utilization: 1.5

  - name: symmetric-reinforcement
    title: {es: Armadura simétrica o caras identificadas, en: Symmetrical reinforcement or marked faces}
    applies: modular.material == "concrete"
    otherwise: {es: Los módulos no son de hormigón., en: The modules are not of concrete.}
    require: modular.symmetric_reinforcement or modular.faces_marked
    advice:
      es: Arme igual ambas caras, o identifíquelas para que ninguna pieza se coloque al revés.
      en: Reinforce both faces alike, or mark them so that no unit is set in reverse.
    given: {modular: {material: concrete, symmetric_reinforcement: false, faces_marked: false}}
    examples:
      - {expect: fail}
      - {given: {modular: {symmetric_reinforcement: true}}, expect: pass}
      - {given: {modular: {faces_marked: true}}, expect: pass}
      - {given: {modular: {material: timber}}, expect: not_applicable}

  - name: module-design
    title: {es: Origen de las resistencias de los módulos, en: Source of the modules' resistances}
    applies: modular_is_bin
    otherwise: *not-bins
    review:
      es: ¿Salen las resistencias declaradas del capítulo 5 de CIRSOC 802 (hormigón), del 6 de CIRSOC 803 (acero) o de una norma aceptable (madera, que el artículo no trata), y están bien reforzadas las esquinas?
      en: Do the submitted resistances come from chapter 5 of CIRSOC 802 (concrete), chapter 6 of CIRSOC 803 (steel) or an acceptable standard (timber, which the article does not treat), and are the corners well reinforced?
    show: [modular.material, modular_P_b]
    about: [modular.modules, materials]
    examples:
      - {expect: review}
      - {given: {modular: {material: gabion}}, expect: not_applicable}

  - name: gabion-baskets
    title: {es: Resistencia y durabilidad de los gaviones, en: Strength and durability of the gabions}
    applies: modular_is_gabion
    otherwise: {es: Los módulos no son gaviones., en: The modules are not gabions.}
    let:
      sigma_mesh:
        title: {es: Mayor compresión mayorada en una hilada, en: Greatest factored compression on a course}
        symbol: σ_u
        unit: kPa
        is: >-
          max(modular_N(1) / (modular_B - 2 * min(abs(modular_e_level), modular_B / 3))
              for modular_level in modular_levels if modular_level.number > 0 for case in modular_strength)
    review:
      es: ¿Resisten la malla, los diafragmas y las costuras esta compresión y la presión de la piedra, con el alambre que quede al final de la vida útil (11.10.6.4.2a), y hay un filtro contra el suelo?
      en: Do the mesh, the diaphragms and the lacing withstand this compression and the pressure of the stone, with the wire that is left at the end of the service life (11.10.6.4.2a), and is there a filter against the soil?
    show: [sigma_mesh, service.life, gabions.galvanized, gabions.plastic_coated]
    about: [gabions, modular.modules, modular.acid_water, soils.retained, ground.strata]
    given: {modular: {material: gabion}, modular_levels: [{number: 1}], modular_B: 3 m, modular_N: 100 kN/m}
    examples:
      - {given: {modular_eccentricity: 0.5 m}, expect: review, values: {sigma_mesh: 50 kPa}}
      - {given: {modular_eccentricity: 2 m}, expect: review, values: {sigma_mesh: 100 kPa}}
      - {given: {modular: {material: concrete}}, expect: not_applicable}
      - given:  # 1.35 × 17 × 2 / (2 − 2 × 1.5 × 1 / 45.9)
          {modular_N: null, modular_B: null, modular_levels: null, geometry: {height: 1 m}, gabions: {unit_weight: 17 kN/m3},
           modular: {modules: [{width: 2 m, height: 1 m, setback: 0 m}]}, soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}}
        expect: review
        values: {sigma_mesh: 23.725 kPa}
