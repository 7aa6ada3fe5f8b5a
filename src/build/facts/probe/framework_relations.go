package probe

import (
	"reflect"
	"strings"
)

// The validators of terraform-plugin-framework-validators that tie fields together, each with its relation.
var (
	fieldRelations = map[string]string{
		"ConflictsWithValidator": "ConflictsWith",
		"ExactlyOneOfValidator":  "ExactlyOneOf",
		"AtLeastOneOfValidator":  "AtLeastOneOf",
		"AlsoRequiresValidator":  "RequiredWith",
	}
	targetRelations = map[string]string{
		"ConflictingValidator":      "ConflictsWith",
		"ExactlyOneOfValidator":     "ExactlyOneOf",
		"AtLeastOneOfValidator":     "AtLeastOneOf",
		"RequiredTogetherValidator": "RequiredWith",
	}
)

// relateAcross gives each field what the validators of the whole target say of it.
func relateAcross(t *target, validators reflect.Value) {
	for _, each := range items(validators) {
		name := sdkTypeName(each)
		if name == "allValidator" {
			relateAcross(t, member(each, "validators"))
		} else if relation, isRelation := targetRelations[name]; isRelation {
			paths := pathsOf(each, nil)
			t.root.eachBelow(func(f *field) {
				if contains(paths, f.path) {
					f.relate(relation, paths)
				}
			})
		}
	}
}

// pathsOf is the dotted paths that a validator names. A relative one starts from `origin`.
func pathsOf(relation reflect.Value, origin []string) (paths []string) {
	for _, expression := range items(member(relation, "PathExpressions")) {
		steps := origin
		if isSet(member(expression, "root")) {
			steps = nil
		}
		for _, step := range items(member(expression, "steps")) {
			switch name := sdkTypeName(step); {
			case name == "ExpressionStepAttributeNameExact":
				steps = appended(steps, concrete(step).String())
			case name != "ExpressionStepParent":
				steps = appended(steps, element)
			case len(steps) > 0:
				steps = steps[:len(steps)-1]
			}
		}
		paths = append(paths, strings.ReplaceAll(strings.Join(steps, "."), "."+element, ""))
	}
	return paths
}
