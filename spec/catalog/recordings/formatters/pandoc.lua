-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/pandoc", "--from=gfm", "--to=gfm", "--standalone", "--wrap=preserve" },
          code = 0,
          stdin = "---\ntitle: Kept\n---\nяя😀\n===\n* one\n",
          stdout = "---\ntitle: Kept\n---\n\n# яя😀\n\n- one\n"
        } }
    },
    digest = "b9c23ced71c3",
    install = "forky pandoc",
    version = "3.11"
  } }
