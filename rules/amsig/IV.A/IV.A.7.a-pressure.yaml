# The pressure on a face that is built from the top down.
clause: IV.A.7.a
walls: [anchored]
let:
  rise:
    title: {es: Profundidad a la que el diagrama llega a su valor, en: Depth at which the diagram reaches its value}
    symbol: z_1
    is: 2 / 3 * min(t.depth for t in tie_heads)
  fall:
    title: {es: Profundidad desde la que el diagrama decrece, en: Depth from which the diagram falls}
    symbol: z_2
    is: H - 2 / 3 * (H - max(t.depth for t in tie_heads))
  total:
    title: {es: Empuje total, en: Whole thrust}
    symbol: P
    unit: kN/m
    takes: &shaken {shaken: flag}
    is: holding_force(H, FS_seismic, true) if shaken else max(4 / 3 * holding_force(H, 1, false), holding_force(H, FS_forces, false))
    ruling:
      es: Es cuatro tercios del empuje activo, como en el diagrama para arenas, y no menos que la fuerza que exige el factor de seguridad.
      en: It is four thirds of the active thrust, as in the diagram for sand, and no less than the force that the factor of safety demands.
quantities:
  apparent_pressure:
    title: {es: Presión aparente sobre la cara, en: Apparent pressure on the face}
    takes: *shaken
    is: >-
      [band for p in [total(shaken) / (H - rise / 2 - (H - fall) / 2)]
       for band in [{top: 0 m, bottom: rise, p_top: 0 kPa, p_bottom: p}, {top: rise, bottom: fall, p_top: p, p_bottom: p},
                    {top: fall, bottom: H, p_top: p, p_bottom: 0 kPa}] if band.bottom > band.top]
    borrowed:
      es: El trapecio de AASHTO LRFD 2012, 3.11.5.7.1, y FHWA GEC 4, de fuentes secundarias
      en: The trapezoid of AASHTO LRFD 2012, 3.11.5.7.1, and FHWA GEC 4, from secondary sources

given:
  service: {duration: permanent}
  geometry: {height: 6 m}
  soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
  anchors: [{depth: 1.5 m, inclination: 0 deg}, {depth: 4.5 m, inclination: 0 deg}]
examples:  # 152.75, 4/3 × 108 and 177.16 kN/m, over 5 m
  - values: {apparent_pressure(false): [{bottom: 1 m, p_top: 0 kPa}, {bottom: 5 m, p_top: 30.55 kPa}, {p_bottom: 0 kPa}]}
  - {given: {FS_forces: 1.1}, values: {first(apparent_pressure(false)).p_bottom: 28.8 kPa}}
  - {given: {seismic: {kh: 0.2, kv: 0.1}}, values: {first(apparent_pressure(true)).p_bottom: 35.43 kPa}}
