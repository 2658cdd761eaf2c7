-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/ufmt", "format", "<temp>/preen-mirror.001001001<project>/sample.py" },
          code = 0,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stderr = "Formatted <temp>/preen-mirror.001001001<project>/sample.py\n✨ 1 file formatted ✨\n",
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.py"] = 'import os\nimport sys\n\nx = ["яя😀", 1]\n'
          }
        } }
    },
    digest = "620eb84f59c6",
    install = "pypi ufmt==2.9.1",
    version = "2.9.1"
  } }
