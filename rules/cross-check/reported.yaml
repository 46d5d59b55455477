# Figures that the design reports from another program. No check rests on them, so a difference only warns.
clause: reported

words:
  theirs: {es: presentado, en: submitted}
  ours: {es: de Plomada, en: Plomada's}
  rounding: {es: redondeo, en: rounding}

subjects:
  reported_figure:
    title: {es: Valor informado, en: Reported value}
    # The engine supplies the rows of each subject of this rule set; the empty list only states their fields.
    in: figure_fields

quantities:
  figure_fields:
    title: {es: Dos valores y el redondeo del impreso, en: Two values and the rounding of the printed one}
    is: "[row for row in [{theirs: 1, ours: 1, rounding: 1}] if false]"
  reported_tolerance:
    title: {es: Tolerancia de un valor informado, en: Tolerance of a reported value}
    symbol: tol
    unit: "%"
    is: 2 %
    ruling:
      es: Un cálculo a mano arrastra dos o tres dígitos de un paso a otro. Se admite además medio dígito del último impreso.
      en: A hand calculation carries two or three digits from step to step. Half of the last digit printed is allowed too.
  usual_names:
    title: {es: Nombres usuales de las solicitaciones, en: Usual names of demands}
    # The first row that fits the standard and the wall holds. Each is compared by its size, and less is unsafe.
    # With `times`, the figure is the rule's utilization times that length of its row: the length that it requires.
    is: '[{name: n, of: u.of, walls: u.walls, times: u.times} for u in demands for n in [u.name, in_spanish[u.name]]]'

let:
  demands:
    title: {es: Solicitaciones con un nombre usual, en: Demands that have a usual name}
    is: >-
      [{name: n, of: n, walls: [], times: ""}
       for n in ["ka", "thrust", "horizontal_thrust", "overturning_moment", "sliding_force", "max_pressure",
                 "toe_moment", "toe_shear", "heel_moment", "heel_shear", "stem_moment"]]
      + [{name: "eccentricity", of: "mse_e", walls: ["mse"], times: ""},
         {name: "eccentricity", of: "modular_e", walls: ["modular"], times: ""},
         {name: "eccentricity", of: "rigid_e", walls: rigid, times: ""},
         {name: "eccentricity", of: "eccentricity", walls: [], times: ""},
         {name: "contact_stress", of: "mse_bearing_stress", walls: ["mse"], times: ""},
         {name: "contact_stress", of: "modular_sigma_v", walls: ["modular"], times: ""},
         {name: "contact_stress", of: "rigid_sigma_v", walls: rigid, times: ""},
         {name: "contact_stress", of: "max_pressure", walls: [], times: ""},
         {name: "tmax", of: "mse_T_max", walls: ["mse"], times: ""},
         {name: "bond_length", of: "11.9.4.2/pullout", walls: [], times: "bond_length"},
         {name: "bond_length", of: "V.B.3.a/bond-capacity", walls: [], times: "bond_length"}]
  in_spanish:
    title: {es: Los mismos nombres en español, en: The same names in Spanish}
    table:
      ka: '"coeficiente_activo"'
      thrust: '"empuje"'
      horizontal_thrust: '"empuje_horizontal"'
      overturning_moment: '"momento_de_vuelco"'
      sliding_force: '"fuerza_de_deslizamiento"'
      max_pressure: '"presion_maxima"'
      toe_moment: '"momento_en_la_puntera"'
      toe_shear: '"corte_en_la_puntera"'
      heel_moment: '"momento_en_el_talon"'
      heel_shear: '"corte_en_el_talon"'
      stem_moment: '"momento_en_el_fuste"'
      eccentricity: '"excentricidad"'
      contact_stress: '"presion_de_contacto"'
      tmax: '"traccion_maxima"'
      bond_length: '"longitud_de_bulbo"'
  rigid:
    title: {es: Muros rígidos, en: Rigid walls}
    is: '["gravity", "cantilever", "counterfort", "basement", "abutment", "pier"]'

rules:
  - name: agrees
    title: {es: Valor informado frente al de Plomada, en: Reported value against Plomada's}
    level: should
    for_each: reported_figure
    require: >-
      abs(reported_figure.theirs - reported_figure.ours)
      <= reported_tolerance * abs(reported_figure.ours) + reported_figure.rounding
    advice:
      es: Revise la memoria de cálculo desde el primer valor que difiere. El dictamen usa los valores de Plomada.
      en: Go over the calculation from the first value that differs. The verdict rests on Plomada's values.
    examples:
      - {given: {reported_figure: {theirs: 102.5, ours: 100, rounding: 0.5}}, expect: pass, utilization: 1}
      - {given: {reported_figure: {theirs: -97, ours: -100, rounding: 0.5}}, expect: warning, utilization: 1.2}
      # The gabion thrust of the USAC guide, in kg: 249 / (23.1 + 0.5).
      - {given: {reported_figure: {theirs: 1404, ours: 1155, rounding: 0.5}}, expect: warning, utilization: 10.55}
