import type { Linter } from "../../model/linter";
import { ignoreFile } from "./ignore-lists";
import { NODE_BIN } from "./local-dirs";

const CONFIG_NAMES = [".textlintrc", ".textlintrc.*", { file: "package.json", pattern: '"textlint"%s*:%s*{' }];

export const textlintProgram = {
  command: "textlint",
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: CONFIG_NAMES },
  // Its rules are the project's packages.
  executes_code: true,
  ignore_lists: [ignoreFile(".textlintignore", "--ignore-path")],
} satisfies Linter;
