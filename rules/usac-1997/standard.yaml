id: usac-1997
name: USAC 1997
title:
  es: Diseño de muros de contención de suelos (guía de diseño)
  en: Diseño de muros de contención de suelos (design guide for earth-retaining walls)
edition:
  es: de León Roblero, Universidad de San Carlos de Guatemala, abril de 1997
  en: de León Roblero, Universidad de San Carlos de Guatemala, April 1997
standing:
  es: Es una guía de diseño en forma de tesis, no un código.
  en: It is a design guide in thesis form, not a code.
walls: [gravity, gabion, masonry, cantilever, counterfort, embedded, anchored]
includes: [common]
record:
  words: concreto
  pressures: [thrust_on, pressure_on, seismic_thrust_on, earth_thrust, earth_thrust_level]
  forces:
    forces_on_wall: [gravity, gabion, masonry, cantilever, counterfort]
  stability:
    - 2.1/overturning
    - 2.1/sliding*
    - 2.1/middle-third*
    - 2.1/bearing
    - 1.4/overturning
    - 1.4/sliding
    - 1.4/bearing
    - joint-overturning joint-sliding
    - 6.?/embedment 6.1/rotation sheet-pile-embedment
    - basal-heave
  members:
    - stem-steel upper-stem-steel stem-span-steel block-moment bending unreinforced-section
    - stem-shear upper-stem-shear block-shear
    - toe-steel
    - heel-steel
    - toe-shear heel-shear
    - counterfort-steel counterfort-shear
    - column-steel column-shear
    - block-panel bond-beam-steel bond-beam-shear
    - tie-load tie-strength
    - deadman-position deadman-resistance
    - waler-flexure waler-shear anchor-head
