return {
  docs = "https://github.com/GDQuest/GDScript-formatter/blob/HEAD/src/main.rs",
  not_run = "The crate registry that the tests use does not have it.",
  file = "sample.gd",
}
