return {
  docs = "https://github.com/easy-coding-standard/easy-coding-standard/blob/HEAD/src/Console/Command/CheckCommand.php",
  not_run = "It comes from Packagist.",
  file = "sample.php",
}
