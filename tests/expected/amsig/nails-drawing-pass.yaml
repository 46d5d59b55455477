# The rules' examples and tests/published hold the separate calculations of the forces.
verdict: needs_review
review:
  - amsig/IV.B.3/documents
  - amsig/IV.B.4.b/site-investigation
  - amsig/IV.B.5.a/materials
  - amsig/IV.B.6.c/layout
  - amsig/IV.B.9.a/test-plan
  - amsig/IV.C/other-provisions
utilizations:
  amsig/IV.C.5/punching: [0.9875]
