name: Set up msgkit
description: Install msgkit, and put msgfmt, msgmerge, xgettext and its other commands on the PATH.

inputs:
  version:
    description: >-
      A release, such as 0.1.0, or latest. By default it is the action's own ref if that is a full
      version tag, and otherwise latest.
    default: ""
  base-url:
    description: >-
      Where the releases are, for a mirror. Files are read from BASE/download/vVERSION/, or from
      BASE/latest/download/.
    default: https://github.com/OWNER/msgkit/releases

runs:
  using: composite
  steps:
    - name: Install msgkit
      shell: bash
      env:
        MSGKIT_VERSION: ${{ inputs.version }}
        MSGKIT_BASE_URL: ${{ inputs.base-url }}
        MSGKIT_ACTION_REF: ${{ github.action_ref }}
      run: bash "$GITHUB_ACTION_PATH/tools/action/install.sh"
