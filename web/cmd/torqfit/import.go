package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/internal/textfile"
	"github.com/torqfit/torqfit/web/internal/locale"
	"github.com/torqfit/torqfit/web/internal/shop"
)

const maxUnpackedBytes = 200 << 20

// importWorkbook writes a sheet as CSV, row for row, so that check's row numbers are the sheet's.
func importWorkbook(c *invocation) error {
	sheet := c.flags.String("sheet", "", "")
	path, err := c.operand("workbook")
	if err != nil {
		return err
	}
	data, err := c.read(path, shop.MaxPriceBytes)
	if err != nil {
		return err
	}
	if len(data) > shop.MaxPriceBytes {
		return errors.New(path + ": is larger than the limit of 10 MB")
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpackedBytes, UnzipXMLSizeLimit: maxUnpackedBytes})
	if err != nil {
		return fmt.Errorf("%s: is not an .xlsx workbook that can be read: %w", path, err)
	}
	defer func() { _ = book.Close() }()
	if *sheet == "" {
		if *sheet, err = findSheet(book); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	rows, err := readSheet(book, *sheet)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return csv.NewWriter(c.out).WriteAll(rows)
}

// headerRow finds the header of a price list or a series, or gives -1.
func headerRow(rows [][]string) int {
	return slices.IndexFunc(rows, func(row []string) bool {
		has := func(column string) bool {
			return slices.ContainsFunc(row, func(heading string) bool {
				return textfile.ColumnOf(heading, shop.PriceColumns()) == column || textfile.HeadingKey(heading) == column
			})
		}
		return has("part_id") && has("price") || has("series") && has("kind")
	})
}

func findSheet(book *excelize.File) (string, error) {
	var found []string
	for _, sheet := range book.GetSheetList() {
		rows, _ := book.GetRows(sheet)
		if visible, _ := book.GetSheetVisible(sheet); visible && headerRow(rows) >= 0 {
			found = append(found, sheet)
		}
	}
	switch len(found) {
	case 0:
		return "", errors.New("no sheet has a header with part_id and price, or with series and kind")
	case 1:
		return found[0], nil
	}
	return "", fmt.Errorf("the sheets %q could each be meant; name one with --sheet", found)
}

// readSheet takes names as the sheet shows them, which keeps leading zeros, and figures as it stores them, unrounded.
func readSheet(book *excelize.File, sheet string) ([][]string, error) {
	shown, err := book.GetRows(sheet)
	if err != nil {
		return nil, err
	}
	stored, err := book.GetRows(sheet, excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, err
	}
	header := headerRow(shown)
	if header < 0 {
		return nil, fmt.Errorf("the sheet %q has no header with part_id and price, or with series and kind", sheet)
	}
	for r := header + 1; r < len(stored); r++ {
		if r >= len(shown) {
			shown = append(shown, nil)
		}
		shown[r] = append(shown[r], make([]string, max(len(shown[header])-len(shown[r]), 0))...)
		for i, heading := range shown[header] {
			name, _ := excelize.CoordinatesToCellName(i+1, r+1)
			var raw string
			if i < len(stored[r]) {
				raw = stored[r][i]
			}
			if shown[r][i], err = readCell(book, sheet, name, heading, shown[r][i], raw); err != nil {
				return nil, fmt.Errorf("cell %s: %w", name, err)
			}
		}
	}
	return shown, nil
}

func readCell(book *excelize.File, sheet, name, heading, shown, stored string) (string, error) {
	column, key := textfile.ColumnOf(heading, shop.PriceColumns()), textfile.HeadingKey(heading)
	if formula, _ := book.GetCellFormula(sheet, name); stored == "" && formula != "" {
		return book.CalcCellValue(sheet, name, excelize.Options{RawCellValue: true})
	}
	if linked, target, _ := book.GetCellHyperLink(sheet, name); linked && column == "url" {
		return target, nil
	}
	cellType, _ := book.GetCellType(sheet, name)
	n, err := strconv.ParseFloat(stored, 64)
	isName := slices.Contains([]string{"part_id", "article", "lead_time"}, column) || key == "series" || key == "size"
	if err != nil || cellType == excelize.CellTypeSharedString || cellType == excelize.CellTypeInlineString || isName && !strings.Contains(shown, "E+") {
		return shown, nil //nolint:nilerr // text is no fault
	}
	// Spreadsheets keep 15 digits; a fourth decimal keeps 1.125 from looking like thousands.
	text := numeral.Plain(locale.Significant(n, 15))
	if _, err := numeral.Parse(text, numeral.Unknown); errors.Is(err, numeral.ErrAmbiguous) {
		text += "0"
	}
	if _, sign := shop.SplitMoney(shown); column == "price" && sign != "" {
		text += " " + sign
	}
	return text, nil
}
