-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats AWK with GNU Awk's pretty-printer.", url = "https://www.gnu.org/software/gawk/manual/gawk.html", filetypes = {"awk"}},
    command = "gawk",
    args = {"-f", "-", "-o-"},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
