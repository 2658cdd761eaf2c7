import type { BuiltinFormatter } from "../../model/formatter";
import { matches } from "../../text/lines";
import { probe } from "../../tool/probe";
import { biomeFormatter } from "../shared/biome-formatter";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

export default {
  meta: {
    description: "Sorts imports with Biome, without formatting or lint fixes.",
    url: "https://biomejs.dev/reference/cli/#biome-check",
    install: "npm install -g @biomejs/biome",
    filetypes: SCRIPT_FILETYPES,
  },
  ...biomeFormatter,
  args: (_self, ctx) => [
    "check",
    "--write",
    "--formatter-enabled=false",
    "--linter-enabled=false",
    matches(probe(ctx, ["--version"]), "Version: 1%.") ? "--organize-imports-enabled=true" : "--assist-enabled=true",
    "--stdin-file-path",
    "$FILENAME",
  ],
  changes: "content",
} satisfies BuiltinFormatter;
