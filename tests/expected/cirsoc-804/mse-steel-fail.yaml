verdict: fails
fail:
  - cirsoc-804/11.10.2.1/reinforcement-length
  - cirsoc-804/11.10.6.4.1/rupture
  - cirsoc-804/11.10.6.4.1/connection
  - cirsoc-804/11.10.6.3.2/pullout
  - cirsoc-804/11.10.2.3.1/panel-cover
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.10.4.1/front-to-back-settlement
  - cirsoc-804/11.10.2.3.1/rigid-facing
utilizations:
  cirsoc-804/11.10.2.1/reinforcement-length: [1.125]
  cirsoc-804/11.10.5.3/sliding: [0.7732]
  cirsoc-804/11.10.5.4/bearing: [0.9915]
  cirsoc-804/11.10.5.5/eccentricity: [0.7703]
  cirsoc-804/11.10.6.4.1/rupture: [0.1571, 0.2639, 0.362, 0.4512, 0.5317, 0.6035, 0.6664, 0.7206, 0.7865, 0.8707, 0.9549, 1.0391]
  cirsoc-804/11.10.6.4.1/connection: [0.1661, 0.279, 0.3826, 0.477, 0.5621, 0.6379, 0.7045, 0.7618, 0.8314, 0.9204, 1.0094, 1.0984]
  cirsoc-804/11.10.6.3.2/pullout: [0.716, 0.7544, 0.8008, 0.858, 0.9303, 1.0247, 1.0699, 1.0848, 1.0544, 0.9483, 0.8617, 0.7895]
