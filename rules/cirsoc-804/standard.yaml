id: cirsoc-804
name: CIRSOC 804
title:
  es: "Reglamento Argentino para el Diseño de Puentes Carreteros, capítulo 11: muros, estribos y pilas"
  en: "Argentine highway bridge code, chapter 11: walls, abutments and piers"
edition: {es: diciembre de 2019, en: December 2019}
standing:
  es: Proyecto en discusión pública; no tiene fuerza de ley.
  en: A draft for public comment; it is not law.
walls: [gravity, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, mse, modular]
includes: [common]
record:
  words: hormigon
  pressures: [thrust_on, pressure_on, seismic_thrust_on, pore_water_thrust_on, pile_pressure, pile_net, anchored_apparent]
  forces:
    rigid_loads: [gravity, cantilever, counterfort, basement, abutment, pier]
    modular_forces: [modular]
    mse_forces: [mse]
  stability:
    - 11.6.3.6/*sliding 11.10.5.3/sliding* 11.11.4.2/sliding
    - 11.6.3.3/eccentricity 11.10.5.5/eccentricity 11.10.5.3/eccentricity-on-layer 11.11.4.4/eccentricity
    - 11.6.3.2/*bearing 11.10.5.4/*bearing 11.11.4.3/*bearing
    - soil-over-toe
    - 11.5.4.1/sliding 11.10.7.1/sliding* 11.11.6/sliding
    - 11.5.4.1/eccentricity 11.10.7.1/eccentricity 11.11.6/eccentricity
    - 11.5.4.1/bearing 11.10.7.1/bearing 11.11.6/*bearing
    - 11.6.3.1/*pile-compression 11.6.3.1/*pile-uplift
    - 11.6.3.1/*pile-lateral 11.6.3.1/*pile-moment
    - 11.8.4.1/embedment 11.8.6.1/seismic-embedment *toe-reaction
    - "*vertical-load"
    - 11.10.11/footing-*ing 11.10.11/footing-eccentricity
    - basal-heave hydraulic-gradient seepage buoyancy
    - "*overall-stability"
    - "*compound-stability"
  members:
    - moment seismic-moment *span-moment *upper-moment seismic-upper-stem *flexure
    - shear seismic-shear upper-shear
    - crack-control upper-crack-control least-steel upper-least-steel
    - "*inside-face-moment *-at-slab *basement-slab"
    - "*counterfort-moment *counterfort-shear *counterfort-ties"
    - key-moment key-shear seismic-key
    - pullout seismic-pullout impact-pullout
    - rupture impact-rupture tendon seismic-tendon *prop-load
    - connection impact-connection anchor-head waler-shear
    - behind-*-surface *deadman-position *deadman-resistance
    - bin-pressure earth-pressure net-section
