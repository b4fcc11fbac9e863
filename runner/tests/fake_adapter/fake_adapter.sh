#!/usr/bin/env bash
# An adapter that behaves as the text at the start of the ROM's PRG says, from the folder of a test
# that has put good.ram, running.ram and other.ram there.
# usage: fake_adapter.sh ROM RAM FRAMES      at the least level
#        fake_adapter.sh ROM [BOARD]         stepped, with greeting.txt as its greeting

read -r -d '' behaviour < <(tail -c +17 "$1" | head -c 32)

# Leaves behind a process that is in no group or session of ours, and whose parent has gone.
fork_away() {
    (cd "$HOME" && setsid sh -c 'touch away; sleep 600 & sleep 600' &)
    until [[ -e $HOME/away ]]; do sleep 0.01; done
}

write_ram() {
    case $behaviour in
    crash) kill -SEGV $$ ;;
    hang) sleep 600 ;;
    fork) fork_away && cp good.ram "$1" && exit 0 ;;
    fork-hang) fork_away && sleep 600 ;;
    flood) exec cat /dev/zero ;;
    complain) cp good.ram "$1" && echo "no mapper in $HOME/rom.nes" >&2 && exit 3 ;;
    node) printf 'Error: no cart\n    at main (a.js:1)\n}\n\nNode.js v20.1.0\n' >&2 && exit 1 ;;
    mutter) printf 'starting\nno line end' >&2 && exit 1 ;;
    nothing) ;;
    short) head -c 2047 good.ram >"$1" ;;
    huge) truncate -s 1T "$1" ;;
    pipe) mkfifo "$1" ;;
    garbage) yes NESC | head -c 2048 >"$1" ;;
    stale) cp other.ram "$1" ;;
    once) [[ -e $HOME/wrote ]] || { cp running.ram "$1" && touch "$HOME/wrote"; } ;;
    unfinished) cp running.ram "$1" ;;
    *) cp good.ram "$1" ;;
    esac
}

say() {
    case $behaviour in
    crlf) printf '%s \r\n\r\n' "$1" ;;
    utf16) printf '%s\r\n' "$1" | iconv -t UTF-16LE ;;
    noisy) printf '@home\n\xff\x00 ok\n%9999s\n%s\n' noise "$1" ;;
    *) echo "$1" ;;
    esac
}

if (($# == 3)); then
    write_ram "$2"
    exit 0
fi

case $behaviour in
crlf) printf '\xef\xbb\xbf' ;;
utf16) printf '\xff\xfe' ;;
esac
while read -r line; do say "@0 $line"; done <greeting.txt
case $behaviour/${2-} in
refuse/*) say "@0 error no mapper 5" ;;
*/mapper-d | */pal | no-board/*) say "@0 unsupported no board $2" ;;
*) say "@0 ok" ;;
esac
while read -r number request file; do
    [[ $request != ram ]] || write_ram "$file"
    case $behaviour/$request in
    echo/*) say "@1 ok" ;;
    babble/*) say "@$number fine" ;;
    */frame | */ram | */trace) say "@$number ok" ;;
    *) say "@$number unsupported" ;;
    esac
done
