# From a separate integration of the pressures at every millimetre, with trial wedges for the coefficients.
verdict: needs_review
review:
  - cirsoc-804/11.4.2/soil-properties
  - cirsoc-804/11.5.1/durability
  - cirsoc-804/11.5.2/movement-criteria
  - cirsoc-804/11.6.5/inpres-cirsoc-103
  - cirsoc-804/11.8.4.1/planes-of-weakness
  - cirsoc-804/11.8.7/corrosion-protection
utilizations:
  cirsoc-804/11.8.4.1/embedment: [0.8664]
  cirsoc-804/11.8.5.1/flexure: [0.7995]
  cirsoc-804/11.8.5.1/shear: [0.7483]
  cirsoc-804/11.8.5.2/facing-flexure: [0.8118]
  cirsoc-804/11.8.5.2/facing-shear: [0.7577]
  cirsoc-804/11.8.5.2/seismic-facing-shear: [0.6137]
  cirsoc-804/11.8.5.2/seismic-facing-flexure: [0.6575]
  cirsoc-804/11.8.6.1/seismic-embedment: [0.3298]
  cirsoc-804/11.8.6.1/seismic-flexure: [0.2777]
  cirsoc-804/11.8.6.1/seismic-shear: [0.4370]
  cirsoc-804/11.8.8/panel-extent: [0.9722]
