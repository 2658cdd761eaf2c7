-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/cbfmt", "--write", "--best-effort", "<temp>/preen-mirror.001001001<project>/sample.md" },
          code = 0,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stdout = "[Okay]: <temp>/preen-mirror.001001001<project>/sample.md\n\n[1/1] files were written.\n",
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.md"] = "# яя😀\n\n```text\na\nb\n```\n"
          }
        } }
    },
    digest = "28cb8894e9cd",
    install = "crates cbfmt@0.2.0",
    version = "0.2.0"
  } }
