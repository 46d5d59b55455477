# The utilizations are worked out in tests/rules/test_facings.py.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/estimated-movements
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.10.2.3.2/gabion-baskets
  - cirsoc-804/11.10.6.3.2/pullout-tests
  - cirsoc-804/11.10.6.4.2b/product-tests
