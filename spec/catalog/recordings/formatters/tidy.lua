-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/tidy", "-quiet", "-utf8", "-indent", "--tidy-mark", "no", "--show-warnings", "no", "--show-body-only", "auto" },
          code = 1,
          stdin = "<ul><li>яя😀<li>two</ul>\n",
          stdout = "<ul>\n  <li>яя😀</li>\n  <li>two</li>\n</ul>\n"
        } }
    },
    digest = "6ae752131436",
    install = "forky tidy",
    version = "5.8.0"
  } }
