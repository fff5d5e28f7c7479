package sketch

// lug is something that is not round, such as a foot or a torque arm, as seen from the right.
type lug struct {
	*region
	// face is the x of its nearest face.
	face float64
}

func (f *figure) lug(face float64, xy ...float64) {
	f.lugs = append(f.lugs, lug{regionOf(path(xy...)), f.x(face)})
}

// hiddenRadius is the radius within which the bodies hide a face at x.
//
//go:noinline
func (f *figure) hiddenRadius(x float64) (radius float64) {
	for _, body := range f.bodies {
		for _, p := range body.corners {
			if p.x > x+tolerance {
				radius = greater(radius, p.y)
			}
		}
	}
	return radius
}

// endView shows the part from the right.
func (f *figure) endView() marks {
	var m marks
	var turned []*region
	for _, body := range f.bodies {
		corners := make([]point, len(body.corners))
		for i, p := range body.corners {
			corners[i] = point{p.y, p.x}
		}
		turned = append(turned, regionOf(corners))
	}
	stations := skyline(turned)
	for i, s := range stations {
		if k := f.keywayAt(s); k != nil {
			// Seen through a plain bore, a keyway ends at that bore's edge.
			within := far
			if i+1 < len(stations) && stations[i+1].top > s.top && f.keywayAt(stations[i+1]) == nil {
				within = stations[i+1].x
			}
			k.draw(&m, within)
		} else if s.x > 0 {
			f.rim(&m, s.x, s.top)
		}
	}
	for i := range f.lugs {
		l := &f.lugs[i]
		m.linesWithin(append(l.corners, l.corners[0]), band{f.hiddenRadius(l.face), far})
	}
	for i := range f.patterns {
		f.patterns[i].draw(&m)
	}
	m.join(f.endDetails)
	return m
}

// keywayAt finds the keyway of a circular edge, given by its radius and its x.
func (f *figure) keywayAt(edge station) *keyway {
	for i := range f.keyways {
		if k := &f.keyways[i]; near(k.radius, edge.x) && near(k.face, edge.top) {
			return k
		}
	}
	return nil
}

// linesWithin draws what lies of a polyline within a band about the axis.
func (m *marks) linesWithin(line []point, shown band) {
	for i, b := range line[1:] {
		a := line[i]
		trace(16, func(t float64) bool {
			radius := a.towards(b, t).norm()
			return radius >= shown.inner && radius <= shown.outer
		}, func(from, to float64) { m.add(outlinePen, a.towards(b, from), a.towards(b, to)) })
	}
}

// rim draws a circular edge at x, less what lugs hide.
func (f *figure) rim(m *marks, radius, x float64) {
	var covers []*region
	for i := range f.lugs {
		if l := &f.lugs[i]; l.face > x && l.bounds.distance() < radius {
			covers = append(covers, l.region)
		}
	}
	if covers == nil {
		m.circle(outlinePen, point{}, radius)
		return
	}
	m.arcWhere(point{}, radius, 120, func(p point) bool { return !anyContains(covers, p) })
}

// arcWhere draws the parts of a circle that can be seen.
func (m *marks) arcWhere(centre point, radius float64, samples int, visible func(point) bool) {
	trace(samples, func(t float64) bool { return visible(centre.plus(polar(radius, 360*t))) }, func(from, to float64) {
		m.arc(outlinePen, centre, radius, 360*from, 360*(to-from))
	})
}

// trace reports the stretches from 0 to 1 that are visible, finding their ends by bisection.
func trace(samples int, visible func(t float64) bool, report func(from, to float64)) {
	from, shown := 0.0, visible(0)
	for i := 1; i <= samples; i++ {
		low, high := float64(i-1)/float64(samples), float64(i)/float64(samples)
		if visible(high) == shown {
			continue
		}
		for range 12 {
			if middle := (low + high) / 2; visible(middle) == shown {
				low = middle
			} else {
				high = middle
			}
		}
		if shown {
			report(from, high)
		}
		from, shown = high, !shown
	}
	if shown && from < 1 {
		report(from, 1)
	}
}

// centreCross adds the two centre lines of an end view.
func (m *marks) centreCross(unit float64) {
	b := m.bounds().grown(overshoot * unit)
	m.line(centrePen, b.left, 0, b.right, 0)
	m.line(centrePen, 0, b.bottom, 0, b.top)
}

// hull is the radius of the largest circle about the axis.
func (m marks) hull() (radius float64) {
	for i := range m {
		if m[i].points[0] == (point{}) {
			radius = greater(radius, m[i].radius)
		}
	}
	return radius
}
