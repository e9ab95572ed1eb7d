swagger: '2.0'
info:
  title: Bikes
  version: '1'
  description: |+
    Rides.

host: example.com
basePath: /v1
schemes:
  - https
  - http
consumes: [application/json, application/xml]
produces:
  - application/json
  - application/xml
paths:
  /bikes:
    parameters:
      - name: photo
        in: formData
        type: file
        required: true
        x-example: a.png
    put:
      consumes:
        - multipart/form-data
        - application/x-www-form-urlencoded
      schemes: [wss]
      parameters:
        - $ref: '#/parameters/tags'
        - name: ids
          in: query
          type: array
          collectionFormat: pipes
          items:
            type: integer
            minimum: 0
            exclusiveMinimum: true
          x-examples:
            few: [1]
            many:
              - 1
              - 2
      responses:
        200:
          description: >
            The photo,
            as it is stored.
          schema:
            type: file
          headers:
            Left: { type: integer, x-nullable: true }
    post:
      produces: [text/csv]
      responses:
        default:
          $ref: '#/responses/Problem'

  /rides:
    post:
      parameters:
      - in: body
        name: ride
        schema:
          type: object
          properties: &times
            start:
              type: string
              format: byte
              x-nullable: true
            end: {
              type: number,
              maximum: 9,
              exclusiveMaximum: false
            }
        x-examples:
          application/json:
            start: now
      responses:
        201:
          description: Started
          schema:
            $ref: '#/definitions/E Bike'
          examples:
            Short:
              gears: 1
            Long: { gears: 2 }
    put:
      parameters:
        - $ref: '#/parameters/bike'
      responses: { 204: { description: Done } }
parameters:
  tags:
    name: tags
    in: formData
    type: array
    items:
      type: string
    collectionFormat: multi
  bike:
    name: bike
    in: body
    schema:
      $ref: '#/definitions/Bike'
      x-nullable: true
responses:
  Problem:
    description: Failed
    schema:
      properties:
        <<: *times
        reason:
          type:
            - string
            - 'null'
          example: |
            # No comment.
securityDefinitions:
  basic:
    type: basic
  oauth:
    type: oauth2
    flow: application
    tokenUrl: https://example.com/token
    scopes:
      ride: Rides
definitions:
  Bike:
    discriminator: kind
    required:
      - kind
    properties:
      kind:
        type: string
        enum:
          - Bike
        x-nullable: true
        xml:
          attribute: true
          wrapped: false
      times:
        properties: *times
  E Bike:
    allOf:
      - $ref: '#/definitions/Bike'
    x-nullable: true
