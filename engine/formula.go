package engine

import "math"

// The formulas keep the makers' rounded constants, so that their examples come out as printed.

// accelerationTorque is M_a = J·Δn / (9.55·(t − t12/2)) in Nm, for t > t12/2.
// Source: INTORQ 14.105, Dimensionierung.
func accelerationTorque(inertiaKgm2, slipRPM, timeS, riseS float64) float64 {
	return inertiaKgm2 * slipRPM / (9.55 * (timeS - riseS/2))
}

// powerTorque is 9550·P/n in Nm, for n > 0. INTORQ's legend says W; the constant needs kW.
func powerTorque(powerKW, speedRPM float64) float64 { return 9550 * powerKW / speedRPM }

// slipTime is t3 = J·Δn / (9.55·M_net) + t12/2 in s, for M_net > 0.
// Source: INTORQ 14.105, Dimensionierung.
func slipTime(inertiaKgm2, slipRPM, netNm, riseS float64) float64 {
	return inertiaKgm2*slipRPM/(9.55*netNm) + riseS/2
}

// frictionWork is Q = J·Δn²/182.5 · M/M_net in J, for M_net > 0.
// Source: INTORQ 14.105, Schaltarbeit je Schaltspiel.
func frictionWork(inertiaKgm2, slipRPM, torqueNm, netNm float64) float64 {
	return inertiaKgm2 * slipRPM * slipRPM / 182.5 * torqueNm / netNm
}

// PermissibleWork is INTORQ's Q_zul = Q_E·(1 − e^(−S_hue/S_h)) in J, for S_h > 0.
func PermissibleWork(singleWorkJ, transitionPerHour, switchesPerHour float64) float64 {
	return -singleWorkJ * math.Expm1(-transitionPerHour/switchesPerHour)
}

// permissibleRate is the inverse, −S_hue / ln(1 − Q/Q_E) in 1/h, for 0 < Q < Q_E.
func permissibleRate(workJ, singleWorkJ, transitionPerHour float64) float64 {
	return -transitionPerHour / math.Log1p(-workJ/singleWorkJ)
}

// bearingFactor is k = 0.99·∛(1500/n · 10000/L_h), the life law of ball bearings.
// The 0.99 fits it to the one point of INTORQ's diagram that the 14.800 example gives.
func bearingFactor(speedRPM, lifeH float64) float64 {
	return 0.99 * math.Cbrt(1500/speedRPM*10000/lifeH)
}

// hoopRatio is INKOMA's least d_N/D = √((1 + r)/(1 − r)), for r = p_N·C/σ_0.2 < 1.
func hoopRatio(r float64) float64 { return math.Sqrt((1 + r) / (1 - r)) }

// vonMisesRatio is the d_N/D at which the equivalent stress in the bore of a
// thick ring reaches yield, for r < 1/√3. It is √((1 − r²)/(1 − r·√(4 − 3r²))).
func vonMisesRatio(r float64) float64 { return math.Sqrt((1 - r*r) / (1 - r*math.Sqrt(4-3*r*r))) }
