import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { commaSeparated } from "../shared/ignore-lists";

export default {
  meta: {
    description: "Checks Python against the PEP 8 style guide.",
    url: "https://pycodestyle.pycqa.org/",
    install: "pipx install pycodestyle",
    filetypes: ["python"],
  },
  command: "pycodestyle",
  args: ["--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s", "-"],
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config=",
    names: ["setup.cfg", "tox.ini"].map((file) => ({ file, pattern: "%[pycodestyle%]" })),
  },
  ignore_lists: [
    {
      files: ["setup.cfg", "tox.ini"],
      keys: ["pycodestyle.exclude"],
      read: commaSeparated,
      syntax: "fnmatch-name",
      unless_flags: ["--exclude"],
    },
  ],
  executes_code: false,
  positions: { unit: "codepoint" },
  severities: { E9: Severity.Error },
  parser: fromPattern("^(.-):(%d+):(%d+):(%w+):(.+)$", ["file", "line", "column", "code", "message"]),
  auto: {
    job: "lint",
    order: 3,
    commands: ["pycodestyle"],
    flags: { values: ["--max-line-length", "--select", "--ignore"], files: ["--config"], excludes: ["--exclude"] },
  },
} satisfies BuiltinLinter;
