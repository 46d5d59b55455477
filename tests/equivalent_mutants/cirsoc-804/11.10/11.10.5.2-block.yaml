"mse_cover 0 deg -> 1 deg": For a dry slope that rises, the general formula gives the same weight.
"by_ground H - plane.foot.y -> +": Both branches give the whole thrust; the test only shortens the trace.
