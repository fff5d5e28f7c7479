package sketch

import "math"

// leaderAngles are tried in each quadrant. Steep leaders keep their labels within the view's width.
var leaderAngles = [...]float64{54, 66, 42, 76, 32}

// placeLeader takes the shortest leader whose label is free and does not widen the view too much.
func (l *layout) placeLeader(d *dimension, f *figure) {
	u, hull, text := l.unit, l.marks.hull(), d.label()
	// A circle is pointed at like one hole on the axis.
	width, target := text.width(), &pattern{size: 2 * d.circle, count: 1}
	if d.holes != nil {
		target = d.holes
	}
	blocked := l.taken()
	for i := range f.lugs {
		blocked = append(blocked, f.lugs[i].bounds)
	}
	blocked = append(blocked, box{0, l.part.bottom, 0, l.part.top}, box{l.part.left, 0, l.part.right, 0})
	var holes []box
	for i := range f.patterns {
		for p, n := &f.patterns[i], 0; n < p.count; n++ {
			holes = append(holes, boxOf(p.centre(n)).grown(0.8*p.reach()))
		}
	}
	var best [3]point
	lowest := far
	for n := range 4 * len(leaderAngles) {
		way := polar(1, leaderAngles[n/4])
		way = point{way.x * float64(1-n&1*2), way.y * float64(1-n&2)}
		for i := range target.count {
			tip := target.centre(i).plus(way.times(target.edge()))
			if tip.dot(way) < 0.5*tip.norm() || tip.norm() < target.hidden {
				continue
			}
			toHull := math.Sqrt(greater(0, hull*hull-tip.across(way)*tip.across(way))) - tip.dot(way)
			for extra := arrowTail; extra < 8*rowSpacing && toHull+extra*u < lowest; extra += slideStep {
				elbow := tip.plus(way.times(toHull + extra*u))
				end := elbow.plus(point{math.Copysign((width+2*clearance)*u, way.x), 0})
				text.at = onShoulder(elbow, end, u)
				room := text.boundsFor(width, u).join(boxOf(elbow, end)).grown(clearance * u)
				cost := toHull + extra*u + 20*greater(0, math.Abs(end.x)-(widestView/2-margin-1)*u)
				if cost >= lowest || room.distance() < hull || room.meetsAny(blocked) || l.leaderIsBlocked(tip, elbow, room) {
					continue
				}
				if cost += 4 * rowSpacing * u * crossed(holes, tip.plus(way.times(arrowLength*u)), elbow); cost < lowest {
					lowest, best = cost, [3]point{tip, elbow, end}
				}
			}
		}
	}
	if lowest < far {
		l.addLeader(d, best[0], best[1], best[2])
	}
}

// onShoulder is the place of a label on the level end of its leader.
func onShoulder(elbow, end point, unit float64) point {
	return point{(elbow.x + end.x) / 2, elbow.y + textLift*unit}
}

func (l *layout) addLeader(d *dimension, tip, elbow, end point) {
	c, way := &callout{dimension: d, label: d.label()}, tip.minus(elbow)
	c.label.at = onShoulder(elbow, end, l.unit)
	c.marks.add(dimensionPen, tip, elbow, end)
	c.marks.arrow(tip, way.times(l.unit/way.norm()))
	l.leaders = append(l.leaders, tip, elbow)
	l.lines = append(l.lines, boxOf(elbow, end))
	l.add(c)
}

// leaderIsBlocked reports whether a leader would cross a label or a leader, or have one cross its room.
func (l *layout) leaderIsBlocked(tip, elbow point, room box) bool {
	for ends := l.leaders; len(ends) > 0; ends = ends[2:] {
		if _, crosses := crossing(tip, elbow, ends[0], ends[1]); crosses || room.meetsLine(ends[0], ends[1]) ||
			boxOf(ends[0]).grown(arrowLength*l.unit).meetsLine(tip, elbow) {
			return true
		}
	}
	for _, b := range l.labels {
		if b.grown((textLift+clearance)*l.unit).meetsLine(tip, elbow) {
			return true
		}
	}
	return false
}

// crossed counts the boxes that a line enters.
func crossed(boxes []box, p, q point) (count float64) {
	for _, b := range boxes {
		if b.meetsLine(p, q) {
			count++
		}
	}
	return count
}
