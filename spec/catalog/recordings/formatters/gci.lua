-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/gci", "write", "--skip-generated", "--skip-vendor", "<project>/.preen.001001001.sample.go" },
          code = 0,
          stderr = "2026-12-21T06:40:03.789Z\tINFO\tgci/gci.go:47\tWriting formatted File: <project>/.preen.001001001.sample.go\n",
          wrote = {
            ["<project>/.preen.001001001.sample.go"] = 'package a\n\nimport (\n\t"fmt"\n\n\t"example.com/b"\n)\n\nvar a = fmt.Sprint("яя😀", b.B)\n'
          }
        } }
    },
    digest = "b7b7c958aec4",
    install = "go github.com/daixiang0/gci@v0.14.0",
    version = "0.14.0"
  } }
