clause: "11.8.6.1"
walls: [embedded]
applies: seismic_checked
otherwise:
  es: El muro está exento del diseño sísmico (11.5.4.2).
  en: The wall is exempt from seismic design (11.5.4.2).

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 4 m, embedment: 8 m}
  vertical_elements: {kind: sheet_pile, weight: 20 kN/m}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  seismic: {kh: 0.15}
rules:
  - name: seismic-embedment
    title: {es: Empotramiento de la pantalla con sismo, en: Embedment of the wall in an earthquake}
    combinations: pile_seismic
    require: geometry.embedment >= pile_required_embedment
    show: [pile_pivot, pile_driving_moment, pile_resisting_moment]
    advice:
      es: Profundice la pantalla, reduzca la altura del corte, o ánclela.
      en: Drive the wall deeper, lessen the cut, or anchor it.
    remedies: [geometry.embedment]
    examples:
      - {expect: pass, utilization: 0.7161}
      - {given: {geometry: {embedment: 5 m}}, expect: fail, utilization: 1.146}
      - {given: {pile_required_embedment: 8 m}, expect: pass, utilization: 1}
      - given:
          seismic: {kv: 0.1, live_load_factor: 0.5}
          loads: {live_surcharge: 12 kPa, line_loads: [{kind: live, vertical: 50 kN/m, distance: 2 m}]}
        expect: pass
        utilization: 0.8444
      - given:
          soils: {retained: {saturated_unit_weight: 20 kN/m3}, foundation: {saturated_unit_weight: 20 kN/m3}}
          geometry: {embedment: 16 m}
          water: {depth_behind: 1 m, depth_in_front: 2 m}
        expect: pass
        utilization: 0.7948
      - given: {soils: {foundation: {kind: cohesive, undrained_strength: 60 kPa}}, service: {duration: permanent}}
        expect: pass
        utilization: 0.443
      - {given: {geometry: {backslope: 25 deg}}, expect: error}
      - {given: {loads: {live_surcharge: 12 kPa}}, expect: missing}
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}

  - name: seismic-flexure
    title: {es: Flexión de los elementos verticales con sismo, en: Flexure of the vertical elements in an earthquake}
    combinations: pile_seismic
    require: pile_moment <= pile_moment_resistance
    advice: &stronger
      es: Use una sección más resistente, o acerque los pilotes.
      en: Use a stronger section, or set the piles closer.
    remedies: [vertical_elements.nominal_moment, vertical_elements.pile_nominal_moment]
    examples:
      - {given: {vertical_elements: {nominal_moment: 400 kN*m/m}}, expect: pass, utilization: 0.6258}
      - {given: {vertical_elements: {nominal_moment: 250 kN*m/m}}, expect: fail, utilization: 1.001}
      - given:
          vertical_elements: {nominal_moment: 400 kN*m/m}
          results: {seismic_wall_moment: 400 kN*m/m, wall_moment: 900 kN*m/m}
        expect: pass
        utilization: 1
      - given: {vertical_elements: {nominal_moment: 400 kN*m/m}, results: {wall_moment: 900 kN*m/m}}
        expect: pass
        utilization: 0.6258
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}

  - name: seismic-shear
    title: {es: Corte de los elementos verticales con sismo, en: Shear of the vertical elements in an earthquake}
    combinations: pile_seismic
    require: pile_shear <= pile_V_r
    advice: *stronger
    remedies: [vertical_elements.shear_resistance, vertical_elements.pile_shear_resistance]
    examples:
      - {given: {vertical_elements: {shear_resistance: 400 kN/m}}, expect: pass, utilization: 0.6678}
      - {given: {vertical_elements: {shear_resistance: 250 kN/m}}, expect: fail, utilization: 1.068}
      - given: {vertical_elements: {shear_resistance: 400 kN/m}, results: {seismic_wall_shear: 400 kN/m}}
        expect: pass
        utilization: 1
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}

  - name: surfaces-through-wall
    title: {es: Fallas que cortan el muro bajo la excavación, en: Failures through the wall below the excavation}
    walls: [embedded, anchored, propped]
    combinations: pile_seismic
    applies: geometry.embedment > 0 m
    otherwise: {es: El muro no sigue bajo la excavación., en: The wall does not go below the excavation.}
    asks_if: site.part_of_slope or not front_is_level or any(is_soft_soil(soil) for soil in pile_holding_soils)
    require: pile_moment <= pile_moment_resistance and pile_shear <= pile_V_r
    ruling:
      es: Sin suelo blando y con el fondo plano, esas fallas son las cuñas activa y pasiva, y la sección debe tomar la diferencia.
      en: With no soft soil and a level floor, those failures are the active and passive wedges, and the section must take the difference.
    advice: *stronger
    review:
      es: ¿Incluye el análisis sísmico de estabilidad superficies que cortan el muro bajo la excavación, y resiste la sección el momento y el corte que allí se le atribuyen?
      en: Does the seismic stability analysis include surfaces through the wall below the excavation, and can the section carry the moment and shear credited to it there?
    show: [geometry.embedment, k_h, results.stability]
    about: [H, soils, ground, water, loads, vertical_elements]
    given: {vertical_elements: {nominal_moment: 400 kN*m/m, shear_resistance: 400 kN/m}}
    examples:
      - {expect: pass, utilization: 0.6678}
      - {given: {vertical_elements: {nominal_moment: 250 kN*m/m}}, expect: fail, utilization: 1.001}
      - {given: {vertical_elements: {shear_resistance: 250 kN/m}}, expect: fail, utilization: 1.068}
      - {given: {pile_moment: 400 kN*m/m, pile_shear: 400 kN/m}, expect: pass, utilization: 1}
      - {given: {soils: {foundation: {kind: cohesive, undrained_strength: 45 kPa}}}, expect: review}
      - {given: {site: {part_of_slope: true}}, expect: review}
      - {given: {geometry: {toe_slope: 10 deg}}, expect: review}
      - {given: {geometry: {embedment: 0.001 m}, site: {part_of_slope: true}}, expect: review}
      - {given: {type: anchored, geometry: {embedment: 0 m}}, expect: not_applicable}
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}
