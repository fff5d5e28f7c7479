// Package site builds the static site and the release packages.
package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"maps"
	"path"
	"slices"

	"github.com/torqfit/torqfit/web/internal/locale"
	"github.com/torqfit/torqfit/web/internal/shop"
)

// SetupFolder holds the distributor's set-up page. Visitors never load it,
// so it is outside the size budget and the worker does not keep it.
const SetupFolder = "setup/"

const (
	folderPrefix   = "app-"
	wasmFile       = "torqfit.wasm"
	secondWasmFile = "torqfit-more.wasm"
	// wordingEnd lets static/program.js tell a whole file from one that is cut off.
	wordingEnd = "# end\n"
)

// The files of static/ that keep their place at the top of the site.
var (
	installed = []string{"manifest.webmanifest", "icon.svg", "icon-192.png", "icon-512.png"}
	fetched   = []string{shop.ConfigFile, "config.schema.json", shop.PricesFile, shop.FiguresFile}
)

// setupFiles makes the content of SetupFolder from the visitors' finished site.
var setupFiles = func(Files) (Files, error) { return nil, nil }

// Build makes the site from the module in the working directory.
func Build() (Files, error) {
	files, err := visitorFiles()
	if err != nil {
		return nil, err
	}
	setup, err := setupFiles(files)
	files.add(SetupFolder, setup)
	return files, err
}

// visitorFiles puts all that must match into one folder named after its content, so two builds cannot mix.
func visitorFiles() (Files, error) {
	static, err := readFolder("static")
	if err != nil {
		return nil, err
	}
	app, err := appFiles(static)
	if err != nil {
		return nil, err
	}
	licences, err := Licences("./wasm", wasmTarget...)
	if err != nil {
		return nil, err
	}
	folder := folderPrefix + digest(app, static, Files{"index.html": renderPage("", app)})[:12] + "/"
	files := Files{"index.html": renderPage(folder, app), "licences.txt": licences}
	files.add(folder, app)
	for _, name := range slices.Concat(installed, fetched) {
		files[name] = static[name]
	}
	worker, workerErr := workerScript(folder, app)
	embed, embedErr := bundle("static/embed.js")
	files["sw.js"] = worker
	files["embed.js"] = embed
	return files, errors.Join(workerErr, embedErr)
}

// appFiles makes the content of the build's own folder.
func appFiles(static Files) (Files, error) {
	first, second, wasmErr := appProgram()
	styles, stylesErr := bundleStyles("static/css")
	if err := errors.Join(wasmErr, stylesErr); err != nil {
		return nil, err
	}
	app := Files{wasmFile: first, secondWasmFile: second, "app.css": styles}
	for _, name := range []string{"ahead.js", "main.js", "still-worker.js"} {
		script, err := bundle("static/" + name)
		if err != nil {
			return nil, err
		}
		app[name] = script
	}
	for _, language := range locale.Languages()[1:] {
		app["words/"+language+".txt"] = []byte(locale.Wording(language) + wordingEnd)
	}
	app.add("pictures/", static.under("pictures/"))
	for name := range static {
		if isModule, _ := path.Match("modules/*.js", name); !isModule {
			continue
		}
		module, err := bundleModule("static/" + name)
		if err != nil {
			return nil, err
		}
		app[name] = module
	}
	return app, nil
}

// workerScript tells the worker what to keep. Files that a distributor or a host may change have no hash.
func workerScript(folder string, app Files) ([]byte, error) {
	hashes := map[string]string{"index.html": "", "licences.txt": ""}
	for _, name := range installed {
		hashes[name] = ""
	}
	for name, data := range app {
		sum := sha256.Sum256(data)
		hashes[folder+name] = hex.EncodeToString(sum[:])
	}
	list, listErr := json.Marshal(map[string]any{"folder": folder, "files": hashes})
	script, scriptErr := bundle("static/sw.js")
	return bytes.Replace(script, []byte(`JSON.parse("{}")`), list, 1), errors.Join(listErr, scriptErr)
}

// digest changes with any name or content.
func digest(sets ...Files) string {
	sum := sha256.New()
	for _, files := range sets {
		for _, name := range slices.Sorted(maps.Keys(files)) {
			sum.Write([]byte(name))
			sum.Write(files[name])
		}
	}
	return hex.EncodeToString(sum.Sum(nil))
}
