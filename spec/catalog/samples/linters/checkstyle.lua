return {
  install = { debian = { "checkstyle", "default-jre-headless" }, suite = "forky" },
  file = "Sample.java",
  input = 'class Sample {\n\tString text = "яя😀"; int Bad_Name;\n}\n',
  findings = { { line = 2, code = "MemberName", text = "Bad_Name", severity = "WARN" } },
  conformance = {
    command = 'echo config_loc=. > "$TMPDIR/p"; checkstyle -f xml -p "$TMPDIR/p" -c "$(ls checkstyle.xml 2>&- || echo /google_checks.xml)" $PATH',
    config = {
      ["checkstyle.xml"] = '<!DOCTYPE module PUBLIC "-//Puppy Crawl//DTD Check Configuration 1.3//EN" "">\n<module name="Checker"><module name="FileTabCharacter"/></module>\n',
    },
    by_path = {
      ["checkstyle.xml"] = '<!DOCTYPE module PUBLIC "-//Puppy Crawl//DTD Check Configuration 1.3//EN" "">\n<module name="Checker"><module name="FileTabCharacter"/><module name="LineLength"><property name="max" value="9"/></module><module name="SuppressionFilter"><property name="file" value="${config_loc}/left-out.xml"/></module></module>\n',
      ["left-out.xml"] = '<!DOCTYPE suppressions PUBLIC "-//Puppy Crawl//DTD Suppressions 1.1//EN" "">\n<suppressions><suppress files="$PATH" checks="LineLength"/></suppressions>\n',
    },
  },
}
