# From a separate calculation by thin strips and trial wedges. Levels and modules go from the bottom up.
verdict: fails
fail:
  - cirsoc-804/11.11.4.4/eccentricity
  - cirsoc-804/11.11.6/eccentricity
  - cirsoc-804/11.11.7/bearing-distance
  - cirsoc-804/11.11.7/front-face
  - cirsoc-804/11.11.7/seat-integral
  - cirsoc-804/11.11.7/seismic-front-face
  - cirsoc-804/11.11.7/top-module-width
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.1.2/wall-friction
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.11.2/footing-heel
  - cirsoc-804/11.11.5.1/module-design
  - cirsoc-804/11.11.7/seat-design
utilizations:
  cirsoc-804/11.11.4.2/sliding: [0.6606, 0.6829, 0.6046, 0.9991]  # before the deck
  cirsoc-804/11.11.4.3/bearing: [0.8825]
  cirsoc-804/11.11.4.4/eccentricity: [0.5496, 0.7981, 0.8001, 1.735]
  cirsoc-804/11.11.5.1/bin-pressure: [0.9257, 0.9257, 0.9257]
  cirsoc-804/11.11.5.1/earth-pressure: [0.4952, 0.3941, 0.2002]
  cirsoc-804/11.11.6/bearing: [0.3728]
  cirsoc-804/11.11.6/earth-pressure: [0.3583, 0.2806, 0.1445]
  cirsoc-804/11.11.6/eccentricity: [0.5075, 0.7279, 0.6876, 1.1479]
  cirsoc-804/11.11.6/sliding: [0.4866, 0.5621, 0.4887, 0.5438]
  cirsoc-804/11.11.7/front-face: [1.286]
  cirsoc-804/11.11.7/seismic-front-face: [1.2428]
