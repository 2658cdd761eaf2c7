return {
  docs = "https://github.com/GDQuest/GDScript-formatter/blob/HEAD/src/main.rs",
  not_run = "It needs a build from source, which has not been tried.",
  file = "sample.gd",
}
