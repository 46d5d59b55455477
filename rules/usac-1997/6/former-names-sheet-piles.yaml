retired:
  pile_kp:
    successor: pile_passive_kp
    takes: {phi: deg}
    is: (1 - pile_kv) * pile_passive_kp(phi, 0 deg, seismic_angle(pile_kh, pile_kv))
  6-pressures/slices_below 6-pressures/K: pile_pressure_of
  6-pressures/water_on: pile_net_water
  6-pressures/p_E 6-pressures/increase: pile_seismic_pressure
  6.2/deadman-resistance/sigma: deadman_net_pressure
renamed:
  6.2/phi_deadman: deadman_phi
  6.2/deadman-resistance/K_p: deadman_kp
