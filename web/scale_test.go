package web

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/torqfit/torqfit/web/internal/project"
	"github.com/torqfit/torqfit/web/internal/storage"
)

// siteWith offers one own series of that many sizes, each with a price.
func siteWith(parts int) map[string][]byte {
	var series, prices strings.Builder
	series.WriteString("series,kind,size,lubrication,torque_nm,max_speed_rpm,outer_diameter_mm,length_mm\n")
	prices.WriteString("part_id,price,currency\n")
	for n := range parts {
		fmt.Fprintf(&series, "X,single-disc-clutch,%d,dry,%d,3000,100,50\n", n, 1+n*37%100)
		fmt.Fprintf(&prices, "X %d,%d.50,EUR\n", n, n)
	}
	return map[string][]byte{
		"config.json": []byte(`{"version":1,"series":[],"own_series":["x.csv"]}`), "x.csv": []byte(series.String()), "prices.csv": []byte(prices.String()),
	}
}

// Each pair shows the cost of ten times the data.
func BenchmarkScale(b *testing.B) {
	for _, n := range []int{1000, 10000} {
		files := siteWith(n)
		b.Run(fmt.Sprint("start/parts-and-prices=", n), func(b *testing.B) {
			for b.Loop() {
				require.Len(b, openTab(b, "", storage.Memory{}, files).state.Shop.Listings, n)
			}
		})
		b.Run(fmt.Sprint("keystroke/parts=", n), func(b *testing.B) {
			tab := openTab(b, "", storage.Memory{}, files)
			for b.Loop() {
				tab.enter("speed_rpm", "701")
			}
		})
	}
	for _, n := range []int{100, 1000} {
		b.Run(fmt.Sprint("project/positions=", n), func(b *testing.B) {
			tab := open(b, "")
			tab.state.Book.Change(func(p *project.Project) {
				for range n {
					p.Positions = append(p.Positions, project.Position{ID: project.NewID(), Quantity: 1, Sizing: tab.state.Sizing()})
				}
			})
			for b.Loop() {
				tab.press("view", "project")
				tab.enter("project.name", "a")
			}
		})
	}
}
