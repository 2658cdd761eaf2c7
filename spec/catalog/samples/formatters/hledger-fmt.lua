return {
  install = { crates = { "hledger-fmt@0.3.9" } },
  file = "sample.journal",
  input = "2020-01-01 яя😀\n  assets:cash      $10\n  expenses:food  $-10\n",
  expected = "2020-01-01 яя😀\n  assets:cash     $10\n  expenses:food  $-10\n",
  conformance = { command = "hledger-fmt --fix --exit-zero-on-changes $PATH" },
}
