return {
  install = { { debian = { "beancount" }, suite = "bookworm" }, { debian = { "beancount" }, suite = "forky" } },
  file = "sample.beancount",
  input = '2024-01-01 * "яя😀"\n  Assets:Cash -1.00 EUR\n  Expenses:Food 1.00 EUR\n',
  expected = '2024-01-01 * "яя😀"\n  Assets:Cash    -1.00 EUR\n  Expenses:Food   1.00 EUR\n',
  conformance = { command = "bean-format $PATH" },
}
