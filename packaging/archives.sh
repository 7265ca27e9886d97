#!/usr/bin/env bash
# Builds archives of the program that need no .NET on the machine, each with the samples and the manual.
# Usage: packaging/archives.sh [--out FOLDER] [PLATFORM...]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1
known=(linux-x64 linux-arm64 win-x64 win-arm64 osx-x64 osx-arm64)

refuse() {
  echo "error: $1" >&2
  exit 2
}

out=$root/artifacts
if [ "${1-}" = --out ]; then
  [ $# -gt 1 ] || refuse "--out needs a folder."
  out=$2
  shift 2
fi
[ $# -gt 0 ] || set -- "${known[@]}"
for platform; do
  [[ " ${known[*]} " == *" $platform "* ]] || refuse "There is no platform $platform. The choices are ${known[*]}."
  [[ $platform != win-* ]] || command -v zip >/dev/null || refuse "The archive for $platform needs the program zip."
done

mkdir -p "$out"
out=$(cd "$out" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
project=$root/src/Mortality.Cli
version=$(dotnet msbuild "$project" -getProperty:Version)
this_platform=$(dotnet msbuild "$project" -getProperty:NETCoreSdkPortableRuntimeIdentifier)

# The program notes what each command had to compile, and starts sooner the next time. This spares users the first time.
# It ignores the caller's settings, which might name a real study's database.
record_startup() (
  cd "$(mktemp -d "$scratch/study.XXXXXX")"
  env -i "$1/bin/mortality" run --inbox "$1/samples/inbox" --Ingest:SettleTime 00:00:00 >/dev/null
  env -i "$1/bin/mortality" review list >/dev/null
)

for platform; do
  name=mortality-$version-$platform
  folder=$scratch/$name
  dotnet publish "$project" -c Release -r "$platform" --self-contained -o "$folder/bin"
  rm -f "$folder"/bin/*.xml
  cp -R "$root/README.md" "$root/docs" "$root/samples" "$folder"
  [ "$platform" != "$this_platform" ] || record_startup "$folder"

  if [[ $platform == win-* ]]; then
    archive=$out/$name.zip
    rm -f "$archive"
    (cd "$scratch" && zip --quiet --recurse-paths "$archive" "$name")
  else
    archive=$out/$name.tar.gz
    tar -czf "$archive" -C "$scratch" "$name"
  fi
  rm -rf "$folder"
  echo "Wrote $archive"
done
