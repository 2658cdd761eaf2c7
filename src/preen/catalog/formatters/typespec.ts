import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats TypeSpec.",
    url: "https://github.com/microsoft/typespec",
    install: "npm install -g @typespec/compiler",
    filetypes: ["typespec"],
  },
  command: "tsp",
  // It reads its argument as a glob, so neither the folder's name nor the file's may be in it.
  args: ["format", "$RELATIVE_FILEPATH"],
  stdin: false,
  tmpfile_format: ".preen.$RANDOM.tsp",
  cwd: (_self, ctx) => ctx.dirname,
  local_dirs: NODE_BIN,
  // It hands over to the project's own compiler, and loads the Prettier config.
  executes_code: true,
  changes: "layout",
} satisfies BuiltinFormatter;
