-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/mago", "format", "--stdin-input" },
          code = 0,
          stdin = "<?php\n\nif(true){echo  'яя😀';}\n",
          stdout = "<?php\n\nif (true) {\n    echo 'яя😀';\n}\n"
        } }
    },
    digest = "29fb2add074b",
    install = "crates mago@1.29.0",
    version = "1.29.0"
  } }
