return {
  install = {
    maven = { "org.scalameta:scalafmt-cli_2.13:3.7.17" },
    maven_without = { "org.scalameta:testkit_2.13" },
    launchers = { scalafmt = "org.scalafmt.cli.Cli" },
  },
  file = "Sample.scala",
  files = { [".scalafmt.conf"] = "version = 3.7.17\nrunner.dialect = scala213\n" },
  input = 'object Sample{val a="яя😀"}\n',
  expected = 'object Sample { val a = "яя😀" }\n',
  conformance = {
    command = "scalafmt $PATH",
    config = { [".scalafmt.conf"] = "version = 3.7.17\nrunner.dialect = scala213\nmaxColumn = 20\n" },
    by_path = {
      [".scalafmt.conf"] = 'version = 3.7.17\nrunner.dialect = scala213\nfileOverride { "glob:**/$PATH" { maxColumn = 20 } }\n',
    },
    ignore = {
      [".scalafmt.conf"] = 'version = 3.7.17\nrunner.dialect = scala213\nproject.excludePaths = ["glob:**/$GLOB"]\n',
    },
  },
}
