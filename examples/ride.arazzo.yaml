arazzo: 1.0.1
info:
  title: Take a ride
  version: 1.0.0
sourceDescriptions:
  - name: bikeShare
    url: ./bike-share.yaml
    type: openapi
workflows:
  - workflowId: takeRide
    summary: Unlock a bike at the nearest station.
    inputs:
      type: object
      properties:
        near: { type: string }
    failureActions:
      - reference: $components.failureActions.waitForService
    steps:
      - stepId: findStation
        operationId: listStations
        parameters:
          - { name: near, in: query, value: $inputs.near }
        successCriteria:
          - condition: $statusCode == 200
        onSuccess:
          - name: noStation
            type: end
            criteria:
              - condition: $response.body#/0 == null
        outputs:
          bike: $response.body#/0/bikes/0
      - stepId: unlock
        operationId: startRide
        requestBody:
          contentType: application/json
          payload: { bike: $steps.findStation.outputs.bike }
        successCriteria:
          - condition: $statusCode == 201
        onFailure:
          - name: taken
            type: goto
            stepId: findStation
            criteria:
              - condition: $statusCode == 409
          - name: giveUp
            type: end
            criteria:
              - condition: $statusCode == 402
        outputs:
          ride: $response.body#/id
    outputs:
      ride: $steps.unlock.outputs.ride
components:
  failureActions:
    waitForService:
      name: waitForService
      type: retry
      retryAfter: 2
      retryLimit: 3
      criteria:
        - condition: $statusCode == 503
