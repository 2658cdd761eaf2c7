return {
  install = { npm = { "google-java-format@2.3.0" }, debian = { "default-jdk-headless" }, suite = "trixie" },
  -- The first line has the version of the npm wrapper.
  version = { "sh", "-c", "google-java-format --version 2>&1 | grep ': Version'" },
  file = "Sample.java",
  input = 'class Sample {\n  String a="яя😀";\n  int b=2;\n  int c=3;\n}\n',
  expected = 'class Sample {\n  String a = "яя😀";\n  int b = 2;\n  int c = 3;\n}\n',
  conformance = { command = "google-java-format --replace $PATH" },
}
