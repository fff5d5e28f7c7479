package shop

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/internal/textfile"
)

// MaxPriceBytes limits prices.csv.
const MaxPriceBytes = 10 << 20

const maxCellLength = 500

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
	table, fault := textfile.ReadTable(PricesFile, data, MaxPriceBytes, PriceColumns())
	if fault != nil {
		return PriceList{Faults: []*Fault{fault}}
	}
	list := PriceList{Listings: map[string]Listing{}, Unused: table.Unknown()}
	if len(table.Rows) == 0 {
		return list // without parsing any of the catalogue
	}
	ids, firstRow := map[string]string{}, map[string]int{}
	for _, p := range known.Parts() {
		ids[catalog.CodeKey(p.ID)], ids[catalog.CodeKey(p.Series.Maker+p.ID)] = p.ID, p.ID
	}
	amounts := make([]string, len(table.Rows))
	for i, row := range table.Rows {
		amounts[i], _ = SplitMoney(row.Get("price"))
	}
	style := numeral.StyleOf(amounts)
	currency = settleSign(headingCurrency(table.Heading("price")), currency)
	for _, row := range table.Rows {
		id := ids[catalog.CodeKey(row.Get("part_id"))]
		listing, fault := readListing(row, style, currency)
		switch {
		case id == "":
			fault = row.Fault("part_id", textfile.Quote(row.Get("part_id"))+" is not a known part"+dateHint(row.Get("part_id")))
		case firstRow[id] > 0:
			fault = row.Fault("part_id", textfile.Quote(id)+" is also in row "+strconv.Itoa(firstRow[id])+"; neither is used")
			delete(list.Listings, id)
		default:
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

// SplitMoney parts "€ 1.250,-" into its amount and its currency.
func SplitMoney(text string) (amount, sign string) {
	marks := func(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) || unicode.IsSpace(r) }
	amount = strings.TrimFunc(text, marks)
	sign = strings.TrimSpace(strings.Replace(text, amount, "", 1))
	if whole := strings.TrimRight(amount, "-–"); whole != amount && strings.ContainsAny(whole[max(len(whole)-1, 0):], ".,") {
		amount = whole + "00"
	}
	return amount, sign
}

func currencyCode(text string) bool {
	return len(text) == 3 && strings.Trim(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
}

// readCurrency keeps $ and ¥ as they are, since several currencies share them.
func readCurrency(text string) (string, bool) {
	switch text = strings.ToUpper(text); text {
	case "€", "EURO":
		return "EUR", true
	case "£":
		return "GBP", true
	case "US$":
		return "USD", true
	}
	return text, text == "" || text == "$" || text == "¥" || currencyCode(text)
}

// plausibleSign keeps the "pcs" or "net" beside a price from passing for a currency code.
func plausibleSign(sign string, expected ...string) bool {
	const common = "EUR USD GBP CHF MXN CAD AUD NZD JPY CNY INR SEK NOK DKK PLN CZK HUF RON TRY BRL ARS CLP COP ZAR SGD HKD KRW"
	return !currencyCode(sign) || strings.Contains(common, sign) || slices.Contains(expected, sign)
}

// settleSign names the currency that a sign stands for where another is the default.
func settleSign(sign, standard string) string {
	shares := map[string]string{"$": "USD CAD AUD NZD MXN SGD HKD ARS CLP COP", "¥": "JPY CNY"}[sign]
	if sign == "" || standard != "" && strings.Contains(shares, standard) {
		return standard
	}
	return sign
}

// headingCurrency reads the currency of a heading such as "Preis (€)".
func headingCurrency(heading string) string {
	words := strings.FieldsFunc(heading, func(r rune) bool { return strings.ContainsRune(" _()[]/", r) })
	if currency, ok := readCurrency(words[len(words)-1]); ok && len(words) > 1 {
		return currency
	}
	return ""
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
