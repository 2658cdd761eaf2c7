return {
  docs = "https://github.com/savonet/liquidsoap-prettier/blob/0d82be501c051d08252fbe7fb040b7a32282bfe9/README.md",
  not_run = "Its npm package could not be fetched when this was last tried.",
  file = "sample.liq",
}
