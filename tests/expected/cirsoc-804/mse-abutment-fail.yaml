verdict: fails
fail:
  - cirsoc-804/11.10.6.4.1/rupture
  - cirsoc-804/11.10.6.4.1/connection
  - cirsoc-804/11.10.6.3.2/pullout
  - cirsoc-804/11.10.11/bearing-offset
  - cirsoc-804/11.10.11/footing-offset
  - cirsoc-804/11.10.11/wing-walls
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.10.4.1/front-to-back-settlement
  - cirsoc-804/11.10.2.3.1/rigid-facing
  - cirsoc-804/11.10.11/abutment
utilizations:
  cirsoc-804/11.10.2.1/reinforcement-length: [0.6462]
  cirsoc-804/11.10.5.3/sliding: [0.643]
  cirsoc-804/11.10.5.4/bearing: [0.8835]
  cirsoc-804/11.10.5.5/eccentricity: [0.6299]
  cirsoc-804/11.10.6.4.1/rupture: [1.0276, 0.9838, 0.9578, 0.9436, 0.9377, 0.9388, 0.9643, 1.0026]
  cirsoc-804/11.10.6.4.1/connection: [1.1128, 1.0654, 1.0372, 1.0219, 1.0155, 1.0166, 1.0443, 1.0857]
  cirsoc-804/11.10.6.3.2/pullout: [2.1632, 1.6378, 1.3486, 1.1478, 1.0764, 1.0548, 0.9033, 0.7973]
