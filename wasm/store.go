//go:build js && wasm

package main

import (
	"syscall/js"

	"github.com/torqfit/torqfit/web"
)

// store is static/store.js, which never throws.
type store struct{ js js.Value }

func (s store) Get(key string) (string, bool) {
	if v := s.js.Call("get", key); v.Type() == js.TypeString {
		return v.String(), true
	}
	return "", false
}

func (s store) Set(key, value string) error {
	switch s.js.Call("set", key, value).String() {
	case "full":
		return web.ErrStorageFull
	case "blocked":
		return web.ErrStorageBlocked
	}
	return nil
}

func (s store) Remove(key string) { s.js.Call("remove", key) }

func (s store) Keys() []string { return texts(s.js.Call("keys")) }
