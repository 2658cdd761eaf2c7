return {
  docs = "https://github.com/VincentLanglet/Twig-CS-Fixer/blob/HEAD/src/Report/Reporter/GithubReporter.php",
  not_run = "It comes from Packagist.",
  file = "sample.twig",
  input = "яя😀 {{ badName }}\n",
  constructed = {
    stdout = "::error file=$FILENAME,line=1,col=13::VariableName.Error:1:13 -- Use snake_case.\n",
    code = 1,
  },
  findings = { { line = 1, code = "VariableName.Error", text = "badName", severity = "ERROR" } },
}
