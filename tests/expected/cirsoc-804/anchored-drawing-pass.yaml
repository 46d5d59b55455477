# The load of anchored-pass.yaml with 1.25 × 18 kN/m more, 276.5, against 126.5 on the side and 260.1 kN/m at the tip.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/estimated-movements
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.8.5.1/pile-details
  - cirsoc-804/11.9.5.2/construction-stages
  - cirsoc-804/11.9.8.1/test-procedure
utilizations:
  cirsoc-804/11.9.5.1/waler-flexure: [0.8256, 0.8256]  # 680 × 2.5 / 4 against 0.9 × 2 × 829 × 345
  cirsoc-804/11.9.5.1/anchor-head: [0.7969, 0.7969]  # 680 against 0.9 × 345 × 190 × 45² / 140
  cirsoc-804/11.9.4.1/vertical-load: [0.7152]
