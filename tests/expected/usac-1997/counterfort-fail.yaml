# From a separate calculation: weights by rectangles and triangles, pressures by thin strips, earthquakes by trial wedges.
verdict: fails
fail:
  - usac-1997/1.4/sliding
  - usac-1997/4/counterfort-shear
  - usac-1997/4/counterfort-steel
  - usac-1997/4/heel-anchorage
  - usac-1997/4/heel-thickness
  - usac-1997/4/stem-anchorage
  - usac-1997/4/stem-shear
  - usac-1997/4/stem-span-steel
  - usac-1997/4/stem-steel
warning:
  - usac-1997/4/stem-vertical-bending
  - usac-1997/1.4/empirical-method
  - usac-1997/4/outlet-height
review:
  - usac-1997/1.3/water-kept-out
utilizations:
  usac-1997/2.1/overturning: [0.7249]
  usac-1997/2.1/sliding: [0.9254]
  usac-1997/2.1/middle-third: [0.8130]
  usac-1997/2.1/bearing: [0.7474]
  usac-1997/1.4/overturning: [0.7823]
  usac-1997/1.4/sliding: [1.0149]
  usac-1997/1.4/bearing: [0.8126]
  usac-1997/4/stem-shear: [1.3696]
  usac-1997/4/stem-steel: [2.7963]
  usac-1997/4/stem-span-steel: [2.1777]
  usac-1997/4/stem-secondary-steel: [0.9280]
  usac-1997/4/counterfort-steel: [1.6805]
  usac-1997/4/counterfort-shear: [1.3254]
  usac-1997/4/stirrup-spacing: [0.3404]
  usac-1997/4/stem-anchorage: [1.7345]
  usac-1997/4/heel-anchorage: [3.5103]
  usac-1997/3/toe-shear: [0.9876]
  usac-1997/3/toe-steel: [0.6036]
  usac-1997/3/toe-secondary-steel: [0.9078]
  usac-1997/3/heel-shear: [0.9352]
  usac-1997/3/heel-steel: [0.5670]
  usac-1997/3/heel-secondary-steel: [0.9078]
