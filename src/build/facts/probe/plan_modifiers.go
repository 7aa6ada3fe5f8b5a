package probe

import (
	"path"
	"reflect"
	"runtime"
	"strings"
)

// readPlanModifiers reads those of a field whose children have been read.
func readPlanModifiers(f *field, modifiers reflect.Value) {
	// Any update makes a computed value unknown, and so changed. If that replaces, then a change to any field does.
	changesWithOthers := f.isComputed
	f.eachBelow(func(inner *field) { changesWithOthers = changesWithOthers || inner.isComputed })
	for _, modifier := range items(modifiers) {
		if strings.HasSuffix(sdkTypeName(modifier), "StateForUnknownModifier") {
			changesWithOthers = changesWithOthers && !f.isComputed
			continue
		}
		file := conditionFile(modifier)
		if file == "requires_replace.go" {
			f.replacesWhole = true
		} else {
			f.mayReplace = true
		}
		// What is configured is not computed, unless it has fields that are.
		if changesWithOthers && (file != "requires_replace_if_configured.go" || len(f.children) > 0) {
			f.target.root.mayReplace = true
		}
	}
}

// conditionFile is the framework's file that has the condition of a RequiresReplaceIf, or empty. It tells
// RequiresReplace from a condition of the provider's own, without a call.
func conditionFile(modifier reflect.Value) string {
	condition := member(modifier, "ifFunc")
	if sdkTypeName(modifier) != "requiresReplaceIfModifier" || !isSet(condition) {
		return ""
	}
	file, _ := runtime.FuncForPC(condition.Pointer()).FileLine(condition.Pointer())
	if !strings.HasSuffix(path.Dir(path.Dir(file)), "/resource/schema") {
		return ""
	}
	return path.Base(file)
}
