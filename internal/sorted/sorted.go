// Package sorted sorts through one shared routine. Package slices compiles its
// sorts anew for every element type, at about 5 KB of gzipped wasm each.
package sorted

import (
	"cmp"
	"sort"
)

// By sorts in place, and keeps the order of equal items.
func By[T any](items []T, compare func(a, b T) int) {
	sort.SliceStable(items, func(i, j int) bool { return compare(items[i], items[j]) < 0 })
}

// Copy gives the items in rising order.
func Copy[T cmp.Ordered](items []T) []T {
	items = append([]T(nil), items...)
	By(items, cmp.Compare)
	return items
}

// Keys gives a map's keys in rising order.
func Keys(m map[string]string) (keys []string) {
	for key := range m {
		keys = append(keys, key)
	}
	return Copy(keys)
}
