// Package site builds the static site and the release packages.
package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/torqfit/torqfit/web/internal/session"
	"github.com/torqfit/torqfit/web/internal/shop"
	"github.com/torqfit/torqfit/web/internal/storage"
	"github.com/torqfit/torqfit/web/internal/view"
)

// Files maps the paths of a site to their content.
type Files map[string][]byte

// The files of static/ that keep their place at the top of the site.
var (
	installed = []string{"manifest.webmanifest", "icon.svg", "icon-192.png", "icon-512.png"}
	fetched   = []string{shop.ConfigFile, "config.schema.json", shop.PricesFile}
)

// Build makes the site from the module in the working directory. All that must
// match goes into one folder named after its content, so two builds cannot mix.
func Build() (Files, error) {
	static, err := readFolder("static")
	if err != nil {
		return nil, err
	}
	app, err := appFiles()
	if err != nil {
		return nil, err
	}
	files := Files{}
	if files["licences.txt"], err = Licences("./wasm", wasmTarget...); err != nil {
		return nil, err
	}
	for _, name := range slices.Concat(installed, fetched) {
		files[name] = static[name]
	}
	content := sha256.New()
	for _, source := range []Files{app, static} {
		for _, name := range slices.Sorted(maps.Keys(source)) {
			content.Write(source[name])
		}
	}
	build := view.Build{Folder: "app-" + hex.EncodeToString(content.Sum(nil))[:12] + "/", WasmBytes: strconv.Itoa(len(app["torqfit.wasm"]))}
	hashes := map[string]string{"index.html": "", "licences.txt": ""}
	for _, name := range installed {
		hashes[name] = ""
	}
	for name := range app {
		sum := sha256.Sum256(app[name])
		files[build.Folder+name], hashes[build.Folder+name] = app[name], hex.EncodeToString(sum[:])
	}
	files["index.html"] = []byte(view.New(session.New(storage.Memory{})).Document(build))
	list, err := json.Marshal(map[string]any{"folder": build.Folder, "files": hashes})
	worker, workerErr := minify(bytes.Replace(static["sw.js"], []byte(`JSON.parse("{}")`), list, 1))
	embed, embedErr := minify(static["embed.js"])
	files["sw.js"], files["embed.js"] = worker, embed
	return files, errors.Join(err, workerErr, embedErr)
}

func appFiles() (Files, error) {
	wasm, err := CompileWasm("./wasm")
	if err != nil {
		return nil, err
	}
	script, scriptErr := bundle("static/main.js")
	styles, stylesErr := bundle("static/app.css")
	return Files{"torqfit.wasm": wasm, "main.js": script, "app.css": styles}, errors.Join(scriptErr, stylesErr)
}

func goCommand(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
	}
	return string(out), nil
}

// compile builds a stripped program.
func compile(pkg string, env []string, flags ...string) ([]byte, error) {
	folder, err := os.MkdirTemp("", "torqfit")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	out := filepath.Join(folder, "program")
	if _, err := goCommand(env, slices.Concat([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", out}, flags, []string{pkg})...); err != nil {
		return nil, err
	}
	return os.ReadFile(out)
}

func readFolder(folder string) (Files, error) {
	files := Files{}
	return files, filepath.WalkDir(folder, func(path string, entry os.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		name, _ := filepath.Rel(folder, path)
		files[filepath.ToSlash(name)], err = os.ReadFile(path)
		return err
	})
}

// Write puts the files into a folder, in place of any earlier build there.
func (f Files) Write(folder string) error {
	old, _ := filepath.Glob(filepath.Join(folder, "app-*"))
	for _, path := range old {
		if err := os.RemoveAll(path); err != nil {
			return err
		}
	}
	for name, data := range f {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, data, 0o644); err != nil {
			return err
		}
	}
	return nil
}
