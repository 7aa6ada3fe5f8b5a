package probe

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"time"
)

// supervise runs the copy of this program that reads the facts. Where a validator ends that process, as log.Fatal does,
// it runs it again without that validator.
func supervise(limit time.Duration) {
	program, err := os.Executable()
	if err != nil {
		return
	}
	deadline, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	skipped := ""
	// Terraform may start a provider more than once.
	for !exists(factsFile) && !exists(failureFile) {
		_ = os.Remove(inFolder(journalFile))
		child := exec.CommandContext(deadline, program)
		child.Env = bareEnvironment()
		// The files tell how it went. Its output is dropped, since it is the provider's and could hold anything.
		_ = child.Run()
		journal, _ := os.ReadFile(inFolder(journalFile))
		suspects := unfinished(string(journal))
		switch {
		case exists(factsFile) || exists(failureFile):
		case deadline.Err() != nil:
			write(failureFile, []byte("timeout"))
			return
		case suspects == "":
			return
		default:
			skipped += suspects
			write(skippedFile, []byte(skipped))
		}
	}
}

// unfinished is the validators that were running when the process ended. The journal names each as it starts and ends.
func unfinished(journal string) (names string) {
	isRunning := map[string]bool{}
	for _, line := range strings.SplitAfter(journal, "\n") {
		isRunning[line] = !isRunning[line]
	}
	for line := range isRunning {
		if isRunning[line] {
			names += line
		}
	}
	return names
}
