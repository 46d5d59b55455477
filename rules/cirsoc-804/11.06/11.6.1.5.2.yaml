clause: "11.6.1.5.2"
walls: [abutment]

rules:
  - name: wingwall-connection
    title: {es: Unión de los aleros con el estribo, en: Connection of the wingwalls to the abutment}
    applies: bridge.wingwalls != "none"
    otherwise: {es: El estribo no tiene aleros., en: The abutment has no wingwalls.}
    require: bridge.wingwalls in ["tied", "jointed"]
    advice:
      es: Una los aleros con barras, o encástrelos en el estribo con una junta de expansión.
      en: Tie the wingwalls with bars, or key them into the abutment with an expansion joint.
    examples:
      - {given: {bridge: {wingwalls: jointed}}, expect: pass}
      - {given: {bridge: {wingwalls: butted}}, expect: fail}
      - {given: {bridge: {wingwalls: none}}, expect: not_applicable}
  - name: wingwall-bars
    title: {es: Anclaje de las barras de los aleros, en: Anchorage of the wingwall bars}
    let:
      wing:
        title: {es: Alero, en: Wingwall}
        is: bridge.wingwall
      l_d:
        title: {es: Longitud de anclaje, en: Development length}
        is: straight_anchorage(wing.bars, wing.bar_cover + bar_diameter(wing.bars) / 2, materials.concrete.strength, true)
        ruling:
          es: Son barras horizontales rectas, con más de 300 mm de hormigón fresco debajo.
          en: They are straight horizontal bars, with over 300 mm of fresh concrete below them.
    applies: bridge.wingwalls == "tied"
    otherwise: {es: No hay aleros unidos con barras., en: No wingwall is tied with bars.}
    asks_if: not given(bridge.wingwall.bars)
    require: wing.shorter_bars >= l_d and wing.longer_bars > wing.shorter_bars
    advice: {es: Prolongue las barras y alterne sus longitudes., en: "Lengthen the bars, and stagger their ends."}
    review:
      es: ¿Desarrollan las barras su resistencia a ambos lados de la unión, y terminan a distintas longitudes?
      en: Do the bars develop their strength on both sides of the junction, and do they end at different lengths?
    about: [bridge.wingwall, materials]
    given:
      bridge: {wingwalls: tied, wingwall: {bars: Ø12 c/20 cm, bar_cover: 5 cm, shorter_bars: 624 mm, longer_bars: 1 m}}
      materials: {concrete: H-25, steel: ADN 420}
    examples:  # 420 × 1.3 × 12 / (2.1 × 5) = 624 mm
      - {expect: pass, utilization: 1}
      - {given: {bridge: {wingwall: {shorter_bars: 0.5 m}}}, expect: fail, utilization: 1.248}
      - {given: {bridge: {wingwall: {shorter_bars: 1 m}}}, expect: fail}
      - {given: {bridge: {wingwall: {bar_cover: 11.8 mm}}}, expect: fail, utilization: 1.5}
      - {given: {bridge: {wingwall: {bar_cover: 12.05 mm}}}, expect: pass}
      - {given: {bridge: {wingwall: null}}, expect: review}
      - {given: {bridge: {wingwalls: jointed}}, expect: not_applicable}
