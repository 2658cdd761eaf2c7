-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats QML.", url = "https://doc.qt.io/qt-6/qtqml-tooling-qmlformat.html", filetypes = {"qml"}},
    command = "qmlformat",
    args = {"-i", "$FILENAME"},
    stdin = false,
    root_markers = {".qmlformat.ini"},
    executes_code = false,
    changes = "layout"
}
return ____exports
