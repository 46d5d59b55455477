id: cross-check
name: Plomada
title:
  es: Contraste con los resultados de otros programas
  en: Comparison with the results of other programs
edition: {es: contraste con otros programas, en: comparison with other programs}
standing:
  es: Es una segunda opinión, no una norma; sus tolerancias son de Plomada.
  en: It is a second opinion, not a standard; its tolerances are Plomada's.
walls: [gravity, gabion, masonry, cantilever, counterfort, basement, abutment, pier, embedded, anchored, propped, soil_nail, mse, modular, slope]
includes: [common]
companion: true
