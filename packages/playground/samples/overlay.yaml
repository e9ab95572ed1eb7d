overlay: 1.1.0
info:
  title: The public view of the bike share
  version: 1.0.0
actions:
  - target: $.paths.*[?@.deprecated]
    remove: true
  - target: $.info
    update:
      x-audience: public
