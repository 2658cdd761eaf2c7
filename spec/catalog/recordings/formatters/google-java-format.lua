-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/google-java-format", "-" },
          code = 0,
          stdin = 'class Sample {\n  String a="яя😀";\n  int b=2;\n  int c=3;\n}\n',
          stdout = 'class Sample {\n  String a = "яя😀";\n  int b = 2;\n  int c = 3;\n}\n'
        } }
    },
    digest = "c4d45e06d787",
    install = "conda google-java-format==1.35.0",
    version = "1.35.0"
  } }
