package ordercode

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/locale"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/internal/shop"
	"github.com/torqfit/torqfit/web/internal/terms"
)

var english = locale.New("en", locale.Metric)

func testIndex(t testing.TB) *Index {
	file := "series,kind,size,lubrication,torque_nm,outer_diameter_mm,length_mm,bore_min_mm,bore_max_mm,voltage_v\n" +
		"XB,single-disc-brake,1,dry,10,90,40,10,18,12\nXB,single-disc-brake,112,dry,20,110,48,12,24,24\n"
	own, faults := catalog.ReadSeries("own.csv", []byte(file), "Acme Drives")
	require.Empty(t, faults)
	return NewIndex(&shop.Shop{Catalog: catalog.Builtin().With(own), Listings: map[string]shop.Listing{
		"14.105.10.1.1": {Article: "K-1011"}, "ISH 40.65": {Article: "00417"}, "4.76.01": {Article: "2025"},
		"4.61.04":        {Article: "4.60.04-N"},
		"14.800.10.11.1": {Article: "Gehäuse-10"}, "4.60.01": {Article: "twice"}, "4.60.02": {Article: "twice"},
	}})
}

// summary writes a reading as "id | choices | extras | unread | foreign", with the choices in the part's order.
func summary(r Reading) string {
	if r.Part == nil {
		return ""
	}
	var choices []string
	for _, o := range r.Part.Options() {
		if r.Choices[o.Key] != "" {
			choices = append(choices, o.Key+"="+r.Choices[o.Key])
		}
	}
	text := r.Part.ID
	for _, list := range [][]string{choices, r.Extras, r.Unread, r.Foreign} {
		text += "|" + strings.Join(list, ";")
	}
	return strings.TrimRight(text, "|")
}

func TestCodesAsPeopleWriteThem(t *testing.T) {
	x := testIndex(t)
	for _, c := range [][2]string{
		{"14.105.10.1.1-24V-20/25", "14.105.10.1.1|rotor_bore=20;hub_bore=25;voltage=24"},
		{"lenze 14.105.10.11 24VDC 28W 30Nm 20H7/25H7", "14.105.10.1.1|rotor_bore=20;hub_bore=25;voltage=24"},
		{"14.105.10.1.1-24-20/25", "14.105.10.1.1|rotor_bore=20;hub_bore=25;voltage=24"},
		{"14.105.10.1.1 Nabe Ø25 Rotor Ø20", "14.105.10.1.1|rotor_bore=20;hub_bore=25"},
		{"ISP 16.66/4 - B", "ISP 16.66/4|design=B"},
		{"isp16,66/4b", "ISP 16.66/4|design=B"},
		{"ISR 24.50 dw=20,5", "ISR 24.50|shaft=20.5"},
		{`ISR 30.60 1"`, "ISR 30.60|shaft=25.4"},
		{"ISR 44.80 Ø 1 3/8 in", "ISR 44.80|shaft=34.925"},
		{"ISR 30.60 23,225 mm", "ISR 30.60|shaft=23.225"},
		{"isck20×47a", "ISC/K 20 x 47 - A"},
		{"4.40.11 30 mm triangular in oil", "4.40.11|bore=30;tooth_form=triangular"},
		{"4.76.01 190 V= Ø15 manual release", "4.76.01|hub_bore=15;voltage=190|manual_release"},
		{
			"14.800.06.13.2 11/14 160 71 right",
			"14.800.06.13.2|output_shaft=14;drive_shaft=11;drive_flange=160;axis_height=71;terminal_box=right",
		},
		{"14.115.10.1.1 205 V", "14.115.10.1.1|voltage=205"},
		{"XB 1 12 V", "XB 1|voltage=12"},
		// The makers' own order examples.
		{
			"INTORQ 14.800.10.11.1\n24 V DC, shaft Ø 19 mm/19 mm",
			"14.800.10.11.1|output_shaft=19;drive_shaft=19;voltage=24",
		},
		{
			"Mönninghoff Polreibungskupplung Typ 450.25.4.3 Spannung 24 Vdc Bohrung d 40 H7, Nut n. DIN 6885/1",
			"450.25.4|bore=40;voltage=24||3",
		},
		// Article numbers.
		{"k1011 20/25", "14.105.10.1.1|rotor_bore=20;hub_bore=25"},
		{"Art.-Nr. 00417", "ISH 40.65"},
		{"gehaeuse 10", "14.800.10.11.1"},
		{"2025 Nm", ""},
		{"twice", ""},
		{"4.60.04-N", "4.61.04"},
		// What is not understood, or not true of the part, is quoted and sets nothing.
		{"2 x 14.115.10.1.1 Nr. 15 special paint", "14.115.10.1.1|||2;Nr. 15 special paint"},
		{"14.115.10.1.1 12 kg 20 H8", "14.115.10.1.1|||12 kg 20 H8"},
		{"14.115.10.1.1 Ø20 H8", "14.115.10.1.1|hub_bore=20||H8"},
		{"14.115.10.1.1 24", "14.115.10.1.1|||24"},
		{"14.105.10.1.1 24/25", "14.105.10.1.1|rotor_bore=24;hub_bore=25"},
		{"14.115.10.1.1 20x", "14.115.10.1.1|||20"},
		{"14.115.10.1.1 no suppressor", "14.115.10.1.1|||no suppressor"},
		{"14.115.10.1.1 230 V AC", "14.115.10.1.1|||230 V AC"},
		{"14.115.10.1.1 20/25", "14.115.10.1.1|hub_bore=20|||25"},
		{"14.115.10.1.3 hub bore 20", "14.115.10.1.3||||hub bore 20"},
		{"Goizper clutch 14.115.10.1.1 60 Nm", "14.115.10.1.1||||Goizper clutch;60 Nm"},
		{"ISH 40.65 24 V, carbon brush", "ISH 40.65||||24 V, carbon brush"},
		{"4.76.01 24 V 96 V", "4.76.01|voltage=24|||96 V"},
		{"14.115.10.1.1 and ISH 40.65", "14.115.10.1.1|||ISH 40.65"},
		{"14.115.10.1.1 Article number: 2025", "14.115.10.1.1|||2025"},
		{"ISR 24.500", ""},
		{"Mönninghoff 460.32", ""},
	} {
		assert.Equal(t, c[1], summary(x.Read(english, c[0])), c[0])
	}
}

func TestAnUnknownWordAfterAPilotBoreIsQuotedForEveryPart(t *testing.T) {
	x := testIndex(t)
	for _, code := range x.Codes {
		assert.Contains(t, x.Read(english, code.Part.ID+" pilot zinc").Unread, "zinc", code.Part.ID)
	}
}

func TestAValueThatIsNotOfferedIsRefusedByTheBuild(t *testing.T) {
	x := testIndex(t)
	for text, want := range map[string][2]string{
		"14.105.10.1.1 21/25": {"rotor_bore", "21"}, "ISP 16.60/3 C": {"design", "C"},
		"4.76.01 48V": {"voltage", "48"}, "ISH 40.65 Ø42": {"shaft", "42"},
	} {
		r := x.Read(english, text)
		setting, _ := r.Part.Configure(0, r.Choices).Setting(want[0])
		assert.Equal(t, want[1], setting.Refused, text)
	}
}

func randomChoices(random *rand.Rand, p *catalog.Part) map[string]string {
	choices := map[string]string{}
	for _, o := range p.Options() {
		switch {
		case o.Values != nil:
			choices[o.Key] = o.Values[random.IntN(len(o.Values))].Text
		case o.Bore.Known():
			low, high := o.Bore.Span()
			choices[o.Key] = strconv.FormatFloat(low+float64(random.IntN(int(8*(high-low))+1))/8, 'f', -1, 64)
		case random.IntN(2) == 0:
			choices[o.Key] = "40"
		}
	}
	return choices
}

// nameplates spells a build as tersely as plates and buyers do. Words stand only where no figure can.
func nameplates(b catalog.Build) []string {
	var volts, rest string
	var bores []string
	for _, s := range b.Settings {
		switch {
		case s.Text == "":
		case s.Key == "drive_shaft":
			bores = append([]string{s.Text}, bores...)
		case s.Text == catalog.Pilot || s.Bore != nil && len(b.Bores) > 1 && b.Settings[0].Text == catalog.Pilot,
			s.Bore != nil && len(b.Bores) > 1 && b.Settings[1].Text == catalog.Pilot, s.Bore == nil && s.Unit == "mm":
			rest += " " + english.T("option."+s.Key) + " " + s.Text
		case s.Bore != nil:
			bores = append(bores, s.Text)
		case s.Unit == "V" && s.Number > 0:
			volts = s.Text + "V"
		case s.Key == "design":
			rest += " - " + s.Text
		default:
			rest += ", " + english.T("option."+s.Key+"."+s.Text)
		}
	}
	slashed := strings.Join(bores, "/")
	spelled := ""
	for _, bore := range bores {
		spelled += " Ø" + strings.ReplaceAll(bore, ".", ",") + "mm"
	}
	return []string{
		b.ID + "-" + volts + "-" + slashed + rest,
		strings.ToUpper(b.Series.Maker+" Typ "+b.ID) + spelled + " " + strings.ReplaceAll(volts, "V", " V DC") + rest,
		strings.ToLower(terms.Key(b.ID) + "; " + volts + "; " + slashed + rest),
	}
}

func settingsOf(b catalog.Build) (settings []string) {
	for _, s := range b.Settings {
		settings = append(settings, s.Key+"="+s.Text+s.Refused)
	}
	return settings
}

// A failure that quotes words of an order text as unread means that terms/words.txt lacks new wording.
func TestEveryOrderReadsBackAsTheSameBuild(t *testing.T) {
	x := testIndex(t)
	random := rand.New(rand.NewPCG(14, 105))
	for _, code := range x.Codes {
		p := code.Part
		choices := randomChoices(random, p)
		var wanted, extras []string
		for _, o := range engine.Accessories(x.Shop.Catalog, p.Configure(0, choices), engine.Duty{}) {
			if random.IntN(3) == 0 {
				wanted = append(wanted, report.OfferKey(o))
			}
		}
		s := report.Select(x.Shop, p, nil, choices, wanted)
		require.True(t, s.Orderable(), "%s %v", p.ID, choices)
		for _, o := range s.Extras {
			extras = append(extras, report.OfferKey(o))
		}
		check := func(text string, extras []string) {
			r := x.Read(english, text)
			require.Same(t, p, r.Part, text)
			require.Empty(t, r.Unread, text)
			require.Empty(t, r.Foreign, text)
			require.Equal(t, settingsOf(s.Build), settingsOf(p.Configure(0, r.Choices)), text)
			require.Equal(t, extras, r.Extras, text)
		}
		for _, language := range locale.Languages() {
			text := s.OrderText(locale.New(language, locale.US))
			check(text, extras)
			check(strings.ReplaceAll(text, "\n", " "), extras) // as pasted into one line
		}
		for _, text := range nameplates(s.Build) {
			check(text, nil)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"14.105.10.1.1-24V-20/25", "ISP 16.66/4 - B pilot Ø", `4.76.01 + 2 × rectifier 1 1/4"`, "Article K-1011 \xff×",
	} {
		f.Add(seed)
	}
	x := testIndex(f)
	f.Fuzz(func(t *testing.T, text string) {
		r := x.Read(english, text)
		for _, quote := range append(r.Unread, r.Foreign...) {
			assert.Contains(t, text, quote)
		}
		if r.Part != nil {
			// Each choice is for an option that the part has.
			known := 0
			for _, o := range r.Part.Options() {
				known += min(len(r.Choices[o.Key]), 1)
			}
			assert.Len(t, r.Choices, known)
		}
	})
}
