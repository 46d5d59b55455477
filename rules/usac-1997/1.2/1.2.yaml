# The wall itself must resist the thrust. The guide shows how only for reinforced concrete.
clause: "1.2"

words:
  level: {es: nivel, en: level}
  front: {es: cara frontal, en: front face}
  back: {es: cara posterior, en: back face}

subjects:
  gabion_joint:
    title: {es: Junta entre hiladas, en: Joint between courses}
    in: gabion_joints
    label: gabion_joint.level

quantities:
  gabion_joints:
    title: {es: Juntas entre hiladas, en: Joints between courses}
    # The bearing of each course on the one below.
    is: >-
      [{level: sum(o.height for o in gabions.courses if position(o) < position(c)),
        front: max(o.setback for o in gabions.courses if position(o) in [position(c) - 1, position(c)]),
        back: c.setback + c.width}
       for c in gabions.courses if position(c) > 1]
  gabion_joint_friction:
    title: {es: Coeficiente de fricción entre hiladas, en: Friction coefficient between courses}
    symbol: f
    is: 0.75
    ruling:
      es: La guía no da uno. Se toma el de su ejemplo de gaviones, sin contar con los amarres.
      en: The guide gives none. That of its gabion example is taken, with no help from the lacing.

let:
  wall_above:
    title: {es: Vértices de los gaviones sobre la junta, en: Vertices of the gabions above the joint}
    is: part_above(gabion_outline, gabion_joint.level)
  x_j:
    title: {es: Punto más trasero sobre la junta, en: Rearmost point above the joint}
    is: max(c.back for c in gabion_joints if c.level >= gabion_joint.level)
  joint_plane:
    title: {es: Plano de empuje sobre la junta, en: Plane of thrust above the joint}
    is: vertical_plane(crest.x + max(x_j - fill_start, 0 m), gabion_joint.level)
  h_e:
    title: {es: Altura del plano de empuje sobre la junta, en: Height of the plane of thrust above the joint}
    symbol: h′
    is: height_pushed(joint_plane)
  delta_j:
    title: {es: Inclinación del empuje sobre la junta, en: Inclination of the thrust above the joint}
    is: lean_of_thrust(joint_plane, gabion_joint.back)
  E_s:
    title: {es: Empuje estático sobre la junta, en: Static thrust above the joint}
    is: earth_push_on(joint_plane)
  F_q:
    title: {es: Fuerza horizontal de las cargas sobre el muro y su momento, en: Horizontal force of the loads on the wall and its moment}
    is: direct_push(load_kinds, joint_plane, gabion_joint.level)
  E_wj:
    title: {es: Empuje del agua sobre la junta, en: Thrust of the water above the joint}
    is: >-
      combined_thrust([{force: gamma_w * h_wj^2 / 2, y: gabion_joint.level + h_wj / 3}]
                      + ([pore_water_thrust_on(joint_plane, seismic_kh)] if h_wj > 0 m else []))
  h_wj:
    title: {es: Altura del agua sobre la junta, en: Height of the water above the joint}
    symbol: h_w
    is: max(water_height - gabion_joint.level, 0 m)
  W_g:
    title: {es: Peso de los gaviones sobre la junta, en: Weight of the gabions above the joint}
    is: layered_weight(wall_above, gabion_bands)
  soil_above:
    title: {es: Vértices del suelo sobre la junta, en: Vertices of the soil above the joint}
    is: part_between(part_above(carried_fill, gabion_joint.level), 0 m, x_j)
  W_r:
    title: {es: Peso del suelo sobre la junta, en: Weight of the soil above the joint}
    is: ground_weight(soil_above)
  W_j:
    title: {es: Peso de los gaviones y del suelo sobre la junta, en: Weight of the gabions and soil above the joint}
    is: combined_weight([W_g, W_r] + ([load_carried("permanent", 0 m, joint_plane)] if has_loads("permanent") else []))
  U_j:
    title: {es: Subpresión en la junta, en: Uplift on the joint}
    unit: kN/m
    is: gamma_w * h_wj * (gabion_joint.back - gabion_joint.front)
  E_j:
    title: {es: "Empuje sobre la junta, con el incremento sísmico", en: "Thrust above the joint, with the seismic increase"}
    unit: kN/m
    is: E_s.force * (1 + seismic_increase_on(joint_plane))
    ruling:
      es: La guía no comprueba las juntas. Se les aplican los factores de la base, con el sismo de 1.4.
      en: The guide does not check the joints. They are held to the factors of the base, under the earthquake of 1.4.
  V_j:
    title: {es: Fuerza vertical en la junta, en: Vertical force on the joint}
    unit: kN/m
    is: W_j.force * (1 - seismic_kv) + E_j * sin(delta_j) - U_j
  F_j:
    title: {es: Fuerza horizontal en la junta, en: Horizontal force on the joint}
    unit: kN/m
    is: E_j * cos(delta_j) + E_wj.force + F_q.force + seismic_kh * W_j.force

rules:
  - name: joint-overturning
    title: {es: Volteo sobre una junta entre hiladas, en: Overturning on a joint between courses}
    walls: [gabion]
    for_each: gabion_joint
    let:
      M_R:
        title: {es: Momento resistente, en: Resisting moment}
        unit: kN*m/m
        is: >-
          W_j.force * (1 - seismic_kv) * (W_j.x - gabion_joint.front)
          + E_j * sin(delta_j) * (gabion_joint.back - gabion_joint.front) * cos(tilt)
      M_V:
        title: {es: Momento de volteo, en: Overturning moment}
        unit: kN*m/m
        is: >-
          (E_s.force * (E_s.y - gabion_joint.level)
           + (E_j - E_s.force) * increase_height(E_s.y - gabion_joint.level, h_e)) * cos(delta_j)
          + E_wj.force * (E_wj.y - gabion_joint.level) + U_j * (gabion_joint.back - gabion_joint.front) / 2
          + F_q.moment + seismic_kh * W_j.force * (W_j.y - gabion_joint.level)
      FS:
        title: {es: Factor de seguridad contra volteo, en: Factor of safety against overturning}
        is: M_R / M_V
    applies: M_V > 0 kN*m/m
    otherwise: {es: Nada empuja sobre esta junta., en: Nothing pushes above this joint.}
    require: FS >= required_seismic_overturning_factor
    advice: &widen_course {es: Ensanche las hiladas que están sobre la junta., en: Widen the courses above the joint.}
    given: {gabion_joint: {level: 1 m}, M_V: 10 kN*m/m}
    examples:
      - {given: {M_R: 15 kN*m/m}, expect: pass, utilization: 1}
      - {given: {M_R: 14 kN*m/m}, expect: fail}
      # Water up to the top and no soil: 9.807 × 2³ / 6 on the back, and 9.807 × 2 × 1.5² / 2 under the joint.
      - given:
          gabion_joint: {level: 1 m, front: 0 m, back: 1.5 m}
          M_V: null
          M_R: 30 kN*m/m
          h_e: 2 m
          h_wj: 2 m
          W_j: {force: 60 kN/m, y: 2 m}
          E_s: {force: 0 kN/m, y: 1 m}
          E_wj: {force: 19.61 kN/m, y: 1.6667 m}
          F_q: {force: 1 kN/m, moment: 2 kN*m/m}
          delta_j: 0 deg
        expect: fail
        values: {M_V: 37.14 kN*m/m, F_j: 20.61 kN/m}
      - {given: {M_V: 0 kN*m/m}, expect: not_applicable}
      # A joint 1.5 m wide under 0.5 m of water, shaken upwards: 54 + 20 sin 20° − 7.355.
      - given:
          gabion_joint: {level: 1 m, front: 0.25 m, back: 1.75 m}
          M_V: null
          seismic_kh: 0.2
          seismic_kv: 0.1
          h_e: 2 m
          h_wj: 0.5 m
          W_j: {force: 60 kN/m, x: 1 m, y: 2 m}
          E_s: {force: 20 kN/m, y: 1.7 m}
          E_j: 20 kN/m
          E_wj: {force: 0 kN/m, y: 1 m}
          F_q: {force: 0 kN/m, moment: 0 kN*m/m}
          delta_j: 20 deg
        values: {V_j: 53.485 kN/m, M_R: 50.761 kN*m/m, M_V: 30.672 kN*m/m}

  - name: joint-sliding
    title: {es: Deslizamiento sobre una junta entre hiladas, en: Sliding on a joint between courses}
    walls: [gabion]
    for_each: gabion_joint
    require: required_seismic_sliding_factor * along_base(V_j, F_j) <= gabion_joint_friction * across_base(V_j, F_j)
    advice: *widen_course
    given: {gabion_joint: {level: 1 m}, V_j: 20 kN/m}
    examples:
      - {given: {F_j: 10 kN/m}, expect: pass, utilization: 1}
      - {given: {F_j: 11 kN/m}, expect: fail}

  - name: unreinforced-section
    title: {es: Tracción en un muro sin refuerzo, en: Tension in an unreinforced wall}
    walls: [gravity, masonry]
    let:
      W_s:
        title: {es: Peso del cuerpo y del suelo sobre su cara posterior, en: Weight of the body and of the soil on its back}
        is: combined_weight([W_stem, ground_weight(part_between(carried_fill, 0 m, stem_foot.right))])
      e_s:
        title: {es: Excentricidad en el arranque del cuerpo, en: Eccentricity at the foot of the body}
        unit: m
        is: (stem_foot.left + stem_foot.right) / 2 - W_s.x + stem_moment / W_s.force
      may_crack:
        title: {es: La sección puede tener tracción, en: The section may be in tension}
        is: >-
          given(geometry.polygon) or (geometry.base_thickness > 0 m
            and (e_s > stem_thickness / 6 or max(stem_foot.left, B - stem_foot.right) > geometry.base_thickness))
        ruling:
          es: >-
            Se pregunta si la resultante sale del tercio medio del arranque, si el pie o el talón vuelan más que su
            espesor, o si la sección es un polígono.
          en: >-
            This is asked where the resultant leaves the middle third at the foot of the body, where the toe or heel
            projects by more than its thickness, or where the section is a polygon.
      r_body:
        title: {es: Aprovechamiento del cuerpo como concreto simple, en: Utilization of the body as plain concrete}
        symbol: r_c
        is: >-
          max((stem_moment_at(geometry.base_thickness) + case.load_factor * max(W_s.force * e_s - stem_moment, 0 kN*m/m))
              / plain_moment_strength(stem_thickness, materials.concrete.strength, 0 kN/m),
              stem_shear_at(geometry.base_thickness) / plain_shear_strength(stem_thickness, materials.concrete.strength))
        ruling:
          es: Se revisa el arranque. El peso cuenta solo cuando su excentricidad agrega momento.
          en: The foot is checked. The weight counts only where its eccentricity adds to the moment.
      h_b:
        title: {es: Espesor de cálculo de la base, en: Design thickness of the base}
        is: plain_thickness_on_ground(geometry.base_thickness)
      r_base:
        title: {es: Aprovechamiento de la base como concreto simple, en: Utilization of the base as plain concrete}
        symbol: r_b
        is: >-
          case.load_factor * max(projection_moment / plain_moment_strength(h_b, materials.concrete.strength, 0 kN/m),
            case_pressure * (max(stem_foot.left, B - stem_foot.right) - h_b) / plain_shear_strength(h_b, materials.concrete.strength))
        ruling:
          es: El cortante se acota con la presión máxima sobre el vuelo mayor, a un espesor de la cara.
          en: Shear is bounded by the peak pressure on the longer projection, one thickness from the face.
      r_plain:
        title: {es: Aprovechamiento como concreto simple, en: Utilization as plain concrete}
        symbol: r
        is: >-
          max([r_body for case in thrust_alone] + [r_body for case in thrust_with_earthquake]
              + [r_base for case in service_loads] + [r_base for case in seismic_loads])
    asks_if: type != "gravity" or given(geometry.polygon) or 1 < r_plain <= 2
    require: r_plain <= 1
    ruling:
      es: La guía no lo calcula, y el método usado es prudente. Solo se rechaza si la solicitación pasa del doble de la resistencia.
      en: The guide does not calculate it, and the method used is cautious. It fails only where the demand is over twice the strength.
    advice: {es: "Engrose el cuerpo o la base, o refuércelos.", en: "Thicken the body or the base, or reinforce them."}
    applies: wall_system == "gravity" and may_crack
    otherwise:
      es: El muro es reforzado, o su forma maciza lo mantiene comprimido.
      en: The wall is reinforced, or its massive shape keeps it in compression.
    review:
      es: La guía no calcula la resistencia de un muro sin refuerzo. ¿Resisten el cuerpo y los voladizos de la base sus tracciones?
      en: The guide does not calculate the strength of an unreinforced wall. Do the body and the projections of the base resist their tension?
    show: [e_s, stem_thickness, r_plain]
    about: [geometry, materials]
    given:
      geometry: {height: 3.5 m, base_width: 2 m, base_thickness: 0.5 m, toe_length: 0.5 m, stem_top: 1 m, stem_base: 1 m}
      materials: {concrete: {unit_weight: 24 kN/m3}}
      soils: {retained: {unit_weight: 18 kN/m3}}
      stem_moment: 12 kN*m/m
    examples:  # the body weighs 72 kN/m, so 12 kN·m/m puts it at the edge of the middle third
      - {expect: not_applicable}
      - {given: {stem_moment: 12.5 kN*m/m}, expect: review}
      - {given: {geometry: {base_width: 2.1 m}}, expect: review}
      # A body of 48 kN/m at 0.861 m from the toe and 18 kN/m of soil at 1.278 m.
      - {given: {geometry: {stem_top: 0.3333 m, battered_face: back}}, expect: review, values: {W_s: {force: 66 kN/m, x: 0.9747 m}}}
      - {given: {geometry: {base_thickness: 0 m}, stem_moment: 50 kN*m/m}, expect: not_applicable}
      - {given: {geometry: {polygon: [[0 m, 0 m], [2 m, 0 m], [2 m, 3.5 m], [1 m, 3.5 m]]}}, expect: review}
      - {given: {type: masonry, masonry: {system: cantilever}, geometry: {base_width: 3 m}}, expect: not_applicable}
      - {given: {stem_moment: 13 kN*m/m, r_plain: 1}, expect: pass, utilization: 1}
      - {given: {stem_moment: 13 kN*m/m, r_plain: 2}, expect: review}
      - {given: {stem_moment: 13 kN*m/m, r_plain: 1.01}, expect: review}
      - {given: {stem_moment: 13 kN*m/m, r_plain: 2.01}, expect: fail}
      - {given: {stem_moment: 13 kN*m/m, r_plain: 1, may_crack: true, type: masonry, masonry: {system: gravity}}, expect: review}
      - {given: {r_plain: 1, geometry: {polygon: [[0 m, 0 m], [2 m, 0 m], [2 m, 3.5 m], [1 m, 3.5 m]]}}, expect: review}
      # At 25 MPa the body takes 210 kN·m/m and 330 kN/m, and the base 42.53 kN·m/m and 148.5 kN/m; the load factor is 1.7.
      - given: &plain
          geometry: {base_width: 2.5 m}
          materials: {concrete: {strength: 25 MPa}}
          seismic: {kh: 0.1}
          stem_moment_at: 105 kN*m/m
          stem_shear_at: 33 kN/m
          projection_moment: 10 kN*m/m
          case_pressure: 10 kPa
        expect: pass
        utilization: 0.5
      - {given: {<<: *plain, stem_shear_at: 264 kN/m}, expect: pass, utilization: 0.8}
      - {given: {<<: *plain, projection_moment: 20 kN*m/m}, expect: pass, utilization: 0.7995}
      - {given: {<<: *plain, case_pressure: 100 kPa}, expect: pass, utilization: 0.6296}
      - {given: {<<: *plain, W_s: {force: 100 kN/m, x: 0.8 m}}, expect: pass, utilization: 0.6619}
      - {given: {<<: *plain, materials: &weak {concrete: {strength: 1 MPa}}}, expect: fail, utilization: 2.5}
      - {given: {<<: *plain, materials: *weak, projection_moment: 20 kN*m/m}, expect: fail, utilization: 3.9976}

examples:
  # The third course overhangs the second, so it bears only from 0.25 m.
  - given:
      type: gabion
      geometry: {height: 3 m}
      soils: {retained: {unit_weight: 18 kN/m3}}
      gabions:
        stone_unit_weight: 25 kN/m3
        porosity: 20 %
        courses:
          - {setback: 0 m, width: 3 m, height: 1 m}
          - {setback: 0.25 m, width: 1.75 m, height: 1 m}
          - {setback: 0 m, width: 0.75 m, height: 1 m}
    values:
      "[joint.front for joint in gabion_joints]": [0.25 m, 0.25 m]
      W_j.force: 72.5 kN/m  # above the first joint: 2.5 m² × 20 + 1.25 m² × 18
  # 0.5 m of water on the joint: 9.807 × 0.5² / 2 at 1/6 m, and 7/12 × 0.2 × 9.807 × 0.5² at 0.2 m.
  - given:
      type: gabion
      geometry: {height: 2 m}
      soils: {retained: {unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg}}
      gabions: {courses: [&course {setback: 0 m, width: 1 m, height: 1 m}, *course]}
      water: {depth_behind: 0.5 m}
      seismic: {kh: 0.2}
      loads: {line_loads: [{kind: permanent, vertical: 5 kN/m, distance: -0.5 m}]}
      W_g: {force: 15 kN/m, x: 0.5 m, y: 1.5 m}
    values: {E_wj.force: 1.5119 kN/m, E_wj.y - 1 m: 0.17297 m, W_j.force: 20 kN/m}
