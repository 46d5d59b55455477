verdict: fails
fail:
  - cirsoc-804/11.10.6.4.1/rupture
  - cirsoc-804/11.10.6.4.1/connection
  - cirsoc-804/11.10.7.2/rupture
  - cirsoc-804/11.10.7.2/pullout
  - cirsoc-804/11.10.7.3/connection
  - cirsoc-804/11.10.7.3/shear-devices
warning:
  - cirsoc-804/11.10.7.4/longer-upper-layers
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/displacement/decisive  # H/75 = 80 mm, against a limit of 75
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.10.4.1/front-to-back-settlement
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.10.6.4.2b/product-tests
  - cirsoc-804/11.10.7.4/details
utilizations:
  cirsoc-804/11.10.2.1/reinforcement-length: [1.0]
  cirsoc-804/11.10.5.3/sliding: [0.6937]
  cirsoc-804/11.10.5.4/bearing: [0.622]
  cirsoc-804/11.10.5.5/eccentricity: [0.4834]
  cirsoc-804/11.10.7.1/sliding: [0.8597]
  cirsoc-804/11.10.7.1/eccentricity: [0.8985]
  cirsoc-804/11.10.7.1/bearing: [0.6317]
  cirsoc-804/11.10.6.4.1/rupture: [0.064, 0.1921, 0.3202, 0.4483, 0.5764, 0.7045, 0.8326, 0.9607, 1.0888, 1.2169]
  cirsoc-804/11.10.6.4.1/connection: [0.1255, 0.3367, 0.5073, 0.6482, 0.7664, 0.8669, 0.9536, 1.029, 1.1342, 1.2676]
  cirsoc-804/11.10.6.3.2/pullout: [0.301, 0.2364, 0.1947, 0.1655, 0.1439, 0.1273, 0.1141, 0.1034, 0.0946, 0.0871]
  cirsoc-804/11.10.7.2/rupture: [0.14, 0.2361, 0.3322, 0.4283, 0.5243, 0.6204, 0.7165, 0.8125, 0.9086, 1.0047]
  cirsoc-804/11.10.7.2/pullout: [1.1469, 0.4481, 0.2944, 0.2231, 0.1808, 0.1526, 0.1322, 0.1168, 0.1046, 0.0948]
  cirsoc-804/11.10.7.3/connection: [0.3827, 0.5171, 0.6578, 0.7739, 0.8714, 0.9543, 1.0257, 1.0879, 1.1831, 1.3082]
