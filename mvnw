#!/bin/sh
# Runs the installed Maven if it is 3.8.7 or later, and otherwise the one in .mvn/maven.properties, fetched once.
set -eu

fail() {
  echo "mvnw: $1" >&2
  exit 2
}

property() {
  sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/maven.properties" | tr -d '\r'
}

installed_will_do() {
  mvn -B --version 2>/dev/null </dev/null |
    sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p' |
    awk -F. '$1 * 1000000 + $2 * 1000 + $3 >= 3008007 { found = 1 } END { exit !found }'
}

download() {
  if command -v curl >/dev/null; then
    curl --fail --silent --location --connect-timeout 20 --output "$2" "$1"
  else
    wget --quiet --timeout=20 --output-document="$2" "$1" 2>/dev/null
  fi
}

sha512() {
  if command -v sha512sum >/dev/null; then sha512sum; else shasum -a 512; fi | cut -d ' ' -f 1
}

if installed_will_do; then
  exec mvn "$@"
fi

version=$(property version)
name=apache-maven-$version
cache=${XDG_CACHE_HOME:-$HOME/.cache}/newsdock
if [ ! -x "$cache/$name/bin/mvn" ]; then
  url=https://archive.apache.org/dist/maven/maven-3/$version/binaries/$name-bin.tar.gz
  mkdir -p "$cache"
  staged=$(mktemp -d "$cache/unfinished-XXXXXX")
  trap 'rm -rf "$staged"' EXIT
  echo "Fetching Maven $version" >&2
  download "$url" "$staged/archive" || fail "Cannot fetch $url with curl or wget. Install Maven 3.8.7 or later."
  [ "$(sha512 <"$staged/archive")" = "$(property sha512)" ] || fail "The checksum of $url is wrong, so it was not used."
  tar -xzf "$staged/archive" -C "$staged"
  # Another mvnw may have got there first.
  mv "$staged/$name" "$cache/" 2>/dev/null || [ -x "$cache/$name/bin/mvn" ] || fail "Cannot put Maven in $cache/$name."
  rm -rf "$staged"
fi
exec "$cache/$name/bin/mvn" "$@"
