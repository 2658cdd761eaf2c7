import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Finds common mistakes in LaTeX.",
    url: "https://ctan.org/pkg/lacheck",
    filetypes: ["tex"],
  },
  command: "lacheck",
  args: ["$RELATIVE_FILEPATH"],
  stdin: false,
  // `\input` starts at the working directory.
  cwd: (_, { dirname }) => dirname,
  executes_code: false,
  positions: {},
  parser: fromPattern('^"(.-)", line (%d+): (.+)$', ["file", "line", "message"], namedBy('"(.+)"$')),
} satisfies BuiltinLinter;
