clause: "11.10.2.3.1"
walls: [mse]

let:
  is_panel:
    title: {es: El revestimiento es de paneles o de hormigón continuo, en: The facing is of panels or continuous concrete}
    is: facing.kind in ["panel", "cast_concrete", "shotcrete"]
  W_u:
    title: {es: Ancho del bloque, en: Width of the block}
    is: facing.thickness
  held_at:
    title: {es: Profundidades de las capas que sujetan la cara, en: Depths of the layers that hold the face}
    symbol: z_i
    is: sorted([row.depth for row in layers])
  S_v:
    title: {es: Mayor separación vertical entre capas, en: Largest vertical spacing between layers}
    symbol: S_v,max
    is: max(following(held_at, z, z) - z for z in held_at)

quantities:
  mse_block_facing:
    title: {es: El revestimiento es de bloques, en: The facing is of blocks}
    is: facing.kind == "block"
  mse_stacked_facing:
    title: {es: El revestimiento es de bloques o de gaviones, en: The facing is of blocks or gabions}
    cases:
      - when: facing.kind == "gabion"
        is: true
        ruling:
          es: El texto no trata los gaviones. Como los bloques, se sostienen por su peso, y se verifican igual salvo en los límites de separación.
          en: The text does not treat gabions. Like blocks they stand by their weight, and are checked alike but for the limits of spacing.
      - is: mse_block_facing

rules:

  - name: panel-thickness
    title: {es: Espesor del panel, en: Thickness of the panel}
    applies: is_panel
    otherwise: &no_panels {es: El revestimiento no es de paneles de hormigón., en: The facing is not of concrete panels.}
    require: facing.thickness >= 0.09 m
    advice: &thicken {es: Aumente el espesor del panel., en: Thicken the panel.}
    remedies: facing.thickness
    examples:
      - {given: {facing: {kind: panel, thickness: 9 cm}}, expect: pass, utilization: 1}
      - {given: {facing: {kind: cast_concrete, thickness: 8 cm}}, expect: fail}
      - {given: {facing: {kind: block}}, expect: not_applicable}

  - name: panel-thickness-at-connections
    title: {es: Espesor del panel en las conexiones, en: Thickness of the panel at the connections}
    applies: is_panel
    otherwise: *no_panels
    require: (facing.connection_thickness if given(facing.connection_thickness) else facing.thickness) >= 0.14 m
    advice: *thicken
    examples:
      - {given: {facing: {kind: panel, thickness: 9 cm, connection_thickness: 14 cm}}, expect: pass, utilization: 1}
      - {given: {facing: {kind: panel, thickness: 10 cm}}, expect: fail, utilization: 1.4}
      - {given: {facing: {kind: block}}, expect: not_applicable}

  - name: panel-cover
    title: {es: Recubrimiento del panel, en: Concrete cover of the panel}
    applies: is_panel
    otherwise: *no_panels
    require: (min(facing.cover, facing.earth_cover) if given(facing.earth_cover) else facing.cover) >= 40 mm
    advice: {es: Aumente el recubrimiento., en: Increase the cover.}
    remedies: facing.cover
    examples:
      - {given: {facing: {kind: panel, cover: 40 mm, earth_cover: 30 mm}}, expect: fail}
      - {given: {facing: {kind: panel, cover: 40 mm}}, expect: pass, utilization: 1}
      - {given: {facing: {kind: panel, cover: 38 mm}}, expect: fail}
      - {given: {facing: {kind: block}}, expect: not_applicable}

  - name: block-layer-spacing
    title: {es: Separación de las capas con bloques, en: Spacing of the layers behind blocks}
    applies: mse_block_facing
    otherwise: &no_blocks {es: El revestimiento no es de bloques., en: The facing is not of blocks.}
    require: S_v <= min(2 * W_u, 0.82 m)
    advice: {es: Acerque las capas o use bloques más anchos., en: "Close up the layers, or use wider blocks."}
    given: {facing: {kind: block, thickness: 0.3 m}}
    examples:
      - {given: {S_v: 0.6 m}, expect: pass, utilization: 1}
      - {given: {S_v: 0.9 m, facing: {thickness: 0.5 m}}, expect: fail, utilization: 1.0976}
      - {given: {facing: {kind: panel}}, expect: not_applicable}

  - name: block-height-above
    title: {es: Altura de bloques sobre la capa superior, en: Height of blocks above the top layer}
    applies: mse_block_facing
    otherwise: *no_blocks
    require: first(held_at) <= min(1.5 * W_u, 0.6 m)
    advice: {es: Suba la capa superior., en: Raise the top layer.}
    given: {facing: {kind: block, thickness: 0.3 m}}
    examples:
      - {given: {layers: [{depth: 2 m}, {depth: 0.45 m}]}, expect: pass, utilization: 1}
      - {given: {layers: [{depth: 0.66 m}], facing: {thickness: 0.5 m}}, expect: fail, utilization: 1.1}
      - {given: {facing: {kind: panel}}, expect: not_applicable}

  - name: block-depth-below
    title: {es: Altura de bloques bajo la capa inferior, en: Height of blocks below the lowest layer}
    applies: mse_block_facing
    otherwise: *no_blocks
    require: H - last(held_at) <= W_u
    advice: {es: Baje la capa inferior., en: Lower the bottom layer.}
    given: {facing: {kind: block, thickness: 0.3 m}, geometry: {height: 6 m}}
    examples:
      - {given: {layers: [{depth: 5.7 m}, {depth: 1 m}]}, expect: pass, utilization: 1}
      - {given: {layers: [{depth: 5.4 m}]}, expect: fail, utilization: 2}
      - {given: {facing: {kind: panel}}, expect: not_applicable}
