// Package probe reads what a provider's Go code declares and its schema leaves out.
//
// It is compiled into the provider, under that module's `go` directive and with whatever SDKs that has. So it keeps to
// the language of Go 1.12 and the library of Go 1.16, and knows the SDKs only by reflection.
package probe

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strconv"
	"sync"
	"time"
)

const (
	folderVariable  = "SWISSSHEPHERD_PROBE_FOLDER"
	secondsVariable = "SWISSSHEPHERD_PROBE_SECONDS"
	childVariable   = "SWISSSHEPHERD_PROBE_CHILD"

	factsFile   = "facts.json"
	failureFile = "failure"
	journalFile = "journal"
	skippedFile = "skipped"
)

var (
	folder  = os.Getenv(folderVariable)
	isChild = os.Getenv(childVariable) != ""
	start   sync.Once
	ended   = make(chan struct{})
)

// Intercept replaces the Serve function that the pointer holds. Started by Terraform, the program runs a copy of itself
// and then serves as ever. In that copy, Serve writes the facts and exits.
func Intercept(pointer interface{}) {
	if folder == "" {
		return
	}
	start.Do(begin)
	variable := reflect.ValueOf(pointer).Elem()
	serve := reflect.ValueOf(variable.Interface())
	variable.Set(reflect.MakeFunc(serve.Type(), func(arguments []reflect.Value) []reflect.Value {
		if isChild {
			writeFacts(arguments)
			os.Exit(0)
		}
		<-ended
		if serve.Type().IsVariadic() {
			return serve.CallSlice(arguments)
		}
		return serve.Call(arguments)
	}))
}

func begin() {
	seconds, _ := strconv.ParseFloat(os.Getenv(secondsVariable), 64)
	limit := time.Duration(seconds * float64(time.Second))
	if isChild {
		// Its parent may be killed first.
		time.AfterFunc(2*limit, func() { os.Exit(1) })
		return
	}
	go func() {
		defer close(ended)
		supervise(limit)
	}()
}

func writeFacts(arguments []reflect.Value) {
	found := findProviders(arguments)
	if len(found) == 0 {
		write(failureFile, []byte("unknown-sdk"))
		return
	}
	jobs := newJobs()
	var targets []*target
	for _, each := range found {
		targets = append(targets, each.read(each, jobs)...)
	}
	jobs.finish()
	if text, err := json.Marshal(report(targets)); err == nil {
		write(factsFile, text)
	}
}

func inFolder(name string) string {
	return filepath.Join(folder, name)
}

// A file that cannot be written is missed by its reader, which reports that.
func write(name string, content []byte) {
	if os.WriteFile(inFolder(name+".tmp"), content, 0600) == nil {
		_ = os.Rename(inFolder(name+".tmp"), inFolder(name))
	}
}

func exists(name string) bool {
	_, err := os.Stat(inFolder(name))
	return err == nil
}
