clause: "11.5.1"

quantities:
  permanent_life:
    title: {es: Vida de servicio mínima de una obra permanente, en: Least service life of a permanent wall}
    symbol: t_min
    is: 75 year
  temporary_life:
    title: {es: Vida de servicio máxima de una obra temporal (36 meses), en: Longest service life of a temporary wall (36 months)}
    symbol: t_max
    is: 3 year
  critical_life:
    title: {es: Vida de servicio sugerida si la falla sería severa, en: Service life suggested where a failure would be severe}
    symbol: t_min
    is: 100 year

given: {type: cantilever, service: {duration: permanent}}
rules:
  - name: service-life
    title: {es: Vida de servicio, en: Service life}
    require: service.life >= permanent_life if service.duration == "permanent" else service.life <= temporary_life
    advice:
      es: Una obra que servirá más de 36 meses es permanente, y se diseña para 75 años o más.
      en: A wall that will serve for more than 36 months is permanent, and is designed for 75 years or more.
    examples:
      - {given: {service: {life: 75 years}}, expect: pass, utilization: 1}
      - {given: {service: {life: 50 years}}, expect: fail, utilization: 1.5}
      - {given: {service: {duration: temporary, life: 36 months}}, expect: pass, utilization: 1}
      - {given: {service: {duration: temporary, life: 37 months}}, expect: fail}
  - name: critical-service-life
    title: {es: Vida de servicio cuando la falla sería severa, en: Service life where a failure would be severe}
    level: should
    applies: service.duration == "permanent" and (carries_structure or service.critical)
    otherwise:
      es: La obra es temporal, o no soporta estructuras ni instalaciones críticas.
      en: The wall is temporary, or supports no structure and nothing critical.
    require: service.life >= critical_life
    advice:
      es: Considere una vida de servicio de 100 años o un nivel de seguridad mayor.
      en: Consider a service life of 100 years, or a higher level of safety.
    examples:
      - {given: {service: {life: 100 years, critical: true}}, expect: pass, utilization: 1}
      - {given: {service: {life: 75 years, supports_structure: true}}, expect: warning}
      - {given: {service: {critical: false}}, expect: not_applicable}
      - {given: {service: {duration: temporary, critical: true}}, expect: not_applicable}
  - name: durability
    title: {es: Durabilidad y mantenimiento, en: Durability and upkeep}
    review:
      es: >-
        ¿Están aprobados los materiales, incluido el relleno de las juntas, resisten el deterioro, la filtración y las
        corrientes parásitas durante la vida de servicio y, si la obra es permanente, conserva su aspecto casi sin mantenimiento?
      en: >-
        Are the materials approved, the filler of any joints included, will they withstand decay, seepage and stray currents
        for the service life and, if the wall is permanent, keep their appearance with almost no upkeep?
    show: [service.duration, service.life]
    about: [materials, facing.kind, site.deicing_salts]
    examples:
      - {expect: review}
