-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats hledger journals.", url = "https://github.com/mondeja/hledger-fmt", filetypes = {"ledger", "hledger"}},
    command = "hledger-fmt",
    args = {"--no-diff", "--exit-zero-on-changes", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
