# From a separate integration of the pressures at every millimetre, with trial wedges for the coefficients.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.9.1/suitable-ground
  - cirsoc-804/11.9.5.2/construction-stages
  - cirsoc-804/11.9.8.1/test-procedure
utilizations:
  cirsoc-804/11.8.5.2/facing-flexure: [0.6875]
  cirsoc-804/11.8.5.2/facing-shear: [0.7071]
  cirsoc-804/11.8.5.2/seismic-facing-shear: [0.6071]
  cirsoc-804/11.8.5.2/seismic-facing-flexure: [0.5902]
  cirsoc-804/11.9.4.1/vertical-load: [0.7938]
  cirsoc-804/11.9.4.2/behind-failure-surface: [0.7100, 0.6982]
  cirsoc-804/11.9.4.2/proof-load: [0.9077, 0.9781]
  cirsoc-804/11.9.4.2/pullout: [0.8060, 0.8686]
  cirsoc-804/11.9.4.3/toe-reaction: [0.7460]
  cirsoc-804/11.9.5.1/tendon: [0.8161, 0.8161]
  cirsoc-804/11.9.5.2/compression-and-flexure: [0.8790]
  cirsoc-804/11.9.5.2/shear: [0.6477]
  cirsoc-804/11.9.6/behind-seismic-surface: [0.8292, 0.7848]
  cirsoc-804/11.9.6/seismic-compression-and-flexure: [0.6542]
  cirsoc-804/11.9.6/seismic-pullout: [0.4628, 0.4591]
  cirsoc-804/11.9.6/seismic-toe-reaction: [0.2569]
  cirsoc-804/11.9.8.1/lock-off: [0.6618, 0.6618]
