import type { Formatter, InPlace } from "../../model/formatter";
import { NODE_BIN } from "./local-dirs";
import type { IgnoreList } from "../../model/ignore";
import { inverted, ownPaths } from "./ignore-lists";
import { SCRIPT_FILETYPES } from "./script-filetypes";

export const BIOME_CONFIG_NAMES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
export const BIOME_FILETYPES = [...SCRIPT_FILETYPES, "json", "jsonc", "css", "graphql"];

/** The paths of the config's sections: `include` and `ignore` in version 1, and `includes` since. */
export function biomeIgnoreLists(...sections: string[]): IgnoreList[] {
  const files = BIOME_CONFIG_NAMES;
  return sections.flatMap((section): IgnoreList[] => [
    { files, keys: [`${section}.includes`], read: inverted, syntax: "glob" },
    {
      files,
      keys: [`${section}.ignore`],
      read: (pattern) => [pattern.startsWith("./") ? pattern : `**/${pattern}`],
      syntax: "glob",
    },
    ownPaths(files, [`${section}.includes`], (pattern) => (pattern.startsWith("!") ? [] : [pattern])),
    ownPaths(files, [`${section}.include`], (pattern) => [pattern.startsWith("./") ? pattern : `**/${pattern}`]),
  ]);
}

/** What shows that a project uses Biome, for either job. */
export const BIOME_EVIDENCE = { configs: ["biome.json", "biome.jsonc"], packages: ["npm:@biomejs/biome"] };

/** What the formatters that run a Biome subcommand share. */
export const biomeFormatter = {
  command: "biome",
  // Some versions print text as for a terminal, which swaps symbols and drops characters without width.
  in_place_flags: { "--stdin-file-path": ["--write"] },
  local_dirs: NODE_BIN,
  default_config: { flag: "--config-path=", position: 1, names: BIOME_CONFIG_NAMES },
  ignore_lists: biomeIgnoreLists("files"),
  skip_lines: ["was not formatted because", "is currently disabled", "was not fixed because"],
  executes_code: false,
  side_effect_free: true,
} satisfies Formatter & InPlace;
