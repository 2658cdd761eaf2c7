import type { Linter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { NODE_BIN, VIRTUALENV_BIN } from "./local-dirs";
import { ownPaths, pythonKeys } from "./ignore-lists";

const SECTIONS = ["tool.pyright", "tool.basedpyright"];

/** What pyright shares with its fork. */
export const pyrightFamily = {
  stdin: false,
  local_dirs: [...VIRTUALENV_BIN, ...NODE_BIN],
  root_markers: ["pyrightconfig.json", "pyproject.toml"],
  default_config: {
    flag: "--project",
    names: ["pyrightconfig.json", { file: "pyproject.toml", pattern: "%[tool%.%l*pyright[%].]" }],
  },
  ignore_lists: [
    { files: ["pyrightconfig.json"], keys: ["exclude", "ignore"], syntax: "glob" },
    { files: ["pyproject.toml"], keys: pythonKeys(SECTIONS, ["exclude", "ignore"]), syntax: "glob" },
    ownPaths(["pyrightconfig.json"], ["include"]),
    ownPaths(["pyproject.toml"], pythonKeys(SECTIONS, ["include"])),
  ],
  // It starts the project's interpreter to find the packages.
  executes_code: true,
  positions: { unit: "utf16", base: 0, line_base: 0, bom: "counted" },
  parser: fromFields({
    items: "generalDiagnostics",
    file: "file",
    line: "range.start.line",
    column: "range.start.character",
    end_line: "range.end.line",
    end_column: "range.end.character",
    severity: "severity",
    code: "rule",
    message: "message",
  }),
} satisfies Linter;
