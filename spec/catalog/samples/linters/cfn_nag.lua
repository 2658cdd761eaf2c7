return {
  docs = "https://github.com/stelligent/cfn_nag/blob/master/lib/cfn-nag/result_view/json_results.rb",
  not_run = "It comes from RubyGems.",
  file = "template.yaml",
  input = "Resources:\n  A: { Type: AWS::EC2::Volume }\n  B: { Type: AWS::EC2::Volume }\n",
  constructed = {
    stdout = [=[[{"filename": "$FILENAME", "file_results": {"failure_count": 2, "violations": [
      {"id": "F1", "type": "FAIL", "message": "Not encrypted", "logical_resource_ids": ["A", "B"], "line_numbers": [2, 3]},
      {"id": "W37", "type": "WARN", "message": "No key", "logical_resource_ids": ["A"], "line_numbers": [-1]}
    ]}}]]=],
    code = 2,
  },
  findings = {
    { line = 2, code = "F1", text = "A: { Type: AWS::EC2::Volume }", severity = "ERROR" },
    { line = 3, code = "F1", text = "B: { Type: AWS::EC2::Volume }", severity = "ERROR" },
    { line = 1, code = "W37", text = "Resources:", severity = "WARN" },
  },
}
