include: "workflow/Snakefile"


rule default:
    """Snakemake does not take its default target from an included file."""
    default_target: build.is_main
    input:
        build.files(build.everything),
    message:
        "all is built"
