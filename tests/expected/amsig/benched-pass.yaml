# tests/rules/test_cuts_as_built.py holds the separate calculations.
verdict: needs_review
review:
  - amsig/IV.A.5.b/site-investigation
  - amsig/IV.A.6.a/materials
  - amsig/IV.A.9.a/test-procedure
  - amsig/IV.B.3/documents
  - amsig/IV.B.4.b/site-investigation
  - amsig/IV.B.5.a/materials
  - amsig/IV.C/other-provisions
