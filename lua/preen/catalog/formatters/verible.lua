-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats SystemVerilog and Verilog.", url = "https://github.com/chipsalliance/verible", filetypes = {"systemverilog", "verilog"}},
    command = "verible-verilog-format",
    args = {"--failsafe_success=false", "--stdin_name", "$FILENAME", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
