# From the separate calculations of tests/rules/test_propped_walls.py.
verdict: fails
fail:
  - cirsoc-804/11.9.4.2/deadman-position
  - cirsoc-804/11.9.4.2/deadman-resistance
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.9.5.2/construction-stages
  - cirsoc-804/11.9.7/corrosion-protection
utilizations:
  cirsoc-804/11.9.4.2/deadman-resistance: [2.8903]
  cirsoc-804/11.9.4.2/deadman-position: [1.3218]
