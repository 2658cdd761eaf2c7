return {
  docs = "https://github.com/laravel/pint/blob/HEAD/app/Commands/DefaultCommand.php",
  not_run = "It comes from Packagist.",
  file = "sample.php",
}
