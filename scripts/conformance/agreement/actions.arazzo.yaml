# The objects of Arazzo 1.0 that the specification's examples lack.
arazzo: 1.0.1
info: { title: Rides, version: '1' }
sourceDescriptions: [{ name: bikes, url: bikes.yaml }]
workflows:
  - workflowId: unlock
    dependsOn: [$sourceDescriptions.bikes.login]
    failureActions: [{ reference: $components.failureActions.again }]
    steps:
      - stepId: open
        operationId: unlock
        requestBody:
          { payload: { bike: 0 }, replacements: [{ target: /bike, value: $inputs.bike }] }
        onFailure: [{ name: back, type: goto, stepId: open }]
components:
  successActions: { done: { name: done, type: end } }
  failureActions:
    again:
      name: again
      type: retry
      retryAfter: 1.5
      retryLimit: 3
      criteria: [{ context: $statusCode, condition: ^5, type: regex }]
