-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/scalafmt", "--stdin", "--assume-filename", "<project>/Sample.scala" },
          code = 0,
          stdin = 'object Sample{val a="яя😀"}\n',
          stdout = 'object Sample { val a = "яя😀" }\n'
        } }
    },
    digest = "9b364c168d71",
    install = "maven org.scalameta:scalafmt-cli_2.13:3.7.17",
    version = "3.7.17"
  } }
