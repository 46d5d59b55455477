# From the separate calculations of tests/rules/test_propped_walls.py.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/estimated-movements
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.4/bar-details
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.9.5.1/load-path
utilizations:
  cirsoc-804/11.9.5.1/basement-slab: [0.1939, 0.4207, 0.6954]
  cirsoc-804/11.6.4/inside-face-moment: [0.2106, 0.2466]
  cirsoc-804/11.9.5.1/seismic-basement-slab: [0.2615, 0.4880, 0.6099]
  cirsoc-804/11.6.4/seismic-inside-face-moment: [0.1972, 0.2634]
