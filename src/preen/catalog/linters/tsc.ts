import type { BuiltinLinter } from "../../model/linter";
import { tscFamily } from "../shared/tsc";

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
    commands: ["tsc"],
  },
} satisfies BuiltinLinter;
