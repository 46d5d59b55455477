# From a separate calculation in kilograms and centimetres: Rankine's pressures, and each member by its own section.
verdict: needs_review
review:
  - usac-1997/1.3/water-kept-out
  - usac-1997/5/block-details
utilizations:
  usac-1997/5/column-steel: [0.6172]
  usac-1997/5/column-shear: [0.3472]
  usac-1997/5/block-panel: [0.5771]
  usac-1997/5/bond-beam-steel: [0.3499]
  usac-1997/5/bond-beam-shear: [0.3817]
  usac-1997/5/horizontal-steel: [0.7424]
