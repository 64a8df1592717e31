# The three commands are Slurm's; replace them for another scheduler.
# Each rule declares its own threads, memory and time; memory and time double on every retry.
executor: cluster-generic
jobs: 50
local-cores: 2
retries: 2
latency-wait: 60
# Snakemake appends the job's script. sbatch may print `id;cluster`, which scancel would not take.
cluster-generic-submit-cmd: >-
  mkdir -p logs/cluster &&
  sh -c 'id=$(sbatch --parsable --job-name={rule} --output=logs/cluster/%j.log
  --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime} "$0")
  && echo "$id" | cut -d ";" -f 1'
# Snakemake appends the job's number. `failed` submits the job again, so it is said only on Slurm's
# own word. If Slurm has forgotten the job, Snakemake's check of its outputs decides.
# It first tries the command as a file name, which needs a slash within 255 characters.
cluster-generic-status-cmd: >-
  2>/dev/null sh -c 'id=$(echo "$0" | cut -d ";" -f 1);
  state=$(squeue --noheader --states=all --format=%T --jobs="$id" 2>&1) ||
  case $state in *"Invalid job id"*) state=;; *) state=UNREACHABLE;; esac;
  [ -n "$state" ] || state=$(sacct --noheader -X --parsable2 --format=State --jobs="$id");
  case $(echo "$state" | tail -n 1) in
  COMPLETED|"") echo success;;
  BOOT_FAIL|CANCELLED*|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT) echo failed;;
  *) echo running;; esac'
cluster-generic-cancel-cmd: scancel
