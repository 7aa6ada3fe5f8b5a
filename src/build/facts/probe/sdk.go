package probe

import (
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"
)

var listIndex = regexp.MustCompile(`\.\d+\b`)

// readSDK reads a provider that is built with SDKv2, or with the first SDK.
func readSDK(p provider, j *jobs) []*target {
	block := newTarget(providerKind, providerKind)
	readSDKFields(&block.root, p.value, j)
	targets := []*target{block}
	for _, group := range [][2]string{{resourceKind, "ResourcesMap"}, {dataSourceKind, "DataSourcesMap"}} {
		eachEntry(member(p.value, group[1]), func(name string, resource reflect.Value) {
			attempt(func() {
				t := newTarget(group[0], name)
				if t.kind == resourceKind {
					isImportable := isSet(member(resource, "Importer"))
					t.facts.Importable = &isImportable
					t.root.mayReplace = p.isWrapped || isSet(member(resource, "CustomizeDiff"))
				}
				t.facts.Timeouts = sdkTimeouts(member(resource, "Timeouts"))
				readSDKFields(&t.root, resource, j)
				targets = append(targets, t)
			})
		})
	}
	return targets
}

func sdkTimeouts(declared reflect.Value) map[string]float64 {
	seconds := map[string]float64{}
	for _, operation := range []string{"Create", "Read", "Update", "Delete", "Default"} {
		if wait := concrete(member(declared, operation)); wait.IsValid() {
			seconds[strings.ToLower(operation)] = time.Duration(wait.Int()).Seconds()
		}
	}
	return seconds
}

func readSDKFields(parent *field, owner reflect.Value, j *jobs) {
	schemas := member(owner, "Schema")
	if lazy := member(owner, "SchemaFunc"); isSet(lazy) {
		schemas = lazy.Call(nil)[0]
	}
	eachEntry(schemas, func(name string, schema reflect.Value) {
		f := parent.add(name)
		valueType, element := sdkType(schema), member(schema, "Elem")
		f.isConfigurable = isSet(member(schema, "Optional")) || isSet(member(schema, "Required"))
		f.replacesItself = isSet(member(schema, "ForceNew"))
		f.mayReplace = isSet(member(element, "ForceNew"))
		f.isSet = valueType == "TypeSet"
		f.setDefault(asSDKType(literal(member(schema, "Default")), valueType))
		for relation := range f.facts.byName() {
			var paths []string
			for _, path := range items(member(schema, relation)) {
				paths = append(paths, listIndex.ReplaceAllString(path.String(), ""))
			}
			f.relate(relation, paths)
		}
		switch {
		case valueType != "TypeList" && valueType != "TypeSet":
			examineSDK(f, schema, j)
		case sdkTypeName(element) == "Resource":
			readSDKFields(f, element, j)
		case sdkTypeName(element) == "Schema":
			examineSDK(f, element, j)
		}
	})
}

func sdkType(schema reflect.Value) string {
	return fmt.Sprint(member(schema, "Type").Interface())
}

// asSDKType converts a default as the SDK does, which lets a number be given as a string and the reverse.
func asSDKType(value interface{}, valueType string) interface{} {
	isNumeric := valueType == "TypeInt" || valueType == "TypeFloat"
	switch given := value.(type) {
	case string:
		if isTrue, err := strconv.ParseBool(given); err == nil && valueType == "TypeBool" {
			return isTrue
		} else if isNumeric {
			return parseNumber(given)
		} else if valueType == "TypeString" {
			return given
		}
	case float64:
		if isNumeric {
			return given
		} else if valueType == "TypeString" {
			return strconv.FormatFloat(given, 'f', -1, 64)
		}
	case bool:
		if valueType == "TypeBool" {
			return given
		}
	}
	return nil
}
