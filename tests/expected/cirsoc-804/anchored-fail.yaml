# From a separate integration of the pressures at every millimetre, with trial wedges for the coefficients.
verdict: fails
fail:
  - cirsoc-804/11.9.5.1/waler-flexure
  - cirsoc-804/11.9.5.1/anchor-head
  - cirsoc-804/11.9.4.2/behind-failure-surface
  - cirsoc-804/11.9.4.2/pullout
  - cirsoc-804/11.9.5.1/tendon
  - cirsoc-804/11.9.6/behind-seismic-surface
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.9.1/suitable-ground
  - cirsoc-804/11.9.5.2/construction-stages
  - cirsoc-804/11.9.8.1/test-procedure
utilizations:
  cirsoc-804/11.9.5.1/waler-flexure: [2.2813, 2.2813]  # 680 × 2.5 / 4 against 0.9 × 2 × 300 × 345
  cirsoc-804/11.9.5.1/anchor-head: [1.7930, 1.7930]  # 680 against 0.9 × 345 × 190 × 30² / 140
  cirsoc-804/11.8.5.2/facing-flexure: [0.6875]
  cirsoc-804/11.8.5.2/seismic-facing-flexure: [0.5902]
  cirsoc-804/11.9.4.1/vertical-load: [0.7938]
  cirsoc-804/11.9.4.2/behind-failure-surface: [1.0328, 0.6982]
  cirsoc-804/11.9.4.2/proof-load: [0.9077, 0.9781]
  cirsoc-804/11.9.4.2/pullout: [1.1515, 1.2408]
  cirsoc-804/11.9.4.3/toe-reaction: [0.7460]
  cirsoc-804/11.9.5.1/tendon: [1.0881, 1.0881]
  cirsoc-804/11.9.5.2/compression-and-flexure: [0.8790]
  cirsoc-804/11.9.5.2/shear: [0.6477]
  cirsoc-804/11.9.6/behind-seismic-surface: [1.2061, 0.7848]
  cirsoc-804/11.9.6/seismic-compression-and-flexure: [0.6542]
  cirsoc-804/11.9.6/seismic-pullout: [0.6611, 0.6559]
  cirsoc-804/11.9.6/seismic-toe-reaction: [0.2569]
  cirsoc-804/11.9.8.1/lock-off: [0.8229, 0.8229]
