verdict: needs_review
review: [amsig/IV.B.7.b/analysis]
utilizations:
  amsig/IV.B.7.a/static-safety: [0.9926]  # 1.35 / 1.36, on a polyline: see test_spencer_statics.py
