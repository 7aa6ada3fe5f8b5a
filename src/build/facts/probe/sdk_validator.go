package probe

import (
	"reflect"
	"strings"
)

var sdkKinds = map[string]valueKind{"TypeString": textKind, "TypeInt": integerKind, "TypeFloat": fractionKind}

func examineSDK(f *field, schema reflect.Value, j *jobs) {
	kind, isKnown := sdkKinds[sdkType(schema)]
	if !isKnown {
		return
	}
	argument := func(value interface{}) reflect.Value {
		if kind == integerKind {
			return reflect.ValueOf(int(value.(float64)))
		}
		return reflect.ValueOf(value)
	}
	name := reflect.ValueOf(f.path[strings.LastIndex(f.path, ".")+1:])
	if validate := member(schema, "ValidateDiagFunc"); isSet(validate) {
		path := method(reflect.Zero(validate.Type().In(1)), "GetAttr").Call([]reflect.Value{name})[0]
		j.examine(f, validator{kind, func(value interface{}) (messages []string) {
			for _, diagnostic := range items(validate.Call([]reflect.Value{argument(value), path})[0]) {
				// An error's severity is zero.
				if !isSet(member(diagnostic, "Severity")) {
					messages = append(messages, wording(member(diagnostic, "Summary"), member(diagnostic, "Detail")))
				}
			}
			return messages
		}})
	} else if validate := member(schema, "ValidateFunc"); isSet(validate) {
		j.examine(f, validator{kind, func(value interface{}) (messages []string) {
			for _, err := range validate.Call([]reflect.Value{argument(value), name})[1].Interface().([]error) {
				messages = append(messages, err.Error())
			}
			return messages
		}})
	}
}

// wording is a diagnostic as one message, which ends with its list if it has one.
func wording(summary, detail reflect.Value) string {
	if listMessage.MatchString(summary.String()) {
		return summary.String()
	}
	return summary.String() + " " + detail.String()
}
