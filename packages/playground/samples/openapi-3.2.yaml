openapi: 3.2.0
info:
  title: Bike positions
  version: 1.0.0
paths:
  /positions:
    query:
      responses:
        '200':
          summary: A stream of positions.
          content:
            application/jsonl:
              itemSchema:
                $ref: station.schema.json#/$defs/position
