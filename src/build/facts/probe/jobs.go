package probe

import (
	"fmt"
	"os"
	"strings"
	"time"
)

const (
	// After this, the next job starts while the last goes on.
	turn = 20 * time.Millisecond
	// What the jobs that are still going get at the end, all together.
	grace = 2 * time.Second
)

// jobs calls validators, which are the provider's code and may panic, hang or exit.
type jobs struct {
	journal *os.File
	skipped map[string]bool
	started []job
}

type job struct {
	field *field
	done  chan struct{}
	found *constraint
}

func newJobs() *jobs {
	journal, _ := os.Create(inFolder(journalFile))
	names, _ := os.ReadFile(inFolder(skippedFile))
	skipped := map[string]bool{}
	for _, name := range strings.Split(string(names), "\n") {
		skipped[name] = true
	}
	return &jobs{journal: journal, skipped: skipped}
}

// examine finds what one of a field's validators allows.
func (j *jobs) examine(f *field, v validator) {
	f.validators++
	name := fmt.Sprintf("%q %d", f.address(), f.validators)
	if j.skipped[name] {
		return
	}
	fmt.Fprintln(j.journal, name)
	next := job{f, make(chan struct{}), &constraint{}}
	j.started = append(j.started, next)
	go func() {
		defer close(next.done)
		defer fmt.Fprintln(j.journal, name)
		attempt(func() { *next.found = constraintOf(v).sorted() })
	}()
	timer := time.NewTimer(turn)
	defer timer.Stop()
	select {
	case <-next.done:
	case <-timer.C:
	}
}

// finish gives each field what was found in time.
func (j *jobs) finish() {
	late := make(chan struct{})
	time.AfterFunc(grace, func() { close(late) })
	for _, each := range j.started {
		select {
		case <-each.done:
		case <-late:
		}
		select {
		case <-each.done:
			each.field.facts.narrow(*each.found)
		default:
		}
	}
}

// attempt runs work to its end or its panic.
func attempt(work func()) {
	defer func() { _ = recover() }()
	work()
}
