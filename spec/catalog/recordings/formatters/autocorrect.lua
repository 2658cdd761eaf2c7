-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/autocorrect", "--quiet", "<temp>/preen-mirror.001001001<project>/sample.js" },
          code = 0,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stdout = 'let 你a = "яя😀 你好 world";\n\n'
        } }
    },
    digest = "dc919b1428e8",
    install = "npm autocorrect-node@2.14.0",
    version = "2.14.0"
  } }
