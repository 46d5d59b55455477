verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.10.4.1/front-to-back-settlement
  - cirsoc-804/11.10.2.3.1/rigid-facing
  - cirsoc-804/11.10.11/abutment
utilizations:
  cirsoc-804/11.10.2.1/reinforcement-length: [0.525]
  cirsoc-804/11.10.5.3/sliding: [0.5307]
  cirsoc-804/11.10.5.4/bearing: [0.7682]
  cirsoc-804/11.10.5.5/eccentricity: [0.4532]
  cirsoc-804/11.10.6.4.1/rupture: [0.621, 0.5874, 0.5758, 0.5694, 0.5662, 0.565, 0.569, 0.5843]
  cirsoc-804/11.10.6.4.1/connection: [0.6725, 0.6361, 0.6236, 0.6166, 0.6131, 0.6118, 0.6162, 0.6327]
  cirsoc-804/11.10.6.3.2/pullout: [0.9781, 0.7456, 0.6069, 0.5367, 0.5151, 0.5117, 0.4352, 0.384]
