"has_two_levels 0 -> 1": One row has no two levels either.
