# The stem or the heel as a beam over the counterforts, under a uniform pressure.
quantities:
  slab_span:
    title: {es: Separación de los apoyos, en: Spacing of the supports}
    symbol: L
    default: true
    is: geometry.counterforts.spacing
  counterfort_spans:
    title: {es: "Tramos entre contrafuertes, hasta tres", en: "Spans between counterforts, up to three"}
    symbol: n
    cases:
      - {when: not given(geometry.length) or geometry.length >= 3 * slab_span, is: 3}
      - is: 2 if geometry.length >= 2 * slab_span else 1
        ruling:
          es: Se toman tantos tramos enteros como caben en el muro, y el resto vuela por igual en ambos extremos.
          en: As many whole spans are taken as fit in the wall, and the rest overhangs equally at both ends.
    valid_if:
      that: not given(geometry.length) or geometry.length >= slab_span
      cause:
        es: El muro es más corto que la separación de sus contrafuertes.
        en: The wall is shorter than the spacing of its counterforts.
  slab_support_ratio:
    title: {es: Coeficiente de momento sobre un contrafuerte, en: Moment coefficient over a counterfort}
    symbol: c_b
    cases:
      - when: counterfort_spans == 3
        is: 0.10
        borrowed: &guide
          es: Viga de tres luces iguales, como en la guía USAC de 1997, capítulo 4.
          en: A beam of three equal spans, as in the USAC guide of 1997, chapter 4.
      - is: 1 / 8
        ruling:
          es: Es el del apoyo central de dos tramos, y cubre un tramo con un extremo empotrado o con voladizos.
          en: It is that at the middle support of two spans, and covers one span with a fixed end or with overhangs.
  slab_span_ratio:
    title: {es: Coeficiente de momento entre contrafuertes, en: Moment coefficient between counterforts}
    symbol: c_ab
    cases:
      - {when: counterfort_spans == 1, is: 1 / 8}
      - {is: 0.08, borrowed: *guide}  # two spans give 9/128
  slab_foot_ratio:
    title: {es: Coeficiente del momento vertical en el arranque, en: Coefficient of the vertical moment at the foot}
    symbol: c_b
    is: 1 / 8 if counterfort_spans == 1 else 0.09
    ruling:
      es: >-
        Es el de una placa elástica alta, empotrada en la base, bajo presión uniforme. Las fajas horizontales ya resisten
        toda la carga: a este momento solo se le teme la fisura.
      en: >-
        It is that of a tall elastic plate, fixed at the base, under uniform pressure. The horizontal strips already
        resist all the load: only cracking is feared from this moment.
  slab_shear_ratio:
    title: {es: Coeficiente de corte junto a un contrafuerte, en: Shear coefficient beside a counterfort}
    symbol: c_v
    is: 1 / 2 + slab_support_ratio
  slab_reaction_ratio:
    title: {es: Coeficiente de reacción del contrafuerte más cargado, en: Reaction coefficient of the most loaded counterfort}
    symbol: c
    cases:
      - {when: counterfort_spans == 3, is: 1 + slab_support_ratio}
      - {when: counterfort_spans == 2, is: 1 + 2 * slab_support_ratio}
      - is: geometry.length / (2 * slab_span)

given: {geometry: {counterforts: {spacing: 3 m}}}
examples:  # by the equation of three moments
  - values: &three {slab_support_ratio: 0.1, slab_span_ratio: 0.08, slab_shear_ratio: 0.6, slab_reaction_ratio: 1.1}
  - {given: {geometry: {length: 9 m}}, values: *three}
  - given: {geometry: {length: 8.9 m}}
    values: &two {slab_support_ratio: 0.125, slab_span_ratio: 0.08, slab_shear_ratio: 0.625, slab_reaction_ratio: 1.25}
  - {given: {geometry: {length: 6 m}}, values: *two}
  - {given: {geometry: {length: 5.9 m}}, values: {slab_span_ratio: 0.125, slab_reaction_ratio: 0.9833}}
  - {given: {geometry: {length: 3 m}}, values: {counterfort_spans: 1, slab_reaction_ratio: 0.5}}
  - {given: {geometry: {length: 2.9 m}}, values: {counterfort_spans: error}}
  # Finite differences give 0.124 for one span, 0.081 for two and 0.088 for three.
  - {given: {geometry: {length: 3 m}}, values: {slab_foot_ratio: 0.125}}
  - values: {slab_foot_ratio: 0.09}
