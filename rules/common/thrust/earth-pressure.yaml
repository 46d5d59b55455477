# The classical coefficients. `alpha` is the angle of the wall's back from the vertical, positive when soil rests on it.
quantities:
  rankine_ka:
    title: {es: Coeficiente de empuje activo de Rankine, en: Rankine's active coefficient}
    symbol: k_a
    takes: {phi: deg, beta: deg}
    is: >-
      cos(beta) * (cos(beta) - sqrt(abs(cos(beta)^2 - cos(phi)^2)))
      / (cos(beta) + sqrt(abs(cos(beta)^2 - cos(phi)^2)))
    valid_if: &stands
      that: beta <= phi
      cause:
        es: El talud es más empinado que el ángulo de fricción del suelo, y no hay empuje activo que calcular.
        en: The slope is steeper than the soil's friction angle, so there is no active state to calculate.
  rankine_kp:
    title: {es: Coeficiente de empuje pasivo de Rankine, en: Rankine's passive coefficient}
    symbol: k_p
    takes: {phi: deg}
    is: (1 + sin(phi)) / (1 - sin(phi))
  at_rest_k0:
    title: {es: Coeficiente de empuje en reposo, en: At-rest coefficient}
    symbol: k_0
    takes: {phi: deg, beta: deg}
    is: (1 - sin(phi)) * (1 + sin(beta))
    borrowed:
      es: EN 1997-1, para un suelo normalmente consolidado, de una sola fuente secundaria.
      en: EN 1997-1, for a normally consolidated soil, from a single secondary source.
  coulomb_ka:
    title: {es: Coeficiente de empuje activo de Coulomb, en: Coulomb's active coefficient}
    symbol: k_a
    takes: {phi: deg, delta: deg, beta: deg, alpha: deg}
    is: >-
      cos(phi - alpha)^2 / (cos(alpha)^2 * cos(alpha + delta)
      * (1 + sqrt(sin(phi + delta) * abs(sin(phi - beta)) / (cos(alpha + delta) * cos(alpha - beta))))^2)
    valid_if: *stands
  seismic_angle:
    title: {es: Ángulo de inercia sísmica, en: Seismic inertia angle}
    symbol: θ_MO
    takes: {k_h: number, k_v: number}
    is: atan(k_h / (1 - k_v))
  mononobe_okabe:
    title: {es: Coeficiente de empuje activo sísmico de Mononobe-Okabe, en: Mononobe-Okabe seismic active coefficient}
    symbol: K_AE
    # The thrust is K_AE (1 − kv) γ H² / 2, and `theta` is the seismic angle.
    takes: {phi: deg, delta: deg, beta: deg, alpha: deg, theta: deg}
    is: >-
      cos(phi - theta - alpha)^2 / (cos(theta) * cos(alpha)^2 * cos(delta + alpha + theta)
      * (1 + sqrt(sin(phi + delta) * abs(sin(phi - theta - beta)) / (cos(delta + alpha + theta) * cos(beta - alpha))))^2)
    valid_if:
      that: beta + theta <= phi
      cause:
        es: Mononobe-Okabe no es aplicable, porque la pendiente más el ángulo sísmico supera el ángulo de fricción.
        en: Mononobe-Okabe does not hold, because the slope plus the seismic angle exceeds the friction angle.

examples:
  - source: Das, Principles of Foundation Engineering, 7th ed., example 8.1 and the gravity-wall example
    values:
      rankine_ka(30 deg, 10 deg): 0.3495
      coulomb_ka(32 deg, 21.33 deg, 0 deg, 15 deg): 0.4023
  - source: USACE ITL-92-11, examples 9, 7 and 8; Das, 7th ed., example 7.6
    values:
      mononobe_okabe(35 deg, 0 deg, 5 deg, 0 deg, seismic_angle(0.2, -0.1343)): 0.4044
      mononobe_okabe(30 deg, 3 deg, 6 deg, 0 deg, seismic_angle(0.1, 0.067)): 0.4268
      mononobe_okabe(30 deg, 3 deg, 6 deg, 0 deg, seismic_angle(0.1, -0.067)): 0.4154
      mononobe_okabe(30 deg, 15 deg, 0 deg, 0 deg, seismic_angle(0.2, 0)): 0.452
      # With no earthquake it is Coulomb's.
      mononobe_okabe(32 deg, 21.33 deg, 0 deg, 15 deg, 0 deg): 0.4023
  - values:
      rankine_kp(30 deg): 3
      at_rest_k0(30 deg, 30 deg): 0.75
      rankine_ka(30 deg, 30 deg): 0.866  # cos β, when β = φ
      rankine_ka(30 deg, 31 deg): error
      coulomb_ka(30 deg, 0 deg, 31 deg, 0 deg): error
      mononobe_okabe(30 deg, 0 deg, 20 deg, 0 deg, 11 deg): error
  - {values: {"mononobe_okabe(32 deg, 20 deg, 15 deg, 10 deg, 8 deg)": 0.63809}}  # by trial wedges
