-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/mdsf", "format", "<temp>/preen-mirror.001001001<project>/sample.md" },
          code = 0,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stderr = "<temp>/preen-mirror.001001001<project>/sample.md:3 to :5 text block using sed\n<temp>/preen-mirror.001001001<project>/sample.md finished in 11ms\n",
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.md"] = "# Old\n\n```text\nяя😀 new\n```\n"
          }
        } }
    },
    digest = "771dfe408daa",
    install = "crates mdsf@0.12.1",
    version = "0.12.1"
  } }
