verdict: needs_review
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
  cirsoc-804/11.10.2.1/reinforcement-length: [0.875]
  cirsoc-804/11.10.5.3/sliding: [0.607]
  cirsoc-804/11.10.5.4/bearing: [0.5794]
  cirsoc-804/11.10.5.5/eccentricity: [0.3701]
  cirsoc-804/11.10.7.1/sliding: [0.7522]
  cirsoc-804/11.10.7.1/eccentricity: [0.6879]
  cirsoc-804/11.10.7.1/bearing: [0.4679]
  cirsoc-804/11.10.6.4.1/rupture: [0.04, 0.1201, 0.2001, 0.2802, 0.3603, 0.4403, 0.5204, 0.6004, 0.6805, 0.7606]
  cirsoc-804/11.10.6.4.1/connection: [0.0785, 0.2104, 0.3171, 0.4051, 0.479, 0.5418, 0.596, 0.6431, 0.7088, 0.7922]
  cirsoc-804/11.10.6.3.2/pullout: [0.1485, 0.1309, 0.1462, 0.1291, 0.1156, 0.1046, 0.0955, 0.0879, 0.0814, 0.0758]
  cirsoc-804/11.10.7.2/rupture: [0.0875, 0.1476, 0.2076, 0.2677, 0.3277, 0.3877, 0.4478, 0.5078, 0.5679, 0.6279]
  cirsoc-804/11.10.7.2/pullout: [0.566, 0.2481, 0.221, 0.174, 0.1452, 0.1254, 0.1107, 0.0993, 0.0901, 0.0826]
  cirsoc-804/11.10.7.3/connection: [0.2392, 0.3232, 0.4112, 0.4837, 0.5446, 0.5964, 0.6411, 0.6799, 0.7394, 0.8176]
