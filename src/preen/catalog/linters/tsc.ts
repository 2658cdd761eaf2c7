import type { BuiltinLinter } from "../../model/linter";
import { tscFamily } from "../shared/tsc";

export default {
  meta: {
    description: "Checks the types of a TypeScript project.",
    url: "https://www.typescriptlang.org/",
    filetypes: ["typescript", "typescriptreact"],
  },
  ...tscFamily,
  command: "tsc",
  executes_code: false,
} satisfies BuiltinLinter;
