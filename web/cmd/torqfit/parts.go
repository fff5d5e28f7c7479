package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/jsontree"
	"github.com/torqfit/torqfit/web/internal/report"
)

func parts(c *invocation) error {
	if operands, err := c.operands(); err != nil {
		return err
	} else if operands != nil {
		return errors.New("parts takes no argument")
	}
	list := jsontree.List()
	for _, p := range catalog.Builtin().Parts() {
		list.Add(report.PartJSON(p))
	}
	c.print(list.Indented())
	return nil
}

func draw(c *invocation) error {
	asDXF := c.flags.Bool("dxf", false, "")
	words, err := c.operands()
	if err != nil {
		return err
	}
	id := strings.Join(words, " ") // INKOMA's ids have spaces
	match := catalog.Builtin().Lookup(id)
	if match.Part == nil {
		hint := "torqfit parts lists them"
		if near := slices.Concat(match.Family, match.Nearest); len(near) > 0 {
			hint = "the nearest is " + near[0].ID
		}
		return fmt.Errorf("id: %q is not a part; %s", id, hint)
	}
	drawing := (&report.Selection{Build: match.Part.Configure(0, nil)}).Drawing(report.English())
	if *asDXF {
		c.print(drawing.DXF())
	} else {
		c.print(drawing.SVG())
	}
	return nil
}
