# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: fails
fail:
  - cirsoc-804/11.5.4.1/sliding
  - cirsoc-804/11.6.3.2/bearing
  - cirsoc-804/11.7.1/seismic-moment
  - cirsoc-804/11.7.2.3/founding-depth
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.5.6/other-combinations
  - cirsoc-804/11.6.3.1/long-term-stability
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.7.1/structural-design
  - cirsoc-804/11.7.2.1/collision
  - cirsoc-804/11.7.2.2/collision-wall
  - cirsoc-804/11.7.2.3/scour
  - cirsoc-804/11.7.2.4/nose
utilizations:
  cirsoc-804/11.5.4.1/bearing: [0.9001]
  cirsoc-804/11.5.4.1/eccentricity: [0.8344]
  cirsoc-804/11.5.4.1/sliding: [1.0459]
  cirsoc-804/11.6.3.2/bearing: [1.3627]
  cirsoc-804/11.6.3.3/eccentricity: [0.3846]
  cirsoc-804/11.6.3.6/sliding: [0.1475]
  cirsoc-804/11.7.1/moment: [0.4349, 0.4248, 0.4248]
  cirsoc-804/11.7.1/seismic-moment: [1.0757, 0.5164, 0.5164]
  cirsoc-804/11.7.1/seismic-shear: [0.2762, 0.6831, 0.6831]
  cirsoc-804/11.7.1/shear: [0.0669, 0.6131, 0.6131]
