id: amsig
name: AMSIG
title:
  es: Propuesta de norma para muros con anclajes activos y pasivos en Guatemala
  en: Proposed Guatemalan standard for walls with ground anchors and soil nails
edition:
  es: Rosal Rosales, Universidad del Valle de Guatemala, 2025
  en: Rosal Rosales, Universidad del Valle de Guatemala, 2025
standing:
  es: Tesis que propone una norma; no tiene fuerza de ley.
  en: A thesis that proposes a standard; it is not law.
walls: [anchored, soil_nail, slope]
includes: [common]
mixed: {anchored: anchors, soil_nail: nails}
record:
  words: concreto
  pressures: [apparent_pressure, wedge_angle]
  stability:
    - static-safety slot-safety
    - seismic-safety
    - compound-*-safety
    - behind-*wedge
    - basal-heave
  members:
    - pullout bond-capacity
    - bar-tension bar-shear strand-capacity design-load
    - IV.C.4/*flexure V.B.4.e/*flexure
    - IV.C.5/*shear
    - IV.C.5/*punching
    - plate-area plate-thickness
    - waler-flexure waler-shear anchor-head
    - V.B.4.g/flexure V.B.4.g/shear V.B.4.g/punching
