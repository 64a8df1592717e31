sample_step = build.step(tasks.audit, step="sample")
measure_step = build.step(tasks.audit, step="simulate")
judge_step = build.step(tasks.audit, step="judge")


rule sample_hypotheses:
    """Draw seeded parameter sets that satisfy each claim's hypothesis."""
    input:
        sample_step.inputs,
    output:
        "results/{paper}/data/claims_parameters.parquet",
        record="provenance/jobs/{paper}/claims_parameters.json",
    log:
        "logs/{paper}/claims_parameters.log",
    benchmark:
        "logs/{paper}/claims_parameters.tsv"
    priority: sample_step.longest_first
    conda:
        ENVIRONMENT
    resources:
        mem_mb=doubling(1000),
        runtime=doubling(10),
    params:
        job=sample_step.command,
    message:
        "sample {wildcards.paper} claims"
    shell:
        "{params.job} 2>&1 | tee {log:q}"


rule simulate_samples:
    """Find the steady states and follow the orbits of every set, without using any theorem."""
    input:
        measure_step.inputs,
    output:
        "results/{paper}/data/claims_simulation.parquet",
        record="provenance/jobs/{paper}/claims_simulation.json",
    log:
        "logs/{paper}/claims_simulation.log",
    benchmark:
        "logs/{paper}/claims_simulation.tsv"
    priority: measure_step.longest_first
    conda:
        ENVIRONMENT
    resources:
        mem_mb=doubling(900),
        runtime=doubling(10),
    params:
        job=measure_step.command,
    message:
        "simulate {wildcards.paper} claims"
    shell:
        "{params.job} 2>&1 | tee {log:q}"


rule judge_claims:
    """Give every claim its verdict. A refuted claim is a result, not a failure."""
    input:
        judge_step.inputs,
    output:
        data="results/{paper}/data/claims_classification.parquet",
        table=report(
            "results/{paper}/claims.csv",
            caption="../report/claims.rst",
            category=lambda wildcards: plan.owners[wildcards.paper].category,
            labels={"item": "Claims"},
        ),
        record="provenance/jobs/{paper}/claims_classification.json",
    log:
        "logs/{paper}/claims_classification.log",
    benchmark:
        "logs/{paper}/claims_classification.tsv"
    priority: judge_step.longest_first
    conda:
        ENVIRONMENT
    resources:
        mem_mb=doubling(900),
        runtime=doubling(10),
    params:
        job=judge_step.command,
    message:
        "judge {output.table}"
    shell:
        "{params.job} 2>&1 | tee {log:q}"
