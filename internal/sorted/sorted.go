// Package sorted sorts through one shared routine. Package slices compiles its
// sorts anew for every element type, at about 5 KB of gzipped wasm each.
package sorted

import "cmp"

// By sorts in place, and keeps the order of equal items.
func By[T any](items []T, compare func(a, b T) int) {
	if len(items) < 2 {
		return
	}
	unsorted := append([]T(nil), items...)
	for to, from := range Order(len(items), func(i, j int) bool { return compare(unsorted[i], unsorted[j]) < 0 }) {
		items[to] = unsorted[from]
	}
}

// Order is a stable merge sort of the positions 0 to n-1. It takes n·log n steps, where sort.SliceStable takes n·log² n.
func Order(n int, less func(i, j int) bool) []int {
	runs, merged := make([]int, n), make([]int, n)
	for i := range runs {
		runs[i] = i
	}
	for width := 1; width < n; width *= 2 {
		for start := 0; start < n; start += 2 * width {
			middle, end := min(start+width, n), min(start+2*width, n)
			for to, left, right := start, start, middle; to < end; to++ {
				if left == middle || right < end && less(runs[right], runs[left]) {
					merged[to], right = runs[right], right+1
				} else {
					merged[to], left = runs[left], left+1
				}
			}
		}
		runs, merged = merged, runs
	}
	return runs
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
