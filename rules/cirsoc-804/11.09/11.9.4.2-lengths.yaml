# Where the bond length must lie. Figure 11.9.1-1, which gives the distances, is lost from our copy.
clause: "11.9.4.2"
walls: [anchored]
applies: not has_deadman
otherwise: {es: Los tirantes terminan en un muerto y no tienen bulbo., en: The ties end in a deadman and have no bond.}

quantities:
  anchored_plane:
    title: {es: Ángulo de la superficie de falla más alejada del muro, en: Angle of the failure surface furthest from the wall}
    symbol: α
    unit: deg
    is: own_plane
    submitted:
      is: min(submitted_planes)
      when: given(failure_surface.angle) or (case.EQ > 0 and given(failure_surface.seismic_angle))
      tolerance: 0 %
      impossible_if:
        that: min(submitted_planes) > own_plane
        cause:
          es: La superficie presentada es más empinada que la cuña crítica.
          en: The submitted surface is steeper than the critical wedge.
    ruling:
      es: Rige el más tendido entre el plano declarado y el de la cuña crítica, ambos por el pie del corte.
      en: The flatter of the submitted plane and that of the critical wedge governs; both pass through the foot of the cut.
  anchor_setback:
    title: {es: Distancia del bulbo a la superficie de falla, en: From the failure surface to the bond length}
    symbol: χ
    unit: m
    is: max(1.5 m, H / 5)
    borrowed: &gec4
      es: FHWA GEC 4, según fuentes secundarias, en lugar de la figura 11.9.1-1.
      en: FHWA GEC 4, from secondary sources, in place of figure 11.9.1-1.
  anchor_required_free_length:
    title: {es: Longitud libre necesaria, en: Required free length}
    symbol: L_req
    unit: m
    is: length_to_plane(anchor.depth, anchor.inclination, anchored_plane) + anchor_setback
  anchor_least_free_length:
    title: {es: Longitud libre mínima, en: Least free length}
    symbol: L_min
    table: {strand: 4.5 m, high_strength_bar: 3 m, mild_bar: 3 m}
    borrowed: *gec4
  anchor_least_cover:
    title: {es: Tapada mínima sobre el centro del bulbo, en: Least cover over the middle of the bond}
    symbol: h_min
    is: 4.5 m
    borrowed:
      es: FHWA GEC 4, según una sola fuente secundaria, en lugar de la figura 11.9.1-1.
      en: FHWA GEC 4, from one secondary source, in place of figure 11.9.1-1.

# Figures without their arithmetic are from a separate integration of the pressures at every millimetre.
let:
  own_plane:
    title: {es: Ángulo de la cuña crítica, en: Angle of the critical wedge}
    symbol: α_c
    unit: deg
    is: critical_wedge_angle(pile_is_short_term, min(case.LS, 1), pile_kh, pile_kv)
  submitted_planes:
    title: {es: Superficies de falla presentadas, en: Submitted failure surfaces}
    is: >-
      ([failure_surface.angle] if given(failure_surface.angle) else [])
      + ([failure_surface.seismic_angle] if case.EQ > 0 and given(failure_surface.seismic_angle) else [])

given:
  geometry: {height: 10 m, embedment: 5 m}
  vertical_elements: {kind: sheet_pile}
  soils:
    retained: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    foundation: {kind: granular, unit_weight: 18 kN/m3, friction_angle: 30 deg}
  anchor: {depth: 2 m, inclination: 15 deg, spacing: 2.5 m, free_length: 7 m}
examples:
  # The slip goes to the footing's far edge only from 112.8 kN/m, and the load is not factored for this.
  - given: {case: {LS: 1.75, EQ: 0}, pile_kh: 0, pile_kv: 0, pile_is_short_term: false, loads: {line_loads: [{kind: live, vertical: 108 kN/m, distance: 8.5 m, width: 1 m}]}}
    values: {anchored_plane: 60 deg}
  # A live load counts unfactored, and this one takes the wedge over only from 112.7 kN/m.
  - given: {loads: &light {line_loads: [{kind: live, vertical: 107 kN/m, distance: 8.5 m, width: 1 m}]}}
    values: {min(anchored_plane for case in pile_strength): 60 deg}
  - {given: {loads: *light, failure_surface: {angle: 55 deg}}, values: {min(anchored_plane for case in pile_strength): 55 deg}}
rules:
  - name: behind-failure-surface
    title: {es: Bulbo detrás de la superficie de falla, en: Bond length behind the failure surface}
    for_each: anchor
    combinations: pile_strength
    require: anchor.free_length >= anchor_required_free_length
    advice: &lengthen {es: Alargue la longitud libre., en: Lengthen the free length.}
    remedies: [anchor.free_length]
    examples:
      # 8 cos 60° / sin 75° + 2
      - {expect: pass, utilization: 0.8773}
      - {given: {anchor: {free_length: 6 m}}, expect: fail, utilization: 1.024}
      - {given: {anchor: {inclination: 30 deg, free_length: 6 m}}, expect: pass, utilization: 1}
      - {given: {geometry: {height: 6 m}}, expect: pass, utilization: 0.5101}
      - {given: {failure_surface: {angle: 50 deg, seismic_angle: 30 deg}}, expect: fail, utilization: 1.096}
      - {given: {failure_surface: {angle: 80 deg}}, expect: pass, utilization: 0.8773}
      - {given: {geometry: {backslope: 20 deg}}, expect: fail, utilization: 1.05}
      - {given: {geometry: {backslope: 1 deg}}, expect: pass, utilization: 0.8826}
      - {given: {geometry: {backslope: 29.5 deg}}, expect: fail, utilization: 1.459}
      - given:
          soils:
            retained: {kind: cohesive, undrained_strength: 80 kPa}
            foundation: {kind: cohesive, undrained_strength: 80 kPa}
          service: {duration: temporary}
        expect: fail
        utilization: 1.219
      - {given: {geometry: {backslope: 31 deg}}, expect: error}

  - name: free-length
    title: {es: Longitud libre mínima, en: Least free length}
    for_each: anchor
    require: anchor.free_length >= anchor_least_free_length[anchor.tendon.kind]
    advice: *lengthen
    remedies: [anchor.free_length]
    examples:
      - {given: {anchor: {free_length: 4.5 m, tendon: {kind: strand}}}, expect: pass, utilization: 1}
      - {given: {anchor: {free_length: 4.4 m, tendon: {kind: strand}}}, expect: fail}
      - {given: {anchor: {free_length: 3 m, tendon: {kind: mild_bar}}}, expect: pass, utilization: 1}
      - {given: {anchor: {free_length: 2.9 m, tendon: {kind: high_strength_bar}}}, expect: fail, utilization: 1.034}

  - name: bond-cover
    title: {es: Tapada sobre el bulbo, en: Cover over the bond length}
    level: should
    for_each: anchor
    let:
      h:
        title: {es: Profundidad del centro del bulbo, en: Depth of the middle of the bond}
        unit: m
        is: >-
          first(anchor.depth + reach * sin(anchor.inclination)
                + ground_level(crest.x - anchor.depth * tan(geometry.face_batter) + reach * cos(anchor.inclination)) - H
                for reach in [anchor.free_length + anchor.bond_length / 2])
    require: h >= anchor_least_cover
    advice:
      es: Incline más el anclaje o alárguelo, para que la inyección no levante el terreno.
      en: Steepen or lengthen the anchor, so that grouting does not lift the ground.
    remedies: [anchor.inclination, anchor.free_length]
    examples:
      - {given: {anchor: {inclination: 30 deg, free_length: 3 m, bond_length: 4 m}}, expect: pass, utilization: 1}
      # 2 + 9 sin 15°
      - {given: {anchor: {bond_length: 4 m}}, expect: warning, utilization: 1.039}
      # The ground has fallen 1 m there.
      - {given: {anchor: {bond_length: 4 m}, geometry: {backslope: -20 deg, backslope_height: 1 m}}, expect: warning, utilization: 1.352}
      # The middle of the bond is 4.5 m down, and 5 cos 30° − 2 tan 10° behind the crest.
      - given: {geometry: {face_batter: 10 deg, backslope: 20 deg}, anchor: {inclination: 30 deg, free_length: 3 m, bond_length: 4 m}}
        values: {h: 5.9477 m}
