package shop

import (
	"slices"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/jsontree"
	"github.com/torqfit/torqfit/internal/textfile"
	"github.com/torqfit/torqfit/web/internal/storage"
)

// Shop is a distributor's site as its files describe it.
type Shop struct {
	Config Config
	// Catalog is the range on offer, own series included.
	Catalog  *catalog.Catalog
	Listings map[string]Listing
	// Troubles has an entry for each file that is not used as the server has it.
	Troubles []Trouble
	// Faults holds all that the server's files have wrong, Unused their columns that mean nothing here.
	Faults, Unused []*Fault
	// Awaited lists the files that have not been fetched yet.
	Awaited []string
	// Ready is false while a file is awaited for which there is no copy.
	Ready bool
}

// Trouble is a file that could not be fetched or read.
type Trouble struct {
	File string
	// Fault is nil if the file could not be fetched.
	Fault *Fault
	// CopyDate is the day of the last good copy that stands in, or "" if there is none.
	CopyDate string
}

// Files holds what has been fetched, by name; nil marks a fetch that failed.
type Files map[string][]byte

const copyVersion = 1

// Open builds the shop from the fetched files, and from the last good copies
// where those fail. It keeps each good file as the new copy.
func Open(files Files, store storage.Store, today string) *Shop {
	o := opener{Shop: &Shop{Config: DefaultConfig(), Ready: true}, files: files, store: store, today: today}
	o.use(ConfigFile, func(data []byte, _ bool) (keep string, faults []*Fault) {
		if o.Config, faults = ReadConfig(data); faults == nil {
			keep, _ = textfile.Decode(data, maxConfigBytes)
		}
		return keep, faults
	})
	known := catalog.Builtin()
	o.Catalog = o.Config.Range(known)
	for _, file := range o.Config.OwnSeries {
		o.use(file, func(data []byte, _ bool) (string, []*Fault) {
			series, faults := readOwnSeries(file, data, o.Config.Name, known)
			if faults != nil {
				return "", faults
			}
			o.noteUnused(file, series.UnusedColumns)
			known, o.Catalog = known.With(series), o.Catalog.With(series)
			keep, _ := textfile.Decode(data, catalog.MaxSeriesBytes)
			return keep, nil
		})
	}
	o.use(PricesFile, func(data []byte, isCopy bool) (string, []*Fault) {
		var list PriceList
		if isCopy {
			list = readPriceCopy(data, o.Config.Currency)
		} else {
			list = ReadPrices(data, known, o.Config.Currency)
		}
		o.noteUnused(PricesFile, list.Unused)
		if o.Listings = list.Listings; list.Listings == nil {
			return "", list.Faults
		}
		return writePrices(list.Listings), list.Faults
	})
	return o.Shop
}

type opener struct {
	*Shop
	files Files
	store storage.Store
	today string
}

// use applies the fetched file, or else its copy. apply returns the text to keep, or "" for a broken file.
func (o *opener) use(file string, apply func(data []byte, isCopy bool) (keep string, faults []*Fault)) {
	data, fetched := o.files[file]
	trouble := Trouble{File: file}
	if data != nil {
		keep, faults := apply(data, false)
		if o.Faults = append(o.Faults, faults...); keep != "" {
			o.keep(file, keep)
			return
		}
		trouble.Fault = faults[0]
	}
	stored, _ := o.store.Get("shop:" + file)
	if kept, _ := jsontree.Parse(stored); kept.Get("version").Number == copyVersion {
		if keep, _ := apply([]byte(kept.Get("text").Text), true); keep != "" {
			trouble.CopyDate = kept.Get("date").Text
		} else if data != nil {
			apply(data, false) // what can be read of the new file beats a damaged copy
		}
	}
	if fetched {
		o.Troubles = append(o.Troubles, trouble)
		return
	}
	o.Awaited = append(o.Awaited, file)
	o.Ready = o.Ready && trouble.CopyDate != ""
}

func (o *opener) noteUnused(file string, headings []string) {
	for _, heading := range headings {
		o.Unused = append(o.Unused, &Fault{File: file, Column: textfile.Quote(heading), Cause: "this column is not used"})
	}
}

func (o *opener) keep(file, text string) {
	kept := jsontree.Map()
	kept.Set("version", jsontree.Num(copyVersion))
	kept.SetText("date", o.today)
	kept.SetText("text", text)
	// An older copy must not outlive a newer file: it could offer more, or at old prices.
	if o.store.Set("shop:"+file, kept.String()) != nil {
		o.store.Remove("shop:" + file)
	}
}

func readOwnSeries(file string, data []byte, maker string, known *catalog.Catalog) (*catalog.Series, []*Fault) {
	series, faults := catalog.ReadSeries(file, data, maker)
	if faults != nil {
		return nil, faults
	}
	if slices.ContainsFunc(known.Series(), func(s *catalog.Series) bool { return catalog.CodeKey(s.ID) == catalog.CodeKey(series.ID) }) {
		return nil, []*Fault{{File: file, Column: "series", Cause: textfile.Quote(series.ID) + " is the name of another series"}}
	}
	taken := map[string]bool{}
	for _, p := range known.Parts() {
		taken[catalog.CodeKey(p.ID)] = true
	}
	for _, p := range series.Parts() {
		if taken[catalog.CodeKey(p.ID)] {
			return nil, []*Fault{{File: file, Column: "size", Cause: textfile.Quote(p.ID) + " reads like the code of another part"}}
		}
	}
	return series, nil
}
