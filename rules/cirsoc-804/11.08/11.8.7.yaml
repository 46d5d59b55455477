clause: "11.8.7"
walls: [embedded, propped]

let:
  is_mild:
    title: {es: El suelo no es agresivo, en: The soil is not aggressive}
    takes: {soil: like soils.foundation}
    is: >-
      given(soil.ph) and steel_pH_min <= soil.ph <= steel_pH_max and soil.organic_content <= steel_MO_max
      and (soil.resistivity >= steel_rho_waiver
           or soil.resistivity >= steel_rho_min and soil.chlorides <= steel_Cl_max and soil.sulfates <= steel_SO4_max)
  is_mild_site:
    title: {es: Consta que el terreno no es agresivo, en: The ground is shown not to be aggressive}
    asks_for: {}
    is: all(is_mild(s.soil) for s in pile_strata) and not (site.along_river or site.deicing_salts or has_water_in_front)
  E_s:
    title: {es: Acero perdido por cara en un terreno no agresivo, en: Steel lost from each face in ground that is not aggressive}
    unit: mm
    is: steel_loss(0 mm)
    ruling:
      es: El artículo no da cifras. Se usan los límites químicos y la velocidad de corrosión de 11.10.6.4.2a.
      en: The article gives no figures. The chemical limits and the rate of corrosion of 11.10.6.4.2a are used.

rules:
  - name: corrosion-protection
    title: {es: Protección de la pantalla contra la corrosión, en: Protection of the wall against corrosion}
    asks_if: >-
      not given(vertical_elements.sacrificial_thickness) or not is_mild_site or service.critical or carries_structure
      or (given(vertical_elements.corrosion_protection) and vertical_elements.sacrificial_thickness < E_s)
    require: vertical_elements.sacrificial_thickness >= E_s
    advice: {es: Aumente el espesor de sacrificio o proteja el acero., en: "Add sacrificial thickness, or protect the steel."}
    remedies: [vertical_elements.sacrificial_thickness]
    review:
      es: ¿Corresponde la protección a la agresividad del terreno y a las consecuencias de una falla?
      en: Does the protection suit the aggressiveness of the ground and the consequences of a failure?
    show: [vertical_elements.corrosion_protection, vertical_elements.sacrificial_thickness, E_s, is_mild_site, service.critical]
    about: [vertical_elements.kind, soils, ground.strata, water]
    given:
      geometry: {height: 4 m, embedment: 6 m}
      service: {life: 75 years, critical: false}
      vertical_elements: {sacrificial_thickness: 0.9 mm}
      soils:
        retained: &mild {ph: 7, resistivity: 3000 ohm*cm, chlorides: 100 ppm, sulfates: 200 ppm, organic_content: 1 %}
        foundation: *mild
    examples:  # 75 × 0.012 = 0.9 mm
      - {expect: pass, utilization: 1}
      - {given: {vertical_elements: {sacrificial_thickness: 0.6 mm}}, expect: fail, utilization: 1.5}
      - {given: {vertical_elements: {sacrificial_thickness: 0.6 mm, corrosion_protection: Epoxi}}, expect: review}
      - {given: {vertical_elements: {corrosion_protection: Epoxi}}, expect: pass}
      - {given: {vertical_elements: {sacrificial_thickness: null}}, expect: review}
      - {given: {soils: {foundation: {ph: 4.5}}}, expect: review}
      - {given: {soils: {foundation: {chlorides: 150 ppm}}}, expect: review}
      - {given: {soils: {foundation: {chlorides: 150 ppm, resistivity: 5000 ohm*cm}}}, expect: pass}
      - {given: {soils: {retained: {resistivity: 2000 ohm*cm}}}, expect: review}
      - {given: {soils: {retained: {resistivity: null}}}, expect: review}
      - {given: {site: {along_river: true}}, expect: review}
      - {given: {site: {deicing_salts: true}}, expect: review}
      - {given: {water: {depth_behind: 2 m, depth_in_front: 2 m}}, expect: review}
      - {given: {service: {critical: true}}, expect: review}
      - {given: {service: {supports_structure: true}}, expect: review}
      - {given: {type: propped, props: [{kind: strut}], vertical_elements: {sacrificial_thickness: 0.6 mm}}, expect: fail, utilization: 1.5}
