# The simplification that some standards prescribe for a broken slope: one plane slope `i` from the top of the plane.
let:
  rise:
    title: {es: Altura que gana la pendiente equivalente, en: Rise of the equivalent slope}
    symbol: h_s
    takes: {plane: like any_plane, i: deg}
    is: 2 * plane_height(plane) * tan(i)
  wedge:
    title: {es: Cuña crítica bajo esa pendiente, en: Critical wedge under that slope}
    takes: {phi: deg, plane: like any_plane, i: deg, theta: deg}
    is: critical_wedge(plane_height(plane), plane_lean(plane), phi, plane.friction, i, rise(plane, i), theta)
  ends_on_slope:
    title: {es: La cuña crítica termina en esa pendiente, en: The critical wedge ends on that slope}
    takes: {phi: deg, plane: like any_plane, i: deg, theta: deg}
    is: wedge(phi, plane, i, theta).base_angle > atan((1 + 2 * tan(i)) / (2 - tan(plane_lean(plane)))) + 0.01 deg
  k_i:
    title: {es: Coeficiente de empuje bajo la pendiente equivalente, en: Earth pressure coefficient under the equivalent slope}
    symbol: k_β
    takes: {phi: deg, plane: like any_plane, i: deg, theta: deg}
    cases:
      - when: not ends_on_slope(phi, plane, i, theta)
        is: >-
          first(2 * w.area / plane_height(plane)^2 * sin(w.base_angle - phi + theta)
                / (cos(theta) * cos(w.base_angle - phi - thrust_dip(plane))) for w in [wedge(phi, plane, i, theta)])
        ruling:
          es: La pendiente equivalente se define sobre dos alturas, y ahí termina. Así siempre hay solución, y un talud corto no cuenta como indefinido.
          en: The equivalent slope is defined over two heights, and ends there. So there is always a solution, and a short slope does not count as endless.
      - when: theta == 0 deg
        is: coulomb_ka(phi, plane.friction, i, plane_lean(plane))
      - is: mononobe_okabe(phi, plane.friction, i, plane_lean(plane), theta)
  column:
    title: {es: Tensión vertical integrada en la capa, en: Vertical stress summed over the layer}
    symbol: S_v
    unit: kN/m
    takes: {s: like first(layers_on(any_plane)), plane: like any_plane, load: text}
    cases:
      - {when: load == "soil", is: (s.sigma_top + s.sigma_bottom) / 2 * (s.bottom - s.top)}
      # A surcharge that starts behind the plane reaches it at 1 in 2.
      - is: >-
          sum(q.pressure * max(s.bottom - max(s.top, H - plane.top.y + 2 * (q.start - plane.top.x)), 0 m)
              for q in ground_surcharges if q.kind == load and q.end == unbounded_depth)
  layer_thrust:
    title: {es: Empuje en la capa, en: Thrust in the layer}
    symbol: ΔP
    unit: kN/m
    takes: {s: like first(layers_on(any_plane)), plane: like any_plane, load: text, k: number}
    cases:
      - when: load == "soil" and s.cohesion > 0 kPa
        is: max(k * column(s, plane, load) - 2 * s.cohesion * sqrt(k) * (s.bottom - s.top), 0 kN/m)
      - is: k * column(s, plane, load)

quantities:
  equivalent_thrust:
    title: {es: Empuje bajo la pendiente equivalente, en: Thrust under the equivalent slope}
    symbol: P_β
    unit: kN/m
    # Of the soil or of the surcharges with no end, at the seismic angle θ. Undrained clay is left to the wedges.
    takes: {plane: like any_plane, i: deg, load: text, theta: deg, at_rest: flag}
    is: >-
      sum(layer_thrust(s, plane, load, s.rest_factor * k if at_rest else k)
          for s in layers_on(plane) if s.friction_angle > theta
          for k in [k_i(s.friction_angle, plane, min(i, s.friction_angle), theta)])
    ruling:
      es: Bajo un talud quebrado rige el mayor empuje entre el de la pendiente equivalente y el del terreno real.
      en: Under a broken slope, the greater of the thrusts of the equivalent slope and of the true ground governs.
  equivalent_seismic_thrust:
    title: {es: Empuje con sismo bajo la pendiente equivalente, en: Seismic thrust under the equivalent slope}
    symbol: P_AE,β
    unit: kN/m
    takes: {plane: like any_plane, i: deg, live_share: number, k_h: number, k_v: number}
    is: >-
      (1 - k_v) * sum((live_share if load == "live" else 1) * equivalent_thrust(plane, i, load, seismic_angle(k_h, k_v), false)
                      for load in ["soil", "permanent", "live"] if load == "soil" or has_loads(load))

# From a separate search of plane wedges. With φ = 30° and δ = β = 15°, Rankine gives 0.3730.
given:
  type: gravity
  geometry: {height: 6 m}
  soils: {retained: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
  top_back: 0 m
  any_plane: {foot: {x: 1 m, y: 0 m}, top: {x: 1 m, y: 6 m}, friction: 15 deg, undrained: false, at_rest: false}
examples:
  - values:
      k_i(30 deg, any_plane, 15 deg, 0 deg): 0.3729
      k_i(30 deg, any_plane, 15 deg, 8 deg): 0.5484
      k_i(30 deg, any_plane, 15 deg, 20 deg): 1.169
      ends_on_slope(30 deg, any_plane, 15 deg, 8 deg): true
      ends_on_slope(30 deg, any_plane, 15 deg, 12 deg): false
      equivalent_thrust(any_plane, 35 deg, "soil", 0 deg, false): 217.7 kN/m
      equivalent_thrust(any_plane, 15 deg, "soil", 30 deg, false): 0 kN/m
  # 10 kPa over all 6 m, and 20 kPa of traffic over the lowest 4 m.
  - given: {loads: {permanent_surcharge: 10 kPa, traffic: {distance: 2 m, pressure: 20 kPa}}}
    values:
      equivalent_thrust(any_plane, 15 deg, "live", 0 deg, false): 29.84 kN/m
      equivalent_seismic_thrust(any_plane, 15 deg, 0.5, 0.12649, 0.1): 227.1 kN/m
  - given: {soils: {retained: {cohesion: 5 kPa}}, loads: {cohesion_counted: true, permanent_surcharge: 10 kPa}}
    values:
      equivalent_thrust(any_plane, 15 deg, "soil", 0 deg, false): 97.62 kN/m
      equivalent_thrust(any_plane, 15 deg, "permanent", 0 deg, false): 22.38 kN/m
  - given: {soils: {retained: {cohesion: 30 kPa}}, loads: {cohesion_counted: true}}
    values: {'equivalent_thrust(any_plane, 15 deg, "soil", 0 deg, false)': 0 kN/m}
  - {given: {loads: {traffic: {distance: 9 m, pressure: 20 kPa}}}, values: {'equivalent_thrust(any_plane, 15 deg, "live", 0 deg, false)': 0 kN/m}}
  - values: {"k_i(30 deg, any_plane, 15 deg, 1 deg)": 0.3896}
  - {given: {wedge: {base_angle: 37.53293 deg}}, values: {"ends_on_slope(30 deg, any_plane, 15 deg, 0 deg)": true}}  # the slope ends at 37.5224°
  - {given: {wedge: {base_angle: 37.522 deg}}, values: {"ends_on_slope(30 deg, any_plane, 15 deg, 0 deg)": false}}
  # From this foot the top of the slope is seen at atan (9.215 / 10.5) = 41.3°.
  - given: {any_plane: {foot: {x: 2.5 m}}, wedge: {base_angle: 41 deg}}
    values: {"ends_on_slope(30 deg, any_plane, 15 deg, 0 deg)": false}
