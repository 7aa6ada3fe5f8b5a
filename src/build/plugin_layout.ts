import { join } from "node:path";

import { type Address, formatAddress } from "../schema/provider_source.ts";
import { LOADER_VARIABLE } from "./run_tool.ts";
import { writeWatchdog } from "./watchdog.ts";

const VERSION = "0.0.1";
const LIBRARY_PATHS = ["LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"];

/** It holds no text of the user's: the plugin and its library path come in variables. */
const LAUNCH = [
  ...LIBRARY_PATHS.map((name) => `[ -z "$SWISSSHEPHERD_${name}" ] || export ${name}="$SWISSSHEPHERD_${name}"`),
  '"$SWISSSHEPHERD_PLUGIN" "$@"',
].join("\n");

/** The file name that Terraform looks for on a platform such as `windows_amd64`. */
export function pluginFileName({ name }: Address, platform: string): string {
  return `terraform-provider-${name}${platform.startsWith("windows") ? ".exe" : ""}`;
}

/** Puts a provider where `terraform init -plugin-dir` finds it. Returns the variables that Terraform must be given. */
export function installPlugin(
  binary: string,
  pluginDir: string,
  address: Address,
  platform: string,
): Record<string, string> {
  const folder = join(pluginDir, address.host, address.namespace, address.name, VERSION, platform);
  const plugin = join(folder, pluginFileName(address, platform));
  Deno.mkdirSync(folder, { recursive: true });
  if (!writeWatchdog(plugin, LAUNCH)) {
    Deno.copyFileSync(binary, plugin);
    return {};
  }
  // Some providers look at the name that they were started by.
  const named = join(pluginDir, pluginFileName(address, platform));
  Deno.symlinkSync(binary, named);

  const libraries = Object.entries(Deno.env.toObject()).filter(([name]) => LOADER_VARIABLE.test(name));
  return {
    SWISSSHEPHERD_PLUGIN: named,
    ...Object.fromEntries(libraries.map(([name, value]) => [`SWISSSHEPHERD_${name}`, value])),
  };
}

/** The configuration that asks for the provider. `parseAddress` has let no quote or template into its parts. */
export function requirement(address: Address): string {
  return JSON.stringify({ terraform: { required_providers: { [address.name]: { source: formatAddress(address) } } } });
}
