import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";

interface Report {
  files: {
    filename: string;
    warnings: { line?: number; column?: number; length?: number; id?: string; type: string; message: string }[];
  }[];
}

export default {
  meta: {
    description: "Finds mistakes in QML.",
    url: "https://doc.qt.io/qt-6/qtqml-tooling-qmllint.html",
    filetypes: ["qml"],
  },
  command: "qmllint",
  args: ["--json", "-", "$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  root_markers: [".qmllint.ini"],
  exit_codes: [0, 1, 255],
  executes_code: false,
  positions: { unit: "utf16" },
  parser: fromJson(({ files }: Report) =>
    files.flatMap(({ filename: file, warnings }) =>
      collect(warnings, ({ line, column, length = 0, id: code, type: severity, message }) => ({
        file,
        line,
        column,
        end_column: column === undefined ? undefined : column + length,
        code,
        severity,
        message,
      })),
    ),
  ),
} satisfies BuiltinLinter;
