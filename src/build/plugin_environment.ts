import { isAbsolute } from "node:path";
import { compareText } from "../support/collections.ts";
import { isInFolder } from "../support/paths.ts";
import type { Input } from "./inputs.ts";

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join("|")})$`);

/** Variables that tell where and how we were started. They differ from one run to the next, and configure nothing. */
const INCIDENTAL = anyOf(
  // Shells and logins. On Windows, `Path` is in mixed case, and each drive's directory is in a name like `=C:`.
  "[_=].*|PATH|Path|MANPATH|PWD|OLDPWD|SHLVL|PS\\d|PROMPT.*|TMPDIR|TMP|TEMP|HOSTNAME|COMPUTERNAME|BASH_ENV|GPG_TTY",
  "SSH_(?:AUTH_SOCK|AGENT_PID|CLIENT|CONNECTION|TTY)|(?:DIRENV|STARSHIP|ATUIN|POSH|MCFLY|FNM)_.*",
  // Terminals and desktops.
  "TERM|COLORTERM|COLORFGBG|COLUMNS|LINES|(?:NO|FORCE)_COLOR|TMUX|STY|ZELLIJ|WINDOW|WINDOWID|(?:WAYLAND_)?DISPLAY",
  "(?:TERM|TERMINAL|TMUX|ZELLIJ|ITERM|KITTY|WEZTERM|ALACRITTY|GHOSTTY|WARP|KONSOLE|TILIX|TERMINATOR|VTE|WT|WSL)_.*",
  "(?:GNOME|GIO|XDG|DBUS|XPC|HYPRLAND)_.*|XAUTHORITY|SESSION_MANAGER|DESKTOP_STARTUP_ID|(?:SWAY|I3)SOCK",
  "(?:SHELL_SESSION_|SECURITYSESSION|LaunchInstance)ID",
  // Editors, hooks and launchers.
  "NVIM|INSIDE_EMACS|INIT_CWD|MAKEFLAGS|MAKELEVEL|MFLAGS|PRE_COMMIT.*|(?:VSCODE|ELECTRON|GIT|npm|DENO|SWISSSHEPHERD)_.*",
  "INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID|MANAGERPID|MEMORY_PRESSURE_WATCH",
  // GitHub Actions, GitLab, and the services that copy them. Their providers read other `GITHUB_` and `GITLAB_` names.
  "(?:CI|RUNNER|ACTIONS)_.*|GITLAB_(?:USER_.*|ENV)|Image(?:OS|Version)",
  "GITHUB_(?:ENV|JOB|OUTPUT|PATH|SHA|STATE|STEP_SUMMARY|WORKSPACE|(?:BASE|HEAD)_REF|TRIGGERING_ACTOR)",
  "GITHUB_(?:ACTION|ACTOR|ARTIFACTS|EVENT|REF|RUN|WORKFLOW).*",
);

/** Other CI services, by a variable that each sets. Away from the service, such a name may be the provider's own. */
const OF_SERVICE = Object.entries({
  BITBUCKET_COMMIT: anyOf("BITBUCKET_.*"),
  BUILDKITE: anyOf("BUILDKITE_.*"),
  CIRCLECI: anyOf("CIRCLE_.*"),
  CODEBUILD_BUILD_ID: anyOf("CODEBUILD_.*"),
  DRONE: anyOf("DRONE_.*"),
  JENKINS_URL: anyOf(
    "(?:JENKINS|HUDSON|BUILD|JOB|RUN|NODE|BRANCH|CHANGE|TAG|STAGE|EXECUTOR)_.*|WORKSPACE.*|ghprb.*|gitlab[A-Z].*",
  ),
  TEAMCITY_VERSION: anyOf("(?:TEAMCITY|BUILD)_.*"),
  TF_BUILD: anyOf("(?:AGENT|BUILD|SYSTEM|PIPELINE|COMMON|TASK|VSTS|ENDPOINT_URL)_.*"),
  TRAVIS: anyOf("TRAVIS_.*"),
});

/** Credentials that are issued anew for each job or login. */
const SHORT_LIVED = anyOf(
  "(?:GITHUB|GH)_TOKEN",
  "AWS_(?:ACCESS_KEY_ID|SECRET_ACCESS_KEY|SESSION_TOKEN|CONTAINER_CREDENTIALS_RELATIVE_URI)",
);
/** A service's provider reads its credentials from names like the service's own. */
const CREDENTIAL = /_(?:TOKEN|PASSWORD|SECRET|USERNAME)$/;
/** What names the folder of a job's or a login's passing files: GitHub, GitLab, Azure, Jenkins and a Linux desktop. */
const PASSING_FOLDERS = [
  "RUNNER_TEMP",
  "RUNNER_TEMP_PROJECT_DIR",
  "AGENT_TEMPDIRECTORY",
  "WORKSPACE_TMP",
  "XDG_RUNTIME_DIR",
];

/**
 * The variables that may decide a schema. A provider can read any: one turns on a preview, and another gives a required
 * argument its default, which makes it optional. So where a value is new on every run, it still counts that there is one.
 */
export function pluginEnvironment(env: Record<string, string> = Deno.env.toObject()): Input[] {
  const ofServices = OF_SERVICE.filter(([sign]) => env[sign]).map(([, names]) => names);
  const folders = PASSING_FOLDERS.map((name) => env[name] ?? "").filter(isAbsolute);
  return Object.entries(env).sort(([a], [b]) => compareText(a, b)).flatMap(([name, value]): Input[] => {
    const isOfService = ofServices.some((names) => names.test(name));
    const isPassingFile = isAbsolute(value) && folders.some((folder) => isInFolder(folder, value));
    const isRunnersFile = isPassingFile && name.startsWith("GITHUB_");
    if (INCIDENTAL.test(name) || isRunnersFile || (isOfService && !CREDENTIAL.test(name))) return [];
    const isPassing = isOfService || isPassingFile || SHORT_LIVED.test(name);
    return [{ kind: "variable", name, value: isPassing && value ? "\0set" : value }];
  });
}
