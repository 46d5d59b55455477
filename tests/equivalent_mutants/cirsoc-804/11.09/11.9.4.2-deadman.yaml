"gamma_a 0 deg -> 1 deg (4)": A slope of 1° changes Rankine's coefficient by less than the examples' tolerance.
