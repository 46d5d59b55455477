verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.10.4.1/front-to-back-settlement
  - cirsoc-804/11.10.2.3.1/rigid-facing
utilizations:
  cirsoc-804/11.10.2.1/reinforcement-length: [0.9692]
  cirsoc-804/11.10.5.3/sliding: [0.6662]
  cirsoc-804/11.10.5.4/bearing: [0.8713]
  cirsoc-804/11.10.5.5/eccentricity: [0.5718]
  cirsoc-804/11.10.6.4.1/rupture: [0.1571, 0.2639, 0.362, 0.4512, 0.5317, 0.6035, 0.6664, 0.7206, 0.5243, 0.5805, 0.6366, 0.6927]
  cirsoc-804/11.10.6.4.1/connection: [0.1661, 0.279, 0.3826, 0.477, 0.5621, 0.6379, 0.7045, 0.7618, 0.5543, 0.6136, 0.6729, 0.7323]
  cirsoc-804/11.10.6.3.2/pullout: [0.5464, 0.5757, 0.6111, 0.6548, 0.71, 0.782, 0.8307, 0.8666, 0.5745, 0.5264, 0.4857, 0.4509]
