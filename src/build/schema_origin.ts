import type { Controls } from "./session.ts";

/** Where the schema may come from. */
export interface SchemaOrigin extends Controls {
  directory: string;
  source: string | undefined;
  /** Whether `source` is from a config, where it may be a guess that `init` stored. */
  isSourceStored: boolean;
  /** The schema file. Where it is absent, a build writes it. */
  file: string | undefined;
  /** Whether the schema comes on stdin, which can be read once. There is then no `file`. */
  isPiped: boolean;
  binary: string | undefined;
  /** `write` builds anew and then writes the file; `bypass` passes the file by, but not the user's cache. */
  refresh: "write" | "bypass" | false;
  /** Whether a build neither reads nor writes the user's cache. */
  noCache?: boolean;
  /** Where Terraform is started, and a version manager looks for its pin, if not in `directory`. */
  toolDirectory?: string;
}
