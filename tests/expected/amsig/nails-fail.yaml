# Utilizations from a separate calculation; docs/methods/amsig.md explains the main ones.
verdict: fails
fail:
  - amsig/IV.C.4/flexure
  - amsig/IV.C.4/seismic-flexure
  - amsig/IV.C.5/punching
  - amsig/IV.C.5/shear
  - amsig/IV.C.5/seismic-shear
warning:
  - amsig/IV.B.6.g/pullout/agrees
  - amsig/V.A.3.a/bar-tension/agrees
  - amsig/V.A.3.c/plate-area/agrees
  - amsig/V.A.3.c/plate-thickness/agrees
  - amsig/IV.B.8.d/steel-between-covers
review:
  - amsig/IV.B.3/documents
  - amsig/IV.B.4.b/site-investigation
  - amsig/IV.B.5.a/materials
  - amsig/IV.B.6.c/layout
  - amsig/IV.B.9.a/test-plan
  - amsig/IV.C/other-provisions
utilizations:
  amsig/IV.B.6.e/length: [0.9800]
  amsig/IV.B.6.g/pullout: [0.1715, 0.1328, 0.1084, 0.0916, 0.0793, 0.0699, 0.0625]
  amsig/IV.B.7.a/static-safety: [0.2052, 0.2820, 0.4491, 0.6276, 0.6977, 0.7732, 0.8475]
  amsig/IV.B.7.a/seismic-safety: [0.3741, 0.4400, 0.5946, 0.7586, 0.8029, 0.8661, 0.9322]
  amsig/IV.B.8.a/grout-cover: [0.6057, 0.6057, 0.6057, 0.6057, 0.6057, 0.6057, 0.6057]
  amsig/IV.B.8.d/steel-between-covers: [1.1117]
  amsig/IV.B.9.a/verification-tests: [1.0000]
  amsig/IV.B.9.b/proof-tests: [1.0000]
  amsig/IV.C.1/facing-thickness: [0.9615]
  amsig/IV.C.3/minimum-steel: [0.9383]
  amsig/IV.C.4/flexure: [1.6513]
  amsig/IV.C.4/seismic-flexure: [1.0997]
  amsig/IV.C.5/punching: [1.6768]
  amsig/IV.C.5/shear: [1.2954]
  amsig/IV.C.5/seismic-shear: [2.1752]
  amsig/V.A.2.b/displacement: [0.1604]
  amsig/V.A.2.b/seismic-displacement: [0.3798]
  amsig/V.A.3.a/bar-tension: [0.1582, 0.1582, 0.1582, 0.1582, 0.1582, 0.1582, 0.1582]
  amsig/V.A.3.b/example-punching: [0.8642]
  amsig/V.A.3.c/plate-area: [0.0249]
  amsig/V.A.3.c/plate-thickness: [0.4038]
