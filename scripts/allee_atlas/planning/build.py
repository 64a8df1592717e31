"""The one object through which the rules see the plan, and all that we ask of Snakemake."""

import atexit
import filecmp
import gc
import os
import re
import shlex
import sys
import textwrap
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import ancient
from snakemake.logging import logger
from snakemake.rules import Rule

from allee_atlas.errors import InputError, describe
from allee_atlas.files import check_writable, write_bytes
from allee_atlas.planning import terminal
from allee_atlas.planning.config import Config
from allee_atlas.planning.locking import lock
from allee_atlas.planning.plan import ARCHIVE, PACKED, PUBLICATIONS, make_plan
from allee_atlas.planning.remembered import PLANS
from allee_atlas.planning.tasks import Ledger, Task, Tasks
from allee_atlas.project import ROOT, config_folder
from allee_atlas.running import records, warm_process
from allee_atlas.running.launch import WARM_ADDRESS
from allee_atlas.running.ticket import DAMAGED

# With fewer jobs than this, starting the warm process would cost more than it saves.
_MANY_JOBS = 6

Wildcards = Any


def _can_fork() -> bool:
    """Forking a process with these libraries loaded is safe on Linux only."""
    return sys.platform == "linux" and not os.environ.get("ALLEE_ATLAS_COLD_JOBS")


@dataclass(frozen=True)
class Command:
    words: tuple[str, ...]

    def __str__(self) -> str:
        return shlex.join(self.words)

    def caption(self, path: str) -> str:
        """For `snakemake --report`, since the captions exist only after the build."""
        prose, _, table = Path(path).read_text(encoding="utf-8").partition("\n\n")
        text = " ".join(prose.split())
        text = re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", text)  # plain text in reStructuredText
        return f"{text}\n\n::\n\n{textwrap.indent(table, '  ')}" if table else text


class Step:
    """The functions of a rule's wildcards, for the task that `find` gives."""

    def __init__(self, build: "Build", find: Callable[..., Task]) -> None:
        self._build, self._find = build, find

    def _task(self, wildcards: Wildcards) -> Task:
        with self._build.plain_errors():
            return self._find(**dict(wildcards.items()))

    @property
    def longest_first(self) -> int | Callable[[Wildcards], int]:
        """A priority, by how much the job is asked. Older Snakemakes take only a number."""
        if not hasattr(Rule, "expand_priority"):
            return 1
        return lambda wildcards: sum(map(len, self._task(wildcards).arguments))

    def inputs(self, wildcards: Wildcards) -> list[str]:
        return self._build.inputs(self._task(wildcards))

    def command(self, wildcards: Wildcards, input: object) -> Command:
        """Asking for `input` keeps Snakemake from comparing it: it names this machine's paths."""
        return self._build.command(self._task(wildcards))


class Build:
    """As a module of another workflow, it changes nothing that is the other's."""

    def __init__(self, workflow: Any, config: Mapping[str, Any], is_main: bool) -> None:
        self.workflow, self.is_main = workflow, is_main
        self._seen: dict[Task, None] = {}
        self._forced, self._has_begun = 0, False
        if is_main:
            # Planning makes many small objects, and collecting them would double the time of a
            # run with nothing to do. Nor need they be collected as the process ends.
            gc.set_threshold(200_000)
            atexit.register(gc.freeze)
            is_dry = getattr(workflow.output_settings, "dryrun", True)
            is_first = workflow.is_main_process and not Path(records.FOLDER).exists()
            if is_first and _can_fork() and not (is_dry or self._uses_conda):
                warm_process.start()  # while planning leaves a core idle
        with self.plain_errors():
            self.root = self._root()
            if is_main:
                self.plan = make_plan(config, config_folder(), check_studies=False, store=PLANS)
            else:
                own = {key: value for key, value in config.items() if key in Config.model_fields}
                self.plan = make_plan(own, self._module_config(), check_studies=False, shared=True)
        self.tasks, self._ledger = Tasks(self.plan), Ledger(self.root)

    @contextmanager
    def plain_errors(self) -> Iterator[None]:
        """One line and status 2, since Snakemake would add a traceback to an exception."""
        try:
            yield
        except (InputError, OSError) as error:
            if not self.is_main:
                raise WorkflowError(f"allee-atlas: {describe(error)}") from None
            sys.stdout.flush()
            print(f"error: {describe(error)}", file=sys.stderr, flush=True)
            os._exit(2)

    def _root(self) -> Path:
        """Where a module's `prefix` puts our folders."""
        move = self.workflow.modifier.path_modifier.replace_prefix
        roots = {move(f"{name}/").removesuffix(f"{name}/") for name in ("results", "logs")}
        if len(roots) > 1:
            raise InputError("module", "replace_prefix", "is not supported; use `prefix`")
        return Path(roots.pop())

    def _module_config(self) -> Path:
        """A folder that is laid out like ours; the parent's own `config` is not."""
        for folder in (self.root / "config", Path("config")):
            has_targets = (folder / "papers").is_dir() or (folder / "studies").is_dir()
            if has_targets and (folder / "models").is_dir():
                return folder
        return ROOT / "config"

    def step(self, find: Callable[..., Task], **fixed: str) -> Step:
        return Step(self, lambda **wildcards: find(**wildcards, **fixed))

    def files(self, find: Callable[[], list[str]]) -> Callable[[Wildcards], list[str]]:
        """An input function for a rule that only asks for files."""

        def listed(_: Wildcards) -> list[str]:
            with self.plain_errors():
                return find()

        return listed

    def everything(self) -> list[str]:
        return [*self.plan.results(), *PUBLICATIONS]

    @property
    def owner_pattern(self) -> str:
        """A module answers only for its own papers. Alone, we can name a misspelt one."""
        return (
            r"(?:studies/)?[\w-]+" if self.is_main else "|".join(map(re.escape, self.plan.owners))
        )

    @property
    def _is_executing(self) -> bool:
        workflow = self.workflow
        return workflow.executor_plugin is not None and not (workflow.dryrun or workflow.touch)

    @property
    def _uses_conda(self) -> bool:
        methods = self.workflow.deployment_settings.deployment_method
        return any(method.name == "CONDA" for method in methods)

    @property
    def _is_local(self) -> bool:
        return self._is_executing and self.workflow.local_exec and not self._uses_conda

    def inputs(self, task: Task) -> list[str]:
        """The task's inputs. Snakemake is told to run it, or not, by its record alone."""
        if task not in self._seen and self.workflow.is_main_process:
            self._seen[task] = None
            with self.plain_errors():
                self._begin()
            if self._must_run(task):
                self._force(task.outputs)
            elif damaged := self._ledger.damaged(task):
                logger.warning("\n".join(f"WARNING: {self.root / p}: {DAMAGED}" for p in damaged))
        if self._must_run(task):
            return task.inputs
        return self._undated(
            task.inputs,
            [*task.outputs, records.record_name(task.name), *records.log_names(task.name)[1:]],
        )

    def packed(self, _: Wildcards) -> list[str]:
        """The input of the rule that puts a finished archive in place of the last one."""
        packed, placed = self.root / PACKED, self.root / ARCHIVE
        with self.plain_errors():
            is_current = not self._must_run(self.tasks.publication("archive")) and placed.is_file()
            if not (is_current and (packed.samefile(placed) or filecmp.cmp(packed, placed, False))):
                self._force([ARCHIVE])
                return [PACKED]
        return self._undated([PACKED], [ARCHIVE])

    def _must_run(self, task: Task) -> bool:
        """The archive also runs if it or a result is damaged: to mend the one, or to refuse."""
        watched = [task, *task.before] if PACKED in task.outputs else []
        return self._ledger.is_stale(task) or any(map(self._ledger.damaged, watched))

    def _undated(self, inputs: list[str], products: list[str]) -> list[str]:
        """Hide the dates that would make Snakemake rerun a job whose record is current.

        Only those, since it never reruns what follows an `ancient` input, even if asked to.
        """

        def dates(paths: list[str]) -> dict[str, float]:
            found = {}
            for path in paths:
                with suppress(OSError):
                    found[path] = self._ledger.place(path).stat().st_mtime
            return found

        oldest, made = min(dates(products).values(), default=0), dates(inputs)
        return [ancient(path) if made.get(path, 0) > oldest else path for path in inputs]

    def _force(self, outputs: list[str]) -> None:
        self.workflow.dag.forcefiles.update(str(self.root / path) for path in outputs)
        self._forced += 1
        if self._forced == 1 and not self._is_local:
            warm_process.stop()
        if self._forced == _MANY_JOBS and self._is_local and _can_fork():
            warm_process.offer()

    def _begin(self) -> None:
        """Not in `onstart`, which runs neither in a module nor with --no-hooks."""
        if self._has_begun or not self._is_executing:
            return
        self._has_begun = True
        if not self.workflow.local_exec and " " in sys.executable:
            # Snakemake puts this path into job scripts unquoted, and every job would fail.
            cause = "on a cluster, the environment's path must have no space"
            raise InputError(sys.executable, "", cause)
        if self.is_main:
            os.environ.pop(WARM_ADDRESS, None)
            settings = self.workflow.output_settings
            if not (settings.verbose or settings.printshellcmds):
                terminal.calm(logger)
        check_writable(self.root / ".snakemake")
        lock(self.root / ".snakemake/build.lock")
        for name in ("results", "logs", records.FOLDER):
            check_writable(self.root / name)
            for scratch in (self.root / name).rglob(".*.partial"):  # left by a killed run
                with suppress(OSError):
                    scratch.unlink()

    def command(self, task: Task) -> Command:
        if self._is_executing:
            path, ticket = self.root / records.TICKETS / f"{task.name}.json", task.ticket
            with self.plain_errors():
                if (records.read_record(path) or {}).get("recipe") != task.recipe:
                    write_bytes(path, records.as_bytes(ticket))
        # Without conda, jobs use Snakemake's own interpreter, which need not be on the PATH.
        python = "python" if self._uses_conda else sys.executable
        details = ["--job", task.name, "--recipe", task.recipe]
        details += [f"--root={self.root}", f"--config={self.plan.folder}"]
        return Command((python, str(ROOT / f"scripts/{task.script}.py"), *details))

    def summary(self, has_failed: bool = False) -> None:
        logger.info(terminal.summary(self.root, self._seen, has_failed))
