package report

import (
	"math"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/chart"
	"github.com/torqfit/torqfit/web/internal/locale"
)

// Charts gives the charts for which the part and its duty have data.
func (s *Selection) Charts(l *locale.Locale) []chart.Chart {
	if s.Candidate == nil {
		return nil
	}
	if s.Clamp != nil {
		return s.gripChart(l)
	}
	charts := s.heatChart(l)
	// Mönninghoff's torque depends on the slip, by a curve that we do not have.
	if s.Series.Method != catalog.MethodMoenninghoff {
		for _, e := range s.Candidate.Engagements {
			charts = append(charts, s.engagementCharts(l, e)...)
		}
	}
	return charts
}

// plot starts a chart whose axes are named by wording keys, and gives the conversion into the units in use.
func plot(l *locale.Locale, title, xKey string, x engine.Unit, yKey string, y engine.Unit) (chart.Chart, func(x, y float64) chart.Point) {
	xUnit, yUnit := l.FigureUnit(x), l.FigureUnit(y)
	c := chart.Chart{
		Title: title, XTitle: l.T(xKey) + " (" + xUnit.Name + ")", YTitle: l.T(yKey) + " (" + yUnit.Name + ")",
		MarkerLabel: l.T("chart.your_duty"), Format: l.Number,
	}
	return c, func(x, y float64) chart.Point { return chart.Point{X: x / xUnit.Factor, Y: y / yUnit.Factor} }
}

func (s *Selection) heatChart(l *locale.Locale) []chart.Chart {
	work := s.Candidate.Values["friction_work_j"]
	if s.Switched.TransitionRate == 0 || work == 0 {
		return nil
	}
	title := l.T("chart.heat")
	if s.Switched.BorrowedHeat {
		title += " " + l.T("chart.heat_borrowed")
	}
	c, at := plot(l, title, "field.switches_per_hour", engine.PerHour, "value.friction_work_j", engine.Joule)
	c.Logarithmic = true
	decades := 4.0
	if rate, _ := s.Duty.Number("switches_per_hour"); rate > 0 {
		c.Marker, decades = new(at(rate, work)), max(decades, math.Ceil(math.Log10(rate)))
	}
	sizes := slices.DeleteFunc(slices.Clone(s.Series.Parts()), func(p *catalog.Part) bool { return p.Form != s.Form || p.Switched.TransitionRate == 0 })
	own := slices.Index(sizes, s.Part)
	var neighbours []string
	for _, p := range sizes[max(own-1, 0):min(own+2, len(sizes))] {
		curve := chart.Curve{Class: "other"}
		if p == s.Part {
			curve = chart.Curve{Class: "main", Label: l.T("size") + " " + p.Size}
		} else {
			neighbours = append(neighbours, p.Size)
		}
		for i := range 41 {
			rate := math.Pow(10, decades*float64(i)/40)
			curve.Points = append(curve.Points, at(rate, engine.PermissibleWork(p.Switched.SingleWork.Value, p.Switched.TransitionRate, rate)))
		}
		c.Curves = append(c.Curves, curve)
	}
	if at := slices.IndexFunc(c.Curves, func(curve chart.Curve) bool { return curve.Label == "" }); at >= 0 {
		c.Curves[at].Label = strings.Join(neighbours, ", ")
	}
	return []chart.Chart{c}
}

// engagementCharts follow the makers' model: the torque rises in a line, and acts as if it were all there from half its rise.
func (s *Selection) engagementCharts(l *locale.Locale, e engine.Engagement) []chart.Chart {
	done := e.Delay + e.SlipTime
	if done == 0 {
		return nil
	}
	end := 1.25 * max(done, e.Delay+e.Rise)
	speed, _ := s.Duty.Number("speed_rpm")
	from, _ := s.Duty.Number("output_speed_rpm")
	to, action := speed, l.T("chart.clutch")
	if e.Brake {
		from, to, action = speed, 0, l.T("chart.brake")
	}
	speeds, at := plot(l, l.T("chart.speed", action), "chart.time", engine.Second, "field.speed_rpm", engine.RPM)
	speeds.Curves = []chart.Curve{{Class: "main", Points: []chart.Point{at(0, from), at(e.Delay+e.Rise/2, from), at(done, to), at(end, to)}}}
	speeds.Marker, speeds.MarkerLabel = new(at(done, to)), l.T("chart.slip_ends", l.Figure(done, engine.Second))

	torques, at := plot(l, l.T("chart.torque", action), "chart.time", engine.Second, "check.torque", engine.Nm)
	torques.Curves = []chart.Curve{{Class: "main", Points: []chart.Point{at(0, 0), at(e.Delay, 0), at(e.Delay+e.Rise, e.TorqueNm), at(end, e.TorqueNm)}}}
	if load := math.Abs(e.LoadNm); load > 0 {
		torques.Curves = append(torques.Curves, chart.Curve{Class: "other", Label: l.T("field.load_torque_nm"), Points: []chart.Point{at(0, load), at(end, load)}})
	}
	if required, computed := s.Candidate.Values["required_torque_nm"]; computed {
		torques.Marker, torques.MarkerLabel = new(at(done, required)), l.T("value.required_torque_nm")
	}
	return []chart.Chart{speeds, torques}
}

// gripChart shows the torque that is left at each axial force, √(T² − (F·d/2)²), up to the rated force.
func (s *Selection) gripChart(l *locale.Locale) []chart.Chart {
	torque, force := s.Candidate.Values["rated_torque_nm"], s.Candidate.Values["rated_axial_kn"]
	if torque == 0 || force == 0 || s.Candidate.Check("bore").Status == engine.Fail {
		return nil
	}
	c, at := plot(l, l.T("chart.grip"), "field.axial_force_kn", engine.KN, "check.torque", engine.Nm)
	radius := s.Duty.Shaft() / 2
	limit := func(class, label string, torque float64) {
		curve, most := chart.Curve{Class: class, Label: label}, math.Asin(min(force*radius/torque, 1))
		for i := range 25 {
			sin, cos := math.Sincos(most * float64(i) / 24)
			curve.Points = append(curve.Points, at(torque*sin/radius, torque*cos))
		}
		curve.Points = append(curve.Points, at(min(force, torque/radius), 0))
		c.Curves = append(c.Curves, curve)
	}
	if cautious := min(force*radius, torque*s.Torque.Cautious/s.Torque.Value); cautious < 0.98*torque {
		limit("other", l.T("chart.caution_above"), cautious)
	}
	limit("main", l.T("chart.rated"), torque)
	factor := s.Candidate.Values["service_factor"]
	dutyForce, _ := s.Duty.Number("axial_force_kn")
	dutyTorque, _ := s.Duty.Number("torque_nm")
	c.Marker = new(at(factor*dutyForce, factor*dutyTorque))
	return []chart.Chart{c}
}
