return {
  install = { conda = { "google-java-format==1.35.0" } },
  file = "Sample.java",
  input = 'class Sample {\n  String a="яя😀";\n  int b=2;\n  int c=3;\n}\n',
  expected = 'class Sample {\n  String a = "яя😀";\n  int b = 2;\n  int c = 3;\n}\n',
  conformance = { command = "google-java-format --replace $PATH" },
}
