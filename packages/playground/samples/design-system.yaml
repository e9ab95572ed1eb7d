version: '2021-05-07'
info:
  title: House rules
scenarios:
  - when: [http, transaction]
    then:
      - subject: [http, request, method]
        level: may
        values: [get, post, delete]
