package sketch

import "math"

// hatchPitch is the spacing of hatch lines along the axis, in sheet units.
const hatchPitch = 7.0

// halfSection shows the part cut above the axis and from outside below it.
func (f *figure) halfSection() marks {
	m := make(marks, 0, 256)
	edges := make([]point, 0, 16*len(f.shapes))
	for _, s := range f.shapes {
		covers := f.insets[s.firstCover:]
		switch s.material {
		case winding:
			m.polyline(coilFill, s.corners)
		case lining:
			m.polyline(liningFill, s.corners)
		case sheetMetal:
			m.polyline(inkFill, s.corners)
		case plain:
			m.polyline(paperFill, s.corners)
		}
		for n := range s.corners {
			// The centre line alone divides the two halves.
			if a, b := s.edge(n); a != b && a.y+b.y > 0 {
				edges = clip(edges, a, b, nil, covers)
			}
		}
	}
	m.pieces(outlinePen, f.appendEdgesBehindCut(edges))
	m.mirror(outside(skyline(f.bodies)))
	m.join(f.details, f.around, f.feet)
	return m
}

// appendEdgesBehindCut finds the circular edges that show through cavities: each
// runs from a corner towards the axis until a body hides it.
func (f *figure) appendEdgesBehindCut(ends []point) []point {
	bodies, insets := f.bodies, f.insets
	for n, body := range bodies {
		for _, p := range body.corners {
			y := p.y - tolerance
			if y > 0 && !anyContains(bodies, point{p.x - nudge, y}) && !anyContains(bodies, point{p.x + nudge, y}) && !hasCorner(bodies[:n], p) {
				ends = clip(ends, p, point{p.x, greater(0, highest(bodies, p.x, y))}, nil, insets)
			}
		}
	}
	return ends
}

func hasCorner(regions []*region, p point) bool {
	for _, r := range regions {
		for _, corner := range r.corners {
			if corner == p {
				return true
			}
		}
	}
	return false
}

// outside draws the upper half of the uncut bodies.
func outside(stations []station) (m marks) {
	for i, s := range stations {
		m.line(outlinePen, s.x, 0, s.x, s.top)
		if s.after > 0 && i+1 < len(stations) {
			m.line(outlinePen, s.x, snap(s.after), stations[i+1].x, snap(stations[i+1].before))
		}
	}
	return m
}

// hatching gives the ends of the lines that fill the cut faces at 45°. Small faces are hatched more closely.
func (f *figure) hatching(unit float64) []point {
	ends := make([]point, 0, 512)
	for _, s := range f.shapes {
		covers := f.insets[s.firstCover:]
		b, pitch := s.bounds.grown(unit), hatchPitch*unit
		if lesser(b.width(), b.height()) < 2.5*pitch {
			pitch *= 0.65
		}
		for slope := -1.0; slope < 2; slope += 2 {
			if s.material != winding && (s.material != rising || slope < 0) && (s.material != falling || slope > 0) {
				continue
			}
			run := slope * b.height()
			for x := pitch * math.Ceil((b.left-greater(run, 0))/pitch); x < b.right-lesser(run, 0); x += pitch {
				ends = clip(ends, point{x, b.bottom}, point{x + run, b.top}, s.region, covers)
			}
		}
	}
	return ends
}
