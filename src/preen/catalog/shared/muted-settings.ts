import type { MutedSetting } from "../../model/tool";

/** The setting, in each of the files. */
export function muting(files: readonly string[], pattern: string, replacement: string): MutedSetting[] {
  return files.map((file) => ({ file, pattern, replacement }));
}

/** A key of JSON, YAML or JavaScript gets a name that the tool does not know, whatever its value. */
export function mutingKey(files: readonly string[], key: string): MutedSetting[] {
  return muting(files, `%f[%w_:-](${key}["']?%s*:)`, "muted_%1");
}
