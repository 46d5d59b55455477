clause: "11.8.5.2"
walls: [embedded, anchored, propped]

let:
  is_ribbed:
    title: {es: Las barras son conformadas, en: The bars are ribbed}
    is: bar_yield(earth_mat) > plain_bar_yield and (not has_two_mats or bar_yield(exposed_mat) > plain_bar_yield)
  mats:
    title: {es: Camas de barras del revestimiento, en: Mats of bars in the facing}
    is: >-
      [{bars: earth_mat, cover: min(facing_depth, facing.thickness - facing_depth)}]
      + ([{bars: exposed_mat, cover: facing.cover + bar_diameter(exposed_mat) / 2}] if has_two_mats else [])
    valid_if:
      that: is_ribbed
      cause: {es: No se calcula el anclaje de barras lisas., en: The anchorage of plain bars is not calculated.}
  l_d:
    title: {es: Longitud de anclaje de las barras rectas, en: Development length of the straight bars}
    unit: mm
    is: max(straight_anchorage(m.bars, m.cover, materials.concrete.strength, facing.kind != "shotcrete") for m in mats)
    ruling:
      es: Las barras horizontales de un revestimiento colado tienen hormigón fresco debajo; las de uno proyectado, no.
      en: The level bars of a cast facing have fresh concrete under them; those of a sprayed one do not.
  l_dh:
    title: {es: Longitud de anclaje con gancho, en: Development length with a hook}
    unit: mm
    is: max(hooked_anchorage(bar_diameter(m.bars), materials.concrete.strength, bar_yield(m.bars)) for m in mats)

# Straight, 420 × 12 / (2.1 × 5) = 480 mm; hooked, 0.24 × 0.7 × 420 × 12 / 5 = 169.3 mm.
given:
  materials: {concrete: H-25, steel: ADN 420}
  facing: {kind: shotcrete, thickness: 20 cm, earth_cover: 7.5 cm, reinforcement: Ø12 c/15 cm}
rules:
  - name: facing-anchorage
    title: {es: Anclaje de las barras del revestimiento, en: Anchorage of the facing's bars}
    applies: given(facing.anchorage)
    otherwise: {es: Las barras pasan sobre los apoyos., en: The bars run over the supports.}
    require: facing.anchorage >= (l_dh if facing.hooked else l_d)
    advice: {es: "Alargue el anclaje, o use barras más finas.", en: "Lengthen the anchorage, or use thinner bars."}
    remedies: [facing.anchorage]
    examples:
      - {given: {facing: {anchorage: 0.48 m}}, expect: pass, utilization: 1}
      - {given: {facing: {anchorage: 0.15 m, hooked: true}}, expect: fail, utilization: 1.129}
      - {given: {facing: {anchorage: 0.48 m, kind: cast_concrete}}, expect: fail, utilization: 1.3}
      # Ø16 under less than a diameter of cover: 420 × 16 / (1.4 × 5).
      - given: {facing: &two {anchorage: 0.8 m, cover: 15 mm, reinforcement: null, earth_face_bars: Ø12 c/15 cm, exposed_face_bars: Ø16 c/15 cm}}
        expect: fail
        utilization: 1.2
      - {given: {facing: {<<: *two, cover: 17 mm}}, expect: pass, utilization: 0.8}
      - {given: {facing: {anchorage: 0.48 m, earth_cover: null, effective_depth: 18.3 cm}}, expect: fail, utilization: 1.5}
      - {given: {facing: {<<: *two, exposed_face_bars: Ø16 c/15 cm AL 220}}, expect: error}
      - {given: {facing: {anchorage: 1 m}, materials: {steel: AL 220}}, expect: error}
      - {expect: not_applicable}
  - name: facing-laps
    title: {es: Empalmes de las barras del revestimiento, en: Laps of the facing's bars}
    applies: given(facing.lap)
    otherwise: {es: No se declaran empalmes., en: No laps are declared.}
    require: facing.lap >= lap_length(l_d)
    asks_if: is_ribbed and l_d <= facing.lap < lap_length(l_d)
    review:
      es: El empalme es corto salvo donde haya el doble del acero necesario y se empalme a lo sumo la mitad. ¿Está en un lugar así?
      en: The lap is short except where there is twice the steel needed and at most half is lapped. Does it lie at such a place?
    show: [facing.lap, l_d]
    about: [facing, vertical_elements.spacing, geometry.height, soils, ground, water, loads, anchors, props]
    advice: {es: Alargue los empalmes., en: Lengthen the laps.}
    remedies: [facing.lap]
    examples:
      - {given: {facing: {lap: 0.624 m}}, expect: pass, utilization: 1}
      - {given: {facing: {lap: 0.48 m}}, expect: review}
      - {given: {facing: {lap: 0.47 m}}, expect: fail, utilization: 1.3277}
      - {given: {facing: {lap: 1 m}, materials: {steel: AL 220}}, expect: error}
      - {expect: not_applicable}

examples:
  - given: {facing: {kind: cast_concrete, thickness: 30 cm, cover: 5 cm, earth_cover: 7.5 cm, reinforcement: null,
                     earth_face_bars: Ø16 c/20 cm, exposed_face_bars: Ø20 c/20 cm}}
    values: {last(mats).cover: 60 mm}
