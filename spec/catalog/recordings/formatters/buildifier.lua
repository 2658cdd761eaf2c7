-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/buildifier", "-mode=fix", "-path", "<project>/BUILD.bazel", "-" },
          code = 0,
          stdin = 'cc_library(srcs=["яя😀.c"],name="a")\n',
          stdout = 'cc_library(\n    name = "a",\n    srcs = ["яя😀.c"],\n)\n'
        } }
    },
    digest = "559e88f1853e",
    install = "npm @bazel/buildifier@8.2.1",
    version = "8.2.1"
  } }
