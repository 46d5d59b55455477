"""Other programs' slope models: recomputed, compared with a design, and turned into one."""
