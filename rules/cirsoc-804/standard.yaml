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
