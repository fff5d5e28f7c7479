package sketch

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const python = "/usr/bin/python3"

// audit is what testdata/audit.py finds in one file.
type audit struct {
	Faults []string
	Units  int
	// Linetypes maps each layer in use to its line type.
	Linetypes map[string]string
	// Diameters are those of the outline's circles and arcs, Faces the x of its lines' ends.
	Diameters, Faces []float64
	Texts            []string
}

func TestDXFOpensCleanInEzdxf(t *testing.T) {
	if err := exec.CommandContext(t.Context(), python, "-c", "import ezdxf").Run(); err != nil {
		require.Empty(t, os.Getenv("CI"), "python3-ezdxf is missing")
		t.Skip("python3-ezdxf is missing")
	}
	var specimens []specimen
	for i, s := range samples() {
		// The 56 housed versions share their building blocks, and ezdxf is slow.
		if s.build.Profile != "intorq-housed" || i%7 == 0 {
			specimens = append(specimens, s)
		}
	}
	specimens = append(specimens, specimen{build: hostileBuild()})
	folder, arguments := t.TempDir(), []string{"testdata/audit.py"}
	for i, s := range specimens {
		file := filepath.Join(folder, strconv.Itoa(i)+".dxf")
		require.NoError(t, os.WriteFile(file, []byte(Draw(s.build, s.options).DXF()), 0o600))
		arguments = append(arguments, file)
	}
	command := exec.CommandContext(t.Context(), python, arguments...)
	command.Stderr = os.Stderr
	report, err := command.Output()
	require.NoError(t, err)
	var audits []audit
	require.NoError(t, json.Unmarshal(report, &audits))
	require.Len(t, audits, len(specimens))

	const millimetres = 4
	for i, a := range audits {
		s := specimens[i]
		assert.Empty(t, a.Faults, s.name)
		assert.Equal(t, millimetres, a.Units)
		assert.Subset(t, a.Linetypes, map[string]string{"OUTLINE": "Continuous", "HATCH": "Continuous", "DIMENSIONS": "Continuous", "CENTRE": "CENTER"})
		if s.build.Series.Job.Clamps() {
			assert.Equal(t, "PHANTOM", a.Linetypes["ADJACENT"], s.name)
		}
		assert.Contains(t, a.Diameters, s.build.OuterDiameter, s.name)
		assert.Subset(t, a.Faces, []float64{0, s.build.Length.Value}, s.name)
		assert.Subset(t, strings.Fields(strings.NewReplacer("=", " ").Replace(strings.Join(a.Texts, " "))),
			strings.Fields(strings.Join(labels(Draw(s.build, s.options)), " ")), s.name)
	}
	assert.Contains(t, audits[len(audits)-1].Texts, hostileName)
}
