# From a separate calculation by polygons and trial wedges. Levels go from the bottom up.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.11.5.1/gabion-baskets
utilizations:
  cirsoc-804/11.11.4.2/sliding: [0.8952, 0.6008, 0.5306, 0.4536]
  cirsoc-804/11.11.4.3/bearing: [0.1457]
  cirsoc-804/11.11.4.3/load-inclination: [0.4372]
  cirsoc-804/11.11.4.4/eccentricity: [0.5209, 0.4565, 0.3966, 0.3713]
  cirsoc-804/11.11.6/bearing: [0.051]
  cirsoc-804/11.11.6/eccentricity: [0.2566, 0.2063, 0.1675, 0.1786]
  cirsoc-804/11.11.6/sliding: [0.5972, 0.3567, 0.292, 0.2218]
