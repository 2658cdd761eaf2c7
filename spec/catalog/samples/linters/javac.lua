return {
  install = { debian = { "default-jdk-headless" }, suite = "forky" },
  file = "src/app/Sample.java",
  files = { ["src/app/Other.java"] = "package app;\n\nclass Other {}\n" },
  input = 'package app;\n\nclass Sample extends Other {\n\tString text = "яя😀" + missing;\n}\n',
  findings = { { line = 4, text = "missing", severity = "ERROR" } },
  conformance = { command = 'javac -Xlint -d "$TMPDIR" -sourcepath src $PATH' },
}
