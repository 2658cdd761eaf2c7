-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/hledger-fmt", "--no-diff", "--exit-zero-on-changes", "-" },
          code = 0,
          stdin = "2020-01-01 яя😀\n  assets:cash      $10\n  expenses:food  $-10\n",
          stdout = "2020-01-01 яя😀\n  assets:cash     $10\n  expenses:food  $-10\n"
        } }
    },
    digest = "cddda6a9cc1e",
    install = "crates hledger-fmt@0.3.9",
    version = "0.3.9"
  } }
