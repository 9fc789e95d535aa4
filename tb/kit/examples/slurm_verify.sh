#!/bin/bash
# Runs 'texdec verify' as a Slurm job array, and merges the shards when all have ended.
#
#   slurm_verify.sh SHARDS FOLDER [ARGUMENT OF texdec verify]...
#
# FOLDER must be new, and on a file system that the nodes share. It gets each shard's JSON and log,
# verdict.txt and junit.xml. The exit status is the merge's. Choose a partition, an account or a
# time limit with Slurm's own SBATCH_* variables, and the program with TEXDEC.
set -euo pipefail

case ${1:-} in
  --run-shard)
    shards=$2 folder=$3
    shift 3
    exec "$TEXDEC" verify "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --json \
      >"$folder/shard-$SLURM_ARRAY_TASK_ID.json" 2>"$folder/shard-$SLURM_ARRAY_TASK_ID.log"
    ;;
  --merge)
    exec "$TEXDEC" merge "$2"/shard-*.json --junit "$2/junit.xml" >"$2/verdict.txt" 2>&1
    ;;
esac

if [[ $# -lt 2 || ! $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 SHARDS FOLDER [ARGUMENT OF texdec verify]..." >&2
  exit 2
fi
shards=$1 folder=$(realpath -m -- "$2")
shift 2
if ! TEXDEC=$(command -v "${TEXDEC:-texdec}"); then
  echo "$0: texdec is not on PATH: set TEXDEC to the program" >&2
  exit 2
fi
export TEXDEC
mkdir -- "$folder" || exit 2

array=$(sbatch --parsable --job-name texdec --array "0-$((shards - 1))" --output /dev/null \
  "$0" --run-shard "$shards" "$folder" "$@")
# The merge runs however the shards ended: it names any that is missing.
status=0
sbatch --quiet --wait --job-name texdec-merge --dependency "afterany:${array%%;*}" \
  --output /dev/null "$0" --merge "$folder" || status=$?
cat -- "$folder/verdict.txt"
((status < 2)) || sort -u -- "$folder"/shard-*.log >&2
exit "$status"
