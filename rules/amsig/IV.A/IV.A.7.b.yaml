clause: IV.A.7.b
walls: [anchored]
let:
  margin:
    title: {es: Distancia mínima detrás de la cuña, en: Least distance behind the wedge}
    symbol: χ
    is: max(H / 5, 1.5 m)
    ruling:
      es: De H/5 y 1,5 m se toma el mayor, medido a lo largo del anclaje.
      en: Of H/5 and 1.5 m the greater is taken, measured along the anchor.
rules:
  - name: behind-wedge
    title: {es: Bulbo detrás de la cuña de falla, en: Bond length behind the failure wedge}
    for_each: anchor
    require: anchor.free_length >= anchor_to_wedge + margin
    advice: &longer {es: Alargue la longitud libre., en: Lengthen the free length.}
    remedies: [anchor.free_length]
    examples:
      # 10 cos 60° / sin 80° + 12/5 = 7.477 m
      - given:
          geometry: {height: 12 m}
          soils: {retained: {friction_angle: 30 deg}}
          anchor: {depth: 2 m, inclination: 20 deg, free_length: 7 m}
        expect: fail
        utilization: 1.0682
      - given: {geometry: {height: 6 m}, anchor_to_wedge: 4 m, anchor: {free_length: 5.5 m}}
        expect: pass
        utilization: 1
  - name: behind-seismic-wedge
    title: {es: Bulbo detrás de la cuña sísmica presentada, en: Bond length behind the submitted seismic wedge}
    for_each: anchor
    applies: given(failure_surface.seismic_angle)
    otherwise: {es: No se presenta una superficie de falla con sismo., en: No seismic failure surface is submitted.}
    require: anchor.free_length >= length_to_plane(anchor.depth, anchor.inclination, failure_surface.seismic_angle) + margin
    ruling:
      es: Una superficie presentada para el sismo también puede ser la crítica.
      en: A surface submitted for the earthquake may be the critical one too.
    advice: *longer
    remedies: [anchor.free_length]
    given: {geometry: {height: 10 m}, anchor: {depth: 2 m, inclination: 0 deg, free_length: 10 m}}
    examples:  # 8 / tan 45° + 2 = 10 m
      - {given: {failure_surface: {seismic_angle: 45 deg}}, expect: pass, utilization: 1}
      - {given: {failure_surface: {seismic_angle: 44 deg}}, expect: fail}
      - {expect: not_applicable}
  - name: steep-wedge
    title: {es: Superficie presentada frente a la cuña teórica, en: Submitted surface against the theoretical wedge}
    level: should
    applies: given(failure_surface.angle)
    otherwise: {es: No se presenta una superficie de falla., en: No failure surface is submitted.}
    let:
      alpha_c:
        title: {es: Ángulo de la cuña teórica, en: Angle of the theoretical wedge}
        unit: deg
        is: static_wedge_angle
    require: failure_surface.angle <= alpha_c
    advice:
      es: Presente la superficie crítica. Las longitudes se miden hasta la cuña teórica, que es más tendida.
      en: Submit the critical surface. Lengths are measured to the theoretical wedge, which is flatter.
    given: {geometry: {height: 10 m}, soils: {retained: {friction_angle: 30 deg}}}
    examples:
      - {given: {failure_surface: {angle: 60.5 deg}}, expect: warning}
      - {given: {failure_surface: {angle: 60 deg}}, expect: pass, utilization: 1}
      - {expect: not_applicable}
  - name: loaded-wedge
    title: {es: Cuña bajo un talud o una carga lineal, en: Wedge under a backslope or a line load}
    applies: not given(failure_surface.angle) and wedge_is_loaded and not wedge_can_be_sought
    otherwise:
      es: Se presenta la superficie de falla, o la cuña calculada ya considera el talud y las cargas que haya.
      en: The failure surface is submitted, or the computed wedge already allows for any slope and loads.
    review:
      es: >-
        Un talud o una carga lineal tienden la cuña, y 45° + φ/2 no los considera. ¿Quedan los bulbos, con su margen,
        detrás de la superficie crítica? Si se declara su ángulo, o el peso del suelo y el valor y el lugar de las cargas, se calcula.
      en: >-
        A backslope or a line load flattens the wedge, and 45° + φ/2 takes no account of either. Do the bond lengths,
        with their margin, lie behind the critical surface? Declare its angle, or the weight of the soil and the value and
        place of the loads, and this is computed.
    show: [beta, wedge_angle, margin]
    about: [ground, soils, loads, "anchors[].depth", "anchors[].inclination", "anchors[].free_length"]
    given: {geometry: {height: 10 m}, soils: {retained: {friction_angle: 30 deg}}}
    examples:
      - {given: {geometry: {backslope: 10 deg}, soils: {retained: {unit_weight: 18 kN/m3}}}, expect: not_applicable}
      - {given: {geometry: {backslope: 0.5 deg}}, expect: review}
      - {given: {loads: {line_loads: [{vertical: 50 kN/m}]}}, expect: review}
      - {given: {geometry: {backslope: 10 deg}, failure_surface: {angle: 50 deg}}, expect: not_applicable}
      - {expect: not_applicable}
