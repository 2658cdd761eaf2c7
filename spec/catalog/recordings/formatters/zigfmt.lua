-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/zig", "fmt", "--stdin" },
          code = 0,
          stdin = 'const a=.{"яя😀",1};\n',
          stdout = 'const a = .{ "яя😀", 1 };\n'
        } }
    },
    digest = "4ee4ccf05916",
    install = "pypi ziglang==0.17.0",
    version = "0.17.0"
  } }
