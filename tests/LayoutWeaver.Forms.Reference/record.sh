#!/bin/sh
# Records the bounds and the behaviour with the unwoven framework under Wine. Needs wine and xvfb.
set -eu
project=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export WINEPREFIX="$scratch/wine" WINEDEBUG=-all

dotnet publish "$project" --runtime win-x64 --self-contained --artifacts-path "$scratch/build" --output "$scratch/app"
cd "$project"
for dpi in 96 192; do
    xvfb-run --auto-servernum --server-args='-screen 0 3840x2160x24' sh -eu -c '
        wine reg add "HKCU\\Control Panel\\Desktop" /v LogPixels /t REG_DWORD /d "$1" /f
        wineserver --wait
        wine "$2" .
        wineserver --wait' sh "$dpi" "$scratch/app/LayoutWeaver.Forms.Reference.exe"
done
