clause: "11.6.5"

let:
  k_h0:
    title: {es: Coeficiente sísmico para desplazamiento nulo, en: Seismic coefficient for no displacement}
    cases:
      - when: type != "pier" and given(foundation_soil.kind) and foundation_soil.kind == "rock"
        is: 1.2 * seismic.site_acceleration
        borrowed:
          es: Para un muro fundado en roca, de AASHTO LRFD, 11.6.5.2, según una fuente secundaria de la 9.ª edición.
          en: For a wall founded on rock, from AASHTO LRFD, 11.6.5.2, by a secondary source of the 9th edition.
      - is: seismic.site_acceleration

quantities:
  k_h_site:
    title: {es: Coeficiente sísmico que corresponde al sitio, en: Seismic coefficient that the site calls for}
    symbol: k_h,s
    is: yielding_share * k_h0
  yielding_share:
    title: {es: Parte de la aceleración con que se diseña, en: Share of the acceleration that is designed for}
    symbol: r_k
    is: 0.5 if seismic.movement_accepted and type not in ["pier", "basement", "propped"] else 1
    borrowed:
      es: AASHTO LRFD 2012, 11.6.5.2, según fuentes secundarias; la mitad supone aceptar de 25 a 50 mm de desplazamiento, y no vale para una pila.
      en: AASHTO LRFD 2012, 11.6.5.2, from secondary sources; halving it accepts 25 to 50 mm of movement, and is not for a pier.
  k_h:
    title: {es: Coeficiente sísmico horizontal, en: Horizontal seismic coefficient}
    cases:
      - when: not given(seismic.kh)
        is: k_h_site
      - when: given(seismic.site_acceleration) and seismic.kh < k_h_site
        is: seismic.kh
        ruling:
          es: El coeficiente declarado es menor que el del sitio. Este resultado vale solo si esa reducción está justificada (11.6.5).
          en: The submitted coefficient is less than the site's. This result stands only if that reduction is justified (11.6.5).
      - is: seismic.kh
    valid_if:
      that: not (given(seismic.kh) and seismic.kh == 0 and given(seismic.site_acceleration) and seismic_required)
      cause:
        es: El diseño sísmico es obligatorio, y con kh = 0 no se verifica ningún sismo.
        en: Seismic design is mandatory, and with kh = 0 no earthquake is checked.
  k_v:
    title: {es: Coeficiente sísmico vertical, en: Vertical seismic coefficient}
    is: seismic.kv
  inertia_with:
    title: {es: Fracción de la inercia que acompaña al empuje, en: Share of the inertia that goes with the thrust}
    symbol: r_IR
    takes: {thrust_share: number}
    is: 0.5 if thrust_share == 1 else 1
    borrowed:
      es: AASHTO LRFD 2012, 11.6.5.1, según fuentes secundarias.
      en: AASHTO LRFD 2012, 11.6.5.1, from secondary sources.
  free_water_depth:
    title: {es: Tirante de agua libre delante del muro, en: Depth of free water in front}
    symbol: h_l
    takes: {y_w: m}
    is: max(y_w - max(geometry.embedment - scour_in_front, 0 m), 0 m)
  free_water_thrust:
    title: {es: Empuje hidrodinámico, en: Hydrodynamic thrust}
    symbol: P_wd
    # Of water that stands at the level `y_w`, on the top `d` of it.
    takes: {y_w: m, d: m}
    is: "{force: westergaard(k_h, sqrt(free_water_depth(y_w) * d)) * d, y: y_w - 0.6 * d}"
    borrowed:
      es: Westergaard (1933), como succión en la cara con agua libre; su altura, sin confirmar.
      en: Westergaard (1933), as suction on a face in free water; its height is unconfirmed.
  seismic_eccentricity_limit:
    title: {es: Excentricidad máxima con sismo, en: Greatest eccentricity in an earthquake}
    symbol: e_max
    takes: {B: m}
    is: B / 3 + gamma_EQ_live * (0.4 * B - B / 3)
    borrowed:
      es: AASHTO LRFD 2012, 11.6.5.1, según fuentes secundarias.
      en: AASHTO LRFD 2012, 11.6.5.1, from secondary sources.

rules:
  - name: seismic-coefficient
    title: {es: Coeficiente sísmico declarado, en: Submitted seismic coefficient}
    level: should
    applies: given(seismic.kh) and seismic_required
    otherwise:
      es: No se declara un coeficiente propio, o el diseño sísmico no es obligatorio.
      en: No coefficient of its own is submitted, or seismic design is not mandatory.
    require: seismic.kh >= k_h_site
    advice:
      es: Las verificaciones sísmicas usan el coeficiente declarado. Auméntelo, o justifíquelo con INPRES-CIRSOC 103.
      en: The seismic checks use the submitted coefficient. Raise it, or justify it by INPRES-CIRSOC 103.
    given: {seismic: {zone: 4, site_acceleration: 0.5}}
    examples:
      - {given: {seismic: {kh: 0.25, movement_accepted: true}}, expect: pass, utilization: 1}
      - {given: {seismic: {kh: 0.25}}, expect: warning, utilization: 2}
      - {given: {seismic: {kh: 0.1, zone: 2}}, expect: not_applicable}
      - {given: {seismic: {kh: 0.5}, soils: {foundation: {kind: rock}}}, expect: warning, utilization: 1.2}
      - {given: {seismic: {kh: 0.5}, soils: {foundation: {kind: granular}}}, expect: pass, utilization: 1}
      - {given: {type: pier, seismic: {kh: 0.5}, soils: {foundation: {kind: rock}}}, expect: pass, utilization: 1}
      - {expect: not_applicable, values: {k_h: 0.5, k_v: 0}}
      - {given: {type: pier, seismic: {kh: 0.25, movement_accepted: true}}, expect: warning, utilization: 2}
  - name: coefficient-justification
    title: {es: Justificación de un coeficiente sísmico reducido, en: Justification of a reduced seismic coefficient}
    applies: given(seismic.kh) and (seismic_required or in_larger_slope) and seismic.kh < k_h_site
    otherwise:
      es: Ninguna verificación obligatoria usa un coeficiente menor que el del sitio.
      en: No mandatory check uses a coefficient below the site's.
    review:
      es: El sismo se verificó con un coeficiente menor que el que corresponde al sitio. ¿Lo justifica un análisis de desplazamientos o INPRES-CIRSOC 103, parte VI? Si no, esas verificaciones no valen.
      en: The earthquake was checked with a coefficient below the site's. Does a displacement analysis, or INPRES-CIRSOC 103, part VI, justify it? If not, those checks do not stand.
    show: [seismic.kh, k_h_site]
    about: [seismic, geometry, soils, ground.strata, results.seismic_displacement]
    given: {seismic: {zone: 4, site_acceleration: 0.5}}
    examples:
      - {given: {seismic: {kh: 0.49}}, expect: review, values: {k_h: 0.49}}
      - {given: {seismic: {kh: 0.5}}, expect: not_applicable}
      - {given: {seismic: {kh: 0.1, zone: 2}}, expect: not_applicable}
      - {given: {seismic: {kh: 0.1, zone: 2}, site: {part_of_slope: true}}, expect: review}
      - {given: {seismic: {kh: 0}}, expect: review, values: {k_h: error}}
      - {given: {seismic: {kh: 0, zone: 2}}, expect: not_applicable, values: {k_h: 0}}
      - {expect: not_applicable}

examples:
  - {given: {seismic: {live_load_factor: 0, kh: 0.2}}, values: {seismic_eccentricity_limit(3 m): 1 m, k_h: 0.2}}
  - {given: {seismic: {live_load_factor: 0.5}}, values: {seismic_eccentricity_limit(3 m): 1.1 m}}
  - {given: {type: pier, seismic: {movement_accepted: true}}, values: {yielding_share: 1}}
  - {given: {type: basement, seismic: {movement_accepted: true}}, values: {yielding_share: 1}}
  - {given: {type: propped, seismic: {movement_accepted: true}}, values: {yielding_share: 1}}
