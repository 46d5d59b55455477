# An anchored wall has no least thickness of its own: IV.C.4 and IV.C.5 size it.
clause: IV.C.1
walls: [soil_nail]
rules:
  - name: facing-thickness
    title: {es: Espesor mínimo del revestimiento, en: Least thickness of the facing}
    let:
      h_min:
        title: {es: Espesor mínimo, en: Least thickness}
        is: 12.5 cm
    require: nail_facing.thickness >= h_min
    unit: cm
    advice: {es: Aumente el espesor., en: Thicken the facing.}
    remedies: [facing.thickness, second_facing.thickness]
    examples:
      - {given: {facing: {thickness: 12.5 cm}}, expect: pass, utilization: 1}
      - {given: {facing: {thickness: 10 cm}}, expect: fail}
