package sketch

import (
	"math"
	"strconv"
	"strings"
)

const mmPerInch = 25.4

// label is one line of text.
type label struct {
	// letter is the catalogue's name for the figure in text.
	letter, text string
	probable     bool
	// at is the middle of the baseline, or its start if the label is flush left.
	at        point
	flushLeft bool
	// upright text reads from the bottom up.
	upright bool
}

// parts gives what comes before the letter and after it. Brackets mark a probable reading.
func (l *label) parts(separator string) (before, after string) {
	if after = l.text; l.letter != "" {
		after = separator + after
	}
	if l.probable {
		return "(", after + ")"
	}
	return "", after
}

func (l *label) width() float64 {
	before, after := l.parts(" ")
	return textWidth(before) + textWidth(l.letter) + textWidth(after)
}

func (l *label) bounds(unit float64) box { return l.boundsFor(l.width(), unit) }

func (l *label) boundsFor(width, unit float64) box {
	half, above, below := width*unit/2, capHeight*unit, descent*unit
	if l.upright {
		return box{l.at.x - above, l.at.y - half, l.at.x + below, l.at.y + half}
	}
	x := l.at.x
	if l.flushLeft {
		x += half
	}
	return box{x - half, l.at.y - below, x + half, l.at.y + above}
}

// textWidth rounds up the advance widths of Arial and its look-alikes, in sheet units.
func textWidth(text string) (width float64) {
	for _, c := range text {
		switch {
		case c < 0x80 && strings.IndexByte(` .,:/()"fijlt`, byte(c)) >= 0:
			width += 0.34
		case c > 0x24f || c < 0x80 && strings.IndexByte("MWmw@%", byte(c)) >= 0:
			width++
		case c >= 'A' && c <= 'Z' || c == 'Ø':
			width += 0.78
		default:
			width += 0.58
		}
	}
	return width * fontSize
}

// letterOf shortens a cell's name to the catalogue's letter: in.d1 is d1, s_LN is sLN.
func letterOf(cell string) string {
	if cell == ownBoltCircle {
		return ""
	}
	return strings.ReplaceAll(cell[strings.LastIndexByte(cell, '.')+1:], "_", "")
}

// number writes a length in the reader's unit and notation.
func (o *Options) number(mm float64) string {
	text := decimal(mm, 4)
	if o.Inch {
		places := 3
		// An odd number of sixteenths needs a fourth place.
		if eighths := mm / mmPerInch * 8; near(eighths-math.Floor(eighths), 0.5) {
			places++
		}
		text = strconv.FormatFloat(mm/mmPerInch, 'f', places, 64) + `"`
	}
	if o.DecimalComma {
		text = strings.ReplaceAll(text, ".", ",")
	}
	return text
}

// toleranced adds a fit such as H7, or an allowance in mm such as +0.2, to a length.
func (o *Options) toleranced(mm float64, fit string) string {
	if allowance, err := strconv.ParseFloat(fit, 64); err == nil {
		fit = "+" + o.number(allowance)
	}
	return strings.TrimSpace(o.number(mm) + " " + fit)
}

// decimal writes a number to at most so many places.
func decimal(v float64, places int) string { return string(appendDecimal(nil, v, places)) }

// appendDecimal works in integers, as strconv's rounding to fixed places is slow.
func appendDecimal(out []byte, v float64, places int) []byte {
	scale := int64(1)
	for range places {
		scale *= 10
	}
	n := int64(math.Round(v * float64(scale)))
	if n < 0 {
		out, n = append(out, '-'), -n
	}
	out = strconv.AppendInt(out, n/scale, 10)
	if n %= scale; n > 0 {
		out = append(out, '.')
	}
	for ; n > 0; n %= scale {
		scale /= 10
		out = append(out, byte('0'+n/scale))
	}
	return out
}

// oneLine replaces what would break a line of text or a DXF record.
//
//go:noinline
func oneLine(text string) string {
	line := []rune(text)
	for i, c := range line {
		if c < ' ' || c >= 0x7f && c < 0xa0 || c == '\u2028' || c == '\u2029' {
			line[i] = ' '
		}
	}
	return string(line)
}
