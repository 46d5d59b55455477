# The stages of construction in which a wall already holds its fill, and lacks what will rest on it.
clause: "11.6.1.2"

quantities:
  before_deck:
    title: {es: antes de colocar el tablero, en: before the deck is placed}
    is: false
    situation: {when: is_backfilled_before_deck, otherwise: {es: con el tablero, en: with the deck}}
  is_backfilled_before_deck:
    title: {es: El estribo se rellena antes de colocar el tablero, en: The abutment is backfilled before the deck is placed}
    is: >-
      (type == "abutment" or (type in ["gravity", "cantilever", "counterfort", "modular"] and given(superstructure)))
      and not bridge.backfilled_after_deck
  rigid_bears_deck:
    title: {es: El tablero carga en esta combinación, en: The deck bears in this combination}
    cases:
      - when: before_deck
        is: case.EQ > 0
        ruling:
          es: Antes del tablero, el estribo tiene todo su relleno y la sobrecarga, que representa a los equipos de obra. La etapa es breve, y no se le suma el sismo.
          en: Before the deck, the abutment has all its fill and the surcharge, which stands for the plant. The stage is brief, and takes no earthquake.
      - is: true

examples:
  - {given: {type: abutment, case: {EQ: 0}}, values: {is_backfilled_before_deck: true, rigid_bears_deck: true}}
  - {given: {type: abutment, bridge: {backfilled_after_deck: true}}, values: {is_backfilled_before_deck: false}}
  - {given: {type: gravity, superstructure: {dead: 1 kN/m}}, values: {is_backfilled_before_deck: true}}
  - {given: {type: gravity}, values: {is_backfilled_before_deck: false}}
  - {given: {type: pier, superstructure: {dead: 1 kN/m}}, values: {is_backfilled_before_deck: false}}
  - {given: {before_deck: true, case: {EQ: 0}}, values: {rigid_bears_deck: false}}
  - {given: {before_deck: true, case: {EQ: 1}}, values: {rigid_bears_deck: true}}
  - {given: {type: gravity, superstructure: {dead: 100 kN/m}}, values: {is_backfilled_before_deck: true}}
  - {given: {type: cantilever, superstructure: {dead: 100 kN/m}}, values: {is_backfilled_before_deck: true}}
  - {given: {type: counterfort, superstructure: {dead: 100 kN/m}}, values: {is_backfilled_before_deck: true}}
  - {given: {type: modular, superstructure: {dead: 100 kN/m}}, values: {is_backfilled_before_deck: true}}
