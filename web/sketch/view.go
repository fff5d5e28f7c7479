package sketch

// Sizes on the sheet are in units of about one CSS pixel.
const (
	fontSize  = 12.0
	capHeight = 0.72 * fontSize
	descent   = 0.21 * fontSize
	margin    = 5.0
	// widestView keeps the lettering above 10 px in a view that is 358 px wide.
	widestView = 426.0
	// narrowestView keeps a slim section from being blown up to fill a column.
	narrowestView = 320.0
	// tallestPart is the height that the part is scaled to.
	tallestPart = 350.0
	// overshoot is how far a centre line runs past the outline.
	overshoot = 6.0
)

// pen is a line type of ISO 128, or a fill. Pens are painted in this order.
type pen uint8

const (
	bodyFill pen = iota
	coilFill
	liningFill
	inkFill
	paperFill
	hatchPen
	adjacentPen
	thinPen
	centrePen
	outlinePen
	dimensionPen
	arrowFill
	penCount
)

func (p pen) fills() bool { return p <= paperFill || p == arrowFill }

// mark is a polyline or, if it has a radius, an arc about its one point.
type mark struct {
	pen pen
	// broken marks join their points in pairs only.
	broken bool
	points []point
	radius float64
	// The arc runs anticlockwise; both angles are in degrees.
	start, sweep float64
}

type marks []*mark

// polyline keeps its points, where add copies them, so that its callers need not allocate.
//
//go:noinline
func (m *marks) polyline(p pen, points []point) *mark {
	added := &mark{pen: p, points: points}
	*m = append(*m, added)
	return added
}

//go:noinline
func (m *marks) add(p pen, points ...point) *mark {
	return m.polyline(p, append([]point(nil), points...))
}

//go:noinline
func (m *marks) line(p pen, xy ...float64) { m.polyline(p, path(xy...)) }

// pieces adds a line for each pair of points.
func (m *marks) pieces(p pen, ends []point) { m.polyline(p, ends).broken = true }

//go:noinline
func (m *marks) arc(p pen, centre point, radius, start, sweep float64) {
	added := m.add(p, centre)
	added.radius, added.start, added.sweep = radius, start, sweep
}

func (m *marks) circle(p pen, centre point, radius float64) { m.arc(p, centre, radius, 0, 360) }

//go:noinline
func (m *marks) join(others ...marks) {
	for _, o := range others {
		*m = append(*m, o...)
	}
}

// mirror adds the images in the axis of other marks, which must be polylines.
//
//go:noinline
func (m *marks) mirror(others marks) {
	for _, o := range others {
		image := m.add(o.pen, o.points...).points
		for i := range image {
			image[i].y = -image[i].y
		}
	}
}

func (m marks) bounds() box {
	b := noBox
	for i := range m {
		b = b.join(boxOf(m[i].points...).grown(m[i].radius))
	}
	return b
}

// callout is a placed dimension: its lines, arrowheads and label.
type callout struct {
	*dimension
	marks marks
	label label
}

// view is one projection of the part, in mm.
type view struct {
	title    string
	marks    marks
	callouts []*callout
	// unit is the length in mm of one unit on the sheet.
	unit float64
}

// bounds encloses all that the view shows, with a margin.
func (v *view) bounds() box {
	b := v.marks.bounds()
	for _, c := range v.callouts {
		b = b.join(c.marks.bounds()).join(c.label.bounds(v.unit))
	}
	return b.grown(margin * v.unit)
}

// fittingUnit is the unit at which a part so wide and its labels would fill the widest view.
func (v *view) fittingUnit(partWidth float64) float64 {
	labels := (v.bounds().width() - partWidth) / v.unit
	return partWidth / greater(widestView-labels, widestView/4)
}
