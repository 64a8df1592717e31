classification_step = build.step(tasks.classification)


rule classify:
    """Type the equilibria, name the outcomes and measure their shares."""
    input:
        classification_step.inputs,
    output:
        "results/{owner}/data/{target}_classification.parquet",
        record="provenance/jobs/{owner}/{target}_classification.json",
    log:
        "logs/{owner}/{target}_classification.log",
    benchmark:
        "logs/{owner}/{target}_classification.tsv"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=doubling(900),
        runtime=doubling(5),
    params:
        job=classification_step.command,
    message:
        "classify {wildcards.owner} {wildcards.target}"
    shell:
        "{params.job} 2>&1 | tee {log:q}"
