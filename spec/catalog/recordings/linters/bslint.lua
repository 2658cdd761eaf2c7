-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/bslint" },
          code = 1,
          stdout = "[\27[90m08:49:35:216 AM\27[39m] No bsconfig.json file found, using default options\n[\27[90m08:49:35:247 AM\27[39m] Loading 0 plugins for cwd \"<project>\" []\n[\27[90m08:49:35:335 AM\27[39m] Parsing files\n[\27[90m08:49:35:572 AM\27[39m] Parsing files finished. (\27[34m236.830ms\27[39m)\n[\27[90m08:49:35:590 AM\27[39m] Validating project\n[\27[90m08:49:35:636 AM\27[39m] Validating project finished. (\27[34m45.697ms\27[39m)\n\nsource/main.brs:3:20 - error BS1001: Cannot find name 'missing'\n\n 3      print \"яя😀\" + missing\n                       ~~~~~~~\n\n     source/main.brs:3:20\n     Not defined in scope 'source'\n\n[\27[90m08:49:35:665 AM\27[39m] Found 1 error\n"
        } }
    },
    digest = "e978a279b1e8",
    install = "npm @rokucommunity/bslint@0.8.44",
    version = "0.8.44"
  } }
