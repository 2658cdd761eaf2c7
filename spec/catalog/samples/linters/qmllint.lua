return {
  install = {
    debian = { "qt6-declarative-dev-tools" },
    suite = "forky",
    links = { qmllint = "$ROOT/usr/lib/qt6/bin/qmllint" },
  },
  file = "Sample.qml",
  filetype = "qml",
  input = 'import QtQml\nQtObject {\n  property var a: ["яя😀", missing]\n}\n',
  findings = { { line = 3, code = "unqualified", text = "missing", severity = "WARN" } },
  conformance = {
    command = "qmllint --json - $PATH",
    config = { [".qmllint.ini"] = "[Warnings]\nUnqualifiedAccess=info\n" },
  },
}
