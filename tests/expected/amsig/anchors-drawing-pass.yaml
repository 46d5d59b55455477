# The strengths of anchors-pass.yaml, against 5 × 1.3² / 2 and 5 × 3² / 24 t·m/m.
verdict: needs_review
review:
  - amsig/IV.A.5.b/site-investigation
  - amsig/IV.A.6.a/materials
  - amsig/IV.A.9.a/test-procedure
  - amsig/IV.A.9.b/investigation-need
  - amsig/IV.C/other-provisions
utilizations:
  amsig/V.B.4.e/head-flexure: [0.6988]
  amsig/V.B.4.e/span-flexure: [0.3145]
