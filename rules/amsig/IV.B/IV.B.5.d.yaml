# The least grade, for bars and mesh alike, is in IV.C.2.a.
clause: IV.B.5.d
walls: [soil_nail]
rules:
  - name: facing-kind
    title: {es: Revestimiento de concreto, en: Concrete facing}
    require: nail_facing.kind in ["shotcrete", "cast_concrete"]
    ruling:
      es: El texto describe concreto lanzado. Se admite también el fundido, que IV.C diseña del mismo modo.
      en: The text describes shotcrete. Cast concrete, which IV.C designs in the same way, is admitted too.
    advice: {es: La propuesta no cubre otros revestimientos., en: The proposal covers no other facing.}
    examples:
      - {given: {facing: {kind: shotcrete}}, expect: pass}
      - {given: {facing: {kind: wire_mesh}}, expect: fail}
  - name: greatest-grade
    title: {es: Grado máximo del acero del revestimiento, en: Greatest grade of the facing's steel}
    require: max(facing_yields) <= 80 ksi
    unit: MPa
    advice: {es: Calcule con un grado no mayor que el 80., en: Design with a grade no higher than 80.}
    examples:
      - {given: {facing: {reinforcement: 6x6 6/6 grado 80}}, expect: pass, utilization: 1}
      - {given: {facing: {reinforcement: {size: 6x6 6/6, yield_strength: 6000 kg/cm2}}}, expect: fail}
