retired:
  11.9.5.1/upper 11.9.5.1/lower 11.9.5.1/tributary: support_reaction
  11.9.4.2-lengths/frictional 11.9.4.2-lengths/undrained 11.9.4.2-lengths/h_f 11.9.4.2-lengths/phi_m: mean_wedge_phi
  11.9.4.2-lengths/theta 11.9.4.2-lengths/critical_plane 11.9.4.2-lengths/frictional_plane: critical_wedge_angle
  11.9.4.2-lengths/spent 11.9.4.2-lengths/clay_plane: critical_wedge_angle
