# From the separate calculations of tests/rules/test_propped_walls.py.
verdict: fails
fail:
  - cirsoc-804/11.6.2.3/overall-stability
  - cirsoc-804/11.6.3.2/bearing
  - cirsoc-804/11.6.3.3/eccentricity
  - cirsoc-804/11.6.3.6/sliding
  - cirsoc-804/11.6.4/moment
  - cirsoc-804/11.6.4/shear
  - cirsoc-804/11.6.4/inside-face-moment
  - cirsoc-804/11.6.4/inside-face-least-steel
  - cirsoc-804/11.6.4/inside-face-cracks
  - cirsoc-804/11.6.4/least-steel
  - cirsoc-804/11.6.4/crack-control
  - cirsoc-804/11.9.5.1/basement-slab
warning:
  - cirsoc-804/11.6.3.2/load-inclination
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.4/bar-details
  - cirsoc-804/11.9.5.1/load-path
utilizations:
  cirsoc-804/11.9.5.1/basement-slab: [1.5232]
  cirsoc-804/11.6.4/inside-face-moment: [2.9943]
