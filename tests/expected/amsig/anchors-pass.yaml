# Utilizations from a separate calculation; docs/methods/amsig.md explains the main ones.
verdict: needs_review
review:
  - amsig/IV.A.5.b/site-investigation
  - amsig/IV.A.6.a/materials
  - amsig/IV.A.7.c/bond-placement
  - amsig/IV.A.9.a/test-procedure
  - amsig/IV.A.9.b/investigation-need
  - amsig/IV.C/other-provisions
  - amsig/V.B.3.a/bond-stress
utilizations:
  amsig/IV.A.7.a/bond-separation: [0.5321, 0.5321, 0.5321]
  amsig/IV.A.7.b/behind-wedge: [0.9289, 0.8460, 0.7354]
  amsig/IV.A.9.a/tendon-under-test: [0.6299, 0.6299, 0.6299]
  amsig/IV.B.7.a/static-safety: [0.6667, 0.7143, 0.9091, 0.9375]
  amsig/IV.B.7.a/seismic-safety: [0.6286, 0.6111, 0.8148, 0.8800]
  amsig/IV.C.4/flexure: [0.3578]
  amsig/IV.C.5/punching: [0.7261]
  amsig/IV.C.5/shear: [0.9426]
  amsig/IV.C.5/strip-shear: [0.8865, 0.8865, 0.8865]
  amsig/V.B.3.a/bond-capacity: [0.8703, 0.8703, 0.8703]
  amsig/V.B.3.c/strand-capacity: [0.6299, 0.6299, 0.6299]
  amsig/V.B.4.a/example-punching: [0.6138, 0.6138, 0.6138]
  amsig/V.B.4.a/example-shear: [0.5590, 0.5590, 0.5590]
  amsig/V.B.4.c/plate-area: [0.0985, 0.0985, 0.0985]
  amsig/V.B.4.e/steel-in-each-face: [0.8526]
  amsig/V.B.4.e/head-flexure: [0.7807]
  amsig/V.B.4.e/span-flexure: [0.2717]
  amsig/IV.A.9.a/record-creep: [0.6000, 0.8000]
  amsig/IV.A.9.a/record-elastic-movement: [0.7804, 0.7942]
