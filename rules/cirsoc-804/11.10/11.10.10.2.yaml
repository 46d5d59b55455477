clause: "11.10.10.2"
walls: [mse]

let:
  barrier:
    title: {es: Barrera de tránsito, en: Traffic barrier}
    is: reinforced_soil.barrier

quantities:
  mse_q:
    title: {es: Sobrecarga transitoria de cálculo, en: Design live surcharge}
    symbol: q
    unit: kPa
    cases:
      - when: given(loads.traffic) or given(reinforced_soil.barrier) or given(reinforced_soil.abutment)
        is: max(q_live, 0.60 m * max(mse_gamma_r, mse_gamma_f))
      - is: q_live
  mse_rigid_barrier:
    title: {es: Hay un parapeto sobre losa, en: There is a parapet on a slab}
    is: given(reinforced_soil.barrier) and barrier.kind == "rigid"
  mse_barrier_dead:
    title: {es: Peso del parapeto como carga concentrada, en: Weight of the parapet as a concentrated load}
    cases:
      - when: mse_rigid_barrier
        is: >-
          [{vertical: barrier.weight, horizontal: 0 kN/m, axis: barrier.weight_arm,
            width: 2 * min(barrier.weight_arm, abs(barrier.slab_width - barrier.weight_arm)), rise: 0 m}]
      - is: "[]"

given:
  geometry: {height: 5 m}
  soils: {reinforced: {unit_weight: 20 kN/m3}, retained: {unit_weight: 18 kN/m3}}
  reinforced_soil: {barrier: {kind: rigid, slab_width: 1.5 m, weight: 14.83 kN/m, weight_arm: 0.5 m}}
examples:
  - values:
      mse_q: 12 kPa
      mse_barrier_dead: [{vertical: 14.83 kN/m, horizontal: 0 kN/m, axis: 0.5 m, width: 1 m, rise: 0 m}]
  - {given: {reinforced_soil: null, loads: {live_surcharge: 5 kPa}}, values: {mse_q: 5 kPa}}
  - {given: {reinforced_soil: {barrier: {weight_arm: 1 m}}}, values: {mse_barrier_dead: [{width: 1 m}]}}
