# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.4/bar-details
utilizations:
  cirsoc-804/11.6.3.2/bearing: [0.5534]
  cirsoc-804/11.6.3.3/eccentricity: [0.5326]
  cirsoc-804/11.6.3.6/sliding: [0.9307]
  cirsoc-804/11.6.4/moment: [0.7584, 0.5266, 0.7241]
  cirsoc-804/11.6.4/shear: [0.4604, 0.2627, 0.5531]
  cirsoc-804/11.6.4/upper-moment: [0.4361, 0.5577, 0.3888, 0.1021]
  cirsoc-804/11.6.4/upper-shear: [0.2444, 0.2084, 0.142, 0.0475]
  cirsoc-804/11.6.4/cutoff-length: [0.3953]
