package probe

import "reflect"

// Ample for a mux of adapters of servers, and a bound on what else a wrapper holds.
const maxDepth = 24

// provider is one that is built with either SDK.
type provider struct {
	value reflect.Value
	read  func(provider, *jobs) []*target
	// A server of the provider's own stands before it, and may change any plan.
	isWrapped bool
}

type identity struct {
	declared reflect.Type
	address  uintptr
}

type search struct {
	seen  map[identity]bool
	found []provider
}

// findProviders walks from the arguments of Serve, through any muxes and adapters, to the providers behind them.
func findProviders(arguments []reflect.Value) []provider {
	s := search{seen: map[identity]bool{}}
	for _, argument := range arguments {
		s.visit(argument, 0, false)
	}
	return s.found
}

func (s *search) visit(value reflect.Value, depth int, isWrapped bool) {
	if value.Kind() == reflect.Interface {
		value = value.Elem()
	}
	if !value.IsValid() || depth > maxDepth || !s.isNew(value) {
		return
	}
	if sdkTypeName(value) == "Provider" && member(value, "ResourcesMap").IsValid() {
		s.found = append(s.found, provider{value, readSDK, isWrapped})
		return
	}
	if hasMethods(value, "Metadata", "Schema", "Resources", "DataSources") && sdkTypeName(value) == "" {
		s.found = append(s.found, provider{value, readFramework, isWrapped})
		return
	}
	isWrapped = isWrapped || hasMethods(value, "PlanResourceChange") && sdkTypeName(value) == ""
	inner := func(part reflect.Value) { s.visit(part, depth+1, isWrapped) }
	switch value.Kind() {
	case reflect.Ptr:
		inner(value.Elem())
	case reflect.Struct:
		value = addressable(value)
		for index := 0; index < value.NumField(); index++ {
			inner(unlocked(value.Field(index)))
		}
	case reflect.Slice:
		for _, item := range items(value) {
			inner(item)
		}
	case reflect.Map:
		eachEntry(value, func(_ string, entry reflect.Value) { inner(entry) })
	case reflect.Func:
		if !value.IsNil() && isFactory(value.Type()) {
			inner(value.Call(nil)[0])
		}
	}
}

func (s *search) isNew(value reflect.Value) bool {
	if value.Kind() != reflect.Ptr && value.Kind() != reflect.Map {
		return true
	}
	key := identity{value.Type(), value.Pointer()}
	isNew := !value.IsNil() && !s.seen[key]
	s.seen[key] = true
	return isNew
}

// isFactory tells whether a function makes a provider or its server. No other is called.
func isFactory(function reflect.Type) bool {
	if function.NumIn() != 0 || function.NumOut() != 1 {
		return false
	}
	made := function.Out(0)
	if made.Kind() == reflect.Ptr {
		made = made.Elem()
	}
	name := made.Name()
	return isFromSDK(made) && (name == "Provider" || name == "ProviderServer" || name == "ResourceProvider")
}
