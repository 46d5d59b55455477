"panel-temperature-steel/mats 1 -> 1.1": A count is a whole number.
