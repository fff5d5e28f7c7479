package sketch

import (
	"math"

	"github.com/torqfit/torqfit/catalog"
)

// key is a parallel key of DIN 6885/1 for shafts up to a diameter, with the
// depths t1 of its keyway in the shaft and t2 in the hub.
type key struct{ upTo, width, height, shaftDepth, hubDepth float32 }

const smallestKeyedShaft = 6

var keys = [...]key{
	{8, 2, 2, 1.2, 1}, {10, 3, 3, 1.8, 1.4}, {12, 4, 4, 2.5, 1.8}, {17, 5, 5, 3, 2.3},
	{22, 6, 6, 3.5, 2.8}, {30, 8, 7, 4, 3.3}, {38, 10, 8, 5, 3.3}, {44, 12, 8, 5, 3.3},
	{50, 14, 9, 5.5, 3.8}, {58, 16, 10, 6, 4.3}, {65, 18, 11, 7, 4.4}, {75, 20, 12, 7.5, 4.9},
	{85, 22, 14, 9, 5.4}, {95, 25, 14, 9, 5.4}, {110, 28, 16, 10, 6.4}, {130, 32, 18, 11, 7.4},
}

// keyFor gives the zero key for a shaft outside the table.
func keyFor(diameter float64) key {
	for i := range keys {
		if diameter > smallestKeyedShaft && diameter <= float64(keys[i].upTo) {
			return keys[i]
		}
	}
	return key{}
}

// seat is a bore or a shaft end.
type seat struct {
	radius float64
	// reach is the radius that a hub's keyway goes to.
	reach   float64
	key     key
	keyways int
	// letter is "" if the seat is not to be labelled.
	letter, fit string
}

// seat reads the bore chosen for an order option, or for the first if option is "".
// An open bore, or one that would leave no metal within room, is drawn schematically.
func (f *figure) seat(option string, keyways int, room float64) *seat {
	for i := range f.build.Settings {
		chosen := &f.build.Settings[i]
		if chosen.Bore == nil || option != "" && chosen.Key != option {
			continue
		}
		s := &seat{radius: chosen.Number / 2, letter: chosen.Bore.Letter, fit: chosen.Bore.Fit}
		if chosen.Text == catalog.Pilot {
			_, s.fit = f.cell(s.letter + "_pilot")
		} else if k := keyFor(chosen.Number); keyways > 0 && k.width > 0 {
			s.key, s.keyways = k, keyways
		}
		if s.reach = s.radius + float64(s.key.hubDepth); s.radius > 0 && s.reach < room {
			return s
		}
		break
	}
	return plainSeat(lesser(0.25*f.radius, 0.6*room))
}

// room is the largest bore radius that leaves a clutch or brake enough for its magnet.
func (f *figure) room() float64 { return 0.8 * f.radius }

func plainSeat(radius float64) *seat { return &seat{radius: radius, reach: radius} }

// bore cuts a seat's keyway into the hub from x0 to x1, and dimensions the seat.
func (f *figure) bore(s *seat, x0, x1 float64, at side) {
	if s.keyways > 0 {
		f.inset(plain, x0, x1, s.radius, s.reach)
		f.keyways = append(f.keyways, keyway{s, greater(f.x(x0), f.x(x1))})
	}
	f.dimensionSeat(s, at)
}

// shaftKey sets a key into a shaft end that runs from x = 0 to its shoulder.
func (f *figure) shaftKey(s *seat, shoulder float64) {
	if s.keyways == 0 {
		return
	}
	floor, half := s.radius-float64(s.key.shaftDepth), float64(s.key.width)/2
	top, flank := floor+float64(s.key.height), math.Sqrt(s.radius*s.radius-half*half)
	f.inset(plain, 0.12*shoulder, 0.88*shoulder, floor, top)
	if f.direction < 0 {
		f.endDetails.line(outlinePen, -half, flank, -half, top, half, top, half, flank)
	}
}

// keyway is a keyed bore as the end view shows it, at the x of its face.
type keyway struct {
	*seat
	face float64
}

func (k *keyway) draw(m *marks, within float64) {
	half := float64(k.key.width) / 2
	flank := math.Sqrt(k.radius*k.radius - half*half)
	opening, pitch := math.Atan(half/flank)*180/math.Pi, 360/float64(k.keyways)
	for i := range k.keyways {
		angle := 90 + pitch*float64(i)
		out, aside := polar(1, angle), polar(half, angle+90)
		foot, floor := out.times(flank), out.times(k.reach)
		m.linesWithin([]point{foot.minus(aside), floor.minus(aside), floor.plus(aside), foot.plus(aside)}, band{0, within})
		m.arc(outlinePen, point{}, k.radius, angle+opening, pitch-2*opening)
	}
}
