package sketch

import "github.com/torqfit/torqfit/catalog"

// outlineSize is the longer side of a silhouette's frame, in sheet units.
const outlineSize = 160.0

// Outlines gives one silhouette per build as an inline svg element. All have
// the same viewBox size, so they show at one scale.
func Outlines(builds []catalog.Build) []string {
	drawn := make([]marks, len(builds))
	var width, top float64
	for i := range builds {
		drawn[i] = newFigure(&builds[i], &Options{}).silhouette()
		b := drawn[i].bounds()
		width, top = greater(width, b.width()), greater(top, greater(b.top, -b.bottom))
	}
	unit := greater(width, 2*top) / outlineSize
	outlines := make([]string, len(builds))
	for i, m := range drawn {
		b := m.bounds()
		middle := (b.left + b.right) / 2
		m.line(centrePen, b.left-margin*unit, 0, b.right+margin*unit, 0)
		c := newCanvas(box{middle - width/2, -top, middle + width/2, top}.grown(margin*unit), unit, oneLine(builds[i].ID))
		c.marks(m)
		outlines[i] = c.finish()
	}
	return outlines
}

// silhouette shows the whole part from outside, without the parts next to it.
func (f *figure) silhouette() marks {
	bodies := f.bodies
	stations := skyline(bodies)
	m := outside(stations)
	m.mirror(m)
	for i, s := range stations[1:] {
		if last := stations[i]; s.before > 0 {
			m.line(bodyFill, last.x, last.after, s.x, s.before, s.x, -s.before, last.x, -last.after)
		}
	}
	// Torque arms, terminal boxes and keys stick out of the bodies.
	for _, r := range f.insets {
		b := r.bounds
		if skin := highest(bodies, (b.left+b.right)/2, far); skin > 0 && b.top > skin+tolerance && b.bottom <= skin+tolerance {
			m.line(outlinePen, b.left, skin, b.left, b.top, b.right, b.top, b.right, skin)
		}
	}
	m.mirror(f.around)
	m.join(f.around, f.feet)
	return m
}
