// Package catalog holds the makers' tables, their corrections and the parts
// that they describe. It does no sizing.
//
// A quantity that a catalogue does not print is 0, never an estimate.
// Parts and series are shared between callers and must not be changed.
package catalog
