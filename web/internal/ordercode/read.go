package ordercode

import (
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/web/internal/browse"
	"github.com/torqfit/torqfit/web/internal/locale"
	"github.com/torqfit/torqfit/web/internal/terms"
)

// Reading is all that a text says about one part.
type Reading struct {
	// Part is nil if the text names none.
	Part *catalog.Part
	// Choices is for Part.Configure. It also holds values that the part does not offer, which the build refuses.
	Choices map[string]string
	// Extras holds the report.OfferKey of each accessory.
	Extras []string
	// Unread quotes what was not understood. Foreign quotes what was, but is not true of this part.
	Unread, Foreign []string
}

// The keys of options and phrases that are read by rules of their own.
const (
	articleLabel = "article"
	voltageKey   = "voltage"
	designKey    = "design"
	keywayKey    = "keyway"
	anyBore      = "bore"
	nominalBore  = "nominal"
)

type reader struct {
	Reading
	index   *Index
	code    *Code
	locale  *locale.Locale
	options []catalog.Option

	text            string
	terms           []terms.Term
	unread, foreign []terms.Term
	// label holds the options that the last label names.
	label []terms.Meaning
	// loose holds the figures that no label ties to an option, and extras the places of the accessories.
	loose  []terms.Term
	extras []int
}

// Read finds the part that a text names by id or article number, and reads the rest as its order data.
func (x *Index) Read(l *locale.Locale, text string) Reading {
	if len(text) > MaxLength {
		return Reading{}
	}
	found := x.locate(text)
	if found.Code == nil {
		return Reading{}
	}
	r := reader{index: x, code: found.Code, locale: l, options: found.Part.Options(), text: text}
	r.Part, r.Choices = found.Part, map[string]string{}
	r.terms = x.Vocabulary.Scan(text[:found.start])
	for i, t := range r.terms {
		if t.Unit == "" {
			r.terms[i].Number = 0 // before the code it is a quantity or a position
		}
	}
	r.terms = append(r.terms, terms.Term{Start: found.start, End: found.end, Meanings: []terms.Meaning{{}}})
	r.terms = append(r.terms, x.Vocabulary.Scan(strings.Repeat(" ", found.end)+text[found.end:])...)
	for i := 0; i < len(r.terms); i++ {
		i += r.take(i)
	}
	r.placeLoose()
	r.addExtras()
	r.Unread, r.Foreign = r.quote(r.unread), r.quote(r.foreign)
	return r.Reading
}

func (r *reader) quote(list []terms.Term) []string {
	slices.SortStableFunc(list, func(a, b terms.Term) int { return a.Start - b.Start })
	return terms.Quote(r.text, list)
}

func (r *reader) at(i int) terms.Term {
	if i < 0 || i >= len(r.terms) {
		return terms.Term{Meanings: []terms.Meaning{{}}}
	}
	return r.terms[i]
}

func (r *reader) written(t terms.Term) string { return r.text[t.Start:t.End] }

// gap is the punctuation before the term at i, or after the last one.
func (r *reader) gap(i int) string {
	if i >= len(r.terms) {
		return r.text[r.at(i-1).End:]
	}
	return r.text[min(r.at(i-1).End, r.terms[i].Start):r.terms[i].Start]
}

func (r *reader) demand(holds bool, t terms.Term) {
	if !holds {
		r.foreign = append(r.foreign, t)
	}
}

// take reads the term at i, and says how many of the following ones it has read with it.
func (r *reader) take(i int) int {
	t := r.terms[i]
	labels, values, properties := t.As(terms.Label), t.As(terms.Value), t.As(terms.Property)
	switch {
	case t.Number > 0:
		r.figure(i)
	case r.isDesign(t):
		r.set(designKey, strings.ToUpper(r.written(t)), t)
	case t.Unknown() && r.isStated(t):
	case len(labels) > 0 && labels[0].Key == articleLabel:
		return r.article(i + 1)
	case len(labels) > 0 && (len(properties) == 0 || r.at(i+1).Number > 0 || len(r.at(i+1).As(terms.Label)) > 0):
		// In "hub bore Ø 20", the Ø adds nothing.
		if !r.labelled(i) || len(labels) <= len(r.label) {
			r.label = labels
		}
	case len(values) > 0:
		return r.value(i, values[0])
	case len(properties) > 0:
		r.demand(Holds(r.index, r.Part, properties) != browse.Fails, t)
	case len(t.As(terms.Extra)) > 0:
		r.extras = append(r.extras, i)
	case t.Unknown() || t.Meanings[0].Role != terms.Filler && t.Meanings[0].Role != "":
		r.unread = append(r.unread, t)
	}
	return 0
}

// labelled reports whether a label stands right before the term at i.
func (r *reader) labelled(i int) bool { return len(r.at(i-1).As(terms.Label)) > 0 }

// Holds tests whether a part has any of the properties that a phrase can mean.
func Holds(x *Index, p *catalog.Part, properties []terms.Meaning) browse.Outcome {
	best := browse.Fails
	for _, m := range properties {
		best = min(best, browse.Filter{}.Meets(x.Shop, p, browse.Condition{Facet: browse.Facet(m.Key), Text: m.Value}))
	}
	return best
}

func (r *reader) option(key string) *catalog.Option {
	for i := range r.options {
		if r.options[i].Key == key {
			return &r.options[i]
		}
	}
	return nil
}

// set keeps the first of two values that disagree, and reports the second.
func (r *reader) set(key, value string, t terms.Term) {
	free := r.option(key) != nil && (r.Choices[key] == "" || r.Choices[key] == value)
	r.demand(free, t)
	if free {
		r.Choices[key] = value
	}
}

func (r *reader) isDesign(t terms.Term) bool {
	return r.option(designKey) != nil && t.End-t.Start == 1 && t.Unknown() && r.text[t.Start] > '9'
}

// isStated reports whether a word, such as a tolerance, is one that the part's order text has anyway.
func (r *reader) isStated(t terms.Term) bool {
	var stated []string
	for _, seat := range r.Part.Bores {
		stated = append(stated, seat.Fit)
		pilot, offered := r.Part.Cell(seat.Letter + "_pilot")
		if offered && r.Choices[seat.Key] == catalog.Pilot {
			stated = append(stated, pilot.Fit)
		}
	}
	keyway := "order.keyway." + r.Part.Profile
	if r.locale.Has(keyway) {
		stated = append(stated, r.locale.T(keyway))
	}
	for _, note := range r.Part.OrderNotes {
		stated = append(stated, r.locale.T("order.note."+note))
	}
	return strings.Contains(Groups(terms.Runs(strings.Join(stated, " "))), Groups(terms.Runs(r.written(t))))
}

// article passes over the part's own article number, and says how many terms that takes.
func (r *reader) article(first int) int {
	r.label = nil
	for last := first; last < min(len(r.terms), first+longestCode); last++ {
		if terms.Key(r.text[r.terms[first].Start:r.terms[last].End]) == r.code.Article {
			return last - first + 1
		}
	}
	if first < len(r.terms) && r.terms[first].Number > 0 {
		r.terms[first].Number = 0 // another part's number is no bore
	}
	return 0
}

func (r *reader) value(i int, m terms.Meaning) int {
	t := r.terms[i]
	switch {
	case m.Key == keywayKey && m.Value == "yes":
		r.demand(r.Part.Switched != nil, t)
	case m.Key == keywayKey:
		piloted := func(seat catalog.Bore) bool { return r.Choices[seat.Key] == catalog.Pilot }
		r.demand(r.Part.Clamp != nil || slices.ContainsFunc(r.Part.Bores, piloted), t)
	case m.Value == catalog.Pilot:
		return r.pilot(i)
	case m.Value == nominalBore && len(r.Part.Bores) > 0:
		return r.restated(i, r.Part.Bores[0].Standard...)
	case m.Key != anyBore:
		r.set(m.Key, m.Value, t)
	}
	r.label = nil
	return 0
}

// pilot also takes the diameter that follows, if it is the pilot bore's.
func (r *reader) pilot(i int) int {
	if r.label == nil {
		r.label = r.index.Vocabulary[anyBore]
	}
	key := r.firstFree(r.label)
	r.set(key, catalog.Pilot, r.terms[i])
	r.label = nil
	seat := r.option(key)
	if seat == nil || seat.Bore == nil {
		return 0
	}
	return r.restated(i, seat.Bore.Pilot)
}

// restated counts the terms after i that only repeat one of the part's own diameters.
func (r *reader) restated(i int, diameters ...float64) int {
	next := i + 1
	if r.labelled(next + 1) {
		next++
	}
	if r.at(next).Number > 0 && slices.Contains(diameters, r.at(next).Number) {
		return next - i
	}
	return 0
}

// firstFree gives the first of a label's options that the part has and the text has not set, or "".
func (r *reader) firstFree(label []terms.Meaning) string {
	for _, m := range label {
		if r.option(m.Key) != nil && r.Choices[m.Key] == "" {
			return m.Key
		}
	}
	return ""
}
