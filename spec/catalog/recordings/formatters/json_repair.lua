-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/json_repair" },
          code = 0,
          stdin = "{'a': 'яя😀', b: 1,}\n",
          stdout = '{\n  "a": "яя😀",\n  "b": 1\n}\n'
        } }
    },
    digest = "6f9936b85f1c",
    install = "pypi json-repair==0.64.4",
    version = "0.64.4"
  } }
