# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.5.6/other-combinations
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.7.1/structural-design
  - cirsoc-804/11.7.2.3/scour
  - cirsoc-804/11.7.2.4/nose
utilizations:
  cirsoc-804/11.5.4.1/bearing: [0.3493]
  cirsoc-804/11.5.4.1/eccentricity: [0.7075]
  cirsoc-804/11.5.4.1/sliding: [0.4271]
  cirsoc-804/11.6.3.2/bearing: [0.7061]
  cirsoc-804/11.6.3.3/eccentricity: [0.3433]
  cirsoc-804/11.6.3.6/sliding: [0.1319]
  cirsoc-804/11.7.1/moment: [0.3261, 0.5421, 0.5421]
  cirsoc-804/11.7.1/seismic-moment: [0.7462, 0.5673, 0.5673]
  cirsoc-804/11.7.1/seismic-shear: [0.2184, 0.5549, 0.5549]
  cirsoc-804/11.7.1/shear: [0.0669, 0.5693, 0.5693]
