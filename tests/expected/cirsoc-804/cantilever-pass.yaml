# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.4/structural-design
utilizations:
  cirsoc-804/11.6.3.2/bearing: [0.5534]
  cirsoc-804/11.6.3.3/eccentricity: [0.5326]
  cirsoc-804/11.6.3.6/sliding: [0.9307]
  cirsoc-804/11.6.4/moment: [0.8205, 0.4594, 0.8658]
  cirsoc-804/11.6.4/shear: [0.5193, 0.536, 0.9322]
