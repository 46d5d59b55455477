# From a separate calculation by polygons and trial wedges. Levels go from the bottom up.
verdict: fails
fail:
  - cirsoc-804/11.11.4.2/sliding
  - cirsoc-804/11.11.4.4/eccentricity
  - cirsoc-804/11.11.6/sliding
warning:
  - cirsoc-804/11.11.4.3/load-inclination
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.11.5.1/gabion-baskets
utilizations:
  cirsoc-804/11.11.4.2/sliding: [1.6813, 1.3331, 1.1167, 0.7025]
  cirsoc-804/11.11.4.3/bearing: [0.8245]
  cirsoc-804/11.11.6/bearing: [0.1407]
  cirsoc-804/11.11.6/eccentricity: [0.9461, 0.8976, 0.7562, 0.4062]
  cirsoc-804/11.11.6/sliding: [1.0776, 0.861, 0.7808, 0.3524]
