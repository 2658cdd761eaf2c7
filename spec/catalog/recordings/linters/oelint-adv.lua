-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/oelint-adv", "--quiet", "--messageformat={path}:{line}:{severity}:{id}:{msg}", "<project>/sample_1.0.bb" },
          code = 1,
          stderr = "<project>/sample_1.0.bb:1:info:oelint.var.bbclassextend:BBCLASSEXTEND should be set if possible [branch:true]\n<project>/sample_1.0.bb:1:error:oelint.var.mandatoryvar.DESCRIPTION:Variable 'DESCRIPTION' should be set [branch:true]\n<project>/sample_1.0.bb:1:error:oelint.var.mandatoryvar.LICENSE:Variable 'LICENSE' should be set [branch:true]\n<project>/sample_1.0.bb:1:error:oelint.var.mandatoryvar.SRC_URI:Variable 'SRC_URI' should be set [branch:true]\n<project>/sample_1.0.bb:1:info:oelint.var.suggestedvar.BUGTRACKER:Variable 'BUGTRACKER' should be set [branch:true]\n<project>/sample_1.0.bb:1:info:oelint.var.suggestedvar.CVE_PRODUCT:Variable 'CVE_PRODUCT' should be set [branch:true]\n<project>/sample_1.0.bb:1:info:oelint.var.suggestedvar.SECTION:Variable 'SECTION' should be set [branch:true]\n<project>/sample_1.0.bb:2:warning:oelint.vars.homepageping:'HOMEPAGE' isn't reachable [branch:true]\n<project>/sample_1.0.bb:2:warning:oelint.vars.homepageprefix:'HOMEPAGE' should start with 'http://' or 'https://' [branch:true]\n"
        } }
    },
    digest = "11034f209bec",
    install = "pypi oelint-adv==9.11.2",
    version = "9.11.2"
  } }
