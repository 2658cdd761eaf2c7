-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/zig", "ast-check" },
          code = 1,
          stderr = "<stdin>:1:26: error: use of undeclared identifier 'missing'\nconst a = .{ \"яя😀\", missing };\n                         ^~~~~~~\n",
          stdin = 'const a = .{ "яя😀", missing };\n'
        } }
    },
    digest = "5f1841934096",
    install = "pypi ziglang==0.17.0",
    version = "0.17.0"
  } }
