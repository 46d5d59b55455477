clause: "11.6.3.2"
walls: [gravity, cantilever, counterfort, basement, abutment, pier, mse, modular]
applies: not on_piles
otherwise: {es: La base apoya en pilotes., en: The base stands on piles.}

rules:
  - name: allowable-bearing
    title: {es: Presión de servicio y valor soporte admisible, en: Service pressure and allowable bearing pressure}
    applies: has_allowable_bearing(mse_base if type == "mse" else modular_plain_base if type == "modular" else rigid_static_base)
    otherwise:
      es: El estudio de suelos no da un valor soporte admisible.
      en: The soil report gives no allowable pressure.
    require: >-
      all(mse_bearing_stress <= allowable_bearing_under(mse_base, mse_B_eff) for case in mse_service)
      if type == "mse" else
      all(all(c.sigma <= allowable_bearing_under(modular_plain_base, c.width) for c in modular_contacts) for case in modular_service)
      if type == "modular" else all(rigid_sigma_v <= allowable_bearing_under(rigid_static_base, rigid_B_eff) for case in rigid_service)
    ruling:
      es: El artículo solo usa la capacidad nominal. El valor soporte del estudio de suelos se respeta además, con las cargas de Servicio I.
      en: The article uses only the nominal resistance. The soil report's allowable pressure is kept to as well, under the loads of Service I.
    advice: {es: "Ensanche la base (la puntera, o los refuerzos), o funde en un suelo mejor.", en: "Widen the base (the toe, or the reinforcement), or found it on better soil."}
    remedies: [geometry.base_width]
    given:
      geometry: {height: 4 m, base_width: 3 m}
      soils: {foundation: {kind: granular, allowable_bearing: 100 kPa}}
      rigid_V: 200 kN/m
    examples:
      - {given: {rigid_e: 0.5 m}, expect: pass, utilization: 1}
      - {given: {rigid_e: 0.7 m}, expect: fail, utilization: 1.25}
      - {given: {soils: {foundation: {allowable_bearing: null}}}, expect: not_applicable}
      - {given: {type: mse, layers: [{length: 3 m}], mse_V: 200 kN/m, mse_e: 0.5 m}, expect: pass, utilization: 1}
      - {given: {type: mse, layers: [{length: 3 m}], mse_V: 200 kN/m, mse_e: 0.7 m}, expect: fail, utilization: 1.25}
      - {given: {type: modular, modular_base_width: 3 m, modular_contacts: [{sigma: 100 kPa, width: 2 m}]}, expect: pass, utilization: 1}
      - {given: {type: modular, modular_base_width: 3 m, modular_contacts: [{sigma: 90 kPa, width: 2 m}, {sigma: 125 kPa, width: 1 m}]}, expect: fail, utilization: 1.25}
      - {given: {on_piles: true}, expect: not_applicable}
