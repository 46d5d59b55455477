"widened 2 -> 2.2 (3)": A load that ends past the reinforcement has a negative pull, and so widens nothing.
"widened s.axis + s.width / 2 -> - (2)": The loads that this lets through have a negative pull, or end inside the zone, and so widen nothing.
"widened s.width / 2 -> *": The loads that this lets through have a negative pull, or end inside the zone, and so widen nothing.
"widened s.width / 2 -> * (2)": The loads that this lets through have a negative pull, or end inside the zone, and so widen nothing.
