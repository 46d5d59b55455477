# Rules that cover other types of wall than their clause does in clauses/, and why.
"1.2":
  - {rules: ["joint-*"], only: [gabion], why: No other type has loose courses.}
  - {rules: [unreinforced-section], only: [gravity, masonry], why: The others are reinforced or have loose courses.}
  - {rules: [undermining, weaker-stratum, key-strength], without: [embedded, anchored], why: A sheet pile has no base.}
"1.2.1":
  - {rules: [mesh-protection], only: [gabion], why: No other type has a mesh.}
"1.4":
  - {rules: [overturning, sliding, bearing], without: [embedded, anchored], why: A sheet pile has no base.}
  - {rules: [sheet-pile-embedment], only: [embedded, anchored], why: It takes the place of those three.}
"2.1":
  - rules: [middle-third-on-rock]
    only: [counterfort, masonry]
    why: Only chapter 4 waives the middle third, and a masonry wall may have counterforts.
  - rules: [base-adhesion, passive-coefficient]
    also: [embedded, anchored]
    why: They ask about claims of the shared ground, which a design of any type may make.
  - {rules: [top-width, embedment, base-width], only: [gravity, masonry], why: "Proportions of a gravity wall; 2.2, 3 and 4 give the others'."}
  - {rules: [economical-height], only: [gravity], why: The figure is for concrete gravity walls.}
"3":
  - rules: [base-width, base-thickness, toe-length, top-width, stem-shear, stem-steel, stem-secondary-steel]
    without: [counterfort]
    why: Chapter 4 gives its proportions and its stem.
  - {rules: [economical-height], only: [cantilever], why: The figure is for concrete cantilevers.}
"4":
  - {rules: [economical-height], only: [counterfort], why: The figure is for concrete counterfort walls.}
