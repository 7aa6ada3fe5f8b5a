package probe

import (
	"sort"
	"strings"
)

type valueKind int

const (
	textKind valueKind = iota
	integerKind
	smallIntegerKind
	fractionKind
)

// validator is one of either SDK.
type validator struct {
	kind valueKind
	// errors is what it says against a string or a float64, whichever its kind takes.
	errors func(value interface{}) []string
}

func (v validator) accepts(value interface{}) bool {
	return len(v.errors(value)) == 0
}

// constraint is what validators allow.
type constraint struct {
	Values      []interface{} `json:"values,omitempty"`
	IgnoresCase bool          `json:"ignoresCase,omitempty"`
	Range       *bounds       `json:"range,omitempty"`
}

// constraintOf takes candidates from what a validator says of a value that it refuses, and tries each on it.
func constraintOf(v validator) constraint {
	if v.kind == textKind {
		return closedTexts(v)
	}
	if values := closedNumbers(v); values != nil {
		return constraint{Values: values}
	}
	return constraint{Range: rangeOf(v)}
}

// sorted keeps a schema file the same from build to build: a list that is made from a map's keys has no order.
func (c constraint) sorted() constraint {
	sort.Slice(c.Values, func(a, b int) bool {
		if text, isText := c.Values[a].(string); isText {
			return text < c.Values[b].(string)
		}
		return c.Values[a].(float64) < c.Values[b].(float64)
	})
	return c
}

// narrow adds a further validator, which a value must pass too.
func (c *constraint) narrow(other constraint) {
	c.Range = c.Range.within(other.Range)
	if c.Values == nil {
		c.Values, c.IgnoresCase = other.Values, other.IgnoresCase
	} else if other.Values != nil {
		if c.IgnoresCase && !other.IgnoresCase {
			c.Values, other.Values = other.Values, c.Values
			c.IgnoresCase, other.IgnoresCase = false, true
		}
		c.keep(other.lists)
	}
	c.keep(c.Range.holds)
}

func (c *constraint) keep(isKept func(interface{}) bool) {
	var kept []interface{}
	for _, value := range c.Values {
		if isKept(value) {
			kept = append(kept, value)
		}
	}
	c.Values, c.IgnoresCase = kept, c.IgnoresCase && kept != nil
}

func (c constraint) lists(wanted interface{}) bool {
	wantedText, _ := wanted.(string)
	for _, value := range c.Values {
		if text, _ := value.(string); value == wanted || c.IgnoresCase && strings.EqualFold(text, wantedText) {
			return true
		}
	}
	return false
}
