# From the separate calculations of tests/rules/test_propped_walls.py.
verdict: fails
fail:
  - cirsoc-804/11.9.5.1/prop-load
  - cirsoc-804/11.9.5.1/strut-waler
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/estimated-movements
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.8.7/corrosion-protection
  - cirsoc-804/11.9.5.1/load-path
utilizations:
  cirsoc-804/11.9.5.1/prop-load: [0.7671, 1.2241]
  cirsoc-804/11.9.5.1/strut-waler: [0.8523, 1.3601]
