"slope_layers 0 kN/m -> 1 kN/m": The default only states the fields; it is always an error.
"slope_layers 0 kPa -> 1 kPa": The default only states the fields; it is always an error.
"slope_props 0 -> 1": The default only states the fields; its list is always empty.
"slope_props 0 kN/m -> 1 kN/m": The default only states the fields; its list is always empty.
