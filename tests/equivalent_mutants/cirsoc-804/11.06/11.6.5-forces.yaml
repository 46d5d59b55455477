"shaking case.EQ * case.WA -> /": Each of these factors is 1 or −1.
"shaking case.EQ * case.way * case.WA -> /": Each of these factors is 1 or −1.
"shaking case.EQ * case.way -> /": Each of these factors is 1 or −1.
"shaking case.EQ * case.way -> / (2)": Each of these factors is 1 or −1.
"shaking case.EQ * case.way -> / (3)": Each of these factors is 1 or −1.
