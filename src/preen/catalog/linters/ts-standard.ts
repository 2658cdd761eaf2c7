import type { BuiltinLinter } from "../../model/linter";
import { NODE_BIN } from "../shared/local-dirs";
import { standardFamily } from "../shared/standard";

export default {
  meta: {
    description: "Checks TypeScript against the Standard style.",
    url: "https://github.com/standard/ts-standard",
    install: "npm install -g ts-standard",
    filetypes: ["typescript", "typescriptreact"],
  },
  ...standardFamily,
  command: "ts-standard",
  // Text from standard input has no name, so it would be parsed as JavaScript.
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: ["tsconfig.eslint.json", "tsconfig.json"],
  ignore_lists: [{ files: ["package.json"], keys: ["ts-standard.ignore"], syntax: "gitignore" }],
  // package.json can name a parser and plugins, and ESLint looks for the built-in plugins in the project.
  executes_code: [{ file: "package.json", pattern: '"ts%-standard"%s*:%s*{' }, "node_modules"],
} satisfies BuiltinLinter;
