# From a separate integration of the pressures at every millimetre, with trial wedges for the coefficients.
verdict: fails
fail:
  - cirsoc-804/11.8.4.1/embedment
  - cirsoc-804/11.8.5.1/flexure
  - cirsoc-804/11.8.5.1/shear
  - cirsoc-804/11.8.5.2/facing-flexure
  - cirsoc-804/11.8.5.2/facing-shear
  - cirsoc-804/11.8.5.2/seismic-facing-flexure
  - cirsoc-804/11.8.8/panel-extent
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.8.4.1/planes-of-weakness
  - cirsoc-804/11.8.7/corrosion-protection
utilizations:
  cirsoc-804/11.8.4.1/embedment: [1.0280]
  cirsoc-804/11.8.5.1/flexure: [1.3501]
  cirsoc-804/11.8.5.1/shear: [1.0673]
  cirsoc-804/11.8.5.2/facing-flexure: [1.8265]
  cirsoc-804/11.8.5.2/seismic-facing-flexure: [1.4794]
  cirsoc-804/11.8.6.1/seismic-embedment: [0.4427]
  cirsoc-804/11.8.6.1/seismic-flexure: [0.4547]
  cirsoc-804/11.8.6.1/seismic-shear: [0.5599]
  cirsoc-804/11.8.8/panel-extent: [2.6667]
