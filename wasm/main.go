//go:build js && wasm

// Command wasm connects the app to the page: events in, markup out, and storage.
package main

import (
	"syscall/js"

	"github.com/torqfit/torqfit/web"
)

func main() {
	js.Global().Set("torqfitCore", js.FuncOf(open))
	select {}
}

// open makes an app for the page's environment. static/core.js describes both sides' shapes.
func open(_ js.Value, args []js.Value) any {
	env := args[0]
	app := web.NewApp(web.Environment{
		Address: text(env, "address"), Fragment: text(env, "fragment"), Today: text(env, "today"), Series: text(env, "series"),
		Languages: texts(env.Get("languages")), Embedded: env.Get("embedded").Truthy(), Store: store{env.Get("store")},
	})
	return map[string]any{
		"handle": js.FuncOf(func(_ js.Value, args []js.Value) any { return writeUpdate(app.Handle(readEvent(args[0]))) }),
		"size":   js.FuncOf(func(_ js.Value, args []js.Value) any { return size(app, args[0].String()) }),
	}
}

func size(app *web.App, duty string) (answer any) {
	defer func() {
		if recover() != nil {
			answer = map[string]any{"error": "the calculation failed"}
		}
	}()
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

func writeUpdate(u web.Update) any {
	patches, effects := map[string]any{}, map[string]any{}
	for _, patch := range u.Patches {
		patches[patch.ID] = patch.HTML
	}
	for name, args := range u.Effects {
		list := make([]any, len(args))
		for i, arg := range args {
			list[i] = arg
		}
		effects[name] = list
	}
	return map[string]any{"page": u.Page, "patches": patches, "effects": effects}
}
