-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/commitlint", "--format", "@commitlint/format" },
          code = 1,
          stdin = "fix: add яя😀.\nbody\n",
          stdout = "⧗   input: fix: add яя😀.\n\nbody\n✖   header may not end with full stop [header-full-stop]\n⚠   body must have leading blank line [body-leading-blank]\n\n✖   found 1 problems, 1 warnings\nⓘ   Get help: https://github.com/conventional-changelog/commitlint/#what-is-commitlint\n\n"
        } }
    },
    digest = "311a6d183ecc",
    install = "npm @commitlint/cli@19.8.1",
    version = "19.8.1"
  } }
