# tests/rules/test_cuts_as_built.py holds the separate calculations.
verdict: fails
fail:
  - amsig/IV.B.7.a/slot-safety
  - amsig/V.B.3.a/bond-capacity
  - amsig/V.B.4.g/flexure
  - amsig/V.B.4.g/punching
  - amsig/V.B.4.g/steel
warning:
  - amsig/IV.B.8.a/added-protection
review:
  - amsig/IV.A.5.b/site-investigation
  - amsig/IV.A.6.a/materials
  - amsig/IV.A.9.a/test-procedure
  - amsig/IV.B.3/documents
  - amsig/IV.B.4.b/site-investigation
  - amsig/IV.B.5.a/materials
  - amsig/IV.C/other-provisions
