# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: needs_review
warning:
  - cirsoc-804/11.6.4/bridge-cover
  - usac-1997/1.4/empirical-method
review:
  - usac-1997/1.3/water-kept-out
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.1.5.1/shrinkage-steel
  - cirsoc-804/11.6.4/bar-details
utilizations:
  cirsoc-804/11.6.3.2/bearing: [0.5534]
  cirsoc-804/11.6.3.3/eccentricity: [0.5326]
  cirsoc-804/11.6.3.6/sliding: [0.9307]
  cirsoc-804/11.6.4/moment: [0.8205, 0.4594, 0.8658]
  cirsoc-804/11.6.4/shear: [0.5193, 0.3354, 0.9322]
  usac-1997/2.1/overturning: [0.4551]
  usac-1997/2.1/sliding: [0.9006]
  usac-1997/2.1/middle-third: [0.4874]
  usac-1997/2.1/bearing: [0.7154]
  usac-1997/1.4/overturning: [0.5006]
  usac-1997/1.4/sliding: [0.9907]
  usac-1997/1.4/bearing: [0.7680]
  usac-1997/3/stem-shear: [0.4944]
  usac-1997/3/stem-steel: [0.7923]
  usac-1997/3/stem-secondary-steel: [0.8526]
  usac-1997/3/toe-shear: [0.3239]
  usac-1997/3/toe-steel: [0.4100]
  usac-1997/3/toe-secondary-steel: [0.8052]
  usac-1997/3/heel-shear: [0.4573]
  usac-1997/3/heel-steel: [0.3730]
  usac-1997/3/heel-secondary-steel: [0.8052]
