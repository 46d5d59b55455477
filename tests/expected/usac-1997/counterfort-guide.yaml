# From a separate calculation: weights by rectangles and triangles, pressures by thin strips, earthquakes by trial wedges.
verdict: fails
fail:
  - usac-1997/1.4/bearing
  - usac-1997/4/counterfort-steel
  - usac-1997/4/stem-shear
  - usac-1997/4/stem-span-steel
  - usac-1997/4/stem-steel
warning:
  - usac-1997/4/stem-vertical-bending
  - usac-1997/1.4/empirical-method
review:
  - usac-1997/1.3/water-kept-out
utilizations:
  usac-1997/2.1/overturning: [0.7134]
  usac-1997/2.1/sliding: [0.8094]
  usac-1997/2.1/middle-third: [0.9732]
  usac-1997/2.1/bearing: [0.9651]
  usac-1997/1.4/overturning: [0.7848]
  usac-1997/1.4/sliding: [0.8904]
  usac-1997/1.4/bearing: [1.0616]
  usac-1997/4/stem-shear: [1.1974]
  usac-1997/4/stem-steel: [1.7411]
  usac-1997/4/stem-span-steel: [1.6788]
  usac-1997/4/stem-secondary-steel: [0.9280]
  usac-1997/4/counterfort-steel: [4.3567]
  usac-1997/4/counterfort-shear: [0.5135]
  usac-1997/4/stirrup-spacing: [0.2051]
  usac-1997/4/stem-anchorage: [0.3221]
  usac-1997/4/heel-anchorage: [0.8159]
  usac-1997/3/toe-shear: [0.9999]
  usac-1997/3/toe-steel: [0.9550]
  usac-1997/3/toe-secondary-steel: [0.9473]
  usac-1997/3/heel-shear: [0.7950]
  usac-1997/3/heel-steel: [0.9783]
  usac-1997/3/heel-secondary-steel: [0.9473]
