return {
  install = { npm = { "doctoc@2.5.0" } },
  file = "sample.md",
  input = "## One\n\nяя😀\n",
  expected = table.concat({
    "<!-- START doctoc generated TOC please keep comment here to allow auto update -->",
    "<!-- DON'T EDIT THIS SECTION, INSTEAD RE-RUN doctoc TO UPDATE -->",
    "**Table of Contents**  *generated with [DocToc](https://github.com/thlorenz/doctoc)*\n",
    "- [One](#one)\n",
    "<!-- END doctoc generated TOC please keep comment here to allow auto update -->\n",
    "## One\n\nяя😀\n",
  }, "\n"),
  conformance = { command = "doctoc $PATH" },
}
