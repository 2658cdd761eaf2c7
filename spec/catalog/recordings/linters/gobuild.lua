-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/go", "build", "-gcflags=-e", "-o", "/dev/null", "./..." },
          code = 1,
          stderr = "# sample/list\nlist/list.go:3:39: undefined: missing\n"
        } }
    },
    digest = "5683ff984f56",
    install = "forky golang-go",
    version = "1.27.3"
  } }
