# From the separate calculations of tests/rules/test_propped_walls.py.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/estimated-movements
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.8.5.1/pile-details
  - cirsoc-804/11.8.7/corrosion-protection
  - cirsoc-804/11.9.5.1/load-path
utilizations:
  cirsoc-804/11.9.5.1/prop-load: [0.4568, 0.5135, 0.7324]
