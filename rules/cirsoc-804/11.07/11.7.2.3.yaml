clause: "11.7.2.3"
walls: [pier]
applies: site.along_river or given(site.scour_depth)
otherwise: {es: La pila no está en un cauce., en: The pier is not in a watercourse.}

given: {geometry: {embedment: 2 m}}
rules:
  - name: founding-depth
    title: {es: Zapata bajo la socavación, en: Footing below the scour}
    applies: not on_piles
    otherwise: {es: La base apoya en pilotes., en: The base stands on piles.}
    require: geometry.embedment >= site.scour_depth
    ruling:
      es: Una zapata que la socavación puede descalzar no minimiza esa falla.
      en: A footing that scour can undermine does not minimize that failure.
    advice: {es: Profundice la zapata o use una fundación profunda., en: Found the footing deeper or use a deep foundation.}
    remedies: [geometry.embedment]
    examples:
      - {given: {site: {scour_depth: 2 m}}, expect: pass, utilization: 1}
      - {given: {site: {scour_depth: 3 m}}, expect: fail, utilization: 1.5}
      - {given: {site: {along_river: true}}, expect: missing}
      - {expect: not_applicable}
  - name: scour
    title: {es: Estudio de la socavación, en: Assessment of scour}
    review:
      es: ¿Se determinó la socavación según CIRSOC 801, artículo 2.6.4.4.2?
      en: Was the scour determined by CIRSOC 801, article 2.6.4.4.2?
    show: [site.scour_depth]
    about: [site.along_river, soils.foundation, ground.strata, geometry.stem_base, geometry.embedment]
    examples:
      - {given: {site: {along_river: true}}, expect: review}
