# The chapter gives no figures for movements: the design sets its own limits, and the reviewer judges them.
clause: "11.5.2"

quantities:
  pile_service_sways:
    title: {es: Flechas bajo las cargas de servicio, en: Sways under the service loads}
    symbol: δ_f
    is: "[pile_sway_under(pile_driving, pile_grade) for case in pile_service]"
  service_contacts:
    title: {es: Presiones de servicio bajo la base, en: Service pressures under the base}
    cases:
      - {when: on_piles, is: pile_group_contacts}
      - when: type == "mse"
        is: "[{base: mse_base, width: mse_effective_width(mse_e), pressure: mse_bearing_stress} for case in mse_service]"
      - when: type == "modular"
        is: "[{base: modular_plain_base, width: modular_B_eff, pressure: modular_sigma_v} for case in modular_service]"
      - is: "[{base: rigid_static_base, width: rigid_B_eff, pressure: rigid_V / rigid_B_eff} for case in rigid_service]"

rules:
  - name: displacement
    title: {es: Desplazamiento lateral en servicio, en: Lateral displacement in service}
    require: lateral_displacement <= service.allowable_displacement
    advice: {es: "Rigidice el muro, o presente un cálculo más preciso si el valor es estimado.", en: "Stiffen the wall, or submit a closer calculation if the value is an estimate."}
    given: {service: {allowable_displacement: 25 mm}}
    examples:
      - {given: {results: {displacement: 25 mm}}, expect: pass, utilization: 1}
      - {given: {results: {displacement: 30 mm}}, expect: fail, utilization: 1.2}
  - name: settlement
    title: {es: Asentamiento en servicio, en: Settlement in service}
    require: settlement <= service.allowable_settlement
    advice:
      es: Reduzca la presión de contacto, mejore el terreno o use una fundación profunda. Si el valor es estimado, puede presentar un cálculo más preciso.
      en: Lower the contact pressure, improve the ground or use a deep foundation. If the value is an estimate, a closer calculation may be submitted.
    given: {service: {allowable_settlement: 25 mm}}
    examples:
      - {given: {results: {settlement: 25 mm}}, expect: pass, utilization: 1}
      - {given: {results: {settlement: 30 mm}}, expect: fail, utilization: 1.2}
      - {given: {can_estimate_settlement: true, estimated_settlement: 30 mm}, expect: fail, utilization: 1.2}
      - {given: {can_estimate_settlement: true, estimated_settlement: 50 mm, results: {settlement: 5 mm}}, expect: pass, utilization: 0.2}
      - {given: {can_estimate_settlement: true, estimated_settlement: 50.2 mm, results: {settlement: 5 mm}}, expect: error}
  - name: differential-settlement
    title: {es: Asentamiento diferencial en servicio, en: Differential settlement in service}
    walls: [pier, embedded, anchored, propped, mse, modular]  # the others have theirs at 11.6.1.1, and a modular abutment at 11.11.7
    applies: given(service.allowable_differential_settlement) and knows_differential_settlement and not (type == "modular" and modular_has_seat)
    otherwise: {es: "No se declara un límite, o no hay un valor con que compararlo aquí.", en: "No limit is declared, or there is no value to compare with it here."}
    require: differential_settlement <= service.allowable_differential_settlement
    advice: {es: "Mejore la fundación, o presente un cálculo más preciso si el valor es estimado.", en: "Improve the foundation, or submit a closer calculation if the value is an estimate."}
    given: {service: {allowable_differential_settlement: 10 mm}}
    examples:
      - {given: {results: {differential_settlement: 10 mm}}, expect: pass, utilization: 1}
      - {given: {results: {differential_settlement: 12 mm}}, expect: fail, utilization: 1.2}
      - {given: {results: {differential_settlement: 12 mm}, service: null}, expect: not_applicable}
      - {expect: not_applicable}
      - {given: {type: modular, modular: {seat: {width: 2 m}}, results: {differential_settlement: 12 mm}}, expect: not_applicable}
  - name: estimated-movements
    title: {es: Movimientos solo estimados, en: Movements that are only estimated}
    applies: estimate_is_close
    otherwise: {es: Ningún límite se compara solo con una estimación cuyo error podría superarlo., en: No limit is compared with an estimate alone whose error could exceed it.}
    review:
      es: Algún movimiento no se presenta, y Plomada lo estima con un método empírico. ¿Basta una estimación para esta obra y su entorno?
      en: Some movement is not submitted, and Plomada estimates it by an empirical method. Is an estimate enough for these works and their surroundings?
    show: [lateral_displacement, service.allowable_displacement, settlement, service.allowable_settlement, service.allowable_differential_settlement]
    about: [service.critical, service.supports_structure, soils, ground.strata]
    examples:
      - {given: {estimate_is_close: true}, expect: review}
      - {expect: not_applicable}
  - name: movement-criteria
    title: {es: Criterio de movimientos admisibles, en: Criteria for allowable movement}
    review:
      es: ¿Son los movimientos admisibles adecuados a la función del muro, a su vida de servicio y a las estructuras cercanas?
      en: Do the allowable movements suit the wall's purpose, its service life and the structures nearby?
    show: [service.allowable_displacement, service.allowable_settlement]
    about: [service]
    examples:
      - {expect: review}

examples:
  - given: {type: cantilever, geometry: {height: 4 m, base_width: 3 m}, rigid_V: 200 kN/m, rigid_e: 0.5 m}
    values: {first(service_contacts): {width: 2 m, pressure: 100 kPa}}
