return {
  install = { npm = { "htmlhint@1.9.2" } },
  file = "sample.html",
  input = '<!DOCTYPE html>\n\t<p>яя😀 <a HREF="x">a</a></p>\n',
  findings = { { line = 2, code = "attr-lowercase", text = "HREF", severity = "ERROR" } },
  conformance = {
    command = "htmlhint -f compact $PATH",
    config = {
      { [".htmlhintrc"] = '{ "doctype-first": true, "space-tab-mixed-disabled": "space" }\n' },
      { [".htmlhintrc"] = '{ "attr-lowercase": true }\n' },
    },
  },
}
