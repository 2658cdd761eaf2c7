-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/buildifier", "-lint", "warn", "-mode", "check", "-warnings", "all", "-format", "json", "-path", "<project>/sample.bzl" },
          code = 0,
          stdin = '"""Doc."""\n\nX = ["яя😀", 4 / 2]\n',
          stdout = '{"success":false,"files":[{"filename":"<project>/sample.bzl","formatted":true,"valid":true,"warnings":[{"start":{"line":3,"column":13},"end":{"line":3,"column":18},"category":"integer-division","actionable":true,"autoFixable":true,"message":"The \\"/\\" operator for integer division is deprecated in favor of \\"//\\".","url":"https://github.com/bazelbuild/buildtools/blob/main/WARNINGS.md#integer-division"}]}]}\n'
        } }
    },
    digest = "f0104e1b9c30",
    install = "npm @bazel/buildifier@8.2.1",
    version = "8.2.1"
  } }
