type: object
properties:
  nearest:
    $ref: '#'
