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
}
