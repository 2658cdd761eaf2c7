-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/palantir-java-format", "--palantir", "-" },
          code = 0,
          stdin = 'class Sample{String a="яя😀";}\n',
          stdout = 'class Sample {\n    String a = "яя😀";\n}\n'
        } }
    },
    digest = "259736adab21",
    install = "maven com.palantir.javaformat:palantir-java-format:2.103.0",
    version = "2.103.0"
  } }
