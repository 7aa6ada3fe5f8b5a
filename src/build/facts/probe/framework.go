package probe

import (
	"reflect"
	"strings"
)

// element stands in a path for any element of a list, a set or a map.
const element = "*"

// readFramework reads a provider that is built with the plugin framework.
func readFramework(p provider, j *jobs) (targets []*target) {
	attempt(func() { targets = append(targets, readFrameworkTarget(providerKind, providerKind, p.value, j)) })
	prefix := member(respond(method(p.value, "Metadata"), nil), "TypeName")
	for _, group := range [][2]string{{resourceKind, "Resources"}, {dataSourceKind, "DataSources"}} {
		for _, factory := range items(method(p.value, group[1]).Call([]reflect.Value{background})[0]) {
			attempt(func() {
				made := factory.Call(nil)[0]
				metadata := respond(method(made, "Metadata"), func(request reflect.Value) {
					member(request, "ProviderTypeName").Set(prefix)
				})
				t := readFrameworkTarget(group[0], member(metadata, "TypeName").String(), made, j)
				if t.kind == resourceKind {
					t.facts.Importable = importability(made)
					t.root.mayReplace = t.root.mayReplace || p.isWrapped || hasMethods(made, "ModifyPlan")
				}
				targets = append(targets, t)
			})
		}
	}
	return targets
}

// importability is nil for a wrapper that has the method whether or not the resource inside it does.
func importability(resource reflect.Value) *bool {
	isImportable := hasMethods(resource, "ImportState")
	if wrapper := concrete(resource); isImportable && wrapper.Kind() == reflect.Struct {
		wrapper = addressable(wrapper)
		for index := 0; index < wrapper.NumField(); index++ {
			inner := unlocked(wrapper.Field(index))
			if inner.Kind() == reflect.Ptr && inner.Elem().Kind() == reflect.Interface {
				inner = inner.Elem()
			}
			if inner.Kind() == reflect.Interface && hasMethods(inner, "Schema", "Create") && !hasMethods(inner, "ImportState") {
				return nil
			}
		}
	}
	return &isImportable
}

func readFrameworkTarget(kind, name string, owner reflect.Value, j *jobs) *target {
	t := newTarget(kind, name)
	readFrameworkFields(&t.root, nil, member(respond(method(owner, "Schema"), nil), "Schema"), j)
	if list := method(owner, "ConfigValidators"); list.IsValid() {
		attempt(func() { relateAcross(t, list.Call([]reflect.Value{background})[0]) })
	}
	return t
}

func readFrameworkFields(parent *field, steps []string, owner reflect.Value, j *jobs) {
	for _, group := range []string{"Attributes", "Blocks"} {
		eachEntry(member(owner, group), func(name string, schema reflect.Value) {
			f, own := parent.add(name), appended(steps, name)
			f.isConfigurable = group == "Blocks" || isSet(member(schema, "Optional")) || isSet(member(schema, "Required"))
			f.isSet = strings.HasPrefix(sdkTypeName(schema), "Set")
			// A type of the provider's own may keep its plan modifiers anywhere.
			f.mayReplace = sdkTypeName(schema) == ""
			if declared := member(schema, "Default"); strings.HasPrefix(sdkTypeName(declared), "static") {
				f.setDefault(literal(member(declared, "defaultVal")))
			}
			f.isComputed = isSet(member(schema, "Computed")) && !isSet(member(schema, "Default"))
			readValidators(f, own, member(schema, "Validators"), j)
			if object := member(schema, "NestedObject"); object.IsValid() {
				readFrameworkFields(f, appended(own, element), object, j)
				readPlanModifiers(f, member(object, "PlanModifiers"))
				// An element's modifiers do not run for one that is removed.
				f.mayReplace, f.replacesWhole = f.mayReplace || f.replacesWhole, false
			} else {
				readFrameworkFields(f, own, schema, j)
			}
			readPlanModifiers(f, member(schema, "PlanModifiers"))
		})
	}
}

func appended(steps []string, step string) []string {
	return append(steps[:len(steps):len(steps)], step)
}
