package probe

import (
	"math"
	"regexp"
	"strings"
)

var numberText = regexp.MustCompile(`-?\d+(?:\.\d+)?(?:e[+-]?\d+)?`)

// bounds are inclusive.
type bounds struct {
	Min *float64 `json:"min,omitempty"`
	Max *float64 `json:"max,omitempty"`
}

// farOut is beyond the bounds that providers set, and has many divisors, to pass a check for a multiple.
func (kind valueKind) farOut() float64 {
	const within32Bits = 1470268800
	if kind == smallIntegerKind {
		return within32Bits
	}
	return within32Bits << 20
}

// step leads from a number to its neighbour. For a fraction, it is one that 32 bits can still tell.
func (kind valueKind) step(from float64) float64 {
	if kind == fractionKind {
		return math.Max(math.Abs(from), 1e-3) * 1e-6
	}
	return 1
}

// rangeOf is nil where the validator has no bounds, or takes numbers on both sides of a gap.
func rangeOf(v validator) *bounds {
	far := v.kind.farOut()
	below, above := v.errors(-far), v.errors(far)
	var named []float64
	for _, text := range numberText.FindAllString(strings.Join(below, " ")+" "+strings.Join(above, " "), -1) {
		if number, ok := parseNumber(text).(float64); ok && math.Abs(number) < far {
			// The dash of "1-10" is no sign.
			named = append(named, number, math.Abs(number))
		}
	}
	lowest, isLowestSure := edge(v, named, -1, len(below) > 0)
	highest, isHighestSure := edge(v, named, 1, len(above) > 0)
	if !isLowestSure || !isHighestSure || lowest == nil && highest == nil {
		return nil
	}
	return &bounds{lowest, highest}
}

// edge is the named number that the validator takes, and whose neighbour in one direction it refuses.
func edge(v validator, named []float64, direction float64, isBounded bool) (found *float64, isSure bool) {
	edges := map[float64]bool{}
	// Validators often take one of these without saying so.
	for index, number := range append([]float64{-1, 0, 1}, named...) {
		number := number
		if v.kind != fractionKind && number != math.Trunc(number) {
			continue
		}
		if v.accepts(number) && !v.accepts(number+direction*v.kind.step(number)) {
			edges[number] = true
			if index >= 3 {
				found = &number
			}
		}
	}
	if !isBounded {
		// A bound may be too large to keep, but one that is found here is the side of a gap.
		return nil, len(edges) == 0
	}
	return found, len(edges) <= 1
}

func (b *bounds) within(other *bounds) *bounds {
	if b == nil {
		return other
	}
	both := *b
	if other != nil && other.Min != nil && (b.Min == nil || *other.Min > *b.Min) {
		both.Min = other.Min
	}
	if other != nil && other.Max != nil && (b.Max == nil || *other.Max < *b.Max) {
		both.Max = other.Max
	}
	return &both
}

func (b *bounds) holds(value interface{}) bool {
	number, isNumber := value.(float64)
	return b == nil || !isNumber || (b.Min == nil || number >= *b.Min) && (b.Max == nil || number <= *b.Max)
}
