package probe

import (
	"math/big"
	"reflect"
)

const (
	// attr.ValueStateKnown and diag.SeverityError.
	knownState    = 2
	errorSeverity = 1
)

var frameworkKinds = map[string]valueKind{
	"String":  textKind,
	"Int64":   integerKind,
	"Int32":   smallIntegerKind,
	"Float64": fractionKind,
	"Float32": fractionKind,
	"Number":  fractionKind,
}

// readValidators reads a slice of validators, which a value must all pass. `steps` is its path.
func readValidators(f *field, steps []string, validators reflect.Value, j *jobs) {
	for _, each := range items(validators) {
		name := sdkTypeName(each)
		if relation, isRelation := fieldRelations[name]; isRelation {
			f.relate(relation, pathsOf(each, steps))
		} else if name == "allValidator" {
			readValidators(f, steps, member(each, "validators"), j)
		} else if inner := member(each, "elementValidators"); name != "" && inner.IsValid() {
			readValidators(f, appended(steps, element), inner, j)
		} else if valueType := validators.Type().Elem().Name(); concrete(each).IsValid() {
			if kind, isKnown := frameworkKinds[valueType]; isKnown {
				j.examine(f, frameworkValidator(kind, method(each, "Validate"+valueType)))
			}
		}
	}
}

func frameworkValidator(kind valueKind, validate reflect.Value) validator {
	return validator{kind, func(value interface{}) (messages []string) {
		response := respond(validate, func(request reflect.Value) { setKnown(member(request, "ConfigValue"), value) })
		for _, diagnostic := range items(member(response, "Diagnostics")) {
			get := func(name string) reflect.Value { return method(diagnostic, name).Call(nil)[0] }
			if get("Severity").Int() == errorSeverity {
				messages = append(messages, wording(get("Summary"), get("Detail")))
			}
		}
		return messages
	}}
}

// setKnown fills in a types.String or its kin, whose constructors reflection cannot reach.
func setKnown(wrapper reflect.Value, value interface{}) {
	member(wrapper, "state").SetUint(knownState)
	inner := member(wrapper, "value")
	if inner.Kind() == reflect.Ptr {
		inner.Set(reflect.ValueOf(big.NewFloat(value.(float64))))
	} else {
		inner.Set(reflect.ValueOf(value).Convert(inner.Type()))
	}
}
