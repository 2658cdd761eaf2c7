import type { Linter } from "../../model/linter";
import { ignoreFile } from "./ignore-lists";
import { NODE_BIN } from "./local-dirs";

const CONFIG_NAMES = [".remarkrc", ".remarkrc.*", { file: "package.json", pattern: '"remarkConfig"%s*:' }];

export const remarkProgram = {
  command: "remark",
  local_dirs: NODE_BIN,
  default_config: { flag: "--rc-path", names: CONFIG_NAMES },
  // A config names plugins.
  executes_code: CONFIG_NAMES,
  ignore_lists: [ignoreFile(".remarkignore", "--ignore-path", "--no-ignore")],
} satisfies Linter;
