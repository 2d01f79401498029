#!/usr/bin/env bash
# The one step of action.yml. It must also run in macOS's Bash 3.2, and in Git Bash on Windows.
set -euo pipefail

fail() {
  # A line break in an input would start another workflow command.
  echo "::error title=msgkit::${1//[$'\r\n']/ }"
  exit 1
}

is_version() {
  local pattern='^v?[0-9]+\.[0-9]+\.[0-9]+(-[0-9A-Za-z.-]+)?$'
  [[ $1 =~ $pattern ]]
}

download() {
  curl --fail --silent --show-error --location --globoff --retry 3 --connect-timeout 30 \
    --output "$1" --url "$release/$1" ||
    fail "cannot download $release/$1; check the inputs version and base-url"
}

sha256() {
  if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | cut -d ' ' -f 1
}

case $RUNNER_OS/$RUNNER_ARCH in
  Linux/X64) archive=msgkit-x86_64-unknown-linux-gnu.tar.gz ;;
  Linux/ARM64) archive=msgkit-aarch64-unknown-linux-gnu.tar.gz ;;
  macOS/X64) archive=msgkit-x86_64-apple-darwin.tar.gz ;;
  macOS/ARM64) archive=msgkit-aarch64-apple-darwin.tar.gz ;;
  Windows/X64) archive=msgkit-x86_64-pc-windows-msvc.zip ;;
  *) fail "there is no executable for $RUNNER_OS on $RUNNER_ARCH; use Linux or macOS on X64 or ARM64, or Windows on X64" ;;
esac

version=$MSGKIT_VERSION base=${MSGKIT_BASE_URL%/}
[[ $base ]] || fail "base-url is empty; leave it out, or give a mirror's address"
if [[ -z $version ]] && is_version "$MSGKIT_ACTION_REF"; then version=$MSGKIT_ACTION_REF; fi
if [[ ${version:-latest} == latest ]]; then
  release=$base/latest/download
elif is_version "$version"; then
  release=$base/download/v${version#v}
else
  fail "version must be latest or a full version such as 1.2.3, not \"$version\""
fi

# From here on paths are relative, as Git Bash's tools misread some of Windows's.
cd "$RUNNER_TEMP"
cd "$(mktemp -d msgkit.XXXXXX)"
folder=$PWD
trap 'cd .. && rm -rf "$folder"' EXIT

download SHA256SUMS
expected=$(awk -v name="$archive" '$2 == name { print $1 }' SHA256SUMS)
[[ $expected ]] || fail "$release/SHA256SUMS does not list $archive"
download "$archive"
actual=$(sha256 <"$archive")
[[ $actual == "$expected" ]] ||
  fail "the SHA-256 sum of $archive is $actual, but SHA256SUMS says $expected; nothing was installed"

if [[ $archive == *.zip ]]; then
  executable=./msgkit.exe
  unzip -q "$archive" && chmod +x "$executable"
else
  executable=./msgkit
  tar -xzf "$archive"
fi || fail "cannot unpack $archive"
rm "$archive"

"$executable" link bin || fail "the executable of $archive failed on this runner; on Linux it needs glibc"
# Later steps may use any shell, so Windows gets a path of its own kind.
if command -v cygpath >/dev/null; then cygpath -w "$folder/bin"; else echo "$folder/bin"; fi >>"$GITHUB_PATH"
trap - EXIT
