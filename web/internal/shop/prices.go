package shop

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/internal/textfile"
)

// MaxPriceBytes limits prices.csv.
const MaxPriceBytes = 10 << 20

const (
	// styleSample is how many rows, besides those of known parts, show how decimals are written.
	styleSample = 1000
	// publicGroup is Shopware's customer group for visitors who are not signed in.
	publicGroup = "EK"
)

// Outcome is what became of a row.
type Outcome string

// The outcomes. The last three are passed over without a fault.
const (
	Listed       Outcome = "listed"
	Faulty       Outcome = "faulty"
	OtherProduct Outcome = "other_product"
	OtherGroup   Outcome = "other_group"
	Unpublished  Outcome = "unpublished"
)

// RowResult is how a row was read.
type RowResult struct {
	// ID is the row's key in Listings, if it names a part or an accessory.
	ID      string
	Outcome Outcome
	Fault   *Fault
}

// PriceList is prices.csv as far as it could be read.
type PriceList struct {
	// Listings is by part id and by AccessoryKey. It is nil if the file as a whole is unusable.
	Listings map[string]Listing
	Faults   []*Fault
	// Table has the columns named as they were understood, and Rows a result for each of its rows.
	Table *textfile.Table
	Rows  []RowResult
}

// PriceOptions is what a list does not say itself.
type PriceOptions struct {
	// Known holds the parts that may be listed.
	Known *catalog.Catalog
	// Currency is for prices that name none.
	Currency string
	// Columns gives the heading to read a column by, by its position; "" leaves it out.
	Columns map[int]string
	// Matches gives the part id for a row, by its RowName; "" passes the row over.
	Matches map[string]string
	// Style settles numbers like 1.250.
	Style numeral.Style
	// TrustIDs keeps a part id that Known lacks, for a list that is read without the site's own series.
	TrustIDs bool
}

// ReadPrices leaves out each part that has a row with a fault, or two rows for one quantity.
func ReadPrices(data []byte, known *catalog.Catalog, currency string) PriceList {
	table, fault := textfile.Scan(PricesFile, data, MaxPriceBytes, PriceHeaderLacks)
	if fault != nil {
		return PriceList{Faults: []*Fault{fault}}
	}
	return ReadPriceTable(table, PriceOptions{Known: known, Currency: currency})
}

type priceReader struct {
	PriceOptions
	table    *textfile.Table
	meanings []meaning
	index    index
	// stockStyle is Style unless the stock column shows its own.
	stockStyle numeral.Style
	// widths counts the rows of each width.
	widths map[int]int
	// codedUnits marks price units that may be DATANORM's, where 1 stands for ten pieces and 2 for a hundred.
	codedUnits bool
}

// ReadPriceTable is ReadPrices for a table that has been scanned. It names the table's columns.
func ReadPriceTable(table *textfile.Table, options PriceOptions) PriceList {
	clear(table.Names)
	r := priceReader{PriceOptions: options, table: table, index: index{known: options.Known}}
	list := PriceList{Table: table}
	fault := r.chooseColumns(options.Columns)
	if fault != nil {
		list.Faults = []*Fault{fault}
		return list
	}
	list.Rows = r.identifyRows()
	r.dropIdleFrom(list.Rows)
	r.survey(list.Rows)
	list.Listings = r.gather(list.Rows)
	for _, row := range list.Rows {
		if row.Fault != nil {
			list.Faults = append(list.Faults, row.Fault)
		}
	}
	if len(list.Listings) == 0 && len(table.Rows) > 0 {
		list.Listings = nil
		if list.Faults == nil {
			cause := "has no row for a known part; match your numbers on the set-up page, or add a part_id column"
			list.Faults = []*Fault{{File: PricesFile, Cause: cause}}
		}
	}
	return list
}

// RowName is what a row calls its product.
func RowName(row textfile.Row) string {
	return cmp.Or(row.Get(ArticleColumn), row.Get(PartColumn), row.Get(MakerNumberColumn))
}

func (r *priceReader) identifyRows() []RowResult {
	results := make([]RowResult, len(r.table.Rows))
	group := r.publicGroup()
	// Shopify gives the status in a product's first row only.
	inherits := r.hasHeading("handle urlhandle")
	hidden := false
	for i, row := range r.table.Rows {
		active, status := strings.ToLower(row.Get(ActiveColumn)), strings.ToLower(row.Get(StatusColumn))
		if !inherits || active+status != "" {
			hidden = isOff(active) || textfile.Among(status, "draft archived")
		}
		result := &results[i]
		result.ID, result.Fault = r.identify(row)
		rowGroup := row.Get(GroupColumn)
		switch {
		case row.Swallows(r.looksLikeRow):
			result.Outcome, result.Fault = Faulty, row.Fault("", textfile.Swallows)
		case result.Fault != nil:
			result.Outcome = Faulty
		case result.ID == "":
			result.Outcome = OtherProduct
		case hidden && row.Get(PartColumn) == "": // a part id is put there on purpose
			result.Outcome = Unpublished
		case group != "" && rowGroup != "" && rowGroup != group:
			result.Outcome = OtherGroup
		default:
			result.Outcome = Listed
		}
	}
	return results
}

// isOff reads a flag. WooCommerce writes -1 for a draft.
func isOff(flag string) bool {
	n, err := numeral.Parse(leadingMinus(flag), numeral.Point)
	return err == nil && n <= 0 || textfile.Among(flag, "false falsch falso no nein")
}

// publicGroup is the one customer group to show, or "" if the list has none that is known to be public.
func (r *priceReader) publicGroup() string {
	if slices.ContainsFunc(r.table.Rows, func(row textfile.Row) bool { return row.Get(GroupColumn) == publicGroup }) {
		return publicGroup
	}
	return ""
}

// identify gives "" and no fault for a product that is none of the catalogue's.
func (r *priceReader) identify(row textfile.Row) (id string, fault *Fault) {
	id, matched := r.Matches[RowName(row)]
	if matched {
		return r.index.loosely(id), nil
	}
	code := row.Get(PartColumn)
	if code != "" {
		id = r.index.loosely(code)
		if id == "" && r.TrustIDs {
			return code, nil
		}
		if id == "" {
			fault = row.Fault(PartColumn, textfile.Quote(code)+" is not a known part"+dateHint(code))
		}
		return id, fault
	}
	if !r.table.Has(ArticleColumn) && !r.table.Has(MakerNumberColumn) && row.Get(PriceColumn) != "" {
		return "", row.Fault(PartColumn, "is empty")
	}
	for at, column := range r.table.Names[:min(len(row.Cells), len(r.table.Names))] {
		if !namesPart(column) {
			continue
		}
		named := r.index.strictly(row.Cell(at))
		if named != "" && id != "" && named != id {
			return "", row.Fault("", "names both "+textfile.Quote(id)+" and "+textfile.Quote(named))
		}
		id = cmp.Or(id, named)
	}
	return id, nil
}

// looksLikeRow tells a row from a line of a description.
func (r *priceReader) looksLikeRow(line textfile.Row) bool {
	const tellingWidth = 4
	amount, _ := SplitMoney(line.Get(PriceColumn))
	_, err := numeral.Parse(amount, numeral.Point)
	if err != nil || r.Known == nil {
		return false
	}
	id, _ := r.identify(line)
	return r.index.loosely(id) != "" || line.Width == r.table.HeaderWidth && line.Width >= tellingWidth
}

// dateHint explains what a spreadsheet makes of an id like 4.05.11.
func dateHint(id string) string {
	parts := strings.FieldsFunc(id, func(r rune) bool { return strings.ContainsRune("./-", r) })
	if len(parts) == 3 && len(id) <= 10 && (len(parts[0]) == 4 || len(parts[2]) == 4 || id[0] == '0') {
		return "; if a spreadsheet turned it into a date, format the column as text"
	}
	return ""
}

// survey learns how the list as a whole is written.
func (r *priceReader) survey(results []RowResult) {
	var amounts, stocks []string
	r.widths = map[int]int{}
	for i, row := range r.table.Rows {
		r.widths[row.Width]++
		// An ERP export can be mostly other goods, whose rows are not worth reading further.
		if results[i].ID == "" && i >= styleSample {
			continue
		}
		amount, _ := SplitMoney(row.Get(PriceColumn))
		amounts = append(amounts, amount)
		stocks = append(stocks, row.Get(StockColumn))
		r.codedUnits = r.codedUnits || textfile.Among(row.Get(PriceUnitColumn), "0 2 3")
	}
	r.Style = cmp.Or(r.Style, numeral.StyleOf(amounts))
	r.stockStyle = cmp.Or(numeral.StyleOf(stocks), r.Style)
	r.Currency = settleSign(r.meaning(PriceColumn).currency, r.Currency)
}

// entry is a part's listing while its rows are read.
type entry struct {
	listing Listing
	// rowOf gives the row that priced each quantity.
	rowOf  map[int]int
	group  string
	broken bool
}

// gather joins each part's rows. One fault drops them all: without a tier, the others would be wrong.
func (r *priceReader) gather(results []RowResult) map[string]Listing {
	entries := make(map[string]*entry, len(results))
	for i, row := range r.table.Rows {
		result := &results[i]
		if result.ID == "" || result.Outcome != Listed && result.Outcome != Faulty {
			continue
		}
		e := entries[result.ID]
		if e == nil {
			e = &entry{rowOf: map[int]int{}, group: row.Get(GroupColumn)}
			entries[result.ID] = e
		}
		if result.Fault == nil {
			result.Fault = r.add(e, result.ID, row)
		}
		e.broken = e.broken || result.Fault != nil && result.Fault.Column != URLColumn
	}
	listings := make(map[string]Listing, len(entries))
	for id, e := range entries {
		if !e.broken {
			listings[id] = e.listing.settled()
		}
	}
	for i, result := range results {
		if result.Outcome == Listed && entries[result.ID].broken {
			results[i].Outcome = Faulty
		}
	}
	return listings
}

func (r *priceReader) add(e *entry, id string, row textfile.Row) *Fault {
	cells := rowReader{priceReader: r, row: row}
	read := cells.listing()
	if cells.fault != nil && cells.fault.Column != URLColumn {
		return cells.fault
	}
	if row.Get(GroupColumn) != e.group {
		return row.Fault(GroupColumn, "differs from the part's other rows; keep the rows of one group")
	}
	for _, tier := range read.Tiers {
		first, priced := e.rowOf[tier.From]
		if priced {
			return row.Fault(PartColumn, textfile.Quote(id)+" is also in row "+strconv.Itoa(first)+"; neither is used")
		}
		e.rowOf[tier.From] = row.Number
	}
	l := &e.listing
	l.Currency, l.Tax = cmp.Or(l.Currency, read.Currency), cmp.Or(l.Tax, read.Tax)
	if read.Currency != "" && (read.Currency != l.Currency || cmp.Or(read.Tax, l.Tax) != l.Tax) {
		return row.Fault(PriceColumn, "is in another currency, or taxed otherwise, than the part's other rows")
	}
	l.Article, l.URL = cmp.Or(l.Article, read.Article), cmp.Or(l.URL, read.URL)
	l.Stock, l.LeadTime = cmp.Or(l.Stock, read.Stock), cmp.Or(l.LeadTime, read.LeadTime)
	l.Tiers = append(l.Tiers, read.Tiers...)
	return cells.fault
}

// settled orders the tiers, and takes the one for a single piece as the price.
func (l Listing) settled() Listing {
	slices.SortFunc(l.Tiers, func(a, b Tier) int { return a.From - b.From })
	if l.Tiers[0].From == 1 {
		l.Price, l.Tiers = l.Tiers[0].Price, l.Tiers[1:]
	}
	if len(l.Tiers) == 0 {
		l.Tiers = nil
	}
	return l
}

// WritePrices gives a file with the public columns only, which reads back to the same listings.
func WritePrices(listings map[string]Listing) string {
	ids := make([]string, 0, len(listings))
	for id := range listings {
		ids = append(ids, id)
	}
	slices.Sort(ids)
	var out strings.Builder
	out.WriteString("part_id,article,price,currency,stock,lead_time,url,price_type,from_quantity\n")
	for _, id := range ids {
		l := listings[id]
		price, tax := writePrice(l.Price), string(l.Tax)
		out.WriteString(textfile.Line(id, l.Article, price, l.Currency, l.Stock, l.LeadTime, l.URL, tax, "1"))
		for _, tier := range l.Tiers {
			from := strconv.Itoa(tier.From)
			out.WriteString(textfile.Line(id, l.Article, writePrice(tier.Price), l.Currency, "", "", "", tax, from))
		}
	}
	return out.String()
}

func writePrice(price float64) string {
	cents := strconv.FormatFloat(price, 'f', 2, 64)
	rounded, _ := strconv.ParseFloat(cents, 64)
	switch price {
	case 0:
		return ""
	case rounded:
		return cents
	}
	return numeral.Unmistakable(price)
}
