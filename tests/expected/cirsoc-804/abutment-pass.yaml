# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.5.6/other-combinations
  - cirsoc-804/11.6.1.5.2/wingwall-bars
  - cirsoc-804/11.6.1.6/joint-details
  - cirsoc-804/11.6.4/structural-design
  - cirsoc-804/11.6.5/inpres-cirsoc-103
utilizations:
  cirsoc-804/11.5.4.1/bearing: [0.3416]
  cirsoc-804/11.5.4.1/eccentricity: [0.3812]
  cirsoc-804/11.5.4.1/sliding: [0.5209]
  cirsoc-804/11.6.3.2/bearing: [0.6434]
  cirsoc-804/11.6.3.3/eccentricity: [0.435]
  cirsoc-804/11.6.3.6/sliding: [0.5953]  # before the deck: 247.7 / (594.2 tan 35°)
  cirsoc-804/11.6.4/moment: [0.7212, 0.6547, 0.6442]
  cirsoc-804/11.6.4/seismic-moment: [0.5956, 0.5181, 0.6253]
  cirsoc-804/11.6.4/seismic-shear: [0.365, 0.5712, 0.3769]
  cirsoc-804/11.6.4/shear: [0.4295, 0.7242, 0.4401]
