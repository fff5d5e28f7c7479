package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/internal/jsontree"
	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/web/internal/locale"
	"github.com/torqfit/torqfit/web/internal/shop"
	"github.com/torqfit/torqfit/web/sketch"
)

// Selection is a configured part with all that is known about it.
type Selection struct {
	catalog.Build
	// Duty and Candidate are nil for a part that was picked from the catalogue.
	Duty      *engine.Duty
	Candidate *engine.Candidate
	Offers    []engine.Offer
	// Extras lists the offers that the user wants and that may be used.
	Extras  []engine.Offer
	Listing shop.Listing
}

// Select configures a part and checks it. The duty is nil or valid for the part's job.
func Select(s *shop.Shop, p *catalog.Part, d *engine.Duty, choices map[string]string, extras []string) *Selection {
	var duty engine.Duty
	if d != nil {
		duty = *d
	}
	selection := &Selection{Build: p.Configure(duty.Shaft(), choices), Listing: s.Listings[p.ID]}
	if candidate, err := engine.Assess(selection.Build, duty); err == nil {
		selection.Duty, selection.Candidate = d, &candidate
	}
	selection.Offers = engine.Accessories(s.Catalog, selection.Build, duty)
	for _, o := range selection.Offers {
		if o.Check.Status != engine.Fail && slices.Contains(extras, OfferKey(o)) {
			selection.Extras = append(selection.Extras, o)
		}
	}
	return selection
}

// OfferKey identifies an accessory in links and projects.
func OfferKey(o engine.Offer) string {
	if code, _, _ := strings.Cut(o.Code, " "); strings.Contains(code, ".") {
		return code
	}
	return o.ID
}

// OfferName is an accessory's name with its code.
func OfferName(l *locale.Locale, o engine.Offer) string {
	return strings.TrimSpace(l.T("accessory."+o.ID) + " " + o.Code)
}

// Verdict is the part's verdict, or "" without a duty.
func (s *Selection) Verdict() engine.Verdict {
	if s.Candidate == nil {
		return ""
	}
	return s.Candidate.Verdict
}

// Orderable reports whether the part is offered with every choice that the user made.
func (s *Selection) Orderable() bool {
	return !slices.ContainsFunc(s.Settings, func(setting catalog.Setting) bool { return setting.Refused != "" })
}

// Drawing draws the part in the locale's words and units, in the duty's hub and on its shaft.
func (s *Selection) Drawing(l *locale.Locale) *sketch.Drawing {
	o := sketch.Options{Inch: l.InInches(), DecimalComma: l.Style() == numeral.Comma, Word: func(key string) string { return l.T(key) }}
	if s.Duty != nil {
		o.HubOuterMM, _ = s.Duty.Number("hub_outer_mm")
		o.HubLengthMM, _ = s.Duty.Number("hub_length_mm")
		o.ShaftBoreMM, _ = s.Duty.Number("shaft_bore_mm")
	}
	return sketch.Draw(s.Build, o)
}

// OptionValue writes a value as an order states it, which is in mm whatever the screen shows.
func OptionValue(l *locale.Locale, o catalog.Option, e catalog.Entry) string {
	var text string
	switch {
	case e.Text == "":
		return l.T("order.open")
	case e.Text == catalog.Pilot:
		return l.T("order.pilot", l.Editable(e.Number))
	case o.Unit == "V" && e.Number > 0:
		text = l.T("order.volts", e.Text)
	case o.Key == "axis_height":
		text = e.Text + " mm"
	case o.Unit == "mm":
		text = "Ø " + l.Decimals(e.Text) + " mm"
		if o.Bore != nil && o.Bore.Fit != "" {
			text += " " + o.Bore.Fit
		}
	case o.Key == "design":
		text = e.Text
	default:
		text = l.T("option." + o.Key + "." + e.Text)
	}
	if e.OnRequest {
		text += " (" + l.T("on_request") + ")"
	}
	return text
}

// OrderText gives the type code and all the order data that the maker asks for.
func (s *Selection) OrderText(l *locale.Locale) string {
	lines := []string{Name(s.Part), Description(l, s.Part)}
	if s.Listing.Article != "" {
		lines = append(lines, l.T("article")+": "+s.Listing.Article)
	}
	for _, setting := range s.Settings {
		line := l.T("option."+setting.Key) + ": " + OptionValue(l, setting.Option, setting.Entry)
		if keyway := "order.keyway." + s.Profile; setting.Bore != nil && setting.Text != catalog.Pilot && l.Has(keyway) {
			line += ", " + l.T(keyway)
		}
		lines = append(lines, line)
	}
	for _, o := range s.Extras {
		lines = append(lines, "+ "+strconv.Itoa(o.Quantity)+" × "+OfferName(l, o))
	}
	return strings.Join(lines, "\n")
}

// OpenPoints phrases all that is not settled, for the part and its accessories.
func (s *Selection) OpenPoints(l *locale.Locale) []string {
	points := []string{l.T("verdict..long")}
	if s.Candidate != nil {
		points = OpenPoints(l, s.Candidate)
	}
	for _, setting := range s.Settings {
		if setting.Refused != "" {
			points = append(points, l.T("option."+setting.Key)+": "+l.T("option.refused", setting.Refused))
		} else if setting.Assumed {
			points = append(points, l.T("option."+setting.Key)+": "+l.T("option.match_shaft"))
		}
	}
	for _, o := range s.Extras {
		if o.Check.Status != engine.Pass {
			points = append(points, OfferName(l, o)+": "+Message(l, &o.Check))
		}
	}
	return points
}

// Quote is the text of a quote request for the part.
func (s *Selection) Quote(l *locale.Locale, link string) string {
	lines := []string{s.OrderText(l)}
	if s.Duty != nil {
		lines = append(lines, "", l.T("duty")+":")
		for _, line := range DutyLines(l, s.Duty) {
			lines = append(lines, "- "+line.Label+": "+line.Value)
		}
		lines = append(lines, "", l.T("result")+": "+l.T("verdict."+string(s.Verdict())))
	}
	for _, point := range s.OpenPoints(l) {
		lines = append(lines, "- "+point)
	}
	return Plain(strings.Join(append(lines, "", link), "\n"))
}

// JSON is the order data that a host page receives.
func (s *Selection) JSON(l *locale.Locale, link string) jsontree.Value {
	orNull := func(text string) (v jsontree.Value) {
		if text != "" {
			v = jsontree.Str(text)
		}
		return v
	}
	item, options, extras := jsontree.Map(), jsontree.Map(), jsontree.List()
	for _, setting := range s.Settings {
		options.Set(setting.Key, orNull(setting.Text))
	}
	for _, o := range s.Extras {
		extra := jsontree.Map()
		extra.SetText("id", OfferKey(o))
		extra.SetText("name", OfferName(l, o))
		extra.Set("quantity", jsontree.Num(float64(o.Quantity)))
		extras.Add(extra)
	}
	item.SetText("part", s.ID)
	item.SetText("maker", s.Series.Maker)
	item.SetText("series", s.Series.ID)
	item.Set("verdict", orNull(string(s.Verdict())))
	item.SetText("order_text", s.OrderText(l))
	item.Set("options", options)
	item.Set("accessories", extras)
	item.Set("open_points", jsontree.Strings(s.OpenPoints(l)))
	item.Set("article", orNull(s.Listing.Article))
	item.Set("price", jsontree.Known(s.Listing.Price))
	item.Set("currency", orNull(s.Listing.Currency))
	item.Set("stock", orNull(s.Listing.Stock))
	item.Set("lead_time", orNull(s.Listing.LeadTime))
	item.Set("url", orNull(s.Listing.URL))
	item.Set("duty", DutyJSON(s.Duty))
	item.SetText("link", link)
	return item
}
