-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
____exports.default = {
    meta = {description = "Finds mistakes in QML.", url = "https://doc.qt.io/qt-6/qtqml-tooling-qmllint.html", filetypes = {"qml"}},
    command = "qmllint",
    args = {"--json", "-", "$FILENAME"},
    stdin = false,
    temp_file = true,
    real_path = true,
    root_markers = {".qmllint.ini"},
    exit_codes = {0, 1, 255},
    executes_code = false,
    positions = {unit = "utf16"},
    parser = fromJson(function(____bindingPattern0)
        local files
        files = ____bindingPattern0.files
        return __TS__ArrayFlatMap(
            files,
            function(____, ____bindingPattern0)
                local warnings
                local file
                file = ____bindingPattern0.filename
                warnings = ____bindingPattern0.warnings
                return collect(
                    warnings,
                    function(____bindingPattern0)
                        local message
                        local severity
                        local code
                        local length
                        local column
                        local line
                        line = ____bindingPattern0.line
                        column = ____bindingPattern0.column
                        length = ____bindingPattern0.length
                        if length == nil then
                            length = 0
                        end
                        code = ____bindingPattern0.id
                        severity = ____bindingPattern0.type
                        message = ____bindingPattern0.message
                        local ____file_1 = file
                        local ____line_2 = line
                        local ____column_3 = column
                        local ____temp_0
                        if column == nil then
                            ____temp_0 = nil
                        else
                            ____temp_0 = column + length
                        end
                        return {
                            file = ____file_1,
                            line = ____line_2,
                            column = ____column_3,
                            end_column = ____temp_0,
                            code = code,
                            severity = severity,
                            message = message
                        }
                    end
                )
            end
        )
    end)
}
return ____exports
