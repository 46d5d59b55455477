"mse_R_c mse_r.kind == \"polymer_strip\" -> !=": The coverage is missing either way; only the input that is asked for differs.
