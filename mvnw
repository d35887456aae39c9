#!/bin/sh
# Runs a pinned Maven: from the cache, else fetched by an installed mvn (which honours the user's
# mirror), else from Apache's release archive. Either download must match the checksum.
set -eu

version=3.9.16
sha512=ed41650d42485cfc243fad22158caf9cbb5dc408ce7a09ddb94dd42a019de929ca43065bfa450612cf12bf78b5cafa3884b96c090de326ff590448c933454af3
cache=${MAVEN_USER_HOME:-$HOME/.m2}/hasten
name=apache-maven-$version
zip=$name-bin.zip

has() { command -v "$1" >/dev/null 2>&1; }
fail() { echo "mvnw: $*" >&2; exit 1; }

fetch() {
  url=https://archive.apache.org/dist/maven/maven-3/$version/binaries/$zip
  if has mvn && mvn -B -q dependency:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$version:zip:bin" >&2; then :
  elif has curl; then curl -fsSL -o "$zip" "$url"
  elif has wget; then wget -q -O "$zip" "$url"
  else return 1
  fi
}

checksum() { if has sha512sum; then sha512sum "$1"; else shasum -a 512 "$1"; fi | cut -d' ' -f1; }

install() (
  echo "mvnw: fetching Maven $version" >&2
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  cd "$work"
  fetch || fail "could not fetch Maven $version. Check the network, and install mvn, curl or wget."
  [ "$(checksum "$zip")" = "$sha512" ] || fail "$zip does not match its checksum. Try again."
  if has unzip; then unzip -q "$zip"; else "${JAVA_HOME:+$JAVA_HOME/bin/}jar" xf "$zip"; fi
  chmod +x "$name/bin/mvn"
  [ -d "$cache/$name" ] || mv "$name" "$cache/"
)

[ -x "$cache/$name/bin/mvn" ] || install
exec "$cache/$name/bin/mvn" "$@"
