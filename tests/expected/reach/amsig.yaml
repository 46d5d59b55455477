# Rules that cover other types of wall than their clause does in clauses/, and why.
III.A:
  - {rules: [grouted-anchors], only: [anchored], why: It is about how anchors hold.}
IV.B.2:
  - {rules: [corrosion-protection], only: [soil_nail], why: Anchors have IV.A.8.}
  - {rules: [mixed-system], without: [slope], why: A slope has no wall in which to mix anchors and nails.}
  - {rules: [reinforced-slope], only: [slope], why: It is about a slope that is given bars.}
IV.B.7.a:
  - {rules: [slot-safety], without: [slope], why: A slope is not dug in slots.}
IV.B.7.b:
  - {rules: [basal-heave], without: [slope], why: A slope has no floor of an excavation.}
IV.C:
  - rules: [earth-cover, other-support, "waler-*", anchor-head]
    only: [anchored]
    why: They are about what carries an anchor's head. A nailed facing has IV.B.8.d and V.A.3.
IV.C.1:
  - {rules: [facing-thickness], only: [soil_nail], why: With anchors the text sets no figure; IV.C.4 and IV.C.5 size the facing.}
IV.C.5:
  - {rules: [strip-shear], only: [anchored], why: Only an anchored wall has a strip.}
V.A.2.b:
  - {rules: ["*displacement"], without: [slope], why: The limits are on the movement of a wall.}
