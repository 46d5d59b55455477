at_slab 0.001 mm -> 0.0011 mm: &beside It only steps to one side of a slab or of a step in the section.
at_slab 0.001 mm -> 0.0011 mm (2): *beside
h_slab 1 mm -> 1.1 mm: *beside
h_slab 1 mm -> 1.1 mm (2): *beside
thickness 1 mm -> 1.1 mm: *beside
thickness 1 mm -> 1.1 mm (2): *beside
