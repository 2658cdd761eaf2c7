import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

const CONFIG_NAMES = [".luacheckrc"];

export default {
  meta: {
    description: "Finds unused and undefined names and other slips in Lua.",
    url: "https://github.com/lunarmodules/luacheck",
    filetypes: ["lua"],
  },
  command: "luacheck",
  // The name lets the `files` and `exclude_files` of .luacheckrc apply.
  args: ["--formatter", "plain", "--codes", "--ranges", "--filename", "$FILENAME", "-"],
  default_config: { flag: "--config", names: CONFIG_NAMES },
  executes_code: CONFIG_NAMES,
  exit_codes: [0, 1, 2],
  positions: { unit: "codepoint", end_inclusive: true },
  severities: { E: Severity.Error },
  parser: fromPattern("^(.-):(%d+):(%d+)%-(%d+): %((%u%d+)%) (.+)$", [
    "file",
    "line",
    "column",
    "end_column",
    "code",
    "message",
  ]),
  paths: { instead_of: ["--filename", "$FILENAME", "-"] },
  auto: { job: "lint", order: 1, commands: ["luacheck"], hooks: ["lunarmodules/luacheck"], configs: [".luacheckrc"] },
} satisfies BuiltinLinter;
