import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy.integrate import DOP853

from allee_atlas.dynamics.attractors import find_attractors
from allee_atlas.dynamics.basins import compute_basins, label_starts
from allee_atlas.dynamics.kernels import flow_methods
from allee_atlas.dynamics.orbits import orbits
from support import ROOT, model, run

FINGERPRINT = """
import hashlib, sys
import numpy as np
from allee_atlas import load_model
from allee_atlas.dynamics.basins import compute_basins
from allee_atlas.dynamics.orbits import orbits
digest = hashlib.sha256()
for name in sys.argv[1:]:
    model = load_model(f"config/models/{name}.yaml")
    model = model.with_values(b=12) if name == "kang" else model
    digest.update(orbits(model, np.random.default_rng(0).random((2, 37)), np.arange(300)).tobytes())
    digest.update(compute_basins(model, 48).labels.tobytes())
for kind, x, y in [
    ("flow", "1e4*x*((1 - x)*(x - 0.01) - y/(1 + x))", "y*(x/(1 + x) - 0.2)"),
    ("flow", "x*(1 - x) - 2*x*y/(x + y) - 0.001", "y*(0.7*x/(x + y) - 0.5)"),
    ("map", "x*exp(3*(1 - x) - 4*y)", "x*(1 - exp(-4*y))"),
]:
    window = {"x": [0, 1], "y": [0, 1]}
    model = load_model({"kind": kind, "equations": {"x": x, "y": y}, "window": window})
    basins = compute_basins(model, 12)
    for found in basins.attractors:
        digest.update(found.points.tobytes() + repr(found.exponents).encode())
    digest.update(basins.labels.tobytes())
print(digest.hexdigest())
"""
ONE_ORBIT = """
from allee_atlas import load_model, orbit
from allee_atlas.dynamics.kernels import cache
compiled, compile = [], cache._compile
cache._compile = lambda source: compiled.append(source) or compile(source)
end = orbit(load_model("config/models/kang.yaml"), [0.3, 0.31], [500])
print(end.tobytes().hex(), bool(compiled))
"""


def random_starts(of, count):
    low, high = np.array(of.window).T[:, :, None]
    return low + (high - low) * np.random.default_rng(2).random((of.dimension, count))


def test_the_same_bits_on_every_cpu():
    """Kang's orbits are chaotic and their basin riddled, so one wrong bit would show."""
    native = run("-c", FINGERPRINT, "kang", "anguelov_phiri").stdout
    plain = {
        "NUMBA_CPU_NAME": "generic",
        "NPY_DISABLE_CPU_FEATURES": "X86_V3 X86_V4",
        "PYTHONWARNINGS": "ignore",
    }
    assert run("-c", FINGERPRINT, "kang", "anguelov_phiri", **plain).stdout == native
    assert len(native.strip()) == 64


@pytest.mark.parametrize("name", ["kang", "desilva_jang"])
def test_threads_and_chunks_change_nothing(name):
    of = model(name)
    starts, attractors, times = random_starts(of, 3001), find_attractors(of), [0, 7, 60]
    labels, paths = label_starts(of, attractors, starts), orbits(of, starts, times)
    for threads in (2, 5):
        assert np.array_equal(label_starts(of, attractors, starts, threads=threads), labels)
        assert orbits(of, starts, times, threads=threads).tobytes() == paths.tobytes()
    chunks = np.split(starts, [1, 18, 1500], axis=1)
    assert np.array_equal(
        np.concatenate([label_starts(of, attractors, chunk) for chunk in chunks]), labels
    )
    assert np.hstack([orbits(of, chunk, times) for chunk in chunks]).tobytes() == paths.tobytes()


@pytest.mark.parametrize(
    ("name", "values", "side"),
    [
        *(("kang", {"b": b}, 256) for b in (4, 6, 8, 10, 12, 13)),
        ("henon", {}, 128), ("delayed_logistic", {}, 128), ("chow_jang", {}, 128),
        ("desilva_jang", {}, 48), ("anguelov_phiri", {}, 32), ("rosenzweig_macarthur", {}, 24),
    ],
)  # fmt: skip
def test_stopping_early_changes_no_label(name, values, side):
    of = model(name).with_values(values)
    basins = compute_basins(of, side, threads=2)
    starts = np.array(np.meshgrid(*basins.axes)).reshape(2, -1)
    plain = label_starts(of, basins.attractors, starts, stop_early=False, threads=2)
    assert np.array_equal(plain, basins.labels.ravel())
    assert (plain >= 0).mean() > 0.5


def test_the_cache_survives_rivals_and_damage(tmp_path):
    cache = {"ALLEE_ATLAS_CACHE": str(tmp_path)}
    with ThreadPoolExecutor() as pool:
        first, second = pool.map(
            lambda _: run("-c", ONE_ORBIT, **cache).stdout.split()[0], range(2)
        )
    assert first == second
    assert run("-c", ONE_ORBIT, **cache).stdout.split() == [first, "False"]  # nothing was compiled
    truncated, flipped = tmp_path.iterdir()
    truncated.write_bytes(truncated.read_bytes()[:100])
    flipped.write_bytes(flipped.read_bytes()[:-200] + bytes(200))
    assert run("-c", ONE_ORBIT, **cache).stdout.split() == [first, "True"]
    assert run("-c", ONE_ORBIT, **cache).stdout.split() == [first, "False"]


@pytest.mark.parametrize("is_there", [True, False])
def test_the_tableau_is_scipys(monkeypatch, is_there):
    if not is_there:
        monkeypatch.setattr(flow_methods.runpy, "run_path", lambda path: {})
    a, *others = flow_methods.dormand_prince.__wrapped__()
    assert np.array_equal(a[:, :12], DOP853.A) and not a[:, 12:].any()
    for ours, theirs in zip(others, (DOP853.B, DOP853.C, DOP853.E5, DOP853.E3), strict=True):
        assert np.array_equal(ours, theirs[:12]) and not theirs[12:].any()


def test_a_home_that_cannot_be_written(tmp_path):
    # A file, since permissions would not stop root.
    (tmp_path / "home").touch()
    (tmp_path / ".snakemake").mkdir()
    script = ONE_ORBIT.replace("config/", f"{ROOT}/config/")
    environment = {"HOME": str(tmp_path / "home"), "PATH": ""}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    assert len(list((tmp_path / ".snakemake/kernels").iterdir())) == 2


def test_a_changed_equation_is_not_served_from_the_cache():
    logistic, ricker = model("logistic_map"), model("kang_17")
    assert orbits(logistic, [0.5], [1]).item() == 0.8
    assert orbits(ricker, [0.5], [1]).item() == pytest.approx(0.5 * np.exp(2.25 - 5 / 6))
