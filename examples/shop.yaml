openapi: 3.0.3
info: { title: Bike shop, version: '1' }
servers:
  - url: /v1
paths:
  /bikes:
    get:
      responses:
        '200':
          description: The bikes in stock.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Bike' } }
    post:
      parameters:
        - { name: count, in: query, schema: { type: integer, minimum: 1, default: 1 } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Bike' }
      responses:
        '201':
          description: The new bike.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Bike' }
components:
  schemas:
    Bike:
      type: object
      required: [name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, maxLength: 40, example: Swift }
        size: { type: string, enum: [S, M, L], default: M }
        built: { type: string, format: date }
