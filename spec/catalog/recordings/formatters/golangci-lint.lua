-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/golangci-lint", "fmt", "--stdin" },
          code = 0,
          stdin = 'package a\nvar a   interface{} = "яя😀"\n',
          stdout = 'package a\n\nvar a interface{} = "яя😀"\n'
        } }
    },
    digest = "f6dbc094d8e2",
    install = "go github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0",
    version = "2.15.0"
  } }
