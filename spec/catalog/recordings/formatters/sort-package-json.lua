-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/sort-package-json", "--stdin" },
          code = 0,
          stdin = '{\n  "description": "яя😀",\n  "name": "sample"\n}\n',
          stdout = '{\n  "name": "sample",\n  "description": "яя😀"\n}\n'
        } }
    },
    digest = "487ddefd9f82",
    install = "npm sort-package-json@3.7.1",
    version = "3.7.1"
  } }
