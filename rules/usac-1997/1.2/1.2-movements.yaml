# The guide sets no such limits. Those that a design declares for itself are kept to.
clause: "1.2"
quantities:
  pile_service_sways:
    title: {es: Flechas bajo las cargas de servicio, en: Sways under the service loads}
    symbol: δ_f
    is: "[pile_sway_under(pile_driving, H) for case in thrust_alone]"
  service_contacts:
    title: {es: Presiones de servicio bajo la base, en: Service pressures under the base}
    is: "[{base: wall_base, width: case_contact_width, pressure: case_mean_pressure} for case in service_loads]"

rules:
  - name: displacement-limit
    title: {es: Desplazamiento lateral en servicio, en: Lateral displacement in service}
    applies: given(service.allowable_displacement) and knows_displacement
    otherwise: {es: "No se declara un límite, o no hay un valor con que compararlo aquí.", en: "No limit is declared, or there is no value to compare with it here."}
    require: lateral_displacement <= service.allowable_displacement
    advice: {es: "Rigidice el muro, o presente un cálculo más preciso si el valor es estimado.", en: "Stiffen the wall, or submit a closer calculation if the value is an estimate."}
    given: {service: {allowable_displacement: 10 mm}}
    examples:
      - {given: {results: {displacement: 10 mm}}, expect: pass, utilization: 1}
      - {given: {results: {displacement: 12 mm}}, expect: fail, utilization: 1.2}
      - {given: {results: {displacement: 12 mm}, service: null}, expect: not_applicable}
      - {expect: not_applicable}
  - name: settlement-limit
    title: {es: Asentamiento en servicio, en: Settlement in service}
    applies: given(service.allowable_settlement) and knows_settlement
    otherwise: {es: "No se declara un límite, o no hay un valor con que compararlo aquí.", en: "No limit is declared, or there is no value to compare with it here."}
    require: settlement <= service.allowable_settlement
    advice: {es: "Mejore la fundación, o presente un cálculo más preciso si el valor es estimado.", en: "Improve the foundation, or submit a closer calculation if the value is an estimate."}
    given: {service: {allowable_settlement: 10 mm}}
    examples:
      - {given: {results: {settlement: 10 mm}}, expect: pass, utilization: 1}
      - {given: {results: {settlement: 12 mm}}, expect: fail, utilization: 1.2}
      - {given: {results: {settlement: 12 mm}, service: null}, expect: not_applicable}
      - {expect: not_applicable}
  - name: differential-settlement-limit
    title: {es: Asentamiento diferencial en servicio, en: Differential settlement in service}
    applies: given(service.allowable_differential_settlement) and knows_differential_settlement
    otherwise: {es: "No se declara un límite, o no hay un valor con que compararlo aquí.", en: "No limit is declared, or there is no value to compare with it here."}
    require: differential_settlement <= service.allowable_differential_settlement
    advice: {es: "Mejore la fundación, o presente un cálculo más preciso si el valor es estimado.", en: "Improve the foundation, or submit a closer calculation if the value is an estimate."}
    given: {service: {allowable_differential_settlement: 10 mm}}
    examples:
      - {given: {results: {differential_settlement: 10 mm}}, expect: pass, utilization: 1}
      - {given: {results: {differential_settlement: 12 mm}}, expect: fail, utilization: 1.2}
      - {given: {results: {differential_settlement: 12 mm}, service: null}, expect: not_applicable}
      - {expect: not_applicable}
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
