-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/remark", "--no-color", "--silent", "--file-path", "<project>/sample.md" },
          code = 0,
          stdin = "яя😀\n===\n\n- one\n",
          stdout = "# яя😀\n\n* one\n"
        } }
    },
    digest = "415133e78df9",
    install = "npm remark-cli@12.0.1",
    version = "15.0.1"
  } }
