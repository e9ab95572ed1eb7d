get:
  responses:
    '200':
      description: A station.
      content:
        application/json:
          schema:
            $ref: Station.yaml
