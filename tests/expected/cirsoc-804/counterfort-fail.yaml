# From a separate calculation by thin strips and trial wedges. Members are in the order stem, toe, heel.
verdict: fails
fail:
  - cirsoc-804/11.5.4.1/eccentricity
  - cirsoc-804/11.5.4.1/sliding
  - cirsoc-804/11.6.2.3/seismic-overall-stability
  - cirsoc-804/11.6.4/seismic-counterfort-moment
  - cirsoc-804/11.6.4/seismic-moment
warning:
  - cirsoc-804/11.6.5/seismic-coefficient
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.4/structural-design
  - cirsoc-804/11.6.5/coefficient-justification
  - cirsoc-804/11.6.5/inpres-cirsoc-103
utilizations:
  cirsoc-804/11.5.4.1/bearing: [0.4875]
  cirsoc-804/11.5.4.1/eccentricity: [1.0745]
  cirsoc-804/11.5.4.1/sliding: [1.0689]
  cirsoc-804/11.6.3.2/bearing: [0.1846]
  cirsoc-804/11.6.3.3/eccentricity: [0.4398]
  cirsoc-804/11.6.3.6/sliding: [0.7972]
  cirsoc-804/11.6.4/counterfort-moment: [0.8593]
  cirsoc-804/11.6.4/counterfort-shear: [0.8709]
  cirsoc-804/11.6.4/moment: [0.6809, 0.4898, 0.7519]
  cirsoc-804/11.6.4/seismic-counterfort-moment: [1.1529]
  cirsoc-804/11.6.4/seismic-counterfort-shear: [0.9561]
  cirsoc-804/11.6.4/seismic-moment: [0.6381, 1.0566, 0.6424]
  cirsoc-804/11.6.4/seismic-shear: [0.7078, 0.9493, 0.7773]
  cirsoc-804/11.6.4/shear: [0.7553, 0.5052, 0.9098]
