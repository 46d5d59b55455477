# From a separate calculation: weights by rectangles and triangles, pressures by thin strips, earthquakes by trial wedges.
verdict: needs_review
warning:
  - usac-1997/4/stem-vertical-bending
  - usac-1997/4/base-width
  - usac-1997/4/toe-length
review:
  - usac-1997/1.3/water-kept-out
utilizations:
  usac-1997/2.1/overturning: [0.3500]
  usac-1997/2.1/sliding: [0.5410]
  usac-1997/2.1/middle-third: [0.2696]
  usac-1997/2.1/bearing: [0.5443]
  usac-1997/1.4/overturning: [0.7067]
  usac-1997/1.4/sliding: [0.9319]
  usac-1997/1.4/bearing: [0.9105]
  usac-1997/4/stem-shear: [0.8366]
  usac-1997/4/stem-steel: [0.8881]
  usac-1997/4/stem-span-steel: [0.9399]
  usac-1997/4/stem-secondary-steel: [0.7424]
  usac-1997/4/counterfort-steel: [0.6745]
  usac-1997/4/counterfort-shear: [0.3930]
  usac-1997/4/stirrup-spacing: [0.1444]
  usac-1997/4/stem-anchorage: [0.5019]
  usac-1997/4/heel-anchorage: [0.7590]
  usac-1997/3/toe-shear: [0.7506]
  usac-1997/3/toe-steel: [0.7613]
  usac-1997/3/toe-secondary-steel: [0.8968]
  usac-1997/3/heel-shear: [0.9408]
  usac-1997/3/heel-steel: [0.7579]
  usac-1997/3/heel-secondary-steel: [0.8968]
