-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/nixpkgs-fmt" },
          code = 0,
          stdin = '{a="яя😀";}\n',
          stdout = '{ a = "яя😀"; }\n'
        } }
    },
    digest = "b54d233459d4",
    install = "crates nixpkgs-fmt@1.3.0",
    version = "1.3.0"
  } }
