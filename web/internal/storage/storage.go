// Package storage is the device's key-value store as the app sees it.
package storage

import "errors"

// Why a value is not stored.
var (
	ErrFull    = errors.New("storage is full")
	ErrBlocked = errors.New("storage is blocked")
)

// Store holds text under keys. Set replaces a value whole or not at all.
type Store interface {
	Get(key string) (value string, found bool)
	Set(key, value string) error
	Remove(key string)
	Keys() []string
}

// Memory is a Store that lasts as long as the program.
type Memory map[string]string

// Get implements Store.
func (m Memory) Get(key string) (string, bool) {
	value, found := m[key]
	return value, found
}

// Set implements Store.
func (m Memory) Set(key, value string) error {
	m[key] = value
	return nil
}

// Remove implements Store.
func (m Memory) Remove(key string) { delete(m, key) }

// Keys implements Store.
func (m Memory) Keys() (keys []string) {
	for key := range m {
		keys = append(keys, key)
	}
	return keys
}
