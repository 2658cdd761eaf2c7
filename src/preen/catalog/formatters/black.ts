import type { BuiltinFormatter } from "../../model/formatter";
import { muting } from "../shared/muted-settings";
import { rangeLines } from "../../tool/range-offsets";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { pythonKeys } from "../shared/ignore-lists";

const FLAGS = ["--stdin-filename", "$FILENAME", "--quiet"];

export default {
  meta: {
    description: "Formats Python in one fixed style.",
    url: "https://github.com/psf/black",
    install: "pipx install black",
    filetypes: ["python"],
  },
  command: "black",
  args: [...FLAGS, "-"],
  range_args: (_self, ctx) => {
    const hasRanges = contains(probe(ctx, ["--help"]), "--line-ranges");
    return [...FLAGS, ...(hasRanges ? [`--line-ranges=${rangeLines(ctx).join("-")}`] : []), "-"];
  },
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.black[%].]" }] },
  ignore_lists: [
    {
      files: ["pyproject.toml"],
      keys: pythonKeys(["tool.black"], ["exclude", "extend-exclude", "force-exclude"]),
      // A pattern of several lines is in the verbose syntax.
      read: (pattern) => (pattern === "" ? [] : [pattern.includes("\n") ? `(?x)${pattern}` : pattern]),
      syntax: "regex-rooted",
    },
  ],
  muted_settings: ["diff", "check"].flatMap((key) =>
    muting(["pyproject.toml"], `(%[tool%.black%].-\n%s*${key}%s*=%s*)true`, "%1false"),
  ),
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  paths: {
    instead_of: [...FLAGS, "-"],
    args: ["--check", "--verbose"],
    walks: "root",
    changed: ["^would reformat (.+)$"],
    unchanged: ["^(.+) already well formatted", "^(.+) wasn't modified on disk"],
    failed: ["^error"],
    write_args: [],
  },
  auto: {
    commands: ["black"],
    hooks: ["black-jupyter", "psf/black"],
    configs: [{ file: "pyproject.toml", key: "tool.black" }],
    packages: ["pypi:black", "pypi:flake8-black", "pypi:pytest-black"],
    order: 1,
    flags: {
      switches: ["-S", "--skip-string-normalization", "-C", "--skip-magic-trailing-comma", "--preview", "--unstable"],
      values: ["-l", "--line-length", "-t", "--target-version"],
      files: ["--config"],
      exclude_regexes: ["--exclude", "--extend-exclude", "--force-exclude"],
    },
  },
} satisfies BuiltinFormatter;
