# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: fails
fail:
  - cirsoc-804/11.6.1.6/contraction-joints
  - cirsoc-804/11.6.3.6/sliding
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.4/structural-design
utilizations:
  cirsoc-804/11.6.3.2/bearing: [0.6769]
  cirsoc-804/11.6.3.3/eccentricity: [0.8308]
  cirsoc-804/11.6.3.6/sliding: [1.1217]
  cirsoc-804/11.6.4/moment: [0.8205, 0.5654, 0.811]
  cirsoc-804/11.6.4/shear: [0.5193, 0.6249, 0.9012]
