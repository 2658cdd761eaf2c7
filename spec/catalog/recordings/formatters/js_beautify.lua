-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/js-beautify", "--editorconfig", "--file", "<temp>/preen-mirror.001001001<project>/sample.js" },
          code = 0,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stdout = 'if (a) {\n   b("яя😀")\n}'
        } }
    },
    digest = "4534d33d229b",
    install = "npm js-beautify@2.0.3",
    version = "2.0.3"
  } }
