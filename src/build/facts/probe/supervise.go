package probe

import (
	"context"
	"os"
	"os/exec"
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
	var skipped []byte
	// Terraform may start a provider more than once.
	for !exists(factsFile) && !exists(failureFile) {
		_ = os.Remove(inFolder(currentFile))
		child := exec.CommandContext(deadline, program)
		child.Env = bareEnvironment()
		// The files tell how it went. Its output is dropped, since it is the provider's and could hold anything.
		_ = child.Run()
		current, _ := os.ReadFile(inFolder(currentFile))
		switch {
		case exists(factsFile) || exists(failureFile):
		case deadline.Err() != nil:
			write(failureFile, []byte("timeout"))
			return
		case len(current) == 0:
			return
		default:
			skipped = append(append(skipped, lastLine(current)...), '\n')
			write(skippedFile, skipped)
		}
	}
}

func lastLine(lines []byte) []byte {
	start := len(lines) - 1
	for start > 0 && lines[start-1] != '\n' {
		start--
	}
	return lines[start : len(lines)-1]
}
