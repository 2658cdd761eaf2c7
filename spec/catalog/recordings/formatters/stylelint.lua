-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/stylelint", "--stdin", "--stdin-filename", "<project>/sample.css", "--fix" },
          code = 2,
          stderr = "\nsample.css\n  2:3  ✖  Unexpected empty block  block-no-empty\n\n✖ 1 problem (1 error, 0 warnings)\n\n",
          stdin = 'a { content: "яя😀"; color: #ffffff; }\nb {}\n',
          stdout = 'a { content: "яя😀"; color: #fff; }\nb {}\n'
        }, {
          argv = { "<bin>/stylelint", "<project>/preen.001001001.sample.css", "--fix" },
          code = 2,
          stderr = "\npreen.001001001.sample.css\n  2:3  ✖  Unexpected empty block  block-no-empty\n\n✖ 1 problem (1 error, 0 warnings)\n\n",
          wrote = {
            ["<project>/preen.001001001.sample.css"] = 'a { content: "яя😀"; color: #fff; }\nb {}\n'
          }
        } }
    },
    digest = "68c75b196f7e",
    install = "npm stylelint@16.25.0",
    version = "16.25.0"
  } }
