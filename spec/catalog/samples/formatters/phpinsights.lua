return {
  docs = "https://github.com/nunomaduro/phpinsights/blob/HEAD/docs/get-started.md",
  not_run = "It comes from Packagist.",
  file = "sample.php",
}
