-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/snakefmt", "-" },
          code = 0,
          stderr = "[INFO] All done 🎉\n",
          stdin = 'rule a:\n  output: "яя😀"\n',
          stdout = 'rule a:\n    output:\n        "яя😀",\n'
        } }
    },
    digest = "ad68d45b77ad",
    install = "pypi snakefmt==2.1.0",
    version = "2.1.0"
  } }
