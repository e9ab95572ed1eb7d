functions: [maxWords]
rules:
  operation-summary:
    message: Give the operation a summary
    severity: error
    given: $.paths[*][get,put,post,delete]
    then: { field: summary, function: truthy }
  short-title:
    message: '{{error}}'
    given: $.info.title
    then: { function: maxWords, functionOptions: { most: 1 } }
