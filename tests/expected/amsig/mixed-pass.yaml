# Utilizations from a separate calculation.
verdict: needs_review
review:
  - amsig/IV.A.5.b/site-investigation
  - amsig/IV.A.6.a/materials
  - amsig/IV.A.9.a/test-procedure
  - amsig/IV.B.3/documents
  - amsig/IV.B.4.b/site-investigation
  - amsig/IV.B.5.a/materials
  - amsig/IV.C/other-provisions
utilizations:
  amsig/IV.A.7.b/behind-wedge: [0.9604, 0.8819]
  amsig/IV.B.6.g/pullout: [0.3865, 0.3346, 0.295]
  amsig/IV.C.5/punching: [0.7261]
  amsig/IV.C.5/mixed-punching: [0.2616]
  amsig/V.A.3.c/plate-thickness: [0.83]
  amsig/V.B.4.a/strip-height: [0.6667, 0.6667]
  amsig/V.B.4.c/plate-thickness: [0.928, 0.928]
