import type { MutedSetting } from "../../model/tool";

/** The setting, in each of the files. */
export function muting(files: readonly string[], pattern: string, replacement: string): MutedSetting[] {
  return files.map((file) => ({ file, pattern, replacement }));
}

/** Switches in a section of TOML or INI files, which is a Lua pattern, are turned off. `-` stands for `_` too. */
export function mutingSwitches(files: readonly string[], section: string, keys: string[]): MutedSetting[] {
  return keys.flatMap((key) =>
    muting(files, `(${section}%].-\n%s*${string.gsub(key, "%-", "[-_]")[0]}%s*=%s*)[Tt]rue`, "%1false"),
  );
}

/** A key of JSON, YAML or JavaScript gets a name that the tool does not know, whatever its value. */
export function mutingKey(files: readonly string[], key: string): MutedSetting[] {
  return muting(files, `%f[%w_:-](${key}["']?%s*:)`, "muted_%1");
}
