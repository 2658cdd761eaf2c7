-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Cabal package descriptions.", url = "https://hackage.haskell.org/package/cabal-fmt", filetypes = {"cabal"}},
    command = "cabal-fmt",
    args = {"--inplace", "$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "content"
}
return ____exports
