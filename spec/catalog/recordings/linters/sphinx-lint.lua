-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/sphinx-lint", "<project>/sample.rst" },
          code = 1,
          stderr = "<project>/sample.rst:3: role with no backticks: ' :func:name\\n' (role-without-backticks)\n"
        } }
    },
    digest = "44f14de9fa74",
    install = "pypi sphinx-lint==1.0.2",
    version = "1.0.2"
  } }
