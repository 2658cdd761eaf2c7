return {
  docs = "https://github.com/VincentLanglet/Twig-CS-Fixer/blob/HEAD/docs/configuration.md",
  not_run = "It comes from Packagist.",
  file = "sample.twig",
}
