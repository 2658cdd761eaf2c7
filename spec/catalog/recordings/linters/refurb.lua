-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/refurb", "--quiet", "--format", "text", "<project>/sample.py" },
          code = 1,
          stdout = "<project>/sample.py:1:9 [FURB123]: Replace `int(0)` with `0`\n"
        } }
    },
    digest = "faf998d8449e",
    install = "pypi refurb==2.3.1",
    version = "2.3.1"
  } }
