-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/semgrep", "scan", "--config", "<project>/.semgrep.yml", "--metrics=off", "--disable-version-check", "--no-rewrite-rule-ids", "--json", "<project>/sample.py" },
          code = 0,
          stderr = "               \n               \n┌─────────────┐\n│ Scan Status │\n└─────────────┘\n  Scanning 1 file tracked by git with 1 Code rule:\n  Scanning 1 file.\n                \n                \n┌──────────────┐\n│ Scan Summary │\n└──────────────┘\n✅ Scan completed successfully.\n • Findings: 1 (1 blocking)\n • Rules run: 1\n • Targets scanned: 1\n • Parsed lines: ~100.0%\n • No ignore information available\nRan 1 rule on 1 file: 1 finding.\n",
          stdout = '{"version":"1.185.0","results":[{"check_id":"no-eval","path":"<project>/sample.py","start":{"line":1,"col":19,"offset":18},"end":{"line":1,"col":29,"offset":28},"extra":{"message":"Parse it","fix":"parse(text)","metadata":{},"severity":"ERROR","fingerprint":"requires login","lines":"requires login","validation_state":"NO_VALIDATOR","engine_kind":"OSS"}}],"errors":[],"paths":{"scanned":["<project>/sample.py"]},"time":{"rules":[],"rules_parse_time":0.00037097930908203125,"profiling_times":{"config_time":0.41358160972595215,"core_time":0.7100286483764648,"ignores_time":0.00012874603271484375,"total_time":1.1505334377288818},"parsing_time":{"total_time":0.034416913986206055,"per_file_time":{"mean":0.034416913986206055,"std_dev":0.0},"very_slow_stats":{"time_ratio":0.0,"count_ratio":0.0},"very_slow_files":[]},"scanning_time":{"total_time":0.061254024505615234,"per_file_time":{"mean":0.061254024505615234,"std_dev":0.0},"very_slow_stats":{"time_ratio":0.0,"count_ratio":0.0},"very_slow_files":[]},"matching_time":{"total_time":0.026539087295532227,"per_file_and_rule_time":{"mean":0.026539087295532227,"std_dev":0.0},"very_slow_stats":{"time_ratio":0.0,"count_ratio":0.0},"very_slow_rules_on_files":[]},"tainting_time":{"total_time":0.0,"per_def_and_rule_time":{"mean":0.0,"std_dev":0.0},"very_slow_stats":{"time_ratio":0.0,"count_ratio":0.0},"very_slow_rules_on_defs":[]},"fixpoint_timeouts":[],"prefiltering":{"project_level_time":0.0,"file_level_time":0.0,"rules_with_project_prefilters_ratio":0.0,"rules_with_file_prefilters_ratio":1.0,"rules_selected_ratio":1.0,"rules_matched_ratio":1.0},"targets":[],"total_bytes":0,"max_memory_bytes":90403136},"engine_requested":"OSS","skipped_rules":[],"profiling_results":[]}\n'
        } }
    },
    digest = "7784d622db8d",
    install = "pypi semgrep==1.185.0",
    version = "1.185.0"
  } }
