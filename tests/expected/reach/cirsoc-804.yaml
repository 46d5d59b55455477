# Rules that cover other types of wall than their clause does in clauses/, and why.
"11.4.1":
  - {rules: [granular-backfill], without: [embedded, anchored, propped], why: They are built from the top down in natural ground.}
  - {rules: [fill-behind-wall], only: [cantilever, counterfort, basement, abutment], why: It is about the fill over a heel.}
  - {rules: [granular-reinforced-fill], only: [mse], why: No other type has reinforced fill.}
  - {rules: [granular-infill], only: [modular], why: No other type has infill.}
"11.5.2":
  - rules: [differential-settlement]
    without: [gravity, cantilever, counterfort, basement, abutment]
    why: 11.6.1.1 holds them to the same limit.
"11.5.4.1":
  - rules: [bearing, eccentricity, sliding]
    without: [embedded, anchored, propped, mse, modular]
    why: Their stability in an earthquake is in 11.8.6, 11.9.6, 11.10.7 and 11.11.6.
"11.5.6":
  - {rules: [other-combinations], only: [abutment, pier], why: It is about the loads of a bridge.}
"11.6.1.2":
  - {rules: [basement-at-rest, buoyancy], only: [basement], why: They are about a basement's slabs and floor.}
"11.6.2.3":
  - rules: [basal-heave]
    only: [mse, modular]
    why: It is about a wide fill on clay. The floor of an excavation is in 11.8.4.1, and a rigid footing in 11.6.3.2.
"11.6.3.1":
  - {rules: ["*pile-*"], without: [counterfort, basement], why: A design of these types that gives piles is refused.}
"11.6.3.2":
  - {rules: [bearing], without: [modular], why: 11.11.4.3 checks it.}
  - rules: [drained-bearing, load-inclination, soil-over-toe]
    without: [pier, modular]
    why: A pier's resistance is always submitted, and its cover is among its loads. A modular wall has 11.11.4.3.
  - {rules: [allowable-bearing], also: [mse], why: One rule serves every shallow base whose soil report gives an allowable pressure.}
"11.6.3.4":
  - {rules: [founding-depth], without: [mse], why: 11.10.2.2 sets its embedment.}
"11.6.3.5":
  - rules: [passive-movement]
    without: [embedded, anchored, propped, mse, modular]
    why: A modular wall has 11.11.4.7, reinforced soil counts on no passive resistance, and embedded walls have 11.8.3.1.
"11.6.3.6":
  - rules: [base-adhesion, passive-coefficient]
    also: [embedded, anchored, propped, mse, modular]
    why: They ask about claims of the shared ground, which a design of any type may make.
"11.6.4":
  - {rules: [moment, shear, seismic-moment, seismic-shear, structural-design], without: [pier], why: 11.7.1 checks them.}
  - rules: ["*span-moment", "*counterfort-*", hanger-anchorage, stem-vertical-bending]
    without: [basement, pier]
    why: They have no counterforts.
  - {rules: ["*inside-face-*", "*-at-slab", axial-load], only: [basement], why: No other stem is held by slabs.}
  - {rules: ["*cap-reversed-moment"], without: [counterfort, basement], why: They do not stand on piles.}
  - rules: [undeclared-footing]
    without: [cantilever, counterfort]
    why: With no footing declared, the checks of their members are already errors.
"11.8.4.1":
  - {rules: [embedment, thrust-behind-toe], only: [embedded], why: They balance a cantilever. A supported wall's toe is in 11.9.4.3.}
"11.8.5.1":
  - {rules: ["pile-*"], also: [anchored, propped], why: A concrete element is detailed alike however it is supported.}
"11.8.6.1":
  - {rules: [seismic-embedment, seismic-flexure, seismic-shear], only: [embedded], why: 11.9.6 checks supported walls.}
"11.9.5.1":
  - {rules: [tendon, design-load, "waler-*", anchor-head, connections], only: [anchored], why: They are about anchors.}
  - {rules: ["*basement-slab"], only: [basement], why: They take the reactions of a rigid stem.}
  - {rules: ["*prop-load", strut-waler], only: [propped], why: They take the reactions of an embedded wall on its props.}
  - {rules: [load-path], without: [anchored], why: An anchor's force ends in the ground.}
"11.9.5.2":
  - {rules: [construction-stages, stage-flexure, factored-stage-flexure], only: [anchored], why: The stages are those of the anchors.}
  - {rules: ["*prop-stage-flexure"], only: [propped], why: The stages are those of the props.}
"11.9.6":
  - {rules: [seismic-pullout, seismic-tendon, behind-seismic-surface], only: [anchored], why: Props are in 11.9.5.1.}
"11.10.5.1":
  - {rules: [cohesive-backfill], only: [mse], why: The article limits the soil behind a reinforced block.}
