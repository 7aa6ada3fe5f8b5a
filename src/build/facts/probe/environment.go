package probe

import (
	"os"
	"path/filepath"
	"strings"
)

// A program may not start without these.
var loaderVariables = []string{"LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "SYSTEMROOT"}

// Code takes these for granted. Each is set to the probe's folder, which shows in any value that is made from it.
var decoyVariables = []string{"HOME", "USERPROFILE", "USER", "USERNAME", "LOGNAME", "TMPDIR", "TMP", "TEMP"}

// bareEnvironment holds none of the user's settings, so none can become a fact.
func bareEnvironment() []string {
	variables := []string{childVariable + "=1"}
	for _, name := range append([]string{folderVariable, secondsVariable}, loaderVariables...) {
		if value := os.Getenv(name); value != "" {
			variables = append(variables, name+"="+value)
		}
	}
	for _, name := range decoyVariables {
		variables = append(variables, name+"="+folder)
	}
	return variables
}

// isFromEnvironment tells whether a value is made from the little that the bare environment has.
func isFromEnvironment(value interface{}) bool {
	text, _ := value.(string)
	for _, name := range loaderVariables {
		if path := os.Getenv(name); len(path) > 1 && strings.Contains(text, path) {
			return true
		}
	}
	// The working directory and the program lie in the same temporary directory as the folder.
	return strings.Contains(text, filepath.Base(filepath.Dir(folder)))
}
