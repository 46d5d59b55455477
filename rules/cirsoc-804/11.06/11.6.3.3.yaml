clause: "11.6.3.3"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]
applies: not on_piles
otherwise: {es: La base apoya en pilotes., en: The base stands on piles.}

quantities:
  on_rock:
    title: {es: La base apoya en roca, en: The base stands on rock}
    cases:
      - when: given(foundation_soil.kind)
        is: foundation_soil.kind == "rock"
      - is: false
        ruling:
          es: El terreno de fundación que no se declara como roca se toma como suelo.
          en: Ground under the base that is not declared as rock is taken as soil.
  eccentricity_limit:
    title: {es: Excentricidad máxima, en: Greatest eccentricity}
    symbol: e_max
    takes: {B: m}
    is: 9 / 10 * B / 2 if on_rock else eccentricity_limit_on_soil(B)  # half of the middle nine tenths
  eccentricity_limit_on_soil:
    title: {es: Excentricidad máxima sobre suelo, en: Greatest eccentricity on soil}
    symbol: e_max
    takes: {B: m}
    is: 2 / 3 * B / 2  # half of the middle two thirds

rules:
  - name: eccentricity
    title: {es: Excentricidad de la resultante (vuelco), en: Eccentricity of the resultant (overturning)}
    combinations: rigid_strength
    require: abs(rigid_e) <= eccentricity_limit(B)
    advice: {es: Ensanche la base., en: Widen the base.}
    remedies: [geometry.base_width]
    given: {geometry: {base_width: 3 m}, soils: {foundation: {kind: granular}}}
    examples:
      - {given: {rigid_e: 1 m}, expect: pass, utilization: 1}
      - {given: {rigid_e: -1.1 m}, expect: fail, utilization: 1.1}
      - {given: {on_piles: true}, expect: not_applicable}

examples:
  - {given: {soils: {foundation: {kind: rock}}}, values: {eccentricity_limit(3 m): 1.35 m}}
  - {given: {soils: {foundation: {kind: silt}}}, values: {eccentricity_limit(3 m): 1 m}}
  - {values: {eccentricity_limit(3 m): 1 m}}
