# From a separate calculation by polygons and trial wedges. Levels go from the bottom up.
verdict: fails
fail:
  - cirsoc-804/11.11.4.4/eccentricity
warning:
  - cirsoc-804/11.11.4.3/load-inclination
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
utilizations:
  cirsoc-804/11.11.4.2/sliding: [0.9357, 0.732, 0.5503, 0.3445]
  cirsoc-804/11.11.4.3/bearing: [0.4627]
  cirsoc-804/11.11.4.3/load-inclination: [1.0819]
  cirsoc-804/11.11.4.4/eccentricity: [0.8847, 0.9395, 1.1139, 2.7675]
