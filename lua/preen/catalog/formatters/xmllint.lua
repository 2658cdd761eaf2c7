-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Indents XML with libxml2.", url = "https://gitlab.gnome.org/GNOME/libxml2", filetypes = {"xml", "svg", "xsd", "xslt"}},
    command = "xmllint",
    args = {"--format", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
