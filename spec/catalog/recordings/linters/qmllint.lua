-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/qmllint", "--json", "-", "<project>/Sample.qml" },
          code = 0,
          stdout = '{"files":[{"filename":"<project>/Sample.qml","success":false,"warnings":[{"charOffset":0,"column":1,"id":"import","length":6,"line":1,"message":"Warnings occurred while importing module \\"QtQml\\":","suggestions":[],"type":"warning"},{"charOffset":0,"column":1,"id":"import","length":6,"line":1,"message":"Failed to import QtQml. Are your import paths set up properly?","suggestions":[],"type":"warning"},{"charOffset":13,"column":1,"id":"import","length":8,"line":2,"message":"QtObject was not found. Did you add all imports and dependencies?","suggestions":[],"type":"warning"},{"charOffset":51,"column":28,"id":"unqualified","length":7,"line":3,"message":"Unqualified access","suggestions":[],"type":"warning"}]}],"revision":4}'
        } }
    },
    digest = "68542cad2d95",
    install = "forky qt6-declarative-dev-tools",
    version = "6.11.2"
  } }
