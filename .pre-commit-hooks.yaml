- id: msgkit-check
  name: msgkit check
  description: Find faults in the catalogs that a commit changes.
  entry: msgkit check
  language: node
  files: \.pot?$
  # msgkit has threads of its own.
  require_serial: true

- id: msgkit-fmt
  name: msgkit fmt
  description: Lay out the catalogs and templates that a commit changes.
  entry: msgkit fmt
  language: node
  files: \.pot?$
  require_serial: true

- id: msgkit-extract
  name: msgkit extract --check
  description: Fail if the template lags behind the sources.
  entry: msgkit extract --check
  language: node
  always_run: true
  pass_filenames: false

- id: msgkit-update
  name: msgkit update --check
  description: Fail if a catalog lags behind the template.
  entry: msgkit update --check
  language: node
  files: (\.pot?|msgkit\.json)$
  pass_filenames: false
