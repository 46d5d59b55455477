# From a separate calculation by thin strips and trial wedges. Levels and modules go from the bottom up.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.11.5.1/module-design
utilizations:
  cirsoc-804/11.11.4.2/sliding: [0.8795, 0.6314, 0.62, 0.4628]
  cirsoc-804/11.11.4.3/bearing: [0.2819]
  cirsoc-804/11.11.4.3/support-bearing: [0.5013, 0.3033]
  cirsoc-804/11.11.4.4/eccentricity: [0.5682, 0.4235, 0.4069, 0.1917]
  cirsoc-804/11.11.5.1/bin-pressure: [0.8618, 0.8618, 0.8618, 0.8618]
  cirsoc-804/11.11.5.1/earth-pressure: [0.599, 0.4824, 0.3176, 0.1602]
  cirsoc-804/11.11.6/bearing: [0.1513]
  cirsoc-804/11.11.6/earth-pressure: [0.4478, 0.3588, 0.2353, 0.1182]
  cirsoc-804/11.11.6/eccentricity: [0.6059, 0.4774, 0.44, 0.2097]
  cirsoc-804/11.11.6/sliding: [0.7484, 0.5297, 0.5162, 0.3921]
  cirsoc-804/11.11.6/support-bearing: [0.2292, 0.1028]
