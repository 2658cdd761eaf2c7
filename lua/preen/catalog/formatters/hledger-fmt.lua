-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local function digitsAndLetters(text)
    return (string.gsub(text, "%W+", ""))
end
____exports.default = {
    meta = {description = "Formats hledger journals.", url = "https://github.com/mondeja/hledger-fmt", install = "cargo install --locked hledger-fmt", filetypes = {"ledger", "hledger"}},
    command = "hledger-fmt",
    args = {"--no-diff", "--exit-zero-on-changes", "-"},
    read_output = function(output, input) return digitsAndLetters(output) == digitsAndLetters(input) and output or nil end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
