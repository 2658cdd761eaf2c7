return {
  install = { { debian = { "hledger" }, suite = "bookworm" }, { debian = { "hledger" }, suite = "forky" } },
  file = "sample.journal",
  input = "2020-01-01 shop\n  яя😀  1 USD = = x\n  cash\n",
  findings = { { line = 2, text = "=", severity = "ERROR" } },
  conformance = {
    command = "hledger check -s -f $PATH",
    sibling = {
      input = "include near.journal\n\n2020-01-01 shop\n  near  1 USD\n  gone\n",
      files = { ["src/near.journal"] = "account near\ncommodity 1. USD\n" },
    },
  },
}
