-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/terraform", "fmt", "-no-color", "-" },
          code = 0,
          stderr = 'There are some problems with the CLI configuration:\n╷\n│ Warning: Unable to open CLI configuration file\n│\n│ The CLI configuration file at "/root/.terraformrc" does not exist.\n╵\n\n',
          stdin = 'locals {\na="яя😀"\n}\n',
          stdout = 'locals {\n  a = "яя😀"\n}\n'
        } }
    },
    digest = "82fa2ee66621",
    install = "conda terraform==1.5.7",
    version = "1.5.7"
  } }
