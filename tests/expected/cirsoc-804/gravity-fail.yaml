# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: fails
fail:
  - cirsoc-804/11.4.1/cohesive-drainage
  - cirsoc-804/11.4.1/granular-backfill
  - cirsoc-804/11.5.1/service-life
  - cirsoc-804/11.5.2/settlement
  - cirsoc-804/11.6.2.3/overall-stability
  - cirsoc-804/11.6.3.2/bearing
  - cirsoc-804/11.6.3.4/hydraulic-gradient
  - cirsoc-804/11.6.3.6/sliding
warning:
  - cirsoc-804/11.6.3.2/load-inclination
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.5.4.2/exemption
  - cirsoc-804/11.6.2.3/stability-analysis
  - cirsoc-804/11.6.3.1/long-term-stability
  - cirsoc-804/11.6.4/structural-design
  - cirsoc-804/11.6.6/undrained-water-level
utilizations:
  cirsoc-804/11.6.3.2/bearing: [1.0788]
  cirsoc-804/11.6.3.3/eccentricity: [0.862]
  cirsoc-804/11.6.3.6/sliding: [2.0302]
  cirsoc-804/11.6.4/moment: [0.5695, 0.293, 0.2184]
  cirsoc-804/11.6.4/shear: [0.2248, 0.4708, 0.3639]
