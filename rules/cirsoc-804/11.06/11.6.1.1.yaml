clause: "11.6.1.1"
walls: [gravity, cantilever, counterfort, basement, abutment]

rules:
  - name: differential-settlement
    title: {es: Asentamiento diferencial de un muro rígido, en: Differential settlement of a rigid wall}
    require: differential_settlement <= service.allowable_differential_settlement
    advice:
      es: Sobre este terreno, un muro rígido necesita una fundación profunda.
      en: On this ground, a rigid wall needs a deep foundation.
    given: {service: {allowable_differential_settlement: 10 mm}}
    examples:
      - {given: {results: {differential_settlement: 10 mm}}, expect: pass, utilization: 1}
      - {given: {results: {differential_settlement: 12 mm}}, expect: fail, utilization: 1.2}
