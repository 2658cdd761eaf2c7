-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/xo", "--fix", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 0,
          stdin = 'export const a = "яя😀"\n',
          stdout = "export const a = 'яя😀';\n"
        } }
    },
    digest = "bef3c6987777",
    install = "npm xo@1.2.3",
    version = "1.2.3"
  } }
