verdict: fails
fail: [amsig/IV.B.7.a/static-safety]
review: [amsig/IV.B.7.b/analysis]
utilizations:
  amsig/IV.B.7.a/static-safety: [1.103]  # 1.5 / 1.36, on a polyline: see test_spencer_statics.py
