import type { BuiltinLinter } from "../../model/linter";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";
import { CHECKS_JAVASCRIPT, tscFamily } from "../shared/tsc";

export default {
  meta: {
    description: "Checks the types of a TypeScript project.",
    url: "https://www.typescriptlang.org/",
    install: "npm install -g typescript",
    filetypes: ["typescript", "typescriptreact"],
  },
  ...tscFamily,
  command: "tsc",
  executes_code: false,
  scope: "project",
  auto: {
    job: "types",
    filetypes: SCRIPT_FILETYPES,
    commands: ["tsc"],
    needs: [CHECKS_JAVASCRIPT],
  },
} satisfies BuiltinLinter;
