clause: "11.6.2.3"

quantities:
  phi_stability:
    title: {es: Factor de resistencia para la estabilidad global, en: Resistance factor for overall stability}
    symbol: φ
    is: 0.75 if site.parameters_well_defined and not carries_structure else 0.65
    ruling:
      es: El muro mismo no cuenta como elemento estructural del talud; un puente u otra estructura que soporte, sí.
      en: The wall itself does not count as a structural element of the slope; a bridge or another structure that it carries does.
  is_level_pier:
    title: {es: Es una pila en terreno horizontal sin análisis presentado, en: It is a pier on level ground with no submitted analysis}
    is: type == "pier" and not (given(results.stability) or in_larger_slope or given(ground.surface)) and beta == 0 deg
    ruling:
      es: En terreno horizontal no hay talud que deslice. La falla del suelo bajo la pila es la de su capacidad portante.
      en: Level ground makes no slope that could slide. The ground under the pier fails by bearing.
  is_soft_soil:
    title: {es: El suelo es blando, en: The soil is soft}
    takes: {soil: like soils.foundation}
    is: soil.undrained_strength < 50 kPa if given(soil.undrained_strength) else given(soil.kind) and soil.kind == "cohesive"
    ruling:
      es: El texto no lo define. Se toma como blanda la arcilla de menos de 50 kPa, o cuya resistencia no drenada no se declara.
      en: The text does not define it. A clay under 50 kPa is taken as soft, and so is one whose undrained strength is not given.

let:
  FS_min:
    title: {es: Factor de seguridad mínimo, en: Least factor of safety}
    is: 1 / phi_stability
  FS_E_min:
    title: {es: Factor de seguridad mínimo con sismo, en: Least factor of safety in an earthquake}
    symbol: FS_E,min
    is: 1 / phi_stability_seismic

given: {type: cantilever}
rules:
  - name: overall-stability
    title: {es: Estabilidad global, en: Overall stability}
    for_each: stage
    applies: not is_level_pier
    otherwise: {es: La pila está en terreno horizontal y no forma un talud., en: The pier stands on level ground and makes no slope.}
    require: stage.static >= FS_min
    advice: &deepen
      es: Profundice o ensanche la fundación, tienda el talud o mejore el terreno, y repita el análisis.
      en: Deepen or widen the foundation, flatten the slope or improve the ground, and run the analysis again.
    examples:
      - {given: {stage: {static: 1.5384615385}}, expect: pass, utilization: 1}  # 1 / 0.65
      - {given: {stage: {static: 1.5}}, expect: fail, utilization: 1.0256}
      - {given: {stage: {static: 1.4}, site: {parameters_well_defined: true}}, expect: pass, utilization: 0.9524}
      - {given: {stage: {static: 1.4}, site: {parameters_well_defined: true}, type: abutment}, expect: fail}
      - {given: {type: pier, stage: {static: 1}}, expect: not_applicable}
      - {given: {type: pier, geometry: {toe_slope: 10 deg}}, expect: missing}
      - {given: {type: pier, geometry: {backslope: 10 deg, backslope_height: 1 m}}, expect: missing}
      - {given: {type: pier, ground: {surface: [[-9 m, 0 m], [9 m, 3 m]]}}, expect: missing}
      - {given: {type: pier, results: {stability: [{static: 1.5}]}}, expect: fail}
  - name: seismic-overall-stability
    title: {es: Estabilidad global con sismo, en: Overall stability in an earthquake}
    for_each: stage
    applies: (seismic_checked or in_larger_slope) and stage_is_shaken
    otherwise:
      es: El muro está exento del diseño sísmico y no es parte de un talud mayor (11.5.4.2), la etapa es un corte temporal, o es una pila en terreno horizontal.
      en: The wall is exempt from seismic design, and is not part of a larger slope (11.5.4.2); or the stage is a temporary cut; or it is a pier on level ground.
    require: stage.seismic >= FS_E_min
    advice: *deepen
    examples:
      - {given: {stage: {seismic: 1.1111111112}, seismic: {kh: 0.2}}, expect: pass, utilization: 1}  # 1 / 0.9
      - {given: {stage: {seismic: 1.1}, seismic: {zone: 2}, site: {part_of_slope: true}}, expect: fail}
      - {given: {stage: {seismic: 1.1}, seismic: {zone: 2}}, expect: not_applicable}
      - {given: {stage: {is_spared: true}, seismic: {kh: 0.2}}, expect: not_applicable}
      - {given: {type: pier}, expect: not_applicable}
  - name: stability-analysis
    title: {es: Alcance del análisis de estabilidad global, en: Scope of the overall stability analysis}
    let:
      has_soft_soil:
        title: {es: Hay un suelo blando, en: There is a soft soil}
        is: any(is_soft_soil(soil) for soil in declared_soils)
      has_temporary_cut:
        title: {es: Se corta terreno natural para construir el muro, en: Natural ground is cut to build the wall}
        is: not is_cut and type != "pier" and (soils.retained.in_situ or not given(soils.retained))
    applies: has_soft_soil or has_temporary_cut or site.part_of_slope or (type == "pier" and not front_is_level)
    otherwise:
      es: No se declaran suelos blandos, un corte temporal ni un talud que Plomada no analice por equilibrio límite.
      en: No soft soil is declared, no temporary cut, and no slope that Plomada does not analyse by limit equilibrium.
    review:
      es: ¿Abarca un análisis de equilibrio límite el talud entero y los cortes temporales y, si hay suelos blandos, hay los estudios especiales que requieran?
      en: Does an analysis by limit equilibrium cover the whole slope and the temporary cuts and, if there is soft soil, are there the special studies that it calls for?
    show: [H, has_soft_soil, has_temporary_cut, site.part_of_slope]
    about: [ground, soils, water, loads, geometry.backslope, geometry.toe_slope, results.stability]
    given: {soils: {retained: {kind: granular}}}
    examples:
      - {expect: not_applicable}
      - {given: {soils: {foundation: {undrained_strength: 49.5 kPa}}}, expect: review}
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 50 kPa}}}, expect: not_applicable}
      - {given: {soils: {foundation: {kind: cohesive}}}, expect: review}
      - {given: {soils: {retained: {in_situ: true}}}, expect: review}
      - {given: {soils: null}, expect: review}
      - {given: {soils: null, type: embedded}, expect: not_applicable}
      - {given: {soils: null, type: pier}, expect: not_applicable}
      - {given: {geometry: {toe_slope: 10 deg}}, expect: not_applicable}
      - {given: {geometry: {toe_slope: 10 deg}, type: pier}, expect: review}
      - {given: {site: {part_of_slope: true}}, expect: review}
