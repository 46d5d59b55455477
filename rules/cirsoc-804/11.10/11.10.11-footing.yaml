# The abutment's footing, as 11.6.2 and 11.6.3 check it, with the reinforced fill for its ground.
clause: "11.10.11"
walls: [mse]
applies: mse_on_footing
otherwise: {es: Ningún estribo apoya su zapata en el relleno., en: No abutment's footing bears on the fill.}

let:
  dead:
    title: {es: Cargas permanentes del estribo, en: Permanent loads of the abutment}
    is: first(mse_seat_dead)
  live:
    title: {es: Cargas transitorias del estribo, en: Live loads of the abutment}
    is: first(mse_seat_live)

given:
  reinforced_soil: {abutment: {support: footing, width: 3 m, eccentricity: 1 m}}
  dead: {vertical: 128 kN/m, horizontal: 30 kN/m, width: 1 m}
  live: {vertical: 72 kN/m, horizontal: 36 kN/m}
  mse_phi_r: 45 deg
rules:
  - name: footing-bearing
    title: {es: Capacidad portante bajo la zapata del estribo, en: Bearing under the abutment's footing}
    let:
      sigma_u:
        title: {es: Presión mayorada, en: Factored pressure}
        unit: kPa
        is: (gamma_DC_max * dead.vertical + gamma_LL * live.vertical) / dead.width
    require: sigma_u <= 335 kPa
    borrowed: &gec {es: "FHWA GEC 11, 6.1.1, de una transcripción.", en: "FHWA GEC 11, 6.1.1, from a transcription."}
    advice: &widen {es: Ensanche la zapata del estribo., en: Widen the abutment's footing.}
    remedies: [reinforced_soil.abutment.width]
    examples:  # 1.25 × 128 + 1.75 × 100
      - {given: {live: {vertical: 100 kN/m}}, expect: pass, utilization: 1}
      - {given: {dead: {width: 0.8 m}}, expect: fail, utilization: 1.0672}
      - {given: {reinforced_soil: {abutment: {support: piles}}}, expect: not_applicable}

  - name: footing-settlement
    title: {es: Presión de servicio bajo la zapata del estribo, en: Service pressure under the abutment's footing}
    level: should
    let:
      sigma_s:
        title: {es: Presión de servicio, en: Service pressure}
        unit: kPa
        is: (dead.vertical + live.vertical) / dead.width
    require: sigma_s <= 200 kPa
    borrowed: *gec
    advice: *widen
    remedies: [reinforced_soil.abutment.width]
    examples:
      - {expect: pass, utilization: 1}
      - {given: {dead: {width: 0.8 m}}, expect: warning, utilization: 1.25}

  - name: footing-sliding
    title: {es: Deslizamiento de la zapata del estribo, en: Sliding of the abutment's footing}
    let:
      H_u:
        title: {es: Fuerza horizontal mayorada, en: Factored horizontal force}
        unit: kN/m
        is: gamma_EH_max * dead.horizontal + gamma_LS * live.horizontal
      R_R:
        title: {es: Resistencia minorada al deslizamiento, en: Factored sliding resistance}
        unit: kN/m
        is: mse_phi_sliding * gamma_DC_min * dead.vertical * tan(mse_phi_r)
    require: H_u <= R_R
    advice: {es: Dé más peso al estribo., en: Make the abutment heavier.}
    examples:  # 1.5 × 30 + 1.75 × 36 = 108 kN/m
      - {given: {dead: {vertical: 120 kN/m}}, expect: pass, utilization: 1}
      - {given: {mse_phi_r: 34 deg}, expect: fail, utilization: 1.3899}

  - name: footing-eccentricity
    title: {es: Excentricidad en la zapata del estribo, en: Eccentricity on the abutment's footing}
    require: reinforced_soil.abutment.eccentricity <= eccentricity_limit_on_soil(reinforced_soil.abutment.width)
    advice: *widen
    examples:
      - {expect: pass, utilization: 1}
      - {given: {reinforced_soil: {abutment: {eccentricity: 1.2 m}}}, expect: fail, utilization: 1.2}
