clause: "11.10.1"
walls: [mse]

quantities:
  mse_acute_corner:
    title: {es: La sección está en una esquina aguda, en: The section is at an acute corner}
    is: given(reinforced_soil.corner_angle) and reinforced_soil.corner_angle <= 70 deg
  mse_aggressive_water:
    title: {es: Llega agua agresiva a los refuerzos, en: Aggressive water reaches the reinforcement}
    cases:
      - when: reinforced_soil.salt_water and any(mse_is_steel(mse_r) and layer.depth >= mse_z_water for layer in mse_layers)
        is: true
        ruling:
          es: El agua salada que cubre un refuerzo de acero es un ambiente agresivo, cualquiera que sea el relleno.
          en: Salt water that covers steel reinforcement is an aggressive environment, whatever the fill.
      - is: reinforced_soil.contaminated_water

rules:
  - name: acute-corner
    title: {es: Esquina aguda, en: Acute corner}
    applies: mse_acute_corner
    otherwise: {es: No hay una esquina de 70° o menos., en: There is no corner of 70° or less.}
    review:
      es: Los refuerzos se verificaron con el empuje en reposo. ¿Atan entre sí ambas caras, como en un cajón?
      en: The reinforcement was checked for at-rest pressure. Does it tie the two faces together, as in a bin?
    show: reinforced_soil.corner_angle
    about: [layers, reinforcements]
    examples:
      - {given: {reinforced_soil: {corner_angle: 70 deg}}, expect: review}
      - {given: {reinforced_soil: {corner_angle: 71 deg}}, expect: not_applicable}

  - name: utilities
    title: {es: Servicios públicos en la zona reforzada, en: Utilities in the reinforced zone}
    applies: given(reinforced_soil.utilities)
    otherwise: {es: No hay servicios públicos en la zona reforzada., en: There are no utilities in the reinforced zone.}
    require: reinforced_soil.utilities.accessible and reinforced_soil.utilities.rupture_harmless
    advice:
      es: Saque los servicios de la zona reforzada, o deles un acceso propio y contenga sus fugas.
      en: Move the utilities out of the reinforced zone, or give them their own access and contain their leaks.
    examples:
      - {given: {reinforced_soil: {utilities: {accessible: true, rupture_harmless: true}}}, expect: pass}
      - {given: {reinforced_soil: {utilities: {accessible: false, rupture_harmless: true}}}, expect: fail}
      - {given: {reinforced_soil: {utilities: {accessible: true, rupture_harmless: false}}}, expect: fail}
      - {expect: not_applicable}

  - name: flood-erosion
    title: {es: Erosión por crecidas, en: Erosion by floods}
    applies: site.along_river or given(reinforced_soil.flood_erosion)
    otherwise: {es: El muro no bordea un río ni un arroyo., en: The wall is not along a river or stream.}
    require: not reinforced_soil.flood_erosion
    advice: {es: Proteja el muro de la erosión o elija otro tipo., en: "Protect the wall from erosion, or choose another type."}
    examples:
      - {given: {reinforced_soil: {flood_erosion: false}}, expect: pass}
      - {given: {reinforced_soil: {flood_erosion: true}}, expect: fail}
      - {given: {site: {along_river: true}}, expect: missing}
      - {expect: not_applicable}

  - name: aggressive-environment
    title: {es: Ambiente agresivo para los refuerzos, en: Environment aggressive to the reinforcement}
    applies: mse_aggressive_water or any(given(r.corrosion_loss) for r in mse_steel_products)
    otherwise:
      es: No llega agua agresiva ni se invoca un estudio de corrosión.
      en: No aggressive water reaches it, and no study of corrosion is relied on.
    require: reinforced_soil.durability_study
    review:
      es: ¿El estudio cubre este ambiente y toda la vida de servicio, y de él salen las pérdidas declaradas?
      en: Does the study cover this environment and the whole service life, and are the submitted losses its own?
    show: service.life
    about: [reinforcements, soils.reinforced, reinforced_soil.contaminated_water, reinforced_soil.salt_water,
            reinforced_soil.durability_study, site.deicing_salts]
    advice: {es: Presente un estudio de durabilidad a largo plazo., en: Submit a long-term durability study.}
    given: {mse_steel_products: [{kind: bar_mat}]}
    examples:
      - {given: {reinforced_soil: {contaminated_water: true, durability_study: true}}, expect: review}
      - {given: {reinforced_soil: {contaminated_water: true, durability_study: false}}, expect: fail}
      - {given: {mse_steel_products: [{corrosion_loss: 2 mm}]}, expect: missing}
      - given: &sea
          reinforced_soil: {salt_water: true, durability_study: false}
          geometry: {height: 6 m}
          water: {depth_behind: 3 m, depth_in_front: 3 m}
          reinforcements: {A: {kind: ribbed_strip}, B: {kind: geogrid}}
          layers: [{depth: 3 m, reinforcement: A}]
        expect: fail
      - {given: {<<: *sea, layers: [{depth: 2.9 m, reinforcement: A}, {depth: 5 m, reinforcement: B}]}, expect: not_applicable}
      - {given: {<<: *sea, reinforced_soil: {salt_water: false}}, expect: not_applicable}
      - {expect: not_applicable}
