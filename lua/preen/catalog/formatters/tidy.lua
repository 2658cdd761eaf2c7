-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Mends and indents HTML or XML.", url = "https://www.html-tidy.org/", filetypes = {"html", "xhtml", "xml"}},
    command = "tidy",
    args = function(_self, ____bindingPattern0)
        local filetype
        filetype = ____bindingPattern0.filetype
        return {
            "-quiet",
            "-utf8",
            "-indent",
            "--tidy-mark",
            "no",
            "--show-warnings",
            "no",
            unpack(filetype == "xml" and ({"-xml"}) or ({"--show-body-only", "auto"}))
        }
    end,
    exit_codes = {0, 1},
    executes_code = false,
    changes = "content",
    side_effect_free = true
}
return ____exports
