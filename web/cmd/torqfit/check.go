package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/torqfit/torqfit/internal/textfile"
	"github.com/torqfit/torqfit/web/internal/shop"
	"github.com/torqfit/torqfit/web/internal/storage"
)

// check reads a site's files the way the app does.
func check(c *invocation) error {
	list := c.flags.Bool("list", false, "")
	folder, err := c.operand("site folder")
	if err != nil {
		return err
	}
	if _, err := os.ReadDir(folder); err != nil {
		return err
	}
	files := shop.Files{}
	var faults []string
	s := shop.Open(files, storage.Memory{}, "")
	for ; s.Awaited != nil; s = shop.Open(files, storage.Memory{}, "") {
		for _, name := range s.Awaited {
			if files[name], err = c.read(filepath.Join(folder, name), shop.MaxPriceBytes); err != nil {
				files[name], faults = nil, append(faults, name+": is missing or cannot be read")
			}
		}
	}
	if _, err := os.Stat(filepath.Join(folder, s.Config.Logo)); err != nil {
		faults = append(faults, shop.ConfigFile+", logo: "+textfile.Quote(s.Config.Logo)+" is missing")
	}
	for _, fault := range s.Faults {
		faults = append(faults, fault.Error())
	}
	for _, fault := range faults {
		c.print(fault + "\n")
	}
	for _, unused := range s.Unused {
		c.print("note: " + unused.Error() + "\n")
	}
	if accent := s.Config.ReadableAccent(); !s.Config.AccentIsReadable() {
		c.print("note: " + shop.ConfigFile + ": the accent is darkened to " + accent + " for contrast\n")
	}
	if *list {
		c.printRange(s)
	}
	c.print(fmt.Sprintf("%s: %d parts on offer, %d in the price list, %d faults\n", s.Config.Name, len(s.Catalog.Parts()), len(s.Listings), len(faults)))
	if faults != nil {
		return errFaults
	}
	return nil
}

// printRange shows how each price and each own part was read.
func (c *invocation) printRange(s *shop.Shop) {
	for _, p := range s.Catalog.Parts() {
		if l, listed := s.Listings[p.ID]; listed {
			c.print(fmt.Sprintf("%s: %g %s, article %q, stock %q, lead time %q, url %q\n", p.ID, l.Price, l.Currency, l.Article, l.Stock, l.LeadTime, l.URL))
		}
		if p.Series.Own {
			c.print(p.ID + ": " + string(p.Series.Kind))
			for _, cell := range p.Cells() {
				c.print(", " + cell.Name + " " + cell.Printed + " " + cell.Unit)
			}
			c.print("\n")
		}
	}
}
