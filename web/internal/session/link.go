package session

import (
	"errors"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/internal/sorted"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/link"
	"github.com/torqfit/torqfit/web/internal/project"
)

// OptionPrefix starts the name of an order option, in a link and as an input.
const OptionPrefix = "option."

func addPart(pairs *link.Pairs, id string, choices map[string]string, extras []string) {
	pairs.Add("part", id)
	for _, key := range sorted.Keys(choices) {
		pairs.Add(OptionPrefix+key, choices[key])
	}
	for _, extra := range extras {
		pairs.Add("accessory", extra)
	}
}

func (s *State) addLocale(pairs *link.Pairs) {
	if s.LanguageChosen {
		pairs.Add("lang", s.Locale.Language)
	}
	if s.SystemChosen {
		pairs.Add("units", s.Locale.System)
	}
}

// Fragment is the state as the address bar carries it.
func (s *State) Fragment() string {
	pairs := s.Form.Pairs()
	addPart(&pairs, s.Pinned, s.Choices, s.Extras)
	for _, id := range s.Compared {
		pairs.Add("compare", id)
	}
	pairs.Add("task", s.Form.Task)
	pairs.Add("view", string(s.Screen))
	pairs.Add("code", s.Drafts["code"].Typed)
	pairs.Add("sort", s.SortBy)
	pairs.Add("position", s.Editing.Position)
	s.addLocale(&pairs)
	return pairs.String()
}

// SizingPairs is the fragment that opens a sizing.
func SizingPairs(sizing project.Sizing) (pairs link.Pairs) {
	if sizing.Duty == nil {
		pairs.Add("view", string(Catalogue))
	} else {
		pairs = form.DutyPairs(*sizing.Duty)
	}
	addPart(&pairs, sizing.Part, sizing.Choices, sizing.Extras)
	return pairs
}

// LinkTo is the full link that reopens a sizing.
func (s *State) LinkTo(sizing project.Sizing) string {
	pairs := SizingPairs(sizing)
	s.addLocale(&pairs)
	return s.Address + "#" + pairs.String()
}

// OpenLink replaces the state with a fragment's, and says what it could not use.
func (s *State) OpenLink(fragment string) {
	pairs, err := link.Parse(fragment)
	if errors.Is(err, link.ErrTooLong) {
		s.Alert("notice.link_too_long")
	} else if err != nil {
		s.Alert("notice.link_damaged")
	}
	s.Unpin()
	s.Screen, s.Compared, s.SortBy = Sizing, nil, ""
	delete(s.Drafts, "code")
	var duty link.Pairs
	var ignored []string
	for _, pair := range pairs {
		if used, known := s.takePair(pair, &duty); !known {
			duty = append(duty, pair)
		} else if !used {
			ignored = append(ignored, pair.Key)
		}
	}
	var unused []string
	s.Form, unused = form.FromPairs(s.linkedJob(duty), duty)
	if task, ok := form.TaskNamed(pairs.Get("task")); ok && s.Form.Example {
		s.Form.Start(task)
	} else if ok && task.Job.Clamps() == s.Form.Job().Clamps() || pairs.Get("task") == form.ChooseTask {
		s.Form.Task = pairs.Get("task")
	}
	if ignored = append(ignored, unused...); ignored != nil {
		names := strings.Join(ignored[:min(len(ignored), 8)], ", ")
		s.Alert("notice.link_ignored", strings.ToValidUTF8(names[:min(len(names), 200)], ""))
	}
	if _, faults := s.Form.Duty(); len(faults) > 0 {
		s.Alert("notice.link_invalid")
	}
	s.CheckPinned()
	s.resumeEditing(pairs.Get("position"))
}

// takePair applies a pair that is not a duty's field.
func (s *State) takePair(pair link.Pair, duty *link.Pairs) (used, known bool) {
	value := pair.Value
	if key, isOption := strings.CutPrefix(pair.Key, OptionPrefix); isOption {
		s.Choices[key] = value
		return true, true
	}
	switch pair.Key {
	case "part":
		s.Pinned = value
	case "accessory":
		s.Extras = append(s.Extras, value)
	case "compare":
		if len(s.Compared) == MaxCompared || slices.Contains(s.Compared, value) {
			return false, true
		}
		s.Compared = append(s.Compared, value)
	case "view":
		if !Screen(value).Valid() {
			return false, true
		}
		s.Screen = Screen(value)
	case "sort":
		if !slices.Contains(SortOrders, value) {
			return false, true
		}
		s.SortBy = value
	case "code":
		s.Drafts["code"] = form.Entry{Typed: value}
	case "lang":
		return s.SetLanguage(value), true
	case "units":
		return s.SetSystem(value), true
	case "task":
		_, ok := form.TaskNamed(value)
		return ok || value == form.ChooseTask, true
	case "position":
	case "duty", "machine":
		return expandJSON(pair, duty), true
	default:
		return false, false
	}
	return true, true
}

// expandJSON takes a whole duty, or its machine, written as JSON.
func expandJSON(pair link.Pair, duty *link.Pairs) bool {
	text := pair.Value
	if pair.Key == "machine" {
		text = `{"machine":` + text + `}`
	}
	var d engine.Duty
	if d.UnmarshalJSON([]byte(text)) != nil {
		return false
	}
	// A link cannot show an element's unknown field, and must not drop it in silence.
	if slices.ContainsFunc(d.Faults(), func(f *engine.FieldError) bool { return f.Cause == engine.UnknownField }) {
		return false
	}
	*duty = append(*duty, form.DutyPairs(d)...)
	return true
}

// linkedJob is the link's job, or else that of its part, or else the first on offer.
func (s *State) linkedJob(duty link.Pairs) catalog.Job {
	if job := catalog.Job(duty.Get("job")); slices.Contains(engine.Jobs(), job) {
		return job
	}
	if part := s.findPinned(); part != nil {
		return part.Series.Job
	}
	return append(s.Jobs(), catalog.Clutch)[0]
}

func (s *State) findPinned() *catalog.Part {
	if part := s.Shop.Catalog.Part(s.Pinned); part != nil || s.Pinned == "" {
		return part
	}
	return s.Shop.Catalog.Lookup(s.Pinned).Part
}

// CheckPinned says so if the pinned part is not on offer, or not for the duty's job.
func (s *State) CheckPinned() {
	if s.Pinned == "" || !s.Shop.Ready {
		return
	}
	switch part := s.findPinned(); {
	case part == nil:
		s.Alert("notice.unknown_part", s.Pinned)
	case part.Series.Job != s.Form.Job() && !s.WithoutDuty():
		s.Alert("notice.other_job", part.ID)
	default:
		s.Pinned = part.ID
		return
	}
	s.Unpin()
	// The user did not choose the part that shows next, so it must not be saved over a position.
	s.Editing = Editing{}
}

// resumeEditing ties a link to its position again, unless the position has changed since the link was made.
func (s *State) resumeEditing(id string) {
	if id != "" && id == s.Editing.Position {
		return
	}
	s.Editing = Editing{}
	p := s.Book.Current()
	if at := p.Find(id); at >= 0 {
		if s.Solve(); s.Answer.Selection != nil && s.Sizing().Fingerprint() == p.Positions[at].Fingerprint() {
			s.Editing = Editing{id, p.Positions[at].Fingerprint()}
		}
	}
}
