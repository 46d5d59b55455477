# Utilizations from a separate calculation; docs/methods/amsig.md explains the main ones.
verdict: needs_review
review:
  - amsig/IV.B.3/documents
  - amsig/IV.B.4.b/site-investigation
  - amsig/IV.B.5.a/materials
  - amsig/IV.B.6.c/layout
  - amsig/IV.B.9.a/test-plan
  - amsig/IV.C/other-provisions
utilizations:
  amsig/IV.B.6.e/length: [0.9800]
  amsig/IV.B.6.g/pullout: [0.9058, 0.7014, 0.5725, 0.4838, 0.4188, 0.3692, 0.3301]
  amsig/IV.B.7.a/static-safety: [0.5556, 0.7500, 0.8108, 0.9091, 0.9259, 0.9259, 0.9494, 0.8929]
  amsig/IV.B.7.a/seismic-safety: [0.5238, 0.6667, 0.7097, 0.7857, 0.8148, 0.8462, 0.9167, 0.8800]
  amsig/IV.B.8.a/grout-cover: [0.6299, 0.6299, 0.6299, 0.6299, 0.6299, 0.6299, 0.6299]
  amsig/IV.B.8.d/steel-between-covers: [0.8790]
  amsig/IV.B.9.a/verification-tests: [1.0000]
  amsig/IV.B.9.b/proof-tests: [1.0000]
  amsig/IV.C.1/facing-thickness: [0.6250]
  amsig/IV.C.3/minimum-steel: [0.3552]
  amsig/IV.C.4/flexure: [0.3371]
  amsig/IV.C.4/seismic-flexure: [0.2245]
  amsig/IV.C.5/punching: [0.9875]
  amsig/IV.C.5/shear: [0.5243]
  amsig/IV.C.5/seismic-shear: [0.8804]
  amsig/V.A.2.b/displacement: [0.1604]
  amsig/V.A.2.b/seismic-displacement: [0.3798]
  amsig/V.A.3.a/bar-tension: [0.6137, 0.6137, 0.6137, 0.6137, 0.6137, 0.6137, 0.6137]
  amsig/V.A.3.b/example-punching: [0.4806]
  amsig/V.A.3.c/plate-area: [0.1315]
  amsig/V.A.3.c/plate-thickness: [0.9280]
  amsig/IV.B.9.a/record-load: [0.9576, 0.9450]
  amsig/IV.B.9.a/record-elastic-movement: [0.7535, 0.5479]
  amsig/IV.B.9.c/record-creep: [0.4500, 0.5000]
