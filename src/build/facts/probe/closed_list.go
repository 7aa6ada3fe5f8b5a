package probe

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

const (
	strayText = "swissshepherd"
	// The most words of one value in a list that is printed without quotes.
	maxWords      = 8
	maxVariations = 16
)

var (
	listMessage  = regexp.MustCompile(`(?is)\bone of:? (.*?)(?:[,;.]? (?:but )?got\b.*|\.)?$`)
	emptyMessage = regexp.MustCompile(`to be an empty string`)
	bracketed    = regexp.MustCompile(`(?s)^(?:\[\]\w+\{(.*)\}|\[(.*)\])$`)
	quotedText   = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
	quotedList   = regexp.MustCompile(`^(?:"(?:[^"\\]|\\.)*"(?:,? (?:or )?|,|$))+$`)
	comma        = regexp.MustCompile(`,? or |, ?`)

	// A validator that takes one of these unlisted has a pattern besides its list.
	decoys = []string{"x", "X", "*", "7", "7s", "a-b_c", "a@example.com", "https://example.com/a", "192.0.2.1",
		"192.0.2.0/24", "123e4567-e89b-42d3-a456-426614174000"}
)

func closedTexts(v validator) constraint {
	var found constraint
	for _, text := range listedBy(v.errors(strayText), func(text string) bool { return v.accepts(text) }) {
		if isFromEnvironment(text) {
			return constraint{}
		}
		found.Values = append(found.Values, text)
	}
	if found.Values == nil {
		return found
	}
	taken, refused := 0, 0
	for _, value := range found.Values {
		if other := strings.Map(swapCase, value.(string)); found.lists(other) {
			continue
		} else if v.accepts(other) {
			taken++
		} else {
			refused++
		}
	}
	if taken > 0 && refused > 0 {
		return constraint{}
	}
	found.IgnoresCase = taken > 0
	for _, decoy := range append(variations(found.Values), decoys...) {
		if !found.lists(decoy) && v.accepts(decoy) {
			return constraint{}
		}
	}
	if !found.lists("") && v.accepts("") {
		found.Values = append(found.Values, "")
	}
	return found
}

// variations are taken where the list is only of a value's parts, or is the wording of a pattern.
func variations(values []interface{}) (all []string) {
	for _, value := range values {
		if text := value.(string); text != "" {
			all = append(all, text+"x", "x"+text)
			for _, separator := range []string{",", " ", ":", "/", ".", "-"} {
				all = append(all, text+separator+text)
			}
			// The members of a long list are alike in this, and each refusal prints them all.
			if len(all) > maxVariations {
				break
			}
		}
	}
	return all
}

func swapCase(letter rune) rune {
	if unicode.IsUpper(letter) {
		return unicode.ToLower(letter)
	}
	return unicode.ToUpper(letter)
}

func closedNumbers(v validator) []interface{} {
	var found constraint
	accepts := func(text string) bool { return parseNumber(text) != nil && v.accepts(parseNumber(text)) }
	for _, text := range listedBy(v.errors(v.kind.farOut()), accepts) {
		found.Values = append(found.Values, parseNumber(text))
	}
	if found.Values == nil {
		return nil
	}
	for _, decoy := range []float64{-v.kind.farOut(), -1, 0, 1} {
		if !found.lists(decoy) && v.accepts(decoy) {
			return nil
		}
	}
	return found.Values
}

// listedBy is the values that the messages list. It is none where a message is no list, as for a list or a pattern.
func listedBy(messages []string, accepts func(string) bool) (all []string) {
	for _, message := range messages {
		var listed []string
		if match := listMessage.FindStringSubmatch(message); match != nil {
			listed = split(match[1], accepts)
		} else if emptyMessage.MatchString(message) && accepts("") {
			listed = []string{""}
		}
		if listed == nil {
			return nil
		}
		for _, text := range listed {
			if !contains(all, text) {
				all = append(all, text)
			}
		}
	}
	return all
}

// split is the members of a printed list, and none unless the validator takes them all.
func split(list string, accepts func(string) bool) []string {
	if match := bracketed.FindStringSubmatch(list); match != nil {
		list = match[1] + match[2]
	}
	if quotedList.MatchString(list) {
		return unquoted(quotedText.FindAllString(list, -1), accepts)
	}
	if members := unquoted(comma.Split(list, -1), accepts); members != nil {
		return members
	}
	return wordRuns(strings.Split(list, " "), accepts)
}

// unquoted takes off as many quotes as it must: some versions of the framework's validators put on two pairs.
func unquoted(texts []string, accepts func(string) bool) (members []string) {
	for _, text := range texts {
		for !accepts(text) {
			inner, err := strconv.Unquote(text)
			if len(text) > 1 && text[0] == '\'' && text[len(text)-1] == '\'' {
				inner, err = text[1:len(text)-1], nil
			}
			if err != nil {
				return nil
			}
			text = inner
		}
		members = append(members, text)
	}
	return members
}

// wordRuns reads a list that %v printed, where a space may as well be inside a value as between two.
func wordRuns(words []string, accepts func(string) bool) (members []string) {
	covered := 0
	for start := range words {
		for end := start + 1; end <= len(words) && end <= start+maxWords; end++ {
			if run := strings.Join(words[start:end], " "); accepts(run) {
				members = append(members, run)
				if end > covered {
					covered = end
				}
			}
		}
		if covered <= start {
			return nil
		}
	}
	return members
}
