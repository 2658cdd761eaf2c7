import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { matches } from "../../text/lines";

export default {
  meta: {
    description: "Formats TypeSpec.",
    url: "https://github.com/microsoft/typespec",
    install: "npm install -g @typespec/compiler",
    filetypes: ["typespec"],
  },
  command: "tsp",
  // It reads its argument as a glob, so the folder's name may not be in it, and the file's only if that is plain.
  args: ["format", "$RELATIVE_FILEPATH"],
  stdin: false,
  tmpfile_format: ".preen.$RANDOM.tsp",
  real_path: (_self, { filename }) => matches(vim.fs.basename(filename), "^[%w_.-]+%.tsp$"),
  cwd: (_self, ctx) => ctx.dirname,
  local_dirs: NODE_BIN,
  // It hands over to the project's own compiler, and loads the Prettier config.
  executes_code: true,
  changes: "layout",
} satisfies BuiltinFormatter;
