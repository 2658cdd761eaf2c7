import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { configArgs } from "../shared/found-config";
import { commaSeparated } from "../shared/ignore-lists";

const CONFIG_NAMES = [
  ".bandit.yaml",
  ".bandit.yml",
  "bandit.yaml",
  "bandit.yml",
  { file: "pyproject.toml", pattern: "%[tool%.bandit[%].]" },
];

export default {
  meta: {
    description: "Finds common security mistakes in Python.",
    url: "https://bandit.readthedocs.io/",
    install: "pipx install bandit",
    filetypes: ["python"],
  },
  command: "bandit",
  // An exclusion matches anywhere in the path, so it must not see the folders above the project.
  args: ["-f", "custom", "--msg-template", "{line}:{col}:{severity}:{test_id} {msg}", "$RELATIVE_FILEPATH"],
  // It looks for `.bandit` only in a folder that it scans, and never for the others.
  added_args: (_self, ctx) => [
    ...configArgs(ctx, "--ini", [".bandit"]),
    ...configArgs(ctx, "--configfile", CONFIG_NAMES),
  ],
  flags: { aliases: { c: "configfile" } },
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: [".bandit", ...CONFIG_NAMES, "pyproject.toml"],
  default_config: { flag: "--configfile", names: CONFIG_NAMES },
  ignore_lists: [
    { files: [".bandit"], keys: ["bandit.exclude"], read: commaSeparated, syntax: "fnmatch" },
    { files: ["pyproject.toml"], keys: ["tool.bandit.exclude_dirs"], syntax: "fnmatch" },
  ],
  executes_code: false,
  positions: { base: 0 },
  parser: fromPattern("^(%d+):(%d+):(%u+):(%w+) (.+)$", ["line", "column", "severity", "code", "message"]),
  auto: {
    commands: ["bandit"],
    flags: { values: ["-s", "--skip"], files: ["-c", "--configfile"], excludes: ["-x", "--exclude"] },
  },
} satisfies BuiltinLinter;
