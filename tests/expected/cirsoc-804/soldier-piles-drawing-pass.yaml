# 75 mm of cover against the ground, of the 100 − 12.5 that there are.
verdict: needs_review
review:
  - cirsoc-804/11.5.2/estimated-movements
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.8.4.1/planes-of-weakness
  - cirsoc-804/11.8.5.1/pile-details
  - cirsoc-804/11.8.7/corrosion-protection
utilizations:
  cirsoc-804/11.8.5.1/pile-cover: [0.8571]
