return {
  docs = "https://github.com/PHP-CS-Fixer/PHP-CS-Fixer/blob/HEAD/doc/usage.rst",
  not_run = "It comes from Packagist.",
  file = "sample.php",
}
