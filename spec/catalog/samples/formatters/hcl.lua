return {
  install = {
    debian = { "golang-github-hashicorp-hcl-v2-dev", "golang-golang-x-term-dev", "golang-go" },
    suite = "forky",
    setup = 'GO111MODULE=off GOPATH="$ROOT/usr/share/gocode" go build -o "$ROOT/usr/bin/hclfmt" github.com/hashicorp/hcl/v2/cmd/hclfmt',
  },
  -- Every release calls itself 0.0.1-dev, so the version is that of the package.
  version = { "true" },
  file = "sample.hcl",
  input = 'a {\nb="яя😀"\n}\n',
  expected = 'a {\n  b = "яя😀"\n}\n',
  conformance = { command = "hclfmt -w $PATH" },
}
