return {
  docs = "https://github.com/friendsoftwig/twigcs/blob/HEAD/src/Reporter/EmacsReporter.php",
  not_run = "It comes from Packagist.",
  file = "sample.twig",
  input = "яя😀 {{ badName }}\n",
  constructed = { stdout = "$FILENAME:1:12: error - Use lower case.\n", code = 1 },
  findings = { { line = 1, text = "badName", severity = "ERROR" } },
}
