clause: IV.A.7.c
walls: [anchored]
rules:
  - name: free-length
    title: {es: Longitud libre mínima, en: Least free length}
    for_each: anchor
    let:
      L_min:
        title: {es: Longitud libre mínima, en: Least free length}
        is: 5 m
    require: anchor.free_length >= L_min
    ruling:
      es: IV.A.7.d da 4,5 m. Rigen los 5 m de este apartado.
      en: IV.A.7.d gives 4.5 m. The 5 m of this clause governs.
    advice: {es: Alargue la longitud libre., en: Lengthen the free length.}
    remedies: [anchor.free_length]
    examples:
      - {given: {anchor: {free_length: 5 m}}, expect: pass, utilization: 1}
      - {given: {anchor: {free_length: 4.5 m}}, expect: fail}
  - name: bond-placement
    title: {es: Estrato del bulbo, en: Stratum of the bond length}
    asks_if: >-
      not any(is_unfit(soil) for soil in bond_soils)
      and not all(given(soil.spt_blows) and not has_trait(soil, "highly_plastic") and not has_trait(soil, "expansive")
                  or (given(soil.kind) and soil.kind == "rock") for soil in bond_soils)
    require: not any(is_unfit(soil) for soil in bond_soils)
    review:
      es: Algún bulbo cruza un suelo sin golpes del SPT, muy plástico o expansivo. ¿Queda cada uno en un estrato competente?
      en: Some bond length crosses a soil that has no SPT count, or is highly plastic or expansive. Does each lie in a competent stratum?
    advice: {es: Alargue o incline el anclaje hasta un estrato competente., en: Lengthen or incline the anchor to reach a competent stratum.}
    about: [ground.strata, soils]
    let:
      bond_soils:
        title: {es: Suelos que cruzan los bulbos, en: Soils that the bond lengths cross}
        is: "[s.soil for a in anchors for s in anchor_soils(a)]"
      has_trait:
        title: {es: El suelo tiene esa característica, en: The soil has that trait}
        takes: {soil: like soils.retained, trait: text}
        is: given(soil.unfavourable) and any(own == trait for own in soil.unfavourable)
      is_unfit:
        title: {es: El suelo no es competente, en: The soil is not competent}
        takes: {soil: like soils.retained}
        is: has_trait(soil, "organic") or (given(soil.spt_blows) and soil.spt_blows < 4)
        ruling:
          es: El texto no define un estrato competente. No lo es uno orgánico o de menos de 4 golpes, como en IV.B.4.d.
          en: The text does not define a competent stratum. One that is organic or has under 4 blows is not, as in IV.B.4.d.
      bond_tops:
        title: {es: Profundidad a la que empieza cada bulbo, en: Depth at which each bond length starts}
        is: "[a.depth + a.free_length * sin(a.inclination) for a in anchors]"
      bond_bottoms:
        title: {es: Profundidad a la que termina cada bulbo, en: Depth at which each bond length ends}
        is: "[a.depth + (a.free_length + a.bond_length) * sin(a.inclination) for a in anchors]"
    show: [bond_tops, bond_bottoms]
    given: {geometry: {height: 6 m}, anchors: [{depth: 2 m, inclination: 30 deg, free_length: 8 m, bond_length: 6 m}]}
    examples:
      - {expect: review, values: {bond_tops: [6 m], bond_bottoms: [9 m]}}
      - {given: {ground: {strata: [{bottom_depth: 6 m, spt_blows: 2}, {spt_blows: 4}]}}, expect: pass}
      - {given: {ground: {strata: [{bottom_depth: 7 m, spt_blows: 3.9}, {}]}}, expect: fail}
      - {given: {ground: {strata: [{spt_blows: 20, unfavourable: [organic]}]}}, expect: fail}
      - {given: {ground: {strata: [{spt_blows: 20, unfavourable: [expansive]}]}}, expect: review}
      - {given: {ground: {strata: [{spt_blows: 20, unfavourable: [highly_plastic]}]}}, expect: review}
      - {given: {ground: {strata: [{kind: rock}]}}, expect: pass}
