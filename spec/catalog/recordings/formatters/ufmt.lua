-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/ufmt", "format", "<project>/.preen.001001001.sample.py" },
          code = 0,
          stderr = "Formatted <project>/.preen.001001001.sample.py\n✨ 1 file formatted ✨\n",
          wrote = {
            ["<project>/.preen.001001001.sample.py"] = 'import os\nimport sys\n\nx = ["яя😀", 1]\n'
          }
        } }
    },
    digest = "620eb84f59c6",
    install = "pypi ufmt==2.9.1",
    version = "2.9.1"
  } }
