return {
  docs = "https://github.com/lkrms/pretty-php/blob/HEAD/docs/Usage.md",
  not_run = "It comes from Packagist.",
  file = "sample.php",
}
