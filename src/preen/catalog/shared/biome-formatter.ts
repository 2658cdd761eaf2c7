import type { Formatter, InPlace } from "../../model/formatter";
import { NODE_BIN } from "./local-dirs";

export const BIOME_CONFIG_NAMES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
export const BIOME_SCRIPT_FILETYPES = ["javascript", "javascriptreact", "typescript", "typescriptreact"];
export const BIOME_FILETYPES = [...BIOME_SCRIPT_FILETYPES, "json", "jsonc", "css", "graphql"];

/** What the formatters that run a Biome subcommand share. */
export const biomeFormatter = {
  command: "biome",
  // Some versions print text as for a terminal, which swaps symbols and drops characters without width.
  in_place_flags: { "--stdin-file-path": ["--write"] },
  local_dirs: NODE_BIN,
  default_config: { flag: "--config-path=", position: 1, names: BIOME_CONFIG_NAMES },
  executes_code: false,
  side_effect_free: true,
} satisfies Formatter & InPlace;
