return {
  install = { { debian = { "beancount" }, suite = "bookworm" }, { debian = { "beancount" }, suite = "forky" } },
  file = "sample.beancount",
  input = '2020-01-01 open Assets:Cash\n2020-01-02 note Assets:Gone "яя😀"\n',
  findings = { { line = 2, text = "Assets:Gone", severity = "ERROR" } },
  conformance = {
    command = "bean-check --no-cache $PATH",
    sibling = {
      input = 'include "near.beancount"\n2020-01-02 note Assets:Near "a"\n2020-01-02 note Assets:Gone "a"\n',
      files = { ["src/near.beancount"] = '2020-01-01 open Assets:Near\n2020-01-02 note Assets:Other "a"\n' },
    },
  },
}
