//go:build js && wasm

// Command wasm connects the app to the page: events in, markup out, and storage.
package main

import (
	"runtime/debug"
	"syscall/js"

	"github.com/torqfit/torqfit/web"
)

func main() {
	js.Global().Set("torqfitCore", map[string]any{
		"open": js.FuncOf(open), "supply": js.FuncOf(supply), "collectGarbage": js.FuncOf(collectGarbage),
	})
	select {}
}

// collectGarbage gives the collector its usual pace, which the page holds off until the whole program is there.
func collectGarbage(js.Value, []js.Value) any {
	const usualPercent = 100
	debug.SetGCPercent(usualPercent)
	return nil
}

// supply takes a language's code and its wording.
func supply(_ js.Value, args []js.Value) any {
	web.SupplyWording(args[0].String(), args[1].String())
	return nil
}

// open makes an app for the page's environment. static/core.js describes both sides' shapes.
func open(_ js.Value, args []js.Value) any {
	env := args[0]
	app := web.NewApp(web.Environment{
		Address:    text(env, "address"),
		LinkPrefix: text(env, "linkPrefix"),
		Folder:     text(env, "folder"),
		Fragment:   text(env, "fragment"),
		Today:      text(env, "today"),
		Series:     text(env, "series"),
		Languages:  texts(env.Get("languages")),
		Embedded:   env.Get("embedded").Truthy(),
		Store:      store{env.Get("store")},
	})
	return map[string]any{
		"handle": js.FuncOf(func(_ js.Value, args []js.Value) any { return writeUpdate(app.Handle(readEvent(args[0]))) }),
		"size":   js.FuncOf(func(_ js.Value, args []js.Value) any { return size(app, args[0].String()) }),
	}
}

func size(app *web.App, duty string) any {
	result, err := app.Size(duty)
	if err != nil {
		return map[string]any{"error": err.Error()}
	}
	return map[string]any{"result": result}
}

func text(object js.Value, key string) string {
	if v := object.Get(key); v.Type() == js.TypeString {
		return v.String()
	}
	return ""
}

func texts(array js.Value) []string {
	list := make([]string, array.Length())
	for i := range list {
		list[i] = array.Index(i).String()
	}
	return list
}

func readEvent(v js.Value) web.Event {
	e := web.Event{Type: text(v, "type"), Name: text(v, "name"), Value: text(v, "value"), On: v.Get("on").Truthy()}
	if files := v.Get("files"); files.Truthy() {
		e.Files = map[string][]byte{}
		for i := range files.Length() {
			var data []byte
			if bytes := files.Index(i).Get("bytes"); bytes.Truthy() {
				data = make([]byte, bytes.Length())
				js.CopyBytesToGo(data, bytes)
			}
			e.Files[text(files.Index(i), "name")] = data
		}
	}
	return e
}

// writeUpdate uses lists, since a map's order would be random.
func writeUpdate(u web.Update) any {
	patches := make([]any, len(u.Patches))
	for i, patch := range u.Patches {
		patches[i] = []any{patch.ID, patch.HTML}
	}
	effects := make([]any, len(u.Sequence))
	for i, e := range u.Sequence {
		effects[i] = writeEffect(e)
	}
	return map[string]any{"page": u.Page, "patches": patches, "effects": effects}
}

func writeEffect(e web.Effect) []any {
	call := []any{e.Name}
	for _, arg := range e.Args {
		call = append(call, arg)
	}
	if e.Bytes != nil {
		bytes := js.Global().Get("Uint8Array").New(len(e.Bytes))
		js.CopyBytesToJS(bytes, e.Bytes)
		call = append(call, bytes)
	}
	return call
}
