import type { BuiltinFormatter, Formatter } from "../../model/formatter";
import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";
import { BIOME_CONFIG_NAMES, BIOME_FILETYPES, biomeFormatter } from "../shared/biome-formatter";

/** The buffer's indent, only where there is no config, which the flags would overrule. */
function indentArgs(self: Formatter, ctx: Context): string[] {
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
} satisfies BuiltinFormatter;
