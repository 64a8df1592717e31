"""A project that builds quickly, with markup in every name that a user can set."""

import pytest

from support import copy_project, edit, made_once, snakemake

HOSTILE = (
    r'=1+1 <script>alert(1)</script> #read("/absent.txt") \input{x} 100% a_b $x$'
    """ `false` {y} 'q' "d" $(false)"""
)


def small_project(folder):
    """One paper and one study, with markup in every name that a user can set."""
    project = copy_project(folder)
    quoted = "'" + HOSTILE.replace("'", "''") + "'"
    for old, new in (
        ("desilva_jang, anguelov_phiri, chow_jang, kang, bodine_yust", "bodine_yust"),
        ("dpi: 300", "dpi: 60"),
        ("algebraic_sets: 10000", "algebraic_sets: 100"),
        ("dynamic_sets: 200", "dynamic_sets: 10"),
        ('depositor: ""', f"depositor: {quoted}\n  title: {quoted}"),
    ):
        edit(project / "config/config.yaml", old, new)
    (project / "config/papers/bodine_yust.yaml").write_text(
        f"""
label: {quoted}
authors: [{quoted}]
title: {quoted}
venue: {quoted}
model: zhou
figures:
  fig1:
    title: {quoted}
    why: {quoted}
    compute: orbits
    draw: orbits
    settings: {{points: 200}}
    printed: {{r1: 0.5, r2: 0.1, delta: 0.03, theta: 0.01, B: 4}}
    panels:
      a: {{reconstructed: {{N0: 15, P0: 20, t_end: 50}}}}
tables:
  table3: {{title: {quoted}, compute: formulas, draw: formula_table, panels: {{row1: {{}}}}}}
""",
        encoding="utf-8",
    )
    edit(project / "config/models/zhou.yaml", "Predator and prey with an Allee effect", quoted)
    for study in (project / "config/studies").iterdir():
        study.unlink()
    study = (
        f"title: {quoted}\nmodel: kang\nstarts: 16\nchunk_size: 1\nsets: "
        f"{{list: [{{b: 8}}, {{b: 12}}]}}"
    )
    (project / "config/studies/chaos.yaml").write_text(study, encoding="utf-8")
    return project


@pytest.fixture(scope="session")
def hostile():
    return HOSTILE


@pytest.fixture(scope="session")
def make_small_project():
    return small_project


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    """The small project, built, with a file left over from some earlier configuration."""

    def make(folder):
        project = small_project(folder)
        (project / "results/bodine_yust/figures").mkdir(parents=True)
        (project / "results/bodine_yust/figures/fig9.png").write_text("stale")
        snakemake(
            project, SOURCE_DATE_EPOCH="1700000000", TZ="UTC", LC_ALL="C.UTF-8", PYTHONHASHSEED="1"
        )

    return made_once(tmp_path_factory, "small", make)
