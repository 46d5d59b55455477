# Utilizations from a separate calculation; docs/methods/amsig.md explains the main ones.
verdict: fails
fail:
  - amsig/IV.C/earth-cover
  - amsig/IV.C.5/punching
  - amsig/IV.C.5/shear
  - amsig/IV.C.5/strip-shear
  - amsig/V.B.4.e/head-flexure
  - amsig/V.B.4.g/flexure
  - amsig/V.B.4.g/shear
review:
  - amsig/IV.A.5.b/site-investigation
  - amsig/IV.A.6.a/materials
  - amsig/IV.A.7.a/analysis
  - amsig/IV.A.7.c/bond-placement
  - amsig/IV.A.9.a/test-procedure
  - amsig/IV.A.9.b/investigation-need
  - amsig/IV.C/other-provisions
  - amsig/V.B.3.a/bond-stress
utilizations:
  amsig/IV.A.7.a/bond-separation: [0.5321, 0.5321]
  amsig/IV.A.7.b/behind-wedge: [0.9289, 0.8460]
  amsig/IV.A.9.a/tendon-under-test: [0.6299, 0.6299]
  amsig/IV.B.7.a/static-safety: [0.0483, 0.5618, 0.5319, 0.6818, 0.7653, 0.8242]
  amsig/IV.B.7.a/seismic-safety: [0.1562, 0.3642, 0.5473, 0.7143, 0.8148, 0.8730]
  amsig/IV.C.4/flexure: [0.8771]
  amsig/IV.C.5/punching: [1.1342]
  amsig/IV.C.5/shear: [1.2306]
  amsig/IV.C.5/strip-shear: [1.1297, 1.1297]
  amsig/V.B.3.a/bond-capacity: [0.8703, 0.8703]
  amsig/V.B.3.c/strand-capacity: [0.6299, 0.6299]
  amsig/V.B.4.a/example-punching: [0.9587, 0.9587]
  amsig/V.B.4.a/example-shear: [0.7794, 0.7794]
  amsig/V.B.4.c/plate-area: [0.1286, 0.1286]
  amsig/V.B.4.e/steel-in-each-face: [0.7105]
  amsig/V.B.4.e/head-flexure: [1.0287]
  amsig/V.B.4.e/span-flexure: [0.6661]
