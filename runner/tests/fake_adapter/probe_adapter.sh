#!/usr/bin/env bash
# A stepped adapter that shows probe.ram as its RAM and probe.trace as its trace, and has no PAL.
# usage: probe_adapter.sh ROM REGION BOARD REPLY, where REPLY ends the greeting if BOARD is not empty

printf '@0 %s\n' "protocol 1" "name probe" "version 1" "capabilities ram board bus-trace" "regions pal"
if [[ $2 == pal ]]; then
    echo "@0 unsupported no PAL"
elif [[ $3 ]]; then
    echo "@0 $4"
else
    echo "@0 ok"
fi
while read -r number request file; do
    reply=ok
    case $request in
    frame) ;;
    ram | trace) cp "probe.$request" "$file" ;;
    *) reply=unsupported ;;
    esac
    echo "@$number $reply"
done
