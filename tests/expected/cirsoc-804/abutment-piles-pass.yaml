# From the separate calculation of tests/rules/test_pile_foundations.py.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/estimated-movements
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.5.6/other-combinations
  - cirsoc-804/11.6.3.1/pile-design
  - cirsoc-804/11.6.4/bar-details
  - cirsoc-804/11.6.5/inpres-cirsoc-103
utilizations:
  cirsoc-804/11.6.3.1/pile-compression: [0.6119, 0.5634, 0.7386]
  cirsoc-804/11.6.3.1/pile-lateral: [0.8266]
  cirsoc-804/11.6.3.1/seismic-pile-compression: [0.3384, 0.2571, 0.1619]
  cirsoc-804/11.6.3.1/seismic-pile-lateral: [0.5154]
