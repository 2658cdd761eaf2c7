-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/taplo", "lint", "--colors", "never", "--no-schema", "-" },
          code = 1,
          stderr = 'error: conflicting keys\n  ┌─ -:2:20\n  │\n2 │ b = { key = "яя😀", key = 2 }\n  │       ---           ^^^ duplicate key\n  │       │              \n  │       duplicate found here\n\nERROR operation failed error=semantic errors found\n',
          stdin = 'a = 1\nb = { key = "яя😀", key = 2 }\n'
        } }
    },
    digest = "11c819e61d4e",
    install = "npm @taplo/cli@0.7.0",
    version = "0.7.0"
  } }
