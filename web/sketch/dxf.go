package sketch

import "fmt"

// dxfLayers gives each pen's layer; tints have none.
var dxfLayers = [penCount]string{
	hatchPen: "HATCH", adjacentPen: "ADJACENT", thinPen: "THIN", centrePen: "CENTRE",
	outlinePen: "OUTLINE", dimensionPen: "DIMENSIONS", arrowFill: "DIMENSIONS",
}

const titleLayer = "TITLE"

// dxfSkeleton is the least that an AutoCAD 2000 file needs before its entities,
// with | for a line break. Handles below firstEntity are its own. Each ~ takes
// a number that depends on the drawing.
const dxfSkeleton = "0|SECTION|2|HEADER|9|$ACADVER|1|AC1015|9|$DWGCODEPAGE|3|ANSI_1252|9|$HANDSEED|5|FFFFF|" +
	"9|$INSUNITS|70|4|9|$MEASUREMENT|70|1|9|$LTSCALE|40|~|9|$EXTMIN|10|~|20|~|30|0|9|$EXTMAX|10|~|20|~|30|0|0|ENDSEC|" +
	"0|SECTION|2|CLASSES|0|ENDSEC|0|SECTION|2|TABLES|" +
	"0|TABLE|2|VPORT|5|1" + dxfTable + "1|0|VPORT|5|10|330|1" + dxfRecord + "ViewportTableRecord|2|*Active|70|0|10|0|20|0|11|1|21|1|12|~|22|~|40|~|41|~|0|ENDTAB|" +
	"0|TABLE|2|LTYPE|5|2" + dxfTable + "5|" +
	"0|LTYPE|5|11" + dxfLinetype + "ByBlock" + dxfSolid + "0|LTYPE|5|12" + dxfLinetype + "ByLayer" + dxfSolid +
	"0|LTYPE|5|13" + dxfLinetype + "Continuous" + dxfSolid +
	"0|LTYPE|5|14" + dxfLinetype + "CENTER|70|0|3|Long dash, dot|72|65|73|4|40|20.5|49|14|74|0|49|-2.5|74|0|49|1.5|74|0|49|-2.5|74|0|" +
	"0|LTYPE|5|15" + dxfLinetype + "PHANTOM|70|0|3|Long dash, two dots|72|65|73|6|40|20.5|49|11|74|0|49|-2.5|74|0|49|1|74|0|49|-2.5|74|0|49|1|74|0|49|-2.5|74|0|0|ENDTAB|" +
	"0|TABLE|2|LAYER|5|3" + dxfTable + "8|" +
	"0|LAYER|5|20" + dxfLayer + "0|70|0|62|7|6|Continuous|370|25|390|F|" +
	"0|LAYER|5|21" + dxfLayer + "OUTLINE|70|0|62|7|6|Continuous|370|50|390|F|" +
	"0|LAYER|5|22" + dxfLayer + "THIN|70|0|62|7|6|Continuous|370|25|390|F|" +
	"0|LAYER|5|23" + dxfLayer + "HATCH|70|0|62|8|6|Continuous|370|18|390|F|" +
	"0|LAYER|5|24" + dxfLayer + "CENTRE|70|0|62|1|6|CENTER|370|25|390|F|" +
	"0|LAYER|5|25" + dxfLayer + "ADJACENT|70|0|62|8|6|PHANTOM|370|25|390|F|" +
	"0|LAYER|5|26" + dxfLayer + "DIMENSIONS|70|0|62|3|6|Continuous|370|25|390|F|" +
	"0|LAYER|5|27" + dxfLayer + titleLayer + "|70|0|62|7|6|Continuous|370|25|390|F|0|ENDTAB|" +
	"0|TABLE|2|STYLE|5|4" + dxfTable + "1|0|STYLE|5|16|330|4" + dxfRecord + "TextStyleTableRecord|2|Standard|70|0|40|0|41|1|50|0|71|0|42|2.5|3|arial.ttf|4||0|ENDTAB|" +
	"0|TABLE|2|VIEW|5|5" + dxfTable + "0|0|ENDTAB|0|TABLE|2|UCS|5|6" + dxfTable + "0|0|ENDTAB|" +
	"0|TABLE|2|APPID|5|7" + dxfTable + "1|0|APPID|5|17|330|7" + dxfRecord + "RegAppTableRecord|2|ACAD|70|0|0|ENDTAB|" +
	"0|TABLE|2|DIMSTYLE|5|8" + dxfTable + "1|100|AcDbDimStyleTable|0|DIMSTYLE|105|18|330|8" + dxfRecord + "DimStyleTableRecord|2|Standard|70|0|0|ENDTAB|" +
	"0|TABLE|2|BLOCK_RECORD|5|9" + dxfTable + "2|0|BLOCK_RECORD|5|1A|330|9" + dxfRecord + "BlockTableRecord|2|*Model_Space|" +
	"0|BLOCK_RECORD|5|1B|330|9" + dxfRecord + "BlockTableRecord|2|*Paper_Space|0|ENDTAB|0|ENDSEC|0|SECTION|2|BLOCKS|" +
	"0|BLOCK|5|30|330|1A" + dxfBlock + "Begin|2|*Model_Space|70|0|10|0|20|0|30|0|3|*Model_Space|1||0|ENDBLK|5|31|330|1A" + dxfBlock + "End|" +
	"0|BLOCK|5|32|330|1B" + dxfBlock + "Begin|2|*Paper_Space|70|0|10|0|20|0|30|0|3|*Paper_Space|1||0|ENDBLK|5|33|330|1B" + dxfBlock + "End|" +
	"0|ENDSEC|0|SECTION|2|ENTITIES|"

const (
	dxfTable    = "|330|0|100|AcDbSymbolTable|70|"
	dxfRecord   = "|100|AcDbSymbolTableRecord|100|AcDb"
	dxfLinetype = "|330|2" + dxfRecord + "LinetypeTableRecord|2|"
	dxfSolid    = "|70|0|3||72|65|73|0|40|0|"
	dxfLayer    = "|330|3" + dxfRecord + "LayerTableRecord|2|"
	dxfBlock    = "|100|AcDbEntity|8|0|100|AcDbBlock"
	dxfEnding   = "0|ENDSEC|0|SECTION|2|OBJECTS|0|DICTIONARY|5|C|330|0|100|AcDbDictionary|3|ACAD_GROUP|350|D|3|ACAD_PLOTSTYLENAME|350|E|" +
		"0|DICTIONARY|5|D|330|C|100|AcDbDictionary|0|ACDBDICTIONARYWDFLT|5|E|330|C|100|AcDbDictionary|3|Normal|350|F|" +
		"100|AcDbDictionaryWithDefault|340|F|0|ACDBPLACEHOLDER|5|F|330|E|0|ENDSEC|0|EOF|"

	firstEntity = 0x100
)

type dxfWriter struct {
	out    []byte
	handle int64
	unit   float64
	// shift moves a view along x.
	shift float64
}

// DXF gives the sheet at 1:1 in mm, whatever the unit of its labels.
func (d *Drawing) DXF() string {
	s := d.sheet()
	w, f := &dxfWriter{handle: firstEntity, unit: s.unit}, s.frame
	w.tags(dxfSkeleton, s.unit, f.left, f.bottom, f.right, f.top, (f.left+f.right)/2, (f.bottom+f.top)/2, 1.1*f.height(), f.width()/f.height())
	for _, m := range s.rules {
		w.mark(m, titleLayer)
	}
	for i := range s.notes {
		w.label(&s.notes[i], titleLayer)
	}
	for i := range d.views {
		v := &d.views[i]
		w.shift = float64(i) * s.endViewAt
		w.marks(v.marks)
		for n := range v.callouts {
			w.marks(v.callouts[n].marks)
			w.label(&v.callouts[n].label, dxfLayers[dimensionPen])
		}
	}
	w.tags(dxfEnding)
	return string(w.out)
}

// tags writes a template in the notation of dxfSkeleton.
func (w *dxfWriter) tags(template string, numbers ...float64) {
	for i := range len(template) {
		switch c := template[i]; c {
		case '|':
			w.out = append(w.out, '\n')
		case '~':
			w.out, numbers = appendDecimal(w.out, numbers[0], 5), numbers[1:]
		default:
			w.out = append(w.out, c)
		}
	}
}

func (w *dxfWriter) entity(kind, layer, class string) {
	w.tags(fmt.Sprintf("0|%s|5|%X|330|1A|100|AcDbEntity|8|%s|100|AcDb%s|", kind, w.handle, layer, class))
	w.handle++
}

// vertex writes an entity's nth point.
func (w *dxfWriter) vertex(n float64, p point) { w.tags("~|~|~|~|", 10+n, p.x+w.shift, 20+n, p.y) }

func (w *dxfWriter) marks(all marks) {
	for _, m := range all {
		if layer := dxfLayers[m.pen]; layer != "" {
			w.mark(m, layer)
		}
	}
}

func (w *dxfWriter) mark(m *mark, layer string) {
	switch {
	case m.radius > 0:
		kind := "ARC"
		if m.sweep == 360 {
			kind = "CIRCLE"
		}
		w.entity(kind, layer, "Circle")
		w.vertex(0, m.points[0])
		w.tags("40|~|", m.radius)
		if m.sweep < 360 {
			w.tags("100|AcDbArc|50|~|51|~|", m.start, m.start+m.sweep)
		}
	case m.pen.fills():
		w.entity("SOLID", layer, "Trace")
		for n := range 4 {
			w.vertex(float64(n), m.points[min(n, 2)])
		}
	default:
		for i := 1; i < len(m.points); i++ {
			if !m.broken || i%2 == 1 {
				w.entity("LINE", layer, "Line")
				w.vertex(0, m.points[i-1])
				w.vertex(1, m.points[i])
			}
		}
	}
}

func (w *dxfWriter) label(l *label, layer string) {
	w.entity("TEXT", layer, "Text")
	w.vertex(0, l.at)
	w.tags("40|~|1|", capHeight*w.unit)
	before, after := l.parts("=")
	w.text(before + l.letter + after)
	if l.upright {
		w.tags("50|90|")
	}
	if !l.flushLeft {
		w.tags("72|1|")
		w.vertex(1, l.at)
	}
	w.tags("100|AcDbText|")
}

// longestText keeps a value within DXF's limit of 2049 bytes.
const longestText = 2000

// text writes a value so that a reader takes none of it for a control sequence.
func (w *dxfWriter) text(text string) {
	limit := len(w.out) + longestText
	for _, c := range text {
		switch {
		case len(w.out) > limit:
		case c == '%':
			w.tags("%%%")
		case c == '^':
			w.tags("^ ")
		case c > 0xffff:
			w.tags("?")
		case c == '\\' || c < ' ' || c > '~':
			w.tags(fmt.Sprintf(`\U+%04X`, c))
		default:
			w.out = append(w.out, byte(c))
		}
	}
	w.tags("|")
}
