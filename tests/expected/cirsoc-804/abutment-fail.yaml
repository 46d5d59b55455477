# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: fails
fail:
  - cirsoc-804/11.6.1.3/approach-slab
  - cirsoc-804/11.6.1.5.2/wingwall-connection
  - cirsoc-804/11.6.3.2/bearing
  - cirsoc-804/11.6.3.3/eccentricity
  - cirsoc-804/11.6.3.4/founding-depth
  - cirsoc-804/11.6.3.6/sliding
warning:
  - cirsoc-804/11.5.1/critical-service-life
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.5.6/other-combinations
  - cirsoc-804/11.6.1.3/deformations
  - cirsoc-804/11.6.1.4/wingwall-length
  - cirsoc-804/11.6.3.4/scour
  - cirsoc-804/11.6.4/structural-design
utilizations:
  cirsoc-804/11.6.3.2/bearing: [1.2759]
  cirsoc-804/11.6.3.3/eccentricity: [1.0772]
  cirsoc-804/11.6.3.6/sliding: [1.2968]  # before the deck: 239.9 / (307.9 tan 31°)
  cirsoc-804/11.6.4/moment: [0.974, 0.6968, 0.7903]
  cirsoc-804/11.6.4/shear: [0.5378, 0.7734, 0.7903]
