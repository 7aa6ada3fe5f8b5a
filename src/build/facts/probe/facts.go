package probe

import "strings"

// The kinds of target, and the keys below, are those of src/schema/.
const (
	resourceKind   = "resource"
	dataSourceKind = "data_source"
	providerKind   = "provider"
)

type targetFacts struct {
	Importable *bool              `json:"importable,omitempty"`
	Timeouts   map[string]float64 `json:"timeouts,omitempty"`
	// By dotted path.
	Fields map[string]*fieldFacts `json:"fields"`
}

type fieldFacts struct {
	Default interface{} `json:"default,omitempty"`
	constraint
	Replacement string `json:"replacement,omitempty"`
	relations
}

type relations struct {
	ConflictsWith []string `json:"conflictsWith,omitempty"`
	ExactlyOneOf  []string `json:"exactlyOneOf,omitempty"`
	AtLeastOneOf  []string `json:"atLeastOneOf,omitempty"`
	RequiredWith  []string `json:"requiredWith,omitempty"`
}

// byName is the list that goes by one of the names that SDKv2 gives them.
func (r *relations) byName() map[string]*[]string {
	return map[string]*[]string{
		"ConflictsWith": &r.ConflictsWith,
		"ExactlyOneOf":  &r.ExactlyOneOf,
		"AtLeastOneOf":  &r.AtLeastOneOf,
		"RequiredWith":  &r.RequiredWith,
	}
}

// target is a resource, a data source or the provider block. Its root stands for the whole, and has no path.
type target struct {
	kind, name string
	facts      targetFacts
	root       field
}

type field struct {
	target   *target
	path     string
	facts    fieldFacts
	children []*field
	// How many have been examined.
	validators int
	replacing
}

func newTarget(kind, name string) *target {
	t := &target{kind: kind, name: name}
	t.root.target = t
	return t
}

func (f *field) add(name string) *field {
	child := &field{target: f.target, path: strings.TrimPrefix(f.path+"."+name, ".")}
	f.children = append(f.children, child)
	return child
}

func (f *field) address() string {
	return f.target.kind + " " + f.target.name + " " + f.path
}

func (f *field) eachBelow(visit func(*field)) {
	for _, child := range f.children {
		visit(child)
		child.eachBelow(visit)
	}
}

// setDefault leaves out an empty string, which is also what an unset variable gives.
func (f *field) setDefault(value interface{}) {
	if value != "" && !isFromEnvironment(value) {
		f.facts.Default = value
	}
}

func (f *field) relate(relation string, paths []string) {
	list := f.facts.byName()[relation]
	// Two groups are not one larger group.
	if len(*list) > 0 && strings.HasSuffix(relation, "OneOf") {
		return
	}
	for _, path := range paths {
		if path != f.path && path != "" && !contains(*list, path) {
			*list = append(*list, path)
		}
	}
}

func contains(list []string, wanted string) bool {
	for _, item := range list {
		if item == wanted {
			return true
		}
	}
	return false
}

// report is the facts by kind and name. Under a mux each provider checks the provider block, so theirs are joined.
func report(targets []*target) map[string]map[string]*targetFacts {
	kinds := map[string]map[string]*targetFacts{resourceKind: {}, dataSourceKind: {}, providerKind: {}}
	for _, t := range targets {
		if t.kind == resourceKind {
			settleReplacement(&t.root)
		}
		if kinds[t.kind][t.name] == nil {
			t.facts.Fields = map[string]*fieldFacts{}
			kinds[t.kind][t.name] = &t.facts
		}
		fields := kinds[t.kind][t.name].Fields
		t.root.eachBelow(func(f *field) {
			if earlier := fields[f.path]; earlier != nil {
				f.join(earlier)
			}
			if !f.facts.isEmpty() {
				fields[f.path] = &f.facts
			}
		})
	}
	return kinds
}

func (f *field) join(other *fieldFacts) {
	if f.facts.Default == nil {
		f.facts.Default = other.Default
	}
	f.facts.narrow(other.constraint)
	for relation, paths := range other.byName() {
		f.relate(relation, *paths)
	}
}

func (f *fieldFacts) isEmpty() bool {
	return f.Default == nil && f.Values == nil && f.Range == nil && f.Replacement == "" &&
		len(f.ConflictsWith)+len(f.ExactlyOneOf)+len(f.AtLeastOneOf)+len(f.RequiredWith) == 0
}
