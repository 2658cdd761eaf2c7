-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/ocdc", "--path", "-" },
          code = 0,
          stdin = "# Changelog\n\nNews.\n## 1.0.0 - 2020-01-01\n### Added\n- яя😀\n",
          stdout = "# Changelog\n\nNews.\n\n\n## 1.0.0 - 2020-01-01\n\n### Added\n\n- яя😀\n"
        } }
    },
    digest = "8cbd69c2d3c5",
    install = "pypi ocdc==0.5.0",
    version = "0.5.0"
  } }
