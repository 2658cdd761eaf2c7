import type { BuiltinLinter } from "../../model/linter";
import { tscFamily } from "../shared/tsc";

export default {
  meta: {
    description: "Checks the types of a Vue project, with its templates.",
    url: "https://github.com/vuejs/language-tools",
    install: "npm install -g vue-tsc",
    filetypes: ["vue", "typescript", "typescriptreact"],
  },
  ...tscFamily,
  command: "vue-tsc",
  // `vueCompilerOptions` can name plugins.
  executes_code: true,
  scope: "project",
  auto: {
    job: "types",
    commands: ["vue-tsc"],
  },
} satisfies BuiltinLinter;
