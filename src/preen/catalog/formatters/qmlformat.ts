import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats QML.",
    url: "https://doc.qt.io/qt-6/qtqml-tooling-qmlformat.html",
    filetypes: ["qml"],
  },
  command: "qmlformat",
  args: ["-i", "$FILENAME"],
  stdin: false,
  root_markers: [".qmlformat.ini"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
