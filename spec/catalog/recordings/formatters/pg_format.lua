-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/pg_format", "--output", "-" },
          code = 0,
          stdin = "select 'яя😀',b from t;\n",
          stdout = "SELECT\n    'яя😀',\n    b\nFROM\n    t;\n\n"
        } }
    },
    digest = "4fcf6924ad5e",
    install = "forky pgformatter",
    version = "5.11"
  } }
