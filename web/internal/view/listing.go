package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/web/internal/shop"
)

func (p *Painter) price(l shop.Listing) string {
	if l.Price == 0 {
		return ""
	}
	return p.Locale.Money(l.Price, l.Currency)
}

// availability words whole numbers as pieces and days, and passes on the distributor's own words.
func (p *Painter) availability(l shop.Listing) string {
	var parts []string
	if pieces, err := strconv.Atoi(l.Stock); err == nil && pieces <= 0 {
		parts = append(parts, p.t("stock.none"))
	} else if l.Stock != "" {
		parts = append(parts, p.t("stock", l.Stock))
	}
	if _, err := strconv.Atoi(l.LeadTime); err == nil {
		parts = append(parts, p.t("lead_days", l.LeadTime))
	} else if l.LeadTime != "" {
		parts = append(parts, p.t("lead_time")+": "+l.LeadTime)
	}
	return strings.Join(parts, " · ")
}

func (p *Painter) listing(l shop.Listing) g.Node {
	return group(say("p", "price", p.price(l)), say("p", "muted", l.Article), say("p", "muted", p.availability(l)),
		g.If(l.URL != "", externalLink(l.URL, p.word("product_page"))))
}
