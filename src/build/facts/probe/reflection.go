package probe

import (
	"context"
	"math"
	"math/big"
	"reflect"
	"sort"
	"strconv"
	"strings"
	"unsafe"
)

var background = reflect.ValueOf(context.Background())

// concrete is what lies behind any pointers and interfaces. It is invalid for nil.
func concrete(value reflect.Value) reflect.Value {
	for value.Kind() == reflect.Ptr || value.Kind() == reflect.Interface {
		value = value.Elem()
	}
	return value
}

// member is a struct's field, exported or not. It is invalid where there is none, as in another version of an SDK.
func member(owner reflect.Value, name string) reflect.Value {
	owner = concrete(owner)
	if owner.Kind() != reflect.Struct {
		return reflect.Value{}
	}
	return unlocked(addressable(owner).FieldByName(name))
}

func addressable(value reflect.Value) reflect.Value {
	if value.CanAddr() {
		return value
	}
	copied := reflect.New(value.Type()).Elem()
	copied.Set(value)
	return copied
}

// unlocked lifts reflection's ban on the use of an unexported field.
func unlocked(value reflect.Value) reflect.Value {
	if !value.IsValid() {
		return value
	}
	return reflect.NewAt(value.Type(), unsafe.Pointer(value.UnsafeAddr())).Elem()
}

func isSet(value reflect.Value) bool {
	return value.IsValid() && !value.IsZero()
}

// items is the elements of a slice, and none for anything else.
func items(list reflect.Value) (all []reflect.Value) {
	for index := 0; list.Kind() == reflect.Slice && index < list.Len(); index++ {
		all = append(all, list.Index(index))
	}
	return all
}

// eachEntry visits a map with string keys in their order.
func eachEntry(entries reflect.Value, visit func(string, reflect.Value)) {
	if entries.Kind() != reflect.Map || entries.Type().Key().Kind() != reflect.String {
		return
	}
	keys := entries.MapKeys()
	sort.Slice(keys, func(a, b int) bool { return keys[a].String() < keys[b].String() })
	for _, key := range keys {
		visit(key.String(), entries.MapIndex(key))
	}
}

// sdkTypeName is the name of a value's type where one of HashiCorp's libraries declares it, and else empty.
func sdkTypeName(value reflect.Value) string {
	if value = concrete(value); value.IsValid() && isFromSDK(value.Type()) {
		return value.Type().Name()
	}
	return ""
}

func isFromSDK(declared reflect.Type) bool {
	return strings.Contains(declared.PkgPath(), "github.com/hashicorp/terraform-plugin-")
}

func method(receiver reflect.Value, name string) reflect.Value {
	if receiver.Kind() == reflect.Interface {
		receiver = receiver.Elem()
	}
	if !receiver.IsValid() {
		return receiver
	}
	return receiver.MethodByName(name)
}

func hasMethods(receiver reflect.Value, names ...string) bool {
	for _, name := range names {
		if !method(receiver, name).IsValid() {
			return false
		}
	}
	return true
}

// respond calls a method of the framework's form (context, request, *response), and gives the response.
func respond(handler reflect.Value, fill func(request reflect.Value)) reflect.Value {
	request := reflect.New(handler.Type().In(1)).Elem()
	response := reflect.New(handler.Type().In(2).Elem())
	if fill != nil {
		fill(request)
	}
	handler.Call([]reflect.Value{background, request, response})
	return response
}

// literal is a string, a bool or a float64, and nil for what JSON and JavaScript cannot hold exactly.
func literal(value reflect.Value) interface{} {
	if value = concrete(value); !value.IsValid() {
		return nil
	}
	switch kind := value.Kind(); {
	case kind == reflect.String:
		return value.String()
	case kind == reflect.Bool:
		return value.Bool()
	case kind >= reflect.Int && kind <= reflect.Int64:
		return exact(float64(value.Int()))
	case kind >= reflect.Uint && kind <= reflect.Uint64:
		return exact(float64(value.Uint()))
	case kind == reflect.Float32 || kind == reflect.Float64:
		return parseNumber(strconv.FormatFloat(value.Float(), 'g', -1, value.Type().Bits()))
	case value.Type() == reflect.TypeOf(big.Float{}):
		number, _ := addressable(value).Addr().Interface().(*big.Float).Float64()
		return exact(number)
	}
	return nil
}

func parseNumber(text string) interface{} {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return nil
	}
	return exact(number)
}

func exact(number float64) interface{} {
	if math.Abs(number) < 1<<53 {
		return number
	}
	return nil
}
