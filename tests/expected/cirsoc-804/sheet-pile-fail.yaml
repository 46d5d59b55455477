# From a separate integration of the pressures at every millimetre, with trial wedges for the coefficients.
verdict: fails
fail:
  - cirsoc-804/11.8.4.1/embedment
  - cirsoc-804/11.8.4.1/thrust-behind-toe
  - cirsoc-804/11.8.5.1/flexure
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.8.7/corrosion-protection
  - cirsoc-804/11.8.8/seepage
utilizations:
  cirsoc-804/11.8.4.1/embedment: [1.3059]
  cirsoc-804/11.8.5.1/flexure: [1.7958]
  cirsoc-804/11.8.5.1/shear: [0.4728]
