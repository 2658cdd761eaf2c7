import type { BuiltinFormatter, Formatter } from "../../model/formatter";
import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";
import {
  BIOME_CONFIG_NAMES,
  BIOME_EVIDENCE,
  BIOME_FILETYPES,
  biomeFormatter,
  biomeIgnoreLists,
} from "../shared/biome-formatter";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

/** The buffer's indent, only where there is no config, which the flags would overrule. */
function indentArgs(self: Formatter, ctx: Context): string[] {
  if (self.options?.buffer_indent === false) return [];
  if (self.default_config?.path !== undefined || findMarker(ctx.dirname, BIOME_CONFIG_NAMES) !== undefined) return [];
  return ["--indent-style", ctx.expandtab ? "space" : "tab", "--indent-width", tostring(ctx.shiftwidth)];
}

export default {
  meta: {
    description: "Formats JavaScript, TypeScript, JSON, CSS and GraphQL.",
    url: "https://biomejs.dev/reference/cli/#biome-format",
    install: "npm install -g @biomejs/biome",
    filetypes: BIOME_FILETYPES,
  },
  ...biomeFormatter,
  args: (self, ctx) => ["format", "--stdin-file-path", "$FILENAME", ...indentArgs(self, ctx)],
  changes: "layout",
  paths: {
    instead_of: ["--stdin-file-path", "$FILENAME"],
    args: ["--reporter=github", "--no-errors-on-unmatched", "--max-diagnostics=none"],
    changed: ["^::error title=format,file=(.-),line="],
    write_args: ["--no-errors-on-unmatched", "--write"],
  },
  auto: {
    options: { buffer_indent: false },
    commands: [
      "biome format !--formatter-enabled=false",
      "biome check !--formatter-enabled=false",
      "biome ci !--formatter-enabled=false",
    ],
    hooks: ["biome-format", "biome-check", "biome-ci", "biome"],
    ...BIOME_EVIDENCE,
    unless: [
      { file: "biome.*", key: "formatter.enabled", is: "false" },
      {
        file: "biome.*",
        key: "javascript.formatter.enabled",
        is: "false",
        filetypes: SCRIPT_FILETYPES,
      },
      { file: "biome.*", key: "json.formatter.enabled", is: "false", filetypes: ["json", "jsonc"] },
      { file: "biome.*", key: "css.formatter.enabled", is: "false", filetypes: ["css"] },
    ],
  },
  ignore_lists: biomeIgnoreLists("files", "formatter"),
} satisfies BuiltinFormatter;
