-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/statix", "check", "-o", "errfmt", "--stdin" },
          code = 1,
          stdin = '{ a = "яя😀"; same = same; }\n',
          stdout = "<stdin>>1:19:W:3:This assignment is better written with `inherit`\n"
        } }
    },
    digest = "18d3c8a370bb",
    install = "conda statix==0.5.8",
    version = "0.5.8"
  } }
