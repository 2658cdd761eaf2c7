return {
  install = { debian = { "php-codesniffer" }, suite = "bookworm" },
  file = "sample.php",
  files = { ["phpcs.xml"] = '<ruleset name="sample"><rule ref="PSR12"/></ruleset>' },
  input = '<?php\n\tvar_dump("яя😀", TRUE);\n',
  findings = { { line = 2, code = "Generic.PHP.LowerCaseConstant.Found", text = "TRUE", severity = "ERROR" } },
  conformance = {
    command = "phpcs -q --report=json $PATH",
    config = {
      { ["phpcs.xml"] = '<ruleset name="a"><rule ref="Generic.PHP.LowerCaseConstant"/></ruleset>' },
      {
        ["phpcs.xml"] = '<ruleset name="b"><arg name="tab-width" value="8"/><rule ref="Generic.PHP.LowerCaseConstant"/></ruleset>',
      },
    },
    by_path = {
      ["phpcs.xml"] = '<ruleset name="a"><rule ref="PSR12"/><rule ref="Generic.PHP.LowerCaseConstant"><exclude-pattern>$PATH</exclude-pattern></rule></ruleset>',
    },
    ignore = {
      ["phpcs.xml"] = '<ruleset name="a"><exclude-pattern>*/$PATH</exclude-pattern><rule ref="PSR12"/></ruleset>',
    },
    broken = { ["phpcs.xml"] = '<ruleset name="a"><rule ref="Nope"/></ruleset>' },
    noisy = {
      {
        ["phpcs.xml"] = '<ruleset name="a"><file>.</file><arg value="vp"/><arg name="report" value="summary"/><rule ref="PSR12"/></ruleset>',
      },
      { ["phpcs.xml"] = '<ruleset name="a"><arg name="report-file" value="report.txt"/><rule ref="PSR12"/></ruleset>' },
      {
        ["phpcs.xml"] = '<ruleset name="a"><arg name="basepath" value="."/><arg value="report.xml" name="report-checkstyle"/><rule ref="PSR12"/></ruleset>',
      },
    },
  },
}
