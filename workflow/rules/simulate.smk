simulation_step = build.step(tasks.simulation)


rule simulate:
    """Compute orbits, curves and grids. A large study or grid runs this once for each chunk."""
    input:
        simulation_step.inputs,
    output:
        "results/{owner}/data/{target}_simulation{chunk}.parquet",
        record="provenance/jobs/{owner}/{target}_simulation{chunk}.json",
    log:
        "logs/{owner}/{target}_simulation{chunk}.log",
    benchmark:
        "logs/{owner}/{target}_simulation{chunk}.tsv"
    conda:
        ENVIRONMENT
    threads: lambda wildcards: plan.chain(wildcards.owner, wildcards.target).threads
    resources:
        mem_mb=doubling(1000),
        runtime=doubling(15),
    params:
        job=simulation_step.command,
    message:
        "simulate {wildcards.owner} {wildcards.target}{wildcards.chunk}"
    shell:
        "{params.job} --threads={threads} 2>&1 | tee {log:q}"
