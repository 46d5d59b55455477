"share_top 0 m -> 1 m (3)": That case holds only below a bench, so the fallback is never taken.
