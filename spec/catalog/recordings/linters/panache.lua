-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/panache", "lint", "--message-format", "short", "--no-color", "--stdin-filename", "<project>/sample.qmd" },
          code = 1,
          stdin = "яя😀 [see][nowhere]\n",
          stdout = "<stdin>:1:11: warning[undefined-reference-label]: Reference label '[nowhere]' not found\n\nFound 1 issue(s)\n"
        } }
    },
    digest = "85a8492dcc37",
    install = "pypi panache-cli==3.17.1",
    version = "3.17.1"
  } }
