# From a separate calculation in kilograms and centimetres: Rankine's pressures, and each member by its own section.
verdict: fails
fail:
  - usac-1997/5/block-moment
  - usac-1997/5/block-shear
review:
  - usac-1997/1.3/water-kept-out
  - usac-1997/5/block-details
utilizations:
  usac-1997/5/block-moment: [3.4411]
  usac-1997/5/block-shear: [1.8836]
  usac-1997/5/horizontal-steel: [0.7424]
