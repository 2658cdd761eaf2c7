return {
  install = { go = { "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0" } },
  file = "list/list.go",
  files = { ["go.mod"] = "module sample\n\ngo 1.21\n" },
  input = "package list\n\nvar /* яя😀 */ spare int\n",
  findings = { { line = 3, code = "unused", text = "spare", severity = "WARN" } },
  conformance = {
    command = 'golangci-lint run --allow-parallel-runners --output.json.path=stdout --show-stats=false --path-mode=abs "./$(dirname $PATH)"',
    config = { [".golangci.yml"] = 'version: "2"\nlinters:\n  enable: [gochecknoglobals]\n  disable: [unused]\n' },
    noisy = {
      [".golangci.yml"] = 'version: "2"\noutput:\n  formats:\n    html: { path: report.html }\n    tab: { path: stdout }\n',
    },
    ignore = { [".golangci.yml"] = 'version: "2"\nlinters:\n  exclusions:\n    paths: [$PATH]\n' },
    folder = "golangci-lint run --allow-parallel-runners --output.json.path=stdout --show-stats=false --path-mode=abs",
    exceptions = { ignore = "A nested module is checked with its own config, though a run at the root skips it." },
  },
}
