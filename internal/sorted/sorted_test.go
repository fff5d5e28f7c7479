package sorted

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestByAgreesWithTheStandardStableSort(t *testing.T) {
	type item struct{ key, position int }
	byKey := func(a, b item) int { return a.key - b.key }
	random := rand.New(rand.NewPCG(1, 2))
	for n := range 130 {
		items := make([]item, n)
		for i := range items {
			items[i] = item{random.IntN(10), i}
		}
		want := slices.Clone(items)
		slices.SortStableFunc(want, byKey)
		By(items, byKey)
		require.Equal(t, want, items)
	}
}
