return {
  docs = "https://github.com/savonet/liquidsoap-prettier/blob/0d82be501c051d08252fbe7fb040b7a32282bfe9/README.md",
  not_run = "The npm registry that the tests use does not serve it.",
  file = "sample.liq",
}
