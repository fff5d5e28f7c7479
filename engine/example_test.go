package engine_test

import (
	"fmt"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
)

// The example of INTORQ's 14.105 catalogue.
func ExampleSize() {
	result, err := engine.Size(catalog.Builtin(), engine.Duty{
		Job: catalog.Clutch, SpeedRPM: new(700.0), InertiaKgm2: new(0.01), LoadTorqueNm: new(6.0),
		TimeS: new(0.15), SwitchesPerHour: new(5000.0), RiseTimeS: new(0.06), InertiaIncludesUnit: new(true),
	})
	if err != nil {
		panic(err)
	}
	best := result.Candidates[0]
	fmt.Printf("%s size %s %s: %.1f Nm, %.1f J\n", best.Part.Series.ID, best.Part.Size, best.Verdict,
		best.Values["required_torque_nm"], best.Values["friction_work_j"])
	// Output: 14.105 size 10 fits: 24.2 Nm, 33.6 J
}

// At its transition rate a part takes 1 − 1/e of its single-switch work.
func ExamplePermissibleWork() {
	fmt.Printf("%.0f J\n", engine.PermissibleWork(10000, 43, 43))
	// Output: 6321 J
}
