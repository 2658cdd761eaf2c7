return {
  install = {
    debian = { "qt6-declarative-dev-tools" },
    suite = "forky",
    links = { qmlformat = "$ROOT/usr/lib/qt6/bin/qmlformat" },
  },
  file = "Sample.qml",
  input = 'Item {\nproperty string a:"яя😀"\n}\n',
  expected = 'Item {\n    property string a: "яя😀"\n}\n',
  conformance = {
    command = "qmlformat --inplace $PATH",
    config = {
      { [".qmlformat.ini"] = "[General]\nIndentWidth=2\n" },
      { [".qmlformat.ini"] = "[General]\nIndentWidth=3\n" },
    },
  },
}
