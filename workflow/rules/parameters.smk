parameters_step = build.step(tasks.parameters)


rule generate_parameters:
    """Solve for dependent values, record every value's source and check each panel's regime."""
    input:
        parameters_step.inputs,
    output:
        "results/{owner}/data/{target}_parameters.parquet",
        record="provenance/jobs/{owner}/{target}_parameters.json",
    log:
        "logs/{owner}/{target}_parameters.log",
    benchmark:
        "logs/{owner}/{target}_parameters.tsv"
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=doubling(500),
        runtime=doubling(5),
    params:
        job=parameters_step.command,
    message:
        "set up {wildcards.owner} {wildcards.target}"
    shell:
        "{params.job} 2>&1 | tee {log:q}"
