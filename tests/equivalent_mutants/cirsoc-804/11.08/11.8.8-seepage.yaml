"bands 1 -> 1.1": A number of intervals is rounded to a whole one.
