# What Arazzo 1.1 adds, of which the specification's examples show little.
arazzo: 1.1.0
$self: https://example.com/rides.arazzo.yaml
info: { title: Rides, summary: Rings and waits, version: '1' }
sourceDescriptions:
  - { name: bikes, url: bikes.yaml, type: openapi }
  - { name: bells, url: bells.yaml, type: asyncapi }
workflows:
  - workflowId: ring
    dependsOn: [unlock]
    successActions: [{ reference: $components.successActions.done }]
    failureActions: [{ name: stop, type: end }]
    parameters: [{ reference: $components.parameters.bike, value: 7 }]
    outputs:
      by: { context: $steps.wait.outputs.by, selector: $.name, type: jsonpath }
      at: { context: $steps.wait.outputs.by, selector: /time, type: jsonpointer }
    steps:
      - stepId: send
        channelPath: '{$sourceDescriptions.bells.url}#/channels/bell'
        action: send
        parameters: [{ name: bike, in: header, value: $inputs.bike }]
        requestBody:
          payload: { times: 2 }
          replacements:
            - target: /times
              targetSelectorType: jsonpointer
              value: { context: $inputs.bell, selector: /times, type: jsonpointer }
      - stepId: wait
        operationId: $sourceDescriptions.bells.hear
        action: receive
        correlationId: $inputs.bike
        timeout: 500
        dependsOn: [send, $workflows.unlock.steps.open]
        successCriteria:
          - {
              context: $message.payload,
              condition: $.heard,
              type: { type: jsonpath, version: rfc9535 },
            }
        outputs:
          by: { context: $message.payload, selector: /by, type: { type: xpath, version: xpath-31 } }
        onSuccess:
          [{ name: next, type: goto, workflowId: unlock, parameters: [{ name: bike, value: 7 }] }]
        onFailure:
          [{ name: again, type: retry, workflowId: unlock, parameters: [{ name: bike, value: 7 }] }]
      - { stepId: end, workflowId: unlock, parameters: [{ name: bike, value: 7 }] }
  - workflowId: unlock
    steps:
      [{ stepId: open, operationPath: '{$sourceDescriptions.bikes.url}#/paths/~1locks/delete' }]
components:
  parameters: { bike: { name: bike, in: query, value: 1 } }
  successActions: { done: { name: done, type: end, criteria: [{ condition: $statusCode == 200 }] } }
