#!/bin/sh
# Fuzzes the reader with libFuzzer, from the pastes of its tests: scripts/fuzz-reader.sh [SECONDS]
# It needs a C++ compiler and libFuzzer.a (Debian's libfuzzer-14-dev, or set LIBFUZZER), but no nightly Rust.
set -eu
cd "$(dirname "$0")/.."
library=${LIBFUZZER:-$(ls /usr/lib/llvm-*/lib/libFuzzer.a | tail -n 1)}
work=target/fuzz
mkdir -p $work/corpus

# These flags reach the reader's crate alone, so coverage counts no arithmetic.
cargo rustc -p proper-cover-syntax --lib --features fuzz --crate-type staticlib -- \
  -C passes=sancov-module \
  -C llvm-args=-sanitizer-coverage-level=3 \
  -C llvm-args=-sanitizer-coverage-inline-8bit-counters \
  -C llvm-args=-sanitizer-coverage-pc-table
c++ "$library" target/debug/libproper_cover_syntax.a -lpthread -ldl -o $work/reader

awk -v to=$work/corpus '/^=== / { close(file); file = to "/paste-" ++count; next } !/^--[>?!~] / { print > file }' \
  crates/syntax/tests/pastes/*.txt
exec $work/reader $work/corpus -max_total_time="${1:-120}" -max_len=600 -timeout=20 -rss_limit_mb=1000 \
  -artifact_prefix=$work/ -print_final_stats=1
