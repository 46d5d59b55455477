retired:
  slope-loads/bulb: {successor: bulb_diameter, is: bulb_diameter(anchor)}
