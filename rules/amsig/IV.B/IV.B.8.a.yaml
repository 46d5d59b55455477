# IV.B.8.b and IV.B.8.c ask the same cover of coated bars.
clause: IV.B.8.a
walls: [soil_nail]
rules:
  - name: grout-cover
    title: {es: Recubrimiento de lechada de la barra, en: Grout cover of the bar}
    for_each: nail
    let:
      r:
        title: {es: Recubrimiento de la barra centrada, en: Cover of the centred bar}
        is: (nail.hole_diameter - bundle * bar_diameter(nail.bar)) / 2
      bundle:
        title: {es: Barras en la perforación, en: Bars in the hole}
        symbol: n
        is: nail.bar.count if given(nail.bar.count) else 1
      r_min:
        title: {es: Recubrimiento mínimo, en: Least cover}
        is: 2.5 cm
    require: r >= r_min
    advice: {es: Agrande la perforación., en: Enlarge the hole.}
    remedies: [nail.hole_diameter]
    examples:
      - {given: {nail: {hole_diameter: 75 mm, bar: Ø25}}, expect: pass, utilization: 1}
      - {given: {nail: {hole_diameter: 3 in, bar: No. 10}}, expect: fail, values: {r: 22.225 mm}}
      - {given: {nail: {hole_diameter: 90 mm, bar: 2 Ø25}}, expect: fail, values: {r: 20 mm}}
  - name: centralizers
    title: {es: Centralizadores, en: Centralizers}
    require: nail_works.centralizers
    advice: {es: Centre cada barra en toda su longitud., en: Centre each bar along its whole length.}
    examples:
      - {given: {nail_works: {centralizers: true}}, expect: pass}
      - {given: {nail_works: {centralizers: false}}, expect: fail}
  - name: added-protection
    title: {es: Protección adicional de barras temporales en suelo agresivo, en: Added protection of temporary bars in aggressive ground}
    level: should
    applies: not is_permanent and ground_is_aggressive
    otherwise:
      es: El suelo no es agresivo, o la obra es permanente y rige IV.B.2.
      en: The ground is not aggressive, or the works are permanent and IV.B.2 governs.
    require: nail_works.coating != "none"
    advice: {es: Use barras epoxicadas o galvanizadas., en: Use epoxy-coated or galvanized bars.}
    given: {is_permanent: false, nail_works: {aggressive_ground: true, coating: none}}
    examples:
      - {expect: warning}
      - {given: {nail_works: {coating: galvanized}}, expect: pass}
      - {given: {nail_works: {aggressive_ground: false}}, expect: not_applicable}
      - {given: {is_permanent: true}, expect: not_applicable}
