-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/pycln", "--quiet", "<temp>/preen-mirror.001001001<project>/sample.py" },
          code = 0,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stdout = "  <temp>/preen-mirror.001001001<project>/sample.py 1 import was removed! 🚀\n\nAll done! 💪 😎\n1 import was removed, 1 file was changed.\n",
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.py"] = 'import sys\n\nprint("яя😀", sys.argv)\n'
          }
        } }
    },
    digest = "16c63584d40d",
    install = "pypi pycln==2.6.0",
    version = "2.6.0"
  } }
