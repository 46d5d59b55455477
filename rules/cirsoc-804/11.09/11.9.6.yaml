clause: "11.9.6"
walls: [anchored, propped]
applies: seismic_checked
otherwise:
  es: El muro está exento del diseño sísmico (11.5.4.2).
  en: The wall is exempt from seismic design (11.5.4.2).

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
given:
  geometry: {height: 10 m, embedment: 5 m}
  vertical_elements:
    kind: sheet_pile
    weight: 20 kN/m
    nominal_moment: 200 kN*m/m
    shear_resistance: 200 kN/m
    axial_resistance: 800 kN/m
    bearing_resistance: 200 kN/m
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  seismic: {kh: 0.15}
  anchors:
    - {depth: 3 m, inclination: 15 deg, spacing: 2.5 m, free_length: 8 m, bond_length: 11 m, hole_diameter: 150 mm, bond_stress: 250 kPa, tendon: {kind: strand, count: 5, area: 140 mm2, ultimate_strength: 1860 MPa}}
rules:
  - name: seismic-pullout
    title: {es: Arrancamiento del bulbo con sismo, en: Anchor pullout in an earthquake}
    walls: [anchored]
    applies: not has_deadman
    otherwise: {es: Los tirantes terminan en un muerto y no tienen bulbo., en: The ties end in a deadman and have no bond.}
    for_each: anchor
    combinations: pile_seismic
    require: anchor_load <= phi_extreme * anchor_nominal_pullout
    advice:
      es: Alargue el bulbo, agrande la perforación o acerque los anclajes.
      en: Lengthen the bond, widen the hole, or set the anchors closer.
    remedies: [anchor.bond_length, anchor.spacing]
    examples:
      - {expect: pass, utilization: 0.8772}
      - {given: {seismic: {kh: 0.3}}, expect: fail, utilization: 1.168}
      - {given: {anchor_load: 600 kN, anchor_nominal_pullout: 600 kN}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}
      - {given: {has_deadman: true}, row: 1, expect: not_applicable}

  - name: seismic-tendon
    title: {es: Tracción del tendón con sismo, en: Tension in the tendon in an earthquake}
    walls: [anchored]
    for_each: anchor
    combinations: pile_seismic
    require: anchor_load <= phi_extreme * anchor_tendon_strength
    advice:
      es: Agregue cables, use una barra mayor o acerque los anclajes.
      en: Add strands, use a larger bar, or set the anchors closer.
    remedies: [anchor.tendon.count, anchor.tendon.area]
    examples:
      - {expect: pass, utilization: 0.8730}
      - {given: {seismic: {kh: 0.3}}, expect: fail, utilization: 1.163}
      - {given: {anchor_load: 1302 kN}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}

  - name: behind-seismic-surface
    title: {es: Bulbo detrás de la superficie de falla con sismo, en: Bond length behind the seismic failure surface}
    walls: [anchored]
    applies: not has_deadman
    otherwise: {es: Los tirantes terminan en un muerto y no tienen bulbo., en: The ties end in a deadman and have no bond.}
    for_each: anchor
    combinations: pile_seismic
    ruling:
      es: Se exige la misma distancia a la superficie que sin sismo.
      en: The same distance from the surface is required as without the earthquake.
    require: anchor.free_length >= anchor_required_free_length
    advice: {es: Alargue la longitud libre., en: Lengthen the free length.}
    remedies: [anchor.free_length]
    examples:
      - {expect: pass, utilization: 0.825}
      - {given: {seismic: {kh: 0.35}}, expect: fail, utilization: 1.105}
      - {given: {failure_surface: {seismic_angle: 40 deg}}, expect: fail, utilization: 1.068}
      - given:
          soils:
            retained: {kind: cohesive, undrained_strength: 60 kPa}
            foundation: {kind: cohesive, undrained_strength: 60 kPa}
          service: {duration: temporary}
          loads: {permanent_surcharge: 20 kPa}
        expect: fail
        utilization: 1.059
      - given:
          soils: {retained: {saturated_unit_weight: 20 kN/m3}, foundation: {saturated_unit_weight: 20 kN/m3}}
          geometry: {backslope: 10 deg}
          water: {depth_behind: 4 m}
        expect: pass
        utilization: 0.9743
      - {given: {anchor_required_free_length: 8 m}, expect: pass, utilization: 1}
      - given:
          soils:
            retained: {kind: cohesive, undrained_strength: 13.5 kPa}
            foundation: {kind: cohesive, undrained_strength: 60 kPa}
          service: {duration: temporary}
        expect: error
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}
      - {given: {has_deadman: true}, row: 1, expect: not_applicable}

  - name: seismic-toe-reaction
    title: {es: Resistencia pasiva del empotramiento con sismo, en: Passive resistance of the embedment in an earthquake}
    applies: >-
      geometry.embedment > 0 m
      and (all(anchored_needs_toe for case in pile_seismic) or any(anchored_toe_is_short for case in pile_seismic))
    otherwise:
      es: El muro no necesita empotramiento, y la última fila toma el empuje hasta su borde inferior.
      en: The wall needs no embedment, and the last row takes the pressure down to its lower edge.
    combinations: pile_seismic
    require: anchored_toe_load <= anchored_toe_resistance
    advice:
      es: Profundice los elementos verticales, o baje la última fila de anclajes.
      en: Take the vertical elements deeper, or lower the last row of anchors.
    remedies: [geometry.embedment]
    examples:
      # It is enough that it falls short in one combination.
      - given: {geometry: {embedment: 2 m}, anchored_needs_toe: false, anchored_toe_is_short: true, anchored_toe_load: 2 kN/m, anchored_toe_resistance: 1 kN/m}
        expect: fail
      - given: {geometry: {embedment: 2.5 m}}
        expect: fail
        utilization: 2.113
        values: {anchored_toe_reaction: 111.18 kN/m}
      - given: {geometry: {embedment: 7 m}}
        expect: pass
        utilization: 0.6916
        values: {anchored_toe_reaction: 111.18 kN/m}
      - {given: {anchored_toe_load: 100 kN/m, anchored_toe_resistance: 100 kN/m}, expect: pass, utilization: 1}
      - {given: {geometry: {embedment: 0.5 m}}, expect: fail}
      - {given: {anchored_needs_toe: false}, expect: not_applicable}
      - {given: {geometry: {embedment: 0 m}}, expect: not_applicable}
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}

  - name: seismic-vertical-load
    title: {es: Carga vertical sobre el empotramiento con sismo, en: Vertical load on the embedment in an earthquake}
    applies: anchored_is_pushed_down
    otherwise: {es: La pantalla solo lleva su propio peso., en: The wall carries only its own weight.}
    combinations: pile_seismic
    require: anchored_vertical_load <= embedment_bearing
    advice:
      es: Profundice o ensanche los elementos verticales, o incline menos los anclajes.
      en: Deepen or widen the vertical elements, or flatten the anchors.
    remedies: [vertical_elements.bearing_resistance, vertical_elements.pile_bearing_resistance]
    examples:
      - {expect: pass, utilization: 0.6884}
      - {given: {vertical_elements: {bearing_resistance: 100 kN/m}}, expect: fail, utilization: 1.377}
      - {given: {anchored_vertical_load: 200 kN/m}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}

  - name: seismic-compression-and-flexure
    title: {es: Flexocompresión de los elementos verticales con sismo, en: Compression with flexure in an earthquake}
    combinations: pile_seismic
    require: anchored_interaction <= 1
    advice: &stronger
      es: Use una sección más resistente, o agregue una fila de anclajes.
      en: Use a stronger section, or add a row of anchors.
    remedies: [vertical_elements.nominal_moment, vertical_elements.pile_nominal_moment]
    examples:
      - {expect: fail, utilization: 2.482}
      - {given: {vertical_elements: {nominal_moment: 600 kN*m/m}}, expect: pass, utilization: 0.9421}
      - {given: {anchored_interaction: 1}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}

  - name: seismic-shear
    title: {es: Corte de los elementos verticales con sismo, en: Shear of the vertical elements in an earthquake}
    combinations: pile_seismic
    require: pile_shear <= pile_V_r
    advice: *stronger
    remedies: [vertical_elements.shear_resistance, vertical_elements.pile_shear_resistance]
    examples:
      - {expect: fail, utilization: 1.457}
      - {given: {vertical_elements: {shear_resistance: 300 kN/m}}, expect: pass, utilization: 0.9713}
      - given: {results: {seismic_wall_shear: 350 kN/m}, vertical_elements: {shear_resistance: 350 kN/m}}
        expect: pass
        utilization: 1
      - {given: {seismic: {kh: null, zone: 1}}, expect: not_applicable}
