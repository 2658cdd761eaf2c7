return {
  docs = "https://github.com/tighten/tlint/blob/HEAD/readme.md",
  not_run = "It comes from Packagist.",
  file = "sample.php",
}
