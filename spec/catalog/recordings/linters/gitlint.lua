-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/gitlint", "-vvv", "--staged", "--msg-filename", "<project>/.git/COMMIT_EDITMSG" },
          code = 1,
          stderr = '1: T3 Title has trailing punctuation (.): "Add яя😀 to the sample."\n'
        } }
    },
    digest = "c780af758880",
    install = "forky gitlint",
    version = "0.19.1"
  } }
