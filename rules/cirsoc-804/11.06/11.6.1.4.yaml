clause: "11.6.1.4"
walls: [abutment]

rules:
  - name: wingwall-length
    title: {es: Longitud de los aleros, en: Length of the wingwalls}
    let:
      h_t:
        title: {es: Altura del terraplén sobre el terreno de delante, en: Height of the embankment above the ground in front}
        is: H - geometry.embedment
      L_min:
        title: {es: Longitud en la que el terraplén baja esa altura, en: Length over which the embankment falls by that height}
        is: h_t / tan(bridge.wingwall.embankment_slope)
        ruling:
          es: El terraplén no debe derramarse delante del estribo. Si se prevé que lo haga, no declare la longitud, y se consulta.
          en: The embankment must not spill in front of the abutment. If it is meant to, leave the length out, and the reviewer is asked.
    asks_if: not (given(bridge.wingwall.length) and given(bridge.wingwall.embankment_slope))
    require: bridge.wingwall.length >= L_min
    advice: {es: Alargue los aleros., en: Lengthen the wingwalls.}
    remedies: [bridge.wingwall.length]
    review:
      es: Con los taludes que exige el camino, ¿queda el terraplén contenido y protegido de la erosión a ambos lados del estribo?
      en: At the slopes that the road needs, is the embankment held and protected from erosion on both sides of the abutment?
    show: [bridge.wingwalls, h_t]
    about: [bridge.wingwall.length, bridge.wingwall.embankment_slope]
    given: {geometry: {height: 7 m, embedment: 2 m}, bridge: {wingwall: {length: 5 m, embankment_slope: 45 deg}}}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {bridge: {wingwall: {embankment_slope: 30 deg}}}, expect: fail, utilization: 1.732}
      - {given: {bridge: {wingwall: {length: null}}}, expect: review}
      - {given: {bridge: {wingwall: {embankment_slope: null}}}, expect: review}
