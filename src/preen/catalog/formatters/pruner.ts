import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats a file and the other languages embedded in it, each with its own formatter.",
    url: "https://github.com/pruner-formatter/pruner",
    filetypes: ["*"],
  },
  command: "pruner",
  args: (_self, ctx) => ["format", `--lang=${ctx.filetype}`],
  root_markers: ["pruner.toml"],
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
