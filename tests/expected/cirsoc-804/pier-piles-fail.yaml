# From the separate calculation of tests/rules/test_pile_foundations.py.
verdict: fails
fail:
  - cirsoc-804/11.6.3.1/seismic-pile-compression
  - cirsoc-804/11.6.3.1/seismic-pile-uplift
  - cirsoc-804/11.6.3.1/seismic-pile-lateral
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.5.6/other-combinations
  - cirsoc-804/11.6.3.1/pile-design
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.7.1/structural-design
  - cirsoc-804/11.7.2.3/scour
  - cirsoc-804/11.7.2.4/nose
utilizations:
  cirsoc-804/11.6.3.1/pile-compression: [0.8407, 0.8407]
  cirsoc-804/11.6.3.1/pile-lateral: [0.2787]
  cirsoc-804/11.6.3.1/seismic-pile-compression: [1.1189, 1.1189]
  cirsoc-804/11.6.3.1/seismic-pile-lateral: [1.4825]
  cirsoc-804/11.6.3.1/seismic-pile-uplift: [2.5017, 2.5017]
