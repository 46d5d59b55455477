# Overall stability is checked at 11.6.2.3. This gives the wall's body to Plomada's own analysis.
clause: "11.11.4.6"

let:
  gamma_infill:
    title: {es: Peso del relleno por volumen de módulo, en: Weight of infill for each volume of module}
    symbol: γ_i
    takes: {m: like first(modular.modules)}
    cases:
      - {when: modular_is_bin, is: m.fill_ratio * soils.infill.unit_weight}
      - {when: modular_is_gabion, is: gabion_filled_weight}
      - is: 0 kN/m3
  gamma_mean:
    title: {es: Peso unitario medio del muro relleno, en: Mean unit weight of the filled wall}
    symbol: γ_m
    unit: kN/m3
    is: >-
      (sum(modular_own_weight(m) + gamma_infill(m) * m.width * m.height for m in modular.modules)
       + sum(materials.concrete.unit_weight * (b.right - b.left) * (b.high - b.low) for b in modular_blocks if b.part != "module"))
      / figure_of(modular_outline(modular_blocks)).area

quantities:
  slope_wall:
    title: {es: Cuerpo del muro, en: Body of the wall}
    is: '{outline: modular_outline(modular_blocks), unit_weight: gamma_mean} if type == "modular" else slope_plain_wall'

examples:  # (20 + 0.8 × 6 × 20 + 24 × 1.5) / 7.5
  - given:
      type: modular
      modular:
        footing: {width: 3 m, thickness: 0.5 m}
        modules: [{width: 2 m, height: 3 m, setback: 0.5 m, weight: 20 kN/m, fill_ratio: 80 %}]
      materials: {concrete: {unit_weight: 24 kN/m3}}
      soils: {infill: {unit_weight: 20 kN/m3}}
    values: {slope_wall.unit_weight: 20.267 kN/m3}
  - given: {type: modular, modular: {material: gabion, modules: [{width: 2 m, height: 1 m, setback: 0 m}]}, gabions: {unit_weight: 17 kN/m3}}
    values: {slope_wall.unit_weight: 17 kN/m3}
  - given: {type: modular, modular: {material: solid_block, modules: [{width: 2 m, height: 1 m, setback: 0 m, weight: 44 kN/m}]}}
    values: {slope_wall.unit_weight: 22 kN/m3}
  - given:
      modular: {modules: [{width: 2 m, height: 3 m}]}
      materials: {concrete: {unit_weight: 24 kN/m3}}
      modular_blocks: [{part: module, left: 0 m, right: 2 m, low: 0 m, high: 3 m}, {part: seat_beam, left: 0.5 m, right: 2 m, low: 3 m, high: 3.5 m}]
      modular_own_weight: 20 kN/m
      gamma_infill: 16 kN/m3
    values: {gamma_mean: 19.85 kN/m3}  # (20 + 96 + 18) / 6.75
