import type { Formatter } from "../../model/formatter";
import type { IgnoreList } from "../../model/ignore";
import { COMPOSER_BIN } from "./local-dirs";

const CONFIG_NAMES = ["mago", "mago.dist"].flatMap((name) =>
  ["toml", "yaml", "yml", "json"].map((extension) => `${name}.${extension}`),
);

/** What the config excludes for all of Mago's tools, and in the section of one. */
export function magoExclusions(section: string): IgnoreList[] {
  return [{ files: CONFIG_NAMES, keys: ["source.excludes", `${section}.excludes`], syntax: "fnmatch" }];
}

export const magoProgram = {
  command: "mago",
  local_dirs: COMPOSER_BIN,
  default_config: { flag: "--config", names: CONFIG_NAMES },
  flags: { global: ["--workspace", "--php-version", "--threads", "--colors"] },
} satisfies Formatter;
