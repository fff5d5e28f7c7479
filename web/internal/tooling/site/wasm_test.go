package site

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/torqfit/torqfit/web/internal/tooling/wasmfile"
)

func needProgram(t *testing.T, name string) {
	if _, err := exec.LookPath(name); err != nil {
		require.Empty(t, os.Getenv("CI"), name+" is missing")
		t.Skip(name + " is missing")
	}
}

func runInNode(t *testing.T, script string, modules ...[]byte) string {
	needProgram(t, "node")
	args := []string{script}
	for _, wasm := range modules {
		path := filepath.Join(t.TempDir(), "program.wasm")
		require.NoError(t, os.WriteFile(path, wasm, 0o600))
		args = append(args, path)
	}
	node := exec.CommandContext(t.Context(), "node", args...)
	node.Env = []string{} // Go's glue code refuses a long environment
	output, err := node.CombinedOutput()
	require.NoError(t, err, string(output))
	return string(output)
}

func TestAShippedProgramKnowsItsFilesAndLines(t *testing.T) {
	root, err := goCommand(nil, "env", "GOROOT")
	require.NoError(t, err)
	program, err := shrunk("./testdata/stacks")
	require.NoError(t, err)
	output := runInNode(t, filepath.Join(strings.TrimSpace(root), "lib/wasm/wasm_exec_node.js"), program.Bytes())
	assert.Regexp(t, `^500500\ntrue main\.main\.func1 \S+/stacks/main\.go 17\n$`, output)
}

// The rewritten program is held against the linker's own, on work that takes most kinds of instruction.
func TestShrinkingSplittingAndPackingChangeNoResult(t *testing.T) {
	root, err := goCommand(nil, "env", "GOROOT")
	require.NoError(t, err)
	glue, err := os.ReadFile(filepath.Join(strings.TrimSpace(root), "lib/wasm/wasm_exec.js"))
	require.NoError(t, err)
	run := func(modules ...[]byte) string {
		return runInNode(t, "testdata/run.cjs", append([][]byte{glue}, modules...)...)
	}
	linked, err := compile("./testdata/workload", wasmTarget, inlining...)
	require.NoError(t, err)
	want := run(linked)
	require.Regexp(t, `^746 parts, [0-9a-f]{64}\n$`, want)

	program, err := wasmfile.Read(linked)
	require.NoError(t, err)
	require.NoError(t, program.Shrink())
	assert.Equal(t, want, run(program.Bytes()))

	first, second, err := program.Split(laterFunctions(program))
	require.NoError(t, err)
	require.NoError(t, first.PackData())
	assert.Equal(t, want, run(first.Bytes(), second.Bytes()))
	assert.Equal(t, "RuntimeError\n", run(first.Bytes()), "the first part alone cannot draw")
}

func TestEachLaterPackageIsPartOfTheApp(t *testing.T) {
	listed, err := goCommand(wasmTarget, "list", "-deps", "../../../../wasm")
	require.NoError(t, err)
	for _, pkg := range laterPackages {
		assert.Regexp(t, `(?m)(^|/)`+regexp.QuoteMeta(pkg)+`(/|$)`, listed)
	}
}

func TestTheWordingOfOneLanguageCountsTowardsTheFirstAnswer(t *testing.T) {
	noise := func(bytes int) []byte {
		data := make([]byte, bytes)
		_, _ = rand.NewChaCha8([32]byte{}).Read(data)
		return data
	}
	budgets := Files{
		"app-1/torqfit.wasm": noise(40_000), "app-1/torqfit-more.wasm": noise(20_000), "setup/program.js": noise(9000),
		"app-1/words/de.txt": noise(5000), "app-1/words/es.txt": noise(3000),
	}.Budgets()
	assert.InDelta(t, 45_000, budgets[0].Bytes, 200)
	assert.InDelta(t, 68_000, budgets[1].Bytes, 200)
}
