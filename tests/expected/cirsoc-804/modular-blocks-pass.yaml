# From a separate calculation by polygons and trial wedges. Levels go from the bottom up.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
utilizations:
  cirsoc-804/11.11.4.2/sliding: [0.6018, 0.406, 0.2548, 0.1048]
  cirsoc-804/11.11.4.3/bearing: [0.2127]
  cirsoc-804/11.11.4.3/load-inclination: [0.3627]
  cirsoc-804/11.11.4.4/eccentricity: [0.4392, 0.4167, 0.434, 0.6685]
