// Gradescope asks for two shell scripts. It keeps the zip in /autograder/source, and runs a copy of
// run_autograder in /autograder.

export const SETTINGS_FILE = "statphys-autograder.json";

export interface AutograderSettings {
  version: 1;
  /** One of these two, as the flags have them. */
  lectures?: string;
  exercises?: string;
  visibility: string;
}

const PREAMBLE = `#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
if [ -d source/statphys ]; then cd source; fi
export PATH="$PWD/node/node_modules/.bin:$PATH"
`;

export const SETUP = `${PREAMBLE}
# Ubuntu's own Node is too old, but its npm can fetch a new one.
if ! node -e 'process.exit(process.features.require_module ? 0 : 1)' 2>/dev/null; then
  if ! command -v npm >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends npm
  fi
  case "$(uname -m)" in aarch64) arch=arm64 ;; *) arch=x64 ;; esac
  npm install --prefix node --ignore-scripts --no-audit --no-fund "node-linux-$arch@22" npm@10
  hash -r
fi
node statphys/bin/statphys.js --version # this installs the packages
`;

export const RUN_AUTOGRADER = `${PREAMBLE}
exec node statphys/dist/kit/classroom/platforms/gradescope-autograder.js "$PWD/.."
`;
