# From a separate integration of the pressures at every millimetre, with trial wedges for the coefficients.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.9.5.2/construction-stages
  - cirsoc-804/11.9.8.1/test-procedure
  - amsig/IV.A.5.b/site-investigation
  - amsig/IV.A.6.a/materials
  - amsig/IV.A.9.a/test-procedure
  - amsig/IV.C/other-provisions
utilizations:
  amsig/IV.A.7.b/behind-wedge: [0.5637, 0.5444, 0.4247]
  amsig/IV.A.7.c/free-length: [0.5556, 0.7143, 0.8333]
  cirsoc-804/11.8.5.2/facing-flexure: [0.2813]
  cirsoc-804/11.8.5.2/facing-shear: [0.4821]
  cirsoc-804/11.8.5.2/seismic-facing-shear: [0.4159]
  cirsoc-804/11.8.5.2/seismic-facing-flexure: [0.2426]
  cirsoc-804/11.9.4.1/vertical-load: [0.8465]
  cirsoc-804/11.9.4.2/behind-failure-surface: [0.5637, 0.5444, 0.4247]
  cirsoc-804/11.9.4.2/proof-load: [0.9017, 0.7563, 0.7582]
  cirsoc-804/11.9.4.2/pullout: [0.5741, 0.4815, 0.4827]
  cirsoc-804/11.9.5.1/tendon: [0.6720, 0.6720, 0.6720]
  cirsoc-804/11.9.5.2/compression-and-flexure: [0.5674]
  cirsoc-804/11.9.5.2/shear: [0.5207]
  cirsoc-804/11.9.6/behind-seismic-surface: [0.6500, 0.6126, 0.4543]
  cirsoc-804/11.9.6/seismic-compression-and-flexure: [0.4936]
  cirsoc-804/11.9.6/seismic-pullout: [0.5158, 0.4202, 0.4397]
  cirsoc-804/11.9.8.1/lock-off: [0.7143, 0.7143, 0.7143]
