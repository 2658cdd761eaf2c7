-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/cspell", "lint", "--no-color", "--no-progress", "--no-summary", "--reporter=default", "stdin://<project>/sample.txt" },
          code = 1,
          stdin = "fine\n\tяя😀 they recieve it\n",
          stdout = "sample.txt:2:12 - Unknown word (recieve) fix: (receive)\n"
        } }
    },
    digest = "642a24442a1d",
    install = "npm cspell@9.8.0",
    version = "9.8.0"
  } }
