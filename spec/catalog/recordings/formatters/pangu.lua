-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/pangu" },
          code = 0,
          stdin = "яя😀 中文abc中文\n\nsecond 第2行\n",
          stdout = "яя😀 中文 abc 中文\n\nsecond 第 2 行\n"
        } }
    },
    digest = "4887689ab41a",
    install = "pypi pangu==6.1.0",
    version = "6.1.0"
  } }
