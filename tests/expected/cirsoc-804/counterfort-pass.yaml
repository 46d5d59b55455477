# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.2.3/stability-analysis
  - cirsoc-804/11.6.4/structural-design
  - cirsoc-804/11.6.5/inpres-cirsoc-103
utilizations:
  cirsoc-804/11.5.4.1/bearing: [0.1138]
  cirsoc-804/11.5.4.1/eccentricity: [0.5223]
  cirsoc-804/11.5.4.1/sliding: [0.6759]
  cirsoc-804/11.6.3.2/bearing: [0.1411]
  cirsoc-804/11.6.3.2/load-inclination: [0.3543]
  cirsoc-804/11.6.3.3/eccentricity: [0.4267]
  cirsoc-804/11.6.3.6/sliding: [0.6175]
  cirsoc-804/11.6.4/counterfort-moment: [0.8822]
  cirsoc-804/11.6.4/counterfort-shear: [0.9265]
  cirsoc-804/11.6.4/moment: [0.5674, 0.544, 0.7262]
  cirsoc-804/11.6.4/seismic-counterfort-moment: [0.9098]
  cirsoc-804/11.6.4/seismic-counterfort-shear: [0.8774]
  cirsoc-804/11.6.4/seismic-moment: [0.4876, 0.5845, 0.5288]
  cirsoc-804/11.6.4/seismic-shear: [0.6159, 0.5971, 0.6711]
  cirsoc-804/11.6.4/shear: [0.7167, 0.5721, 0.9217]
