package sketch

// Dimensioning after ISO 129, in sheet units.
const (
	arrowLength = 8.0
	arrowWidth  = 2.8
	// arrowTail is the length of line behind an arrowhead that lies outside its span.
	arrowTail = 13.0
	// An extension line starts extensionGap from its edge and ends extensionPast its dimension line.
	extensionGap  = 2.0
	extensionPast = 3.0
	// textLift is the gap between a line and the baseline of its label.
	textLift  = 4.0
	clearance = 2.0
	// Dimension lines keep rowSpacing from the part and each other, and move out in rowSteps.
	rowSpacing  = 18.0
	rowStep     = 3.0
	furthestRow = 240.0
	slideStep   = 6.0
)

// layout places the dimensions of one view so that no label meets a line or another label.
type layout struct {
	*view
	// part encloses what is drawn; labels and dimension lines stay out of it.
	part box
	// What is placed so far. rows are the dimension lines with the room that they keep.
	labels, lines, rows []box
	leaders             []point
}

// span is a linear dimension whose ends have been found in the drawing.
type span struct {
	*dimension
	// starts holds how far out each end's extension line starts.
	starts [2]float64
	// half marks a diameter of which the half section shows one edge only.
	half bool
}

// dimension places the linear dimensions, short ones nearest the part, and then the leaders.
func (v *view) dimension(dimensions []*dimension, f *figure) {
	l := layout{view: v, part: v.marks.bounds()}
	var spans []*span
	for _, d := range dimensions {
		if s := v.anchor(d); s != nil {
			spans = append(spans, s)
			for i := len(spans) - 1; i > 0 && spans[i-1].to-spans[i-1].from > d.to-d.from; i-- {
				spans[i-1], spans[i] = s, spans[i-1]
			}
		}
	}
	for i, s := range spans {
		l.placeSpan(s, spans[i+1:])
	}
	for _, d := range dimensions {
		if !d.linear() {
			l.placeLeader(d, f)
		}
	}
}

// anchor finds the edges that a dimension measures. It gives nil if they are
// not drawn, so that no label can disagree with the geometry.
func (v *view) anchor(d *dimension) *span {
	if !d.linear() {
		return nil
	}
	s := &span{dimension: d, starts: [2]float64{-far, -far}}
	for _, m := range v.marks {
		if m.pen == thinPen || m.radius > 0 {
			continue
		}
		for _, p := range m.points {
			along, out := d.side.split(p)
			if near(along, d.from) {
				s.starts[0] = greater(s.starts[0], out)
			}
			if near(along, d.to) {
				s.starts[1] = greater(s.starts[1], out)
			}
		}
	}
	s.half = d.diameter && s.starts[0] < s.starts[1]-tolerance
	if s.starts[1] == -far || s.starts[0] == -far && !s.half {
		return nil
	}
	return s
}

// extensions gives the ends of the extension lines for a dimension line at out.
func (s *span) extensions(out, unit float64) (ends []point) {
	for i, along := range [2]float64{s.from, s.to} {
		if i > 0 || !s.half {
			ends = append(ends, s.side.at(along, s.starts[i]+extensionGap*unit), s.side.at(along, out+extensionPast*unit))
		}
	}
	return ends
}

//go:noinline
func appendLineBoxes(boxes []box, ends []point) []box {
	for ; len(ends) > 0; ends = ends[2:] {
		boxes = append(boxes, boxOf(ends[:2]...))
	}
	return boxes
}

// spot is a place for a label along its dimension line.
type spot struct {
	along float64
	// cost is how far, in sheet units, the line would rather move out than have its label here.
	cost float64
	// astride puts the label beyond the ends of its own extension lines.
	astride bool
}

// spots lists where a label may go: between the arrowheads, beside them, or as
// a last resort further along the line.
func (s *span) spots(spots []spot, width, unit float64) []spot {
	const beside, astride, remote = 26, 40, 200
	middle, half := (s.from+s.to)/2, (width/2+clearance+1)*unit
	outside := half + arrowLength*unit
	spots = append(spots[:0], spot{middle, astride, true})
	if s.half {
		spots = append(spots, spot{along: lesser(0, s.to-outside)})
	}
	for shift := 0.0; !s.half && shift*unit+half <= s.to-middle && shift < 10*slideStep; shift += slideStep {
		spots = append(spots, spot{along: middle + shift*unit, cost: 2 * shift}, spot{along: middle - shift*unit, cost: 2 * shift})
	}
	// What starts at the part's left face has more room to the left.
	bias := 1.0
	if s.side < left && s.from < tolerance {
		bias = -1
	}
	for shift, cost := 0.0, float64(beside); shift < tallestPart; shift, cost = shift+2*slideStep, remote+shift {
		spots = append(spots, spot{along: s.to + outside + shift*unit, cost: cost - bias}, spot{along: s.from - outside - shift*unit, cost: cost + bias})
	}
	return spots
}

// arrowsOutside reports whether the span is too short to hold its arrowheads.
func (s *span) arrowsOutside(unit float64) bool {
	return !s.half && s.to-s.from < (2*arrowLength+3)*unit
}

// placeSpan takes the cheapest free place, keeping its label clear of the
// extension lines of the dimensions that are still to come.
func (l *layout) placeSpan(s *span, later []*span) {
	u, text := l.unit, s.label()
	text.upright = s.side >= left
	width := text.width()
	blocked := append(l.taken(), l.part)
	for _, other := range later {
		blocked = appendLineBoxes(blocked, other.extensions(far, u))
	}
	_, first := s.side.split(point{l.part.left, l.part.bottom})
	_, second := s.side.split(point{l.part.right, l.part.top})
	nearest := greater(first, second) + (rowSpacing-overshoot)*u

	from, to := s.from, s.to
	if s.half {
		from = -lesser(s.to/2, rowSpacing*u)
	} else if s.arrowsOutside(u) {
		from, to = from-arrowTail*u, to+arrowTail*u
	}
	// Text stands on its line, which below and to the right is the side towards the part.
	lift, astrideLift := textLift*u, (extensionPast+clearance+descent+0.5)*u
	if s.side == below || s.side == right {
		lift, astrideLift, nearest = -lift, astrideLift+(capHeight-descent)*u, nearest+capHeight*u
	}
	var best placement
	lowest, spots := far, s.spots(make([]spot, 0, 96), width, u)
	for row := 0.0; row < lesser(lowest, furthestRow); row += rowStep {
		out := nearest + row*u
		if !l.rowIsFree(s.side, from, to, out) {
			continue
		}
		for _, at := range spots {
			if row+at.cost >= lowest {
				continue
			}
			p := placement{lesser(from, at.along-width*u/2), greater(to, at.along+width*u/2), out, s.side.at(at.along, out+lift)}
			if at.astride {
				p = placement{from, to, out, s.side.at(at.along, out+astrideLift)}
			}
			text.at = p.label
			if !text.boundsFor(width, u).grown(clearance*u).meetsAny(blocked) && l.rowIsFree(s.side, p.from, p.to, out) {
				best, lowest = p, row+at.cost
			}
		}
	}
	if lowest < far {
		text.at = best.label
		l.addSpan(s, &text, best.from, best.to, best.out)
	}
}

// placement is a dimension line and the place of its label.
type placement struct {
	from, to, out float64
	label         point
}

// taken lists what a label must keep clear of.
func (l *layout) taken() []box { return append(append(make([]box, 0, 64), l.labels...), l.lines...) }

// rowIsFree lets dimension lines meet end to end, as in a chain.
func (l *layout) rowIsFree(s side, from, to, out float64) bool {
	line := boxOf(s.at(from+l.unit/2, out), s.at(to-l.unit/2, out))
	return !line.meetsAny(l.rows) && !line.grown((clearance+arrowWidth/2+1)*l.unit).meetsAny(l.labels)
}

func (l *layout) addSpan(s *span, text *label, from, to, out float64) {
	c := &callout{dimension: s.dimension, label: *text}
	ends := append(s.extensions(out, l.unit), s.side.at(from, out), s.side.at(to, out))
	c.marks.pieces(dimensionPen, ends)
	way := s.side.at(l.unit, 0)
	if s.arrowsOutside(l.unit) {
		way = way.times(-1)
	}
	c.marks.arrow(s.side.at(s.to, out), way)
	if !s.half {
		c.marks.arrow(s.side.at(s.from, out), way.times(-1))
	}
	l.lines = appendLineBoxes(l.lines, ends)
	keep := (rowSpacing - 1) * l.unit
	l.rows = append(l.rows, boxOf(s.side.at(from, out-keep), s.side.at(to, out+keep)))
	l.add(c)
}

func (l *layout) add(c *callout) {
	l.labels = append(l.labels, c.label.bounds(l.unit))
	l.callouts = append(l.callouts, c)
}

// arrow adds an arrowhead; way is the direction that it points in, one sheet unit long.
func (m *marks) arrow(tip, way point) {
	base, aside := tip.minus(way.times(arrowLength)), point{-way.y, way.x}.times(arrowWidth/2)
	m.add(arrowFill, tip, base.plus(aside), base.minus(aside))
}
