# From a separate calculation by thin strips and trial wedges. Levels and modules go from the bottom up.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.11.2/footing-heel
  - cirsoc-804/11.11.5.1/module-design
  - cirsoc-804/11.11.7/seat-design
utilizations:
  cirsoc-804/11.11.4.2/sliding: [0.6532, 0.6768, 0.5923, 0.628]  # before the deck
  cirsoc-804/11.11.4.3/bearing: [0.7859]
  cirsoc-804/11.11.4.4/eccentricity: [0.4193, 0.636, 0.5806, 0.594]
  cirsoc-804/11.11.5.1/bin-pressure: [0.9257, 0.9257, 0.5635]
  cirsoc-804/11.11.5.1/earth-pressure: [0.4666, 0.3655, 0.1411]
  cirsoc-804/11.11.6/bearing: [0.3382]
  cirsoc-804/11.11.6/earth-pressure: [0.3393, 0.2619, 0.1]
  cirsoc-804/11.11.6/eccentricity: [0.4322, 0.6302, 0.5452, 0.4492]
  cirsoc-804/11.11.6/sliding: [0.4822, 0.5575, 0.4794, 0.4492]
  cirsoc-804/11.11.7/front-face: [0.8077]
  cirsoc-804/11.11.7/seismic-front-face: [0.7838]
