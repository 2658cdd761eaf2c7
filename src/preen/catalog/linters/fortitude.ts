import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding, type Place } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { pythonKeys } from "../shared/ignore-lists";

interface Located {
  location?: { row: number; column: number };
  end_location?: { row: number; column: number };
}
interface Diagnostic extends Located {
  code?: string;
  message: string;
  filename?: string;
  url?: string;
  fix?: { applicability: string; message?: string; edits: (Located & { content: string })[] };
}

function placeOf({ location, end_location: end }: Located): Place {
  return { line: location?.row, column: location?.column, end_line: end?.row, end_column: end?.column };
}

function toFinding(diagnostic: Diagnostic): Finding {
  const { code, message, filename, url, fix } = diagnostic;
  const edits = fix?.edits.map((edit) => ({ ...placeOf(edit), replacement: edit.content }));
  const fixes = edits === undefined ? undefined : [{ title: fix?.message, safe: fix?.applicability === "safe", edits }];
  return { ...placeOf(diagnostic), file: filename, code, url, message, fixes };
}

export default {
  meta: {
    description: "Checks Fortran for bugs and dated style.",
    url: "https://github.com/PlasmaFAIR/fortitude",
    install: "pipx install fortitude-lint",
    filetypes: ["fortran"],
  },
  command: "fortitude",
  // With `fix = true` in the config it would rewrite the file.
  args: ["check", "--output-format", "json", "--no-fix", "--force-exclude", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config-file",
    names: [
      ".fortitude.toml",
      "fortitude.toml",
      { file: "fpm.toml", pattern: "%[extra%.fortitude" },
      { file: "pyproject.toml", pattern: "%[tool%.fortitude" },
    ],
  },
  ignore_lists: [
    {
      files: [".fortitude.toml", "fortitude.toml", "fpm.toml", "pyproject.toml"],
      keys: pythonKeys(["check", "extra.fortitude.check", "tool.fortitude.check"], ["exclude", "extend-exclude"]),
      syntax: "fnmatch-name",
      scope: "nearest",
    },
  ],
  executes_code: false,
  positions: { unit: "codepoint" },
  severities: { E: Severity.Error },
  parser: fromJson((report: Diagnostic[]) => collect(report, toFinding)),
  auto: { commands: ["fortitude check"], hooks: ["fortitude"], configs: ["fortitude.toml", ".fortitude.toml"] },
} satisfies BuiltinLinter;
