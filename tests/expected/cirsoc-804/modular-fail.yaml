# From a separate calculation by thin strips and trial wedges. Levels and modules go from the bottom up.
verdict: fails
fail:
  - cirsoc-804/11.11.1/curve-radius
  - cirsoc-804/11.11.1/steel-exposure
  - cirsoc-804/11.11.4.3/support-bearing
  - cirsoc-804/11.11.5.1/bin-pressure
  - cirsoc-804/11.11.5.1/net-section
  - cirsoc-804/11.11.8/drainage-blanket
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.1.2/wall-friction
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.10.5.1/untested-angle
  - cirsoc-804/11.11.5.1/module-design
utilizations:
  cirsoc-804/11.11.4.2/sliding: [0.6798, 0.4747, 0.3951]
  cirsoc-804/11.11.4.3/bearing: [0.5184]
  cirsoc-804/11.11.4.3/support-bearing: [1.3342, 1.0377]
  cirsoc-804/11.11.4.4/eccentricity: [0.4161, 0.2811, 0.101]
  cirsoc-804/11.11.5.1/bin-pressure: [0.9278, 0.9278, 1.2007]
  cirsoc-804/11.11.5.1/earth-pressure: [0.7053, 0.5605, 0.4379]
  cirsoc-804/11.11.5.1/net-section: [0.9698, 1.2956, 0.9597]
  cirsoc-804/11.11.6/bearing: [0.232]
  cirsoc-804/11.11.6/earth-pressure: [0.6166, 0.384, 0.2823]
  cirsoc-804/11.11.6/eccentricity: [0.432, 0.2572, 0.036]
  cirsoc-804/11.11.6/sliding: [0.5756, 0.3555, 0.3101]
  cirsoc-804/11.11.6/support-bearing: [0.5949, 0.404]
