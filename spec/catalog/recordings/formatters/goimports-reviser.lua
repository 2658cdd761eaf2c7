-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/goimports-reviser", "-format", "<project>/.preen.001001001.sample.go" },
          code = 0,
          stderr = "2026/12/21 05:20:05 Paths: [<project>/.preen.001001001.sample.go]\n2026/12/21 05:20:05 Processing <project>/.preen.001001001.sample.go\n",
          wrote = {
            ["<project>/.preen.001001001.sample.go"] = 'package a\n\nimport (\n\t"fmt"\n\n\t"sample/b"\n)\n\nvar a = fmt.Sprint("яя😀", b.B)\n'
          }
        } }
    },
    digest = "bc3d1b671c28",
    install = "go github.com/incu6us/goimports-reviser/v3@v3.13.0",
    version = "3.13.0"
  } }
