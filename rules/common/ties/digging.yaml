# A lift that is dug behind a berm or in slots, as the phases that the slope analysis takes.
words:
  resistance: {es: resistencia, en: resistance}
  behind_berm: {es: excavación tras la berma, en: excavation behind the berm}
  first_slots: {es: "primeros bataches, con el fondo medio", en: "first slots, with a mean floor"}

let:
  lifts_from:
    title: {es: Etapa declarada que empieza a esa profundidad, en: Declared lift that starts at that depth}
    takes: &built {built: m}
    asks_for: {}
    is: >-
      [s for s in ground.stages if previous([o.depth for o in ground.stages], s.depth, 0 m) == built]
      if given(ground.stages) and type in ["embedded", "anchored", "propped", "soil_nail"] else []
  open_share:
    title: {es: Parte del largo que se abre a la vez, en: Share of the length that is open at once}
    symbol: r
    takes: *built
    is: first(s.slots.width / s.slots.spacing for s in lifts_from(built))
  berm_outline:
    title: {es: Contorno de la berma, en: Outline of the berm}
    is: >-
      [p for s in lifts_from(own_stage.built) for top in [slope_face_point(own_stage.built)]
       for p in [{x: top.x - s.berm.width - (s.depth - own_stage.built) / tan(s.berm.slope), y: H - s.depth},
                 {x: top.x - s.berm.width, y: top.y}]]
  is_behind_berm:
    title: {es: La berma sigue en su sitio, en: The berm is still in place}
    is: has_berm(own_stage.built) and own_stage.stage == "behind_berm"
  is_in_last_slots:
    title: {es: Están abiertos los últimos bataches, en: The last slots are open}
    is: has_slots(own_stage.built) and own_stage.stage not in ["behind_berm", "first_slots"]
  with_less_force:
    title: {es: Refuerzo con parte de su fuerza, en: Bar with a part of its force}
    takes: {b: like first(slope_bars(H)), share: number, head_share: number}
    is: >-
      {head: b.head, tip: b.tip, tension: share * b.tension, head_capacity: head_share * b.head_capacity,
       bond: [{start: z.start, end: z.end, resistance: share * z.resistance} for z in b.bond], is_active: b.is_active}
  new_bars:
    title: {es: Refuerzos de la etapa, en: Bars of the lift}
    is: "[b for b in slope_bars(own_stage.depth) if b.head.y <= H - own_stage.built]"

quantities:
  slots_are_checked:
    title: {es: La norma verifica la cuña de cada batache, en: The standard checks the wedge behind each slot}
    default: true
    is: "false"
  has_berm:
    title: {es: La etapa se excava tras una berma, en: The lift is dug behind a berm}
    takes: *built
    is: any(given(s.berm) for s in lifts_from(built))
  has_slots:
    title: {es: La etapa se excava por bataches, en: The lift is dug in slots}
    takes: *built
    is: slots_are_checked and slope_toe_depth == 0 m and any(given(s.slots) for s in lifts_from(built))
  phases_before:
    title: {es: Fases previas de la etapa, en: Earlier phases of the lift}
    takes: {built: m, depth: m}
    is: >-
      ([{stage: "behind_berm", depth: depth, built: built}] if has_berm(built) else [])
      + ([{stage: "first_slots", depth: built + open_share(built) * (depth - built), built: built}] if has_slots(built) else [])
  stage_surface:
    title: {es: Superficie del terreno en la etapa, en: Ground surface at the stage}
    cases:
      - when: is_behind_berm
        is: >-
          [p for p in slope_surface(own_stage.depth) if p.x < first(berm_outline).x] + berm_outline
          + [p for p in slope_surface(own_stage.built) if p.x >= slope_face_point(own_stage.built).x]
      - {when: slope_is_scoured and not own_stage_is_lift, is: slope_surface_finished}
      - is: slope_surface(own_stage.depth)
  stage_water:
    title: {es: Agua en la etapa, en: Water at the stage}
    cases:
      - when: is_behind_berm and has_water
        is: upper_line(slope_water(own_stage.depth), lower_line(slope_water(own_stage.built), stage_surface))
      - is: slope_water(own_stage.depth)
  stage_toe_depth:
    title: {es: Profundidad bajo la que pasan los círculos, en: Depth below which the circles pass}
    cases:
      - when: has_slots(own_stage.built) and not is_behind_berm
        is: own_stage.depth
        ruling:
          es: Por bataches se analiza la sección media, con círculos bajo su fondo. La cuña de cada batache se verifica aparte.
          en: In slots the mean section is analysed, on circles below its floor. The wedge behind each slot is checked apart.
      - is: own_stage.built
  stage_bars:
    title: {es: Refuerzos que trabajan en la etapa, en: Reinforcement at work at the stage}
    cases:
      - when: is_in_last_slots
        is: >-
          slope_bars(own_stage.built)
          + [with_less_force(b, share, share) for b in new_bars for share in [1 - open_share(own_stage.built)]]
        ruling:
          es: Con los últimos bataches abiertos, las filas de la etapa trabajan solo en los ya terminados.
          en: With the last slots open, the rows of the lift work only in those that are finished.
      - when: has_berm(own_stage.built) and not is_behind_berm
        is: slope_bars(own_stage.built) + [with_less_force(b, 1, 0) for b in new_bars if first(b.bond).start == 0 m]
        ruling:
          es: Retirada la berma, los soil nails instalados a través de ella trabajan solo por adherencia, sin cabeza.
          en: Once the berm is removed, the nails installed through it work by their bond alone, with no head.
      - is: slope_bars(own_stage.built)

given:
  type: soil_nail
  geometry: {height: 4 m}
  nail_head_strength: 120 kN
  nails:
    - &nail {depth: 1 m, length: 6 m, inclination: 0 deg, spacing: 2 m, hole_diameter: 100 mm, bond_stress: 100 kPa,
             bar: {area: 4 cm2, yield_strength: 500 MPa}}
    - {<<: *nail, depth: 3 m}
examples:
  - given: {ground: {stages: [{depth: 2 m}, {depth: 4 m, berm: {width: 1 m, slope: 45 deg}}]}}
    values:
      slope_stages: [{depth: 2 m}, {stage: behind_berm, depth: 4 m, built: 2 m}, {depth: 4 m, built: 2 m}, {built: 4 m}]
      first(stage_surface for own_stage in slope_stages if is_behind_berm):
        [{y: 0 m}, {x: -3 m, y: 0 m}, {x: -1 m, y: 2 m}, {x: 0 m, y: 2 m}, {x: 0 m, y: 4 m}, {y: 4 m}]
      "[b.head_capacity for own_stage in slope_stages for b in stage_bars]": [60 kN/m, 60 kN/m, 0 kN/m, 60 kN/m, 60 kN/m]
      "[b for own_stage in slope_stages for b in stage_bars if b.head_capacity == 0 kN/m]": [{head: {y: 1 m}, tension: 100 kN/m}]
  - given: {ground: {water_table: 1 m, stages: [{depth: 2 m}, {depth: 4 m, berm: {width: 1 m, slope: 45 deg}}]}}
    values: {"first(levels_beside(stage_water, -2 m) for own_stage in slope_stages if is_behind_berm)": [1 m, 1 m]}
  - given: &slotted {slots_are_checked: true, ground: {stages: [{depth: 2 m}, {depth: 4 m, slots: {width: 2 m, spacing: 8 m}}]}}
    values:
      slope_stages: [{depth: 2 m}, {stage: first_slots, depth: 2.5 m}, {depth: 4 m, built: 2 m}, {built: 4 m}]
      "[stage_toe_depth for own_stage in slope_stages]": [0 m, 2.5 m, 4 m, 4 m]
      "[b.tension for own_stage in slope_stages for b in stage_bars]": [100 kN/m, 100 kN/m, 75 kN/m, 100 kN/m, 100 kN/m]
  - {given: {<<: *slotted, slots_are_checked: false}, values: {count(slope_stages): 3}}
  - given: {ground: &bermed {stages: [{depth: 1 m}, {depth: 3 m, berm: {width: 1 m, slope: 60 deg}}]}, own_stage: {depth: 3 m, built: 1 m}}
    values: {berm_outline: [{x: -2.155 m, y: 1 m}, {x: -1 m, y: 3 m}]}  # 1 + 2 cot 60°
  - {given: {type: anchored, nails: null, ground: *bermed}, values: {"[s.depth for s in lifts_from(1 m)]": [3 m]}}
  - {given: {type: embedded, nails: null, ground: *bermed}, values: {"[s.depth for s in lifts_from(1 m)]": [3 m]}}
  - {given: {type: propped, nails: null, ground: *bermed}, values: {"[s.depth for s in lifts_from(1 m)]": [3 m]}}
  - values:
      with_less_force(first(slope_bars(H)), 0.5, 0.25).head_capacity / first(slope_bars(H)).head_capacity: 0.25
      first(with_less_force(first(slope_bars(H)), 0.5, 0.25).bond).resistance / first(first(slope_bars(H)).bond).resistance: 0.5
