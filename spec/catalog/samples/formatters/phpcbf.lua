return {
  install = { debian = { "php-codesniffer" }, suite = "bookworm" },
  file = "sample.php",
  files = { ["phpcs.xml"] = '<ruleset name="sample"><arg name="basepath" value="."/><rule ref="PSR12"/></ruleset>\n' },
  input = '<?php\n\n$a=["яя😀", TRUE];\n',
  expected = '<?php\n\n$a = ["яя😀", true];\n',
  conformance = {
    command = "phpcbf $PATH",
    config = { ["phpcs.xml"] = '<ruleset name="a"><rule ref="Generic.PHP.LowerCaseConstant"/></ruleset>\n' },
    by_path = {
      ["phpcs.xml"] = '<ruleset name="a"><rule ref="PSR12"/><rule ref="Generic.PHP.LowerCaseConstant"><exclude-pattern>*/$PATH</exclude-pattern></rule></ruleset>\n',
    },
    ignore = {
      ["phpcs.xml"] = '<ruleset name="a"><rule ref="PSR12"/><exclude-pattern>*/$PATH</exclude-pattern></ruleset>\n',
    },
    noisy = {
      ["phpcs.xml"] = '<ruleset name="a"><rule ref="PSR12"/><file>.</file><arg value="psv"/><arg name="colors"/><arg name="report" value="summary"/><arg name="cache" value=".phpcs-cache"/></ruleset>\n',
    },
  },
}
