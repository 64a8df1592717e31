"""The commands of the cluster-generic profile, against stand-ins for Slurm's."""

import os
import subprocess

import pytest
import yaml

from support import ROOT

PROFILE = yaml.safe_load((ROOT / "workflow/profiles/cluster-generic/config.yaml").read_text())
FORGOTTEN = "echo 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1"


def answer(folder, command, **programs):
    for name, script in programs.items():
        (folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (folder / name).chmod(0o755)
    environment = {"PATH": f"{folder}:{os.environ['PATH']}"}
    done = subprocess.run(
        command, shell=True, cwd=folder, env=environment, capture_output=True, text=True
    )
    return done.returncode, done.stdout.strip()


@pytest.mark.parametrize(
    ("squeue", "sacct", "expected"),
    [
        ('[ "$4" = --jobs=17 ] && echo COMPLETED', "exit 1", "success"),
        ("echo PENDING", "exit 1", "running"),
        ("echo CANCELLED", "exit 1", "failed"),
        ("echo 'Socket timed out on send/recv operation' >&2; exit 1", "echo FAILED", "running"),
        (FORGOTTEN, "echo 'CANCELLED by 0'", "failed"),
        (FORGOTTEN, "echo COMPLETED", "success"),
        (FORGOTTEN, "exit 1", "success"),
    ],
)
def test_only_slurms_own_word_fails_a_job(tmp_path, squeue, sacct, expected):
    command = f"{PROFILE['cluster-generic-status-cmd']} '17;north'"
    assert answer(tmp_path, command, squeue=squeue, sacct=sacct) == (0, expected)


def test_submitting_gives_the_number_alone_or_fails(tmp_path):
    needs = type("Resources", (), {"mem_mb": 1, "runtime": 1})
    command = PROFILE["cluster-generic-submit-cmd"].format(rule="r", threads=1, resources=needs)
    sbatch = '[ "$7" = "a job.sh" ] && echo "17;north"'
    assert answer(tmp_path, f'{command} "a job.sh"', sbatch=sbatch) == (0, "17")
    assert answer(tmp_path, f"{command} job.sh", sbatch="exit 1") == (1, "")


def test_snakemake_reads_the_profile(build):
    profile = ROOT / "workflow/profiles/cluster-generic"
    assert "kang_fig1" in build("kang_fig1", "--dry-run", "--profile", profile).stdout
