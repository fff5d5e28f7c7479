package sketch

import "math"

// Coordinates are in mm, with y upwards. They are snapped to a grid, so that
// faces reached by different sums coincide; nudge steps off an edge without
// reaching the next grid line.
const (
	gridPerMM = 1e5
	nudge     = 2e-6
	tolerance = 1e-4
	far       = 1e12
)

//go:noinline
func snap(v float64) float64 { return math.Round(v*gridPerMM) / gridPerMM }
func near(a, b float64) bool { return math.Abs(a-b) < tolerance }

// mix goes the share t of the way from a to b.
func mix(a, b, t float64) float64 { return a + t*(b-a) }

// lesser and greater stand in for min and max, whose NaN handling is bulky in WebAssembly.
func lesser(a, b float64) float64 {
	if a < b {
		return a
	}
	return b
}

func greater(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// insert keeps a short list ascending and free of repeats.
//
//go:noinline
func insert(list []float64, v float64) []float64 {
	at := len(list)
	for at > 0 && list[at-1] > v {
		at--
	}
	if at == 0 || list[at-1] != v {
		list = append(list, 0)
		copy(list[at+1:], list[at:])
		list[at] = v
	}
	return list
}

type point struct{ x, y float64 }

func polar(radius, degrees float64) point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return point{radius * cos, radius * sin}
}

func (p point) plus(q point) point     { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point    { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point  { return point{p.x * k, p.y * k} }
func (p point) dot(q point) float64    { return p.x*q.x + p.y*q.y }
func (p point) across(q point) float64 { return p.x*q.y - p.y*q.x }
func (p point) norm() float64          { return math.Sqrt(p.dot(p)) }

func (p point) towards(q point, t float64) point { return point{mix(p.x, q.x, t), mix(p.y, q.y, t)} }

// crossing gives the share of the way from a to b at which it crosses c–d.
func crossing(a, b, c, d point) (t float64, crosses bool) {
	ab, cd, ac := b.minus(a), d.minus(c), c.minus(a)
	area := ab.across(cd)
	if area == 0 {
		return 0, false
	}
	t, s := ac.across(cd)/area, ac.across(ab)/area
	return t, t > 0 && t < 1 && s >= 0 && s <= 1
}

type box struct{ left, bottom, right, top float64 }

var noBox = box{far, far, -far, -far}

//go:noinline
func boxOf(points ...point) box {
	b := noBox
	for _, p := range points {
		b.left, b.right = lesser(b.left, p.x), greater(b.right, p.x)
		b.bottom, b.top = lesser(b.bottom, p.y), greater(b.top, p.y)
	}
	return b
}

func (b box) join(c box) box {
	return box{lesser(b.left, c.left), lesser(b.bottom, c.bottom), greater(b.right, c.right), greater(b.top, c.top)}
}

func (b box) grown(by float64) box { return box{b.left - by, b.bottom - by, b.right + by, b.top + by} }
func (b box) width() float64       { return b.right - b.left }
func (b box) height() float64      { return b.top - b.bottom }

func (b box) meets(c box) bool {
	return b.left <= c.right && c.left <= b.right && b.bottom <= c.top && c.bottom <= b.top
}

func (b box) meetsAny(others []box) bool {
	for i := range others {
		if b.meets(others[i]) {
			return true
		}
	}
	return false
}

// meetsLine reports whether the line from p to q enters the box.
func (b box) meetsLine(p, q point) bool {
	centre, way := point{b.left + b.right, b.bottom + b.top}.times(0.5), q.minus(p)
	return b.meets(boxOf(p, q)) && 2*math.Abs(way.across(centre.minus(p))) <= math.Abs(way.x)*b.height()+math.Abs(way.y)*b.width()
}

// distance is that of the box's nearest point from the origin.
func (b box) distance() float64 {
	return point{greater(0, greater(b.left, -b.right)), greater(0, greater(b.bottom, -b.top))}.norm()
}

// path turns x, y pairs into points.
//
//go:noinline
func path(xy ...float64) []point {
	points := make([]point, len(xy)/2)
	for i := range points {
		points[i] = point{xy[2*i], xy[2*i+1]}
	}
	return points
}

// region is a closed polygon.
type region struct {
	corners []point
	bounds  box
}

func regionOf(corners []point) *region { return &region{corners, boxOf(corners...)} }

func (r *region) edge(i int) (from, to point) {
	if i == 0 {
		return r.corners[len(r.corners)-1], r.corners[0]
	}
	return r.corners[i-1], r.corners[i]
}

func (r *region) contains(p point) (inside bool) {
	if !r.bounds.meets(box{p.x, p.y, p.x, p.y}) {
		return false
	}
	for i := range r.corners {
		if a, b := r.edge(i); (a.y > p.y) != (b.y > p.y) && p.x < mix(a.x, b.x, (p.y-a.y)/(b.y-a.y)) {
			inside = !inside
		}
	}
	return inside
}

func anyContains(regions []*region, p point) bool {
	for _, r := range regions {
		if r.contains(p) {
			return true
		}
	}
	return false
}

// clip appends the ends of the pieces of a–b that lie within a region, if one
// is given, and outside all covers.
func clip(pieces []point, a, b point, within *region, covers []*region) []point {
	cuts, span := append(make([]float64, 0, 32), 1), boxOf(a, b)
	for n := -1; n < len(covers); n++ {
		r := within
		if n >= 0 {
			r = covers[n]
		}
		if r == nil || !r.bounds.meets(span) {
			continue
		}
		for i := range r.corners {
			c, d := r.edge(i)
			if t, ok := crossing(a, b, c, d); ok {
				cuts = insert(cuts, t)
			}
		}
	}
	from := 0.0
	for _, to := range cuts {
		middle := a.towards(b, (from+to)/2)
		if to-from > 1e-9 && (within == nil || within.contains(middle)) && !anyContains(covers, middle) {
			pieces = append(pieces, a.towards(b, from), a.towards(b, to))
		}
		from = to
	}
	return pieces
}

// station is an x at which the skyline of some regions has a corner: the
// height of that corner, and of the skyline just before and after it.
type station struct{ x, top, before, after float64 }

// skyline lists the corners that can be seen from above, from left to right.
func skyline(regions []*region) []station {
	xs := make([]float64, 0, 64)
	for _, r := range regions {
		for _, p := range r.corners {
			xs = insert(xs, p.x)
		}
	}
	stations := make([]station, 0, len(xs))
	for _, x := range xs {
		s := station{x, -far, highest(regions, x-nudge, far), highest(regions, x+nudge, far)}
		for _, r := range regions {
			for i := 0; i < len(r.corners) && x >= r.bounds.left && x <= r.bounds.right; i++ {
				if p := r.corners[i]; p.x == x {
					s.top = greater(s.top, p.y)
				}
			}
		}
		if s.top > lesser(s.before, s.after)-tolerance {
			stations = append(stations, s)
		}
	}
	return stations
}

// highest is the y of the topmost edge at x that lies below the ceiling, or -far.
func highest(regions []*region, x, ceiling float64) float64 {
	top := -far
	for _, r := range regions {
		if x < r.bounds.left || x > r.bounds.right || r.bounds.top < top {
			continue
		}
		for i := range r.corners {
			if a, b := r.edge(i); a.x != b.x && (a.x-x)*(b.x-x) <= 0 {
				if y := mix(a.y, b.y, (x-a.x)/(b.x-a.x)); y < ceiling {
					top = greater(top, y)
				}
			}
		}
	}
	return top
}
