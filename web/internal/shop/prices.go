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
	maxCellLength = 500
	// styleSample is how many rows, besides those of known parts, show how decimals are written.
	styleSample = 1000
)

// Listing is a distributor's data for one part.
type Listing struct {
	Article string
	// Price is 0 where it is on request.
	Price    float64
	Currency string
	// Stock and LeadTime are whole numbers (pieces, days) or the distributor's words.
	Stock, LeadTime string
	URL             string
}

// PriceColumns gives the headings of prices.csv.
func PriceColumns() []textfile.Column {
	var priceIn string
	for _, currency := range []string{"eur", "usd", "gbp", "chf", "mxn"} {
		priceIn += " price" + currency + " preis" + currency + " precio" + currency
	}
	return []textfile.Column{
		{Name: "part_id", Aliases: "id part partnumber partno typecode teil teileid typ pieza", Required: true},
		{Name: "article", Aliases: "articlenumber articleno ownarticlenumber sku artikel artikelnummer artikelnr artnr artículo articulo referencia"},
		{Name: "price", Aliases: "unitprice netprice preis einzelpreis precio" + priceIn, Required: true},
		{Name: "currency", Aliases: "währung waehrung moneda"},
		{Name: "stock", Aliases: "instock bestand lagerbestand existencias"},
		{Name: "lead_time", Aliases: "leadtimedays leaddays lieferzeit lieferzeittage plazo plazodeentrega"},
		{Name: "url", Aliases: "producturl link produkturl enlace"},
	}
}

// PriceList is prices.csv as far as it could be read.
type PriceList struct {
	// Listings is by part id. It is nil if the file as a whole is unusable.
	Listings map[string]Listing
	Faults   []*Fault
	// Unused lists the headings that name no known column.
	Unused []string
}

// ReadPrices leaves out each row with a fault, and both rows of a duplicate.
func ReadPrices(data []byte, known *catalog.Catalog, currency string) PriceList {
	var ids map[string]string
	return readPrices(data, currency, func(code string) string {
		if ids == nil { // an empty list parses none of the catalogue
			ids = map[string]string{}
			for _, p := range known.Parts() {
				ids[catalog.CodeKey(p.ID)], ids[catalog.CodeKey(p.Series.Maker+p.ID)] = p.ID, p.ID
			}
		}
		return ids[catalog.CodeKey(code)]
	})
}

// readPriceCopy reads what writePrices wrote. Its ids are exact, so an offline start need not parse every table to match them.
func readPriceCopy(data []byte, currency string) PriceList {
	return readPrices(data, currency, func(id string) string { return id })
}

// readPrices takes a function that gives the part id for a row's code, or "".
func readPrices(data []byte, currency string, partID func(code string) string) PriceList {
	table, fault := textfile.ReadTable(PricesFile, data, MaxPriceBytes, PriceColumns())
	if fault != nil {
		return PriceList{Faults: []*Fault{fault}}
	}
	list := PriceList{Listings: map[string]Listing{}, Unused: table.Unknown()}
	if len(table.Rows) == 0 {
		return list
	}
	firstRow := map[string]int{}
	// An ERP export can be mostly other goods, whose rows are not worth reading further.
	rowIDs := make([]string, len(table.Rows))
	var amounts []string
	for i, row := range table.Rows {
		if rowIDs[i] = partID(row.Get("part_id")); rowIDs[i] != "" || i < styleSample {
			amount, _ := SplitMoney(row.Get("price"))
			amounts = append(amounts, amount)
		}
	}
	style := numeral.StyleOf(amounts)
	currency = settleSign(headingCurrency(table.Heading("price")), currency)
	for i, row := range table.Rows {
		var fault *Fault
		switch id := rowIDs[i]; {
		case id == "":
			fault = row.Fault("part_id", textfile.Quote(row.Get("part_id"))+" is not a known part"+dateHint(row.Get("part_id")))
		case firstRow[id] > 0:
			fault = row.Fault("part_id", textfile.Quote(id)+" is also in row "+strconv.Itoa(firstRow[id])+"; neither is used")
			delete(list.Listings, id)
		default:
			var listing Listing
			listing, fault = readListing(row, style, currency)
			if firstRow[id] = row.Number; fault == nil || fault.Column == "url" {
				list.Listings[id] = listing
			}
		}
		if fault != nil {
			list.Faults = append(list.Faults, fault)
		}
	}
	if len(list.Listings) == 0 {
		list.Listings = nil
	}
	return list
}

// dateHint explains what a spreadsheet makes of an id like 4.05.11.
func dateHint(id string) string {
	parts := strings.FieldsFunc(id, func(r rune) bool { return strings.ContainsRune("./-", r) })
	if len(parts) == 3 && len(id) <= 10 && (len(parts[0]) == 4 || len(parts[2]) == 4 || id[0] == '0') {
		return "; if a spreadsheet turned it into a date, format the column as text"
	}
	return ""
}

func readListing(row textfile.Row, style numeral.Style, currency string) (Listing, *Fault) {
	l := Listing{Article: row.Get("article"), Stock: count(row.Get("stock")), LeadTime: count(row.Get("lead_time"))}
	if row.Overlong {
		return l, row.Fault("", "has more cells than the header; a decimal comma in a comma-separated file needs quotes")
	}
	for _, column := range []string{"article", "stock", "lead_time", "url"} {
		if len(row.Get(column)) > maxCellLength {
			return l, row.Fault(column, "is longer than 500 characters")
		}
	}
	stated, ok := readCurrency(row.Get("currency"))
	if !ok {
		return l, row.Fault("currency", textfile.Quote(row.Get("currency"))+" is not a code such as EUR")
	}
	if text := row.Get("price"); !onRequest(text) {
		amount, sign := SplitMoney(text)
		price, err := numeral.Parse(amount, style)
		sign, ok := readCurrency(sign)
		switch {
		case err != nil:
			return l, row.Fault("price", textfile.Quote(text)+" "+err.Error())
		case !ok || !plausibleSign(sign, stated, currency) || price < 0 || price > 1e9 || strings.Contains(amount, "/"):
			return l, row.Fault("price", textfile.Quote(text)+" is not a price")
		case stated != "" && settleSign(sign, stated) != stated:
			return l, row.Fault("price", textfile.Quote(text)+" is not in "+stated+", as the currency column says")
		}
		if price > 0 {
			l.Price, l.Currency = price, cmp.Or(stated, settleSign(sign, currency))
		}
		if l.Currency == "" && price > 0 {
			return l, row.Fault("currency", "is missing; give it here or in config.json")
		}
	}
	if url := row.Get("url"); url != "" && !webAddress(url) {
		return l, row.Fault("url", textfile.Quote(url)+" must start with https:// or http://; the link is left out")
	}
	l.URL = row.Get("url")
	return l, nil
}

func onRequest(price string) bool {
	return slices.Contains([]string{"", "onrequest", "poa", "na", "aufanfrage", "aa", "aconsultar", "consultar"}, textfile.HeadingKey(price)) &&
		!strings.HasPrefix(price, "#") // a formula's error is a fault
}

// count writes a whole number plainly and leaves words alone. Pieces and days
// have no decimals, so 1.200 is twelve hundred.
func count(text string) string {
	for _, style := range []numeral.Style{numeral.Point, numeral.Comma} {
		if n, err := numeral.Parse(text, style); err == nil && n == float64(int64(n)) && !strings.Contains(text, "/") {
			return strconv.FormatInt(int64(n), 10)
		}
	}
	return text
}

// writePrices gives a file that reads back to the same listings.
func writePrices(listings map[string]Listing) string {
	var out strings.Builder
	out.WriteString("part_id,article,price,currency,stock,lead_time,url\n")
	for id, l := range listings {
		// An exponent cannot be mistaken for thousands.
		for _, cell := range []string{id, l.Article, strconv.FormatFloat(l.Price, 'e', -1, 64), l.Currency, l.Stock, l.LeadTime, l.URL} {
			out.WriteString(`"` + strings.ReplaceAll(cell, `"`, `""`) + `",`)
		}
		out.WriteByte('\n')
	}
	return out.String()
}
