clause: "11.5.4.2"

quantities:
  exempt_acceleration:
    title: {es: "Mayor aceleración que exime del análisis sísmico, en g", en: "Greatest acceleration that waives seismic analysis, in g"}
    symbol: A_s,max
    is: 0.4
  high_seismicity:
    title: {es: La zona y la aceleración superan los límites de la exención, en: Both zone and acceleration exceed the limits for the exemption}
    is: seismic.zone > 3 and seismic.site_acceleration > exempt_acceleration
    ruling:
      es: Para la exención basta una de las dos condiciones, la zona o la aceleración, porque el texto las une con «o».
      en: Either condition is enough for the exemption, the zone or the acceleration, since the text joins them with 'or'.
  carries_structure:
    title: {es: Soporta un puente u otra estructura, en: It carries a bridge or another structure}
    is: >-
      type in ["abutment", "pier"] or (type in ["basement", "propped"] and any(own.dead > 0 kN/m for own in props))
      or service.supports_structure or given(superstructure)
      or (type == "mse" and given(reinforced_soil.abutment)) or (type == "modular" and modular_has_seat)
  seismic_required:
    title: {es: El diseño sísmico es obligatorio, en: Seismic design is mandatory}
    is: >-
      type == "pier" or high_seismicity or seismic.ground_failure
      or (carries_structure and seismic.structure_needs_design)
  seismic_checked:
    title: {es: Se verifica el sismo, en: The earthquake is checked}
    is: (given(seismic.kh) or seismic_required) and not (type == "basement" and before_slabs)  # a brief stage
  in_larger_slope:
    title: {es: El muro es parte de un talud mayor, en: The wall is part of a larger slope}
    is: site.part_of_slope or geometry.toe_slope > 0 deg or (beta > 0 deg and not given(geometry.backslope_height))
    ruling:
      es: Un talud delante del muro, o uno detrás sin altura declarada, se toma como un talud mayor.
      en: A slope in front of the wall, or one behind it with no stated rise, is taken as a larger slope.

rules:
  - name: exemption
    title: {es: Exención del análisis sísmico, en: Exemption from seismic analysis}
    applies: not seismic_checked and not given(seismic.ground_failure)
    otherwise:
      es: Se verifica el sismo, o el proyecto declara que el terreno no falla en él.
      en: The earthquake is checked, or the design states that the ground does not fail in one.
    review:
      es: El muro queda exento del diseño sísmico. ¿Descarta el estudio de suelos que lo afecten la licuefacción o las arcillas sensibles?
      en: The wall is exempt from seismic design. Does the soil report rule out liquefaction and sensitive clay that could affect it?
    show: [seismic.zone, foundation_soil.kind, foundation_soil.spt_blows, declares_water]
    about: [soils, ground.strata, water, ground.water_table, ground.water_line, seismic, site.province, site.department]
    examples:
      - {given: {seismic: {zone: 3}}, expect: review}
      - {given: {seismic: {zone: 3, ground_failure: false}}, expect: not_applicable}
      - {given: {seismic: {zone: 3, kh: 0.1}}, expect: not_applicable}
      - {expect: missing}
  - name: exemption-by-zone
    title: {es: Exención por la zona con una aceleración alta, en: Exemption by zone at a high acceleration}
    applies: not seismic_checked and given(seismic.site_acceleration) and seismic.site_acceleration > exempt_acceleration
    otherwise:
      es: Se verifica el sismo, o no se declara una aceleración mayor que el límite de la exención.
      en: The earthquake is checked, or no acceleration above the limit for the exemption is submitted.
    review:
      es: La aceleración del sitio supera el límite, y el muro queda exento solo por su zona. ¿Es esa la zona de desempeño sísmico de CIRSOC 801, artículo 3.10, y no la de otro mapa?
      en: The site acceleration exceeds the limit, and the wall is exempt by its zone alone. Is that the seismic performance zone of CIRSOC 801, article 3.10, and not one from another map?
    show: [seismic.zone, seismic.site_acceleration, exempt_acceleration]
    about: [site.province, site.department]
    examples:
      - {given: {seismic: {zone: 3, site_acceleration: 0.41}}, expect: review}
      - {given: {seismic: {zone: 3, site_acceleration: 0.4}}, expect: not_applicable}
      - {given: {seismic: {zone: 4, site_acceleration: 0.41}}, expect: not_applicable}
      - {given: {seismic: {zone: 3}}, expect: not_applicable}

given: {type: cantilever}
examples:
  - {given: {type: basement, props: [{dead: 0.5 kN/m}]}, values: {carries_structure: true}}
  - {given: {type: propped, props: [{depth: 1 m}]}, values: {carries_structure: false}}
  - {given: {seismic: {zone: 3, site_acceleration: 0.5}}, values: {seismic_required: false, seismic_checked: false}}
  - {given: {seismic: {zone: 4, site_acceleration: 0.4}}, values: {seismic_required: false}}
  - {given: {seismic: {zone: 4, site_acceleration: 0.41}}, values: {seismic_required: true, seismic_checked: true}}
  - {given: {seismic: {zone: 4}}, values: {seismic_required: missing}}
  - {given: {seismic: {zone: 1, ground_failure: true}}, values: {seismic_required: true}}
  - {given: {type: pier, seismic: {zone: 1}}, values: {seismic_required: true}}
  - {given: {type: abutment, seismic: {zone: 1}}, values: {seismic_required: missing}}
  - {given: {type: abutment, seismic: {zone: 1, structure_needs_design: false}}, values: {seismic_required: false}}
  - given: {service: {supports_structure: true}, seismic: {zone: 1, structure_needs_design: true}}
    values: {seismic_required: true}
  - {values: {in_larger_slope: false}}
  - {given: {site: {part_of_slope: true}}, values: {in_larger_slope: true}}
  - {given: {geometry: {toe_slope: 5 deg}}, values: {in_larger_slope: true}}
  - {given: {geometry: {backslope: 5 deg}}, values: {in_larger_slope: true}}
  - {given: {geometry: {backslope: 5 deg, backslope_height: 1 m}}, values: {in_larger_slope: false}}
  - {given: {geometry: {toe_slope: 0.5 deg}}, values: {in_larger_slope: true}}
  - {given: {geometry: {backslope: 0.5 deg}}, values: {in_larger_slope: true}}
  - {given: {type: mse, reinforced_soil: {abutment: {}}}, values: {carries_structure: true}}
  - {given: {type: modular, modular: {seat: {width: 2 m}}}, values: {carries_structure: true}}
  - {given: {type: modular}, values: {carries_structure: false}}
  - {given: {superstructure: {dead: 100 kN/m}}, values: {carries_structure: true}}
  - {given: {type: basement, seismic: {kh: 0.2}, before_slabs: true}, values: {seismic_checked: false}}
  - {given: {type: pier}, values: {carries_structure: true}}
  - {given: {type: abutment}, values: {carries_structure: true}}
  - {given: {type: basement, props: &loaded_slab [{kind: slab, dead: 40 kN/m}]}, values: {carries_structure: true}}
  - {given: {type: propped, props: *loaded_slab}, values: {carries_structure: true}}
