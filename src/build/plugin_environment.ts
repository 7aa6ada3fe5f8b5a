import { compareText } from "../support/collections.ts";

/** Variables that tell where and how we were started. They differ from one run to the next, and configure nothing. */
const INCIDENTAL = new RegExp(
  `^(?:${
    [
      // Shells and logins.
      "_.*|PATH|MANPATH|PWD|OLDPWD|SHLVL|PS\\d|PROMPT.*|TMPDIR|TMP|TEMP|HOSTNAME|SSH_(?:AUTH_SOCK|AGENT_PID|CLIENT)",
      "SSH_(?:CONNECTION|TTY)|GPG_TTY|(?:DIRENV|STARSHIP|ATUIN)_.*",
      // Terminals and desktops.
      "TERM|COLORTERM|COLUMNS|LINES|(?:NO|FORCE)_COLOR|TMUX|STY|WINDOW|WINDOWID|DISPLAY|SECURITYSESSIONID",
      "(?:TERM|TMUX|ITERM|KITTY|WEZTERM|ALACRITTY|KONSOLE|GNOME|WT|WSL|XDG|DBUS|XPC)_.*",
      // Editors, hooks and launchers.
      "NVIM|INIT_CWD|MAKEFLAGS|MAKELEVEL|MFLAGS|PRE_COMMIT.*|(?:VSCODE|ELECTRON|GIT|npm|DENO|SWISSSHEPHERD)_.*",
      // CI jobs.
      "INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID|(?:CI|RUNNER|ACTIONS)_.*",
      "GITHUB_(?:ENV|JOB|OUTPUT|PATH|SHA|STATE|STEP_SUMMARY|(?:BASE|HEAD)_REF|TRIGGERING_ACTOR)",
      "GITLAB_USER_.*",
      "GITHUB_(?:ACTION|ACTOR|EVENT|REF|RUN|WORKFLOW).*",
    ].join("|")
  })$`,
);

/**
 * The variables that may decide a schema. A provider can read any: one turns on a preview, and another gives a required
 * argument its default, which makes it optional.
 */
export function pluginEnvironment(): [string, string][] {
  return Object.entries(Deno.env.toObject()).filter(([name]) => !INCIDENTAL.test(name))
    .sort(([a], [b]) => compareText(a, b));
}
